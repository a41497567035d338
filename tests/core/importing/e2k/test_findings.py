"""What an ETABS model is refused for, and what is listed of it."""

import pytest
from msgspec.structs import replace
from pytest import approx

from cortante.core import calculate, dump_project, parse_project
from cortante.core.calculate import calculate_model
from cortante.core.common.language import use_language
from cortante.core.project.origin import GridLine
from tests.buildings import building
from tests.core.given import both, drifting, status, warned
from tests.core.importing.e2k.portal import FIXED, LINES, WEIGHTS, listed, project, reading, weights
from tests.core.report.reading import written

LEANING = 'LINE "C9" COLUMN "1" "2" 1; LINEASSIGN "C9" "P2" SECTION "C"'
LINK = 'LINKASSIGN "K1" "P1" LINKPROP "Isolator"'
PARAPET = (
    'POINT "5" 0 0 2; POINT "6" 6 0 2; AREA "W1" PANEL 4 "1" "2" "6" "5" 1 1 0 0; AREAASSIGN "W1" "P2" SECTION "M"'
)
WALL = 'AREA "W1" PANEL 4 "2" "3" "3" "2" 1 1 0 0; AREAASSIGN "W1" "P1" SECTION "M"'
WINDOW = f'{WALL}; AREA "W2" PANEL 4 "2" "3" "3" "2" 1 1 0 0; AREAASSIGN "W2" "P1" OPENING "Yes"'
POST = 'POINT "5" 2 2; LINE "C9" COLUMN "5" "5" 1; LINEASSIGN "C9" "P2" SECTION "C"; POINTASSIGN "5" "P2" DIAPH "D1"'
ASIDE = f'POINT "5" 8 0; POINT "6" 8 4; POINTASSIGN "5" "Base" {FIXED}; POINTASSIGN "6" "Base" {FIXED};'
ASIDE += 'AREA "W1" PANEL 4 "5" "6" "6" "5" 1 1 0 0; AREAASSIGN "W1" "P1" SECTION "M"'
NEXT_LINE = f"Line {len(LINES) + 1}: "


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (("", {f'"2" "Base" {FIXED}': '"2" "Base" SPRINGPROP "Soil"'}), ["C2 (P1)", "UZ", "--base"]),
        (
            ('POINT "5" 0 0 5; LINE "C9" COLUMN "5" "1" 0; LINEASSIGN "C9" "Base" SECTION "C"',),
            ["hang", "C9", "--base"],
        ),
        (('AREAASSIGN "F1" "P2" DIAPH "D2"',), ["two diaphragms", "P2 (D2, D1)"]),
        (('TOWER "A"; TOWER "B"',), ["towers: A, B"]),
        (("", {'"Concrete Rectangular" D 0.5 B 0.3': '"W12X26"'}), ["V (B1)", "no dimensions"]),
        (('FRAMESECTION "C" SHAPE "SD Section"',), ["C (C1)"]),
        (('FRAMESECTION "C" SHAPE "Filled Steel Tube" TF 0.01 TW 0.01',), ["C (C1)"]),
        (('FRAMESECTION "V" SHAPE "Steel I/Wide Flange" TF 0.01 TW 0.01 BB 0.2',), ["V (B1)"]),
        (('SHELLPROP "L" SLABTYPE "Ribbed"',), ["L (F1)", "weight"]),
        (('SHELLPROP "L" PROPTYPE "Deck"',), ["L (F1)"]),
        ((LINK,), ["links: K1 (P1)", "--leave-out"]),
        ((LEANING,), ["lean", "C9 (P2)", "--leave-out"]),
        ((PARAPET,), ["between floors: W1 (P2)"]),
        ((WINDOW,), ["openings in walls: W2 (P1)"]),
        (("", None, ["LINEASSIGN"]), ["no members"]),
        (("", None, ["MASSSOURCE"]), ["no mass"]),
        (("", None, ["MASSSOURCELOAD"]), ["no mass: P1, P2"]),
        (("", {'"KN"': '"STONE"'}), ["Line 1: ", "units “STONE”"]),
        (("", None, ["UNITS"]), ["no units"]),
        (('LINEASSIGN "B1" "P1" SECTION "X"',), [NEXT_LINE, "“X” is not defined"]),
        (('LINEASSIGN "B9" "P1" SECTION "V"',), [NEXT_LINE, "“B9”"]),
        (('LINEASSIGN "B1" "P9" SECTION "V"',), [NEXT_LINE, "“P9”"]),
        (('LINE "B9" BEAM "1" "9" 0; LINEASSIGN "B9" "P1" SECTION "V"',), [NEXT_LINE, "“9”"]),
        (('FRAMESECTION "V" MATERIAL "X"',), [NEXT_LINE, "“X”"]),
        (('LINELOAD "B1" "P1" TYPE "UNIFF" DIR "GRAV" LC "X" FVAL 1',), [NEXT_LINE, "“X”"]),
        (('POINT "2" 7 0',), [NEXT_LINE, "“2” is defined twice"]),
        (("", {"E 2E+07": "E1 2E+07"}), ["Material H", "E is missing"]),
        ((POST,), ["Column C9 (2; 2) stands on nothing", "--leave-out"]),
        ((f'{POST}; POINTASSIGN "5" "P1" {FIXED}',), ["stand on restraints", "--base"]),
        (('MASSSOURCELOAD "Ms" "X" 1',), [NEXT_LINE, "“X”"]),
        (('FRAMESECTION "V" D nan',), [NEXT_LINE, "D “nan” is not a number"]),
        (('FRAMESECTION "V" D 500',), ["Line 9: ", "500 m is out of range"]),
        (('LINEASSIGN "B1" "P1" SECTION "V',), [NEXT_LINE, "quote"]),
        (('LINEASSIGN "C1" "Base" SECTION "C"',), ["reaches no level"]),
        (('LINE "B9" BEAM "2" "1" 0; LINEASSIGN "B9" "P1" SECTION "V"',), ["Beam B9 overlaps another: Beam B1"]),
    ],
)
def test_what_is_refused_is_named(changes, words):
    found = reading(*changes)
    assert found.project is None
    assert [word for word in words if word not in found.refused] == []


def test_a_refusal_names_five_objects():
    many = ";".join(f'LINKASSIGN "K{number}" "P1"' for number in range(7))
    assert "K3 (P1), K4 (P1) and 2 more" in reading(many).refused


def test_a_floor_beyond_the_models_limits_is_refused_with_its_counts():
    many = "".join(f'LINE "X{n}" COLUMN "1" "1" 1; LINEASSIGN "X{n}" "P2" SECTION "C";' for n in range(397))
    found = reading(many)
    assert "“P2” has 401" in found.refused
    assert found.counts["columns"] == 405


@pytest.mark.parametrize(
    ("added", "kind", "name"),
    [
        ('SHELLPROP "L" MODELINGTYPE "ShellThick"', "slab_bending", "F1"),
        ('DIAPHRAGM "D1" TYPE SEMIRIGID', "diaphragms", "P1"),
        ('POINTASSIGN "1" "P1" DIAPH "None"', "diaphragms", "C1"),
        ('POINTASSIGN "1" "P1" DIAPH "DISCONNECTED"', "passing_columns", "C1"),
        (
            f'POINT "5" 9 0; LINE "C9" COLUMN "5" "5" 1; LINEASSIGN "C9" "P1" SECTION "C"; POINTASSIGN "5" "Base" {FIXED}',
            "passing_columns",
            "C9",
        ),
        ('POINTASSIGN "1" "Base" SPRINGPROP "Soil"', "springs", "1"),
        ('LINEASSIGN "B1" "P1" M3ISPRING 500', "springs", "B1"),
        ('POINTASSIGN "1" "P1" RESTRAINT "UX"', "restraints", "1"),
        ('LINEASSIGN "B1" "P1" CARDINALPT 8', "offsets", "B1"),
        ('LINEASSIGN "C1" "P1" CARDINALPT 5 OFFSETXI 0.1', "offsets", "C1"),
        ('LINEASSIGN "B1" "P1" ANG 90', "turned_beams", "B1"),
        ('LINE "D1" BRACE "1" "2" 1; LINEASSIGN "D1" "P1" SECTION "C"', "brace_moments", "D1"),
        ('LINE "D1" BRACE "1" "2" 2; LINEASSIGN "D1" "P2" SECTION "C"', "loose_braces", "D1"),
        ('LINEASSIGN "B1" "P1" RELEASE "V2I"', "releases", "B1"),
        ('LINEASSIGN "C1" "P1" RELEASE "M3J"', "releases", "C1"),
        ('FRAMESECTION "C" I3MOD 0.7', "modifiers", "C I2MOD"),
        ('LINEASSIGN "C1" "P1" PROPMODA 0.5', "modifiers", "C AMOD"),
        ('LINEASSIGN "B1" "P1" LIMITCOMPRESSION 0', "modifiers", "B1 LIMITCOMPRESSION"),
        (f'{WALL}; SHELLPROP "M" F11MOD 0.4 F22MOD 0.4 F12MOD 0.4', "modifiers", "M F12MOD"),
        (f'{WALL}; SHELLPROP "M" MODELINGTYPE "Membrane"', "membrane_walls", "W1"),
        ('AREAASSIGN "F1" "P1" MASSPERAREA 0.1', "added_mass", "F1"),
        ('LINEASSIGN "B1" "Base" SECTION "V"', "under_the_base", "B1"),
        ('LINEASSIGN "B1" "P1" SECTION "None"', "null_objects", "B1"),
        ('AREA "F2" FLOOR 3 "1" "2" "3"; AREAASSIGN "F2" "P1" SECTION "L"', "odd_slabs", "F2"),
        (
            'POINT "5" 2 2; POINT "6" 4 2; LINE "B9" BEAM "5" "6" 0; LINEASSIGN "B9" "P1" SECTION "V"',
            "unsupported_beams",
            "B9",
        ),
        (ASIDE, "loose_walls", "W1"),
        (f'{WALL}; POINTASSIGN "2" "Base" RESTRAINT "UX UY UZ"', "pinned_walls", "W1"),
        (f'{WALL}; SHELLPROP "M" TM 0.2 TB 0.1', "modifiers", "M TB"),
        (
            'POINT "5" 9 0; LINE "D1" BRACE "5" "2" 1; LINEASSIGN "D1" "P1" SECTION "C" RELEASE "PINNED"',
            "supports",
            "D1",
        ),
        ('DIAPHRAGMMASS "D1" "P1" MASS 5', "unread", "DIAPHRAGMMASS"),
        (
            'LOADPATTERN "O" TYPE "Other"; MASSSOURCELOAD "Ms" "O" 1; LINELOAD "B1" "P1" TYPE "UNIFF" DIR "GRAV" LC "O" FVAL 5',
            "other_patterns",
            "O",
        ),
        ('PDELTA METHOD "ITERATIVE"', "p_delta", None),
        ('ACTIVEDOF "UX UZ RY"', "plane_frame", None),
    ],
)
def test_what_is_left_out_is_listed_and_the_rest_is_solved(added, kind, name):
    model = project(added)
    (row,) = model.left_out
    assert (row.kind, next(iter(row.names), None)) == (kind, name)
    assert calculate_model(model).warnings[0].startswith("ETABS: ")


def test_what_changes_nothing_is_not_listed():
    added = 'PDELTA METHOD "NONE"; LINEASSIGN "B1" "P1" CARDINALPT 10 ANG 180 OFFSETXI 0; FRAMESECTION "C" AMOD 1'
    assert listed(added) == {}
    by_the_slabs = reading(
        'AREAASSIGN "F1" "P1" DIAPH "D1"; AREAASSIGN "F1" "P2" DIAPH "D1"', without=['POINTASSIGN "1" "P']
    )
    assert by_the_slabs.left_out == ()


def test_what_is_left_out_still_weighs():
    """The leaning column is √45 m long, and the parapet is 6 m by 1 m, nearest to the first floor."""
    assert weights(LEANING, leave_out=True) == approx([each + 2 * 45**0.5 for each in WEIGHTS])
    assert weights(PARAPET, leave_out=True) == approx([255, 201])


def test_the_pieces_of_a_column_that_a_landing_cuts_are_joined():
    added = 'POINT "5" 0 0 1.5; LINE "Ca" COLUMN "1" "5" 1; LINE "Cb" COLUMN "5" "1" 0;'
    added += 'LINEASSIGN "Ca" "P2" SECTION "C"; LINEASSIGN "Cb" "P2" SECTION "C"'
    changes = (added, None, ['LINEASSIGN "C1" "P2"'])
    assert "Ca (P2), Cb (P2)" in reading(*changes).refused
    assert listed(*changes, leave_out=True) == {"pieces": ("Ca", "Cb")}
    assert reading(*changes, leave_out=True).counts["columns"] == 8
    assert weights(*changes, leave_out=True) == approx(WEIGHTS)


def with_a_site(model, **tables):
    lender = building(2, site={"aa": 0.1, "av": 0.1}, **tables)
    return replace(model, site=lender.site, building=lender.building, x=lender.x, y=lender.y)


def test_a_model_that_lacks_structure_passes_no_drift():
    assert status(calculate(with_a_site(project())), "drift") == "pass"
    lacking = project(LINK, leave_out=True)
    results = calculate(with_a_site(lacking))
    assert [status(results, check) for check in ("drift", "stability")] == ["not_checked"] * 2
    assert status(calculate(with_a_site(lacking, **both(drifting(3, 2)))), "stability") == "pass"


def test_what_was_left_out_is_stored_and_reaches_the_report_in_either_language():
    stored = parse_project(
        dump_project(with_a_site(project('LOADPATTERN "SD" SELFWEIGHT 1; PDELTA METHOD "ITERATIVE"')))
    )
    assert warned(calculate(stored), "self-weight exactly once (×2: DL, SD).")
    use_language("es")
    assert "alarga los períodos de ETABS" in written(stored, "report", ".md").read_text(encoding="utf-8")


def test_links_under_a_chosen_base_go_with_all_else_there():
    assert "K1" in listed(LINK, base="P1")["under_the_base"]


def test_a_typed_grid_line_that_labels_nothing_is_warned_of():
    lines = (GridLine(name="A", x_m=0), GridLine(name="A", x_m=6), GridLine(name="B"), GridLine(name="A", y_m=4))
    assert warned(calculate_model(replace(project(), grid=lines)), "as they were typed: A, B.")


def test_a_wall_is_tied_through_the_walls_that_it_meets():
    link = 'AREA "W2" PANEL 4 "2" "5" "5" "2" 1 1 0 0; AREAASSIGN "W2" "P1" SECTION "M"'
    assert listed(f"{ASIDE}; {link}") == {}


def test_a_member_that_stands_on_nothing_may_be_left_out():
    """The post weighs 12 kN."""
    assert listed(POST, leave_out=True) == {"unsound": ("C9",)}
    assert weights(POST, leave_out=True) == approx([231, 207])


def test_footings_under_the_base_level_are_refused_and_cutting_them_passes_no_drift():
    footings = ";".join(
        f'POINT "f{point}" {at} 2; POINTASSIGN "f{point}" "Base" {FIXED}; LINE "K{point}" COLUMN "f{point}" "{point}" 1;'
        f'LINEASSIGN "K{point}" "P1" SECTION "C"'
        for point, at in zip("1234", ("0 0", "6 0", "6 4", "0 4"), strict=True)
    )
    changes = (footings, None, [f'"C{point}" "P1"' for point in "1234"])
    assert "hang under the base level, as piles do: K1 (P1)" in reading(*changes).refused
    assert status(calculate(with_a_site(project(*changes, base="Base"))), "drift") == "not_checked"


def test_walls_that_are_pinned_in_the_file_pass_no_drift_that_rests_on_their_weak_axis():
    """Fixed, a wall 4 m by 0.2 m has more inertia across its plane than a column. Two along X leave it little to do."""
    pinned = {FIXED: 'RESTRAINT "UX UY UZ"'}
    along_x = 'AREA "W2" PANEL 4 "1" "2" "2" "1" 1 1 0 0; AREA "W3" PANEL 4 "4" "3" "3" "4" 1 1 0 0;'
    along_x += 'AREAASSIGN "W2" "P1" SECTION "M"; AREAASSIGN "W3" "P1" SECTION "M"'
    alone, boxed = (
        calculate(with_a_site(project(walls, pinned), building={"system": "A.3-2/2a"})).checks["drift"]
        for walls in (WALL, f"{WALL}; {along_x}")
    )
    assert (alone.status, "across their planes" in alone.message, boxed.status) == ("not_checked", True, "pass")


def test_rafters_drawn_as_braces_up_to_a_ridge_weigh_on_the_roof():
    """Each is 5 m long."""
    added = 'POINT "5" 3 0; LINE "D1" BRACE "1" "5" 1; LINE "D2" BRACE "2" "5" 1;'
    added += 'LINEASSIGN "D1" "Ridge" SECTION "C"; LINEASSIGN "D2" "Ridge" SECTION "C"'
    changes = (added, {'STORY "P2"': 'STORY "Ridge" HEIGHT 4\n STORY "P2"'})
    assert (weights(*changes), list(listed(*changes))) == (approx([225, 241]), ["sloping", "empty_levels"])
