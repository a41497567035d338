"""Loads and combinations as parts of an ETABS .e2k file. Forces are in the unit that the file states."""

from collections.abc import Sequence

from cortante.core.common.language import _
from cortante.core.common.units import force_unit, unit_size
from cortante.core.exporting.e2k.words import BASE, comment, storey_names
from cortante.core.exporting.load_patterns import LoadPattern, load_patterns
from cortante.core.exporting.txt import windows_text
from cortante.core.results import Results

_CASE_NAMES = {"D": "Dead", "L": "Live", "Lr": "Roof", "W": "Wind"}  # EX and EY keep their own


def loads_e2k(results: Results) -> bytes:
    """The floor forces alone, to paste into a model."""
    caution = _(
        "Forces are in {unit}: the model's UNITS line must agree. Each floor's diaphragm is taken to be D1.",
        unit=force_unit(),
    )
    names, patterns = seismic_patterns(results, unit_size("kN"))
    lines = [comment(results.project.project.name), comment(caution), "", "$ LOAD PATTERNS", *patterns]
    return windows_text([*lines, "", "$ LOAD CASES", *static_cases(names)])


def seismic_patterns(results: Results, unit_kN: float) -> tuple[list[str], list[str]]:
    """The floor forces as user loads, and as the coefficients CX and CY: the patterns' names, and their lines."""
    storeys = storey_names(results.project)
    names = []
    lines = []
    for pattern in load_patterns(results):
        names.append(pattern.name)
        lines += _user_loads(pattern, storeys, unit_kN)
    for axis, direction in results.directions.items():
        if direction.top_force_kN is None:  # a coefficient and an exponent cannot express a top force
            name = f"C{axis.upper()}"
            names.append(name)
            lines += _user_coefficient(name, results, axis, top_storey=storeys[-1])
    return names, lines


def static_cases(pattern_names: Sequence[str]) -> list[str]:
    """A load case for each pattern."""
    lines = []
    for name in pattern_names:
        lines.append(f'  LOADCASE "{name}"  TYPE  "Linear Static"  INITCOND  "PRESET"')
        lines.append(f'  LOADCASE "{name}"  LOADPAT  "{name}"  SF  1')
    return lines


def combinations_e2k(results: Results) -> bytes:
    """Each load combination as a linear sum of load cases."""
    lines = [comment(results.project.project.name), "$ LOAD COMBINATIONS"]
    for combination in results.combinations:
        lines.append(f'  COMBO "{combination.name}"  TYPE "Linear Add"')
        for load, factor in combination.factors.items():
            case = _CASE_NAMES.get(load, load)
            lines.append(f'  COMBO "{combination.name}"  LOADCASE "{case}"  SF {factor:.6g}')
    return windows_text(lines)


def _user_loads(pattern: LoadPattern, storeys: Sequence[str], unit_kN: float) -> list[str]:
    lines = [_declaration(pattern.name), f'  SEISMIC "{pattern.name}"  "User Loads"']
    component = f"F{pattern.axis.upper()}"
    for storey, force_kN in zip(reversed(storeys), reversed(pattern.forces_kN), strict=True):
        force = force_kN / unit_kN
        lines.append(f'  SEISMIC "{pattern.name}"  USERLOAD   SET 1  "{storey}"  "D1"  {component} {force:.4f}')
    return lines


def _user_coefficient(name: str, results: Results, axis: str, top_storey: str) -> list[str]:
    direction = results.directions[axis]
    coefficient = direction.base_shear_kN / results.weight_kN
    extent = f'DIR "{axis.upper()}"  TOPSTORY "{top_storey}"    BOTTOMSTORY "{BASE}"'
    factors = f"SHEARCOEFF {coefficient:.6f}  HEIGHTEXPONENT {direction.k:.6f}"
    return [_declaration(name), f'  SEISMIC "{name}"  "User Coefficient"    {extent}    {factors}']


def _declaration(pattern_name: str) -> str:
    return f'  LOADPATTERN "{pattern_name}"  TYPE  "Seismic"  SELFWEIGHT  0'
