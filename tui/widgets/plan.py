"""A floor's plan, to scale. A character cell is about twice as tall as it is wide."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from cortante.core.common.language import _
from cortante.core.common.numbers import brief
from cortante.core.project.fields import Point
from cortante.core.project.records import Project
from cortante.tui.widgets.lines import CURSOR, FAINT, PLAIN, STRONG, Line

Stroke = tuple[Point, Point, str, str]


def plan_lines(
    project: Project, floor: int, selected: object, centres: dict[str, Point], *, width: int, height: int
) -> list[Line]:
    """`centres` are marked by their letters."""
    strokes = sorted(_strokes(project, floor, selected), key=lambda stroke: stroke[3] == CURSOR)
    if not strokes:
        return [[(_("Nothing stands on this floor."), FAINT)]]
    xs, ys = zip(*(point for stroke in strokes for point in stroke[:2]), strict=True)
    size, rows = (max(xs) - min(xs), max(ys) - min(ys)), max(height - 1, 2)
    scale = min((width - 1) / max(size[0], 0.1), 2 * (rows - 1) / max(size[1], 0.1))
    rows = round(size[1] * scale / 2) + 1
    cells = [[(" ", PLAIN)] * width for _row in range(rows)]
    for start, end, glyph, style in [*strokes, *_marks(centres)]:
        (x1, y1), (x2, y2) = (((x - min(xs)) * scale, (y - min(ys)) * scale / 2) for x, y in (start, end))
        steps = max(round(abs(x2 - x1)), round(abs(y2 - y1)), 1)
        for step in range(1 if start == end else steps + 1):
            column, row = round(x1 + (x2 - x1) * step / steps), rows - 1 - round(y1 + (y2 - y1) * step / steps)
            if 0 <= column < width and 0 <= row < rows:
                under = cells[row][column][0]
                cells[row][column] = (
                    "┼" if {under, glyph} == {"─", "│"} else "*" if under + glyph == "MR" else glyph,
                    style,
                )
    return [
        *map(_merged, cells),
        [(_("{x} × {y} m  M mass  R rigidity", x=brief(size[0], 4), y=brief(size[1], 4)), FAINT)],
    ]


def _marks(centres: dict[str, Point]) -> Iterator[Stroke]:
    """Rounded to the millimetre: on a cell's edge, the solver's last digit would otherwise choose the cell."""
    for letter, (x, y) in centres.items():
        point = (round(x, 3), round(y, 3))
        yield point, point, letter, "bold yellow"


def _strokes(project: Project, floor: int, selected: object) -> Iterator[Stroke]:
    def present(rows: tuple[Any, ...], style: str) -> Iterator[tuple[Any, str]]:
        return (
            (row, CURSOR if row is selected else style)
            for row in rows
            if not row.storeys or row.storeys[0] <= floor + 1 <= row.storeys[1]
        )

    for slab, style in present(project.slabs, FAINT):
        for polygon in filter(None, (slab.outline_m, *slab.openings_m)):
            yield from ((a, b, "·", style) for a, b in zip(polygon, (*polygon[1:], polygon[0]), strict=True))
    for beam, style in present(project.beams, "cyan"):
        if beam.from_m and beam.to_m:
            dx, dy = beam.to_m[0] - beam.from_m[0], beam.to_m[1] - beam.from_m[1]
            yield (
                beam.from_m,
                beam.to_m,
                "─" if abs(dy) < abs(dx) / 4 else "│" if abs(dx) < abs(dy) / 4 else "╱" if dx * dy > 0 else "╲",
                style,
            )
    for wall, style in present(project.walls, "magenta"):
        if wall.from_m and wall.to_m:
            yield wall.from_m, wall.to_m, "▒" if style == CURSOR else "█", style
    for column, style in present(project.columns, STRONG):
        yield from ((point, point, "■", style) for point in column.at_m)


def _merged(cells: Line) -> Line:
    return [("".join(glyph for glyph, _style in run), style) for style, run in groupby(cells, lambda cell: cell[1])]
