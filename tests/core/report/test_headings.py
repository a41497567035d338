"""Each figure of a report is under its own heading, and in its own direction's table."""

from functools import cache
from itertools import combinations

import pytest
from pytest import approx

from cortante.core import calculate, parse_project
from cortante.core.common.units import use_force_unit
from tests.buildings import CASES, building, case
from tests.core.given import drifting
from tests.core.report.reading import markdown_tables, report_table, sheet_table, sheets, to_decimals, written
from tests.core.report.school import ELEVATIONS, IMPORTANCE, KN_IN_A_TF, X, Y, over, school

each_direction = pytest.mark.parametrize("direction", [X, Y], ids=["X", "Y"])
each_axis = pytest.mark.parametrize("axis", ["x", "y"])
each_format = pytest.mark.parametrize("suffix", [".md", ".docx", ".xlsx"])

# From model/walls-frames-setback.expected.json, with I = 1.
ROOF_DISPLACEMENT_MM = {"x": 91.947936, "y": 82.656873}
WALL_SHEARS_KN = {"x": [1982.962, 4580.972, 2146.304], "y": [3385.039, 1794.669, 2474.881]}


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


def by_member(axis, kind, key, storey):
    return [member[key][storey] for member in setback_json()["directions"][axis][kind]]


def percent(ratios):
    return [100 * ratio for ratio in ratios]


def repeated_columns(table):
    return [pair for pair in combinations(table, 2) if table[pair[0]] == table[pair[1]]]


def summary_row(table, symbol):
    """The symbols are in the second of two columns without a heading."""
    index = table[""].index(symbol)
    return [table["X"][index], table["Y"][index]]


def four_walls():
    """One storey of 3 m and 1000 kN, 12 m square, with a wall in the middle of each side."""
    ends = {"S": ([4, 0], [8, 0]), "N": ([4, 12], [8, 12]), "W": ([0, 4], [0, 8]), "E": ([12, 4], [12, 8])}
    return building(
        1,
        storey={"plan_m": [12.0, 12.0], "mass_centre_m": [6.0, 6.0]},
        building={"system": "A.3-2/2a"},
        x={"redundant": True},
        materials=[{"name": "concrete", "elastic_modulus_MPa": 25000.0, "poisson": 0.2, "unit_weight_kN_m3": 24.0}],
        walls=[
            {"name": name, "from_m": start, "to_m": end, "thickness_m": 0.1, "material": "concrete"}
            for name, (start, end) in ends.items()
        ],
    )


@pytest.mark.parametrize("suffix", [".md", ".docx"])
def test_the_summary_gives_each_direction_its_own_column(suffix):
    table = report_table(school(), suffix, "Summary")
    assert summary_row(table, "Ta [s]") == to_decimals([X.ta, Y.ta], 3)
    assert summary_row(table, "Tmax [s]") == to_decimals([1.2 * X.ta, 1.2 * Y.ta], 3)
    assert summary_row(table, "T [s]") == to_decimals([X.period, Y.period], 3)
    assert summary_row(table, "Sa [g]") == to_decimals([X.sa, Y.sa], 3)
    assert summary_row(table, "k") == to_decimals([X.k, Y.k], 3)
    assert summary_row(table, "Vs [kN]") == to_decimals([X.base_shear, Y.base_shear], 1)
    assert summary_row(table, "R") == to_decimals([X.r, Y.r], 2)


@each_axis
def test_the_summary_gives_each_direction_its_own_modal_figures(axis):
    table = setback_tables()["Summary"]
    printed = dict(zip(table[""], table[axis.upper()], strict=True))
    direction = setback_json()["directions"][axis]
    assert printed["Vt [kN]"] == to_decimals(direction["modal_base_shear_kN"], 1)
    assert printed["f"] == to_decimals(direction["modal_scale_factor"], 3)
    assert printed["IF"] == to_decimals(direction["flexibility_index"], 2)


def test_the_cover_gives_the_size_and_each_base_shear():
    lines = written(school(), "report", ".md").read_text(encoding="utf-8").splitlines()
    assert "- **3 storeys:** 30.00 m" in lines
    assert "- **Seismic weight:** 3 000.0 kN" in lines
    assert "- **Vs X:** 1 875.0 kN" in lines  # 0.625·3000
    assert "- **Vs Y:** 3 046.9 kN" in lines  # 1.015625·3000


def test_a_report_speaks_in_the_terms_of_its_own_code():
    path = written(case("pushover/caracas-x"), "report", ".md")
    text = path.read_text(encoding="utf-8")
    tables = markdown_tables(path)
    forces = next(table for title, table in tables.items() if title.startswith("Design forces in X, already divided"))
    assert "- **V0 X:** " in text
    assert "EX and EY are already divided by R." in text
    assert "Ad [g]" in tables["Summary"][""]
    assert "V0 [kN]" in tables["Summary"][""]
    assert list(forces) == ["Storey", "h [m]", "W [kN]", "Cv", "F [kN]", "V [kN]", "M [kN·m]"]


@each_format
@each_direction
def test_the_force_table_has_each_figure_under_its_heading(direction, suffix):
    table = report_table(school(), suffix, f"Seismic forces Fs in {direction.name}, with I = 1.25")
    assert table["Storey"] == [3, 2, 1]
    assert table["h [m]"] == ELEVATIONS
    assert table["W [kN]"] == [1000, 1000, 1000]
    assert table["Cv"] == to_decimals(direction.cv, 3)
    assert table["F [kN]"] == to_decimals(direction.forces, 1)
    assert table["V [kN]"] == to_decimals(direction.shears, 1)
    assert table["M [kN·m]"] == to_decimals(direction.moments, 0)
    assert table["F drift [kN]"] == to_decimals(direction.drift_forces, 1)
    assert table["E [kN]"] == to_decimals(direction.reduced_forces, 1)


@pytest.mark.parametrize("suffix", [".md", ".xlsx"])
def test_in_tonnes_forces_and_moments_are_converted_and_lengths_are_not(suffix):
    use_force_unit("tf")
    table = report_table(school(), suffix, "Seismic forces Fs in X, with I = 1.25")
    assert table["h [m]"] == ELEVATIONS
    assert table["F [tf]"] == to_decimals(over(X.forces, KN_IN_A_TF), 2)
    assert table["M [tf·m]"] == to_decimals(over(X.moments, KN_IN_A_TF), 1)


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


@each_direction
def test_the_accidental_torque_is_that_of_the_width_across_the_forces(direction):
    table = report_table(school(), ".md", f"Torsion under the forces in {direction.name}")
    assert table["±Mta [kN·m]"] == to_decimals([0.05 * direction.width * force for force in direction.forces], 1)


def test_the_weight_table_has_each_figure_under_its_heading():
    table = setback_tables()["Storeys and weights"]
    roof = {heading: cells[0] for heading, cells in table.items()}
    assert roof["Storey"] == 7
    assert roof["hp [m]"] == 2.9
    assert roof["h [m]"] == approx(4 + 6 * 2.9)
    assert roof["W [kN]"] == 1050
    assert roof["Live [kN]"] == 300
    assert roof["W/A [kN/m²]"] == to_decimals(1050 / (11 * 10), 2)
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
def test_the_drift_table_has_each_figure_under_its_heading(axis):
    table = setback_tables()[f"Drift in {axis.upper()}"]
    assert repeated_columns(table) == []
    assert table["δ [mm]"][0] == approx(ROOF_DISPLACEMENT_MM[axis], rel=0.003)
    assert table["δ [mm]"] == to_decimals(by_storey(axis, "displacement_mm"), 2)
    assert table["Δ/hp [%]"] == to_decimals(percent(by_storey(axis, "drift_ratio")), 3)
    assert table["Q"] == to_decimals(by_storey(axis, "stability_index"), 3)
    assert table["Δmax/Δavg"] == to_decimals(by_storey(axis, "torsion_ratio"), 2)
    assert table["Modal [%]"] == to_decimals(percent(by_storey(axis, "modal_drift_ratio")), 3)
    assert table["Damage [%]"] == to_decimals(percent(by_storey(axis, "damage_drift_ratio")), 3)
    assert table["K [kN/m]"] == to_decimals(by_storey(axis, "stiffness_kN_m"), 0)


@each_axis
def test_the_torsion_table_has_each_figure_under_its_heading(axis):
    table = setback_tables()[f"Torsion under the forces in {axis.upper()}"]
    centres = by_storey(axis, "rigidity_centre_m")
    torques = by_storey(axis, "storey_torques_kNm")
    assert repeated_columns(table) == []
    assert table["Ax"] == to_decimals(by_storey(axis, "torsion_amplification"), 2)
    assert table["±Mta [kN·m]"] == to_decimals(by_storey(axis, "accidental_torque_kNm"), 1)
    assert table["xcr [m]"] == to_decimals([centre[0] for centre in centres], 2)
    assert table["ycr [m]"] == to_decimals([centre[1] for centre in centres], 2)
    assert table["Mt1 [kN·m]"] == to_decimals([pair[0] for pair in torques], 1)
    assert table["Mt2 [kN·m]"] == to_decimals([pair[1] for pair in torques], 1)


@each_axis
def test_the_floor_table_has_each_figure_under_its_heading(axis):
    table = setback_tables()[f"Floor accelerations and other actions in {axis.upper()}"]
    assert repeated_columns(table) == []
    assert table["a [g]"] == to_decimals(by_storey(axis, "acceleration_g"), 3)
    assert table["Diaphragm [kN]"] == to_decimals(by_storey(axis, "diaphragm_force_kN"), 1)
    assert table["Damage [kN]"] == to_decimals(by_storey(axis, "damage_force_kN"), 1)
    assert table["Modal V [kN]"] == to_decimals(by_storey(axis, "modal_shear_kN"), 1)


@pytest.mark.parametrize(("axis", "wall", "r"), [("X", "S", 7), ("Y", "W", 0.75 * 7)])
def test_a_walls_vd_and_md_have_the_accidental_torsion_and_are_over_r(axis, wall, r):
    """Two walls share the shear, and all four the torque, as two couples with arms of 12 m. Each is a cantilever."""
    base_shear = 0.8125 * 1000
    design_shear = (base_shear / 2 + 0.05 * 12 * base_shear / (2 * 12)) / r
    table = report_table(four_walls(), ".md", f"Walls, forces in {axis}, storey 1")
    row = table["Name"].index(wall)
    assert table["V [kN]"][row] == approx(base_shear / 2, rel=0.01)
    assert table["V/R [kN]"][row] == approx(design_shear, rel=0.01)
    assert table["M/R [kN·m]"][row] == approx(3 * design_shear, rel=0.01)


@each_axis
@pytest.mark.parametrize(("kind", "storey"), [("walls", 0), ("walls", 2), ("columns", 0)])
def test_a_member_table_has_each_seismic_force_under_its_heading(axis, kind, storey):
    table = setback_tables()[f"{kind.title()}, forces in {axis.upper()}, storey {storey + 1}"]
    assert repeated_columns(table) == []
    assert table["Name"] == [member["name"] for member in setback_json()["directions"][axis][kind]]
    assert table["V [kN]"] == to_decimals(by_member(axis, kind, "shear_kN", storey), 1)
    assert table["V/R [kN]"] == to_decimals(by_member(axis, kind, "design_shear_kN", storey), 1)
    assert table["M/R [kN·m]"] == to_decimals(by_member(axis, kind, "design_moment_kNm", storey), 1)
    assert table["N/R [kN]"] == to_decimals(by_member(axis, kind, "design_axial_kN", storey), 1)
    assert table["Modal V [kN]"] == to_decimals(by_member(axis, kind, "modal_shear_kN", storey), 1)


def test_the_wall_table_tells_dead_load_from_live():
    table = setback_tables()["Walls, forces in X, storey 1"]
    assert table["D [kN]"] == to_decimals(by_member("x", "walls", "dead_kN", 0), 1)
    assert table["L [kN]"] == to_decimals(by_member("x", "walls", "live_kN", 0), 1)


@each_axis
def test_the_hand_method_is_set_beside_the_models_shear(axis):
    table = setback_tables()[f"Hand method in {axis.upper()}, storey 1"]
    assert repeated_columns(table) == []
    assert table["K [kN/m]"] == to_decimals(by_member(axis, "walls", "hand_stiffness_kN_m", 0), 0)
    assert table["V by hand [kN]"] == to_decimals(by_member(axis, "walls", "hand_shear_kN", 0), 1)
    assert table["V of the model [kN]"] == approx([IMPORTANCE * shear for shear in WALL_SHEARS_KN[axis]], rel=0.004)


@pytest.mark.parametrize(
    ("tables", "cited"),
    [
        ({}, set()),
        ({"storey": {"plan_m": [20, 10]}}, {"A.3.6-2"}),
        ({"x": drifting(10, 10, 10)}, {"A.6.2-3", "A.6.4.1.1"}),
        ({"building": {"system": "A.3-3/2a"}}, {"A.3.3-2"}),
    ],
    ids=["forces alone", "torsion", "drift", "a DMO frame"],
)
def test_a_factor_without_a_column_is_explained_once_where_it_may_count(tables, cited):
    text = written(building(3, **tables), "report", ".md").read_text(encoding="utf-8")
    counts = {clause: text.count(clause) for clause in ("A.3.6-2", "A.6.2-3", "A.6.4.1.1", "A.3.3-2")}
    assert {clause: count for clause, count in counts.items() if count} == dict.fromkeys(cited, 1)
