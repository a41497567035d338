"""What the tables with a row for each storey share."""

from collections.abc import Sequence

from cortante.core.common.language import _
from cortante.core.report.blocks import FilledColumn, Table, TableColumn, table_of
from cortante.core.results import Floor


def storey_table(title: str, floors: Sequence[Floor], columns: Sequence[FilledColumn], note: str = "") -> Table:
    """A table that starts with the storeys' names. Its columns are given from the bottom up, and shown roof first."""
    names = (TableColumn(_("Storey")), [floor.name for floor in floors])
    return table_of(title, [names, *columns], note, by_storey=True)
