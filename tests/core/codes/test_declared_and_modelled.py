"""The declared system and regularity, against the model's members and slabs (A.3.2, A.3.3, A.3.4.2)."""

import math

import pytest
from pytest import approx

from tests.core.given import INTERMEDIATE, LOW, both, city, covenin, drifting, ends, run, status, warned
from tests.core.models import CORNERS, MATERIALS, E, G, columns, frame, ring, section, solve, wall

SIDES = {"S": ([0, 0], [6, 0]), "N": ([0, 4], [6, 4]), "W": ([0, 0], [0, 4]), "E": ([6, 0], [6, 4])}
FRAME, BEARING, COMBINED, DUAL, BRACED = "A.3-3/1a", "A.3-1/2a", "A.3-2/2a", "A.3-4/1a", "A.3-2/3a"
SECTIONS = [section("column", 0.4, 0.4), section("beam", 0.3, 0.5)]
STEEL = [MATERIALS[0] | {"elastic_modulus_MPa": 200_000}]
PLAN = {"mass_centre_m": [3, 2], "plan_m": [6, 4]}


def walls(names="SNWE", **keys):
    return [wall(name, *SIDES[name], **keys) for name in names]


def system_check(system, count=3, **tables):
    return solve(count, building={"system": system}, **tables).checks["system_allowed"]


@pytest.mark.parametrize(
    ("system", "members", "expected"),
    [
        (FRAME, frame(), "pass"),
        (None, frame(), "pass"),
        (FRAME, frame(walls=walls("W")), "fail"),
        (None, frame(walls=walls("W")), "fail"),
        (FRAME, {"columns": [columns(*CORNERS)]}, "not_checked"),  # cantilevers
        (FRAME, frame(beams=ring(CORNERS)[::2]), "not_checked"),  # cantilevers in Y
        (DUAL, frame(walls=walls(), beams=[]), "not_checked"),
        ("A.3-3/1b", frame(), "fail"),
        ("A.3-3/1b", frame(materials=STEEL), "pass"),
        (FRAME, frame(materials=STEEL), "fail"),
        ("A.3-3/5b", {"columns": [columns(*CORNERS)]}, "pass"),
        (BEARING, {"walls": walls()}, "pass"),
        (BEARING, frame(), "fail"),
        (COMBINED, frame(walls=walls()), "pass"),
        (COMBINED, frame(walls=walls("WE")), "fail"),  # none along X
        (COMBINED, {"walls": walls()}, "not_checked"),
        (DUAL, frame(walls=walls()), "pass"),
        (DUAL, {"walls": walls()}, "fail"),
        (BRACED, frame(walls=walls()), "fail"),
    ],
)
def test_the_system_must_be_the_models(system, members, expected):
    assert system_check(system, **members).status == expected


def test_each_direction_has_its_own_system():
    assert system_check(COMBINED, x={"system": FRAME}, **frame(walls=walls("WE"))).status == "pass"


@pytest.mark.parametrize(("degrees", "expected"), [(59, "fail"), (61, "pass")])
def test_a_wall_within_60_degrees_of_a_direction_resists_it(degrees, expected):
    end = [2 + 2 * math.cos(math.radians(degrees)), 1 + 2 * math.sin(math.radians(degrees))]
    assert system_check(COMBINED, x={"system": FRAME}, **frame(walls=[wall("D", [2, 1], end)])).status == expected


@pytest.mark.parametrize(
    ("site", "unit_weight", "system", "r"),
    [({}, 24, BEARING, 0.75 * 5), (LOW, 24, "A.3-1/2c", 2.5), ({}, 18, "A.3-1/2e", 2.5)],
)
def test_walls_with_a_blank_system_are_not_taken_as_a_frame(site, unit_weight, system, r):
    materials = [MATERIALS[0] | {"unit_weight_kN_m3": unit_weight}]
    found = solve(site=site, building={"system": None}, materials=materials, walls=walls()).directions["x"]
    assert (found.system, found.r, found.ta_s) == (system, approx(r), approx(0.049 * 9**0.75))


@pytest.mark.parametrize(
    ("keys", "expected"), [({}, "not_checked"), ({"concrete": False}, "fail"), ({"concrete": True}, "pass")]
)
def test_concrete_walls_need_a_concrete_material(keys, expected):
    materials = [MATERIALS[0] | {"unit_weight_kN_m3": 18, **keys}]
    assert system_check(BEARING, materials=materials, walls=walls()).status == expected


@pytest.mark.parametrize(("length", "warns"), [(0.6, True), (1.2, False)])
@pytest.mark.parametrize("reverse", [False, True])
def test_the_walls_share_of_the_base_shear(length, warns, reverse):
    """Cantilevers of 3 m under one rigid floor share the shear by their stiffness."""

    def stiffness(along, across):
        return 1 / (27 / (3 * E * across * along**3 / 12) + 3 / (G * along * across * 5 / 6))

    lines = [[[3 - length / 2, y], [3 + length / 2, y]] for y in (0, 4)]
    piers = [wall(str(number), *(line[::-1] if reverse else line)) for number, line in enumerate(lines)]
    results = solve(1, building={"system": DUAL}, columns=[columns(*CORNERS)], walls=piers)
    share = 2 * stiffness(length, 0.2) / (2 * stiffness(length, 0.2) + 4 * stiffness(0.4, 0.4))
    assert (results.directions["x"].wall_share, results.directions["y"].wall_share) == approx((share, 0))
    assert f"take {100 * share:.0f} % of the base shear" in results.checks["system_allowed"].message
    assert warned(results, "at least 75%") == warns


def test_walls_on_a_storey_without_any_fail():
    found = system_check(COMBINED, **frame(walls=walls("SN") + walls("WE", storeys=[2, 3])))
    assert (found.status, found.place) == ("fail", ("walls", 2, "storeys"))


@pytest.mark.parametrize(("below", "expected"), [(4.8, "pass"), (4.7, "not_checked")])
def test_a_wall_that_stops_in_part_is_named(below, expected):
    """It goes on while 80% of its 6 m do."""
    stack = [wall("Upper", *SIDES["S"], storeys=[2, 3]), wall("Lower", [0, 0], [below, 0], storeys=[1, 1])]
    found = system_check(COMBINED, **frame(walls=walls("NWE") + stack))
    assert (found.status, "base: Upper." in found.message) == (expected, expected != "pass")


def ending_walls(count, last, height=2.9, roof_kN=1000, **tables):
    rows = [PLAN | {"height_m": height, "weight_kN": 1000}] * count
    rows[-1] = rows[-1] | {"weight_kN": roof_kN}
    members = frame(walls=walls("WE") + walls("SN", storeys=[1, last]))
    return solve(storeys=rows, building={"system": COMBINED}, **members, **tables)


@pytest.mark.parametrize(("roof_kN", "changes"), [(445, True), (444, False)])
def test_walls_that_end_under_10_percent_of_the_mass_change_the_system(roof_kN, changes):
    """444.4 kN is 10% of itself and four floors of 1000."""
    assert ("5aA" in ending_walls(5, 4, roof_kN=roof_kN).irregularities) == changes


@pytest.mark.parametrize(("count", "expected"), [(5, "pass"), (6, "fail")])
def test_a_changing_system_may_have_5_storeys_in_the_high_zone(count, expected):
    assert status(ending_walls(count, 3), "elf_allowed") == expected
    assert status(ending_walls(count, 3, site=INTERMEDIATE), "elf_allowed") == "pass"


def test_a_typed_plan_does_not_hide_the_models_setback():
    tower = [[0, 0], [3, 0], [3, 4], [0, 4]]
    members = {
        "columns": [columns(*tower), columns([6, 0], [6, 4], storeys=[1, 1])],
        "beams": [row | {"storeys": [1, 1]} for row in ring(CORNERS)]
        + [row | {"storeys": [2, 3]} for row in ring(tower)],
    }
    assert "3A" in solve(**members).irregularities


def box(left, bottom, right, top):
    return [[left, bottom], [right, bottom], [right, top], [left, top]]


def ell(a, b):
    """20 by 10 m, less a corner of a by b."""
    return [[0, 0], [20, 0], [20, 10 - b], [20 - a, 10 - b], [20 - a, 10], [0, 10]]


def turned(outline, degrees):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [[1e6 + x * cos - y * sin, 1e6 + x * sin + y * cos] for x, y in outline]


def slabs(*outlines, openings=()):
    rows = [{"outline_m": outline, "material": "m", "thickness_m": 0.1} for outline in outlines]
    return {"materials": MATERIALS, "slabs": [rows[0] | {"openings_m": list(openings)}, *rows[1:]]}


def cross(a, b):
    """20 by 10 m, less four corners of a by b."""
    return slabs(box(a, 0, 20 - a, 10), box(0, b, a, 10 - b), box(20 - a, b, 20, 10 - b))


CIRCLE = [[10 * math.cos(step * math.pi / 18), 10 * math.sin(step * math.pi / 18)] for step in range(36)]
U = [[0, 0], [20, 0], [20, 10], [14, 10], [14, 6], [6, 6], [6, 10], [0, 10]]


@pytest.mark.parametrize(
    ("floor", "expected"),
    [
        (slabs(box(0, 0, 20, 10)), []),
        (slabs(ell(3.01, 1.51)), ["2P"]),
        (slabs(ell(3, 5)), []),  # 15% of one side is not over it
        (slabs(ell(10, 1.5)), []),
        (slabs(ell(4, 2)[::-1]), ["2P"]),
        (slabs([[20 - x, 10 - y] for x, y in ell(4, 2)]), ["2P"]),
        (slabs(box(0, 0, 20, 5), box(0, 5, 10, 10)), ["2P"]),
        (slabs(box(0, 0, 20, 5), box(0, 5, 20, 10)), []),
        (slabs(box(0, 0, 20, 10), openings=[box(15, 6, 20, 10)]), ["2P"]),
        (slabs(U), ["2P"]),
        (slabs(box(0, 0, 20, 10), box(8, 10, 12, 11), box(20, 4, 21, 6)), []),  # two balconies
        (slabs(turned(box(0, 0, 20, 10), 30)), []),
        (slabs(turned(ell(4, 2), 30)), ["2P"]),
        (slabs(CIRCLE), []),
        (slabs(box(0, 0, 20, 10), openings=[box(2, 2, 18, 8.25)]), []),  # half of it
        (slabs(box(0, 0, 20, 10), openings=[box(2, 2, 10, 8.26), box(10.5, 2, 18.5, 8.26)]), ["3P"]),
        (slabs(box(0, 0, 20, 1), box(0, 9, 20, 10), box(0, 1, 2, 9), box(18, 1, 20, 9)), ["3P"]),  # a courtyard
    ],
)
def test_slabs_show_re_entrant_corners_and_openings(floor, expected):
    assert run(**floor).irregularities == expected


@pytest.mark.parametrize(("opening", "expected"), [(50, []), (51, ["3P"])])
def test_the_take_off_shows_openings_too(opening, expected):
    slab = {"kind": "slab", "thickness_m": 0.1, "area_m2": 100}
    assert run(items=[slab, slab | {"area_m2": opening, "opening": True, "storeys": [2, 2]}]).irregularities == expected


@pytest.mark.parametrize(
    ("system", "r", "words"),
    [(FRAME, 0.8 * 0.75 * 7, "so φr = 0.75"), (BRACED, 0.8 * 0.75 * 5, "so φr = 0.75"), (DUAL, 0.8 * 0.75 * 8, "so φr = 0.75"), (BEARING, 0.8 * 5, "taller than it is long")],
)  # fmt: skip
def test_extreme_torsion_rules_out_the_redundancy_of_frames_and_braces(system, r, words):
    results = run(building={"system": system, "irregularities": ["1bP"]}, **both({"redundant": True}))
    assert (results.directions["x"].r, warned(results, words)) == (approx(r), True)


def method_message(count, **tables):
    return run(count, site={"soil": "C"}, **tables).checks["elf_allowed"].message


def test_a_pass_that_needs_regularity_names_what_was_not_evaluated():
    assert "1aP, 1bP, 2P, 3P, 4P, 5P, 1aA, 1bA, 3A, 4A, 5aA, 5bA could not" in method_message(7)
    measured = {axis: drifting(*[10] * 7) | ends(axis, [11] * 7, [9] * 7) for axis in "xy"}
    assert ": 4P, 5P, 4A could not" in method_message(7, storey={"strength_kN": [9, 9]}, **slabs(CORNERS), **measured)
    assert "rests on" not in method_message(6)


@pytest.mark.parametrize("site", [LOW, INTERMEDIATE])
def test_the_second_list_is_warned_of_in_every_zone(site):
    assert warned(run(site=site, building={"irregularities": ["2A"]}), "A.3.4.2.2")
    assert not warned(run(site=site), "A.3.4.2.2")


@pytest.mark.parametrize(("period", "named"), [(0.9, False), (0.91, True)])
def test_a_soil_beside_a_microzone_is_named_where_it_decides(period, named):
    results = run(site=city("Cali", microzone="2", soil="C"), y={"period_s": period})
    assert ("Soil profile C" in results.checks["elf_allowed"].message) == named


def test_nsr_98_compares_the_system_with_the_model():
    tables = {"code": "NSR-98", "site": {"av": None, "soil": "S2"}}
    assert [system_check(FRAME, **tables, **frame(walls=rows)).status for rows in ([], walls())] == [
        "not_checked",
        "fail",
    ]


def covenin_model(kind, **members):
    return covenin(
        building={"structural_type": kind}, storey=PLAN, materials=MATERIALS, **{"sections": SECTIONS} | members
    )


@pytest.mark.parametrize(
    ("kind", "members", "expected"),
    [
        ("I", frame(), "pass"),
        ("I", frame(walls=walls("W")), "fail"),
        ("II", frame(walls=walls("WE")), "pass"),
        ("II", {"walls": walls()}, "fail"),
        ("III", frame(), "fail"),
        ("III", {"walls": walls()}, "pass"),
        ("III", frame(walls=walls(storeys=[2, 3])), "fail"),
        ("IV", frame(walls=walls()), "pass"),
    ],
)
def test_covenins_type_must_be_the_models(kind, members, expected):
    assert status(covenin_model(kind, **members), "system_allowed") == expected


def test_under_covenin_a_column_that_stops_is_irregular():
    members = frame(columns=[columns(*CORNERS), columns([3, 0], storeys=[2, 3])])
    assert "a.7" in covenin_model("I", **members).irregularities
    assert "a.7" not in covenin_model("I", **frame()).irregularities


@pytest.mark.parametrize(
    ("floor", "expected"),
    [
        (slabs(box(0, 0, 20, 10), openings=[box(5, 3, 15, 7)]), []),  # 20% of it
        (slabs(box(0, 0, 20, 10), openings=[box(5, 3, 15, 7.1)]), ["b.4"]),
        (slabs(ell(7, 4)), []),
        (cross(5, 3), []),  # 30% of the bounding area
        (cross(5.1, 3), ["b.4"]),
        (
            {
                "items": [
                    {"kind": "slab", "thickness_m": 0.1, "area_m2": area, "opening": area < 100} for area in (100, 21)
                ]
            },
            ["b.4"],
        ),
        (slabs(ell(7, 4.1)), ["b.4"]),  # over 40% of the dimension
    ],
)
def test_under_covenin_slabs_show_a_flexible_diaphragm(floor, expected):
    assert covenin(**floor).irregularities == expected


@pytest.mark.parametrize(("depth", "angle", "expected"), [(0.5, 0, False), (0.51, 0, True), (0.51, 90, True)])
def test_under_covenin_a_column_on_a_narrower_one_is_irregular(depth, angle, expected):
    """The lower ones have 0.4 m, which is 80% of 0.5."""
    upper = columns(*CORNERS, storeys=[2, 3], section="upper", angle_deg=angle)
    members = frame(
        columns=[columns(*CORNERS, storeys=[1, 1]), upper], sections=[*SECTIONS, section("upper", 0.4, depth)]
    )
    assert ("a.7" in covenin_model("I", **members).irregularities) == expected


def test_under_covenin_walls_that_end_part_way_up_are_irregular():
    assert "a.7" in covenin_model("II", **frame(walls=walls(storeys=[1, 2]))).irregularities


def test_under_covenin_a_column_turned_on_the_same_footprint_is_regular():
    sections = [section("column", 0.3, 0.6), section("upper", 0.6, 0.3), SECTIONS[1]]
    stack = [columns(*CORNERS, storeys=[1, 1]), columns(*CORNERS, storeys=[2, 3], section="upper", angle_deg=90)]
    assert "a.7" not in covenin_model("I", **frame(columns=stack, sections=sections)).irregularities


@pytest.mark.parametrize(("offset", "expected"), [(0.13, False), (0.14, True)])
def test_under_covenin_a_column_may_be_offset_by_a_third_of_its_width(offset, expected):
    stack = [columns(*CORNERS), columns([3, 0], storeys=[1, 1]), columns([3 + offset, 0], storeys=[2, 3])]
    assert ("a.7" in covenin_model("I", **frame(columns=stack)).irregularities) == expected


def test_walls_that_end_are_5ba_alone_where_the_strengths_show_it():
    rows = [PLAN | {"height_m": 3, "weight_kN": 1000, "strength_kN": [kN, kN]} for kN in (600, 1000, 1000)]
    members = frame(walls=walls("WE") + walls("SN", storeys=[1, 2]))
    assert {"5aA", "5bA"} & set(solve(storeys=rows, **members).irregularities) == {"5bA"}


def test_one_heavily_loaded_slab_rules_out_half_the_live_load():
    """The floor's mean is 0.6 kN/m²."""
    floor = slabs(box(0, 0, 18, 10), box(18, 0, 20, 10))
    floor["slabs"][1]["live_kPa"] = 6
    assert warned(run(building={"half_live": True}, **floor), "keep 1.0·L")
