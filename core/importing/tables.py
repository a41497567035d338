"""Finding tables in a sheet, and reading their numbers."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any

from cortante.core.common.answers import Answers, named
from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import read_literal
from cortante.core.common.text import fold, printable, quoted
from cortante.core.importing.headers import ALL_UNITS, UNITS, Header, read_header, unit_name
from cortante.core.importing.sources import MOST_COLUMNS, SourceSheet

_UNIT_QUESTIONS = {
    "length": ("length-unit", ("m", "cm", "mm", "ft", "in")),
    "force": ("force-unit", ("kN", "tf", "kgf", "N", "kip")),
    "mass": ("mass-unit", ("kg", "t", "kgf-s2/m", "tf-s2/m", "N-s2/mm")),
}
_MARKS = (
    (",", N_("Decimal comma: 1.250 is one thousand two hundred and fifty")),
    (".", N_("Decimal point: 1,250 is one thousand two hundred and fifty")),
)
_NOTHING = ("", "-", "–", "—")
_LONGEST_PREAMBLE = 200
_ALONE = {"height", "elevation", "weight", "mass", "displacement", "ux", "uy"}
_LABELS = {"storey", "storeys", "name", "case", "point", "at", "tower", "diaphragm", "base_name"}


def cell_text(cell: object) -> str:
    """A workbook gives storey 2 as 2.0."""
    return f"{cell:.15g}" if isinstance(cell, float) else " ".join(re.sub("^'(?=[-+=@])|\u200b", "", str(cell)).split())


def decimal_mark(texts: Iterable[str], answers: Answers, likely: str | None = None) -> str:
    """The mark under which most of a table reads. It is asked for only where both would do, and would differ."""
    votes, doubtful = {",": 0, ".": 0}, ""
    for text in texts:
        comma, point = (read_literal(text, mark) for mark in ",.") if "," in text or "." in text else (None, None)
        if (comma is None) != (point is None):
            votes["," if point is None else "."] += 1
        elif comma != point:
            doubtful = text
    if "decimal" not in answers.given:
        if any(votes.values()) or not doubtful:
            return "," if votes[","] > votes["."] else "."
        if likely and likely in doubtful:
            return likely
    prompt = _("Is the mark in {value} for decimals or for thousands?", value=quoted(doubtful or "1.250"))
    return (
        ","
        if answers.ask("decimal", prompt, [("comma" if mark == "," else "point", _(label)) for mark, label in _MARKS])
        == "comma"
        else "."
    )


class SourceTable:
    """The rows under one header. They keep their numbers in the sheet, so that a message can name the cell."""

    def __init__(
        self, sheet: SourceSheet, title: str, header_row: int, headers: Sequence[Header], answers: Answers
    ) -> None:
        self.sheet, self.title, self.header_row, self.answers = sheet, title, header_row, answers
        self.rows: list[int] = []
        self.columns: dict[str, int] = {}
        self.units: dict[str, str] = {}
        self.repeats: dict[str, list[int]] = {}
        for index, (role, unit) in enumerate(headers):
            if role in self.columns:
                self.repeats.setdefault(role, []).append(index)
            elif role:
                self.columns[role], self.units[role] = index, unit

    def has(self, *roles: str) -> bool:
        return all(role in self.columns for role in roles)

    def first(self, *roles: str) -> str:
        return next((role for role in roles if role in self.columns), "")

    def cell(self, row: int, role: str) -> Any:
        cells, column = self.sheet.rows[row], self.columns.get(role, MOST_COLUMNS)
        return cells[column] if column < min(len(cells), MOST_COLUMNS) else ""

    def text(self, row: int, role: str) -> str:
        return cell_text(self.cell(row, role))

    def is_blank(self, row: int, *roles: str) -> bool:
        return all(self.text(row, role) in _NOTHING for role in roles)

    def error(self, row: int, role: str, reason: str) -> InputError:
        column, letters = self.columns.get(role, 0) + 1, ""
        while column:
            column, digit = divmod(column - 1, 26)
            letters = chr(ord("A") + digit) + letters
        where = _(
            "{sheet}, cell {cell} ({heading})",
            sheet=self.sheet.name,
            cell=f"{letters}{row + 1}",
            heading=printable(self.text(self.header_row, role)),
        )
        return InputError(f"{where}: {reason}")

    def optional(self, row: int, role: str) -> float | None:
        cell = self.cell(row, role)
        if isinstance(cell, int | float) and not isinstance(cell, bool) and math.isfinite(cell):
            return float(cell)
        if self.is_blank(row, role):
            return None
        self._require_aligned(row, role)
        if (value := read_literal(self._bare(row, role), self._mark)) is None:
            other = read_literal(self._bare(row, role), "." if self._mark == "," else ",") is not None
            reason = (
                _("{value} has another decimal mark than the rest of the table. Use one throughout.")
                if other
                else _("{value} is not a number. Replace it with one.")
            )
            raise self.error(row, role, reason.format(value=quoted(cell)))
        return value

    def number(self, row: int, role: str) -> float:
        if (value := self.optional(row, role)) is None:
            self._require_aligned(row, role)
            raise self.error(row, role, _("It is empty, or holds a formula's error. Enter a number."))
        return value

    def scale(self, role: str, dimension: str, assumed: str | None = None, question: str = "") -> float:
        """The size of the column's unit. With none stated, it is the assumed one, or else the user's answer."""
        unit = self.units.get(role, "")
        if not unit and dimension in _UNIT_QUESTIONS:
            key, options = _UNIT_QUESTIONS[dimension]
            prompt = _("In what unit is the column {heading}?", heading=quoted(self.text(self.header_row, role)))
            unit = unit_name(self.answers.ask(question or key, prompt, named(options), assumed))
        unit = unit or assumed or ""
        if unit not in UNITS[dimension]:
            raise self.error(
                self.header_row,
                role,
                _(
                    "The unit {unit} does not fit this column. Use one of: {names}.",
                    unit=quoted(unit),
                    names=", ".join(list(UNITS[dimension])[:12]),
                ),
            )
        return UNITS[dimension][unit]

    def choose_among_repeats(self, role: str) -> None:
        """Two columns that could both be the weight are not chosen between silently."""
        if others := self.repeats.pop(role, None):
            header = self.sheet.rows[self.header_row]
            columns = {f"{index + 1}": index for index in (self.columns[role], *others)}
            answer = self.answers.ask(
                f"{role}-column",
                _("Several columns could be the one to read. Which is it, by its number?"),
                [(number, cell_text(header[index])) for number, index in columns.items()],
            )
            self.columns[role], self.units[role] = columns[answer], read_header(header[columns[answer]]).unit

    def _bare(self, row: int, role: str) -> str:
        """A cell without Excel's text guards, a level's N, or the column's own unit."""
        text = self.text(row, role).lstrip("'=").strip('"')
        found = re.fullmatch(r"(?:N\.? ?(?=[-+±]))?±?(.*\d) ?([^\d.,]*|\D+/\w\d)", text)
        return found[1] if found and unit_name(found[2]) in ("", self.units.get(role)) else text

    @cached_property
    def _mark(self) -> str:
        roles = [role for role in self.columns if role not in _LABELS]
        texts = (self._bare(row, role) for row in self.rows for role in roles if isinstance(self.cell(row, role), str))
        return decimal_mark(texts, self.answers, "." if self.sheet.delimiter == "," else None)

    def _require_aligned(self, row: int, role: str) -> None:
        """Where the separator can also stand inside a value, a stray one would shift the columns."""
        if self.sheet.delimiter not in ("", "\t", ";", "|"):
            cells, header = (self.sheet.rows[index] for index in (row, self.header_row))
            if any(map(cell_text, cells[len(header) :])):
                raise self.error(
                    row,
                    role,
                    _("The row has more cells than the header. Separate the columns with semicolons or tabs."),
                )


def find_tables(sheet: SourceSheet, answers: Answers) -> Iterator[SourceTable]:
    """A table starts at a row of known headings, and ends at the next such row or title."""
    table: SourceTable | None = None
    title, since_title, after_gap = "", 0, True
    for index, row in enumerate(sheet.rows):
        first = next((cell for cell in row if cell != "" and cell_text(cell)), None)
        if first is None or (
            isinstance(first, str) and not first.strip("-:= ") and not any(re.search(r"\w", str(cell)) for cell in row)
        ):
            after_gap = True
            continue
        if isinstance(first, str) and first.strip().upper().startswith("TABLE:"):
            if table:
                yield table
            table, title, since_title = None, fold(first.split(":", 1)[1]).strip('" '), 0
            continue
        since_title += 1
        headers = (
            _headers(row)
            if (table and (after_gap or len(table.rows) < 500)) or since_title < _LONGEST_PREAMBLE
            else None
        )
        after_gap = False
        if (
            headers
            and table
            and row == sheet.rows[table.header_row]
            and not (index and not any(map(cell_text, sheet.rows[index - 1])))
        ):
            continue  # the header again, at a page break
        if headers and not (table and _take_units(table, row)):
            if table and (table.rows or table.title):
                yield table
                title = ""
            table = SourceTable(sheet, title, index, headers, answers)
        elif table and not headers and not _take_units(table, row):
            table.rows.append(index)
    if table:
        yield table


def _headers(row: list[Any]) -> list[Header] | None:
    if any(isinstance(cell, float) for cell in row[:3]):
        return None
    headers = [read_header(cell) if isinstance(cell, str) else Header("", "") for cell in row[:MOST_COLUMNS]]
    roles, filled = {header.role for header in headers} - {""}, [cell for cell in map(cell_text, row) if cell]
    numbers = sum(bool(re.fullmatch(r"[-+\d.,eE ]*\d", cell)) for cell in filled)
    return headers if (len(roles) > 1 and numbers < len(roles) - 1) or (roles & _ALONE and not numbers) else None


def _take_units(table: SourceTable, row: list[Any]) -> bool:
    """The row under the header may give the units."""
    names = [unit_name(cell) if isinstance(cell, str) else "?" for cell in row] if not table.rows else []
    if not any(name in ALL_UNITS for name in names) or any(
        re.match(r"[\d?]", name) for name in names[: max(table.columns.values()) + 1]
    ):
        return False
    for role, column in table.columns.items():
        if column < len(names) and names[column] not in ("", "unitless", "text"):
            table.units[role] = names[column]
    return True
