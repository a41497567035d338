"""The report as one Markdown file, with LaTeX formulas and its charts inside it."""

import re
from base64 import b64encode

from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.report.blocks import Bullets, Charts, Heading, Paragraph, Report, Steps, Table
from cortante.core.report.formula import Notation, equation
from cortante.core.report.svg import chart_svg

_LATEX = Notation(
    {
        "+": "{} + {}",
        "−": "{} - {}",
        "·": r"{} \cdot {}",
        "/": r"\frac{{{}}}{{{}}}",
        "^": "{{{}}}^{{{}}}",
        "()": r"\left({}\right)",
        "√": r"\sqrt{{{}}}",
        "call": r"\mathrm{{{}}}\left({}\right)",
    },
    "; ",
    lambda text: rf"\text{{{text}}}",
    lambda letter, below, above: (
        rf"{letter}_{{\mathrm{{{below}}}}}" if below else f"{letter}^{{{above}}}" if above else letter
    ),
)


def markdown_report(report: Report) -> bytes:
    parts = [
        f"# {_plain(report.title)}",
        report.subject,
        "\n".join(f"- **{_plain(label)}:** {_plain(value)}" for label, value in (*report.cover, *report.headline)),
    ]
    images: list[str] = []
    for block in report.blocks:
        match block:
            case Heading(text, level):
                parts.append(f"{'#' * (level + 1)} {_plain(text)}")
            case Paragraph(text):
                parts.append(_plain(text))
            case Bullets(entries):
                parts.append("\n".join(f"- {_plain(entry)}" for entry in entries))
            case Steps(steps):
                parts += [
                    f"{_plain(_(step.title))} ({step.clause}): ${' = '.join(equation(step, _LATEX))} =$ **{step.result}**"
                    for step in steps
                ]
            case Charts(charts):
                for chart in charts:
                    images.append(
                        f"[chart{len(images)}]: data:image/svg+xml;base64,{b64encode(chart_svg(chart).encode()).decode()}"
                    )
                    parts.append(f"![{_plain(chart.title)}][chart{len(images) - 1}]")
            case Table():
                rows = [
                    list(map(_plain, row)) for row in ([column.heading for column in block.columns], *block.texts())
                ]
                rows.insert(1, ["---" if column.decimals is None else "--:" for column in block.columns])
                parts += [
                    f"**{_plain(block.title)}**",
                    "\n".join(f"| {' | '.join(row)} |" for row in rows),
                    _plain(block.note),
                ]
    return (
        "\n\n".join(filter(None, [*parts, "---", *map(_plain, report.signature), report.imprint, *images, ""])).encode()
        + b"\n"
    )


def _plain(text: str) -> str:
    escaped = re.sub(r"[\\`*_\[\]<>|#$&~]|^[-+=](?=[-+= ]|$)", r"\\\g<0>", printable(text).strip())
    return re.sub(r"^(\d+)([.)] )", r"\1\\\2", escaped)
