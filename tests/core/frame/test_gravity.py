"""The gravity cases, against the fixed-end tables and statics. Live load is used where the members' weight would intrude."""

import pytest
from pytest import approx

from tests.core.given import refusal, warned
from tests.core.models import CORNERS, E, G, beam, brace, columns, frame, ring, section, slab, solve, wall

STIFF = {"name": "stiff", "elastic_modulus_MPa": 1e6}
FIXED_ENDS = {
    "materials": [{"name": "m", "elastic_modulus_MPa": 100, "poisson": 0.25}, STIFF],
    "sections": [section("column", 0.4, 0.4, material="stiff", stiffness_factor=1000), section("beam", 0.3, 0.5)],
}


def fixed_bay(**tables):
    """The live case of a bay of 6 by 4 m, on columns that do not give."""
    return solve(1, **FIXED_ENDS | frame(**tables)).gravity.live


def loaded_span(**keys):
    return fixed_bay(beams=[beam([0, 0], [6, 0], live_kN_m=10, **keys)]).beams[0]


def totals(case):
    return [sum(each.shear_kN) for each in case.beams]


def test_a_fixed_span_under_a_line_load():
    found = loaded_span()
    assert found.moment_kNm == approx((-30, 15, -30), rel=1e-4)
    assert found.shear_kN == approx((30, 30))
    assert found.face_moment_kNm == approx((-30 + 30 * 0.2 - 10 * 0.2**2 / 2,) * 2, rel=1e-3)


def test_a_propped_span_has_timoshenkos_moment():
    phi = 12 * E * 0.3 * 0.5**3 / 12 / (G * 0.125 * 36)
    fixed = 10 * 36 / 8 * 4 / (4 + phi)
    found = loaded_span(releases="end")
    assert found.moment_kNm == approx((-fixed, 45 - fixed / 2, 0), rel=1e-4, abs=1e-9)
    assert found.shear_kN == approx((30 + fixed / 6, 30 - fixed / 6), rel=1e-4)


def test_rigid_zones_carry_the_flexible_part_as_cantilevers():
    at_the_zone = 10 * 5**2 / 12
    assert loaded_span(rigid_ends_m=[0.5, 0.5]).moment_kNm[0] == approx(
        -at_the_zone - 25 * 0.5 - 10 * 0.5**2 / 2, rel=1e-4
    )


def test_a_hinge_sits_at_the_inner_end_of_its_zone():
    found = loaded_span(rigid_ends_m=[1, 0.5], releases="both")
    assert (found.moment_kNm[0], found.moment_kNm[2]) == approx((-22.5 * 1 - 5, -22.5 * 0.5 - 1.25), rel=1e-4)


def test_an_l_beam_has_the_moments_of_any_other_in_its_vertical_plane():
    sections = [FIXED_ENDS["sections"][0], section("beam", 0.6, 0.5, shape="L", web_m=0.2, flange_m=0.1)]
    found = fixed_bay(sections=sections, beams=[beam([0, 0], [6, 0], live_kN_m=10)]).beams[0]
    assert found.moment_kNm == approx((-30, 15, -30), rel=1e-4)


def test_a_cantilever_and_its_column():
    live = solve(1, columns=[columns([3, 2])], beams=[beam([3, 2], [5, 2], live_kN_m=10)]).gravity.live
    assert live.beams[0].moment_kNm == approx((-20, -5, 0), abs=1e-6)
    assert (live.columns[0].axial_kN, live.columns[0].moment_kNm) == (approx([20]), approx([20]))
    assert live.reactions[0].moment_kNm == approx((0, -20, 0), abs=1e-6)


def test_a_hinged_secondary_beam_is_a_point_load_on_its_girders():
    live = fixed_bay(beams=[*ring(CORNERS), beam([3, 0], [3, 4], live_kN_m=10, releases="both")])
    assert live.beams[0].moment_kNm == approx((-20 * 6 / 8, 0, 20 * 6 / 8), abs=0.01)
    assert live.beams[-1].moment_kNm == approx((0, 20, 0), abs=1e-6)


def test_two_ways_a_bay_gives_triangles_and_trapezoids():
    """2 kN/m² rise to 4 kN/m over 2 m. A triangle's end moment is 5/96·w·L², and a trapezoid's has 1 − 2α² + α³."""
    live = fixed_bay(slabs=[slab(CORNERS, live_kPa=2)])
    long, short, *_others = live.beams
    assert totals(live) == approx([16, 8, 16, 8], rel=1e-3)
    assert short.moment_kNm[:2] == approx((-5 / 96 * 4 * 16, 4 * 16 / 32), rel=2e-3)
    assert long.moment_kNm[0] == approx(-4 * 36 / 12 * (1 - 2 / 9 + 1 / 27), rel=2e-3)


@pytest.mark.parametrize(("angle", "expected"), [(0, [0, 24, 0, 24]), (90, [24, 0, 24, 0]), (-270, [24, 0, 24, 0])])
def test_one_way_it_goes_to_the_two_beams_across_it(angle, expected):
    assert totals(fixed_bay(slabs=[slab(CORNERS, live_kPa=2, span_deg=angle)])) == approx(expected, abs=0.01)


def test_one_way_a_load_crosses_an_opening():
    """The opening takes 1 m² from the nearer beam's half."""
    opening = [[0.5, 1.3], [1.5, 1.3], [1.5, 2.3], [0.5, 2.3]]
    live = fixed_bay(slabs=[slab(CORNERS, live_kPa=2, span_deg=0, openings_m=[opening])])
    assert totals(live) == approx([0, 24, 0, 22], abs=0.01)


def test_one_way_what_meets_nothing_goes_two_ways():
    """An overhang of 1 m runs along the span, beside the first beam."""
    live = fixed_bay(slabs=[slab([[0, -1], [6, -1], [6, 4], [0, 4]], live_kPa=2, span_deg=0)])
    assert totals(live) == approx([12, 24, 0, 24], abs=0.01)


def test_the_beams_at_a_corner_share_what_lies_beyond_it():
    live = fixed_bay(slabs=[slab([[-1, -1], [0, -1], [0, 0], [-1, 0]], live_kPa=2)])
    assert totals(live) == approx([1, 0, 0, 1], abs=1e-6)
    assert live.beams[0].moment_kNm == approx((0, 0, 0), abs=1e-3)


def test_columns_without_beams_take_what_is_nearest_to_each():
    live = solve(1, columns=[columns([1, 2], [3, 2])], slabs=[slab(CORNERS, live_kPa=2)]).gravity.live
    assert [each.axial_kN[0] for each in live.columns] == approx([2 * 2 * 4, 2 * 4 * 4], rel=1e-3)


def test_each_slab_keeps_its_own_load_and_its_own_way():
    west = slab([[0, 0], [3, 0], [3, 4], [0, 4]], live_kPa=2, span_deg=0)
    east = slab([[3, 0], [6, 0], [6, 4], [3, 4]], live_kPa=5, span_deg=90)
    live = fixed_bay(slabs=[west, east])
    assert totals(live) == approx([30, 0, 30, 24], abs=0.01)


@pytest.mark.parametrize("is_joined", [False, True])
def test_a_line_load_on_a_beam_in_a_wall_goes_to_the_wall(is_joined):
    tables = {
        "walls": [wall("A", [0, 2], [3, 2]), wall("B", [3, 2], [6, 2])],
        "beams": [beam([0, 2], [6, 2], live_kN_m=10)],
    }
    live = solve(2, model={"joined_walls": is_joined}, **tables).gravity.live
    assert live.beams == []
    assert [each.axial_kN for each in live.walls] == [approx([60, 30])] * 2
    assert live.walls[0].moment_kNm == approx([0, 0], abs=1e-6)


def test_a_columns_force_at_its_foot_has_its_whole_weight_and_a_braces_half():
    """Only the brace holds the hinged beam's tip. Its half weight and the beam's are 24·(0.15·5/2 + 0.15·3.8/2)."""
    tables = {
        "columns": [columns([0, 2])],
        "beams": [beam([0, 2], [4, 2], releases="both", live_kN_m=1)],
        "braces": [brace([0, 2], [4, 2])],
    }
    dead = solve(1, **tables).gravity.dead
    assert dead.braces[0].axial_kN == approx([24 * 0.15 * (5 + 3.8) / 2 * 5 / 3], rel=1e-3)
    assert dead.total_kN == approx(24 * (0.16 * 3 + 0.15 * 3.8 + 0.15 * 5))


def test_line_loads_join_the_floors_weight_and_live_load():
    loaded = [ring(CORNERS)[0] | {"dead_kN_m": 5, "live_kN_m": 2}, *ring(CORNERS)[1:]]
    bare, found = (
        solve(1, storey={"weight_kN": None}, **frame(beams=beams)).storeys[0] for beams in (ring(CORNERS), loaded)
    )
    assert found.weight_kN - bare.weight_kN == approx(30)
    assert found.live_kN == approx(12)
    assert found.mass_centre_m == approx((3, 2 * bare.weight_kN / found.weight_kN))


def test_line_loads_count_whichever_gives_the_structures_weight():
    tables = frame(
        beams=[beam([0, 0], [6, 0], dead_kN_m=5, live_kN_m=2)],
        items=[{"kind": "slab", "area_m2": 10, "thickness_m": 0.1}],
    )
    floor = solve(1, storey={"weight_kN": None}, weigh="take_off", **tables).storeys[0]
    assert (floor.weight_kN, floor.live_kN) == approx((24 + 30, 12))


def test_nothing_is_solved_without_a_slab_or_a_line_load():
    assert solve(**frame()).as_dict()["gravity"] is None


@pytest.mark.parametrize(("share", "is_warned"), [(0.94, True), (0.96, False), (1.05, False), (1.06, True)])
def test_a_seismic_weight_over_5_percent_from_the_dead_load_is_warned_of(share, is_warned):
    tables = frame(slabs=[slab(CORNERS)])
    own = solve(1, storey={"weight_kN": None}, **tables).weight_kN
    assert warned(solve(1, weight=share * own, **tables), "dead load of the gravity") == is_warned


def test_ribs_one_way_need_their_angle():
    ribbed = slab(
        CORNERS, name="N", thickness_m=None, ways=1, depth_m=0.3, top_m=0.05, rib_width_m=0.1, clear_spacing_m=0.7
    )
    assert warned(solve(**frame(slabs=[ribbed])), "goes two ways: N")
    assert not warned(solve(**frame(slabs=[ribbed | {"span_deg": 0}])), "goes two ways")


def test_a_loaded_zone_between_two_hinges_is_a_mechanism():
    tables = {
        "walls": [wall("A", [0, 0], [0, 4])],
        "columns": [columns([6, 2], releases="both")],
        "beams": [beam([0, 2], [6, 2], releases="both", rigid_ends_m=[0, 0.3], live_kN_m=1)],
    }
    assert "(6; 2)" in str(refusal(solve, count=1, **tables))


def test_too_many_slabs_are_refused():
    tiles = [slab([[x, 0], [x + 1, 0], [x + 1, 1], [x, 1]]) for x in range(1001)]
    assert "1000 slabs" in str(refusal(solve, count=1, **frame(slabs=tiles)))
