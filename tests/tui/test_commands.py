"""The commands, run in this process."""

import json
import shutil
from contextlib import closing

import pytest
from pytest import approx

from cortante.core import load_project
from cortante.core.project.site import Place
from cortante.core.store.store import Store
from tests.buildings import CASES, adopt, case

OCANA = CASES / "forces" / "ocana.toml"
NAME = "edificio de 5 PISOS"


@pytest.fixture
def store(database):
    with closing(Store(database)) as opened:
        adopt(opened, case("forces/ocana"), "")
        yield opened


@pytest.fixture
def weights(tmp_path):
    path = tmp_path / "w.csv"
    path.write_text("Storey;Weight\n" + "".join(f"{n};100\n" for n in range(1, 6)))
    return path


def test_calc_prints_within_80_columns_and_creates_no_database(cortante, database, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    status, output, _errors = cortante("calc", OCANA, "--lang", "es")
    assert (status, database.exists()) == (0, False)
    assert "11 212,7" in output
    assert max(map(len, output.splitlines())) <= 80


def test_strict_fails_only_on_a_failed_check(cortante):
    banned = CASES / "checks" / "heavy-floor-and-banned-system.toml"
    runs = [(OCANA, "--strict"), (banned,), (banned, "--strict")]
    assert [cortante("calc", *arguments)[0] for arguments in runs] == [0, 0, 1]


def test_a_stored_project_is_listed_calculated_and_exported_by_name(cortante, store, tmp_path):
    assert "Edificio de 5 pisos" in cortante("list")[1]
    assert json.loads(cortante("calc", NAME, "--json")[1])["directions"]["y"]["base_shear_kN"] == approx(
        11212.7, abs=0.05
    )
    cortante("export", NAME, "project", "-o", "copy.toml")
    assert load_project(tmp_path / "copy.toml") == store.load(1).project


def test_site(cortante):
    (found,) = json.loads(cortante("site", "OCANA", "--json")[1])
    assert (found["aa"], found["av"], found["hazard_zone"]) == (0.2, 0.15, "intermediate")


def test_a_place_that_lacks_a_coefficient_takes_its_zone_from_the_other(cortante, store):
    store.change_places([], [Place(municipality="Vereda Nueva", av=0.25)])
    (found,) = json.loads(cortante("site", "Vereda", "Nueva", "--json")[1])
    assert (found["aa"], found["hazard_zone"], found["edited"]) == (None, "high", True)


def test_import_changes_a_project_only_with_into_and_its_answers(cortante, store, weights):
    assert "--force-unit" in cortante("import", weights, "--into", NAME)[2]
    cortante("import", weights, "--force-unit", "tf")
    assert store.load(1).version == 1
    cortante("import", weights, "--force-unit", "tf", "--into", NAME)
    assert store.load(1).project.storeys[0].weight_kN == approx(980.665)


def test_a_locked_project_refuses_an_import(cortante, store, weights):
    store.set_locked(1, True)
    status, _output, errors = cortante("import", weights, "--force-unit", "tf", "--into", NAME)
    assert (status, store.load(1).version) == (2, 1)
    assert "locked" in errors


def test_an_import_into_a_file_does_not_drop_its_comments_unasked(cortante, weights, tmp_path):
    path = tmp_path / "p.toml"
    path.write_text("# mine\n" + OCANA.read_text(encoding="utf-8"), encoding="utf-8")
    assert "comments" in cortante("import", weights, "--force-unit", "kN", "--into", path)[2]
    cortante("import", weights, "--force-unit", "kN", "--into", path, "--force")
    assert load_project(path).storeys[0].weight_kN == 100


def test_compare_shows_floridablancas_rise_and_writes_a_report(cortante, tmp_path):
    old = CASES / "codes" / "floridablanca-nsr98.toml"
    new = CASES / "forces" / "floridablanca.toml"
    assert "+39.7%" in cortante("compare", old, new, "-o", "c.md")[1]
    assert "39.7%" in (tmp_path / "c.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["calc", "nothing.toml"], "no such file"),
        (["calc", "Edificio de 6 pisos"], "Did you mean"),
        (["site", "Ocanna"], "Ocaña"),
        (["report", OCANA, "-o", "r.html"], ".pdf"),
        (["report", OCANA, "-o", "missing/r.md"], "cannot be written"),
        (["compare", OCANA], "from 2 to 12"),
        (["demo"], "needs a terminal"),
        (["--lang", "fr"], "--lang es"),
        (["--lang", "es", "calcular"], "calc"),
    ],
)
def test_bad_input_gives_status_2_and_a_remedy(cortante, store, arguments, words):
    status, output, errors = cortante(*arguments)
    assert (status, output) == (2, "")
    assert words in errors


def test_the_commands_help_is_translated(cortante):
    output = cortante("--lang", "es", "import", "--help")[1]
    assert "Opciones" in output
    assert " the " not in output


@pytest.mark.parametrize("folder", sorted((CASES.parent.parent / "formats").iterdir()), ids=lambda path: path.name)
def test_what_each_format_stored_still_opens_whole(cortante, folder, tmp_path):
    """Each holds the itemised Ocaña building with its two rounds."""
    database = shutil.copy(folder / "cortante.db", tmp_path / "old.db")
    files = folder if (folder / "project.toml").exists() else folder.with_name("1")  # the file's format is still 1
    for project in (files / "project.toml", NAME):
        directions = json.loads(cortante("calc", project, "--json", "--db", database)[1])["directions"]
        assert [int(found["base_shear_kN"]) for found in directions.values()] == [9547, 10069]
    with closing(Store(database)) as store:
        stored = store.load(1)
        (revision,) = store.revisions(1)
        (place,) = store.places()
        assert stored.locked
        assert stored.project == store.revision(revision.id) == load_project(files / "project.toml")
        assert (place.municipality, place.aa, store.setting("force_unit")) == ("Tunja", 0.25, "tf")
        assert store.load(2).project == load_project(files / "model.toml")
        assert [entry.name for entry in store.entries(deleted=True)] == ["En la papelera"]
