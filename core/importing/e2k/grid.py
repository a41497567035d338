"""The grid lines that label the plan."""

from collections.abc import Iterator

from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.levels import DECIMALS
from cortante.core.importing.e2k.text import Entry, ModelText
from cortante.core.project.fields import LONGEST_NAME, Point
from cortante.core.project.origin import GridLine

_MARGIN = 1.0  # m: a line that is further than this from the building labels nothing


def grid_of(text: ModelText, length_unit: float, points: set[Point], findings: Findings) -> tuple[GridLine, ...]:
    """The lines of the first system that is square with the axes, where they cross the plan of some points."""
    by_axis = dict(zip("XY", zip(*points, strict=True), strict=True))
    lines: dict[tuple[str, str], GridLine] = {}
    for entry, origin in _square_lines(text, findings):
        axis = entry.choice("DIR")
        name = entry.keys.get("LABEL", "").strip()[:LONGEST_NAME]
        position = round((origin + entry.number("COORD")) * length_unit, DECIMALS)
        if (axis, name) in lines:
            findings.note("grid_lines", name)
        elif name and min(by_axis[axis]) - _MARGIN <= position <= max(by_axis[axis]) + _MARGIN:
            lines[axis, name] = GridLine(name=name, x_m=position) if axis == "X" else GridLine(name=name, y_m=position)
    return tuple(lines.values())


def _square_lines(text: ModelText, findings: Findings) -> Iterator[tuple[Entry, float]]:
    """Each with the coordinate of its system's origin."""
    systems = text.by_name("GRIDSYSTEM") | text.by_name("COORDSYSTEM")
    chosen = None
    for entry in text.all("GRID"):
        system = systems.get(entry.name.upper(), Entry(entry.line, [], {}))
        is_square = system.choice("TYPE") in ("CARTESIAN", "") and not system.number("RZ", 0.0)
        if is_square and chosen is None:
            chosen = entry.name
        if entry.name == chosen and entry.choice("DIR") in ("X", "Y"):
            yield entry, system.number(f"U{entry.choice('DIR')}", 0.0)
        else:
            findings.note("grid_lines", entry.keys.get("LABEL", entry.name))
    for entry in text.all("GENGRID"):
        findings.note("grid_lines", entry.keys.get("LABEL", entry.name))
