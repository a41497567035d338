"""PDF and PNG, typeset offline by Typst. Users' text reaches it as data, never as source."""

import json
import math
from pathlib import Path
from typing import Any, Literal

import typst

from cortante.core.common.language import _, language
from cortante.core.common.steps import Step
from cortante.core.common.text import printable
from cortante.core.report.blocks import Block, Bullets, Charts, Heading, Paragraph, Report, Steps, Table, TableColumn
from cortante.core.report.formula import Notation, equation
from cortante.core.report.svg import row_svgs

_TEMPLATE = Path(__file__).with_name("report.typ")
_PICTURE = b'#set page(width: auto, height: auto, margin: 4pt)\n#image(bytes(sys.inputs.data), format: "svg")'
_PIXELS_PER_INCH = 200.0
_UNBREAKABLE_SPACE = "\u202f"  # between a figure's thousands

# Widths are in characters.
_LONGEST_PLAIN_CELL = 28
_LEAST_WIDTH = 5
_PADDING = 2
_FITS_ITS_TEXT = 0  # the share that the template takes for a column as wide as its text
# A narrow table takes half the page. If it is also long, it is cut into parts that stand side by side.
_MOST_NARROW_COLUMNS = 3
_MOST_SHORT_ROWS = 14
_COLUMNS_ACROSS_THE_PAGE = 6


def _typst_number(text: str) -> str:
    typeset = text.replace(" ", _UNBREAKABLE_SPACE).replace("-", "−")
    return f'"{typeset}"'


def _typst_symbol(letter: str, subscript: str, superscript: str) -> str:
    if subscript:
        return f'attach({letter}, br: "{subscript}")'
    if superscript:
        return f'attach({letter}, tr: "{superscript}")'
    return letter


_TYPST = Notation(
    operators={
        "+": "{} + {}",
        "−": "{} - {}",
        "·": "{} dot {}",
        "/": "frac({}, {})",
        "^": "attach({}, tr: {})",
        "()": "({})",
        "√": "sqrt({})",
        "call": 'op("{}")({})',
    },
    separator='";" thin ',
    number=_typst_number,
    symbol=_typst_symbol,
)


def pdf_report(report: Report) -> bytes:
    """The report as a PDF, with the look that report.typ gives it."""
    document = {
        "title": report.title,
        "subject": report.subject,
        "cover": report.cover,
        "headline": report.headline,
        "blocks": [_block(block) for block in report.blocks],
        "signature": report.signature,
        "imprint": report.imprint,
        "language": language(),
        "words": {"contents": _("Contents"), "page": _("Page"), "of": _("of"), "table": _("Table")},
    }
    return _compile(_TEMPLATE.read_bytes(), json.dumps(document), "pdf")


def svg_to_png(svg: str) -> bytes:
    """A drawing as a picture that is fine enough to print."""
    return _compile(_PICTURE, svg, "png")


def _compile(source: bytes, data: str, kind: Literal["pdf", "png"]) -> bytes:
    root: Any = Path(__file__).parent  # nothing is read from it, but the default, the working folder, may be gone
    output = typst.compile(
        source, root=root, format=kind, ppi=_PIXELS_PER_INCH, ignore_system_fonts=True, sys_inputs={"data": data}
    )
    assert isinstance(output, bytes)
    return output


def _block(block: Block) -> dict[str, Any]:
    match block:
        case Heading(text, level):
            return {"kind": "heading", "text": text, "level": level}
        case Paragraph(text):
            return {"kind": "paragraph", "text": text}
        case Bullets(entries):
            return {"kind": "bullets", "entries": entries}
        case Charts(charts):
            return {"kind": "charts", "svgs": row_svgs(charts)}
        case Steps(steps):
            return {"kind": "steps", "steps": [_step(step) for step in steps]}
        case Table():
            return _table(block)


def _step(step: Step) -> dict[str, Any]:
    return {"title": _(step.title), "clause": step.clause, "math": equation(step, _TYPST), "result": step.result}


def _table(table: Table) -> dict[str, Any]:
    """`shares` divide the table's width among its columns, and `across` is how many such tables would fill the page."""
    headings = table.headings()
    rows = [list(map(_cell, table.columns, texts)) for texts in table.texts()]
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    has_long_text = max(widths) > _LONGEST_PLAIN_CELL
    if has_long_text:
        shares = [_share_beside_long_text(width) for width in widths]
    else:
        shares = [_share_among_figures(width, heading) for width, heading in zip(widths, headings, strict=True)]

    is_narrow = not has_long_text and len(headings) <= _MOST_NARROW_COLUMNS
    across = 1
    parts = [rows]
    if is_narrow and len(rows) > _MOST_SHORT_ROWS:
        across = _COLUMNS_ACROSS_THE_PAGE // len(headings)
        parts = _cut_into(across, rows)
    elif is_narrow:
        across = 2
    return {
        "kind": "table",
        "title": printable(table.title),
        "note": table.note,
        "header": headings,
        "numeric": [column.holds_figures for column in table.columns],
        "shares": shares,
        "across": across,
        "parts": parts,
    }


def _cell(column: TableColumn, text: str) -> str:
    if column.holds_figures:
        return text.replace(" ", _UNBREAKABLE_SPACE)
    return text


def _share_beside_long_text(width: int) -> float:
    """The columns of long text share what the others leave."""
    if width > _LONGEST_PLAIN_CELL:
        return math.sqrt(width)
    return _FITS_ITS_TEXT


def _share_among_figures(width: int, heading: str) -> float:
    """Each column has room for its cells, and for each word of its heading."""
    word_widths = [len(word) for word in heading.split()]
    return _PADDING + max(width, _LEAST_WIDTH, *word_widths)


def _cut_into(count: int, rows: list[list[str]]) -> list[list[list[str]]]:
    length = math.ceil(len(rows) / count)
    return [rows[start : start + length] for start in range(0, len(rows), length)]
