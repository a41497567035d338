"""Commands in odd places, on odd files, with nowhere to write. None ends in a traceback."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from cortante.core import dump_project, load_project, parse_project
from cortante.core.project.paths import put
from tests.buildings import CASES, building

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="they need Linux's files and devices")
TABLE = "Piso;Altura (m);Peso (kN)\n1;3;900\n"


def saved(path, project=None):
    Path(path).write_text(dump_project(project or building(1)), encoding="utf-8")
    return Path(path)


def process(*arguments, **options):
    command = [sys.executable, "-c", "from cortante.tui.cli import main; main()", *map(str, arguments)]
    return subprocess.run(command, stderr=subprocess.PIPE, timeout=120, **options)


@pytest.mark.parametrize("arguments", [["calc", "p.toml"], ["export", "p.toml", "project"], ["--help"]])
def test_output_to_a_full_disk(arguments):
    saved("p.toml")
    with Path("/dev/full").open("w") as full:
        ended = process(*arguments, stdout=full)
    assert (ended.returncode, ended.stderr) == (
        2,
        b"cortante: The output cannot be written: the disk is full. Send it elsewhere.\n",
    )


def test_redirected_output_is_utf_8_where_windows_would_use_its_code_page():
    ended = process("site", "Ocaña", stdout=subprocess.PIPE, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert "Ocaña" in ended.stdout.decode()


def test_a_nameless_project_in_a_file_named_in_latin_1(cortante):
    path = saved(os.fsdecode(b"Oca\xf1a.toml"))
    assert parse_project(cortante("export", path, "project")[1]).project.name == "Ocaña"
    assert cortante("report", path, "-o", "r.md")[0] == 0


def test_a_pdf_from_a_deleted_working_folder(cortante, tmp_path, monkeypatch):
    project = saved(tmp_path / "p.toml")
    gone = tmp_path / "gone"
    gone.mkdir()
    monkeypatch.chdir(gone)
    gone.rmdir()
    assert cortante("report", project, "-o", tmp_path / "r.pdf")[0] == 0
    assert cortante("report", project, "-o", "r.pdf")[0] == 2


@pytest.mark.parametrize(("path", "reason"), [("~nouser/x", "nobody's home folder"), (".", "is a folder")])
def test_a_database_that_cannot_be(cortante, path, reason):
    status, _output, errors = cortante("list", "--db", path)
    assert (status, reason in errors) == (2, True)


def test_control_characters_are_printed_as_escapes(cortante):
    project = put(building(1), ("project", "notes"), "a\x1b[2J\x9b\x7f\u202e\t\nb")
    saved("p.toml", project)
    output = cortante("export", "p.toml", "project")[1]
    assert output.replace("\n", "").isprintable()
    assert parse_project(output).project.notes == project.project.notes


@pytest.mark.parametrize("names", [("P1", "p1"), ("Story2", ""), ("Base", "P2"), ('a"', "a$"), ("Ω", "Δ")])
def test_storeys_that_etabs_would_take_for_one_are_refused(cortante, names):
    project = building(2)
    for index, name in enumerate(names):
        project = put(project, ("storeys", index, "name"), name)
    status, _output, errors = cortante("export", saved("p.toml", project), "loads", "-o", "l.e2k")
    assert (status, "for another storey" in errors) == (2, True)


def test_importing_into_a_link_changes_its_target(cortante):
    Path("t.csv").write_text(TABLE)
    Path("link.toml").symlink_to(saved("p.toml"))
    assert cortante("import", "t.csv", "--into", "link.toml")[0] == 0
    assert Path("link.toml").is_symlink()
    assert load_project("p.toml").storeys[0].weight_kN == 900


def test_a_read_only_file_is_not_rewritten(cortante):
    Path("t.csv").write_text(TABLE)
    saved("p.toml").chmod(0o444)
    status, _output, errors = cortante("import", "t.csv", "--into", "p.toml", "--force")
    assert (status, "read-only" in errors, load_project("p.toml")) == (2, True, building(1))


@pytest.mark.parametrize(("line", "status"), [("", 0), ("# mine\n", 2)])
def test_only_a_real_comment_needs_force(cortante, line, status):
    Path("t.csv").write_text(TABLE)
    Path("p.toml").write_text(line + dump_project(put(building(1), ("project", "name"), 'Calle 5 # 3-20 "A" #')))
    assert cortante("import", "t.csv", "--into", "p.toml")[0] == status


def test_a_wildcard_that_the_shell_left_is_expanded(cortante):
    Path("a.csv").write_text("Piso;Altura (m)\n1;3\n")
    Path("b.csv").write_text("Piso;Peso (kN)\n1;900\n")
    Path("~$a.csv").write_bytes(b"\0")
    (storey,) = json.loads(cortante("import", "*.csv", "--json")[1])["storeys"]
    assert (storey["height_m"], storey["weight_kN"]) == (3, 900)


def test_an_answer_for_one_table(cortante):
    Path("t.csv").write_text("Altura (m)\n3\n3,5\n\nPiso;Peso (kN)\n1;900\n2;500")
    assert "--order 1:bottom-up | 1:top-down" in cortante("import", "t.csv")[2]
    storeys = json.loads(cortante("import", "t.csv", "--json", "--order", "1:top-down")[1])["storeys"]
    assert [(storey["height_m"], storey["weight_kN"]) for storey in storeys] == [(3.5, 900), (3, 500)]


@pytest.mark.parametrize("key", ["base_shear_kN", "roof_displacement_mm"])
def test_a_capacity_curve_of_next_to_nothing(cortante, key):
    project = load_project(next(path for path in sorted((CASES / "pushover").glob("*.toml"))))
    points = len(getattr(project.x.pushover, key))
    saved("p.toml", put(project, ("x", "pushover", key), tuple(5e-324 * number for number in range(points))))
    status, _output, errors = cortante("calc", "p.toml", "--json")
    assert (status, f"x.pushover.{key}" in errors) == (2, True)
