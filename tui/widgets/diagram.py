"""A line of the model in elevation, with a diagram of forces or its deformed shape. It is stretched to fill the room."""

import math
from collections.abc import Sequence

import numpy as np

from cortante.core.common.text import printable
from cortante.core.geometry.plan import Array
from cortante.core.report.diagrams.elevation import Bar
from cortante.core.report.diagrams.picture import SHAPE, largest, picture_of
from cortante.core.report.diagrams.planes import Plane
from cortante.core.results import Floor
from cortante.tui.widgets.dots import ACROSS, UP, Dots
from cortante.tui.widgets.lines import Line, fit

_ROWS_A_STOREY = 4  # fewer leave no room for a diagram and its figure
_MARGIN_ROWS = 3  # the grid's labels, and what reaches above and below
_NAME_WIDTH = 3
_SIDE_DOTS = 10
_REACH = 0.36  # of a storey
_SHAPE_REACH = 6  # dots
_MOST_STRETCH = 3
_LEAST_SIZE_M = 0.1


def storeys_that_fit(height: int) -> int:
    """How many a diagram of forces has room for."""
    return max((height - _MARGIN_ROWS) // _ROWS_A_STOREY, 1)


def diagram_lines(
    plane: Plane, bars: Sequence[Bar], effect: str, floors: dict[int, Floor], *, width: int, height: int
) -> list[Line]:
    """`floors` are those in view, by their index. The scale of the forces is the whole line's."""
    seen = [bar for bar in bars if bar.storey in floors]
    lowest, *_others = floors.values()
    foot = lowest.elevation_m - lowest.height_m
    rise = sum(floor.height_m for floor in floors.values())
    stations = np.concatenate([bar.outline[:, 0] for bar in bars])
    columns = width - _NAME_WIDTH
    across = (ACROSS * columns - 2 * _SIDE_DOTS) / max(np.ptp(stations), _LEAST_SIZE_M)
    up = max(UP * (height - _MARGIN_ROWS), 1) / rise
    scale = (min(across, _MOST_STRETCH * up), min(up, _MOST_STRETCH * across))
    corner = np.array([(ACROSS * columns - scale[0] * np.ptp(stations)) / 2, 1])
    shift = corner - np.multiply((stations.min(), foot), scale)

    reach = _SHAPE_REACH if effect == SHAPE else min(_REACH * scale[1] * rise / len(floors), _SIDE_DOTS - 1)
    picture = picture_of(seen, effect, scale, reach, largest(bars, effect))
    dots = Dots(columns, height)
    for name, station in plane.marks.items():
        if stations.min() <= station <= stations.max():
            dots.write(name, (station * scale[0] + shift[0] + 0.5, UP * height - 1), "accent")
    for line in picture.members:
        if picture.deformed:
            dots.draw([(line[0] + shift).tolist()] * 2, "faint", "·")  # where its joint was
        else:
            dots.draw((line + shift).tolist(), "faint")
    for line in picture.deformed:
        dots.draw((line + shift).tolist(), "line-1")
    for axis, curve in picture.diagrams:
        _fill(dots, axis + shift, curve + shift)
    for text, at, side in picture.labels:
        x, y = np.add(at, shift)
        dots.write(text, (x + 0.5, y + side * UP), "mark" if side else "strong")

    names = {height - 1 - round(floor.elevation_m * scale[1] + shift[1]) // UP: floor.name for floor in floors.values()}
    return [
        [(fit(printable(names.get(row, "")), _NAME_WIDTH), "accent"), *line] for row, line in enumerate(dots.lines())
    ]


def _fill(dots: Dots, axis: Array, curve: Array) -> None:
    """An ordinate at each dot of the member, so that the diagram shows without colour too."""
    shares = np.linspace(0, 1, 2 * int(np.abs(axis[-1] - axis[0]).max()) + 2)
    known = np.linspace(0, 1, len(axis))
    feet, tips = (np.column_stack([np.interp(shares, known, each) for each in line.T]) for line in (axis, curve))
    for foot, tip in zip(feet.tolist(), tips.tolist(), strict=True):
        if math.dist(foot, tip) >= 0.5:
            dots.draw([foot, tip], "line-1", "*")
