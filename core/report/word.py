"""The report as a Word document, with equations that Word can edit."""

from html import escape
from io import BytesIO

import docx
from docx.document import Document
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Cm, Pt

from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.report.blocks import Bullets, Charts, Heading, Paragraph, Report, Steps, Table
from cortante.core.report.formula import Notation, equation
from cortante.core.report.pdf import svg_to_png
from cortante.core.report.svg import row_svgs

_TEXT_WIDTH_CM = 16.5


def _run(text: str, upright: bool = True) -> str:
    return f'<m:r>{"<m:rPr><m:nor/></m:rPr>" if upright else ""}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _symbol(letter: str, below: str, above: str) -> str:
    tag, side = ("sSub", "sub") if below else ("sSup", "sup")
    return (
        f"<m:{tag}><m:e>{_run(letter, False)}</m:e><m:{side}>{_run(below or above)}</m:{side}></m:{tag}>"
        if below or above
        else _run(letter, False)
    )


_OMML = Notation(
    {
        **{sign: "{}" + _run(f" {sign} ") + "{}" for sign in "+−·"},
        "/": "<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>",
        "^": "<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>",
        "()": "<m:d><m:e>{}</m:e></m:d>",
        "√": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>',
        "call": _run("{}") + "<m:d><m:e>{}</m:e></m:d>",
    },
    _run("; "),
    _run,
    _symbol,
)


def word_report(report: Report) -> bytes:
    document = docx.Document()
    document.core_properties.title, document.core_properties.author, document.core_properties.comments = (
        report.title,
        "",
        report.imprint,
    )
    section = document.sections[0]
    section.left_margin = section.right_margin = Cm(2.5)
    footer = section.footer.paragraphs[0]
    footer.text = f"{report.imprint} · {_('Page')} "
    footer._p.append(parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'))
    document.add_heading(report.title, 0)
    document.add_paragraph(report.subject, "Subtitle")
    for label, value in (*report.cover, *report.headline):
        document.add_paragraph(f"{label}: {value}")
    for block in report.blocks:
        match block:
            case Heading(text, level):
                document.add_heading(text, level)
            case Paragraph(text):
                document.add_paragraph(text)
            case Bullets(entries):
                for entry in entries:
                    document.add_paragraph(entry, "List Bullet")
            case Steps(steps):
                for step in steps:
                    document.add_paragraph(
                        f"{_(step.title)} ({step.clause})", "Caption"
                    ).paragraph_format.keep_with_next = True
                    math = _run(" = ").join([*equation(step, _OMML), _run(step.result)])
                    document.add_paragraph()._p.append(parse_xml(f"<m:oMath {nsdecls('m')}>{math}</m:oMath>"))
            case Charts(charts):
                run = document.add_paragraph().add_run()
                for svg in row_svgs(charts):
                    run.add_picture(BytesIO(svg_to_png(svg)), width=Cm(_TEXT_WIDTH_CM / len(charts)))
            case Table():
                _add_table(document, block)
    for line in (*report.signature[:1], "\n\n" + "_" * 40, *report.signature[1:]) if report.signature else ():
        document.add_paragraph(line).paragraph_format.keep_with_next = True
    output = BytesIO()
    document.save(output)
    return output.getvalue()


def _add_table(document: Document, table: Table) -> None:
    document.add_paragraph(printable(table.title), "Caption").paragraph_format.keep_with_next = True
    grid = document.add_table(0, len(table.columns), "Light List Accent 1")
    rows = [[column.heading for column in table.columns], *table.texts()]
    shares = [max(6, *map(len, cells)) ** 0.6 for cells in zip(*rows, strict=True)]
    for grid_column, share in zip(grid.columns, shares, strict=True):
        grid_column.width = Cm(_TEXT_WIDTH_CM * share / sum(shares))
    for texts in rows:
        for cell, column, text in zip(grid.add_row().cells, table.columns, texts, strict=True):
            paragraph = cell.paragraphs[0]
            paragraph.add_run(text).font.size = Pt(8.5)
            if column.decimals is not None:
                paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    grid.rows[0]._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
    document.add_paragraph().add_run(table.note).font.size = Pt(8.5)
