"""Text for ETABS and SAP2000. Forces are in the user's unit, which each file states."""

import re
from collections.abc import Iterable

from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.common.units import force_unit, unit_size
from cortante.core.report.blocks import Cell, Table, TableColumn
from cortante.core.report.tables import SPECTRUM_END, SPECTRUM_STEP
from cortante.core.results import Results
from cortante.core.spectrum import Spectrum

# Load patterns: the design forces, and the forces for drift.
_PATTERNS = (("E", "force_kN"), ("D", "drift_force_kN"))
_GRAVITY_CASES = {"D": "Dead", "L": "Live", "Lr": "Roof", "W": "Wind"}
_ECCENTRICITY = {False: 0.05, True: 0.06}


def spectrum_text(spectrum: Spectrum) -> bytes:
    """Period and Sa in g, with no header and no blank line, which would end the read."""
    points = {f"{period:.6f}": spectrum.sa(period) for period in spectrum.periods(SPECTRUM_END, SPECTRUM_STEP)}
    return _encoded(f"{period}\t{sa:.8f}" for period, sa in points.items())


def loads_e2k(results: Results) -> bytes:
    names = [_name(storey.name or f"Story{number}") for number, storey in enumerate(results.project.storeys, 1)]
    lines = [
        _comment(results.project.project.name),
        _comment(
            _(
                "Forces are in {unit}: the model's UNITS line must agree. Each floor's diaphragm is taken to be D1.",
                unit=force_unit(),
            )
        ),
        "",
        "$ LOAD PATTERNS",
    ]
    patterns = []
    for axis, direction in results.directions.items():
        for prefix, key in _PATTERNS:
            patterns.append(pattern := f"{prefix}{axis.upper()}")
            lines += [
                f'  LOADPATTERN "{pattern}"  TYPE  "Seismic"  SELFWEIGHT  0',
                f'  SEISMIC "{pattern}"  "User Loads"',
            ]
            for name, storey in zip(names[::-1], direction.storeys[::-1], strict=True):
                lines.append(
                    f'  SEISMIC "{pattern}"  USERLOAD   SET 1  "{name}"  "D1"  F{axis.upper()} {getattr(storey, key) / unit_size("kN"):.4f}'
                )
    for axis, direction in results.directions.items():
        if direction.top_force_kN is None:  # a coefficient and an exponent cannot express a top force
            patterns.append(pattern := f"C{axis.upper()}")
            lines += [
                f'  LOADPATTERN "{pattern}"  TYPE  "Seismic"  SELFWEIGHT  0',
                f'  SEISMIC "{pattern}"  "User Coefficient"    DIR "{axis.upper()}"  TOPSTORY "{names[-1]}"    BOTTOMSTORY "Base"    '
                f"SHEARCOEFF {direction.base_shear_kN / results.weight_kN:.6f}  HEIGHTEXPONENT {direction.k:.6f}",
            ]
    lines += ["", "$ LOAD CASES"]
    for pattern in patterns:
        lines += [
            f'  LOADCASE "{pattern}"  TYPE  "Linear Static"  INITCOND  "PRESET"',
            f'  LOADCASE "{pattern}"  LOADPAT  "{pattern}"  SF  1',
        ]
    return _encoded(lines)


def combinations_e2k(results: Results) -> bytes:
    lines = [_comment(results.project.project.name), "$ LOAD COMBINATIONS"]
    for combination in results.combinations:
        lines.append(f'  COMBO "{combination.name}"  TYPE "Linear Add"')
        lines += [
            f'  COMBO "{combination.name}"  LOADCASE "{_GRAVITY_CASES.get(load, load)}"  SF {factor:.6g}'
            for load, factor in combination.factors.items()
        ]
    return _encoded(lines)


def loads_table(results: Results) -> Table:
    """SAP2000's table of user seismic loads."""
    eccentricity = _ECCENTRICITY[results.elastic_spectrum is not None]
    rows: list[list[Cell]] = [
        [
            f"{prefix}{axis.upper()}",
            f"D{number}",
            floor.elevation_m,
            "CM",
            eccentricity,
            *(getattr(storey, key) if side == axis else 0.0 for side in "xy"),
            0.0,
        ]
        for axis, direction in results.directions.items()
        for prefix, key in _PATTERNS
        for number, (floor, storey) in enumerate(zip(results.storeys, direction.storeys, strict=True), 1)
    ]
    columns = [
        TableColumn("LoadPat"),
        TableColumn("Diaphragm"),
        TableColumn("DiaphragmZ", "m", 3),
        TableColumn("AppPoint"),
        TableColumn("AddEcc", "", 2),
        TableColumn("FX", "kN", 3),
        TableColumn("FY", "kN", 3),
        TableColumn("MZ", "kN·m", 3),
    ]
    return Table("TABLE:  Auto Seismic - User Loads", columns, rows)


def _name(text: str) -> str:
    """A quote would end the name, and a line break the command."""
    return re.sub('["$]', "_", printable(text))


def _comment(text: str) -> str:
    return f"$ -- {_name(text)}"  # the dashes keep a name from passing for a section heading


def _encoded(lines: Iterable[str]) -> bytes:
    return "".join(f"{line}\r\n" for line in lines).encode("cp1252", errors="replace")
