"""Writing text, figures and tables into a workbook. Rows and columns count from 0.

Text is always written as a string, so that Excel never runs it.
"""

from collections.abc import Iterable, Sequence
from io import BytesIO
from typing import Any, NamedTuple

import xlsxwriter

from cortante.core.common.text import printable
from cortante.core.common.units import shown_decimals, unit_size
from cortante.core.report.blocks import Cell, Table, TableColumn

_INK = "#1f4e79"
_INPUT_BLUE = "#0000c0"
_USUAL_WIDTH = 15  # in characters
_LAST_WIDENED_COLUMN = 20


class LiveFigure(NamedTuple):
    """A figure in stored units, with the formula that gives it. One without a formula is an input."""

    shown_as: TableColumn
    value: float
    formula: str | None


class Book:
    """A workbook in memory, with the styles that its sheets share."""

    def __init__(self) -> None:
        self._output = BytesIO()
        self.xlsx = xlsxwriter.Workbook(self._output, {"in_memory": True})
        self.title_style = self.xlsx.add_format({"bold": True, "font_size": 13, "font_color": _INK})
        self.caption_style = self.xlsx.add_format({"bold": True})
        self.heading_style = self.xlsx.add_format(
            {"bold": True, "bg_color": _INK, "font_color": "white", "align": "center"}
        )
        self._figure_styles: dict[tuple[int, str], Any] = {}

    def figure_style(self, shown_as: TableColumn, *, is_input: bool = False) -> Any:
        """The style that gives a figure its decimals; none where they are not set. An input is blue."""
        if shown_as.decimals is None:
            return None
        decimals = shown_decimals(shown_as.unit, shown_as.decimals)
        colour = _INPUT_BLUE if is_input else "black"
        if (decimals, colour) not in self._figure_styles:
            style = self.xlsx.add_format({"num_format": _number_format(decimals), "font_color": colour})
            self._figure_styles[decimals, colour] = style
        return self._figure_styles[decimals, colour]

    def finish(self) -> bytes:
        """Close the workbook, and give the contents of its file."""
        self.xlsx.close()
        return self._output.getvalue()


class Worksheet:
    """A new last sheet of a workbook, printed one page wide. `widths` are its first columns', in characters."""

    def __init__(self, book: Book, name: str, widths: Sequence[int] = ()) -> None:
        self.book = book
        self.name = name
        self.xlsx = book.xlsx.add_worksheet(name)
        self.xlsx.set_column(0, _LAST_WIDENED_COLUMN, _USUAL_WIDTH)
        for column, width in enumerate(widths):
            self.xlsx.set_column(column, column, width)
        self.xlsx.fit_to_pages(width=1, height=0)

    def write_title(self, row: int, title: str) -> None:
        self.xlsx.write_string(row, 0, title, self.book.title_style)

    def write_text(self, row: int, column: int, text: str) -> None:
        self.xlsx.write_string(row, column, text)

    def write_headings(self, row: int, headings: Iterable[str], first_column: int = 0) -> None:
        for column, heading in enumerate(headings, first_column):
            self.xlsx.write_string(row, column, printable(heading), self.book.heading_style)

    def write_live_figure(self, row: int, column: int, figure: LiveFigure) -> None:
        shown = figure.value / unit_size(figure.shown_as.unit)
        style = self.book.figure_style(figure.shown_as, is_input=figure.formula is None)
        if figure.formula is None:
            self.xlsx.write_number(row, column, shown, style)
        else:
            self.xlsx.write_formula(row, column, f"={figure.formula}", style, shown)

    def write_table(self, row: int, table: Table) -> int:
        """Write a table's title, headings, rows and note from a row down. Return the row for what follows."""
        self.xlsx.write_string(row, 0, printable(table.title), self.book.caption_style)
        self.write_headings(row + 1, table.headings())
        row += 2
        for cells in table.rows:
            for column, (shown_as, cell) in enumerate(zip(table.columns, cells, strict=True)):
                self._write_cell(row, column, shown_as, cell)
            row += 1
        self.write_text(row, 0, table.note)
        return row + 2  # past the note and a blank row

    def _write_cell(self, row: int, column: int, shown_as: TableColumn, cell: Cell) -> None:
        if isinstance(cell, str):
            self.write_text(row, column, printable(cell))
        elif cell is not None:
            self.xlsx.write_number(row, column, cell / unit_size(shown_as.unit), self.book.figure_style(shown_as))


def _number_format(decimals: int) -> str:
    if decimals == 0:
        return "#,##0"
    return "#,##0." + "0" * decimals
