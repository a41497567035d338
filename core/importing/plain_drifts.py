"""Tables of drifts with a row for each floor and no load cases: as ratios, percentages or lengths."""

import math
from collections.abc import Sequence

from cortante.core.common.language import _
from cortante.core.common.series import ByStorey
from cortante.core.common.text import quoted
from cortante.core.importing.drifts import CaseDrifts
from cortante.core.importing.floor_rows import FloorRows
from cortante.core.importing.heading_words import DISPLACEMENT_ROLES
from cortante.core.importing.matching import places_among
from cortante.core.importing.plain_displacements import axis_of
from cortante.core.importing.storey_figures import storey_heights
from cortante.core.importing.storeys import base_under_floors
from cortante.core.importing.units import UNITS
from cortante.core.project.building import Storey
from cortante.core.project.records import AXES

_UNIT_CHOICES = ("ratio", "%", "m", "cm", "mm")
# No design's drift ratio is larger. A column headed % whose figures are all smaller may hold ratios.
_LARGEST_RATIO = 0.05
_USUAL_LIMITS = (0.005, 0.01)


def add_plain_drifts(layout: FloorRows, found: CaseDrifts, storeys: Sequence[Storey]) -> None:
    """Add a table's drifts. `storeys` give the heights for drifts that are lengths, if the table has none."""
    table = layout.table
    if not table.has_any("drift_x", "drift_y"):
        table = table.with_alias("drift", f"drift_{axis_of(table)}")
    numbered = [name or str(number) for number, name in enumerate(layout.names(), 1)]
    different = list(dict.fromkeys(numbered))
    known_as = dict(zip(different, found.add_storeys(different), strict=True))
    for axis in AXES:
        for ratios in _columns_of_ratios(layout._replace(table=table), f"drift_{axis}", storeys):
            for name, ratio in zip(numbered, ratios, strict=True):
                if ratio is not None:
                    found.add(axis, known_as[name], ratio)


def _columns_of_ratios(layout: FloorRows, role: str, storeys: Sequence[Storey]) -> list[ByStorey]:
    """Every column of a direction's drifts, as a length and over the height, or for each earthquake; but no limit."""
    table = layout.table
    if not table.has(role):
        return []
    columns = table.columns_of(table.headings[table.columns[role]].header.role)
    not_lengths = [column for column in columns if table.stated_unit(column) not in UNITS["length"]]
    if not_lengths and not storeys and not table.has_any("height", "elevation"):
        columns = not_lengths
    read = {
        column: _ratios(layout._replace(table=table.with_column(role, column)), role, storeys) for column in columns
    }
    drifts = [column for column in columns if not _is_a_limit(read[column])] or columns
    table.account.columns -= set(columns) - set(drifts)
    return [read[column] for column in drifts]


def _is_a_limit(ratios: ByStorey) -> bool:
    """The same round figure at every storey."""
    return any(all(ratio and math.isclose(ratio, limit) for ratio in ratios) for limit in _USUAL_LIMITS)


def _ratios(layout: FloorRows, role: str, storeys: Sequence[Storey]) -> ByStorey:
    table = layout.table
    table = table.with_column(role, table.columns[role], _unit(layout, role))
    if table.units[role] in UNITS["length"]:
        metres = table.scale(role, "length")
        scales = [metres / height for height in _heights(layout, role, storeys)]
    else:
        scales = [table.scale(role, "ratio")] * len(layout.floors)
    return [table.ratio(row, role, scale) for row, scale in zip(layout.floors, scales, strict=True)]


def _unit(layout: FloorRows, role: str) -> str:
    """The unit of the cells that show no percent sign. It is asked for if they could be in another."""
    table = layout.table
    stated = table.units[role]
    bare_rows = [row for row in layout.floors if not table.is_percentage(row, role)]
    sizes = [abs(value) for value in table.peek_all(bare_rows, role)]
    if not any(sizes):
        return stated or "ratio"
    are_small = max(sizes) <= _LARGEST_RATIO
    if stated == "%" and are_small:
        prompt = _(
            "The column {heading} has very small percentages. Are they, or are they ratios?",
            heading=quoted(table.heading(role)),
        )
        options = [("%", _("Percentages: 0.014 is 0.014%")), ("ratio", _("Ratios: 0.014 is 1.4%"))]
        return table.ask("drift-unit", prompt, options)
    if stated:
        return stated
    is_over_height = "/" in table.heading(role)
    may_be_length = table.has_any("height", "elevation", *DISPLACEMENT_ROLES) and not is_over_height
    return table.asked_unit(role, "drift-unit", _UNIT_CHOICES, "ratio" if are_small and not may_be_length else None)


def _heights(layout: FloorRows, role: str, storeys: Sequence[Storey]) -> list[float]:
    """Each storey's height in m. A.6.1.2 defines a drift as a length, and its limit as a share of this."""
    table = layout.table
    places = places_among([storey.name or str(number) for number, storey in enumerate(storeys, 1)], layout.names())
    heights: Sequence[float | None] = [storeys[place].height_m for place in places or []]
    if table.has("height") or (table.has("elevation") and not (heights and all(heights))):
        heights = storey_heights(layout, base_under_floors(layout))  # elevations may start from any level
    known = [height for height in heights if height and height > 0]
    if len(known) < len(layout.floors):
        reason = _("These drifts are lengths, so each needs its storey's height. Add a column of heights.")
        raise table.error(table.header_row, role, reason)
    return known
