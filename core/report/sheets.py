"""Tables in a workbook. Text is always written as a string, so that Excel never runs it."""

from collections.abc import Iterable
from io import BytesIO
from typing import Any

import xlsxwriter
from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.common.units import shown_decimals, shown_unit, unit_size
from cortante.core.report.blocks import Bullets, Heading, Paragraph, Report, Steps, Table, TableColumn


class Book:
    def __init__(self) -> None:
        self._output = BytesIO()
        self.workbook = xlsxwriter.Workbook(self._output, {"in_memory": True})
        self.title = self.workbook.add_format({"bold": True, "font_size": 13, "font_color": "#1f4e79"})
        self.bold = self.workbook.add_format({"bold": True})
        self.header = self.workbook.add_format(
            {"bold": True, "bg_color": "#1f4e79", "font_color": "white", "align": "center"}
        )
        self._numbers: dict[tuple[int, bool], Any] = {}

    def sheet(self, name: str, *widths: int) -> Any:
        sheet = self.workbook.add_worksheet(name)
        sheet.set_column(0, 20, 15)
        for index, width in enumerate(widths):
            sheet.set_column(index, index, width)
        sheet.fit_to_pages(1, 0)
        return sheet

    def number(self, column: TableColumn, is_input: bool = False) -> Any:
        key = (shown_decimals(column.unit, column.decimals or 0), is_input)
        if key not in self._numbers:
            self._numbers[key] = self.workbook.add_format(
                {"num_format": f"#,##0.{'0' * key[0]}".rstrip("."), "font_color": "#0000c0" if is_input else "black"}
            )
        return self._numbers[key]

    def headings(self, sheet: Any, row: int, columns: Iterable[TableColumn]) -> None:
        for index, column in enumerate(columns):
            sheet.write_string(row, index, column.heading, self.header)

    def table(self, sheet: Any, row: int, table: Table) -> int:
        """Write a table from a row, and return the next free one."""
        sheet.write_string(row, 0, printable(table.title), self.bold)
        self.headings(sheet, row + 1, table.columns)
        for number, cells in enumerate(table.rows, row + 2):
            for index, (column, cell) in enumerate(zip(table.columns, cells, strict=True)):
                if isinstance(cell, str):
                    sheet.write_string(number, index, printable(cell))
                elif cell is not None:
                    sheet.write_number(number, index, cell / unit_size(column.unit), self.number(column))
        sheet.write_string(row + 2 + len(table.rows), 0, table.note)
        return row + len(table.rows) + 4

    def report(self, report: Report) -> None:
        sheet, row = self.sheet(_("Report"), 36), 0

        def line(*texts: str, style: Any = None) -> None:
            nonlocal row
            for index, text in enumerate(texts):
                sheet.write_string(row, index, text, style)
            row += 1

        line(report.title, style=self.title)
        for texts in ((report.subject, report.imprint), *report.cover, ()):
            line(*texts)
        for block in report.blocks:
            match block:
                case Heading(text):
                    line(text, style=self.title)
                case Paragraph(text):
                    line(text)
                case Bullets(entries):
                    for entry in (*entries, ""):
                        line(entry)
                case Steps(steps):
                    for step in steps:
                        line(_(step.title), str(step))
                    line()
                case Table():
                    row = self.table(sheet, row, block)
        for text in report.signature:
            line(text)

    def finish(self) -> bytes:
        self.workbook.close()
        return self._output.getvalue()


def table_workbook(table: Table, *, units_row: bool = False) -> bytes:
    """With `units_row`, in SAP2000's layout: bare names, and their units in the row below."""
    book = Book()
    sheet = book.sheet(table.title.removeprefix("TABLE:").strip()[:31])
    if units_row:
        units = [
            shown_unit(column.unit).replace("·", "-").replace("tf", "Tonf")
            or ("Text" if column.decimals is None else "Unitless")
            for column in table.columns
        ]
        table = replace(table, rows=[units, *table.rows])
    book.table(sheet, 0, table)
    if units_row:
        book.headings(sheet, 1, (TableColumn(column.label) for column in table.columns))
    return book.finish()
