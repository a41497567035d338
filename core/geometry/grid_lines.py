"""The grid of a plan: lettered lines across X, and numbered lines across Y."""

import math
import re
from collections.abc import Iterable
from operator import itemgetter
from string import ascii_uppercase
from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable, quoted
from cortante.core.project.fields import Point, Polygon
from cortante.core.project.records import Project

CROSSING = re.compile(r"\b([A-Za-z]{1,2})-?(\d{1,4})\b(?![.,]\d)")
"""The name of a point where two lines cross, such as B2 or B-2."""
_DECIMALS = 3  # members within a millimetre share a line
_SAME_POINT = 0.002  # m


class GridLines(NamedTuple):
    """Where each line is, in m, by its label, from left to right and from the lowest up.

    Ours are lettered across X and numbered across Y. A project's own labels may be any.
    """

    lettered: dict[str, float]
    numbered: dict[str, float]

    def point(self, letter: str, number: str) -> Point:
        """Where two lines cross."""
        name = quoted(f"{letter}{number}")
        if not self.lettered:
            raise InputError(_("{value} needs a grid, and the plan has none yet. Type coordinates.", value=name))
        crossing = self._crossing(letter.upper(), number)
        if crossing is None:
            first = _joined(next(iter(self.lettered)), next(iter(self.numbered)), "")
            last = _joined([*self.lettered][-1], [*self.numbered][-1], "")
            message = _("{value} is not on the grid, which runs from {first} to {last}.")
            raise InputError(message.format(value=name, first=printable(first), last=printable(last)))
        return crossing

    def name_of(self, point: Point, between: str = "") -> str | None:
        """The crossing at a point, such as B2, or with a hyphen `between` B-2. None if there is none."""
        across_x = _label_at(self.lettered, point[0])
        across_y = _label_at(self.numbered, point[1])
        if across_x is None or across_y is None:
            return None
        return _joined(across_x, across_y, between)

    def typed_name_of(self, point: Point) -> str | None:
        """Its crossing, if typing that gives the point again. Labels such as B' or 2a do not."""
        name = self.name_of(point)
        parts = CROSSING.fullmatch(name or "")
        crossing = self._crossing(parts[1].upper(), parts[2]) if parts else None
        if crossing is None or math.dist(crossing, point) > _SAME_POINT:
            return None
        return name

    def _crossing(self, letter: str, number: str) -> Point | None:
        for across_x, across_y in ((letter, number), (number, letter)):
            if across_x in self.lettered and across_y in self.numbered:
                return self.lettered[across_x], self.numbered[across_y]
        return None


def grid_lines(project: Project) -> GridLines:
    """The project's own. Along an axis where it has none, those through its columns, or else its walls' ends."""
    found = grid_through(_column_points(project) or _wall_ends(project))
    across_x = _in_order({line.name: line.x_m for line in project.grid if line.x_m is not None})
    across_y = _in_order({line.name: line.y_m for line in project.grid if line.y_m is not None})
    if not (found.lettered or (across_x and across_y)):
        return found
    return GridLines(across_x or found.lettered, across_y or found.numbered)


def grid_through(points: list[Point]) -> GridLines:
    """The lines through some points."""
    xs = _distinct(x for x, _y in points)
    ys = _distinct(y for _x, y in points)
    return GridLines(
        lettered={_letters(index): x for index, x in enumerate(xs)},
        numbered={str(index + 1): y for index, y in enumerate(ys)},
    )


def bounding_outline(project: Project) -> Polygon:
    """The corners of the rectangle around the columns and the walls, or none if they cover no area."""
    points = _column_points(project) + _wall_ends(project)
    xs = _distinct(x for x, _y in points)
    ys = _distinct(y for _x, y in points)
    if len(xs) < 2 or len(ys) < 2:
        return ()
    return (xs[0], ys[0]), (xs[-1], ys[0]), (xs[-1], ys[-1]), (xs[0], ys[-1])


def _column_points(project: Project) -> list[Point]:
    return [point for column in project.columns for point in column.at_m]


def _wall_ends(project: Project) -> list[Point]:
    return [end for wall in project.walls for end in (wall.from_m, wall.to_m) if end]


def _distinct(positions: Iterable[float]) -> list[float]:
    by_millimetre = {round(position, _DECIMALS): position for position in positions}
    return sorted(by_millimetre.values())


def _letters(index: int) -> str:
    """A to Z, then AA, as a spreadsheet names its columns."""
    rounds, last = divmod(index, len(ascii_uppercase))
    if rounds == 0:
        return ascii_uppercase[last]
    return _letters(rounds - 1) + ascii_uppercase[last]


def _label_at(lines: dict[str, float], position: float) -> str | None:
    for label, line in lines.items():
        if round(line, _DECIMALS) == round(position, _DECIMALS):
            return label
    return None


def _in_order(lines: dict[str, float]) -> dict[str, float]:
    return dict(sorted(lines.items(), key=itemgetter(1)))


def _joined(across_x: str, across_y: str, between: str) -> str:
    """The letter comes first, whichever way its line runs."""
    if across_x[:1].isdigit() and not across_y[:1].isdigit():
        return across_y + between + across_x
    return across_x + between + across_y
