"""A sheet of cells, which every source but a drawing is turned into, and the limits on its size."""

from collections.abc import Callable
from string import ascii_uppercase
from typing import Any, NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _

MOST_ROWS = 500_000
MOST_COLUMNS = 2000
WHITESPACE = (r"\s{2,}", r"\s+")
"""The delimiters that are patterns. Under them an empty cell leaves no trace, and shifts those after it."""

Rows = list[list[Any]]
Progress = Callable[[str], None]
"""Told what is being read. It cancels the read by raising Stopped."""


class Stopped(Exception):
    """Nobody waits for this read any longer."""


class SourceSheet(NamedTuple):
    """The cells of a text, or of one sheet of a workbook. `delimiter` is empty for a workbook's.

    A block that ran across the columns is a sheet of its own, turned on its side. `turned_from` is then its first row.
    """

    name: str
    rows: Rows
    delimiter: str = ""
    turned_from: int | None = None

    @property
    def file(self) -> str:
        """The name of the file that it is in."""
        return self.name if self.delimiter else self.name.rpartition(" [")[0]

    def cell(self, row: int, column: int) -> Any:
        """A cell. It is empty where its row stops short."""
        cells = self.rows[row]
        if column < len(cells):
            return cells[column]
        return ""

    def row_name(self, row: int) -> str:
        """A row as a spreadsheet names it: by its number, or by a letter if it was a column."""
        if self.turned_from is None:
            return str(row + 1)
        return _letters(row)

    def column_name(self, column: int) -> str:
        """A column as a spreadsheet names it: by its letter, or by a number if it was a row."""
        if self.turned_from is None:
            return _letters(column)
        return str(self.turned_from + column + 1)

    def cell_name(self, row: int, column: int) -> str:
        """A cell as a spreadsheet names it, such as C3."""
        if self.turned_from is None:
            return self.column_name(column) + self.row_name(row)
        return self.row_name(row) + self.column_name(column)


def no_progress(_what: str) -> None:
    """The Progress of a read that nobody watches."""


def limit_rows(count: int) -> None:
    """Refuse more rows than can be read in reasonable time."""
    if count > MOST_ROWS:
        raise InputError(_("There are over 500 000 rows. Export only the tables and cases that you need."))


def column_index(letters: str) -> int:
    """Column A is 0, and column AA is 26."""
    number = 0
    for letter in letters:
        number = number * len(ascii_uppercase) + ascii_uppercase.index(letter) + 1
    return number - 1


def _letters(column: int) -> str:
    letters = ""
    remaining = column + 1
    while remaining:
        remaining, letter = divmod(remaining - 1, len(ascii_uppercase))
        letters = ascii_uppercase[letter] + letters
    return letters
