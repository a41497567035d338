"""The forces in columns and walls, against statics.

Most models are one storey of 3 m and 1000 kN, on four cantilever columns of 0.5 m at the corners of 6 by 4 m.
The columns are listed south-west, south-east, north-east, north-west.
"""

import math

import pytest
from pytest import approx

from cortante.core.frame import drifts
from tests.core.models import CORNERS, E, G, columns, frame, section, solve, wall

V = 812.5  # kN: the plateau's 0.8125 g on 1000 kN
R = 7 * 0.75  # R0·φr
SWAY = 1 / (3**3 / (3 * E * 0.5**4 / 12) + 3 / (G * 0.5**2 * 5 / 6))  # of one column, in kN/m
OWN_TWIST = G * 0.5**4 * (1 / 3 - 0.21 * 11 / 12) / 3  # of one column, in kN·m/rad
TWIST = 4 * SWAY * (3**2 + 2**2) + 4 * OWN_TWIST  # of the storey


def cantilevers(**tables):
    return solve(1, sections=[section("column", 0.5, 0.5)], columns=[columns(*CORNERS)], **tables)


def corner_shear(eccentricity, arm, other_arm):
    """With V off the centre, in a column that stands `arm` to that side and `other_arm` along the force."""
    turn = V * eccentricity / TWIST
    return math.hypot(V / 4 + SWAY * turn * arm, SWAY * turn * other_arm)


def test_elastic_forces_have_neither_r_nor_accidental_torsion():
    found = cantilevers().directions["x"].columns[0]
    assert found.shear_kN == approx([V / 4])
    assert found.moment_kNm == approx([V / 4 * 3])


@pytest.mark.parametrize(("axis", "width", "length"), [("x", 4, 6), ("y", 6, 4)])
def test_design_forces_take_accidental_torsion_and_are_over_r(axis, width, length):
    shear = corner_shear(0.05 * width, width / 2, length / 2)
    for found in cantilevers().directions[axis].columns:
        assert found.design_shear_kN == approx([shear / R])
        assert found.design_moment_kNm == approx([shear * 3 / R])


def test_each_column_takes_the_torsion_case_that_is_worse_for_it():
    """The mass is 0.4 m north of the centre, so the force acts 0.2 m or 0.6 m north of it."""
    found = cantilevers(centre=(3, 2.4)).directions["x"].columns
    south = corner_shear(0.2, -2, 3) / R
    north = corner_shear(0.6, 2, 3) / R
    assert [each.design_shear_kN[0] for each in found] == approx([south, south, north, north])


@pytest.mark.parametrize("has_rigidity_centre", [True, False])
def test_ax_amplifies_the_accidental_torsion_and_not_the_inherent(monkeypatch, has_rigidity_centre):
    """The mass is 1.2 m east of the centre, and 5% of 6 m is 0.3 m. The ends give 1.33, so 1aP and φp = 0.9."""
    if not has_rigidity_centre:  # as in a storey that a torque twists backwards
        monkeypatch.setattr(drifts, "_rigidity", lambda *_storey: drifts.Rigidity(None, None))
    largest_over_mean = 1 + (1.5 * 3 / TWIST) / (1 / (4 * SWAY))
    ax = (largest_over_mean / 1.2) ** 2
    found = cantilevers(centre=(4.2, 2), building={"irregularities": ["1aP"]}).directions["y"].columns
    west = corner_shear(1.2 - 0.3 * ax, -3, 2) / (0.9 * R)
    east = corner_shear(1.2 + 0.3 * ax, 3, 2) / (0.9 * R)
    assert [each.design_shear_kN[0] for each in found] == approx([west, east, east, west])


@pytest.mark.parametrize(("group", "importance"), [("I", 1), ("IV", 1.5)])
def test_modal_forces_take_i_and_are_over_r(group, importance):
    """One mode, on the plateau, moves the whole mass."""
    found = cantilevers(building={"use_group": group}).directions["x"].columns[0]
    assert found.modal_shear_kN == approx([importance * V / 4 / R])
    assert found.modal_moment_kNm == approx([importance * V / 4 * 3 / R])


def test_each_direction_is_over_its_own_r():
    """A redundant direction has φr = 1."""
    results = cantilevers(y={"redundant": True})
    assert results.directions["x"].columns[0].modal_shear_kN == approx([V / 4 / (7 * 0.75)])
    assert results.directions["y"].columns[0].modal_shear_kN == approx([V / 4 / 7])


def test_axial_forces_are_over_r():
    """Under rigid beams the columns bend about mid-height, and two pairs 6 m apart resist V·1.5 m.

    A torque overturns nothing. The tolerance is for the columns' own stretching.
    """
    axial = V * 1.5 / (2 * 6)
    sections = [section("column", 0.3, 0.3), section("beam", 20, 20)]
    found = solve(1, sections=sections, **frame()).directions["x"].columns[0]
    assert found.axial_kN == approx([axial], rel=0.005)
    assert found.design_axial_kN == approx([axial / R], rel=0.005)
    assert found.modal_axial_kN == approx([axial / R], rel=0.005)


def test_a_lone_walls_design_forces_are_the_storey_shears_and_overturning_over_r():
    """Three storeys take 406.25, 812.5 and 1218.75 kN."""
    found = solve(3, walls=[wall("W", [0, 2], [6, 2], 1.0)]).directions["x"].walls[0]
    shears = [2437.5, 2031.25, 1218.75]
    moments = [3 * (2437.5 + 2031.25 + 1218.75), 3 * (2031.25 + 1218.75), 3 * 1218.75]
    assert found.design_shear_kN == approx([shear / R for shear in shears])
    assert found.design_moment_kNm == approx([moment / R for moment in moments])


def test_a_wall_carries_its_own_weight_and_its_share_of_the_floors():
    """A floor's 1000 kN include half of the walls below it and above it. The rest goes half to each wall."""
    thin = 6 * 0.2 * 3 * 24
    thick = 6 * 0.4 * 3 * 24
    roof = (1000 - (thin + thick) / 2) / 2
    floor = (1000 - (thin + thick)) / 2
    walls = [wall("S", [0, 0], [6, 0], 0.2), wall("N", [0, 4], [6, 4], 0.4)]
    south, north = solve(2, walls=walls).directions["x"].walls
    assert south.dead_kN == approx([roof + floor + 2 * thin, roof + thin])
    assert north.dead_kN == approx([roof + floor + 2 * thick, roof + thick])


def test_beams_braces_and_reactions_are_reduced_as_the_columns_are():
    """By statics, a roof joint's beam balances its column. One storey has one mode along X, so CQC gives the static force."""
    found = solve(1, **frame(columns=[columns(*CORNERS, base="pinned")])).directions["x"]
    beam = found.beams[0]
    assert (beam.moment_kNm, beam.shear_kN) == (approx((3 * V / 4,) * 2), approx(V / 4))
    over_r = found.columns[0].modal_shear_kN[0] / (V / 4)
    assert over_r == approx(1 / R, rel=0.05)
    assert (beam.modal_moment_kNm[1], beam.modal_shear_kN) == approx((3 * V / 4 * over_r, V / 4 * over_r))
    assert found.reactions[0].modal_force_kN == approx((V / 4 * over_r, 0, V / 4 * over_r), abs=1e-6)
    assert beam.design_moment_kNm[0] == approx(3 * found.reactions[0].design_force_kN[0], rel=0.01)
    assert 1.01 < beam.design_shear_kN / beam.modal_shear_kN < 1.1  # the accidental torsion


def test_a_beam_takes_the_p_delta_of_the_storey_above_if_that_is_greater():
    rows = [{"height_m": height, "weight_kN": 1000, "mass_centre_m": [3, 2], "plan_m": [6, 4]} for height in (2, 6)]
    light, heavy = (
        solve(storeys=[rows[0], rows[1] | {"live_kN": live}], **frame()).directions["x"] for live in (0, 3000)
    )
    lower, upper = (storey.stability_index for storey in heavy.storeys)
    assert max(lower, *(storey.stability_index for storey in light.storeys)) < 0.1 < upper
    assert heavy.beams[0].design_shear_kN / light.beams[0].design_shear_kN == approx(1 / (1 - upper))
