"""The rows of a table with a row for each floor: its base, and its floors from the bottom up."""

import math
from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.common.text import fold, quoted
from cortante.core.importing.floor_columns import TALLEST_USUAL_STOREY_M, load_role, with_heights_settled
from cortante.core.importing.floor_names import is_at_the_ground, is_base, is_uncounted, names_a_floor
from cortante.core.importing.heading_words import DISPLACEMENT_ROLES, RESULT_ROLES
from cortante.core.importing.levels import (
    bottom_up,
    data_rows,
    elevation_of,
    label_of,
    of_one_building,
    require_different_names,
)
from cortante.core.importing.source_table import SourceTable

_MOST_ROWS_FROM_A_TOTAL = 10
_TOTAL_TOLERANCE = 0.01  # the figures that it adds up may be rounded


class FloorRows(NamedTuple):
    """A table of floors, with what was in doubt about its columns settled."""

    table: SourceTable
    label: str  # the role of the column that names the storeys; empty if there is none
    load: str  # the role of the column of weights or masses; empty if there is none
    base_row: int | None
    floors: list[int]  # the rows above the base, from the bottom up

    @property
    def is_empty(self) -> bool:
        """Whether the table has no level at all."""
        return self.base_row is None and not self.floors

    def names(self) -> list[str]:
        """The floors' names, from the bottom up. A name merged over several rows is saved in the first of them."""
        names = {}
        name = ""
        for row in sorted(self.floors):
            name = self.table.text(row, self.label) or name
            names[row] = name
        return [names[row] for row in self.floors]


def floor_rows(table: SourceTable, base_name: str) -> FloorRows:
    """Lay out a table of floors. `base_name` is what the tables read before it call the base."""
    label = label_of(table)
    load = load_role(table)
    figures = [role for role in ("height", "elevation", load) if table.has(role)]
    if not table.has_any("height", load):
        figures += [role for role in RESULT_ROLES if table.has(role)]
    rows = of_one_building(table, data_rows(table, figures, label), label)
    rows = _without_bare_total(table, rows, label, figures)
    if not rows:
        return FloorRows(table=table, label=label, load=load, base_row=None, floors=[])
    _refuse_uncounted(table, rows, label)
    if table.has_any("height", load, *DISPLACEMENT_ROLES):  # drifts may be those of several points of a floor
        require_different_names(table, rows, label)
    table = with_heights_settled(table, rows, label)
    rows = bottom_up(table, rows, label)
    if fold(table.text(rows[0], label)) == fold(base_name) or _is_base_row(table, rows[0], label, load):
        table.account_for(rows[:1])
        return FloorRows(table=table, label=label, load=load, base_row=rows[0], floors=rows[1:])
    return FloorRows(table=table, label=label, load=load, base_row=None, floors=rows)


def _refuse_uncounted(table: SourceTable, rows: list[int], label: str) -> None:
    for row in rows:
        name = table.text(row, label)
        if is_uncounted(name):
            reason = _(
                "{name} stands for several floors, or is the date that a spreadsheet makes of a range such as 2-5. Give each floor a row.",
                name=quoted(name),
            )
            raise table.error(row, label, reason)


def _without_bare_total(table: SourceTable, rows: list[int], label: str, figures: list[str]) -> list[int]:
    """The rows without one that holds the sum of the others and is not plainly a floor, nor what follows that one."""
    if len(rows) < 3 or not table.has_any("height", load_role(table)):
        return rows
    if _is_bare_total(table, rows[0], rows[1:], label, figures):
        return rows[1:]
    for count in range(max(2, len(rows) - _MOST_ROWS_FROM_A_TOTAL), len(rows)):
        is_last_floor = not any(names_a_floor(table.text(row, label)) for row in rows[count + 1 :])
        if is_last_floor and _is_bare_total(table, rows[count], rows[:count], label, figures):
            return rows[:count]
    return rows


def _is_bare_total(table: SourceTable, row: int, others: list[int], label: str, figures: list[str]) -> bool:
    lacks_name = not names_a_floor(table.text(row, label)) and not table.is_blank(others[0], label)
    given = [role for role in figures if role != "elevation" and not table.is_blank(row, role)]
    lacks_figure = any(table.is_blank(row, role) for role in figures)
    return bool(given) and (lacks_name or lacks_figure) and all(_is_sum(table, row, others, role) for role in given)


def _is_sum(table: SourceTable, row: int, others: list[int], role: str) -> bool:
    """Under a column of heights that are elevations, the building's height is the highest of them."""
    (stated,) = table.peek_all([row], role)
    values = table.peek_all(others, role)
    is_highest = role == "height" and len(set(values)) == len(values) > 1 and stated == max(values)
    return is_highest or math.isclose(stated, sum(values), rel_tol=_TOTAL_TOLERANCE)


def _is_base_row(table: SourceTable, row: int, label: str, load: str) -> bool:
    """Whether the lowest row is the base: by its name, or by figures that a floor would not have."""
    name = table.text(row, label)
    if is_base(name):
        return True
    if not table.has_any("height", load):
        return not any(table.peek(row, role) for role in RESULT_ROLES) and _is_low(table, row)
    if is_at_the_ground(name) and table.is_blank(row, "height") and not table.peek(row, load):
        return True
    return _has_figures_of_a_base(table, row, load)


def _is_low(table: SourceTable, row: int) -> bool:
    """In a table of nothing but elevations, only a level at the ground or under it is the base."""
    return table.has_any(*RESULT_ROLES) or elevation_of(table, row) <= 0


def _has_figures_of_a_base(table: SourceTable, row: int, load: str) -> bool:
    height = table.peek(row, "height")
    if height == 0 and (not table.peek(row, load) or table.has("elevation")):
        return True
    if not table.has("elevation"):
        return False
    elevation = elevation_of(table, row)
    if height:
        return False
    if elevation == 0:
        return True
    if elevation < 0:
        return not table.peek(row, load)
    # A level with no weight, too high to be the first floor: the elevations are measured from far below.
    return bool(load) and table.is_blank(row, load, "height") and elevation > TALLEST_USUAL_STOREY_M
