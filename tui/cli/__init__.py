"""The command line. It starts the app, and the app imports nothing from it."""

from cortante.tui.cli.entry import main, run

__all__ = ["main", "run"]
