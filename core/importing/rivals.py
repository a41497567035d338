"""Choosing among tables that give the same thing differently."""

from collections.abc import Callable, Sequence

from cortante.core.common.language import _
from cortante.core.importing.cells import cell_text, is_figure
from cortante.core.importing.source_table import SourceTable

_MOST_HEADINGS = 4


def kept_tables(
    tables: Sequence[SourceTable], columns_of: Callable[[SourceTable], list[int]], flag: str, what: str
) -> list[SourceTable]:
    """All the tables if they agree in some columns, or else the one that the user picks. `what` is in the plural."""
    if len(tables) < 2:
        return list(tables)
    first, *others = (_figures_in(table, columns_of(table)) for table in tables)
    if all(figures == first for figures in others):
        return list(tables)
    options = [(str(table.serial), _described(table)) for table in tables]
    prompt = _("There are several tables of {what}. Which is to be read?", what=what)
    chosen = tables[0].answers.ask(flag, prompt, options)
    return [table for table in tables if str(table.serial) == chosen]


def only_table(tables: Sequence[SourceTable], flag: str, what: str) -> SourceTable | None:
    """The one table of a kind. Of several that differ, the user picks."""
    return next(iter(kept_tables(tables, _all_columns, flag, what)), None)


def _all_columns(table: SourceTable) -> list[int]:
    return list(table.headings)


def _figures_in(table: SourceTable, columns: Sequence[int]) -> list[list[str]]:
    """The figures of some columns as they are written, in no order, for comparing with another table's."""
    cells_by_column = [[table.sheet.cell(row, column) for row in table.rows] for column in columns]
    return [sorted(cell_text(cell) for cell in cells if is_figure(cell)) for cells in cells_by_column]


def _described(table: SourceTable) -> str:
    headings = [heading.text for heading in table.headings.values()]
    return f"{table.place}: {', '.join(headings[:_MOST_HEADINGS])}"
