"""Each library at work once. CI runs this again on the lowest versions that the project allows."""

import shutil
import sys
import zipfile
from pathlib import Path

import pytest

from cortante.core import dump_project, load_project
from cortante.core.common.shipped import DATA
from cortante.core.project.paths import put
from tests.buildings import CASES

LIKE_XML = "<r>a</r>"


@pytest.mark.skipif(sys.platform == "win32", reason="it needs a pseudo-terminal")
def test_the_demo_shows_its_results_and_quits():
    from tests.terminal import Terminal, cortante_command

    with Terminal(cortante_command("demo")) as terminal:
        terminal.wait_for("11 212")
        terminal.send("\x10Spectrum\r")
        terminal.wait_for(r"T \[s\]")
        terminal.send("\x11")
        assert terminal.status() == 0


@pytest.mark.parametrize(("suffix", "start"), [("pdf", b"%PDF"), ("docx", b"PK"), ("xlsx", b"PK")])
def test_a_report_is_written(cortante, suffix, start):
    assert cortante("report", DATA / "examples" / "frame.toml", "-o", f"r.{suffix}")[0] == 0
    assert Path(f"r.{suffix}").read_bytes().startswith(start)


def test_a_name_that_looks_like_xml_stays_text_in_a_workbook(cortante):
    project = put(load_project(DATA / "examples" / "ocana.toml"), ("storeys", 0, "name"), LIKE_XML)
    Path("p.toml").write_text(dump_project(project), encoding="utf-8")
    cortante("export", "p.toml", "forces", "-o", "f.xlsx")
    with zipfile.ZipFile("f.xlsx") as workbook:
        assert b"&lt;r&gt;a&lt;/r&gt;" in workbook.read("xl/sharedStrings.xml")
    assert LIKE_XML in cortante("import", "f.xlsx")[1]


def test_an_old_workbook_and_a_drawing_are_read(cortante):
    assert "1.400" in cortante("import", CASES.parents[1] / "core" / "importing" / "drifts.xls")[1]
    drawings = CASES / "tables" / "drawings"
    project = shutil.copy(drawings / "project.toml", "p.toml")
    layers = ["--wall-layer", "MUROS", "--slab-layer", "LOSA", "--slab-thickness", "0.15"]
    assert cortante("import", drawings / "outlines.dxf", "--into", project, *layers)[0] == 0
    assert len(load_project(project).walls) == 4
