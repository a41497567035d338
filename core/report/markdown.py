"""The report as one Markdown file, with LaTeX formulas and its charts inside it."""

import re
from base64 import b64encode
from collections.abc import Iterable

from cortante.core.common.language import _
from cortante.core.common.steps import Step
from cortante.core.common.text import printable
from cortante.core.report.blocks import Block, Bullets, Chart, Charts, Heading, Paragraph, Report, Steps, Table
from cortante.core.report.formula import Notation, equation
from cortante.core.report.svg import chart_svg

# A sign that means something anywhere, or one that would start a list or underline a heading.
_MARKUP = re.compile(r"[\\`*_\[\]<>|#$&~]|^[-+=](?=[-+= ]|$)")
_LIST_NUMBER = re.compile(r"^(\d+)([.)] )")


def _latex_number(text: str) -> str:
    return rf"\text{{{text}}}"


def _latex_symbol(letter: str, subscript: str, superscript: str) -> str:
    if subscript:
        return rf"{letter}_{{\mathrm{{{subscript}}}}}"
    if superscript:
        return f"{letter}^{{{superscript}}}"
    return letter


_LATEX = Notation(
    operators={
        "+": "{} + {}",
        "−": "{} - {}",
        "·": r"{} \cdot {}",
        "/": r"\frac{{{}}}{{{}}}",
        "^": "{{{}}}^{{{}}}",
        "()": r"\left({}\right)",
        "√": r"\sqrt{{{}}}",
        "call": r"\mathrm{{{}}}\left({}\right)",
    },
    separator="; ",
    number=_latex_number,
    symbol=_latex_symbol,
)


def markdown_report(report: Report) -> bytes:
    """The report as Markdown, in UTF-8."""
    body = _Body()
    for block in report.blocks:
        body.add(block)
    facts = [f"- **{_escaped(label)}:** {_escaped(value)}" for label, value in (*report.cover, *report.headline)]
    paragraphs = [
        f"# {_escaped(report.title)}",
        report.subject,
        "\n".join(facts),
        *body.paragraphs,
        "---",
        *map(_escaped, report.signature),
        report.imprint,
        *body.images,
    ]
    text = "\n\n".join(paragraph for paragraph in paragraphs if paragraph)
    return f"{text}\n".encode()


class _Body:
    """The report's blocks as paragraphs. The charts' long data is kept apart, for the end of the file."""

    def __init__(self) -> None:
        self.paragraphs: list[str] = []
        self.images: list[str] = []

    def add(self, block: Block) -> None:
        match block:
            case Heading(text, level):
                hashes = "#" * (level + 1)  # the first level is the report's title
                self.paragraphs.append(f"{hashes} {_escaped(text)}")
            case Paragraph(text):
                self.paragraphs.append(_escaped(text))
            case Bullets(entries):
                self.paragraphs.append("\n".join(f"- {_escaped(entry)}" for entry in entries))
            case Steps(steps):
                self.paragraphs += map(_step, steps)
            case Charts(charts):
                for chart in charts:
                    self._add_chart(chart)
            case Table():
                self.paragraphs += [f"**{_escaped(block.title)}**", _table(block), _escaped(block.note)]

    def _add_chart(self, chart: Chart) -> None:
        name = f"chart{len(self.images)}"
        data = b64encode(chart_svg(chart).encode()).decode()
        self.paragraphs.append(f"![{_escaped(chart.title)}][{name}]")
        self.images.append(f"[{name}]: data:image/svg+xml;base64,{data}")


def _step(step: Step) -> str:
    title = _escaped(_(step.title))
    latex = " = ".join(equation(step, _LATEX))
    return f"{title} ({step.clause}): ${latex} =$ **{step.result}**"


def _table(table: Table) -> str:
    alignments = ["--:" if column.holds_figures else "---" for column in table.columns]
    lines = [_row(map(_escaped, table.headings())), _row(alignments)]
    lines += [_row(map(_escaped, texts)) for texts in table.texts()]
    return "\n".join(lines)


def _row(cells: Iterable[str]) -> str:
    return "| " + " | ".join(cells) + " |"


def _escaped(text: str) -> str:
    """Text that Markdown shows as it is."""
    escaped = _MARKUP.sub(r"\\\g<0>", printable(text).strip())
    return _LIST_NUMBER.sub(r"\1\\\2", escaped)
