"""An ETABS model's text, and the members that it gives."""

import math

import pytest
from pytest import approx

from cortante.core import InputError
from cortante.core.calculate import calculate_model
from cortante.core.common.answers import Answers
from cortante.core.geometry.grid_lines import grid_lines
from cortante.core.importing.e2k.levels import storeys_alone
from cortante.core.importing.e2k.model import Choices, read_model
from cortante.core.importing.e2k.text import parse
from tests.core.importing.e2k.portal import FIXED, WEIGHTS, listed, portal, project, reading, row, weights


def test_a_plain_model_loses_nothing_and_its_storeys_merge():
    found = reading()
    assert found.counts == {"storeys": 2, "columns": 8, "beams": 8, "braces": 0, "walls": 0, "slabs": 2}
    assert (found.left_out, found.passed_over) == ((), [])
    model = found.project
    assert [each.storeys for each in (*model.columns, *model.beams, *model.slabs)] == [(1, 2)] * 9
    assert (model.slabs[0].superimposed_kPa, model.slabs[0].live_kPa) == (2, 1.8)
    (concrete,) = model.materials
    assert (concrete.elastic_modulus_MPa, concrete.poisson, concrete.fc_MPa) == (20_000, 0.25, 21)
    assert model.model.joined_walls


@pytest.mark.parametrize(
    "swapped",
    [
        {"0.": "0,", "1.8": "1,8"},
        {"\n": "\r\n"},
        {'" ': '"\t'},
        {'"C" MATERIAL "H" SHAPE': '"C"MATERIAL "H"SHAPE'},
        {'"P1" SECTION "C"': '"p1" SECTION "c"'},
        {"  END": '  STARTCOMMENTS\n  STORY "P9" HEIGHT 3\n a " quote'},
        {"  END": '  FRAMESECTION "X" MATERIAL "?" SHAPE "SD Section"\n  SOMETHING "new" KEY 1\n  END'},
        {'STORY "P1" HEIGHT 3': 'STORY "P1" HEIGHT 3 SIMILARTO "P2"\n STORY "P1" SPLICE "Yes"'},
    ],
)
def test_a_file_as_it_may_be_saved_reads_like_a_clean_one(swapped):
    assert project(swapped=swapped) == project()


def test_a_quote_in_a_name_is_doubled():
    assert project(swapped={'"V"': '"V 12"" x 20"""'}).beams[0].section == 'V 12" x 20"'


def test_etabs_9_in_tonnes_and_centimetres():
    """A column of 40 cm, at 2.4 t/m³, weighs 0.384 t/m: half of its 3 m is 0.576 t. The floor adds 4 m² at 0.5 t/m²."""
    text = """
      UNITS "TON" "CM"
      STORY "1F" HEIGHT 300
      STORY "BASE" ELEV -50
      MATERIAL "C" M 2.448E-09 W 2.4E-06 TYPE "ISOTROPIC" E 250 U 0.2
      MATERIAL "C" DESIGNTYPE "CONCRETE" FC 0.28
      FRAMESECTION "C" MATERIAL "C" SHAPE "Rectangular" D 40 B 40
      SHELLPROP "S" MATERIAL "C" PROPTYPE "SLAB" TYPE "SHELL" TM 10 TB 10
      POINT "1" 100 100
      POINT "2" 0 0
      POINT "3" 200 0
      POINT "4" 200 200
      POINT "5" 0 200
      LINE "C1" COLUMN "1" "1" 1
      AREA "F1" FLOOR 4 "2" "3" "4" "5"
      POINTASSIGN "1" "BASE" RESTRAINT "UX UY UZ RX RY RZ"
      LINEASSIGN "C1" "1F" SECTION "C" ANG 0
      LINEASSIGN "C1" "1F" HINGE "Default-PMM" RDISTANCE 0
      AREAASSIGN "F1" "1F" SECTION "S"
      LOADCASE "DL" TYPE "DEAD" SELFWEIGHT 1
      AREALOAD "F1" "1F" TYPE "UNIFF" DIR "GRAV" LC "DL" FVAL 2.6E-05
      MASSOPTIONS GRAVITY 980.665 SOURCE "LOADS" LATERALONLY "YES"
      MASSOPTIONS LOAD "DL" FACTOR 1
      END"""
    found = read_model(parse(text, "v9.e2k"), Choices())
    assert found.project.storeys[0].weight_kN == approx(2.576 * 9.80665)
    assert found.project.materials[0].elastic_modulus_MPa == approx(2500 * 9.80665)
    assert [each.kind for each in found.left_out] == ["diaphragms", "slab_bending"]
    assert "HINGE" in found.passed_over[0]
    by_elements = read_model(parse(text.replace('"LOADS"', '"SELF"'), "v9.e2k"), Choices())
    assert by_elements.project.storeys[0].weight_kN == approx((0.576 + 0.96) * 9.80665)


@pytest.mark.parametrize(
    ("shape", "keys", "area"),
    [
        ('"Concrete Circle" D 0.5', {"shape": "circle", "diameter_m": 0.5}, math.pi / 16),
        ('"Steel Pipe" D 0.3 T 0.01', {"shape": "pipe", "thickness_m": 0.01}, math.pi * 0.29 * 0.01),
        ('"Steel I/Wide Flange" D 0.4 B 0.2 TF 0.02 TW 0.01', {"shape": "I", "flange_m": 0.02}, 0.0116),
        ('"Box/Tube" D 0.4 B 0.2 TF 0.02 TW 0.01', {"shape": "box", "web_m": 0.01}, 0.0152),
        ('"Concrete Tee" D 0.4 B 0.5 TF 0.1 TW 0.2 TWB 0.2', {"shape": "T", "width_m": 0.5}, 0.11),
        (
            '"General" AREA 0.12 I22 0.0009 I33 0.0016 TORSION 0.002 AS2 0.1 AS3 0.09',
            {"inertia_m4": (0.0009, 0.0016), "shear_area_m2": (0.09, 0.1), "width_m": 0.3, "depth_m": 0.4},
            0.12,
        ),
    ],
)
def test_each_shape(shape, keys, area):
    """Four columns give the roof 1.5 m each. The beams are taken whole, so that the columns' faces do not matter."""
    swapped = {'"Concrete Rectangular" D 0.4 B 0.4': shape, 'SECTION "V"': 'SECTION "V" SELFWEIGHTOPTION "Full Length"'}
    model = project(swapped=swapped)
    assert {key: getattr(row(model.sections, "C"), key) for key in keys} == keys
    assert model.storeys[1].weight_kN == approx(75 + 108 + 6 * 25 * area)


def test_a_columns_depth_lies_along_x_until_it_is_turned():
    """With 0.6 m along X, the beams lose 0.2 m more each way along X. Turned, they lose it along Y instead."""
    deep = {"D 0.4 B 0.4": "D 0.6 B 0.4", 'SECTION "C"': 'SECTION "C" RIGIDZONE 1'}
    assert row(project(swapped=deep).columns, "C1").angle_deg == 90
    turned = project('LINEASSIGN "C1" "P1" ANG 90; LINEASSIGN "B1" "P1" RIGIDZONE 0.5', deep)
    assert row(turned.columns, "C1").angle_deg == 180
    assert row(turned.beams, "B1").rigid_ends_m == approx((0.1, 0.15))


def test_modifiers_of_a_section_and_of_one_object_multiply():
    model = project('FRAMESECTION "V" JMOD 0.1 I2MOD 0.5 I3MOD 0.5; LINEASSIGN "B1" "P1" PROPMODI33 0.7 PROPMODI22 0.7')
    assert [(each.name, each.stiffness_factor, each.torsion_factor) for each in model.sections[1:]] == [
        ("V", approx(0.35), 0.1),
        ("V (2)", 0.5, 0.1),
    ]
    assert [each.storeys for each in model.beams if each.name == "B1"] == [(1, 1), (2, 2)]
    assert model.left_out == ()


@pytest.mark.parametrize(
    ("release", "hinges"), [("M3I", "start"), ("M2J M3J", "end"), ("PINNED", "both"), ("M2I M3I M2J M3J", "both")]
)
def test_releases(release, hinges):
    model = project(f'LINEASSIGN "B1" "P1" RELEASE "{release}"')
    assert (row(model.beams, "B1").releases, model.left_out) == (hinges, ())


def test_rigid_ends_are_the_factor_times_the_offsets_or_else_the_joints():
    zoned = {'SECTION "C"': 'SECTION "C" RIGIDZONE 0.5', 'SECTION "V"': 'SECTION "V" RIGIDZONE 0.5'}
    added = 'LINEASSIGN "B1" "P1" LENGTHOFFI 0.6 LENGTHOFFJ 0; LINEASSIGN "C2" "P1" RIGIDZONE 1; LINEASSIGN "B2" "P1" RIGIDZONE 0'
    model = project(added, zoned)
    assert model.model.rigid_zone_factor == 0.5
    ends = [row(model.beams, "B1"), row(model.columns, "C2"), row(model.beams, "B2"), row(model.beams, "B3")]
    assert [each.rigid_ends_m for each in ends] == [(0.3, 0), (0, 0.5), (0, 0), None]


def test_a_stub_within_a_joint_keeps_some_length_to_bend():
    stub = 'POINT "5" -0.15 0; LINE "B9" BEAM "1" "5" 0; LINEASSIGN "B9" "P1" SECTION "V" RIGIDZONE 1'
    assert row(project(stub).beams, "B9").rigid_ends_m == approx((0.89 * 0.15, 0))


@pytest.mark.parametrize(
    ("restraint", "active", "base", "is_listed"),
    [
        ("UX UY UZ", "", "pinned", False),
        ("UZ", "", "pinned", True),
        ("UX UY UZ RX RY", "", None, True),
        ("UX UZ RY", 'ACTIVEDOF "UX UZ RY"', None, False),
    ],
)
def test_supports(restraint, active, base, is_listed):
    model = project(active, {f'"1" "Base" {FIXED}': f'"1" "Base" RESTRAINT "{restraint}"'})
    assert [each.base for each in model.columns] == [base, None, None, None]
    assert ("supports" in [each.kind for each in model.left_out]) == is_listed


def test_walls_braces_and_one_way_slabs():
    """The wall weighs 4·3·5 = 60 kN, half of it on the first floor. The brace, √45 m long, gives each floor half."""
    model = project(
        'AREA "W1" PANEL 4 "2" "3" "3" "2" 1 1 0 0; AREAASSIGN "W1" "P1" SECTION "M"; SHELLPROP "M" F22MOD 0.5;'
        'LINE "D1" BRACE "1" "2" 1; LINEASSIGN "D1" "P2" SECTION "C" RELEASE "PINNED";'
        'SHELLPROP "L" ONEWAYLOADDIST "Yes"; AREAASSIGN "F1" "P2" ANG 90'
    )
    (wall,) = model.walls
    assert (wall.from_m, wall.to_m, wall.thickness_m, wall.stiffness_factor) == ((6, 0), (6, 4), 0.2, 0.5)
    (brace,) = model.braces
    assert (brace.from_m, brace.to_m, brace.storeys) == ((0, 0), (6, 0), (2, 2))
    assert [slab.span_deg for slab in model.slabs] == [0, 90]
    assert [storey.weight_kN for storey in model.storeys] == approx([255 + 2 * 45**0.5, 201 + 2 * 45**0.5])
    assert model.left_out == ()


BASEMENT = 'STORY "Base" HEIGHT 2\n STORY "Z" ELEV -2'
PILES = ";".join(f'LINEASSIGN "C{point}" "Base" SECTION "C"' for point in "1234")


def test_the_base_is_the_lowest_level_that_a_member_stands_on():
    assert weights(swapped={'STORY "Base" ELEV 0': BASEMENT}) == approx(WEIGHTS)


def test_piles_are_refused_until_a_base_is_chosen():
    changes = (PILES, {'STORY "Base" ELEV 0': BASEMENT}, [FIXED])
    assert "C1 (Base), C2 (Base), C3 (Base), C4 (Base)" in reading(*changes).refused
    assert "--base NAME" in reading(*changes).refused
    model = project(*changes, base="base")
    assert [storey.weight_kN for storey in model.storeys] == approx(WEIGHTS)
    assert {each.base for each in model.columns} == {None}
    assert listed(*changes, base="Base")["under_the_base"] == ("C1", "C2", "C3", "C4")
    assert weights(base="P1") == approx(WEIGHTS[1:])
    assert "Use one of: Base, P1" in reading(base="P2").refused


def test_a_column_through_two_storeys_gives_half_to_each_end_and_is_hinged_only_there():
    changes = (
        'LINEASSIGN "C1" "P2" RELEASE "M2I M3I"',
        {'"1" "1" 1': '"1" "1" 2'},
        ['LINEASSIGN "C1" "P1"'],
    )
    assert weights(*changes) == approx([225 - 12, 201 + 6])
    assert [(each.storeys, each.releases) for each in project(*changes).columns if each.name == "C1"] == [
        ((1, 1), "start"),
        ((2, 2), None),
    ]
    assert listed(*changes) == {"passing_columns": ("C1",)}


def test_a_level_with_nothing_is_no_storey():
    swapped = {'STORY "P2" HEIGHT 3': 'STORY "T" HEIGHT 2\n STORY "P2" HEIGHT 3'}
    assert weights(swapped=swapped) == approx(WEIGHTS)
    assert listed(swapped=swapped) == {"empty_levels": ("T",)}


def test_the_files_grid_labels_the_plan():
    lines = [("1", "X", -2), ("2", "X", 4), ("9", "X", 40), ("A", "Y", 0), ("B'", "Y", 4), ("A", "Y", 2)]
    added = ";".join(f'GRID "G1" LABEL "{name}" DIR "{axis}" COORD {at}' for name, axis, at in lines)
    model = project(f'GRIDSYSTEM "G1" TYPE "CARTESIAN" UX 2; {added}; GRID "G2" LABEL "Z" DIR "X" COORD 1')
    grid = grid_lines(model)
    assert grid == ({"1": 0, "2": 6}, {"A": 0, "B'": 4})
    assert (grid.name_of((6, 4), "-"), grid.typed_name_of((6, 4)), grid.typed_name_of((6, 0))) == ("B'-2", None, "A2")
    assert grid.point("a", "2") == (6, 0)
    assert model.left_out[0].names == ("A", "Z")


def test_a_text_with_no_storeys_or_too_many_lines_is_refused_at_once():
    with pytest.raises(InputError, match="no STORY from line 2, “Piso;Peso”, to line 3"):
        parse("$ a comment\nPiso;Peso\n1;3", "pesos.e2k")
    with pytest.raises(InputError, match="over 500 000 lines"):
        parse(portal() + "\n" * 500_000, "long.e2k")


def test_a_file_cut_anywhere_is_never_read_as_a_lighter_building():
    text = portal()
    for end in range(text.index("Base"), text.index("END") + 2, 41):
        cut = text[:end]
        assert f"Line {cut.rstrip().count(chr(10)) + 1}: " in read_model(parse(cut, "cut.e2k"), Choices()).refused


def test_a_joist_within_a_columns_face_shortens_that_zone_alone():
    """The joist leaves a span of 0.15 m under a zone of 0.2 m."""
    joist = 'POINT "5" 0.15 0; POINT "6" 0.15 4; LINE "J" BEAM "5" "6" 0; LINEASSIGN "J" "P1" SECTION "V" RIGIDZONE 1'
    model = project(joist, {'SECTION "C"': 'SECTION "C" RIGIDZONE 1', '" SECTION "V"\n': '" SECTION "V" RIGIDZONE 1\n'})
    assert [(each.storeys, each.rigid_ends_m) for each in model.beams if each.name == "B1"] == [
        ((1, 1), approx((0.89 * 0.15, 0.2))),
        ((2, 2), None),
    ]
    assert calculate_model(model).warnings[0].endswith("were shortened (2: B1, B3).")


def test_a_stub_does_not_part_a_beam_from_its_column():
    added = (
        'POINT "5" 0.04 0; LINE "S" BEAM "1" "5" 0; LINEASSIGN "S" "P1" SECTION "V"; LINEASSIGN "S" "P2" SECTION "V"'
    )
    assert project(added, {'"B1" BEAM "1"': '"B1" BEAM "5"'}).beams == project().beams


def test_points_a_hair_apart_are_one():
    added = 'POINT "5" 6.000001 0; AREA "W1" PANEL 4 "2" "3" "3" "5" 1 1 0 0; AREAASSIGN "W1" "P1" SECTION "M"'
    assert len(project(added).walls) == 1


@pytest.mark.parametrize(
    ("lines", "names"),
    [
        (['"P2 6"" HEIGHT 3', '"P1" HEIGHT 3', '"Base" ELEV 0'], ["P1", "P2 6"]),
        (['"P2" HEIGHT 3', '"BASE" HEIGHT 3', '"Pilotes" ELEV 0'], ["P2"]),
        (['"P2" HEIGHT 3', '"X" MASTERSTORY "Yes"', '"P1" HEIGHT 3'], ["P1", "P2"]),
    ],
)
def test_the_storeys_alone_are_read_from_odd_lines(lines, names):
    _base, storeys = storeys_alone(parse("\n".join(f"STORY {line}" for line in lines), "m.e2k"), Answers())
    assert [storey.name for storey in storeys] == names


def test_every_figure_follows_the_files_units():
    """One model, written in kN and m, and again in N and cm."""

    def written(units, force, length):
        text = f"""
          UNITS {units}
          STORY "P1" HEIGHT {3 * length}
          STORY "Base" ELEV 0
          GRID "G" LABEL "A" DIR "X" COORD {6 * length}
          MATERIAL "H" WEIGHTPERVOLUME {25 * force / length**3} E {2e7 * force / length**2}
          FRAMESECTION "G" MATERIAL "H" SHAPE "General" AREA {0.1 * length**2} AS2 {0.08 * length**2} AS3 0
          FRAMESECTION "G" I22 {0.001 * length**4} I33 {0.002 * length**4} TORSION {0.003 * length**4} D {0.5 * length}
          POINT "1" 0 0
          POINT "2" {6 * length} 0
          LINE "C1" COLUMN "2" "2" 1
          LINE "B1" BEAM "1" "2" 0
          POINTASSIGN "2" "Base" {FIXED}
          POINTASSIGN "2" "P1" MASSUXUY {2 * force / length} MASSRZ {5 * force * length}
          LINEASSIGN "C1" "P1" SECTION "G"
          LINEASSIGN "B1" "P1" SECTION "G" RIGIDZONE 1 LENGTHOFFI {0.2 * length}
          LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 1
          LINELOAD "B1" "P1" TYPE "UNIFF" DIR "GRAV" LC "D" FVAL {4 * force / length}
          LINELOAD "B1" "P1" TYPE "POINTF" DIR "GRAV" LC "D" FVAL {7 * force} RDIST 0.5
          POINTLOAD "1" "P1" TYPE "FORCE" LC "D" FZ {-9 * force}
          MASSSOURCE "M" INCLUDELOADS "Yes" INCLUDEADDEDMASS "Yes"
          MASSSOURCELOAD "M" "D" 1
          END"""
        return read_model(parse(text, "m.e2k"), Choices()).accepted()

    assert written('"N" "CM"', 1000, 100) == written('"KN" "M"', 1, 1)


def test_a_column_drawn_downwards_has_its_end_j_at_its_foot():
    added = 'LINE "C9" COLUMN "1" "1" -1; LINEASSIGN "C9" "P1" SECTION "C" RELEASE "M2J M3J" RIGIDZONE 1 LENGTHOFFI 0.4'
    column = row(project(added, without=['"C1" "P2"']).columns, "C9")
    assert (column.storeys, column.releases, column.rigid_ends_m) == ((2, 2), "start", (0, 0.4))


def test_an_objects_own_material_is_its_sections_and_masonry_is_no_concrete():
    added = 'MATERIAL "B" TYPE "Masonry" WEIGHTPERVOLUME 23 E 5E+06; LINEASSIGN "C1" "P1" MATERIALOVERWRITE "B"'
    model = project(added)
    material = row(model.materials, row(model.sections, row(model.columns, "C1").section).material)
    assert (material.elastic_modulus_MPa, material.concrete) == (5000, False)
