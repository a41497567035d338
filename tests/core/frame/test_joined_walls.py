"""Joined walls, against beam theory. Storeys are 3 m high, and walls 0.2 m thick."""

import pytest
from pytest import approx

from cortante.core.geometry.description import description_of, members_of
from cortante.core.geometry.panels import panels_of, working_together
from tests.core.given import refusal, warned
from tests.core.models import E, G, beam, columns, model, solve, sway_m, wall

JOINED = {"model": {"joined_walls": True}}


def i_shape(half_flange=0.1, reach=0.0, **keys):
    """A web of 1.5 m along X, through the centre of mass. Its ends go `reach` past the flanges' centre lines."""
    flanges = [wall(f"F{x}", [x, 2 - half_flange], [x, 2 + half_flange], **keys) for x in (2.25, 3.75)]
    return [wall("Web", [2.25 - reach, 2], [3.75 + reach, 2], **keys), *flanges]


def periods(count=3, **tables):
    return [mode.period_s for mode in solve(count, **tables).modes]


def panels(count=3, **tables):
    return {
        member.name: own
        for member, own in panels_of(members_of(description_of(model(count, **JOINED | tables)))).items()
    }


def test_a_tall_i_shape_bends_as_one_section():
    """One storey of 30 m, where shear lag is nothing. Only the web takes shear, over its whole area."""
    inertia = 0.2 * 1.5**3 / 12 + 2 * (0.2 * 1.2 * 0.75**2 + 1.2 * 0.2**3 / 12)
    results = solve(1, height=30, walls=i_shape(0.6), **JOINED)
    assert sway_m(results) == approx(30**3 / (3 * E * inertia) + 30 / (G * 0.3), rel=0.01)

    moment = 30 * results.directions["x"].base_shear_kN
    web, flange, _other = results.directions["x"].walls
    assert flange.axial_kN[0] == approx(moment * 0.75 / inertia * 0.24, rel=0.02)
    assert web.moment_kNm[0] == approx(moment * 0.2 * 1.5**3 / 12 / inertia, rel=0.05)
    assert web.axial_kN[0] == approx(0, abs=1e-3)


def test_two_halves_of_a_straight_wall_are_that_wall():
    """Two panels are a Timoshenko bar with the whole area in shear."""
    halves = [wall("A", [1.5, 2], [3, 2]), wall("B", [4.5, 2], [3, 2])]
    assert sway_m(solve(1, walls=halves, **JOINED)) == approx(27 / (3 * E * 0.2 * 27 / 12) + 3 / (G * 0.6))


def test_out_of_its_plane_a_joined_wall_is_the_bar_that_it_was():
    halves = [wall("A", [1.5, 2], [3, 2]), wall("B", [3, 2], [4.5, 2])]
    assert sway_m(solve(1, walls=halves, **JOINED), "y") == approx(27 / (3 * E * 3 * 0.008 / 12) + 3 / (G * 0.5))


def test_the_inertia_factor_cracks_the_flanges_too_but_not_the_shear():
    gross, cracked = (sway_m(solve(1, walls=i_shape(stiffness_factor=f), **JOINED)) for f in (1, 0.5))
    shear = 3 / (G * 0.3)
    assert (cracked - shear) / (gross - shear) == approx(2, rel=0.005)


@pytest.mark.parametrize("reach", [-0.1, -0.04, 0.06, 0.1])
def test_an_end_within_the_others_thickness_moves_to_its_centre_line(reach):
    assert sway_m(solve(walls=i_shape(0.6, reach), **JOINED)) == approx(
        sway_m(solve(walls=i_shape(0.6), **JOINED)), rel=1e-3
    )


def test_walls_that_do_not_touch_stay_the_bars_that_they_were():
    apart = [*i_shape(0.6, -0.15), wall("In line", [2.25, 2.65], [2.25, 4])]
    stacked = [wall("Low", [0, 0], [6, 0], storeys=[1, 1]), wall("High", [6, 0], [0, 0], 0.15, storeys=[2, 3])]
    assert panels(walls=apart + stacked) == {}
    assert periods(walls=apart + stacked, **JOINED) == approx(periods(walls=apart + stacked))


def test_a_wall_is_cut_at_every_storeys_junctions_and_then_into_equal_panels():
    found = panels(walls=[wall("Long", [0, 0], [6, 0]), wall("Stem", [2, 0], [2, 3], storeys=[3, 3])])
    assert [panel.length for panel in found["Long"]] == approx([1, 1, 4 / 3, 4 / 3, 4 / 3])
    assert [panel.length for panel in found["Stem"]] == approx([1.5, 1.5])


def test_walls_typed_storey_by_storey_or_backwards_give_the_same_building():
    whole = [wall("A", [0, 0], [5, 0]), wall("B", [0, 0], [0, 4]), wall("C", [5, 0], [5, 2])]
    lower = [each | {"storeys": [1, 1]} for each in whole]
    upper = [each | {"from_m": each["to_m"], "to_m": each["from_m"], "storeys": [2, 3]} for each in whole]
    assert periods(walls=upper + lower, **JOINED) == approx(periods(walls=whole, **JOINED))


def test_a_thinner_wall_with_a_flush_face_stands_on_the_one_below():
    """It is between the buildings that have both corners at one place, and at the other."""

    def corner(at, **keys):
        return [wall("", [at, at], [5, at], **keys), wall("", [at, at], [at, 4], **keys)]

    inner, flush, outer = (
        periods(walls=corner(lower, storeys=[1, 1]) + corner(upper, thickness=0.15, storeys=[2, 3]), **JOINED)[3]
        for lower, upper in ((0, 0), (0, -0.025), (-0.025, -0.025))
    )
    assert outer < flush < inner


@pytest.mark.parametrize("upper_half", [0.86, 1.14])
def test_flanges_that_step_in_or_out_keep_the_top_drift(upper_half):
    """Flanges of 0.40 m thin to 0.12 m over two storeys, with one face flush. The top storey turns by Σ M·h/(E·I)."""
    walls = []
    inertias = []
    for half, thickness, first, last in ((1.0, 0.4, 1, 2), (upper_half, 0.12, 3, 12)):
        keys = {"thickness": thickness, "storeys": [first, last]}
        walls += [wall("", [3 + x, 1], [3 + x, 3], **keys) for x in (-half, half)]
        walls.append(wall("", [3 - half, 2], [3 + half, 2], **keys))
        inertia = thickness * (2 * half) ** 3 / 12 + 2 * (2 * thickness * half**2 + 2 * thickness**3 / 12)
        inertias += [inertia] * (last - first + 1)
    results = solve(12, walls=walls, **JOINED)
    storeys = results.directions["x"].storeys
    moments = [storey.overturning_kNm - 1.5 * storey.shear_kN for storey in storeys]
    turn = sum(moment * 3 / (E * inertia) for moment, inertia in zip(moments, inertias, strict=True))
    assert (storeys[-1].displacement_mm - storeys[-2].displacement_mm) / 3000 == approx(turn, rel=0.04)
    assert warned(results, "Wall 1 is taken 0.1")


def coupled_walls(nib):
    """A lintel of 1.5 m between walls of 3 m, each with a cross wall at `nib` from the opening."""
    walls = [wall("A", [0, 2], [3, 2]), wall("B", [4.5, 2], [7.5, 2])]
    walls += [wall("", [x, 1], [x, 3]) for x in (3 - nib, 4.5 + nib)]
    return solve(6, centre=(3.75, 2), walls=walls, beams=[beam([3, 2], [4.5, 2])], **JOINED)


@pytest.mark.parametrize(("nib", "of_shells", "most"), [(0.15, 17.69, 1.2), (0.3, 18.15, 1.1), (0.5, 18.46, 1.05)])
def test_a_short_panel_does_not_hinge_a_lintel(nib, of_shells, most):
    """The top's sway in µm/kN, from OpenSeesPy's shells of 0.125 m."""
    assert 1 < 1e6 * sway_m(coupled_walls(nib)) / of_shells < most


def test_a_column_under_a_corner_is_held_by_both_walls():
    """A square box on four columns sways alike both ways, though one of its walls is listed first at each corner."""
    corners = [[1, 0], [5, 0], [5, 4], [1, 4]]
    sides = [(0, 1), (3, 2), (0, 3), (1, 2)]
    walls = [wall("", corners[start], corners[end], storeys=[2, 3]) for start, end in sides]
    results = solve(walls=walls, columns=[columns(*corners, storeys=[1, 1])], **JOINED)
    assert sway_m(results, "y") == approx(sway_m(results, "x"))
    fixed_at_both_ends = (27 / (12 * E * 0.4**4 / 12) + 3 / (G * 0.16 * 5 / 6)) / 4
    first = results.directions["y"].storeys[0]
    assert 1 < first.displacement_mm / 1000 / first.shear_kN / fixed_at_both_ends < 1.3


@pytest.mark.parametrize(("start", "is_warned"), [(0.2, True), (0.15, True), (0.0, False), (0.3, False)])
def test_a_wall_drawn_to_a_columns_face_is_warned_of(start, is_warned):
    results = solve(walls=[wall("W", [start, 0], [3, 0])], columns=[columns([0, 0], [6, 4])], **JOINED)
    assert warned(results, "Wall W misses the centre of a column") == is_warned


def test_groups_are_by_storey():
    walls = [
        wall("A", [0, 0], [0, 4]),
        wall("B", [6, 0], [6, 4]),
        wall("Link", [0, 0], [6, 0], storeys=[1, 1]),
        wall("C", [6, 4], [4, 4]),
    ]
    members = members_of(description_of(model(2, walls=walls, **JOINED)))
    names = [[[each.name for each in group] for group in working_together(members, storey)] for storey in (0, 1)]
    assert names == [[["A", "B", "Link", "C"]], [["B", "C"]]]


@pytest.mark.parametrize(("is_joined", "flexible"), [(False, 2.0), (True, 2 + 2 * 0.5 / 5)])
def test_a_lintel_bends_for_a_fifth_of_its_depth_inside_each_wall(is_joined, flexible):
    """By the force method, for the shear at the middle of a lintel of 2 m between two walls of 2 m."""
    tables = {"walls": [wall("A", [0, 2], [2, 2]), wall("B", [4, 2], [6, 2])], "beams": [beam([2, 2], [4, 2])]}
    found = solve(1, model={"joined_walls": is_joined}, **tables).directions["x"]
    bending = E * 0.2 * 2**3 / 12
    half = flexible / 2
    under_the_load = found.base_shear_kN / 2 * 3**2 / (2 * bending) * 2
    under_a_unit = 2**2 * 3 / bending + 3 / (E * 0.4) + half**3 / (3 * E * 0.3 * 0.5**3 / 12) + half / (G * 0.125)
    assert found.beams[0].shear_kN == approx(under_the_load / under_a_unit)
    assert found.beams[0].moment_kNm == approx((found.beams[0].shear_kN,) * 2)  # 1 m from its middle


def test_a_column_at_a_walls_end_is_a_flange_of_it():
    halves = [wall("A", [1.5, 2], [3, 2]), wall("B", [3, 2], [4.5, 2])]
    results = solve(20, walls=halves, columns=[columns([1.5, 2], [4.5, 2])], **JOINED)
    inertia = 0.2 * 27 / 12 + 2 * (0.16 * 1.5**2 + 0.4**4 / 12)
    found = results.directions["x"]
    at_mid_height = found.storeys[9].overturning_kNm - 1.5 * found.storeys[9].shear_kN
    assert found.columns[0].axial_kN[9] == approx(at_mid_height * 1.5 / inertia * 0.16, rel=0.01)


def test_a_beam_within_joined_walls_adds_nothing_and_has_no_forces():
    walls = [wall("A", [0, 0], [6, 0]), wall("B", [0, 0], [0, 4])]
    results = solve(walls=walls, beams=[beam([0, 0], [6, 0])], **JOINED)
    assert results.directions["x"].beams == []
    assert [mode.period_s for mode in results.modes] == approx(periods(walls=walls, **JOINED))


@pytest.mark.parametrize(
    ("key", "is_warned"), [({}, True), ({"joined_walls": False}, False), ({"joined_walls": True}, False)]
)
def test_only_a_project_that_does_not_say_is_warned(key, is_warned):
    assert warned(solve(walls=i_shape(0.6), model=key), "Walls Web and F2.25 touch") == is_warned


def test_without_the_key_each_wall_is_alone_and_walls_apart_get_no_warning():
    assert periods(walls=i_shape(0.6)) == approx(periods(walls=i_shape(0.6), model={"joined_walls": False}))
    assert not warned(solve(walls=i_shape(0.6, -0.3)), "touch")


@pytest.mark.parametrize(
    ("count", "walls", "words"),
    [
        (3, [wall("A", [0, 0], [1500, 0]), wall("B", [0, 0], [0, 1])], "1000 panels in a storey"),
        (41, [wall("A", [0, 0], [900, 0]), wall("B", [0, 0], [0, 1])], "24000 panels in all"),
        (3, [wall("A", [0, 0], [9e6, 0]), wall("B", [0, 0], [0, 1])], "24000 panels in all"),
    ],
)
def test_too_many_panels_are_refused(count, walls, words):
    error = refusal(solve, count=count, walls=walls, **JOINED)
    assert error.path == ("walls",)
    assert words in str(error)
