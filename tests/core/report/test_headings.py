"""Each figure of a report is under its own heading, and in its own direction's table."""

from functools import cache
from itertools import combinations

import pytest
from pytest import approx

from cortante.core import calculate, parse_project
from cortante.core.common.units import use_force_unit
from tests.buildings import CASES, building
from tests.core.given import FORCES
from tests.core.report.reading import (
    cell,
    markdown,
    markdown_tables,
    report_table,
    rows_where,
    sheet_table,
    sheets,
    tables_of,
    to_decimals,
    written,
)
from tests.core.report.school import ELEVATIONS, IMPORTANCE, KN_IN_A_TF, X, Y, four_walls, over, school

each_direction = pytest.mark.parametrize("direction", [X, Y], ids=["X", "Y"])
each_axis = pytest.mark.parametrize("axis", ["x", "y"])
each_format = pytest.mark.parametrize("suffix", [".md", ".docx", ".xlsx"])

# From model/walls-frames-setback.expected.json, with I = 1.
ROOF_DISPLACEMENT_MM = {"x": 91.947936, "y": 82.656873}
WALL_SHEARS_IN_X_KN = [1982.962, 4580.972, 2146.304]


@cache
def setback():
    """In group III and with live load, so that no column is missing or repeats another."""
    text = (CASES / "model" / "walls-frames-setback.toml").read_text(encoding="utf-8")
    text = text.replace('use_group = "I"', 'use_group = "III"')
    text = text.replace("[[storeys]]", "[[storeys]]\nlive_kN = 300.0")
    return parse_project(text)


@cache
def setback_tables():
    return markdown_tables(written(setback(), "report", ".md"))


@cache
def setback_json():
    return calculate(setback()).as_dict()


def by_storey(axis, key):
    return [storey[key] for storey in reversed(setback_json()["directions"][axis]["storeys"])]


def by_member(axis, kind, key, storeys):
    """Member by member, and from the top down."""
    members = setback_json()["directions"][axis][kind]
    figures = [member[key][storey] for member in members for storey in reversed(storeys)]
    return [figure for figure in figures if figure is not None]


def percent(ratios):
    return [100 * ratio for ratio in ratios]


def repeated_columns(table):
    return [pair for pair in combinations(table, 2) if table[pair[0]] == table[pair[1]]]


def test_the_main_figures_give_each_direction_its_own_row():
    table = tables_of(school())["Period and base shear"]
    assert table["Direction"] == ["X", "Y"]
    assert table["Ta [s]"] == to_decimals([X.ta, Y.ta], 3)
    assert table["Tmax [s]"] == to_decimals([1.2 * X.ta, 1.2 * Y.ta], 3)
    assert table["T [s]"] == to_decimals([X.period, Y.period], 3)
    assert table["Sa [g]"] == to_decimals([X.sa, Y.sa], 3)
    assert table["k"] == to_decimals([X.k, Y.k], 3)
    assert table["Vs [kN]"] == to_decimals([X.base_shear, Y.base_shear], 1)
    assert table["R"] == to_decimals([X.r, Y.r], 3)


@each_axis
def test_each_direction_has_its_own_modal_shear(axis):
    table = setback_tables()["Modal and static base shears"]
    printed = dict(zip(table["Parameter"], table["Value"], strict=True))
    shear = setback_json()["directions"][axis]["modal_base_shear_kN"]
    assert cell(printed[f"Modal base shear, {axis.upper()}"].removesuffix("kN")) == to_decimals(shear, 1)


def test_the_cover_gives_the_size_and_each_base_shear():
    lines = markdown(school()).splitlines()
    assert "- **Height of 3 storeys:** 30.00 m" in lines
    assert "- **Seismic weight:** 3 000.0 kN" in lines
    assert "- **Vs X:** 1 875.0 kN" in lines  # 0.625·3000
    assert "- **Vs Y:** 3 046.9 kN" in lines  # 1.015625·3000


@each_format
def test_the_force_tables_have_each_figure_under_its_heading(suffix):
    forces = report_table(school(), suffix, "Seismic forces by storey")
    assert forces["Storey"] == [3, 2, 1]
    assert forces["h [m]"] == ELEVATIONS
    assert forces["W [kN]"] == [1000, 1000, 1000]
    for direction in (X, Y):
        assert forces[f"Cv {direction.name}"] == to_decimals(direction.cv, 4)
        assert forces[f"F {direction.name} [kN]"] == to_decimals(direction.forces, 1)
        assert forces[f"V {direction.name} [kN]"] == to_decimals(direction.shears, 1)


@each_direction
def test_the_derived_forces_are_each_under_their_heading(direction):
    table = tables_of(school())["Overturning moments and derived forces"]
    assert table[f"M {direction.name} [kN·m]"] == to_decimals(direction.moments, 1)
    assert table[f"Fd {direction.name} [kN]"] == to_decimals(direction.drift_forces, 1)
    assert table[f"E {direction.name} [kN]"] == to_decimals(direction.reduced_forces, 1)


def test_equal_directions_are_given_once():
    tables = tables_of(building(3))
    assert tables["Period and base shear"]["Direction"] == ["X = Y"]
    assert list(tables["Seismic forces by storey"])[3:] == ["Cv", "F [kN]", "V [kN]", "M [kN·m]", "E [kN]"]
    assert markdown(building(3)).count("Seismic base shear (Eq. A.4.3-1)") == 1


def test_directions_that_differ_only_in_r_differ_only_in_e():
    table = tables_of(building(3, x={"redundant": True}))["Seismic forces by storey"]
    assert table["F [kN]"] == to_decimals(FORCES[::-1], 1)
    assert table["E X [kN]"] == to_decimals(over(FORCES[::-1], 7), 1)
    assert table["E Y [kN]"] == to_decimals(over(FORCES[::-1], 0.75 * 7), 1)


@pytest.mark.parametrize("suffix", [".md", ".xlsx"])
def test_in_tonnes_forces_are_converted_and_lengths_are_not(suffix):
    use_force_unit("tf")
    table = report_table(school(), suffix, "Seismic forces by storey")
    assert table["h [m]"] == ELEVATIONS
    assert table["F X [tf]"] == to_decimals(over(X.forces, KN_IN_A_TF), 2)


@each_direction
def test_the_workbooks_live_sheet_holds_its_directions_forces(direction):
    use_force_unit("tf")
    rows = sheets(written(school(), "report", ".xlsx"))[f"Forces in {direction.name}"]
    table = sheet_table(rows[1:])
    assert table["hp [m]"] == [10, 10, 10]
    assert table["h [m]"] == ELEVATIONS
    assert table["W [tf]"] == approx([1000 / KN_IN_A_TF] * 3)
    assert table["Cv"] == approx(direction.cv)
    assert table["F [tf]"] == approx(over(direction.forces, KN_IN_A_TF))
    assert table["V [tf]"] == approx(over(direction.shears, KN_IN_A_TF))
    assert table["M [tf·m]"] == approx(over(direction.moments, KN_IN_A_TF))
    assert table["F drift [tf]"] == approx(over(direction.drift_forces, KN_IN_A_TF))
    assert table["E [tf]"] == approx(over(direction.reduced_forces, KN_IN_A_TF))


@each_direction
def test_the_accidental_torque_is_that_of_the_width_across_the_forces(direction):
    table = tables_of(school())["Torsion by storey"]
    assert table[f"Mta {direction.name} [kN·m]"] == to_decimals(
        [0.05 * direction.width * force for force in direction.forces], 1
    )


def test_the_weight_table_has_each_figure_under_its_heading():
    table = setback_tables()["Storeys and weights"]
    roof = {heading: cells[0] for heading, cells in table.items()}
    assert roof["Storey"] == 7
    assert roof["hp [m]"] == 2.9
    assert roof["h [m]"] == approx(4 + 6 * 2.9)
    assert roof["W [kN]"] == 1050
    assert roof["Live [kN]"] == 300
    assert roof["W/A [kN/m²]"] == to_decimals(1050 / (11 * 10), 2)
    assert roof["Live/A [kN/m²]"] == to_decimals(300 / (11 * 10), 2)
    assert roof["xcm [m]"] == 5.5
    assert roof["ycm [m]"] == 5


def test_the_mode_table_has_each_directions_mass_under_its_heading():
    """The figures are those of model/walls-frames-setback.expected.json."""
    table = setback_tables()["Modes and participating mass"]
    assert table["T [s]"][:2] == approx([0.6426, 0.4716], abs=0.002)
    assert table["X [%]"][:2] == approx([29.935, 40.175], abs=0.3)
    assert table["Y [%]"][:2] == approx([37.397, 34.719], abs=0.3)
    assert table["ΣX [%]"][1] == approx(29.935 + 40.175, abs=0.5)
    assert table["ΣY [%]"][1] == approx(37.397 + 34.719, abs=0.5)


@each_axis
@pytest.mark.parametrize(
    ("title", "label", "key", "decimals"),
    [
        ("Drift by storey", "δ {} [mm]", "displacement_mm", 1),
        ("Stability index and stiffness", "Q {}", "stability_index", 3),
        ("Stability index and stiffness", "K {} [kN/m]", "stiffness_kN_m", 0),
        ("Torsion by storey", "Δmax/Δavg {}", "torsion_ratio", 2),
        ("Torsion by storey", "Ax {}", "torsion_amplification", 2),
        ("Torsion by storey", "Mta {} [kN·m]", "accidental_torque_kNm", 1),
        ("Forces and drifts at the damage threshold", "Fud {} [kN]", "damage_force_kN", 1),
        ("Modal shears and drifts of the model", "V {} [kN]", "modal_shear_kN", 1),
    ],
)
def test_a_storeys_figure_is_under_its_heading(axis, title, label, key, decimals):
    table = setback_tables()[title]
    assert repeated_columns(table) == []
    assert table[label.format(axis.upper())] == to_decimals(by_storey(axis, key), decimals)


@each_axis
def test_each_kind_of_drift_is_under_its_heading(axis):
    name = axis.upper()
    checked = setback_tables()["Drift by storey"]
    damage = setback_tables()["Forces and drifts at the damage threshold"]
    assert checked[f"δ {name} [mm]"][0] == approx(ROOF_DISPLACEMENT_MM[axis], rel=0.003)
    assert checked[f"Δ/hp {name} [%]"] == to_decimals(percent(by_storey(axis, "drift_ratio")), 2)
    assert checked[f"Modal {name} [%]"] == to_decimals(percent(by_storey(axis, "modal_drift_ratio")), 2)
    assert damage[f"Δ/hp {name} [%]"] == to_decimals(percent(by_storey(axis, "damage_drift_ratio")), 2)
    assert (set(checked["Limit [%]"]), set(damage["Limit [%]"])) == ({1.0}, {0.4})


def test_the_storey_torques_are_about_the_centre_that_the_forces_across_each_axis_give():
    table = setback_tables()["Centres of rigidity and storey torques"]
    assert table["xcr [m]"] == to_decimals([x for x, _y in by_storey("y", "rigidity_centre_m")], 2)
    assert table["ycr [m]"] == to_decimals([y for _x, y in by_storey("x", "rigidity_centre_m")], 2)
    assert table["Mt1 X [kN·m]"] == to_decimals([first for first, _second in by_storey("x", "storey_torques_kNm")], 1)
    assert table["Mt2 Y [kN·m]"] == to_decimals([second for _first, second in by_storey("y", "storey_torques_kNm")], 1)


@each_direction
def test_the_roofs_diaphragm_takes_four_thirds_of_sa(direction):
    table = tables_of(school())["Floor accelerations and diaphragm forces"]
    assert table[f"a {direction.name} [g]"][0] == to_decimals(direction.sa / 0.75, 3)
    assert table[f"Fdia {direction.name} [kN]"][0] == to_decimals(1000 * direction.sa / 0.75, 1)


@pytest.mark.parametrize(("axis", "wall", "r"), [("X", "S", 7), ("Y", "W", 0.75 * 7)])
def test_a_walls_vd_and_md_have_the_accidental_torsion_and_are_over_r(axis, wall, r):
    """Two walls share the shear, and all four the torque, as two couples with arms of 12 m. Each is a cantilever."""
    base_shear = 0.8125 * 1000
    design_shear = (base_shear / 2 + 0.05 * 12 * base_shear / (2 * 12)) / r
    table = tables_of(four_walls())[f"Walls, forces in {axis}"]
    row = table["Wall"].index(wall)
    assert table["V [kN]"][row] == approx(base_shear / 2, rel=0.01)
    assert table["V/R [kN]"][row] == approx(design_shear, rel=0.01)
    assert table["M/R [kN·m]"][row] == approx(3 * design_shear, rel=0.01)
    assert "N/R [kN]" not in table  # free walls have none


@each_axis
@pytest.mark.parametrize(("kind", "storeys"), [("walls", range(7)), ("columns", [0])])
def test_a_member_table_has_each_seismic_force_under_its_heading(axis, kind, storeys):
    table = setback_tables()[f"{kind.title()}, forces in {axis.upper()}"]
    assert repeated_columns(table) == []
    assert table["V [kN]"] == to_decimals(by_member(axis, kind, "shear_kN", storeys), 1)
    assert table["V/R [kN]"] == to_decimals(by_member(axis, kind, "design_shear_kN", storeys), 1)
    assert table["M/R [kN·m]"] == to_decimals(by_member(axis, kind, "design_moment_kNm", storeys), 1)
    assert table["N/R [kN]"] == to_decimals(by_member(axis, kind, "design_axial_kN", storeys), 1)
    assert table["Vm/R [kN]"] == to_decimals(by_member(axis, kind, "modal_shear_kN", storeys), 1)
    assert table["Mm/R [kN·m]"] == to_decimals(by_member(axis, kind, "modal_moment_kNm", storeys), 1)
    assert table["Nm/R [kN]"] == to_decimals(by_member(axis, kind, "modal_axial_kN", storeys), 1)


def test_the_wall_table_has_a_row_for_each_wall_and_storey():
    table = setback_tables()["Walls, forces in X"]
    lowest = rows_where(table, "Storey", 1)
    assert rows_where(table, "Wall", "W1")["Storey"] == [7, 6, 5, 4, 3, 2, 1]
    assert lowest["V [kN]"] == approx([IMPORTANCE * shear for shear in WALL_SHEARS_IN_X_KN], rel=0.004)


def test_the_wall_table_tells_dead_load_from_live():
    table = setback_tables()["Vertical loads on the walls, by tributary area"]
    assert table["D [kN]"] == to_decimals(by_member("x", "walls", "dead_kN", range(7)), 1)
    assert table["L [kN]"] == to_decimals(by_member("x", "walls", "live_kN", range(7)), 1)


def test_the_hand_method_is_printed_only_for_a_model_with_no_columns():
    """Each of two walls takes half of 812.5 kN, and a quarter of the torque over its arm of 6 m."""
    table = tables_of(four_walls())["Hand method: storey 1"]
    row = table["Wall"].index("S")
    assert table["V by hand X [kN]"][row] == approx(812.5 / 2 + 0.05 * 12 * 812.5 / 4 / 6, abs=0.1)
    assert table["V of the model X [kN]"][row] == approx(812.5 / 2, rel=0.01)
    assert [title for title in setback_tables() if title.startswith("Hand")] == []
