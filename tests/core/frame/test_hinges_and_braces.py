"""Hinges, rigid zones, pinned bases, braces and steel shapes, against closed forms. Storeys are 3 m high."""

import math

import pytest
from pytest import approx

from cortante.core.geometry.sections import shape_properties
from cortante.core.project.members import Section
from tests.core.given import refusal, warned
from tests.core.models import CORNERS, E, G, beam, brace, columns, frame, ring, section, solve, sway_m, wall

EI = E * 0.4**4 / 12  # of a column
GA = G * 0.16 * 5 / 6
BEAM_EI = E * 0.3 * 0.5**3 / 12
BEAM_GA = G * 0.15 * 5 / 6
BEAM_EA = E * 0.15


def cantilever(length):
    """The sway of a column's flexible part under 1 kN at its tip."""
    return length**3 / (3 * EI) + length / GA


def hinged_ring(**keys):
    return [each | {"releases": "both"} | keys for each in ring(CORNERS)]


def test_columns_under_hinged_beams_are_cantilevers():
    results = solve(1, **frame(beams=hinged_ring()))
    assert sway_m(results) == approx(cantilever(3) / 4)
    assert {each.moment_kNm for each in results.directions["x"].beams} == {(0, 0)}


def test_a_columns_hinge_at_its_head_makes_it_a_cantilever_under_any_beam():
    assert sway_m(solve(1, **frame(columns=[columns(*CORNERS, releases="end")]))) == approx(cantilever(3) / 4)


def test_a_rigid_end_at_the_foot_shortens_a_cantilever():
    results = solve(1, columns=[columns(*CORNERS, rigid_ends_m=[0.5, 0])])
    assert sway_m(results) == approx(cantilever(2.5) / 4)
    assert results.directions["x"].columns[0].moment_kNm == approx([812.5 / 4 * 3])  # at the joint's centre


def test_a_rigid_end_at_the_tip_only_turns():
    """The moment grows from 0.5 to 3 along what bends."""
    results = solve(1, columns=[columns(*CORNERS, rigid_ends_m=[0, 0.5])])
    assert sway_m(results) == approx(((3**3 - 0.5**3) / (3 * EI) + 2.5 / GA) / 4)


def pinned_portals(column_zone=0.0, beam_zone=0.0):
    """By virtual work: each of four columns takes 1/4, and each of two beams has 3/4 at its ends and 1/4 of shear."""
    bends = 3 - column_zone
    half_span = 3 - beam_zone
    of_a_column = cantilever(bends) + 3 / (E * 0.16)
    of_half_a_beam = half_span**3 / (3 * BEAM_EI) + half_span / BEAM_GA
    return 4 * (of_a_column + of_half_a_beam) / 4**2


@pytest.mark.parametrize("keys", [{"base": "pinned"}, {"releases": "start"}, {"base": "pinned", "releases": "start"}])
def test_portals_on_pins(keys):
    results = solve(1, **frame(columns=[columns(*CORNERS, **keys)]))
    assert sway_m(results) == approx(pinned_portals())
    assert results.directions["x"].reactions[0].moment_kNm[:2] == approx((0, 0), abs=1e-6)


def test_the_factor_takes_a_share_of_the_half_column_and_of_the_beams_depth():
    results = solve(1, model={"rigid_zone_factor": 0.6}, **frame(columns=[columns(*CORNERS, base="pinned")]))
    assert sway_m(results) == approx(pinned_portals(0.6 * 0.5, 0.6 * 0.2))


def test_typed_ends_replace_the_factors():
    tables = {
        "columns": [columns(*CORNERS, base="pinned", rigid_ends_m=[0, 0.1])],
        "beams": [each | {"rigid_ends_m": [0.7, 0.7]} for each in ring(CORNERS)],
    }
    assert sway_m(solve(1, model={"rigid_zone_factor": 1}, **tables)) == approx(pinned_portals(0.1, 0.7))


def test_a_pinned_base_frees_torsion_and_a_hinge_does_not():
    pinned, hinged = (
        solve(1, centre=(3, 3), **frame(columns=[columns(*CORNERS, **keys)])).directions["x"].reactions[0]
        for keys in ({"base": "pinned"}, {"releases": "start"})
    )
    assert pinned.moment_kNm[2] == 0
    assert abs(hinged.moment_kNm[2]) > 1


def test_a_beam_is_not_hinged_where_it_is_split():
    points = [[0, 2], [3, 2], [6, 2]]
    results = solve(1, columns=[columns(*points)], beams=[beam([0, 2], [6, 2], releases="both")])
    first, second = (each.moment_kNm for each in results.directions["x"].beams)
    assert (first[0], second[1]) == (0, 0)
    assert first[1] == approx(second[0])
    assert first[1] > 10


def braced(*along_x):
    """Every joint is a pin. One diagonal holds it along Y."""
    braces = [*along_x, brace([0, 0], [0, 4])]
    return solve(1, columns=[columns(*CORNERS, releases="both", base="pinned")], beams=hinged_ring(), braces=braces)


def test_a_truss_of_pins_sways_by_its_diagonals_and_its_columns():
    """Each diagonal takes V/2 over its cosine, and the column at its head V/2 times its tangent."""
    length = math.hypot(6, 3)
    results = braced(brace([0, 0], [6, 0]), brace([0, 4], [6, 4]))
    flexibility = 2 * ((length / 12) ** 2 * length / BEAM_EA + (3 / 12) ** 2 * 3 / (E * 0.16))
    forces = [each.axial_kN[0] for each in results.directions["x"].braces]
    assert sway_m(results) == approx(flexibility)
    assert forces == approx([812.5 / 12 * length, 812.5 / 12 * length, 0], abs=1e-6)


def test_a_chevron_splits_its_beam_and_does_not_bend_it():
    results = braced(*(brace([x, y], [3, y]) for y in (0, 4) for x in (0, 6)))
    found = results.directions["x"]
    assert sway_m(results) == approx(4 * (math.sqrt(2) / 4) ** 2 * math.hypot(3, 3) / BEAM_EA)
    assert [(each.from_m, each.to_m) for each in found.beams[:2]] == [((0, 0), (3, 0)), ((3, 0), (6, 0))]
    assert found.beams[0].moment_kNm == approx((0, 0), abs=1e-6)
    assert found.braces[0].design_axial_kN[0] > 812.5 / 4 * math.sqrt(2) / found.r  # torsion adds to it


def test_a_brace_adds_to_the_column_at_its_foot_or_else_has_a_support_of_its_own():
    found = braced(brace([0, 0], [3, 0]), brace([6, 0], [3, 0]), brace([1, 4], [6, 4], name="D")).directions["x"]
    assert [(each.kind, each.at_m) for each in found.reactions[3:]] == [("column", (0, 4)), ("brace", (1, 4))]
    force = found.braces[2].axial_kN[0] / math.hypot(5, 3)
    assert found.reactions[4].force_kN == approx((-5 * force, 0, -3 * force), abs=1e-6)


def test_half_of_a_braces_weight_goes_to_each_floor():
    weight = 24 * 0.15 * 5
    results = solve(3, **frame(braces=[brace([0, 0], [0, 4], storeys=[1, 2])]))
    assert [floor.by_kind_kN.get("brace") for floor in results.storeys] == approx([weight, weight / 2, None])
    assert results.quantities.kinds[-1].by_storey_m3 == approx([0.75, 0.75, 0])


def test_a_typed_gyration_sets_the_torsional_period():
    """T goes as the root of r², which is (6² + 4²)/12 over the plan."""
    storey = {"mass_centre_m": [3, 2], "plan_m": [6, 4]}
    even, typed = (solve(1, storey=storey | keys, **frame()).modes[-1] for keys in ({}, {"gyration_m2": 2.0}))
    assert typed.period_s / even.period_s == approx(math.sqrt(2 / (52 / 12)))


PLATES = {"width_m": 0.2, "depth_m": 0.4, "web_m": 0.01, "flange_m": 0.02}


@pytest.mark.parametrize(
    ("keys", "area", "inertias", "shear_areas", "torsion"),
    [
        (
            {"shape": "I", **PLATES},
            0.008 + 0.0036,
            (0.04 * 0.008 / 12 + 0.36e-6 / 12, 0.01 * 0.36**3 / 12 + 0.008 * (0.19**2 + 0.02**2 / 12)),
            (5 / 3 * 0.004, 0.004),
            (2 * 0.2 * 8e-6 + 0.36e-6) / 3,
        ),
        (
            {"shape": "box", **PLATES},
            0.008 + 0.0072,
            (
                0.04 * 0.008 / 12 + 0.0072 * (0.095**2 + 1e-4 / 12),
                0.02 * 0.36**3 / 12 + 0.008 * (0.19**2 + 0.02**2 / 12),
            ),
            (0.008, 0.008),
            4 * (0.19 * 0.38) ** 2 / (2 * 0.19 / 0.02 + 2 * 0.38 / 0.01),
        ),
        (
            {"shape": "pipe", "diameter_m": 0.2, "thickness_m": 0.01, "torsion_factor": 0.5},
            math.pi * (0.1**2 - 0.09**2),
            (math.pi / 4 * (0.1**4 - 0.09**4),) * 2,
            (math.pi / 2 * (0.1**2 - 0.09**2),) * 2,
            math.pi / 4 * (0.1**4 - 0.09**4),
        ),
    ],
)
def test_steel_shapes(keys, area, inertias, shear_areas, torsion):
    shape = shape_properties(Section(**keys), ())
    assert shape[:6] == approx((area, *inertias, *shear_areas, torsion))
    assert shape.area_within(math.inf) == approx(area)


@pytest.mark.parametrize(("keys", "shear_area"), [({}, math.inf), ({"shear_area_m2": [0.01, 0.02]}, 0.01)])
def test_a_general_section_bends_along_its_width_by_its_first_inertia(keys, shear_area):
    general = section(
        "column", 0.3, 0.5, shape="general", area_m2=0.1, inertia_m4=[0.001, 0.003], torsion_m4=0.001, **keys
    )
    results = solve(1, sections=[general], columns=[columns(*CORNERS)])
    assert sway_m(results) == approx((27 / (3 * E * 0.001) + 3 / (G * shear_area)) / 4)


@pytest.mark.parametrize(
    ("tables", "path", "words"),
    [
        (
            {"beams": [*ring(CORNERS), beam([6, 0], [8, 0], releases="start")]},
            ("beams", 4, "releases"),
            ["(8; 0)", "mechanism"],
        ),
        (
            {"beams": [*ring(CORNERS), beam([6, 0], [8, 0], releases="both")]},
            ("beams", 4, "releases"),
            ["(8; 0)", "mechanism"],
        ),
        (
            {
                "columns": [columns(*CORNERS), columns([8, 0], storeys=[2, 3], releases="both")],
                "beams": [*ring(CORNERS), beam([6, 0], [8, 0], releases="both", storeys=[1, 1])],
            },
            ("columns", 1, "releases"),
            ["(8; 0)", "mechanism"],
        ),
        (
            {"columns": [columns(*CORNERS, base="pinned")], "beams": hinged_ring()},
            ("sections",),
            ["Storey", "mechanism"],
        ),
        (
            {"count": 1, "columns": [columns(*CORNERS, base="pinned")], "beams": []},
            ("sections",),
            ["Storey 1", "mechanism"],
        ),
        (
            {
                "columns": [columns(*CORNERS, storeys=[1, 2]), columns(*CORNERS, storeys=[3, 3], releases="both")],
                "braces": [brace([0, y], [6, y]) for y in (0, 4)],
            },
            ("sections",),
            ["Storey 3", "along Y"],
        ),
        (
            {"braces": [brace([0, 0], [3, 2], name="D1")]},
            ("braces", 0, "to_m"),
            ["D1", "(3; 2)", "storey 1", "nothing"],
        ),
        (
            {"braces": [brace([3, 2], [0, 0], name="D1")]},
            ("braces", 0, "from_m"),
            ["D1", "(3; 2)", "storey 1", "nothing"],
        ),
        (
            {"braces": [brace([0, 0], [6, 0]), brace([0, 0], [6, 0], name="D2")]},
            ("braces", 1, "storeys"),
            ["D2", "overlaps"],
        ),
        (
            {"columns": [columns(*CORNERS, rigid_ends_m=[1.4, 1.31])]},
            ("columns", 0, "rigid_ends_m"),
            ["(0; 0)", "2.71 m of its 3 m"],
        ),
        (
            {"beams": [beam([0, 0], [6, 0], name="V", rigid_ends_m=[3, 2.5])]},
            ("beams", 0, "rigid_ends_m"),
            ["V", "5.5 m of its 6 m"],
        ),
        (
            {"model": {"rigid_zone_factor": 1}, "beams": [beam([0, 0], [6.21, 0])]},
            ("model", "rigid_zone_factor"),
            ["(6; 0) to (6.21; 0)"],
        ),
        (
            {"sections": [section("column", 0.3, 0.3, shape="box", web_m=0.16, flange_m=0.01)], "beams": []},
            ("sections", 0, "web_m"),
            ["0.16"],
        ),
        (
            {"sections": [section("column", 0.3, 0.3, shape="general", area_m2=0.1)], "beams": []},
            ("sections", 0, "inertia_m4"),
            ["missing"],
        ),
    ],
)
def test_refused(tables, path, words):
    error = refusal(solve, **frame(**tables))
    assert error.path == path
    assert [word for word in words if word not in str(error)] == []


def test_zones_may_leave_exactly_a_tenth():
    assert sway_m(solve(1, columns=[columns(*CORNERS, rigid_ends_m=[2.7, 0])])) == approx(cantilever(0.3) / 4)


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({"columns": [columns(*CORNERS), columns([3, 0], storeys=[2, 3], base="pinned")]}, "are not pinned"),
        ({"walls": [wall("W", [0, 0], [2, 0])], "beams": hinged_ring()}, "inside a wall"),
        (
            {"sections": [section("column", 0.4, 0.4, thickness_m=0.01), section("beam", 0.3, 0.5)]},
            "does not use: thickness_m",
        ),
        ({"walls": [wall("W", [1, 0], [4, 0], storeys=[2, 3])]}, "bears a wall"),
    ],
)
def test_what_has_no_effect_is_said(tables, words):
    assert warned(solve(**frame(**tables)), words)
    assert not warned(solve(**frame()), words)
