"""The report as a Word document, with equations that Word can edit."""

from collections.abc import Sequence
from html import escape
from io import BytesIO

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Cm, Pt

from cortante.core.common.language import _
from cortante.core.common.steps import Step
from cortante.core.common.text import printable
from cortante.core.report.blocks import Block, Bullets, Chart, Charts, Heading, Paragraph, Report, Steps, Table
from cortante.core.report.formula import Notation, equation
from cortante.core.report.pdf import svg_to_png
from cortante.core.report.svg import row_svgs

_MARGIN_CM = 2.5
_TEXT_WIDTH_CM = 16.5
_TABLE_FONT_SIZE = Pt(8.5)
_LEAST_COLUMN_CHARACTERS = 6
_COLUMN_GROWTH = 0.6  # a width goes with this power of the longest text, so that long text wraps
_LINE_TO_SIGN_ON = "\n\n" + "_" * 40
_PAGE_NUMBER = f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'


def _upright(text: str) -> str:
    return f'<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _italic(text: str) -> str:
    return f'<m:r><m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _word_symbol(letter: str, subscript: str, superscript: str) -> str:
    if subscript:
        return f"<m:sSub><m:e>{_italic(letter)}</m:e><m:sub>{_upright(subscript)}</m:sub></m:sSub>"
    if superscript:
        return f"<m:sSup><m:e>{_italic(letter)}</m:e><m:sup>{_upright(superscript)}</m:sup></m:sSup>"
    return _italic(letter)


_OFFICE_MATH = Notation(
    operators={
        "+": "{}" + _upright(" + ") + "{}",
        "−": "{}" + _upright(" − ") + "{}",
        "·": "{}" + _upright(" · ") + "{}",
        "/": "<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>",
        "^": "<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>",
        "()": "<m:d><m:e>{}</m:e></m:d>",
        "√": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>',
        "call": _upright("{}") + "<m:d><m:e>{}</m:e></m:d>",
    },
    separator=_upright("; "),
    number=_upright,
    symbol=_word_symbol,
)


def word_report(report: Report) -> bytes:
    """The report as a .docx file."""
    document = _WordDocument(report.title, report.imprint)
    document.add_cover(report)
    for block in report.blocks:
        document.add_block(block)
    if report.signature:
        document.add_signature(report.signature)
    return document.finish()


class _WordDocument:
    """A document that is written from top to bottom."""

    def __init__(self, title: str, imprint: str) -> None:
        self.document = docx.Document()
        properties = self.document.core_properties
        properties.title = title
        properties.author = ""
        properties.comments = imprint
        section = self.document.sections[0]
        section.left_margin = Cm(_MARGIN_CM)
        section.right_margin = Cm(_MARGIN_CM)
        footer = section.footer.paragraphs[0]
        footer.text = f"{imprint} · {_('Page')} "
        footer._p.append(parse_xml(_PAGE_NUMBER))

    def add_cover(self, report: Report) -> None:
        self.document.add_heading(report.title, level=0)
        self.document.add_paragraph(report.subject, "Subtitle")
        for label, value in (*report.cover, *report.headline):
            self.document.add_paragraph(f"{label}: {value}")

    def add_block(self, block: Block) -> None:
        match block:
            case Heading(text, level):
                self.document.add_heading(text, level)
            case Paragraph(text):
                self.document.add_paragraph(text)
            case Bullets(entries):
                for entry in entries:
                    self.document.add_paragraph(entry, "List Bullet")
            case Steps(steps):
                for step in steps:
                    self._add_step(step)
            case Charts(charts):
                self._add_charts(charts)
            case Table():
                self._add_table(block)

    def add_signature(self, signature: Sequence[str]) -> None:
        statement, *signer = signature
        for text in (statement, _LINE_TO_SIGN_ON, *signer):
            self._add_kept_with_next(text)

    def finish(self) -> bytes:
        output = BytesIO()
        self.document.save(output)
        return output.getvalue()

    def _add_kept_with_next(self, text: str, style: str | None = None) -> None:
        """Add a paragraph that no page break parts from what follows it."""
        paragraph = self.document.add_paragraph(text, style)
        paragraph.paragraph_format.keep_with_next = True

    def _add_step(self, step: Step) -> None:
        self._add_kept_with_next(f"{_(step.title)} ({step.clause})", "Caption")
        sides = [*equation(step, _OFFICE_MATH), _upright(step.result)]
        math = _upright(" = ").join(sides)
        paragraph = self.document.add_paragraph()
        paragraph._p.append(parse_xml(f"<m:oMath {nsdecls('m')}>{math}</m:oMath>"))

    def _add_charts(self, charts: Sequence[Chart]) -> None:
        run = self.document.add_paragraph().add_run()
        for svg in row_svgs(charts):
            run.add_picture(BytesIO(svg_to_png(svg)), width=Cm(_TEXT_WIDTH_CM / len(charts)))

    def _add_table(self, table: Table) -> None:
        self._add_kept_with_next(printable(table.title), "Caption")
        rows = [table.headings(), *table.texts()]
        grid = self.document.add_table(rows=0, cols=len(table.columns), style="Light List Accent 1")
        for grid_column, width_cm in zip(grid.columns, _column_widths_cm(rows), strict=True):
            grid_column.width = Cm(width_cm)
        for texts in rows:
            for cell, column, text in zip(grid.add_row().cells, table.columns, texts, strict=True):
                paragraph = cell.paragraphs[0]
                paragraph.add_run(text).font.size = _TABLE_FONT_SIZE
                if column.holds_figures:
                    paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        header_properties = grid.rows[0]._tr.get_or_add_trPr()
        header_properties.append(OxmlElement("w:tblHeader"))  # repeats the headings on each page
        note = self.document.add_paragraph().add_run(table.note)
        note.font.size = _TABLE_FONT_SIZE


def _column_widths_cm(rows: Sequence[Sequence[str]]) -> list[float]:
    shares = []
    for cells in zip(*rows, strict=True):
        characters = max(_LEAST_COLUMN_CHARACTERS, *map(len, cells))
        shares.append(characters**_COLUMN_GROWTH)
    return [_TEXT_WIDTH_CM * share / sum(shares) for share in shares]
