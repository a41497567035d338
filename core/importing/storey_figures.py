"""The heights, weights and centres that one table gives its storeys."""

import math
from collections.abc import Sequence
from itertools import pairwise

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.importing.floor_columns import LOWEST_USUAL_STOREY_M, TALLEST_USUAL_STOREY_M
from cortante.core.importing.floor_ranges import repeated_floors
from cortante.core.importing.floor_rows import FloorRows
from cortante.core.importing.imported import Warnings
from cortante.core.importing.levels import is_total
from cortante.core.importing.source_table import SourceTable
from cortante.core.importing.storey_oddities import warn_of_oddities
from cortante.core.importing.units import UNITS
from cortante.core.project.building import Storey
from cortante.core.project.fields import Point
from cortante.core.project.validation import checked

_HEIGHT_DECIMALS = 9  # enough to drop only what subtracting elevations leaves behind
_TOTAL_TOLERANCE = 0.002


def read_storeys(layout: FloorRows, base_elevation: float, gravity: float, warnings: Warnings) -> list[Storey]:
    """A table's storeys, from the bottom up. `base_elevation` is in the table's unit, and `gravity` in m/s²."""
    table = layout.table
    heights = storey_heights(layout, base_elevation)
    weights = _weights(layout, gravity)
    live_loads = [_live_load(table, row) for row in layout.floors]
    mass_centres = _plan_pairs(layout, "xcm", "ycm")
    rigidity_centres = _plan_pairs(layout, "xcr", "ycr")
    plan_sizes = _plan_pairs(layout, "lx", "ly")
    storeys = []
    for index, row in enumerate(layout.floors):
        storey = Storey(
            name=table.text(row, layout.label),
            height_m=heights[index],
            weight_kN=weights[index],
            live_kN=live_loads[index],
            mass_centre_m=mass_centres[index],
            rigidity_centre_m=rigidity_centres[index],
            plan_m=plan_sizes[index],
        )
        storeys.append(_checked_storey(storey, layout, row))
    storeys = repeated_floors(layout, storeys)
    warn_of_oddities(layout, storeys, warnings)
    _check_total(layout, storeys, gravity, warnings)
    return storeys


def storey_heights(layout: FloorRows, base_elevation: float) -> Sequence[float | None]:
    """Each storey's height in m, from a column of heights or of elevations."""
    table = layout.table
    role = table.first("height", "elevation")
    if not role:
        return [None] * len(layout.floors)
    if role == "elevation":
        heights = _heights_between_elevations(layout, base_elevation)
    else:
        heights = [table.number(row, role) for row in layout.floors]
    look_like_metres = all(
        LOWEST_USUAL_STOREY_M <= abs(height) <= TALLEST_USUAL_STOREY_M for height in heights if height
    )
    assumed_unit = "m" if look_like_metres else None
    scale = table.scale(role, "length", assumed_unit)
    return [round(height * scale, _HEIGHT_DECIMALS) for height in heights]


def _heights_between_elevations(layout: FloorRows, base_elevation: float) -> list[float]:
    elevations = [layout.table.number(row, "elevation") for row in layout.floors]
    if layout.base_row is None and elevations[0] <= 0:
        reason = _("The lowest floor is not above zero. Add a row for the base, with its elevation and no weight.")
        raise layout.table.error(layout.floors[0], "elevation", reason)
    return [upper - lower for lower, upper in pairwise([base_elevation, *elevations])]


def _weights(layout: FloorRows, gravity: float) -> Sequence[float | None]:
    """Each floor's weight in kN, from a column of weights or of masses."""
    table = layout.table
    if not layout.load:
        return [None] * len(layout.floors)
    scale = _kilonewtons(layout, gravity)
    weights = [table.number(row, layout.load) * scale for row in layout.floors]
    if table.is_from_a_program:
        return [weight or None for weight in weights]  # a level without mass: the user joins or weighs it
    return weights


def _kilonewtons(layout: FloorRows, gravity: float) -> float:
    """The weight of one unit of the column of weights or masses."""
    if _holds_masses(layout.table, layout.load):
        return layout.table.scale(layout.load, "mass") * gravity
    return layout.table.scale(layout.load, "force")


def _holds_masses(table: SourceTable, role: str) -> bool:
    """A column called weight holds masses only if its unit cannot be a force's, as kg and t can."""
    if role != "weight":
        return True
    unit = table.units[role]
    return unit in UNITS["mass"] and unit not in UNITS["force"]


def _live_load(table: SourceTable, row: int) -> float | None:
    """A floor's live load in kN."""
    if table.units.get("live") in UNITS["pressure"]:
        return None  # a load on each m² is not the floor's, and its column is named as left out
    load = table.optional(row, "live")
    if not load:
        return load  # a blank or a zero needs no unit
    return load * table.scale("live", "force")


def _plan_pairs(layout: FloorRows, x_role: str, y_role: str) -> Sequence[Point | None]:
    """Each floor's pair of lengths in plan, in m: a centre's coordinates, or the plan's sides."""
    table = layout.table
    if not table.has(x_role, y_role):
        return [None] * len(layout.floors)
    assumed_unit = None if table.is_from_a_program else "m"
    pairs: list[Point | None] = []
    for row in layout.floors:
        if table.is_blank(row, x_role, y_role):
            pairs.append(None)
        else:
            x = table.converted(row, x_role, "length", assumed_unit)
            y = table.converted(row, y_role, "length", assumed_unit)
            pairs.append((x, y))
    return pairs


def _checked_storey(storey: Storey, layout: FloorRows, row: int) -> Storey:
    """The storey, if its figures are in range. Otherwise the error names the cell at fault."""
    try:
        return checked(storey)
    except InputError as error:
        roles = {
            "height_m": layout.table.first("height", "elevation"),
            "weight_kN": layout.load,
            "live_kN": "live",
            "mass_centre_m": "xcm",
            "rigidity_centre_m": "xcr",
            "plan_m": "lx",
        }
        role = roles.get(str(error.path[0]), "storey")
        raise layout.table.error(row, role, error.reason) from None


def _check_total(layout: FloorRows, storeys: list[Storey], gravity: float, warnings: Warnings) -> None:
    """Warn if the table's one total is not the sum of the weights that were read."""
    table = layout.table
    total_rows = [row for row in table.rows if is_total(table, row)]
    if not layout.load or len(total_rows) != 1:
        return
    try:
        stated = table.peek(total_rows[0], layout.load)
    except InputError:
        return  # a total that is not a number proves nothing
    added = sum(filter(None, (storey.weight_kN for storey in storeys))) / _kilonewtons(layout, gravity)
    if stated and not math.isclose(stated, added, rel_tol=_TOTAL_TOLERANCE):
        warnings.add(
            _(
                "The total in row {row} of {sheet} is not the sum of the floors that were read.",
                row=table.sheet.row_name(total_rows[0]),
                sheet=table.sheet.name,
            )
        )
