"""Which rows of a table are floors, and in what order they run."""

from collections import Counter
from itertools import pairwise

from cortante.core.common.answers import named
from cortante.core.common.language import _
from cortante.core.common.text import fold, quoted
from cortante.core.importing import floor_names
from cortante.core.importing.cells import filled_texts
from cortante.core.importing.floor_names import BASE_RANK, ROOF_RANK, names_a_floor, rank
from cortante.core.importing.source_table import SourceTable

DATUM = 0.0
"""The level from which a table's elevations are measured."""

BOTTOM_UP = "bottom-up"
TOP_DOWN = "top-down"


def label_of(table: SourceTable) -> str:
    """The role of the column that names a table's floors; empty if there is none."""
    label = table.first("storey", "name", "n")
    table.account_for((), label)
    return label


def is_total(table: SourceTable, row: int) -> bool:
    """Whether a row says Total, or the like: in or before the table's first two columns, or in place of a floor."""
    first_column = min(table.columns.values())
    leading_cells = table.sheet.rows[row][table.span.start : first_column + 2]
    if any(isinstance(cell, str) and floor_names.is_total(cell) for cell in leading_cells):
        return True
    return floor_names.speaks_of_a_total(table.text(row, "storey"))


def elevation_of(table: SourceTable, row: int) -> float:
    """A row's elevation, in the table's unit. A level whose elevation is left blank is at the datum."""
    elevation = table.optional(row, "elevation")
    if elevation is None:
        return DATUM
    return elevation


def data_rows(table: SourceTable, figures: list[str], label: str = "") -> list[int]:
    """The rows up to a total, without the notes, summaries and parameters among and after them.

    A row counts if it fills one of the `figures` columns, or if its `label` column names a floor.
    """
    last_floor = _last_floor(table, figures, label)
    rows: list[int] = []
    for row in table.rows:
        if is_total(table, row):
            if rows and row > last_floor:
                break
        elif rows and row > last_floor and _starts_other_figures(table, row, figures, label):
            break
        elif _holds_data(table, row, figures, label):
            rows.append(row)
    return rows


def one_of_several(table: SourceTable, rows: list[int], role: str, prompt: str) -> list[int]:
    """The rows of one tower, diaphragm or case, and those that name none. If there are several, the user chooses."""
    names = dict.fromkeys(table.text(row, role) for row in rows)
    choices = [name for name in names if name]
    if len(choices) < 2:
        return rows
    chosen = table.answers.ask(role, prompt, named(choices))
    table.account_for(rows)
    return [row for row in rows if table.text(row, role) in (chosen, "")]


def of_one_building(table: SourceTable, rows: list[int], label: str) -> list[int]:
    """The rows of one building. Floors that each have their own diaphragm are one; two on one floor are not."""
    rows = one_of_several(table, rows, "tower", _("There are several towers. Which one?"))
    diaphragms = {(table.text(row, label), table.text(row, "diaphragm")) for row in rows}
    diaphragms_per_floor = Counter(floor for floor, _diaphragm in diaphragms)
    if len(diaphragms_per_floor) == len(diaphragms):
        return rows
    contested = [row for row in rows if diaphragms_per_floor[table.text(row, label)] > 1]
    chosen = one_of_several(table, contested, "diaphragm", _("A storey has several diaphragms. Which one?"))
    dropped = set(contested) - set(chosen)
    return [row for row in rows if row not in dropped]


def bottom_up(table: SourceTable, rows: list[int], label: str) -> list[int]:
    """The rows from the lowest floor up: by their elevations, else by their names, else as the user says."""
    if table.has("elevation") and not any(table.is_blank(row, "elevation") for row in rows):
        return _by_elevation(table, rows, label)
    if len(rows) < 2:
        return rows
    order = evident_order(table, rows, label)
    ranks = {rank(table.text(row, label)) for row in rows} - {None}
    if order is None and len(ranks) == len(rows) and not table.is_answered("order"):
        reason = _("The storeys are not in order. Sort them from the base up, or from the roof down.")
        raise table.error(rows[0], label, reason)
    options = [(BOTTOM_UP, _("The first row is the lowest floor")), (TOP_DOWN, _("The first row is the roof"))]
    if table.ask("order", _("Which way do the rows run?"), options, order) == BOTTOM_UP:
        return rows
    return rows[::-1]


def evident_order(table: SourceTable, rows: list[int], label: str) -> str | None:
    """Which way the rows run, if the table shows it."""
    names = [table.text(row, label) for row in rows]
    order = _order_of(names)
    if not table.is_from_a_program:
        return order
    numbered = [name for name in names if rank(name) not in (BASE_RANK, ROOF_RANK)]
    if order == BOTTOM_UP and all(map(floor_names.is_plainly_numbered, numbered)):
        return BOTTOM_UP  # someone has sorted it
    return TOP_DOWN


def require_different_names(table: SourceTable, rows: list[int], label: str) -> None:
    """Refuse a floor that has two rows."""
    seen: set[str] = set()
    for row in rows:
        name = table.text(row, label)
        if name and fold(name) in seen:
            raise table.error(row, label, _("The name {name} is used twice. Change one.", name=quoted(name)))
        seen.add(fold(name))


def _order_of(names: list[str]) -> str | None:
    ranks = [rank(name) for name in names]
    known = [each for each in ranks if each is not None]
    if len(set(known)) > 1 and known == sorted(known):
        return BOTTOM_UP
    if len(set(known)) > 1 and known == sorted(known, reverse=True):
        return TOP_DOWN
    if len(known) != 1:
        return None
    if ranks[0] == ROOF_RANK or ranks[-1] == BASE_RANK:
        return TOP_DOWN
    if ranks[0] == BASE_RANK or ranks[-1] == ROOF_RANK:
        return BOTTOM_UP
    return None


def _last_floor(table: SourceTable, figures: list[str], label: str) -> int:
    """The last row that has a floor's name and a figure; -1 if none has. A total before it is only a subtotal."""
    for row in reversed(table.rows):
        name = table.text(row, label)
        is_floor = names_a_floor(name) and not floor_names.is_parameter(name) and not is_total(table, row)
        if is_floor and not table.is_blank(row, *figures):
            return row
    return -1


def _starts_other_figures(table: SourceTable, row: int, figures: list[str], label: str) -> bool:
    """Whether a row under the last floor is a parameter: by its name, or as it stands apart with no storey's figures."""
    if not label or table.is_from_a_program:
        return False
    name = table.text(row, label)
    is_no_storey = any(table.is_blank(row, role) for role in figures) or table.text(row, "height")[:2] in ("0,", "0.")
    stands_apart = not filled_texts(table.cells(row - 1)) and is_no_storey
    is_named_so = floor_names.is_parameter(name) and len(name) > 1  # floors may be lettered
    return is_named_so or (stands_apart and not names_a_floor(name) and not table.is_blank(row, *figures))


def _holds_data(table: SourceTable, row: int, figures: list[str], label: str) -> bool:
    name = table.text(row, label)
    if _is_note(table, row) or floor_names.is_summary(name):
        return False
    return not table.is_blank(row, *figures) or floor_names.starts_as_a_floor(name) or rank(name) in (0, BASE_RANK)


def _is_note(table: SourceTable, row: int) -> bool:
    """A lone cell with a comment's mark, or with more than two words."""
    texts = filled_texts(table.cells(row))
    if len(texts) != 1:
        return False
    return texts[0].startswith(("#", "*")) or len(texts[0].split()) > 2


def _by_elevation(table: SourceTable, rows: list[int], label: str) -> list[int]:
    elevations = {row: table.number(row, "elevation") for row in rows}
    ordered = sorted(rows, key=elevations.__getitem__)
    for lower, upper in pairwise(ordered):
        value = quoted(table.text(upper, "elevation"))
        if elevations[lower] == elevations[upper]:
            reason = _("{value} is the elevation of two rows. Keep one row for each floor.", value=value)
            raise table.error(upper, "elevation", reason)
        names = [table.text(lower, label), table.text(upper, label)]
        are_numbered = all(map(floor_names.is_plainly_numbered, names)) and label == "storey"
        if are_numbered and _order_of(names) == TOP_DOWN and not table.is_from_a_program:
            reason = _(
                "{value} puts {upper} above {lower}. If the column has each storey's own height, head it Height.",
                value=value,
                upper=quoted(names[1]),
                lower=quoted(names[0]),
            )
            raise table.error(upper, "elevation", reason)
    return ordered
