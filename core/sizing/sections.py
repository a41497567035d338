"""Which sections are sized, and the sizes that each may have."""

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from cortante.core.codes import design_code
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import brief
from cortante.core.common.text import fold, quoted
from cortante.core.edits.materials import material_of
from cortante.core.geometry.dimensions import shape_of
from cortante.core.project.items import is_concrete
from cortante.core.project.members import Beam, Brace, Column, Section
from cortante.core.project.records import Project
from cortante.core.project.validation import one_of
from cortante.core.results import Results
from cortante.core.sizing.search import Size

STEP_M = 0.05
LEAST_SIDE_M = 0.2
MOST_ASPECT = 2.5
_SIDES = {
    "rectangle": ("width_m", "depth_m"),
    "square": ("width_m",),
    "circle": ("diameter_m",),
    "L": ("width_m", "depth_m"),
    "T": ("width_m", "depth_m"),
}
_ROUNDING = 1e-6  # of a step


class Sized(NamedTuple):
    """A row of the table of sections, the keys of it that vary, and the sizes that they may take."""

    row: int
    keys: tuple[str, ...]
    choices: list[Size]


def sized_sections(results: Results, names: Sequence[str], limit_m: float) -> list[Sized]:
    """Those that are named, or else all that can be sized. One that is named and cannot be is refused."""
    project = results.project
    known = [section.name for section in project.sections]
    rows = sorted({known.index(one_of(name, known, ("sections",))) for name in names})
    for row in rows:
        if reason := why_not_sized(project, project.sections[row]):
            raise InputError(reason, ("sections", row))
    rows = rows or [row for row, section in enumerate(project.sections) if not why_not_sized(project, section)]
    if not rows:
        raise InputError(
            _("The model has no concrete section to size. Walls and steel are sized by hand."), ("sections",)
        )
    return [_sized(results, row, limit_m) for row in rows]


def why_not_sized(project: Project, section: Section) -> str:
    """Nothing, for a solid concrete section that some member has."""
    name = quoted(section.name)
    if not _kinds(project, section):
        return _("No member has the section {name}, so it is not sized.", name=name)
    material = material_of(project, section)
    if not (material and is_concrete(material.concrete, material.unit_weight_kN_m3)):
        return _("The section {name} is not of concrete, so it is not sized.", name=name)
    if shape_of(section) not in _SIDES:
        return _("The section {name} is not a rectangle, a circle, an L or a T, so it is not sized.", name=name)
    return ""


def in_metres(steps: int) -> float:
    """As it would be typed: 0.35, not 0.35000000000000003."""
    return round(steps * STEP_M, 2)


def _kinds(project: Project, section: Section) -> list[str]:
    tables: dict[str, Sequence[Column | Beam | Brace]] = {
        "column": project.columns,
        "beam": project.beams,
        "brace": project.braces,
    }
    return [kind for kind, rows in tables.items() if any(fold(row.section or "") == fold(section.name) for row in rows)]


def _sized(results: Results, row: int, limit_m: float) -> Sized:
    section = results.project.sections[row]
    keys = _SIDES[shape_of(section)]
    code = design_code(results.code)
    by_grade = [code.least_section(results, kind) for kind in _kinds(results.project, section)]
    plates = (section.web_m, section.flange_m) if shape_of(section) in ("L", "T") else (None, None)
    ranges = []
    for side in range(len(keys)):
        least_m = max(LEAST_SIDE_M, *filter(None, [plates[side], *(least[side] for least in by_grade)]), 0)
        first = math.ceil(least_m / STEP_M - _ROUNDING)
        ranges.append(range(first, math.floor(limit_m / STEP_M + _ROUNDING) + 1))
        if not ranges[-1]:
            message = _(
                "The section {name} needs at least {least} m, which is over the limit of {limit} m. Raise the limit.",
                name=quoted(section.name),
                least=brief(in_metres(first)),
                limit=brief(limit_m),
            )
            raise InputError(message)
    return Sized(row, keys, [size for size in product(*ranges) if max(size) <= MOST_ASPECT * min(size)])
