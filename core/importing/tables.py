"""Finding the tables in a sheet, among its titles, notes and blank rows."""

import re
from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace

from cortante.core.common.answers import Answers
from cortante.core.common.text import fold
from cortante.core.importing.cells import cell_text
from cortante.core.importing.headers import NOT_A_HEADER, Header, read_header
from cortante.core.importing.sheets import MOST_COLUMNS, SourceSheet
from cortante.core.importing.source_table import SourceTable
from cortante.core.importing.units import ALL_UNITS, unit_name

# Trying every row as a header would be slow. These limits say where one is still looked for.
_LONGEST_PREAMBLE = 200
_LONG_TABLE = 500
# One of these headings is enough to make a table.
_SUFFICIENT_ROLES = {"height", "elevation", "weight", "mass", "displacement", "ux", "uy"}
_NUMBER = re.compile(r"[-+\d.,eE ]*\d")


def find_tables(sheet: SourceSheet, answers: Answers) -> Iterator[SourceTable]:
    """A sheet's tables, in order. Each starts at a row of known headings, and ends at the next such row or title."""
    finder = _TableFinder(sheet, answers)
    for index in range(len(sheet.rows)):
        if ended := finder.take_row(index):
            yield ended
    if finder.table:
        yield finder.table


class _TableFinder:
    """Walks down a sheet. `table` is the one that rows are being added to."""

    def __init__(self, sheet: SourceSheet, answers: Answers) -> None:
        self.sheet = sheet
        self.answers = answers
        self.table: SourceTable | None = None
        self.title = ""
        self.rows_since_title = 0
        self.after_gap = True

    def take_row(self, index: int) -> SourceTable | None:
        """Take in the next row. Returns the table that it ends, if it ends one."""
        row = self.sheet.rows[index]
        first_cell = _first_filled(row)
        if first_cell is None or _is_ruled_line(row, first_cell):
            self.after_gap = True
            return None
        if isinstance(first_cell, str) and first_cell.strip().upper().startswith("TABLE:"):
            return self._start_title(first_cell)

        self.rows_since_title += 1
        headers = _headers(row) if self._may_be_at_header() else None
        self.after_gap = False
        if self.table:
            if headers and _is_page_header(self.table, index):
                return None
            if not self.table.rows and _is_units_row(self.table, row):
                self.table = _with_units(self.table, row)
                return None
        if headers:
            return self._start_table(index, headers)
        if self.table:
            self.table.rows.append(index)
        return None

    def _may_be_at_header(self) -> bool:
        if self.rows_since_title < _LONGEST_PREAMBLE:
            return True
        if self.table is None:
            return False
        return self.after_gap or len(self.table.rows) < _LONG_TABLE

    def _start_title(self, cell: str) -> SourceTable | None:
        ended = self.table
        _keyword, title = cell.split(":", 1)
        self.table = None
        self.title = fold(title).strip('" ')
        self.rows_since_title = 0
        return ended

    def _start_table(self, index: int, headers: list[Header]) -> SourceTable | None:
        ended = None
        if self.table and (self.table.rows or self.table.title):  # with neither, it was only the top of this header
            ended = self.table
            self.title = ""
        places: dict[str, list[int]] = {}
        for column, header in enumerate(headers):
            if header.role:
                places.setdefault(header.role, []).append(column)
        self.table = SourceTable(
            sheet=self.sheet,
            title=self.title,
            header_row=index,
            rows=[],
            columns={role: columns[0] for role, columns in places.items()},
            units={role: headers[columns[0]].unit for role, columns in places.items()},
            repeats={role: columns[1:] for role, columns in places.items() if len(columns) > 1},
            answers=self.answers,
        )
        return ended


def _first_filled(row: list[Any]) -> object:
    """A row's first cell that is not empty; None if all are."""
    for cell in row:
        if cell != "" and cell_text(cell):
            return cell
    return None


def _is_ruled_line(row: list[Any], first_cell: object) -> bool:
    """A row of dashes, as under a Markdown table's header."""
    if not isinstance(first_cell, str) or first_cell.strip("-:= "):
        return False
    return not any(re.search(r"\w", str(cell)) for cell in row)


def _is_page_header(table: SourceTable, index: int) -> bool:
    """The table's header again, at a page break. After a blank row, it starts another table."""
    rows = table.sheet.rows
    return rows[index] == rows[table.header_row] and any(map(cell_text, rows[index - 1]))


def _headers(row: list[Any]) -> list[Header] | None:
    """What each cell means as a heading; None if the row is not a header."""
    if any(isinstance(cell, float) for cell in row[:3]):
        return None
    headers = [read_header(cell) if isinstance(cell, str) else NOT_A_HEADER for cell in row[:MOST_COLUMNS]]
    roles = {header.role for header in headers} - {""}
    if not roles:
        return None
    numbers = [cell for cell in row if _NUMBER.fullmatch(cell_text(cell))]
    mostly_headings = len(roles) > len(numbers) + 1
    if mostly_headings or (roles & _SUFFICIENT_ROLES and not numbers):
        return headers
    return None


def _is_units_row(table: SourceTable, row: list[Any]) -> bool:
    """Whether a row names a unit, and has no figure as far as the table's columns go."""
    if not any(isinstance(cell, str) and unit_name(cell) in ALL_UNITS for cell in row):
        return False
    width = max(table.columns.values()) + 1
    return all(isinstance(cell, str) and not re.match(r"[\d?]", unit_name(cell)) for cell in row[:width])


def _with_units(table: SourceTable, row: list[Any]) -> SourceTable:
    """The table with the units that a row under its header gives."""
    given = {role: unit_name(row[column]) for role, column in table.columns.items() if column < len(row)}
    units = {role: unit for role, unit in given.items() if unit not in ("", "unitless", "text")}
    return replace(table, units=table.units | units)
