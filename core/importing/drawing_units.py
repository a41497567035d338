"""Whether the unit that a drawing states can be believed. Templates often state the wrong one."""

from statistics import median

from cortante.core.importing.dxf import Polyline
from cortante.core.importing.units import UNITS
from cortante.core.importing.wall_lines import THICKEST_WALL, Line, Neighbours, sides_of, total_length

_METRIC = ("m", "cm", "mm")
_PLAN_M = (2.0, 300.0)
_SMALL_PLAN_M = 6
_USUAL_WALL_M = (0.8, 60)
_THICKNESS_M = (0.085, THICKEST_WALL + 0.01)
_SLENDER = 8  # two lines so many times longer than they are apart are a wall's faces, in any unit
_MANY = 0.3  # of the lines' length


def credible_unit(stated: str | None, walls: list[Polyline], slabs: list[Polyline]) -> str | None:
    """The stated unit, if it gives the plan, the walls and their thickness a building's sizes.

    Inches are every template's default, so they are believed only if no other unit would do. So is a very small plan.
    """
    corners = [corner for polyline in (*walls, *slabs) for corner in polyline]
    if stated is None or not corners:
        return stated
    xs, ys = zip(*corners, strict=True)
    extent = max(max(xs) - min(xs), max(ys) - min(ys))
    sizes = [(extent, _PLAN_M)]
    if lines := [side for polyline in walls for side in sides_of(polyline)]:
        sizes.append((_usual_length(lines), _USUAL_WALL_M))
        if thickness := _usual_thickness(lines):
            sizes.append((thickness, _THICKNESS_M))

    def fits(unit: str) -> bool:
        return all(least <= size * UNITS["length"][unit] <= most for size, (least, most) in sizes)

    is_doubtful = stated not in _METRIC or extent * UNITS["length"][stated] < _SMALL_PLAN_M
    if fits(stated) and not (is_doubtful and any(fits(unit) for unit in _METRIC if unit != stated)):
        return stated
    return None


def _usual_length(lines: list[Line]) -> float:
    """Half of all that is drawn is in lines as long as this, or longer."""
    remaining = total_length(lines) / 2
    lengths = sorted((line.length for line in lines), reverse=True)
    for length in lengths:
        remaining -= length
        if remaining <= 0:
            return length
    return lengths[-1]


def _usual_thickness(lines: list[Line]) -> float | None:
    """The median gap between faces; None if few lines have another close beside them."""
    neighbours = Neighbours(lines)
    gaps = {}
    for index, line in enumerate(lines):
        reach = line.length / _SLENDER
        beside = filter(None, (line.beside(lines[near]) for near in neighbours.of(line, reach)))
        near = [abs(left) for (first, last), left in beside if reach / 100 < abs(left) <= (last - first) / _SLENDER]
        if near:
            gaps[index] = min(near)
    if total_length([lines[index] for index in gaps]) < _MANY * total_length(lines):
        return None
    return median(gaps.values())
