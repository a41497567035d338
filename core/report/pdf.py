"""PDF and PNG, typeset offline by Typst. Users' text reaches it as data, never as source."""

import json
from pathlib import Path
from typing import Any, Literal

import typst

from cortante.core.common.language import _, language
from cortante.core.common.text import printable
from cortante.core.report.blocks import Block, Bullets, Charts, Heading, Paragraph, Report, Steps, Table
from cortante.core.report.formula import Notation, equation
from cortante.core.report.svg import row_svgs

_TEMPLATE = Path(__file__).with_name("report.typ")
_PICTURE = b'#set page(width: auto, height: auto, margin: 4pt)\n#image(bytes(sys.inputs.data), format: "svg")'
_MATH = Notation(
    {
        "+": "{} + {}",
        "−": "{} - {}",
        "·": "{} dot {}",
        "/": "frac({}, {})",
        "^": "attach({}, tr: {})",
        "()": "({})",
        "√": "sqrt({})",
        "call": 'op("{}")({})',
    },
    '";" thin ',
    lambda text: '"{}"'.format(text.replace(" ", "\u202f").replace("-", "−")),
    lambda letter, below, above: (
        f'attach({letter}, br: "{below}")' if below else f'attach({letter}, tr: "{above}")' if above else letter
    ),
)
_LONGEST_PLAIN_CELL = 28
_NARROW_COLUMNS, _SHORT_ROWS = 3, 14


def pdf_report(report: Report) -> bytes:
    document = {
        **report._asdict(),
        "blocks": [_block(block) for block in report.blocks],
        "language": language(),
        "words": {"contents": _("Contents"), "page": _("Page"), "of": _("of"), "table": _("Table")},
    }
    return _compile(_TEMPLATE.read_bytes(), json.dumps(document), "pdf")


def svg_to_png(svg: str) -> bytes:
    return _compile(_PICTURE, svg, "png")


def _compile(source: bytes, data: str, kind: Literal["pdf", "png"]) -> bytes:
    output = typst.compile(source, format=kind, ppi=200.0, ignore_system_fonts=True, sys_inputs={"data": data})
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
            return {
                "kind": "steps",
                "steps": [
                    {
                        "title": _(step.title),
                        "clause": step.clause,
                        "math": equation(step, _MATH),
                        "result": step.result,
                    }
                    for step in steps
                ],
            }
    return _table(block)


def _table(table: Table) -> dict[str, Any]:
    numeric = [column.decimals is not None for column in table.columns]
    rows = [
        [text.replace(" ", "\u202f") if is_number else text for text, is_number in zip(row, numeric, strict=True)]
        for row in table.texts()
    ]
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    header, wordy = [column.heading for column in table.columns], max(widths) > _LONGEST_PLAIN_CELL
    # Long text shares what the other columns leave. In a table of figures, each has room for its heading's words.
    shares = [
        (width**0.5 if width > _LONGEST_PLAIN_CELL else 0) if wordy else 2 + max(width, 5, *map(len, heading.split()))
        for width, heading in zip(widths, header, strict=True)
    ]
    is_narrow = not wordy and len(header) <= _NARROW_COLUMNS
    parts = (6 // len(header) if len(rows) > _SHORT_ROWS else 1) if is_narrow else 1
    length = -(-len(rows) // parts)
    return {
        "kind": "table",
        "title": printable(table.title),
        "note": table.note,
        "header": header,
        "numeric": numeric,
        "shares": shares,
        "across": max(parts, 2) if is_narrow else 1,
        "parts": [rows[start : start + length] for start in range(0, len(rows), length)],  # set side by side
    }
