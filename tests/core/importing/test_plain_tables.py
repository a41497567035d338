"""Tables as people save them."""

import random
import zipfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from cortante.core import InputError, calculate
from cortante.core.common.language import use_language
from cortante.core.exporting.csv import items_text
from tests.buildings import building, case
from tests.core.importing.reading import asked, figures, read, run, workbook

CLEAN = "Storey,Height (m),Weight (kN)\n1,3.5,1250.5\n2,2.8,1100\n3,2.8,800\n"
FIGURES = [3.5, 1250.5, 2.8, 1100, 2.8, 800]
ROWS = [["Piso", "Altura (m)", "Peso (kN)"], [1, 3.5, 1250.5], [2, 2.8, 1100], [3, 2.8, 800]]


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        "Cuadro de pesos;;\n\nPiso;Altura [m];Peso [kN]\nCubierta;2,80;800,0\nPiso 2;2,80;1.100,0\n\nPiso 1;3,50;1.250,5\nTOTAL;;3.150,5\n",
        "Nivel\tCota (m)\tPeso\n\t\tkN\nBase\t0\t\n1\t3,5\t1 250,5\n2\t6,3\t1 100\n3\t9,1\t800\n",
        'Storey,Height (cm),Weight (N)\n1,350,"1,250,500"\n2,280,"1,100,000"\n3,280,"800,000"\n',
        "| Storey | Height (m) | Weight (kN) |\n|---|---|---|\n| 1 | 3.5 | 1250.5 |\n| 2 | 2.8 | 1100 |\n| 3 | 2.8 | 800 |\n",
        "Piso   Altura (m)   Peso (kN)\n3      2.8     800\n2      2.8     1100\n1      3.5     1250.5\n",
    ],
    ids=["clean", "Spanish Excel", "elevations", "thousands", "markdown", "spaces"],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_an_ordinary_file_reads_like_a_clean_one(text, encoding, tmp_path):
    path = tmp_path / "t.csv"
    path.write_text(text, encoding=encoding, newline="\r\n")
    assert figures(read([path])) == approx(FIGURES)


def test_a_workbook(tmp_path):
    assert figures(read(workbook(tmp_path / "t.xlsx", ROWS, 3))) == FIGURES


@pytest.mark.parametrize("name", ["storeys.xls", "storeys.ods"])
def test_the_other_workbook_formats(name):
    assert figures(read([Path(__file__).with_name(name)])) == FIGURES


def test_an_error_names_the_workbooks_own_cell(tmp_path):
    with pytest.raises(InputError, match=r"\[Pesos\], cell D6 .*“mucho” is not a number"):
        read(workbook(tmp_path / "t.xlsx", [*ROWS[:2], [2, 2.8, "mucho"], ROWS[3]], 3))


@pytest.mark.parametrize(
    ("text", "answer", "expected"),
    [
        ("Piso;Altura (m);Peso (kN)\n1;3;1.250\n2;3;1.100", {"decimal": "comma"}, [3, 1250, 3, 1100]),
        ("Piso;Altura (m);Peso\n1;3;100\n2;3;50", {"force_unit": "tf"}, [3, 980.665, 3, 490.3325]),
        ("Altura (m);Peso (kN)\n3;500\n3;900", {"order": "top-down"}, [3, 900, 3, 500]),
        ("Piso;h (m);W (kN)\n1;3;9\n2;6;9\n3;9;9", {"heights": "elevation"}, [3, 9] * 3),
        ("Piso;Altura;Peso (kN)\n1;300;900\n2;300;500", {"length_unit": "cm"}, [3, 900, 3, 500]),
    ],
)
def test_what_is_ambiguous_is_asked(text, answer, expected):
    assert [asked(text).replace("-", "_")] == list(answer)
    assert figures(read(text, **answer)) == approx(expected)


def test_a_wrong_total_is_mentioned():
    assert "not the sum" in read(CLEAN + "Total,,4000\n").warnings[0]


def test_layers_give_the_profile():
    """30/(10/150 + 20/400) = 257 m/s."""
    project = run("Espesor (m);Vs (m/s)\n10;150\n20;400", building(site={"soil": "A"})).project
    assert calculate(project).site.soil == "D"


@pytest.mark.parametrize("language", ["es", "en"])
def test_copied_items_paste_back(language):
    use_language(language)
    items = case("take-off/mixed-kinds").items
    assert tuple(read(items_text(items)).items) == items


def test_limits(tmp_path):
    with pytest.raises(InputError, match="500 000 rows"):
        read(CLEAN + "4,3,1\n" * 500_000)
    large = tmp_path / "large.csv"
    with large.open("wb") as file:
        file.truncate(50_000_001)
    with pytest.raises(InputError, match="50 MB"):
        read([large])
    bomb = tmp_path / "bomb.xlsx"
    with zipfile.ZipFile(bomb, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(30_000_000))
    with pytest.raises(InputError, match="unpacks to far more"):
        read([bomb])


def test_a_truncated_workbook(tmp_path):
    (path,) = workbook(tmp_path / "t.xlsx", ROWS)
    path.write_bytes(path.read_bytes()[:2000])
    with pytest.raises(InputError, match="damaged"):
        read([path])


HEADINGS = ["Piso", "Story", "Altura (m)", "Cota (m)", "Peso (kN)", "Masa (kg)", "UX (mm)", "UY (mm)", "UZ", "Output Case", "Period", "Drift", "Direction", "Tipo", "Ancho", "Espesor", "Vs", "Sa", "Base Force (kN)", "Monitored Displ (mm)", "Diaphragm", "Tower", "Point", "FX", "FY", "Ratio", "Max Drift", ""]  # fmt: skip
CELLS = ["", "0", "1", "2", "3", "-1", "2,8", "1.250", "1e400", "Base", "Total", "Cubierta", "EX", "EX Max", "X", "viga", '"', "m", "TABLE:  Story Data"]  # fmt: skip


@settings(max_examples=400)
@given(
    st.lists(st.sampled_from(HEADINGS), min_size=1, max_size=5),
    st.lists(st.lists(st.sampled_from(CELLS), max_size=6), max_size=4),
    st.sampled_from(["\t", ";", ",", "  "]),
)
def test_any_table_gives_a_sound_project_or_a_clear_error(header, rows, separator):
    answers = {
        "order": "bottom-up",
        "decimal": "comma",
        "force_unit": "kN",
        "length_unit": "m",
        "applied": "design",
        "direction": "x",
    }
    try:
        project = run("\n".join(map(separator.join, [header, *rows])), building(2), **answers).project
    except InputError as error:
        assert error.reason.strip()
    else:
        assert all(storey.height_m is None or storey.height_m > 0 for storey in project.storeys)


def test_a_figure_whose_square_overflows():
    with pytest.raises(InputError, match=r"cell B3.*far too large"):
        run("Piso;UX (mm)\n1;9\n2;1e308", building(2), applied="design")


@pytest.mark.parametrize("name", ["storeys.xls", "storeys.ods"])
def test_a_workbook_with_a_byte_changed_is_read_or_refused(tmp_path, name):
    sound = Path(__file__).with_name(name).read_bytes()
    chance = random.Random(1)
    refused = 0
    for place in chance.sample(range(len(sound)), 200):
        (tmp_path / name).write_bytes(sound[:place] + bytes([chance.choice([7, 229, 255])]) + sound[place + 1 :])
        try:
            read([tmp_path / name])
        except InputError:
            refused += 1
    assert 0 < refused < 200
