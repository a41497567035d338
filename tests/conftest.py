"""Every test runs in English and kN, on a database of its own."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from hypothesis import settings

from cortante.core.common.language import use_language
from cortante.core.common.units import use_force_unit

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def database(tmp_path, monkeypatch):
    path = tmp_path / "data" / "cortante.db"
    for name in ("NO_COLOR", "LC_ALL", "LC_MESSAGES"):
        monkeypatch.delenv(name, raising=False)
    environment = {"CORTANTE_DB": str(path), "CORTANTE_LANG": "en", "CORTANTE_GLYPHS": "full", "LANGUAGE": "en"}
    for name, value in environment.items():
        monkeypatch.setenv(name, value)
    monkeypatch.chdir(tmp_path)
    use_language("en")
    use_force_unit("kN")
    return path


@pytest.fixture
def cortante(capsys):
    """Runs a command in this process, and gives its exit status, output and errors."""
    from cortante.tui.cli import run

    def command(*arguments):
        status = run([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return command
