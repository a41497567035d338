"""A table found in a sheet: its cells as text, and as numbers in known units."""

import math
import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from msgspec import Struct, field
from msgspec.structs import replace

from cortante.core.common.answers import Answers, Options, about_table, named
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import read_literal
from cortante.core.common.text import fold, printable, quoted
from cortante.core.importing.cells import Percentage, cell_text, decimal_mark, is_blank
from cortante.core.importing.headers import Header
from cortante.core.importing.heading_words import DRIFT_ROLES
from cortante.core.importing.sheets import MOST_COLUMNS, WHITESPACE, SourceSheet
from cortante.core.importing.units import LENGTH_CHOICES, UNITS, unit_name

TEXT_ROLES = {"storey", "storeys", "name", "case", "point", "at", "tower", "diaphragm", "base_name"}

# The units offered for a column that states none.
_UNIT_CHOICES = {
    "length": LENGTH_CHOICES,
    "force": ("kN", "tf", "kgf", "N", "kip"),
    "mass": ("kg", "t", "kgf-s2/m", "tf-s2/m", "N-s2/mm"),
}
_MOST_UNITS_LISTED = 12
_LARGEST_FIGURE = 1e30  # its square can still be worked with
_PERCENT_ROLES = {*DRIFT_ROLES, "modal_x", "modal_y", "water_percent", "plasticity_index"}
_FEWEST_TO_SHIFT = 3  # cells in a row: the base's has only its name and its level
_OTHER_MARK = {",": ".", ".": ","}
_SAFE_DELIMITERS = ("", "\t", ";", "|")  # these never stand inside a value
# A number, perhaps written as a level (N+3.50) or followed by a unit (3.50 m).
_DRESSED_NUMBER = re.compile(r"(?:N\.? ?(?=[-+±]))?±?(?P<number>.*\d) ?(?P<unit>[^\d.,]*|\D+/\w\d)")


class Heading(NamedTuple):
    """A column's heading as it was written, and what it means."""

    text: str
    header: Header


class Account(Struct):
    """The rows and columns of a table that were read, or that the user was asked or told about."""

    rows: set[int] = field(default_factory=set)
    columns: set[int] = field(default_factory=set)


class SourceTable(Struct, kw_only=True):
    """The rows under one header. A column is known by its role, such as "height", which comes from its heading.

    Rows and columns keep their places in the sheet, counted from 0, so that a message can name the cell.
    """

    sheet: SourceSheet
    answers: Answers
    header_row: int
    rows: list[int]
    span: range = range(MOST_COLUMNS)  # its columns, with or without a heading
    headings: dict[int, Heading] = {}
    columns: dict[str, int] = {}  # the one that is read in each role
    units: dict[str, str] = {}
    title: str = ""  # an analysis program's
    caption: str = ""  # what a person wrote over it
    serial: int = 0  # its number among the import's tables
    is_one_of_several: bool = False  # then an answer may be for it alone
    account: Account = field(default_factory=Account)  # shared with the tables that `with_column` and the like make
    settled_mark: str | None = None  # the decimal mark, once a cell has needed it

    @property
    def place(self) -> str:
        """Where it is, for a message."""
        if self.title:
            return f"{self.sheet.name} {quoted(self.title)}"
        where = _("{sheet}, table at {cell}", sheet=self.sheet.name, cell=self._first_cell())
        if self.caption:
            return f"{where} {quoted(self.caption)}"
        return where

    @property
    def is_from_a_program(self) -> bool:
        """Whether an analysis program wrote it. They list storeys top down, under names that need not sort."""
        if self.title or self.has_any("case", "diaphragm", "uz"):
            return True
        return any(fold(heading.text) == "master story" for heading in self.headings.values())

    def has(self, *roles: str) -> bool:
        """Whether there is a column for every one of these roles."""
        return all(role in self.columns for role in roles)

    def has_any(self, *roles: str) -> bool:
        """Whether there is a column for at least one of these roles."""
        return any(role in self.columns for role in roles)

    def first(self, *roles: str) -> str:
        """The first of these roles that has a column; empty if none has."""
        return next((role for role in roles if role in self.columns), "")

    def columns_of(self, *roles: str) -> list[int]:
        """Every column whose heading gives one of these roles."""
        return [column for column, heading in self.headings.items() if heading.header.role in roles]

    def heading(self, role: str) -> str:
        """A column's heading, as it was written; empty if there is no such column."""
        if role not in self.columns:
            return ""
        return self.headings[self.columns[role]].text

    def stated_unit(self, column: int) -> str:
        """The unit that a column's heading names; empty if it names none."""
        return self.headings[column].header.unit

    def cells(self, row: int) -> list[Any]:
        """A row's cells, as far as the table goes."""
        return self.sheet.rows[row][self.span.start : self.span.stop]

    def cell(self, row: int, role: str) -> Any:
        """A cell as the sheet holds it. It is empty if there is no such column."""
        if role not in self.columns:
            return ""
        return self.sheet.cell(row, self.columns[role])

    def text(self, row: int, role: str) -> str:
        """A cell as text."""
        return cell_text(self.cell(row, role))

    def is_blank(self, row: int, *roles: str) -> bool:
        """Whether all these cells are empty, or hold only a dash."""
        return all(is_blank(self.cell(row, role)) for role in roles)

    def is_percentage(self, row: int, role: str) -> bool:
        """Whether a cell shows a percent sign of its own."""
        return self.text(row, role).rstrip('"').endswith("%")

    def peek(self, row: int, role: str) -> float | None:
        """A cell's number, in the column's own unit; None if it is blank. Looking at it does not count as reading it."""
        cell = self.cell(row, role)
        if isinstance(cell, Percentage) and role not in _PERCENT_ROLES:
            raise self.error(row, role, _("{value} is not a number. Replace it with one.", value=quoted(f"{cell:g}%")))
        if isinstance(cell, int | float) and not isinstance(cell, bool) and math.isfinite(cell):
            return float(cell)
        if is_blank(cell):
            return None
        self._require_aligned(row, role)
        text = self._number_text(cell, role, self.units[role])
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

    def peek_all(self, rows: Iterable[int], role: str) -> list[float]:
        """The numbers of those rows that have one."""
        numbers = (self.peek(row, role) for row in rows)
        return [number for number in numbers if number is not None]

    def optional(self, row: int, role: str) -> float | None:
        """Read a cell's number, in the column's own unit; None if it is blank."""
        if role not in self.columns:
            return None
        self.account.rows.add(row)
        self.account.columns.add(self.columns[role])
        value = self.peek(row, role)
        if value and abs(value) > _LARGEST_FIGURE:
            raise self.error(row, role, _("{value} is far too large. Correct it.", value=quoted(self.text(row, role))))
        return value

    def number(self, row: int, role: str) -> float:
        """Read a cell's number, in the column's own unit. A blank is an error."""
        value = self.optional(row, role)
        is_short = _FEWEST_TO_SHIFT <= len(self.sheet.rows[row]) <= max(self.columns.values())
        if is_short and self.sheet.delimiter in WHITESPACE:
            reason = _("The row has fewer cells than the header. Separate the columns with semicolons or tabs.")
            raise self.error(row, role, reason)
        if value is None:
            self._require_aligned(row, role)
            raise self.error(row, role, _("It is empty, or holds a formula's error. Enter a number."))
        return value

    def ratio(self, row: int, role: str, scale: float) -> float | None:
        """Read a cell as a ratio; None if it is blank. `scale` is for a cell without a percent sign of its own."""
        value = self.optional(row, role)
        if value is None:
            return None
        return value * self.ratio_scale(row, role, scale)

    def ratio_scale(self, row: int, role: str, scale: float) -> float:
        """A hundredth for a cell that shows a percent sign, and `scale` for any other."""
        return UNITS["ratio"]["%"] if self.is_percentage(row, role) else scale

    def converted(self, row: int, role: str, dimension: str, assumed: str | None = None) -> float:
        """A cell's number in m, kN, Mg, kPa and so on."""
        return self.number(row, role) * self.scale(role, dimension, assumed)

    def scale(self, role: str, dimension: str, assumed: str | None = None, question: str = "") -> float:
        """The size of the column's unit. With none stated, it is the user's answer, or else the assumed one."""
        unit = self.units.get(role, "")
        if not unit and dimension in _UNIT_CHOICES:
            unit = self.asked_unit(role, question or f"{dimension}-unit", _UNIT_CHOICES[dimension], assumed)
        if not unit and assumed:
            unit = assumed
        sizes = UNITS[dimension]
        if unit not in sizes:
            names = ", ".join(list(sizes)[:_MOST_UNITS_LISTED])
            reason = _("The unit {unit} does not fit this column. Use one of: {names}.", unit=quoted(unit), names=names)
            raise self.error(self.header_row, role, reason)
        return sizes[unit]

    def asked_unit(self, role: str, flag: str, choices: tuple[str, ...], assumed: str | None) -> str:
        """The unit that the user gives a column, as UNITS spells it."""
        prompt = _("In what unit is the column {heading}?", heading=quoted(self.heading(role)))
        return unit_name(self.ask(flag, prompt, named(choices), assumed))

    def ask(self, flag: str, prompt: str, options: Options, default: str | None = None) -> str:
        """The answer to a question about this table. Where there are others, theirs may differ."""
        if self.is_one_of_several:
            prompt = f"{self.place}: {prompt}"
        return self.answers.ask(self._key(flag), prompt, options, default)

    def is_answered(self, flag: str) -> bool:
        """Whether the user has given an answer, asked for or not."""
        return self.answers.given_for(self._key(flag)) is not None

    def account_for(self, rows: Iterable[int] = (), *roles: str) -> None:
        """Note rows and columns that were used, or left out with the user's knowledge, without a number being read."""
        self.account.rows.update(rows)
        self.account.columns.update(self.columns[role] for role in roles if role in self.columns)

    def error(self, row: int, role: str, reason: str) -> InputError:
        """An error that names the cell as a spreadsheet does. A role with no column points at the first one."""
        where = _(
            "{sheet}, cell {cell} ({heading})",
            sheet=self.sheet.name,
            cell=self.sheet.cell_name(row, self.columns.get(role, self.span.start)),
            heading=printable(self.heading(role)),
        )
        return InputError(f"{where}: {reason}")

    def with_column(self, role: str, column: int, unit: str | None = None) -> "SourceTable":
        """The same table, with a role read from the given column: in its heading's unit, unless another is given."""
        if unit is None:
            unit = self.stated_unit(column)
        return replace(self, columns=self.columns | {role: column}, units=self.units | {role: unit})

    def with_alias(self, role: str, alias: str) -> "SourceTable":
        """The same table, with a column that also plays a second role."""
        return self.with_column(alias, self.columns[role], self.units[role])

    def without(self, *roles: str) -> "SourceTable":
        """The same table, with no column in these roles."""
        columns = {role: column for role, column in self.columns.items() if role not in roles}
        units = {role: unit for role, unit in self.units.items() if role not in roles}
        return replace(self, columns=columns, units=units)

    def with_headings(self, headings: dict[int, Heading]) -> "SourceTable":
        """The same table under other headings. Of the columns that share a role, the first is read."""
        columns: dict[str, int] = {}
        for column, heading in headings.items():
            if heading.header.role:
                columns.setdefault(heading.header.role, column)
        units = {role: headings[column].header.unit for role, column in columns.items()}
        return replace(self, headings=headings, columns=columns, units=units)

    def _key(self, flag: str) -> str:
        if self.is_one_of_several:
            return about_table(flag, self.serial)
        return flag

    def _first_cell(self) -> str:
        return self.sheet.cell_name(self.header_row, min(self.headings, default=self.span.start))

    def _number_text(self, cell: object, role: str, own_unit: str) -> str:
        """A cell without Excel's text guards, a level's N, the column's own unit, or a percent sign where one fits."""
        text = cell_text(cell).lstrip("'=").strip('"')
        found = _DRESSED_NUMBER.fullmatch(text)
        if not found:
            return text
        unit = unit_name(found["unit"])
        if unit in ("", own_unit) or (unit == "%" and role in _PERCENT_ROLES):
            return found["number"]
        return text

    def _decimal_mark(self) -> str:
        if self.settled_mark is None:
            headers = {column: heading.header for column, heading in self.headings.items() if heading.header.role}
            headers |= {column: Header(role, self.units[role]) for role, column in self.columns.items()}
            texts = (
                self._number_text(cell, role, unit)
                for column, (role, unit) in headers.items()
                for row in self.rows
                if role not in TEXT_ROLES and isinstance(cell := self.sheet.cell(row, column), str)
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
