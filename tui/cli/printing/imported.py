"""An import: its progress, and what it understood."""

from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.importing.importer import Outcome
from cortante.core.importing.preview import first_rows
from cortante.tui.cli.printing.blocks import print_lines, print_table, print_warnings

_PREVIEW_ROWS = 60


def print_import(outcome: Outcome, into: str | None) -> None:
    """Print the first rows of each table that was read, the warnings, and whether a project changed."""
    for table in outcome.tables:
        print_table(first_rows(table, _PREVIEW_ROWS))
    print_warnings(outcome.imported.warnings)
    if into:
        print_lines([_("Imported into {name}.", name=quoted(into))])
    else:
        print_lines([_("Nothing was changed. Pass --into PROJECT to use this.")])
