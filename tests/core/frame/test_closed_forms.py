"""The solver against results that can be written down."""

import math

import pytest
from pytest import approx

from tests.core.given import column
from tests.core.models import CORNERS, GRAVITY, E, G, columns, frame, ring, section, solve, wall


def cantilever_mm(forces, at, stiffness, shear_stiffness):
    """Timoshenko: a load P at a moves z by P·m²·(3·M − m)/(6EI) + P·m/(G·As), with m and M the lesser and greater of a and z."""
    loads = [(force, *sorted((3.0 * floor, at))) for floor, force in enumerate(forces, 1)]
    return 1000 * sum(p * m**2 * (3 * big - m) / (6 * stiffness) + p * m / shear_stiffness for p, m, big in loads)


@pytest.mark.parametrize("factor", [1, 0.35])
@pytest.mark.parametrize(("axis", "inertia"), [("x", 0.3 * 5**3 / 12), ("y", 5 * 0.3**3 / 12)])
def test_a_wall_is_a_cantilever_in_and_out_of_its_plane(axis, inertia, factor):
    results = solve(4, walls=[wall("W", [0.5, 2], [5.5, 2], 0.3, stiffness_factor=factor)])
    forces = column(results, "drift_force_kN", axis)
    expected = [cantilever_mm(forces, 3.0 * floor, E * inertia * factor, G * 1.5 * 5 / 6) for floor in (1, 2, 3, 4)]
    assert column(results, "displacement_mm", axis) == approx(expected)


def test_one_mass_on_a_round_column():
    results = solve(
        1,
        sections=[{"name": "column", "material": "m", "shape": "circle", "diameter_m": 0.8}],
        columns=[columns([3, 2])],
    )
    inertia, area, mass = math.pi * 0.8**4 / 64, math.pi * 0.16, 1000 / GRAVITY
    sway = 2 * math.pi * math.sqrt(mass * (27 / (3 * E * inertia) + 3 / (0.9 * G * area)))
    twist = 2 * math.pi * math.sqrt(mass * (36 + 16) / 12 * 3 / (G * 2 * inertia))
    assert sorted(mode.period_s for mode in results.modes) == approx(sorted([sway, sway, twist]))
    assert results.directions["x"].period_s == approx(min(sway, results.directions["x"].period_cap_s))


@pytest.mark.parametrize(
    ("axis", "inertia", "leg"),
    [
        ("x", (0.2 * 1.5**3 + 1.0 * 0.3**3) / 12, 1.5 * 0.2),
        ("y", (1.5 * 0.2**3 + 0.3 * 1.0**3) / 12 + 2 * 0.3 * 0.3**2, 1.2 * 0.3),
    ],
)
def test_a_t_section_shears_through_the_leg_along_the_force(axis, inertia, leg):
    """A flange of 1.5 by 0.2 m and a stem of 0.3 by 1 m: each has 0.3 m², 0.3 m from the centroid."""
    tee = section("column", 1.5, 1.2, shape="T", web_m=0.3, flange_m=0.2)
    results = solve(1, sections=[tee], columns=[columns([3, 2])])
    expected = cantilever_mm([812.5], 3.0, E * inertia, G * leg * 5 / 6)
    assert column(results, "displacement_mm", axis) == approx([expected])


@pytest.mark.parametrize("count", [2, 5, 9])
def test_the_periods_of_a_shear_building(count):
    """ωj = 2·√(k/m)·sin((2j − 1)·π/(4n + 2)). Deep beams hold the joints, and far columns barely stretch."""
    far = [[-197, -198], [203, -198], [203, 202], [-197, 202]]
    sections = [section("column", 0.1, 0.1), section("beam", 20, 20)]
    results = solve(
        count,
        sections=sections,
        columns=[columns(*far)],
        beams=ring(far),
    )
    stiffness = 4 / (27 / (12 * E * 0.1**4 / 12) + 3 / (G * 0.01 * 5 / 6))
    expected = [
        math.pi / math.sqrt(stiffness * GRAVITY / 1000) / math.sin((2 * j - 1) * math.pi / (4 * count + 2))
        for j in range(1, count + 1)
    ]
    assert [mode.period_s for mode in results.modes if mode.mass_ratio_x > 1e-9] == approx(expected, rel=1e-4)


def test_all_the_modes_move_all_the_mass():
    modes = solve(centre=(2.2, 1.5), **frame()).modes
    assert (sum(mode.mass_ratio_x for mode in modes), sum(mode.mass_ratio_y for mode in modes)) == approx((1, 1))


BOX = [
    wall("S", [1, 0], [5, 0]),
    wall("N", [1, 4], [5, 4]),
    wall("W", [0, 0.5], [0, 3.5]),
    wall("E", [6, 0.5], [6, 3.5]),
]


def test_the_hand_methods_published_stiffnesses():
    """Four equal storeys under a triangular load: K = t·E/(3a + β·a³), with a = H/L."""
    south = solve(4, walls=BOX).directions["x"].walls[0]
    assert south.hand_stiffness_kN_m == approx(
        [0.2 * E / (2.25 + beta * 0.75**3) for beta in (16, 44.667, 76.857, 148)], rel=1e-4
    )


def test_the_hand_methods_torque_sums_floor_forces_and_not_storey_shears():
    """With the centres together, Mt = V·0.05·4 m. Summing shears down the building would triple it."""
    found = solve(4, walls=BOX).directions["x"]
    along, across = found.walls[0].hand_stiffness_kN_m[0], found.walls[2].hand_stiffness_kN_m[0]
    polar = 2 * along * 2**2 + 2 * across * 3**2
    assert found.walls[0].hand_shear_kN[0] == approx(found.base_shear_kN * (0.5 + along * 0.2 * 2 / polar))


def test_members_and_slabs_weigh_once_at_the_joints():
    slab = {"outline_m": CORNERS, "material": "m", "thickness_m": 0.1, "superimposed_kPa": 2}
    only_slab = solve(1, storey={"weight_kN": None}, columns=[columns([-9, -9])], slabs=[slab]).storeys[0]
    assert only_slab.weight_kN == approx(24 * (2.4 + 2) + 0.16 * 1.5 * 24)
    beams = solve(1, storey={"weight_kN": None}, **frame()).storeys[0]
    assert beams.by_kind_kN == approx({"column": 4 * 0.16 * 1.5 * 24, "beam": 0.15 * (20 - 8 * 0.2) * 24})
    assert beams.mass_centre_m == approx((3, 2))


def test_two_walls_carry_half_a_slab_each():
    slab = {"outline_m": CORNERS, "material": "m", "thickness_m": 0.1, "live_kPa": 2}
    results = solve(
        2, storey={"weight_kN": None}, walls=[wall("S", [0, 0], [6, 0]), wall("N", [0, 4], [6, 4])], slabs=[slab]
    )
    assert [list(found.live_kN) for found in results.directions["x"].walls] == [approx([48, 24])] * 2
