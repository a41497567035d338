"""Loads and combinations as parts of an ETABS .e2k file. Forces are in the user's unit, which the file states."""

import re
from collections.abc import Sequence

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable, quoted
from cortante.core.common.units import force_unit, unit_size
from cortante.core.exporting.load_patterns import LoadPattern, load_patterns
from cortante.core.exporting.txt import windows_text
from cortante.core.results import Results

_BASE = "Base"
_CASE_NAMES = {"D": "Dead", "L": "Live", "Lr": "Roof", "W": "Wind"}  # EX and EY keep their own


def loads_e2k(results: Results) -> bytes:
    """The floor forces as user loads, and as the coefficients CX and CY, with a load case for each pattern."""
    storey_names = _storey_names(results)
    caution = _(
        "Forces are in {unit}: the model's UNITS line must agree. Each floor's diaphragm is taken to be D1.",
        unit=force_unit(),
    )
    lines = [_comment(results.project.project.name), _comment(caution), "", "$ LOAD PATTERNS"]
    pattern_names = []
    for pattern in load_patterns(results):
        pattern_names.append(pattern.name)
        lines += _user_loads(pattern, storey_names)
    for axis, direction in results.directions.items():
        if direction.top_force_kN is None:  # a coefficient and an exponent cannot express a top force
            name = f"C{axis.upper()}"
            pattern_names.append(name)
            lines += _user_coefficient(name, results, axis, top_storey=storey_names[-1])
    lines += ["", "$ LOAD CASES"]
    for name in pattern_names:
        lines.append(f'  LOADCASE "{name}"  TYPE  "Linear Static"  INITCOND  "PRESET"')
        lines.append(f'  LOADCASE "{name}"  LOADPAT  "{name}"  SF  1')
    return windows_text(lines)


def combinations_e2k(results: Results) -> bytes:
    """Each load combination as a linear sum of load cases."""
    lines = [_comment(results.project.project.name), "$ LOAD COMBINATIONS"]
    for combination in results.combinations:
        lines.append(f'  COMBO "{combination.name}"  TYPE "Linear Add"')
        for load, factor in combination.factors.items():
            case = _CASE_NAMES.get(load, load)
            lines.append(f'  COMBO "{combination.name}"  LOADCASE "{case}"  SF {factor:.6g}')
    return windows_text(lines)


def _storey_names(results: Results) -> list[str]:
    """From the bottom up. A storey without a name takes the one that ETABS would give it."""
    storeys = results.project.storeys
    names = [_safe_name(storey.name or f"Story{number}") for number, storey in enumerate(storeys, 1)]
    taken = {windows_text([_BASE]).lower()}
    for index, name in enumerate(names):
        written = windows_text([name.lower().strip()])
        if written in taken:
            reason = _("ETABS would take {name} for another storey, or for the base. Change it.", name=quoted(name))
            raise InputError(reason, ("storeys", index, "name"))
        taken.add(written)
    return names


def _user_loads(pattern: LoadPattern, storey_names: Sequence[str]) -> list[str]:
    lines = [_declaration(pattern.name), f'  SEISMIC "{pattern.name}"  "User Loads"']
    component = f"F{pattern.axis.upper()}"
    for storey, force_kN in zip(reversed(storey_names), reversed(pattern.forces_kN), strict=True):
        force = force_kN / unit_size("kN")
        lines.append(f'  SEISMIC "{pattern.name}"  USERLOAD   SET 1  "{storey}"  "D1"  {component} {force:.4f}')
    return lines


def _user_coefficient(name: str, results: Results, axis: str, top_storey: str) -> list[str]:
    direction = results.directions[axis]
    coefficient = direction.base_shear_kN / results.weight_kN
    extent = f'DIR "{axis.upper()}"  TOPSTORY "{top_storey}"    BOTTOMSTORY "{_BASE}"'
    factors = f"SHEARCOEFF {coefficient:.6f}  HEIGHTEXPONENT {direction.k:.6f}"
    return [_declaration(name), f'  SEISMIC "{name}"  "User Coefficient"    {extent}    {factors}']


def _declaration(pattern_name: str) -> str:
    return f'  LOADPATTERN "{pattern_name}"  TYPE  "Seismic"  SELFWEIGHT  0'


def _safe_name(text: str) -> str:
    """A quote would end the name, and a line break the command."""
    return re.sub('["$]', "_", printable(text))


def _comment(text: str) -> str:
    return f"$ -- {_safe_name(text)}"  # the dashes keep a name from passing for a section heading
