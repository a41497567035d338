"""Finding the tables in a sheet, among its titles, notes and blank rows."""

import re
from collections.abc import Iterator
from typing import Any

from cortante.core.common.answers import Answers
from cortante.core.common.text import fold
from cortante.core.importing.cells import cell_text, filled_texts, is_figure
from cortante.core.importing.floor_names import is_parameter, is_total, names_a_floor
from cortante.core.importing.header_rows import (
    Headings,
    headings_of,
    is_caption,
    is_header,
    is_units_row,
    is_words,
    stacked,
    with_units,
)
from cortante.core.importing.sheets import WHITESPACE, SourceSheet
from cortante.core.importing.source_table import SourceTable
from cortante.core.importing.table_parts import parts_of
from cortante.core.project.fields import MOST_STOREYS

# Trying every row as a header would be slow. These limits say where one is still looked for.
_LONGEST_PREAMBLE = 200
_LONG_TABLE = 500
_FARTHEST_CAPTION = 3


def find_tables(sheet: SourceSheet, answers: Answers) -> Iterator[SourceTable]:
    """A sheet's tables, in order. Each starts at a row of known headings, and ends at the next header or title."""
    finder = _TableFinder(sheet, answers)
    for index in range(len(sheet.rows)):
        finder.take_row(index)
    for table in finder.tables:
        yield from parts_of(table)


class _TableFinder:
    """Walks down a sheet. `table` is the one that rows are being added to."""

    def __init__(self, sheet: SourceSheet, answers: Answers) -> None:
        self.sheet = sheet
        self.answers = answers
        self.tables: list[SourceTable] = []
        self.table: SourceTable | None = None
        self.has_figures = False  # whether that table has any yet
        self.rows_since_title = 0
        self.after_gap = True

    def take_row(self, index: int) -> None:
        row = self.sheet.rows[index]
        first_cell = _first_filled(row)
        if first_cell is None or _is_ruled_line(row, first_cell):
            self.after_gap = True
        elif isinstance(first_cell, str) and first_cell.strip().upper().startswith("TABLE:"):
            self._start_title(index, first_cell)
        else:
            self.rows_since_title += 1
            if not (self._may_be_at_header(row) and self._took_as_header(index)) and self.table:
                self.table.rows.append(index)
                self.has_figures = self.has_figures or any(map(is_figure, row))
            self.after_gap = False

    def _may_be_at_header(self, row: list[Any]) -> bool:
        if any(isinstance(cell, float) for cell in row[:3]):
            return False
        if self.rows_since_title < _LONGEST_PREAMBLE or self.after_gap:
            return True
        if self.table is None or not self.table.is_from_a_program:
            return is_words(row)
        return len(self.table.rows) < _LONG_TABLE

    def _took_as_header(self, index: int) -> bool:
        """Take in a row that starts a table, adds to its header or ends it. False for any other."""
        row = self.sheet.rows[index]
        table = self.table
        if table and table.headings and not table.rows and self._added_to_header(table, row):
            return True
        if table and self.has_figures and self._is_page_header(table, index):
            return True
        if headings := self._headings_at(index):
            self._start_under_header(index, headings)
            return True
        if table and self.has_figures and self._heads_an_unknown_table(table, index):
            self.table = None
            return True
        return False

    def _added_to_header(self, table: SourceTable, row: list[Any]) -> bool:
        if self.sheet.delimiter in WHITESPACE and len(row) != len(self.sheet.rows[table.header_row]):
            return False  # there is no telling which heading each cell is under
        headings = None
        if is_words(row) and not table.title:
            headings = stacked(table.headings, headings_of(row))
        if not headings and is_units_row(table.headings, row):
            headings = with_units(table.headings, row)
        if headings:
            self.table = table.with_headings(headings)
            self.tables[-1] = self.table
        return bool(headings)

    def _headings_at(self, index: int) -> Headings | None:
        row = self.sheet.rows[index]
        if is_caption(row) and len(self._next_texts(index)) > 1:
            return None  # a lone word over several columns is a title, though it be Weight
        headings = headings_of(row)
        is_titled = self.table and self.table.title
        if not self.after_gap and not is_titled and is_words(row) and is_words(self.sheet.rows[index - 1]):
            headings = stacked(headings_of(self.sheet.rows[index - 1]), headings) or headings
        if is_header(headings):
            return headings
        return None

    def _is_page_header(self, table: SourceTable, index: int) -> bool:
        """The table's header again, at a page break. After a blank row or a title, it starts another table."""
        rows = self.sheet.rows
        return rows[index] == rows[table.header_row] and not self.after_gap and not is_caption(rows[index - 1])

    def _heads_an_unknown_table(self, table: SourceTable, index: int) -> bool:
        """Words where the figures should be, over a row that does not go on with the table's floors."""
        row = self.sheet.rows[index]
        texts = filled_texts(row)
        if table.is_from_a_program or table.has("kind") or not is_words(row) or len(texts) < 2:
            return False
        if is_total(texts[0]) or names_a_floor(table.text(index, "storey")):
            return False
        if any(is_parameter(text) and len(text) > 1 for text in texts):
            return True
        if self.after_gap or not table.has("storey") or index + 1 == len(self.sheet.rows):
            return self.after_gap
        following = table.text(index + 1, "storey")
        is_new_floor = names_a_floor(following) and not re.fullmatch(r"\d+[.,]\d+", following)
        return not is_new_floor or any(
            table.text(earlier, "storey") == following for earlier in table.rows[:MOST_STOREYS]
        )

    def _next_texts(self, index: int) -> list[str]:
        """The filled cells of the next row that has any, if it is near."""
        following = self.sheet.rows[index + 1 : index + 1 + _FARTHEST_CAPTION]
        return next(filter(None, map(filled_texts, following)), [])

    def _start_title(self, index: int, cell: str) -> None:
        """A program's title starts a table, even if none of its headings turn out to be known."""
        _keyword, title = cell.split(":", 1)
        self._start_table(index, {}, fold(title).strip('" '))
        self.rows_since_title = 0

    def _start_under_header(self, index: int, headings: Headings) -> None:
        title = ""
        if self.table and not self.has_figures and not (self.table.title and self.table.headings):
            title = self.tables.pop().title  # it was only a title, or a banner, over this header
        self._start_table(index, headings, title)

    def _start_table(self, index: int, headings: Headings, title: str) -> None:
        caption = self._caption(index)
        blank = SourceTable(
            sheet=self.sheet, answers=self.answers, header_row=index, rows=[], title=title, caption=caption
        )
        self.table = blank.with_headings(headings)
        self.tables.append(self.table)
        self.has_figures = False

    def _caption(self, header_row: int) -> str:
        """The lone cells of text just over a header."""
        texts: list[str] = []
        for row in reversed(self.sheet.rows[max(header_row - _FARTHEST_CAPTION, 0) : header_row]):
            if is_caption(row):
                texts = filled_texts(row) + texts
            elif filled_texts(row) or texts:
                break
        return " ".join(texts)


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
