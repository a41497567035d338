"""Each export, read back: its figures, directions and units."""

import re
import struct
import tomllib
from xml.etree import ElementTree

import pytest
from pytest import approx

from cortante.core import load_project
from cortante.core.common.units import use_force_unit
from tests.buildings import case
from tests.core.report.reading import csv_table, rows_where, sheet_table, sheets, written
from tests.core.report.school import (
    ELEVATIONS,
    IMPORTANCE,
    KN_IN_A_TF,
    PLATEAU,
    TC,
    TL,
    X,
    Y,
    over,
    school,
    spectral_acceleration,
)

each_direction = pytest.mark.parametrize("direction", [X, Y], ids=["X", "Y"])
each_table_format = pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
each_unit = pytest.mark.parametrize(("unit", "size"), [("kN", 1), ("tf", KN_IN_A_TF), ("kgf", KN_IN_A_TF / 1000)])
SVG = "{http://www.w3.org/2000/svg}"
SCHOOL_LOADS = {"EX": X.forces, "DX": X.drift_forces, "EY": Y.forces, "DY": Y.drift_forces}


def exported_table(what, suffix, project=None):
    path = written(project or school(), what, suffix)
    if suffix == ".csv":
        return csv_table(path)
    (rows,) = sheets(path).values()
    return sheet_table(rows[1:])


def e2k(what, project=None):
    return written(project or school(), what, ".e2k").read_text(encoding="cp1252")


def table_combinations(suffix):
    table = exported_table("combinations", suffix)
    loads = ("D", "L", "Lr", "W", "EX", "EY")
    return {
        name: {load: table[load][row] for load in loads if table[load][row] is not None}
        for row, name in enumerate(table["Name"])
    }


def e2k_combinations():
    found = {}
    for name, load, factor in re.findall(r'COMBO "(\w+)"  LOADCASE "(\w+)"  SF (\S+)', e2k("combinations")):
        found.setdefault(name, {})[load] = float(factor)
    return found


@each_table_format
@each_direction
@each_unit
def test_the_force_table_holds_each_directions_figures_in_the_users_unit(suffix, direction, unit, size):
    use_force_unit(unit)
    table = rows_where(exported_table("forces", suffix), "Direction", direction.name)
    assert table["Storey"] == [3, 2, 1]
    assert table["h [m]"] == ELEVATIONS
    assert table[f"W [{unit}]"] == approx([1000 / size] * 3)
    assert table["Cv"] == approx(direction.cv)
    assert table[f"F [{unit}]"] == approx(over(direction.forces, size))
    assert table[f"V [{unit}]"] == approx(over(direction.shears, size))
    assert table[f"M [{unit}·m]"] == approx(over(direction.moments, size))
    assert table[f"Fd [{unit}]"] == approx(over(direction.drift_forces, size))
    assert table[f"E [{unit}]"] == approx(over(direction.reduced_forces, size))


def test_the_spectrum_file_includes_i_and_is_not_over_r():
    lines = written(school(), "spectrum", ".txt").read_text(encoding="cp1252").splitlines()
    points = dict(map(float, line.split("\t")) for line in lines)
    assert min(points) == 0
    assert max(points) == 10
    assert points == approx({period: spectral_acceleration(period) for period in points}, rel=1e-5)


@each_table_format
def test_the_spectrum_table_follows_the_curve_through_its_corners(suffix):
    table = exported_table("spectrum", suffix)
    assert approx(TC) in table["T [s]"]
    assert approx(TL) in table["T [s]"]
    assert table["Sa [g]"] == approx([spectral_acceleration(period) for period in table["T [s]"]])


@each_table_format
def test_the_spectrum_table_tells_velocity_from_displacement(suffix):
    table = exported_table("spectrum", suffix)
    row = table["T [s]"].index(approx(2))
    assert table["Sv [m/s]"][row] == approx(1.87 * 0.25 * 1.9 * IMPORTANCE)
    assert table["Sd [m]"][row] == approx(0.3 * 0.25 * 1.9 * IMPORTANCE * 2)


def test_the_spectrum_drawing_names_its_units_and_each_directions_point():
    drawing = ElementTree.parse(written(school(), "spectrum", ".svg"))
    labels = [text.text for text in drawing.iter(f"{SVG}text")]
    assert "T [s]" in labels
    assert "Sa [g]" in labels
    assert "Tx = 1.140 s, 0.625 g" in labels  # 0.7125/1.14
    assert "Ty = 0.400 s, 1.016 g" in labels  # the plateau


def test_the_spectrum_drawings_curve_has_the_spectrums_shape_up_to_three_seconds():
    drawing = ElementTree.parse(written(school(), "spectrum", ".svg"))
    outlines = [path.get("d") for path in drawing.iter(f"{SVG}path")]
    left, bottom = map(float, re.fullmatch(r"M(\S+) \S+V(\S+)", outlines[0]).groups())  # the grid line of T = 0
    curve = max(outlines, key=len).split("M")[1]
    points = [[float(figure) for figure in point.split()] for point in curve.split("L")]
    one_second = (points[-1][0] - left) / 3
    one_g = (bottom - points[0][1]) / PLATEAU
    drawn = [(bottom - y) / one_g for _x, y in points]
    assert drawn == approx([spectral_acceleration((x - left) / one_second) for x, _y in points], abs=0.002)


def test_the_spectrum_picture_is_wide_enough_to_print():
    picture = written(school(), "spectrum", ".png").read_bytes()
    width, height = struct.unpack(">II", picture[16:24])
    assert width > 6 * 200  # six inches at 200 dots each
    assert width > height


def test_the_spectrum_picture_is_its_own_projects():
    first = written(school(), "spectrum", ".png").read_bytes()
    second = written(case("forces/ocana"), "spectrum", ".png").read_bytes()
    assert first != second


@pytest.mark.parametrize("pattern", SCHOOL_LOADS)
@each_unit
def test_an_e2k_pattern_loads_each_storey_along_its_own_axis(pattern, unit, size):
    use_force_unit(unit)
    text = e2k("loads")
    loads = re.findall(rf'SEISMIC "{pattern}"  USERLOAD   SET 1  "(\w+)"  "D1"  F{pattern[1]} (\S+)', text)
    assert f"Forces are in {unit}:" in text
    assert [storey for storey, _force in loads] == ["Story3", "Story2", "Story1"]
    assert [float(force) for _storey, force in loads] == approx(over(SCHOOL_LOADS[pattern], size), rel=1e-5)


@each_direction
def test_an_e2k_coefficient_has_its_directions_sa_and_exponent(direction):
    start = f'SEISMIC "C{direction.name}"  "User Coefficient"    DIR "{direction.name}"  TOPSTORY "Story3"'
    found = re.search(start + r".* SHEARCOEFF (\S+)  HEIGHTEXPONENT (\S+)", e2k("loads"))
    assert float(found[1]) == approx(direction.sa, rel=1e-5)
    assert float(found[2]) == approx(direction.k, rel=1e-5)


def test_each_e2k_case_applies_its_own_pattern_once():
    cases = re.findall(r'LOADCASE "(\w+)"  LOADPAT  "(\w+)"  SF  (\S+)', e2k("loads"))
    assert cases == [(name, name, "1") for name in ("EX", "DX", "EY", "DY", "CX", "CY")]


def test_forces_with_a_top_force_get_no_e2k_coefficient():
    text = e2k("loads", case("pushover/caracas-x"))
    assert re.findall(r'LOADPATTERN "(\w+)"', text) == ["EX", "DX", "EY", "DY"]


@pytest.mark.parametrize(
    ("pattern", "along", "across"), [("EX", "FX", "FY"), ("DX", "FX", "FY"), ("EY", "FY", "FX"), ("DY", "FY", "FX")]
)
def test_the_load_table_loads_each_diaphragm_along_the_patterns_axis(pattern, along, across):
    use_force_unit("tf")
    table = rows_where(exported_table("loads", ".csv"), "LoadPat", pattern)
    assert table["Diaphragm"] == ["D1", "D2", "D3"]
    assert table["DiaphragmZ [m]"] == [10, 20, 30]
    assert table["AddEcc"] == [0.05, 0.05, 0.05]
    assert table[f"{along} [tf]"] == approx(over(SCHOOL_LOADS[pattern][::-1], KN_IN_A_TF))
    assert table[f"{across} [tf]"] == [0, 0, 0]
    assert table["MZ [tf·m]"] == [0, 0, 0]


def test_the_load_table_has_covenins_eccentricity_under_covenin():
    assert set(exported_table("loads", ".csv", case("pushover/caracas-x"))["AddEcc"]) == {0.06}


@pytest.mark.parametrize(("unit", "name", "size"), [("kN", "kN", 1), ("tf", "Tonf", KN_IN_A_TF)])
def test_the_load_workbook_names_its_units_in_a_row_as_sap2000_does(unit, name, size):
    use_force_unit(unit)
    table = exported_table("loads", ".xlsx")
    assert table["DiaphragmZ"][0] == "m"
    assert table["FX"][0] == name
    assert table["FY"][0] == name
    assert table["MZ"][0] == f"{name}-m"
    assert rows_where(table, "LoadPat", "EX")["FX"] == approx(over(X.forces[::-1], size))
    assert rows_where(table, "LoadPat", "EY")["FY"] == approx(over(Y.forces[::-1], size))


@each_table_format
def test_the_combination_table_has_each_factor_under_its_load(suffix):
    found = table_combinations(suffix)
    assert found["DER01"] == approx({"D": 1.2, "L": 1, "EX": 1 / IMPORTANCE})
    assert found["RES02"] == approx({"D": 1.2, "L": 1.6, "Lr": 0.5})
    assert found["RES05"] == approx({"D": 1.2, "Lr": 1.6, "W": -0.5})
    assert found["RES09"] == approx({"D": 1.2, "L": 1, "EX": 1 / X.r, "EY": -0.3 / Y.r})
    assert found["CIM09"] == approx({"D": 1, "EY": 0.7 / Y.r})


def test_an_e2k_combination_has_each_factor_on_its_load_case():
    found = e2k_combinations()
    assert found["DER01"] == approx({"Dead": 1.2, "Live": 1, "EX": 1 / IMPORTANCE})
    assert found["RES02"] == approx({"Dead": 1.2, "Live": 1.6, "Roof": 0.5})
    assert found["RES05"] == approx({"Dead": 1.2, "Roof": 1.6, "Wind": -0.5})
    assert found["RES09"] == approx({"Dead": 1.2, "Live": 1, "EX": 1 / X.r, "EY": -0.3 / Y.r}, rel=1e-5)
    assert found["CIM09"] == approx({"Dead": 1, "EY": 0.7 / Y.r}, rel=1e-5)


def test_every_combination_is_a_linear_sum_in_the_e2k():
    assert re.findall(r'COMBO "(\w+)"  TYPE "Linear Add"', e2k("combinations")) == list(table_combinations(".csv"))


def test_the_project_file_stays_in_kn_and_reads_back_the_same():
    use_force_unit("tf")
    path = written(school(), "project", ".toml")
    document = tomllib.loads(path.read_text(encoding="utf-8"))
    assert document["storeys"][0]["weight_kN"] == 1000
    assert document["x"]["period_s"] == X.period
    assert document["y"]["period_s"] == Y.period
    assert load_project(path) == school()
