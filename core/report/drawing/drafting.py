"""Drawing to scale, with grid lines and dimensions. A label that has no room is left out, and its line is kept."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from cortante.core.common.numbers import fixed
from cortante.core.project.fields import Point, Polygon
from cortante.core.report.drawing.svg import TO_MID_LETTER, text, text_width

SLAB_STYLE = 'fill="#eef2f7" stroke="#9aa7b5" stroke-width="0.5"'
BEAM_STYLE = 'fill="#c9d3de" stroke="#7d8b9a" stroke-width="0.4"'
WALL_STYLE = 'fill="#8fa9c4" stroke="#1f4e79" stroke-width="0.6"'
COLUMN_STYLE = 'fill="#1f4e79" stroke="#1f4e79" stroke-width="0.5"'
BRACE_STYLE = 'fill="none" stroke="#b3561e" stroke-width="1"'
THIN_STYLE = 'fill="none" stroke="#444" stroke-width="0.5"'
SMALL = 'font-size="7.5"'
ROW = 13  # between two rows of labels
_GRID_STYLE = 'stroke="#8a8a8a" stroke-width="0.35" stroke-dasharray="6 2 1 2"'
_BUBBLE_RADIUS = 6
_TICK = 2
_ROWS = 2
_LEAST_EXTENT_M = 1.0
_LONGEST_LABEL = 14

Edge = Literal["x", "y"]
"""The axis that a row of labels runs along."""


class View(NamedTuple):
    """Where a box of the building, in m, falls on the paper. `low` and `high` are its corners."""

    low: Point
    high: Point
    scale: float  # points for each metre
    left: float
    top: float

    @property
    def right(self) -> float:
        return self.x_of(self.high[0])

    @property
    def bottom(self) -> float:
        return self.y_of(self.low[1])

    def x_of(self, x: float) -> float:
        return round(self.left + self.scale * (x - self.low[0]), 2)

    def y_of(self, y: float) -> float:
        return round(self.top + self.scale * (self.high[1] - y), 2)

    def along(self, edge: Edge, position: float) -> float:
        return self.x_of(position) if edge == "x" else self.y_of(position)

    def shape(self, polygons: Iterable[Polygon], style: str) -> str:
        """An outline, with any others as holes in it."""
        outlines = ["L".join(f"{self.x_of(x)} {self.y_of(y)}" for x, y in polygon) for polygon in polygons]
        path = "".join(f"M{outline}Z" for outline in outlines)
        return f'<path d="{path}" fill-rule="evenodd" {style}/>'


def view_of(points: Sequence[Point], corner: Point, room: Point) -> View:
    """The largest view of some points that fits in some room on the paper, centred across it."""
    xs, ys = zip(*points, strict=True)
    width = max(xs) - min(xs)
    height = max(ys) - min(ys)
    scale = min(room[0] / max(width, _LEAST_EXTENT_M), room[1] / max(height, _LEAST_EXTENT_M))
    left = corner[0] + (room[0] - scale * width) / 2
    return View(low=(min(xs), min(ys)), high=(max(xs), max(ys)), scale=scale, left=left, top=corner[1])


def line(start: Point, end: Point, style: str = THIN_STYLE) -> str:
    """Between two points of the paper."""
    return f'<path d="M{start[0]:.2f} {start[1]:.2f}L{end[0]:.2f} {end[1]:.2f}" {style}/>'


def shortened(name: str, longest: int = _LONGEST_LABEL) -> str:
    """A user's name, short enough for a drawing."""
    if len(name) <= longest:
        return name
    return name[: longest - 1] + "…"


def grid(view: View, edge: Edge, lines: Mapping[str, float]) -> list[str]:
    """Grid lines, with their labels in circles over the view, or on its left."""
    places = [view.along(edge, position) for position in lines.values()]
    rows = _rows_for(places, [2 * _BUBBLE_RADIUS] * len(places))
    start, end = (view.top, view.bottom) if edge == "x" else (view.left, view.right)
    parts = []
    bubbles = []
    for label, place, row in zip(lines, places, rows, strict=True):
        rows_out = 1 if row is None else row + 1
        centre = _point(edge, place, start - ROW * rows_out)
        parts.append(line(centre, _point(edge, place, end + ROW / 2), _GRID_STYLE))
        if row is not None:
            x, y = centre
            bubbles.append(
                f'<circle cx="{x}" cy="{y}" r="{_BUBBLE_RADIUS}" fill="white" stroke="#444" stroke-width="0.5"/>'
            )
            bubbles.append(text(x, y + TO_MID_LETTER - 0.5, label, extra=SMALL))
    return parts + bubbles


def dimensions(view: View, edge: Edge, positions: Sequence[float], offset: float) -> list[str]:
    """A chain of distances in m, at an offset under the view or to its right."""
    across = offset + (view.bottom if edge == "x" else view.right)
    places = [view.along(edge, position) for position in positions]
    parts = [line(_point(edge, places[0], across), _point(edge, places[-1], across))]
    for place in places:
        x, y = _point(edge, place, across)
        parts.append(line((x - _TICK, y + _TICK), (x + _TICK, y - _TICK)))
    labels = [fixed(end - start, 2) for start, end in pairwise(positions)]
    middles = [(start + end) / 2 for start, end in pairwise(places)]
    rows = _rows_for(middles, list(map(text_width, labels)))
    for label, middle, row in zip(labels, middles, rows, strict=True):
        if row is not None:
            baseline = across - 2.5 + row * (ROW - 3)  # over the line, or else under it
            x, y = _point(edge, middle, baseline)
            turn = "" if edge == "x" else f'transform="rotate(-90 {x:.2f} {y:.2f})"'
            parts.append(text(x, y, label, extra=f"{SMALL} {turn}"))
    return parts


def _point(edge: Edge, along: float, across: float) -> Point:
    return (along, across) if edge == "x" else (across, along)


def _rows_for(middles: Sequence[float], sizes: Sequence[float]) -> list[int | None]:
    """For labels in order along an edge, the first row in which each has room."""
    last_in_row: dict[int, tuple[float, float]] = {}
    rows: list[int | None] = []
    for label in zip(middles, sizes, strict=True):
        free = [row for row in range(_ROWS) if row not in last_in_row or _are_apart(last_in_row[row], label)]
        if free:
            last_in_row[free[0]] = label
        rows.append(free[0] if free else None)
    return rows


def _are_apart(first: tuple[float, float], second: tuple[float, float]) -> bool:
    first_middle, first_size = first
    second_middle, second_size = second
    return abs(second_middle - first_middle) >= (first_size + second_size) / 2
