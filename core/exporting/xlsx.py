"""One table as a workbook."""

from cortante.core.report.blocks import Table

_LONGEST_SHEET_NAME = 31  # Excel's limit


def table_workbook(table: Table) -> bytes:
    """An .xlsx file whose only sheet holds the table, and is named after it."""
    from cortante.core.report.workbook.book import Book, Worksheet

    book = Book()
    sheet = Worksheet(book, table.title[:_LONGEST_SHEET_NAME])
    sheet.write_table(0, table)
    return book.finish()
