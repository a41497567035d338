"""Which column of a table of floors holds the weights, and whether its heights are the storeys' or the floors'."""

import math
import re
from itertools import pairwise, permutations
from statistics import median

from cortante.core.common.language import _
from cortante.core.common.text import fold, quoted
from cortante.core.importing.heading_words import DRIFT_OF
from cortante.core.importing.levels import BOTTOM_UP, TOP_DOWN, data_rows, evident_order, label_of
from cortante.core.importing.source_table import Heading, SourceTable
from cortante.core.importing.units import UNITS

# In any other unit than metres, a storey's height falls outside these.
LOWEST_USUAL_STOREY_M = 1.0
TALLEST_USUAL_STOREY_M = 7.5

WEIGHT_ROLES = ("weight", "dead", "total", "weight_part")
"""The roles of the columns that may hold a floor's weight."""

_NO_COLUMN = "none"
_LEAST_GROWTH = 1.35  # storeys that each grow taller, to so many times the first, are likelier to be elevations
_LEAST_SPREAD = 1.9  # and so are values of which one is so many times another
_LEAST_VARIETY = 0.7  # if few of them are alike
_SAYS_STOREY = re.compile(r"entrepiso|store?y height|\bhp")
_BARE_DELTA = re.compile(r"\W*[Δ∆] ?[xyXY]?i?\b")
_SAME_HEIGHT = 0.02


def load_role(table: SourceTable) -> str:
    """The role of the column of weights or masses; empty if there is none."""
    if table.units.get("weight") and table.has("mass"):
        return "weight"
    if table.has("uz"):
        return "ux"  # ETABS heads a storey's masses UX, UY and UZ
    return table.first("weight", "mass")


def weight_columns(table: SourceTable) -> list[int]:
    """The columns that may hold the weights. Parts of a weight count only where no column has the whole."""
    if table.is_from_a_program:
        return table.columns_of("weight", "mass")[:1]
    if whole := table.columns_of("weight"):
        totals = [column for column in table.columns_of("total") if table.stated_unit(column)]
        return sorted(whole + totals)
    if masses := table.columns_of("mass"):
        return masses
    parts = [column for column in table.columns_of("load", "superimposed") if _is_force(table, column)]
    return sorted(table.columns_of(*WEIGHT_ROLES) + parts)


def with_columns_settled(table: SourceTable) -> SourceTable:
    """Of the columns that could be the weight, or the height, the user chooses."""
    if table.is_from_a_program:
        return table
    if table.has("mass") and not table.has("weight"):
        table = with_chosen_column(table, "mass", table.columns_of("mass"), "mass-column")
    elif table.has_any(*WEIGHT_ROLES):
        table = _with_weight(table)
    if both := _with_heights_and_their_sums(table):
        return both
    for role in ("height", "elevation"):
        if table.has(role):
            table = with_chosen_column(table, role, table.columns_of(role), f"{role}-column")
    return table


def with_deltas_settled(table: SourceTable) -> SourceTable:
    """Δ is the code's symbol for a drift, and many people's for a displacement. Beside a δ it is the drift."""
    moved = table.columns_of(*DRIFT_OF)
    deltas = [column for column in moved if _BARE_DELTA.match(table.headings[column].text)]
    if not deltas or table.is_from_a_program:
        return table
    prompt = _("What does the column {heading} hold?", heading=quoted(table.headings[deltas[0]].text))
    options = [("drift", _("Each storey's drift")), ("displacement", _("Each floor's displacement from the base"))]
    assumed = None
    if len(deltas) < len(moved):
        assumed = "drift"
    if table.ask("delta", prompt, options, assumed) == "displacement":
        return table
    headings = dict(table.headings)
    for column in deltas:
        text, header = headings[column]
        headings[column] = Heading(text, header._replace(role=DRIFT_OF[header.role]))
    return table.with_headings(headings)


def is_our_storey_table(table: SourceTable) -> bool:
    """Whether it is the one in our own report, with each storey's height, its elevation and its weight."""
    headings = [heading.text for heading in table.headings.values()]
    return headings[1:3] == ["hp [m]", "h [m]"] and table.heading("weight").startswith("W [")


def with_chosen_column(table: SourceTable, role: str, candidates: list[int], flag: str) -> SourceTable:
    """The table with a role read from one of some columns. If there are several, the user chooses."""
    if len(candidates) == 1:
        return table.with_column(role, candidates[0])
    prompt = _("Several columns could be the one to read. Which is it, by its number?")
    return table.with_column(role, int(table.ask(flag, prompt, _column_options(table, candidates))) - 1)


def with_heights_settled(table: SourceTable, rows: list[int], label: str) -> SourceTable:
    """A column called h or altura holds elevations as often as storey heights. If it could, the user is asked."""
    if not table.has("height") or table.is_from_a_program or heights_fit_elevations(table, rows):
        return table
    if not _may_be_elevations(table, rows, label) and not table.is_answered("heights"):
        return table
    prompt = _("What does the column {heading} hold?", heading=quoted(table.heading("height")))
    options = [("storey", _("Each storey's own height")), ("elevation", _("Each floor's height above the base"))]
    assumed = "elevation" if _is_our_force_table(table) else None
    if table.ask("heights", prompt, options, assumed) == "storey":
        return table
    return table.with_alias("height", "elevation").without("height")


def heights_fit_elevations(table: SourceTable, rows: list[int]) -> bool:
    """Whether a table has both, and each storey's height is the rise from the floor below, in whatever units."""
    if not table.has("height", "elevation"):
        return False
    row_at = {level: row for row in rows if (level := table.peek(row, "elevation")) is not None}
    heights = {level: table.peek(row, "height") for level, row in row_at.items()}
    rises = [(upper - lower, height) for lower, upper in pairwise(sorted(row_at)) if (height := heights[upper])]
    scales = {one / other for one in UNITS["length"].values() for other in UNITS["length"].values()}
    return any(
        all(math.isclose(rise, height * scale, rel_tol=_SAME_HEIGHT) for rise, height in rises) for scale in scales
    )


def _with_heights_and_their_sums(table: SourceTable) -> SourceTable | None:
    """Of two columns of heights, one may be the running sum of the other. Then neither is in doubt."""
    if len(table.columns_of("height")) != 2 or table.has("elevation") or table.is_answered("height-column"):
        return None
    for heights, sums in permutations(table.columns_of("height")):
        both = table.with_column("height", heights).with_column("elevation", sums)
        rows = data_rows(both, ["elevation"], label_of(both))
        levels = set(both.peek_all(rows, "elevation"))
        if len(levels) > 1 and heights_fit_elevations(both, rows):
            return both
    return None


def _is_force(table: SourceTable, column: int) -> bool:
    return table.stated_unit(column) in UNITS["force"]


def _with_weight(table: SourceTable) -> SourceTable:
    """A lone dead load is the weight. A total is too, unless it may hold the live load."""
    candidates = weight_columns(table)
    is_plain = table.has_any("weight", "dead") or (table.has("total") and not table.has("live"))
    if table.has("weight") or (is_plain and len(candidates) == 1 and table.stated_unit(candidates[0])):
        return with_chosen_column(table, "weight", candidates, "weight-column")
    options = [*_column_options(table, candidates), (_NO_COLUMN, _("None of these"))]
    chosen = table.ask("weight-column", _("Which column has the floors' whole weight, by its number?"), options)
    if chosen == _NO_COLUMN:
        return table
    return table.with_column("weight", int(chosen) - 1)


def _column_options(table: SourceTable, columns: list[int]) -> list[tuple[str, str]]:
    return [(str(column + 1), table.headings[column].text) for column in columns]


def _may_be_elevations(table: SourceTable, rows: list[int], label: str) -> bool:
    floors = [value for value in table.peek_all(rows, "height") if value]  # a zero is the base
    if len(floors) < 2:
        return False
    lowest = min(floors)
    highest = max(floors)
    if lowest < 0:
        return floors in (sorted(floors), sorted(floors, reverse=True))
    are_varied = len(set(floors)) > max(2, _LEAST_VARIETY * len(floors))
    if are_varied and highest >= _LEAST_SPREAD * lowest and median(floors) > _LEAST_GROWTH * lowest:
        return True
    if _SAYS_STOREY.search(fold(table.heading("height"))) and highest < _LEAST_SPREAD * lowest:
        return False
    order = evident_order(table, rows, label)
    rises = order != TOP_DOWN and all(lower < upper for lower, upper in pairwise(floors))
    falls = order != BOTTOM_UP and all(upper > lower for upper, lower in pairwise(floors))
    is_too_tall = table.units["height"] == "m" and lowest > TALLEST_USUAL_STOREY_M
    return (rises or falls) and (highest >= _LEAST_GROWTH * lowest or is_too_tall)


def _is_our_force_table(table: SourceTable) -> bool:
    """The table of forces that this program exports. Its h is the code's: the height above the base."""
    symbols = {heading.text.split(" [")[0] for heading in table.headings.values()}
    return {"h", "W", "F", "V", "M"} <= symbols and table.heading("height") == "h [m]"
