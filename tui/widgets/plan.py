"""A floor's plan, to scale, with its grid. A character cell is about twice as tall as it is wide."""

from collections.abc import Iterator
from functools import partial
from itertools import cycle, pairwise
from typing import Any, NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.messages import storey_label
from cortante.core.common.numbers import brief
from cortante.core.geometry.grid_lines import GridLines, grid_lines
from cortante.core.project.fields import Point
from cortante.core.project.records import Project
from cortante.tui.widgets.lines import Line, fit, glyph_along, merged

_NARROWEST_LABEL = 2  # the room for the numbers of the grid
_WIDEST_LABEL = 6
_TEXT_ROWS = 3  # the letters, the spans and the legend
_LEAST_SIZE_M = 0.1
_GROUP_LETTERS = "abcdefghijklmnopqrstuvwyz"  # an x is a brace
_GROUP_INKS = ("line-3", "line-2", "line-1")

Look = tuple[str, str]
"""A glyph and its ink."""


class Stroke(NamedTuple):
    start: Point
    end: Point
    glyph: str
    ink: str


class Paper:
    """Cells that hold some points of the plan at the largest scale that fits."""

    def __init__(self, points: list[Point], width: int, height: int) -> None:
        xs, ys = zip(*points, strict=True)
        self.corner: Point = (min(xs), min(ys))
        self.size = (max(xs) - min(xs), max(ys) - min(ys))
        across = (width - 1) / max(self.size[0], _LEAST_SIZE_M)
        up = 2 * (height - 1) / max(self.size[1], _LEAST_SIZE_M)
        self.scale: float = min(across, up)
        self.width = width
        self.height: int = round(self.size[1] * self.scale / 2) + 1
        self.cells = [[(" ", "")] * width for _row in range(self.height)]

    def column(self, x: float) -> int:
        """Rounded to the millimetre: on a cell's edge, the solver's last digit would otherwise choose the cell."""
        return round((round(x, 3) - self.corner[0]) * self.scale)

    def row(self, y: float) -> int:
        return self.height - 1 - round((round(y, 3) - self.corner[1]) * self.scale / 2)

    def draw(self, stroke: Stroke) -> None:
        first_column, last_column = (self.column(x) for x, _y in (stroke.start, stroke.end))
        first_row, last_row = (self.row(y) for _x, y in (stroke.start, stroke.end))
        steps = max(abs(last_column - first_column), abs(last_row - first_row))
        for step in range(steps + 1):
            share = step / steps if steps else 0
            column = round(first_column + (last_column - first_column) * share)
            row = round(first_row + (last_row - first_row) * share)
            if 0 <= column < self.width and 0 <= row < self.height:
                under, _ink = self.cells[row][column]
                self.cells[row][column] = (_over(under, stroke.glyph), stroke.ink)


def plan_title(project: Project, floor: int) -> str:
    """With the keys that turn the floor."""
    return _("Plan, {storey}  < >", storey=storey_label(project.storey_name(floor)))


def plan_lines(
    project: Project, floor: int, selected: object, centres: dict[str, Point], *, width: int, height: int
) -> list[Line]:
    """`centres` are marked by their letters."""
    grouped = _group_looks(project, floor)
    members = list(_member_strokes(project, floor, selected, grouped))
    if not members:
        return [[(_("Nothing stands on this floor."), "faint")]]
    grid = grid_lines(project)
    points = [point for stroke in members for point in (stroke.start, stroke.end)]
    label_width = min(max([_NARROWEST_LABEL, *map(len, grid.numbered)]), _WIDEST_LABEL)
    margin = " " * (label_width + 1)
    paper = Paper(points, max(width - len(margin) - 1, 2), max(height - _TEXT_ROWS - bool(grouped), 2))
    marks = [Stroke(point, point, letter, "mark") for letter, point in centres.items()]
    for stroke in (*_grid_strokes(grid, paper), *members, *marks):
        paper.draw(stroke)
    numbers = {paper.row(y): number for number, y in reversed(grid.numbered.items())}
    rows: list[Line] = [
        [(fit(numbers.get(row, "").rjust(label_width), label_width) + " ", "accent"), *merged(cells)]
        for row, cells in enumerate(paper.cells)
    ]
    legend = _legend(paper, width, has_centres=bool(centres))
    lettered = _with_room(grid.lettered, paper)
    letters = _spaced([(paper.column(x), letter) for letter, x in lettered.items()], paper.width)
    lines = [[(margin + letters, "accent")], *rows, [(margin + _spans(lettered, paper), "faint")], [(legend, "faint")]]
    if grouped:
        lines.append([(_("One letter: walls joined"), "faint")])
    return lines


def _legend(paper: Paper, width: int, *, has_centres: bool) -> str:
    """The plan's size, if there is room for it beside the meaning of the marks."""
    size = f"{brief(paper.size[0], 4)} × {brief(paper.size[1], 4)} m"
    if not has_centres:
        return size
    coincide = any(glyph == "*" for cells in paper.cells for glyph, _ink in cells)
    marks = _("* mass and rigidity") if coincide else _("M mass  R rigidity")
    both = f"{size}  {marks}"
    return both if len(both) <= width else marks


def _over(under: str, glyph: str) -> str:
    if {under, glyph} == {"─", "│"}:
        return "┼"
    if under + glyph == "MR":
        return "*"
    return glyph


def _grid_strokes(grid: GridLines, paper: Paper) -> Iterator[Stroke]:
    left, bottom = paper.corner
    for x in grid.lettered.values():
        yield Stroke((x, bottom), (x, bottom + paper.size[1]), "╎", "faint")
    for y in grid.numbered.values():
        yield Stroke((left, y), (left + paper.size[0], y), "╌", "faint")


def _with_room(lettered: dict[str, float], paper: Paper) -> dict[str, float]:
    """The lines whose letters do not touch the one before."""
    kept = {}
    free_column = 0
    for letter, x in lettered.items():
        if paper.column(x) >= free_column:
            kept[letter] = x
            free_column = paper.column(x) + len(letter) + 1
    return kept


def _spans(lettered: dict[str, float], paper: Paper) -> str:
    """Between the letters that are shown."""
    labels = []
    for left, right in pairwise(lettered.values()):
        span = brief(right - left, 3)
        labels.append((paper.column((left + right) / 2) - len(span) // 2, span))
    return _spaced(labels, paper.width)


def _spaced(labels: list[tuple[int, str]], width: int) -> str:
    """Each label at its column. One that would touch the last is left out."""
    text = ""
    for column, label in labels:
        if 0 <= column < width and (not text or column > len(text)):
            text = text.ljust(column) + label
    return text


def _member_strokes(project: Project, floor: int, selected: object, grouped: dict[int, Look]) -> Iterator[Stroke]:
    """From the back to the front."""
    present = partial(_on_the_floor, floor, selected)
    for slab, ink in present(project.slabs, "faint"):
        for polygon in filter(None, (slab.outline_m, *slab.openings_m)):
            for start, end in pairwise((*polygon, polygon[0])):
                yield Stroke(start, end, "·", ink)
    for beam, ink in present(_with_both_ends(project.beams), "beam"):
        glyph = glyph_along(beam.to_m[0] - beam.from_m[0], beam.to_m[1] - beam.from_m[1])
        yield Stroke(beam.from_m, beam.to_m, glyph, _lit(ink))
    for brace, ink in present(_with_both_ends(project.braces), "line-2"):
        yield Stroke(brace.from_m, brace.to_m, "x", _lit(ink))
    for wall, ink in present(_with_both_ends(project.walls), "wall"):
        look = ("▒", ink) if wall is selected else grouped.get(id(wall), ("█", ink))
        yield Stroke(wall.from_m, wall.to_m, *look)
    for column, ink in present(project.columns, "strong"):
        for point in column.at_m:
            yield Stroke(point, point, "■", _lit(ink))


def _with_both_ends(rows: tuple[Any, ...]) -> tuple[Any, ...]:
    return tuple(row for row in rows if row.from_m and row.to_m)


def _on_the_floor(floor: int, selected: object, rows: tuple[Any, ...], ink: str) -> list[tuple[Any, str]]:
    """The members that stand there, each with its ink. The selected one is last, to be drawn over the others."""
    here = [row for row in rows if not row.storeys or row.storeys[0] <= floor + 1 <= row.storeys[1]]
    inked = [(row, ink) for row in here if row is not selected]
    return inked + [(row, "mark") for row in here if row is selected]


def _lit(ink: str) -> str:
    """The selected member shows without colour too."""
    return "mark cursor" if ink == "mark" else ink


def _group_looks(project: Project, floor: int) -> dict[int, Look]:
    """By its record's id, how each wall that works with others is drawn. A group has a letter as well as a colour."""
    if not (project.model.joined_walls and project.walls and project.storeys):
        return {}
    from cortante.core.geometry.description import description_of, members_of  # they load numpy
    from cortante.core.geometry.panels import working_together

    try:
        groups = working_together(members_of(description_of(project)), floor)
    except InputError:  # the model is not complete yet
        return {}
    looks = zip(cycle(_GROUP_LETTERS), cycle(_GROUP_INKS), groups)
    return {id(project.walls[wall.row]): (letter, f"{ink} cursor") for letter, ink, walls in looks for wall in walls}
