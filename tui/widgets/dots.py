"""A canvas of dots, two across and four up in each cell. Braille shows them; a terminal without it gets a sign a cell."""

from collections.abc import Sequence
from itertools import pairwise

from cortante.core.project.fields import Point
from cortante.tui.glyphs import terminal_glyphs
from cortante.tui.widgets.lines import Line, glyph_along, merged

ACROSS = 2
UP = 4
_BLANK_BRAILLE = 0x2800
_BITS = ((0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80))  # by row from the top, and by column


class Dots:
    """Points are in dots, from the lower left corner. What is drawn last gives a cell its ink and its sign."""

    def __init__(self, columns: int, rows: int) -> None:
        self._columns = columns
        self._rows = rows
        self._bits: dict[tuple[int, int], int] = {}
        self._pens: dict[tuple[int, int], tuple[str, str]] = {}
        self._letters: dict[tuple[int, int], tuple[str, str]] = {}

    def draw(self, points: Sequence[Point], ink: str, sign: str = "") -> None:
        """A line through some points. Without a sign of its own, it has that of its direction."""
        for (x1, y1), (x2, y2) in pairwise(points):
            steps = max(round(max(abs(x2 - x1), abs(y2 - y1))), 1)
            pen = (sign or glyph_along(x2 - x1, y2 - y1), ink)
            for step in range(steps + 1):
                column, across = divmod(round(x1 + (x2 - x1) * step / steps), ACROSS)
                row, down = divmod(UP * self._rows - 1 - round(y1 + (y2 - y1) * step / steps), UP)
                self._bits[row, column] = self._bits.get((row, column), 0) | _BITS[down][across]
                self._pens[row, column] = pen

    def write(self, text: str, at: Point, ink: str) -> None:
        """Centred on a point, unless it would touch another text. A figure is never cut at the edge."""
        row = (UP * self._rows - 1 - round(at[1])) // UP
        first = max(min(round(at[0] / ACROSS - len(text) / 2), self._columns - len(text)), 0)
        is_free = all((row, column) not in self._letters for column in range(first - 1, first + len(text) + 1))
        if is_free and len(text) <= self._columns:
            self._letters |= {(row, first + index): (letter, ink) for index, letter in enumerate(text)}

    def lines(self) -> list[Line]:
        has_braille = terminal_glyphs().level == "full"
        cells = {
            place: (chr(_BLANK_BRAILLE + self._bits[place]) if has_braille else sign, ink)
            for place, (sign, ink) in self._pens.items()
        }
        cells |= self._letters
        return [
            merged([cells.get((row, column), (" ", "")) for column in range(self._columns)])
            for row in range(self._rows)
        ]
