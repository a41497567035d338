"""The sheet that holds the report as fixed text and figures, without its charts."""

from cortante.core.common.language import _
from cortante.core.report.blocks import Block, Bullets, Heading, Paragraph, Report, Steps, Table
from cortante.core.report.workbook.book import Book, Worksheet


class ReportSheet:
    """The report, written from top to bottom."""

    def __init__(self, book: Book) -> None:
        self.sheet = Worksheet(book, _("Report"), widths=[36])
        self.row = 0

    def write(self, report: Report) -> None:
        self._add_title(report.title)
        self._add_row(report.subject, report.imprint)
        for label, value in report.cover:
            self._add_row(label, value)
        self._add_row()
        for block in report.blocks:
            self._add_block(block)
        for text in report.signature:
            self._add_row(text)

    def _add_block(self, block: Block) -> None:
        match block:
            case Heading(text):
                self._add_title(text)
            case Paragraph(text):
                self._add_row(text)
            case Bullets(entries):
                for entry in entries:
                    self._add_row(entry)
                self._add_row("")
            case Steps(steps):
                for step in steps:
                    self._add_row(_(step.title), str(step))
                self._add_row()
            case Table():
                self.row = self.sheet.write_table(self.row, block)

    def _add_title(self, title: str) -> None:
        self.sheet.write_title(self.row, title)
        self.row += 1

    def _add_row(self, *texts: str) -> None:
        for column, text in enumerate(texts):
            self.sheet.write_text(self.row, column, text)
        self.row += 1
