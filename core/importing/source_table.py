"""A table found in a sheet: its cells as text, and as numbers in known units."""

import math
import re
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from cortante.core.common.answers import Answers, named
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import read_literal
from cortante.core.common.text import printable, quoted
from cortante.core.importing.cells import cell_text, decimal_mark
from cortante.core.importing.headers import read_header
from cortante.core.importing.sheets import SourceSheet
from cortante.core.importing.units import LENGTH_CHOICES, UNITS, unit_name

# The units offered for a column that states none.
_UNIT_CHOICES = {
    "length": LENGTH_CHOICES,
    "force": ("kN", "tf", "kgf", "N", "kip"),
    "mass": ("kg", "t", "kgf-s2/m", "tf-s2/m", "N-s2/mm"),
}
_MOST_UNITS_LISTED = 12
_BLANKS = ("", "-", "–", "—")
_TEXT_ROLES = {"storey", "storeys", "name", "case", "point", "at", "tower", "diaphragm", "base_name"}
_OTHER_MARK = {",": ".", ".": ","}
_SAFE_DELIMITERS = ("", "\t", ";", "|")  # these never stand inside a value
# A number, perhaps written as a level (N+3.50) or followed by a unit (3.50 m).
_DRESSED_NUMBER = re.compile(r"(?:N\.? ?(?=[-+±]))?±?(?P<number>.*\d) ?(?P<unit>[^\d.,]*|\D+/\w\d)")


class SourceTable(Struct, kw_only=True):
    """The rows under one header. A column is known by its role, such as "height", which comes from its heading.

    Rows and columns keep their places in the sheet, counted from 0, so that a message can name the cell.
    """

    sheet: SourceSheet
    title: str
    header_row: int
    rows: list[int]
    columns: dict[str, int]
    units: dict[str, str]
    repeats: dict[str, list[int]]  # further columns whose headings give the same role
    answers: Answers
    settled_mark: str | None = None  # the decimal mark, once a cell has needed it

    def has(self, *roles: str) -> bool:
        """Whether there is a column for every one of these roles."""
        return all(role in self.columns for role in roles)

    def has_any(self, *roles: str) -> bool:
        """Whether there is a column for at least one of these roles."""
        return any(role in self.columns for role in roles)

    def first(self, *roles: str) -> str:
        """The first of these roles that has a column; empty if none has."""
        return next((role for role in roles if role in self.columns), "")

    def heading(self, role: str) -> str:
        """A column's heading, as it was written."""
        return self.text(self.header_row, role)

    def stated_unit(self, column: int) -> str:
        """The unit that a column's heading names; empty if it names none."""
        return read_header(self.sheet.rows[self.header_row][column]).unit

    def cell(self, row: int, role: str) -> Any:
        """A cell as the sheet holds it. It is empty if there is no such column, or the row stops short of it."""
        cells = self.sheet.rows[row]
        column = self.columns.get(role)
        if column is None or column >= len(cells):
            return ""
        return cells[column]

    def text(self, row: int, role: str) -> str:
        """A cell as text."""
        return cell_text(self.cell(row, role))

    def is_blank(self, row: int, *roles: str) -> bool:
        """Whether all these cells are empty, or hold only a dash."""
        return all(self.text(row, role) in _BLANKS for role in roles)

    def optional(self, row: int, role: str) -> float | None:
        """A cell's number, in the column's own unit; None if it is blank."""
        cell = self.cell(row, role)
        if isinstance(cell, int | float) and not isinstance(cell, bool) and math.isfinite(cell):
            return float(cell)
        if self.is_blank(row, role):
            return None
        self._require_aligned(row, role)
        text = self._number_text(row, role)
        mark = self._decimal_mark()
        value = read_literal(text, mark)
        if value is not None:
            return value
        if read_literal(text, _OTHER_MARK[mark]) is None:
            reason = _("{value} is not a number. Replace it with one.", value=quoted(cell))
        else:
            reason = _(
                "{value} has another decimal mark than the rest of the table. Use one throughout.", value=quoted(cell)
            )
        raise self.error(row, role, reason)

    def number(self, row: int, role: str) -> float:
        """A cell's number, in the column's own unit. A blank is an error."""
        value = self.optional(row, role)
        if value is None:
            self._require_aligned(row, role)
            raise self.error(row, role, _("It is empty, or holds a formula's error. Enter a number."))
        return value

    def converted(self, row: int, role: str, dimension: str, assumed: str | None = None) -> float:
        """A cell's number in m, kN, Mg, kPa and so on."""
        return self.number(row, role) * self.scale(role, dimension, assumed)

    def scale(self, role: str, dimension: str, assumed: str | None = None, question: str = "") -> float:
        """The size of the column's unit. With none stated, it is the user's answer, or else the assumed one."""
        unit = self.units.get(role, "")
        if not unit and dimension in _UNIT_CHOICES:
            key = question or f"{dimension}-unit"
            prompt = _("In what unit is the column {heading}?", heading=quoted(self.heading(role)))
            unit = unit_name(self.answers.ask(key, prompt, named(_UNIT_CHOICES[dimension]), assumed))
        if not unit and assumed:
            unit = assumed
        sizes = UNITS[dimension]
        if unit not in sizes:
            names = ", ".join(list(sizes)[:_MOST_UNITS_LISTED])
            reason = _("The unit {unit} does not fit this column. Use one of: {names}.", unit=quoted(unit), names=names)
            raise self.error(self.header_row, role, reason)
        return sizes[unit]

    def error(self, row: int, role: str, reason: str) -> InputError:
        """An error that names the cell as a spreadsheet does. A role with no column points at column A."""
        letters = _column_letters(self.columns.get(role, 0))
        where = _(
            "{sheet}, cell {cell} ({heading})",
            sheet=self.sheet.name,
            cell=f"{letters}{row + 1}",
            heading=printable(self.heading(role)),
        )
        return InputError(f"{where}: {reason}")

    def with_column(self, role: str, column: int, unit: str) -> "SourceTable":
        """The same table, with a role read from the given column."""
        return replace(self, columns=self.columns | {role: column}, units=self.units | {role: unit})

    def with_alias(self, role: str, alias: str) -> "SourceTable":
        """The same table, with a column that also plays a second role."""
        return self.with_column(alias, self.columns[role], self.units[role])

    def without(self, role: str) -> "SourceTable":
        """The same table, with no column in a role."""
        columns = {other: column for other, column in self.columns.items() if other != role}
        units = {other: unit for other, unit in self.units.items() if other != role}
        return replace(self, columns=columns, units=units)

    def _number_text(self, row: int, role: str) -> str:
        """A cell without Excel's text guards, a level's N, or the column's own unit."""
        text = self.text(row, role).lstrip("'=").strip('"')
        found = _DRESSED_NUMBER.fullmatch(text)
        if found and unit_name(found["unit"]) in ("", self.units.get(role)):
            return found["number"]
        return text

    def _decimal_mark(self) -> str:
        if self.settled_mark is None:
            roles = [role for role in self.columns if role not in _TEXT_ROLES]
            texts = (
                self._number_text(row, role)
                for row in self.rows
                for role in roles
                if isinstance(self.cell(row, role), str)
            )
            likely = "." if self.sheet.delimiter == "," else None
            self.settled_mark = decimal_mark(texts, self.answers, likely)
        return self.settled_mark

    def _require_aligned(self, row: int, role: str) -> None:
        """Where the delimiter can also stand inside a value, a stray one would shift the columns."""
        if self.sheet.delimiter in _SAFE_DELIMITERS:
            return
        width = len(self.sheet.rows[self.header_row])
        if any(map(cell_text, self.sheet.rows[row][width:])):
            reason = _("The row has more cells than the header. Separate the columns with semicolons or tabs.")
            raise self.error(row, role, reason)


def _column_letters(column: int) -> str:
    """Column 0 is A, and column 26 is AA."""
    letters = ""
    remaining = column + 1
    while remaining:
        remaining, letter = divmod(remaining - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters
