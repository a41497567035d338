"""What a command loads, shown in a new process: heavy libraries wait until they are needed."""

import subprocess
import sys
from contextlib import closing

import pytest

from cortante.core.project.paths import put
from cortante.core.store.store import Store
from cortante.tui.examples import example_path
from tests.buildings import building


@pytest.fixture(autouse=True)
def projects(database):
    with closing(Store(database)) as store:
        for name in "AB":
            store.create(put(building(3), ("project", "name"), name))


def modules_loaded_by(code):
    """In a new process, where OCANA is the example's file."""
    script = f"import sys; OCANA = sys.argv[1]; {code}; print(*sys.modules, file=sys.stderr)"
    command = [sys.executable, "-X", "utf8", "-c", script, example_path("ocana")]
    return set(subprocess.run(command, capture_output=True, check=True).stderr.decode().split())


HEAVY = "numpy sqlite_utils typst xlsxwriter docx ezdxf python_calamine"
SUCCEEDS = "from cortante.tui.cli import run; assert 0 == run"


@pytest.mark.parametrize(
    ("code", "unwanted"),
    [
        (
            "import cortante.core as c; c.calculate(c.load_project(OCANA))",
            f"{HEAVY} cortante.core.pushover cortante.tui cortante.core.store cortante.core.report cortante.core.importing textual click",
        ),
        (
            f"{SUCCEEDS}(['--help'])",
            f"{HEAVY} textual rich plotext cortante.core.report cortante.core.importing cortante.core.exporting",
        ),
        (f"{SUCCEEDS}(['calc', OCANA, '--db', 'none.db'])", f"{HEAVY} textual"),
        (f"{SUCCEEDS}(['calc', 'A', '--json'])", f"{HEAVY} textual plotext cortante.core.report"),
        (f"{SUCCEEDS}(['list'])", f"{HEAVY} textual plotext"),
        ("import cortante.tui.app", f"{HEAVY} cortante.tui.cli"),
    ],
    ids=["the library", "help", "calc", "calc on a stored project", "list", "the app"],
)
def test_each_layer_imports_only_what_it_needs(code, unwanted):
    loaded = modules_loaded_by(code)
    assert "cortante.core.calculate" in loaded
    assert set(unwanted.split()) & loaded == set()


def test_sqlite_utils_and_its_numpy_load_before_the_first_paint_only_to_store_a_new_project():
    imports = "from cortante.tui.cli.launch import start_session; from cortante.tui.cli.workspace import Workspace"
    start = f"{imports}; import os; start_session(Workspace(os.environ['CORTANTE_DB']), {{}})"
    writers = {"sqlite_utils", "numpy"}
    assert modules_loaded_by(start.format("OCANA")) >= writers
    assert modules_loaded_by(start.format("'B'")) & writers == set()
    assert modules_loaded_by(start.format("OCANA")) & writers == set()
    assert modules_loaded_by(start.format("None")) & writers == set()
