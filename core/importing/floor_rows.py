"""How a table of storeys is laid out: the columns that hold its figures, and the rows of its base and floors."""

import math
from itertools import pairwise
from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.common.text import fold, quoted
from cortante.core.importing.cells import cell_text
from cortante.core.importing.levels import bottom_up, data_rows, elevation_of, from_a_program, is_base, of_one_building
from cortante.core.importing.source_table import SourceTable

# In any other unit than metres, a storey's height falls outside these.
LOWEST_USUAL_STOREY_M = 1.0
TALLEST_USUAL_STOREY_M = 7.5

_TOTAL_TOLERANCE = 1e-3
# Elevations rise at each floor by more than these shares of the mean storey and of the first one, added together.
_RISE_OVER_MEAN_STOREY = 0.3
_RISE_OVER_FIRST_STOREY = 0.25


class FloorRows(NamedTuple):
    """A table of storeys, with what was in doubt about its columns settled."""

    table: SourceTable
    label: str  # the role of the column that names the storeys; empty if there is none
    load: str  # the role of the column of weights or masses; empty if there is none
    base_row: int | None
    floors: list[int]  # the rows above the base, from the bottom up

    @property
    def is_empty(self) -> bool:
        """Whether the table has no level at all."""
        return self.base_row is None and not self.floors


def floor_rows(table: SourceTable, base_name: str) -> FloorRows:
    """Lay out a table of storeys. `base_name` is what the tables read before it call the base."""
    label = table.first("storey", "name", "n")
    load = _load_role(table)
    if not from_a_program(table):
        for role in (load, "height", "elevation"):
            table = _with_repeats_settled(table, role)
    figures = [role for role in ("height", "elevation", load) if table.has(role)]
    rows = of_one_building(table, data_rows(table, figures, label), label)
    if _ends_in_bare_total(table, rows, label, figures):
        rows = rows[:-1]
    if not rows:
        return FloorRows(table=table, label=label, load=load, base_row=None, floors=[])

    if _heights_are_elevations(table, rows):
        table = table.with_alias("height", "elevation").without("height")
    rows = bottom_up(table, rows, label)
    lowest_name = table.text(rows[0], label)
    if is_base(lowest_name) or fold(lowest_name) == fold(base_name) or _has_figures_of_a_base(table, rows[0], load):
        return FloorRows(table=table, label=label, load=load, base_row=rows[0], floors=rows[1:])
    return FloorRows(table=table, label=label, load=load, base_row=None, floors=rows)


def _load_role(table: SourceTable) -> str:
    if table.units.get("weight") and table.has("mass"):
        return "weight"
    if table.has("uz"):
        return "ux"  # ETABS heads a storey's masses UX, UY and UZ
    return table.first("weight", "mass")


def _with_repeats_settled(table: SourceTable, role: str) -> SourceTable:
    """Of two columns that could both be the weight, or the height, the user chooses."""
    if role not in table.repeats:
        return table
    headings = table.sheet.rows[table.header_row]
    candidates = [table.columns[role], *table.repeats[role]]
    options = [(str(column + 1), cell_text(headings[column])) for column in candidates]
    prompt = _("Several columns could be the one to read. Which is it, by its number?")
    chosen = int(table.answers.ask(f"{role}-column", prompt, options)) - 1
    return table.with_column(role, chosen, table.stated_unit(chosen))


def _ends_in_bare_total(table: SourceTable, rows: list[int], label: str, figures: list[str]) -> bool:
    """Whether the last row lacks its name or a figure, and holds the sum of the others."""
    if len(rows) < 3:
        return False
    last = rows[-1]
    lacks_name = table.is_blank(last, label) and not table.is_blank(rows[0], label)
    lacks_figure = any(table.is_blank(last, role) for role in figures)
    if not lacks_name and not lacks_figure:
        return False
    is_sum_by_column = [_last_is_sum(table, rows, role) for role in figures]
    return any(is_sum_by_column)


def _last_is_sum(table: SourceTable, rows: list[int], role: str) -> bool:
    last = table.optional(rows[-1], role)
    total = sum(_filled_numbers(table, rows[:-1], role))
    if not last:
        return False
    return math.isclose(last, total, rel_tol=_TOTAL_TOLERANCE)


def _filled_numbers(table: SourceTable, rows: list[int], role: str) -> list[float]:
    numbers = [table.optional(row, role) for row in rows]
    return [number for number in numbers if number is not None]


def _heights_are_elevations(table: SourceTable, rows: list[int]) -> bool:
    """A column called h or altura holds elevations as often as storey heights. If it could, the user is asked."""
    if table.has("elevation") or not table.has("height") or from_a_program(table):
        return False
    if not _climb_steadily(_filled_numbers(table, rows, "height")) and "heights" not in table.answers.given:
        return False
    prompt = _("What does the column {heading} hold?", heading=quoted(table.heading("height")))
    options = [("storey", _("Each storey's own height")), ("elevation", _("Each floor's height above the base"))]
    return table.answers.ask("heights", prompt, options) == "elevation"


def _climb_steadily(values: list[float]) -> bool:
    """Whether values run up or down by a good part of a storey at each row, as elevations do."""
    rising = sorted(values)
    if len(values) < 2 or values not in (rising, rising[::-1]):
        return False
    first_storey = rising[0]
    if first_storey == 0:  # that row is the base
        first_storey = rising[1]
    least_rise = _RISE_OVER_MEAN_STOREY * rising[-1] / len(values) + _RISE_OVER_FIRST_STOREY * first_storey
    return all(upper - lower > least_rise for lower, upper in pairwise(rising))


def _has_figures_of_a_base(table: SourceTable, row: int, load: str) -> bool:
    """Whether the lowest row's height, elevation and weight are those of a base, and not of a floor."""
    height = table.optional(row, "height")
    if height == 0 and (not table.optional(row, load) or table.has("elevation")):
        return True
    if not table.has("elevation"):
        return False
    elevation = elevation_of(table, row)
    if height:
        return False
    if elevation == 0:
        return True
    if elevation < 0:
        return not table.optional(row, load)
    # A level with no weight, too high to be the first floor: the elevations are measured from far below.
    return bool(load) and table.is_blank(row, load, "height") and elevation > TALLEST_USUAL_STOREY_M
