"""Choosing among tables that give the same thing differently."""

from collections.abc import Sequence

from cortante.core.common.language import _
from cortante.core.importing.cells import cell_text, is_figure
from cortante.core.importing.source_table import SourceTable

_MOST_HEADINGS = 4


def chosen_table(tables: Sequence[SourceTable], flag: str, what: str) -> SourceTable:
    """The table that the user picks. `what` says, in the plural, what they hold."""
    options = [(str(table.serial), _described(table)) for table in tables]
    prompt = _("There are several tables of {what}. Which is to be read?", what=what)
    chosen = tables[0].answers.ask(flag, prompt, options)
    return next(table for table in tables if str(table.serial) == chosen)


def only_table(tables: Sequence[SourceTable], flag: str, what: str) -> SourceTable | None:
    """The one table of a kind. Of several that differ, the user picks."""
    if not tables:
        return None
    if are_alike([figures_in(table, list(table.headings)) for table in tables]):
        return tables[0]
    return chosen_table(tables, flag, what)


def figures_in(table: SourceTable, columns: Sequence[int]) -> list[list[str]]:
    """The figures of some columns as they are written, in no order, for comparing with another table's."""
    cells_by_column = [[table.sheet.cell(row, column) for row in table.rows] for column in columns]
    return [sorted(cell_text(cell) for cell in cells if is_figure(cell)) for cells in cells_by_column]


def are_alike(figures: Sequence[object]) -> bool:
    """Whether all are the same."""
    return all(each == figures[0] for each in figures)


def _described(table: SourceTable) -> str:
    headings = [heading.text for heading in table.headings.values()]
    return f"{table.place}: {', '.join(headings[:_MOST_HEADINGS])}"
