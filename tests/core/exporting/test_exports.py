"""The default building has Sa = 0.8125 g up to TC = 0.48·1.9/1.3 s, and TL = 4.56 s."""

import csv
import os
import re

import pytest
from pytest import approx

from cortante.core import InputError
from cortante.core.common.language import use_language
from cortante.core.common.units import use_force_unit
from cortante.core.exporting.exports import EXPORTS, export
from tests.buildings import building, case
from tests.core.given import FORCES, storeys
from tests.core.models import frame, model

SIGNATURES = {".pdf": b"%PDF", ".xlsx": b"PK", ".docx": b"PK", ".png": b"\x89PNG", ".svg": b"<svg", ".md": b"# ", ".csv": b"\xef\xbb\xbf", ".e2k": b"$", ".txt": b"0.0", ".toml": b"format = 1"}  # fmt: skip


@pytest.fixture
def written(tmp_path):
    def write(what, suffix, project=None):
        path = tmp_path / f"out{suffix}"
        export(project or building(3), what, path, force=True)
        return path.read_bytes()

    return write


@pytest.mark.parametrize(
    ("what", "suffix"), [(what, suffix) for what, kind in EXPORTS.items() for suffix in kind.formats]
)
def test_every_export_is_of_its_format(what, suffix, written):
    project = model(**frame()) if what in ("reactions", "model") else None
    assert written(what, suffix, project).startswith(SIGNATURES[suffix])


def test_the_spectrum_file_has_its_corners_and_no_blank_line(written):
    points = dict(map(float, line.split("\t")) for line in written("spectrum", ".txt").decode().splitlines())
    assert points[round(0.48 * 1.9 / 1.3, 6)] == 0.8125
    assert points[4.56] == approx(1.2 * 0.25 * 1.9 / 4.56)
    assert list(points) == sorted(points)


def test_the_spectrum_comes_with_its_unit_and_scale_factor(tmp_path):
    advice = export(building(3), "spectrum", tmp_path / "s.txt")
    assert "Sa is in g: give the load case a scale factor of 9.80665" in advice
    assert advice.endswith("It includes I, and is not divided by R.")


def test_a_spectrum_that_has_r_in_it_says_so(tmp_path):
    advice = export(case("pushover/caracas-x"), "spectrum", tmp_path / "s.txt")
    assert advice.endswith("It is already divided by R.")


def test_e2k_loads_in_the_users_unit_with_names_that_stay_names(written):
    use_force_unit("kgf")
    text = written("loads", ".e2k", building(3, storeys=storeys(name=['a" FX 9', "b\n$", "c"]))).decode("cp1252")
    loads = re.findall(r'SEISMIC "EX"  USERLOAD   SET 1  "([^"]*)"  "D1"  FX (\S+)\r\n', text)
    assert [name for name, _force in loads] == ["c", "b _", "a_ FX 9"]
    assert [float(force) * 0.00980665 for _name, force in loads] == approx(FORCES[::-1])
    assert "SHEARCOEFF 0.812500  HEIGHTEXPONENT 1.000000" in text


def test_a_spanish_csv_opens_in_excel_without_running_a_name(written):
    use_language("es")
    text = written("forces", ".csv", building(3, storeys=storeys(name=["1", "2", "=1+1"]))).decode("utf-8-sig")
    roof = list(csv.reader(text.splitlines(), delimiter=";"))[1]
    assert (roof[1], roof[5]) == ("'=1+1", "1218,75")


def test_a_file_is_replaced_only_on_request_and_never_by_half(tmp_path, monkeypatch):
    path = tmp_path / "f.csv"
    path.write_text("mine")
    with pytest.raises(InputError, match="--force"):
        export(building(3), "forces", path)

    def full(_descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="disk is full"):
        export(building(3), "forces", path, force=True)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("f.csv", "mine")]
