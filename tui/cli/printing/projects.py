"""The list of stored projects."""

from collections.abc import Sequence

from cortante.core.common.language import _
from cortante.core.report.blocks import Cell, Table, TableColumn
from cortante.core.store.store import Entry
from cortante.tui.cli.printing.blocks import print_lines, print_table

_UP_TO_THE_MINUTE = len("2000-01-31 23:59")


def print_projects(entries: Sequence[Entry]) -> None:
    """Print a row for each project, or else how to start one."""
    if not entries:
        print_lines([_("There are no stored projects yet. Run `cortante` to start one, or `cortante demo`.")])
        return
    columns = [
        TableColumn(""),
        TableColumn(_("Name")),
        TableColumn(_("Site")),
        TableColumn(_("Changed")),
        TableColumn(""),
    ]
    print_table(Table(_("Projects"), columns, [_row(entry) for entry in entries]))


def _row(entry: Entry) -> list[Cell]:
    mark = _("locked") if entry.locked else ""
    return [f"#{entry.id}", entry.name, entry.summary, entry.modified[:_UP_TO_THE_MINUTE], mark]
