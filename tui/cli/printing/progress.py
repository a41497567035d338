"""A line on the terminal that says how some long work is going."""

import sys
import time

import click

from cortante.tui.cli.printing.blocks import page_width

_QUIET_SECONDS = 0.5  # a shorter read shows no progress


class ProgressLine:
    """One line on a terminal that says what is being done, once that has taken a while."""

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
