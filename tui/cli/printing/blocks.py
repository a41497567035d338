"""Tables, charts and paragraphs, fitted to the terminal. A blank line follows each."""

import shutil
from collections.abc import Iterable

import click

from cortante.core.common.language import _
from cortante.core.report.blocks import Chart, Table
from cortante.tui.glyphs import terminal_glyphs
from cortante.tui.plain_text import table_lines, wrap
from cortante.tui.plotting import draw

_NARROWEST = 40
_WIDEST = 100
_CHART_HEIGHT = 15


def page_width() -> int:
    """The characters in a line: the terminal's, within limits that stay easy to read."""
    columns = shutil.get_terminal_size().columns
    return max(min(columns, _WIDEST), _NARROWEST)


def print_lines(lines: Iterable[str]) -> None:
    """Print lines as they are, but for the signs that this terminal cannot show."""
    text = terminal_glyphs().plain("\n".join(lines))
    click.echo(f"{text}\n")


def print_table(table: Table) -> None:
    """Print a table and its note, unless it has no rows, or only the column that names them."""
    if table.rows and len(table.columns) > 1:
        width = page_width()
        print_lines([*table_lines(table, width), *wrap(table.note, width)])


def print_chart(chart: Chart) -> None:
    """Print a chart under its title, without colours."""
    lines = [chart.title]
    for runs in draw(chart, page_width() - 1, _CHART_HEIGHT):
        line = "".join(text for text, _colour in runs)
        lines.append(line.rstrip())
    print_lines(lines)


def print_paragraphs(title: str, paragraphs: Iterable[str]) -> None:
    """Print paragraphs under a title, or nothing if there are none."""
    lines = []
    for paragraph in paragraphs:
        lines += wrap(paragraph, page_width(), "  ")
    if lines:
        print_lines([title, *lines])


def print_warnings(warnings: Iterable[str]) -> None:
    """Print each warning after an exclamation mark, or nothing if there are none."""
    print_paragraphs(_("Warnings"), [f"! {warning}" for warning in warnings])
