"""An analysis program's tables of storey drifts, and of the largest drift over the mean."""

from collections import defaultdict
from collections.abc import Mapping

from msgspec.structs import replace

from cortante.core.common.text import fold
from cortante.core.importing.imported import NOISE, Drifts, Warnings
from cortante.core.importing.levels import elevation_of, is_base
from cortante.core.importing.load_cases import rows_by_case
from cortante.core.importing.source_table import SourceTable

_AXIS_OF_ROLE = {"drift_x": "x", "drift_y": "y"}


def read_drifts(table: SourceTable, earlier: Mapping[str, Drifts], warnings: Warnings) -> dict[str, Drifts]:
    """The `earlier` tables' drifts by load case, with this table's added.

    Each storey keeps its largest figure, over an envelope's Max and Min too.
    """
    is_torsion = table.has("ratio", "max_drift")
    if is_torsion:
        roles = ["ratio"]
        scale = 1.0
    else:
        roles = [role for role in ("drift", "drift_x", "drift_y") if table.has(role)]
        scale = table.scale(roles[0], "ratio", "unitless")

    by_case = dict(earlier)
    for case, rows in rows_by_case(table, "storey", warnings, with_minima=True).items():
        known = by_case.get(case.name, Drifts(storeys=_storeys_bottom_up(table, rows)))
        largest = _largest_by_axis(table, rows, roles, scale)
        if is_torsion:
            by_case[case.name] = replace(
                known,
                torsion_x=_envelope(known.storeys, known.torsion_x, largest["x"]),
                torsion_y=_envelope(known.storeys, known.torsion_y, largest["y"]),
            )
        else:
            by_case[case.name] = replace(
                known,
                x=_envelope(known.storeys, known.x, largest["x"]),
                y=_envelope(known.storeys, known.y, largest["y"]),
            )
    return by_case


def _storeys_bottom_up(table: SourceTable, rows: list[int]) -> list[str]:
    """Without elevations, the storeys are taken to be listed top down."""
    names = dict.fromkeys(table.text(row, "storey") for row in rows)
    top_down = [name for name in names if not is_base(name)]
    if table.has("elevation"):
        elevations = {table.text(row, "storey"): elevation_of(table, row) for row in rows}
        top_down.sort(key=elevations.__getitem__, reverse=True)
    return top_down[::-1]


def _largest_by_axis(
    table: SourceTable, rows: list[int], roles: list[str], scale: float
) -> dict[str, dict[str, float]]:
    """The largest size in these columns, by axis and then by storey."""
    direction_role = table.first("direction", "name")
    largest: dict[str, dict[str, float]] = defaultdict(dict)
    for row in rows:
        storey = table.text(row, "storey")
        row_axis = fold(table.text(row, direction_role))[-1:]  # "X", or "Max Drift X"
        for role in roles:
            value = table.optional(row, role)
            if value is None:
                continue
            if role == "ratio" and abs(table.number(row, "max_drift")) < NOISE:
                continue  # a ratio of two drifts that are both nothing
            size = abs(value) * scale
            by_storey = largest[_AXIS_OF_ROLE.get(role, row_axis)]
            by_storey[storey] = max(size, by_storey.get(storey, size))
    return largest


def _envelope(storeys: list[str], earlier: list[float] | None, by_storey: dict[str, float]) -> list[float] | None:
    """Each storey's larger figure of the earlier and the new. The new ones count only if every storey has one."""
    if not all(storey in by_storey for storey in storeys):
        return earlier
    new = [by_storey[storey] for storey in storeys]
    if not earlier:
        return new
    return [max(pair) for pair in zip(new, earlier, strict=True)]
