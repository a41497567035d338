"""Naming every table, column and row of figures that was not read."""

from collections.abc import Iterable, Sequence

from cortante.core.common.language import _
from cortante.core.common.series import runs
from cortante.core.common.text import abridged, quoted
from cortante.core.importing.cells import filled_texts, is_figure
from cortante.core.importing.imported import Warnings
from cortante.core.importing.sheets import SourceSheet
from cortante.core.importing.source_table import TEXT_ROLES, SourceTable

_MOST_LISTED = 24
_MOST_DESCRIBED = 4
_ROWS_SAMPLED = 1000
_LABEL_ROLES = {*TEXT_ROLES, "mode", "step"}


def name_what_is_left_out(sheets: Sequence[SourceSheet], tables: Sequence[SourceTable], warnings: Warnings) -> None:
    """Warn of whatever the tables' accounts do not cover, and of figures that are in no table."""
    programs_columns = []
    for table in (table for table in tables if table.account.rows):
        columns = short_list(_unread_columns(table))
        if columns and table.title:
            programs_columns.append(f"{table.title} ({columns})")
        elif columns:
            warnings.add(_("{table}: columns left out: {names}.", table=table.place, names=columns))
        _name_rows(table, warnings)
    if programs_columns:
        warnings.add(_("Columns that are not needed: {names}.", names=short_list(programs_columns)))
    unread = [table for table in tables if not table.account.rows]
    if titles := [table.title for table in unread if table.title]:
        warnings.add(_("Tables that hold nothing to import: {names}.", names=short_list(titles)))
    _name_tables([table for table in unread if not table.title], warnings)
    for sheet in sheets:
        _name_stray_rows(sheet, [table for table in tables if table.sheet is sheet], warnings)


def short_list(names: Iterable[str]) -> str:
    """Some names, each once, and with a count in place of the last ones if they are many."""
    return abridged(list(dict.fromkeys(names)), _MOST_LISTED)


def _name_tables(tables: Sequence[SourceTable], warnings: Warnings) -> None:
    if len(tables) > _MOST_DESCRIBED:
        warnings.add(_("Tables that were left out: {names}.", names=short_list(table.place for table in tables)))
        return
    for table in tables:
        headings = [heading.text for heading in table.headings.values()]
        warnings.add(_("{table} was left out: {names}.", table=table.place, names=short_list(headings)))


def _unread_columns(table: SourceTable) -> list[str]:
    labels = [column for role, column in table.columns.items() if role in _LABEL_ROLES]
    accounted = table.account.columns | set(labels)
    with_figures = {
        column
        for row in table.rows[:_ROWS_SAMPLED]
        for column, cell in enumerate(table.cells(row), table.span.start)
        if column not in accounted and row in table.account.rows and is_figure(cell)
    }
    return [_column_name(table, column) for column in sorted(with_figures)]


def _column_name(table: SourceTable, column: int) -> str:
    if column not in table.headings:
        return table.sheet.column_name(column)
    text = table.headings[column].text
    return text if table.title else quoted(text)


def _name_rows(table: SourceTable, warnings: Warnings) -> None:
    """Those with figures, and those among the rows that were read, which may be floors left blank."""
    among = range(min(table.account.rows), max(table.account.rows))
    unread = [row for row in table.rows if row not in table.account.rows]
    rows = [row for row in unread if row in among or any(map(is_figure, table.cells(row)))]
    if rows:
        names = _row_names(table.sheet, rows, table.span)
        warnings.add(_("{table}: rows left out: {names}.", table=table.place, names=short_list(names)))


def _name_stray_rows(sheet: SourceSheet, tables: Sequence[SourceTable], warnings: Warnings) -> None:
    in_tables = {row for table in tables for row in (table.header_row, *table.rows)}
    rows = [row for row, cells in enumerate(sheet.rows) if row not in in_tables and any(map(is_figure, cells))]
    if rows:
        names = short_list(_row_names(sheet, rows, range(max(len(sheet.rows[row]) for row in rows))))
        warnings.add(_("{sheet}: rows under no known header, left out: {names}.", sheet=sheet.name, names=names))


def _row_names(sheet: SourceSheet, rows: list[int], span: range) -> list[str]:
    """Each run of rows by its numbers and its first cell, as 5 “Total” or 7-9 “Aa”."""
    names = []
    for first, last in runs(rows):
        ends = dict.fromkeys([sheet.row_name(first), sheet.row_name(last)])
        first_cells = filled_texts(sheet.rows[first][span.start : span.stop])[:1]
        names.append(" ".join(["-".join(ends), *map(quoted, first_cells)]))
    return names
