"""What the commands print."""

from __future__ import annotations

import shutil
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

from cortante.core.codes.nsr10.places import caution, hazard_zone, is_edited, place_label
from cortante.core.common.language import _
from cortante.core.common.text import printable, quoted
from cortante.core.project.site import Place
from cortante.core.report import charts, inputs, storey_tables, tables
from cortante.core.report.blocks import Cell, Chart, Table, TableColumn
from cortante.core.results import HAZARD_ZONES, Results
from cortante.core.store.store import Entry
from cortante.tui.glyphs import terminal_glyphs
from cortante.tui.plain_text import table_lines, wrap
from cortante.tui.plotting import draw

if TYPE_CHECKING:
    from cortante.core.importing.importer import Outcome
    from cortante.core.report.comparison import Comparison

_WIDEST, _PLOT_HEIGHT, _PREVIEW_ROWS = 100, 15, 60


def print_results(results: Results) -> None:
    _echo([f"{printable(results.project.project.name)} · {results.code}"])
    _table(inputs.parameter_table(results))
    _table(
        Table(
            _("Site"),
            [TableColumn(""), TableColumn(_("Value"), decimals=3), TableColumn(_("Origin")), TableColumn(_("Clause"))],
            [
                [step.symbol, step.result, step.origin, step.clause]
                for step in results.steps
                if not step.direction and step.storey is None
            ],
        )
    )
    _chart(charts.spectrum(results))
    _table(tables.summary(results))
    for axis in results.directions:
        _table(tables.rounds(results, axis))
        _table(storey_tables.forces(results, axis, beside=True))
        _table(storey_tables.drifts(results, axis))
        _table(tables.pushover(results, axis))
    _table(tables.irregularities(results))
    _paragraphs(
        _("Checks"),
        (
            f"{tables.status_text(check)} · {check.title} ({check.clause}): {check.message}"
            for check in results.checks.values()
        ),
    )
    _paragraphs(_("Warnings"), (f"! {warning}" for warning in results.warnings))


def print_projects(entries: Sequence[Entry]) -> None:
    if not entries:
        _echo([_("There are no stored projects yet. Run `cortante` to start one, or `cortante demo`.")])
    rows = [
        [f"#{entry.id}", entry.name, entry.summary, entry.modified[:16], _("locked") if entry.locked else ""]
        for entry in entries
    ]
    _table(
        Table(
            _("Projects"),
            [
                TableColumn(""),
                TableColumn(_("Name")),
                TableColumn(_("Site")),
                TableColumn(_("Changed")),
                TableColumn(""),
            ],
            rows,
        )
    )


def print_places(places: Sequence[Place]) -> None:
    rows: list[list[Cell]] = [
        [
            place.dane_code,
            place_label(place),
            place.aa,
            place.av,
            place.ae,
            place.ad,
            _(HAZARD_ZONES[hazard_zone(place.aa or 0, place.av or 0)]),
            _("edited") if is_edited(place) else "",
        ]
        for place in places
    ]
    _table(
        Table(
            _("Municipalities"),
            [
                TableColumn("DANE"),
                TableColumn(_("Municipality")),
                *(TableColumn(name, "", 2) for name in ("Aa", "Av", "Ae", "Ad")),
                TableColumn(_("Zone")),
                TableColumn(""),
            ],
            rows,
        )
    )
    _paragraphs(_("Warnings"), (f"! {place_label(place)}: {caution(place)}" for place in places if caution(place)))


def print_import(outcome: Outcome, into: str | None) -> None:
    from cortante.core.importing.preview import first_rows

    for table in outcome.tables:
        _table(first_rows(table, _PREVIEW_ROWS))
    _paragraphs(_("Warnings"), (f"! {warning}" for warning in outcome.imported.warnings))
    _echo(
        [
            _("Imported into {name}.", name=quoted(into))
            if into
            else _("Nothing was changed. Pass --into PROJECT to use this.")
        ]
    )


def print_comparison(comparison: Comparison) -> None:
    _echo(f"{letter}  {name}" for letter, name in comparison.legend())
    _table(comparison.difference_table())
    _table(comparison.figure_table())
    for chart in comparison.charts():
        _chart(chart)


@contextmanager
def show_progress() -> Iterator[Callable[[str], None]]:
    """One line on a terminal, once a read has taken a while. Ctrl+C cancels."""
    start, shown = time.monotonic(), False

    def progress(what: str) -> None:
        nonlocal shown
        if sys.stderr.isatty() and time.monotonic() - start > 0.5:
            shown = True
            click.echo(f"\r{what[: _width() - 1]:{_width() - 1}}", err=True, nl=False)

    try:
        yield progress
    finally:
        if shown:
            click.echo(f"\r{' ' * (_width() - 1)}\r", err=True, nl=False)


def _width() -> int:
    return max(min(shutil.get_terminal_size().columns, _WIDEST), 40)


def _echo(lines: Iterable[str]) -> None:
    click.echo(terminal_glyphs().plain("\n".join(lines)) + "\n")


def _table(table: Table) -> None:
    if table.rows and len(table.columns) > 1:
        _echo([*table_lines(table, _width()), *wrap(table.note, _width())])


def _chart(chart: Chart) -> None:
    _echo(
        [
            chart.title,
            *("".join(text for text, _colour in line).rstrip() for line in draw(chart, _width() - 1, _PLOT_HEIGHT)),
        ]
    )


def _paragraphs(title: str, entries: Iterable[str]) -> None:
    if lines := [line for entry in entries for line in wrap(entry, _width(), "  ")]:
        _echo([title, *lines])
