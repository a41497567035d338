"""An import: its progress, and what it understood."""

import sys
import time

import click

from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.importing.importer import Outcome
from cortante.core.importing.preview import first_rows
from cortante.tui.cli.printing.blocks import page_width, print_lines, print_table, print_warnings

_PREVIEW_ROWS = 60
_QUIET_SECONDS = 0.5  # a shorter read shows no progress


class ProgressLine:
    """One line on a terminal that says what is being read, once that has taken a while."""

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._is_shown = False

    def show(self, what: str) -> None:
        """Write over the line."""
        if sys.stderr.isatty() and time.monotonic() - self._start > _QUIET_SECONDS:
            self._is_shown = True
            self._overwrite(what)

    def close(self) -> None:
        """Blank the line, and leave the cursor at its start."""
        if self._is_shown:
            self._overwrite("")
            click.echo("\r", err=True, nl=False)

    def _overwrite(self, text: str) -> None:
        width = page_width() - 1  # a full line would wrap
        line = text[:width].ljust(width)
        click.echo(f"\r{line}", err=True, nl=False)


def print_import(outcome: Outcome, into: str | None) -> None:
    """Print the first rows of each table that was read, the warnings, and whether a project changed."""
    for table in outcome.tables:
        print_table(first_rows(table, _PREVIEW_ROWS))
    print_warnings(outcome.imported.warnings)
    if into:
        print_lines([_("Imported into {name}.", name=quoted(into))])
    else:
        print_lines([_("Nothing was changed. Pass --into PROJECT to use this.")])
