import io
import re
import shutil
import subprocess
import zipfile

import docx
import pytest
from pypdf import PdfReader
from pytest import approx
from python_calamine import CalamineWorkbook

from cortante.core.common.language import use_language
from cortante.core.common.units import use_force_unit
from cortante.core.project.paths import put
from tests.buildings import building, case
from tests.core.report.reading import pdf_pages, written

HOSTILE = "=1+1 #strong[x] [b] <i>$y$"
EVERY_SECTION = ["take-off/mixed-kinds", "period/ocana-two-rounds", "checks/cali-microzone", "checks/torsion", "codes/floridablanca-nsr98", "model/walls-frames-setback", "pushover/caracas-x"]  # fmt: skip


def report(project, suffix):
    return written(project, "report", suffix).read_bytes()


def hostile():
    return put(building(3), ("project", "name"), HOSTILE + "\x1b[2J")


def sheets(data):
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return [book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names]


@pytest.mark.parametrize("name", EVERY_SECTION)
def test_every_kind_of_project_is_typeset_to_its_signature(name):
    use_language("es")
    pages = PdfReader(written(case(name), "report", ".pdf")).pages
    last = " ".join(pages[-1].extract_text().split())
    assert f"Página {len(pages)} de {len(pages)}" in last
    assert "Matrícula" in last


def test_the_report_gives_origins_steps_and_checks_in_the_users_unit():
    use_force_unit("tf")
    text = report(put(case("forces/ocana"), ("site", "fa"), 1.3), ".md").decode()
    wanted = ["looked up", "overridden: the code gives 1.2", "A.4.3-1", "1 143.38 tf", "not checked"]  # 11 212.7 kN / g
    assert [words for words in wanted if words not in text] == []


def test_a_long_tables_header_is_on_each_of_its_pages():
    with_rows = [page for page in pdf_pages(building(60)) if re.search(r"\d,?\.00 1\s000\.0 0\.\d{3} ", page)]
    assert len(with_rows) > 2
    assert all("Cv F [kN]" in page for page in with_rows)


def test_a_name_stays_text_in_the_pdf():
    assert HOSTILE in pdf_pages(hostile())[1]


def test_a_name_stays_text_in_word_and_markdown():
    assert docx.Document(io.BytesIO(report(hostile(), ".docx"))).paragraphs[0].text.startswith(HOSTILE)
    title = report(hostile(), ".md").decode().splitlines()[0]
    assert not re.search(r"(?<!\\)[\[<$\x1b]", title)


def test_a_name_stays_text_in_the_workbook_which_has_a_chart():
    data = report(hostile(), ".xlsx")
    assert sheets(data)[0][0][0].startswith(HOSTILE)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        assert b"1+1" not in archive.read("xl/worksheets/sheet1.xml")
        assert "xl/charts/chart1.xml" in archive.namelist()


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_recalculates_the_workbook_to_the_same_figures(tmp_path):
    workbooks = {f"{number}.xlsx": report(case(name), ".xlsx") for number, name in enumerate(EVERY_SECTION)}
    for name, data in workbooks.items():
        with zipfile.ZipFile(io.BytesIO(data)) as full, zipfile.ZipFile(tmp_path / name, "w") as without_values:
            for entry in full.namelist():
                without_values.writestr(entry, re.sub(rb"</f><v>[^<]*</v>", b"</f>", full.read(entry)))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", *workbooks], check=True
    )
    for name, data in workbooks.items():
        ours, theirs = (
            [cell for sheet in sheets(book) for row in sheet for cell in row if isinstance(cell, float)]
            for book in (data, (tmp_path / "out" / name).read_bytes())
        )
        assert theirs == approx(ours)
