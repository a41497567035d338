"""Drifts, displacements, modes and curves as people type them."""

import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from pytest import approx

from cortante.core import InputError, calculate
from cortante.core.importing.axes import axis_named
from tests.buildings import building
from tests.core.given import status
from tests.core.importing.reading import asked, figures, read, run, said

DRIFTS = [0.011, 0.014, 0.008]
X_TABLE = "Piso;UX (mm);UY (mm)\n1;9;0,4\n2;18;0,9\n3;24;1,1\n"
Y_TABLE = "Piso;UX (mm);UY (mm)\n1;0,3;8\n2;0,5;16\n3;0,8;21\n"
CURVE = "Desplazamiento de techo (mm);Cortante basal (kN)\n0;0\n20;900\n60;1500\n"


def drifts_x(source, project=None, **answers):
    return run(source, project, applied="drift", **answers).imported.drifts[""].x


def drift_workbook(path, heading, values, number_format):
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("Hoja1")
        sheet = book.add_worksheet("Derivas")
        sheet.write_row(2, 1, ["Piso", heading])
        sheet.write_column(3, 1, [1, 2, 3])
        sheet.write_column(3, 2, values, book.add_format({"num_format": number_format}))
    return [path]


@pytest.mark.parametrize("heading", ["Deriva X (%)", "Deriva X", "Δx/hp"])
@pytest.mark.parametrize(
    ("values", "number_format"),
    [
        (DRIFTS, 10),
        (DRIFTS, "0.000%;[Red]-0.000%"),
        ([1.1, 1.4, 0.8], '0.00"%"'),
        ([1.1, 1.4, 0.8], "0.00\\ \\%"),
        (["1,10%", "1,40 %", "0,80%"], "@"),
    ],
)
def test_a_cell_that_shows_a_percentage_is_read_as_shown(tmp_path, heading, values, number_format):
    assert drifts_x(drift_workbook(tmp_path / "t.xlsx", heading, values, number_format)) == approx(DRIFTS)


def test_a_drift_of_1_4_percent_fails(tmp_path):
    source = drift_workbook(tmp_path / "t.xlsx", "Deriva X (%)", DRIFTS, 10)
    assert status(calculate(run(source, building(3), applied="drift").project), "drift") == "fail"


def test_percentages_in_an_xls():
    assert drifts_x([Path(__file__).with_name("drifts.xls")]) == approx(DRIFTS)


def test_percentages_in_an_ods(tmp_path):
    """Two blank rows are written as one, and so are two equal cells."""

    def cell(kind, value, repeated=1):
        content = f'office:value="{value}"/>' if kind != "string" else f"><text:p>{value}</text:p></table:table-cell>"
        return f'<table:table-cell table:number-columns-repeated="{repeated}" office:value-type="{kind}" {content}'

    rows = ["".join(cell("string", text) for text in ("Piso", "Deriva X (%)", "Deriva Y (%)"))]
    rows += [cell("float", number) + cell("percentage", drift, 2) for number, drift in enumerate(DRIFTS, 1)]
    body = '<table:table-row table:number-rows-repeated="2"><table:table-cell/></table:table-row>'
    body += "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    content = f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="D">{body}</table:table></office:spreadsheet></office:body></office:document-content>'
    path = tmp_path / "t.ods"
    with zipfile.ZipFile(Path(__file__).with_name("storeys.ods")) as model, zipfile.ZipFile(path, "w") as archive:
        for name in model.namelist():
            archive.writestr(name, content if name == "content.xml" else model.read(name))
    drifts = read([path]).drifts[""]
    assert (drifts.x, drifts.y) == (approx(DRIFTS), approx(DRIFTS))


def test_percentages_that_lost_their_format_are_asked_about():
    text = "Piso;Deriva X (%)\n1;0,011\n2;0,014\n3;0,008"
    assert asked(text) == "drift-unit"
    assert drifts_x(text, drift_unit="ratio") == approx(DRIFTS)


def test_a_percentage_is_no_weight(tmp_path):
    with pytest.raises(InputError, match=r"“1\.1%” is not a number"):
        read(drift_workbook(tmp_path / "t.xlsx", "Peso (kN)", DRIFTS, 10))


@pytest.mark.parametrize(
    "text",
    [
        "Piso;Deriva X\n3;0,008\n2;0,014\n1;0,011",
        "Piso;Deriva Δx (%)\nP1;1,1\nP2;1,4\nCubierta;0,8\nMáxima;1,4\nLímite;1,0",
        "Piso;h (m);Deriva X (mm)\nBase;0;0\n1;4;44\n2;3;42\n3;3;24",
        "Piso;Cota (cm);Deriva de piso X (cm)\n3;1000;2,4\n2;700;4,2\n1;400;4,4",
        "Piso;Deriva X (cm);Deriva X (%);Deriva máxima (%)\n1;4,4;1,1;1\n2;4,2;1,4;1\n3;2,4;0,8;1",
        "Piso;Altura (m)\n1;4\n2;3\n3;3\n\nPiso;Deriva X (m)\n3;0,024\n2;0,042\n1;0,044",
        "Piso;Deriva (%);\n;X;Y\n1;1,1;0,1\n2;1,4;0,1\n3;0,8;0,1",
        ";Deriva;\nPiso;X (%);Y (%)\n1;1,1;0,1\n2;1,4;0,1\n3;0,8;0,1",
        "Piso;Dirección;Deriva (%)\n1;X;1,1\n1;Y;0,1\n2;X;1,4\n2;Y;0,1\n3;X;0,8\n3;Y;0,1",
        "Derivas en Y\nPiso;Deriva (%)\n1;2\n2;2\n3;2\nDerivas en X\nPiso;Deriva (%)\n1;1,1\n2;1,4\n3;0,8",
        "Piso;1;2;3\nDeriva X (%);1,1;1,4;0,8",
        "Piso;Punto;Deriva X (%)\n3;A1;0,4\n;A4;0,8\n2;A1;1,4\n;A4;0,6\n1;A1;0,7\n;A4;1,1",
        "Piso;Punto;Deriva X (%)\n1;A1;1,1\n1;A4;0,8\n2;A1;0,4\n2;A4;1,4\n3;A1;0,8\n3;A4;0,1",
        ";Sismo Y;;Sismo X;\nPiso;Deriva X (%);Deriva Y (%);Deriva X (%);Deriva Y (%)\n1;0,1;2;1,1;0\n2;0,1;2;1,4;0\n3;0,1;2;0,8;0",
        ";Sismo Y;Sismo X\nPiso;Deriva (%);Deriva (%)\n1;2;1,1\n2;2;1,4\n3;2;0,8",
        "Piso;h (m);Deriva X (cm);Deriva máx X (%)\n1;3;3,3;1\n2;3;4,2;1\n3;3;2,4;1",
        "Piso;h (m);Δx (cm);δx (cm)\n1;3;3,3;3,3\n2;3;4,2;7,5\n3;3;2,4;9,9",
        "Piso;Índice de deriva X (%)\n3;0,8\n2;1,4\n1;1,1\nLímite NSR-10;1\n¿Cumple?;No",
        "Story;Drift ratio X\n3;0.008\n2;0.014\n1;0.011",
        "Sismo;Piso;Deriva (%)\nX;1;1,1\nX;2;1,4\nX;3;0,8\nY;1;2\nY;2;2\nY;3;2",
    ],
)
def test_drifts_become_ratios_from_the_bottom_up(text):
    assert drifts_x(text) == approx(DRIFTS)


def test_drifts_as_lengths_take_the_projects_heights():
    text = "Piso;Deriva X (mm)\n1;33\n2;42\n3;24"
    assert drifts_x(text, building(3)) == approx(DRIFTS)
    with pytest.raises(InputError, match="Add a column of heights"):
        read(text)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("Piso;h (m);Deriva X\n1;3;0,033\n2;3;0,042\n3;3;0,024", "m"),
        ("Piso;h (m);Deriva X\n1;3;3,3\n2;3;4,2\n3;3;2,4", "cm"),
        ("Piso;Deriva X\n1;1,1\n2;1,4\n3;0,8", "%"),
    ],
)
def test_a_drift_with_no_unit_is_asked_about(text, unit):
    assert asked(text) == "drift-unit"
    assert drifts_x(text, drift_unit=unit) == approx(DRIFTS)


def test_a_blank_drift_is_named_and_refused():
    text = "Piso;Deriva X (%);Deriva Y (%)\n1;1,1;0,5\n2;;0,5\n3;0,8;0,5"
    assert "X (“2”)" in said(read(text))
    assert read(text).as_dict()["drifts"][""]["x"] is None
    with pytest.raises(InputError, match="no drift in X for “2”"):
        drifts_x(text, building(3))


def test_two_tables_of_drifts_keep_the_larger():
    text = "Piso;Deriva X (%)\n1;1,1\n2;0,5\n3;0,8\n\nPiso;Deriva X (%)\n1;0,5\n2;1,4\n3;0,5"
    assert drifts_x(text) == approx(DRIFTS)
    assert "keeps its largest" in said(read(text))


@pytest.mark.parametrize(
    "text",
    [
        X_TABLE + "\n" + Y_TABLE,
        Y_TABLE + X_TABLE,
        "Sismo X\nPiso;δ (mm)\n1;9\n2;18\n3;24\nSismo Y\nPiso;δ (mm)\n1;8\n2;16\n3;21",
        "Piso;Desplazamiento (mm)\nDirección y\n3;21\n2;16\n1;8\nDirección x\n3;24\n2;18\n1;9",
        "Desplazamientos X\nPiso;Desplazamiento (mm)\n1;9\n2;18\n3;24\n\nDesplazamientos Y\nPiso;Desplazamiento (mm)\n1;8\n2;16\n3;21",
        "Sentido X;;;Sentido Y\nPiso;Desp. (mm);;Piso;Desp. (mm)\n1;9;;1;8\n2;18;;2;16\n3;24;;3;21",
        "Piso;Desplazamiento Ux (mm);Desplazamiento en Y, δ (mm)\n1;9;8\n2;18;16\n3;24;21",
        ";Sismo X;;Sismo Y\nPiso;UX (mm);UY (mm);UX (mm);UY (mm)\n1;9;1;1;8\n2;18;1;1;16\n3;24;1;1;21",
        "Derivas\nPiso;UX (mm);UY (mm)\n1;9;8\n2;18;16\n3;24;21",
        "Piso;Desplazamiento (mm);\n;X;Y\n1;9;8\n2;18;16\n3;24;21",
        "Dir;Piso;Desplazamiento (mm)\nX;1;9\n;2;18\n;3;24\nY;1;8\n;2;16\n;3;21",
    ],
)
def test_each_direction_keeps_its_own_displacements(text):
    found = read(text).displacements[""]
    assert (found.ux_mm, found.uy_mm) == ([9, 18, 24], [8, 16, 21])


def test_a_file_for_each_direction_together_or_in_turn(tmp_path):
    paths = [tmp_path / "one.csv", tmp_path / "other.csv"]
    for path, text in zip(paths, (X_TABLE, Y_TABLE), strict=True):
        path.write_text(text)
    together = run(paths, building(3), applied="design")
    first = run(paths[:1], building(3), applied="design")
    in_turn = run(paths[1:], first.project, applied="design")
    for project in (together.project, in_turn.project):
        assert [entry.displacements_mm for entry in (*project.x.rounds, *project.y.rounds)] == [
            (9, 18, 24),
            (8, 16, 21),
        ]
    assert "columns left out: “UY (mm)”" in said(together.imported)
    assert "in Y were left out" in said(first.imported)


def test_a_column_that_may_be_a_side_effect_is_asked_about():
    assert asked("Piso;UX (mm);UY (mm)\n1;9;2\n2;18;3\n3;24;4", building(3), applied="design") == "earthquake"


def test_two_tables_of_one_direction_are_a_question():
    text = X_TABLE + "\n" + X_TABLE.replace("24", "25")
    assert asked(text) == "table-x"
    assert read(text, table_x="2").displacements[""].ux_mm == [9, 18, 25]


def test_directions_with_different_storeys_are_refused():
    with pytest.raises(InputError, match="has 4 storeys where another table has 3"):
        read(X_TABLE + "\n" + Y_TABLE + "4;0,9;25")


@pytest.mark.parametrize(
    "text",
    [
        "Modo;Periodo (s);Masa X (%);Masa Y (%)\n1;0,52;0,1;81,2\n2;0,47;79,5;0,2",
        "No. modo;Período T (seg);Participación en X;Participación en Y\n1;0,52;0,1%;81,2%\n2;0,47;79,5%;0,2%",
        "Modo;T (s);% Masa Y;% Masa X;Suma X\n1;0,52;81,2;0,1;0,1\n2;0,47;0,2;79,5;79,6",
        "Modo;T;Mx;My\n1;0,52;0,001;0,812\n2;0,47;0,795;0,002",
        "Modo;Periodo;Masa participante (%);\n;(s);X;Y\n1;0,52;0,1;81,2\n2;0,47;79,5;0,2",
    ],
)
def test_modes_are_not_storeys(text):
    imported = read(text)
    modes = [(mode.period_s, mode.mass_ratio_x, mode.mass_ratio_y) for mode in imported.modes]
    assert modes == [approx((0.52, 0.001, 0.812)), approx((0.47, 0.795, 0.002))]
    assert imported.storeys == []


def test_masses_headed_percent_that_add_up_to_under_one_are_asked_about():
    assert asked("Modo;T (s);Masa X (%);Masa Y (%)\n1;0,52;0,001;0,812\n2;0,47;0,795;0,002") == "modal-unit"


def test_running_sums_of_mass_are_refused():
    with pytest.raises(InputError, match="running sum"):
        read("Modo;T (s);Masa X (%);Masa Y (%)\n1;0,52;80;81\n2;0,47;92;93")


@pytest.mark.parametrize(
    "summary",
    [
        "Dirección;T (s);Sa (g)\nX;0,12;0,81\nY;0,55;0,75",
        "Eje;T (s);Sa (g)\nX;0,30;0,45\nY;0,95;0,30",
        "T (s);Sa reducido (g)\n0;0,09\n0,6;0,09\n1;0,054\n2;0,027\n4;0,013",
        "T (s);Sa (g);k\n0,42;0,81;1",
        "T (s);Sa (g)\n0,42;0,81\n0,55;0,75",
        "Caso;T (s);Sa (g);Vs (kN)\nTa;0,1;0,81;6642\nModal;0,55;0,75;6150",
        "Modo;T (s);Sa (g)\n1;0,9;0,5\n2;0,3;0,8\n3;0,2;0,8\n4;0,1;0,7\n5;0,05;0,5",
        "Modo;Periodo (s);Masa X (t);Masa Y (t)\n1;0,52;1;812\n2;0,47;795;2",
    ],
)
def test_a_summary_is_no_spectrum_and_is_named(summary):
    imported = read(f"{summary}\n\nPiso;Altura (m);Peso (kN)\n1;3;100")
    assert (imported.spectrum, imported.modes, figures(imported)) == ([], [], [3, 100])
    assert "left out" in said(imported)


def test_a_spectrum_beside_the_storeys_is_its_own_table():
    imported = read("Piso;Altura (m);Peso (kN);;T (s);Sa (g)\n1;3;100;;0;0,5\n2;3;90;;1;0,5\n;;;;4;0,1")
    assert (figures(imported), len(imported.spectrum)) == ([3, 100, 3, 90], 3)


def test_a_spectrum_too_high_for_g_needs_its_unit():
    text = "T (s);Sa\n0;2,2\n0,6;2,2\n4;0,33"
    assert asked(text) == "acceleration-unit"
    assert read(text, acceleration_unit="m/s2").spectrum[0].sa_g == approx(2.2 / 9.80665)
    assert "was read in g" in said(read("T (s);Sa\n0;0,45\n0,6;0,45\n4;0,07"))


@pytest.mark.parametrize("between", ["\n", "", "Dirección Y\n"], ids=["a blank row", "nothing", "a title"])
@pytest.mark.parametrize(
    ("table", "flag"),
    [
        (CURVE, "pushover-table"),
        ("T (s);Sa (g)\n0;0,60\n1;0,60\n4;0,15\n", "spectrum-table"),
        ("Modo;T (s);UX;UY\n1;0,60;0,8;0,1\n2;0,3;0,1;0,8\n", "modes-table"),
        ("Piso;Altura (m);Peso (kN)\n1;3;600\n2;3;600\n", "weight-table"),
    ],
)
def test_of_two_tables_of_a_kind_the_user_chooses(table, flag, between):
    assert asked(table + between + table.replace("60", "70")) == flag


def test_two_boreholes_are_not_one_deep_one():
    log = "Espesor (m);Vs (m/s)\n10;150\n20;400\n"
    assert asked(f"Sondeo 1\n{log}Sondeo 2\n{log.replace('150', '120')}") == "borehole-table"


def test_the_same_table_twice_needs_no_question():
    assert read(f"{CURVE}\n{CURVE}").pushover.base_shear_kN == (0, 900, 1500)


def test_a_header_again_at_a_page_break_goes_on_with_the_table():
    assert len(read("Piso;Altura (m)\n1;3\n2;3\nPiso;Altura (m)\n3;3").storeys) == 3


@pytest.mark.parametrize(
    ("text", "title"),
    [
        ("Piso;Deriva X (%)\n1;1,1\n2;1,4", "Drifts, roof first"),
        (X_TABLE, "Displacements, roof first"),
        (CURVE, "Capacity curve"),
        ("Modo;T (s);UX;UY\n1;0,6;0,8;0,1", "Modes and participating mass"),
        ("Story;Load;Direction;Max Drift;Avg Drift;Ratio\nP1;EX;X;12;10;1.2", "EX: Drifts, roof first"),
        ("Load Case/Combo;FX;FY\n;kN;kN\nEX;-464.3;0", "Load cases, with their largest results"),
    ],
)
def test_every_kind_of_table_has_a_preview(text, title):
    (table,) = [table for table in run(text).tables if table.title == title]
    assert len(table.columns) > 1
    assert table.rows


def test_a_bare_capital_delta_is_asked_about():
    text = "Piso;h (m);Δx (cm)\n1;3;3,3\n2;3;4,2\n3;3;2,4"
    assert asked(text) == "delta"
    assert drifts_x(text, delta="drift") == approx(DRIFTS)


def test_the_projects_heights_come_before_elevations_of_unknown_origin():
    assert drifts_x("Piso;Cota (m);Deriva X (cm)\n1;4,2;3,3\n2;7,2;4,2\n3;10,2;2,4", building(3)) == approx(DRIFTS)


@pytest.mark.parametrize(
    ("text", "axis"),
    [
        ("DERIVAS EN Y SEGUN NSR-10", "y"),
        ("derivasX.csv", "x"),
        ("libro.xlsx [Sismo Y]", "y"),
        ("X direction", "x"),
        ("Derivas en X y Y", ""),
        ("Desplazamientos X e Y del CM", ""),
        ("Desplazamientos bloques 1 y 2", ""),
        ("Edificio de 12 x 20 m", ""),
        ("DERIVAS Y DESPLAZAMIENTOS", ""),
    ],
)
def test_the_axis_that_a_title_names(text, axis):
    assert axis_named(text) == axis


def test_an_xls_whose_sectors_run_in_a_circle_is_refused(tmp_path):
    data = bytearray(Path(__file__).with_name("storeys.xls").read_bytes())
    data[1608] = 7
    (tmp_path / "t.xls").write_bytes(data)
    with pytest.raises(InputError, match="damaged"):
        read([tmp_path / "t.xls"])


def test_a_table_that_would_spoil_the_project_is_refused():
    with pytest.raises(InputError, match=r"Nothing was imported.*site\.layers"):
        run("Espesor (m);Vs (m/s)\n5;150", building(3))


def test_storeys_may_wait_for_their_weights_and_it_is_said():
    assert "cannot be calculated yet" in said(run("Piso;Altura (m)\n1;3\n2;3", building(1)).imported)


def test_a_drift_of_a_storey_that_the_project_lacks_is_named():
    project = run("Piso;Altura (m)\nP1;3\nP2;3", building(2)).project
    outcome = run("Piso;Deriva X (%)\nP1;0,5\nP2;0,6\nP3;1,4", project, applied="drift")
    assert "no storey for these rows, which were left out: “P3”" in said(outcome.imported)
