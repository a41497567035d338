"""Rows that stand for several like floors, as 2-5 does."""

from itertools import pairwise

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.importing.floor_names import copies, floors_named
from cortante.core.importing.floor_rows import FloorRows
from cortante.core.importing.left_out import short_list
from cortante.core.project.building import Storey
from cortante.core.project.fields import MOST_STOREYS


def repeated_floors(layout: FloorRows, storeys: list[Storey]) -> list[Storey]:
    """The storeys that were read, one from each row, with each range spread over its floors as the user says."""
    ranges = _floors_of_rows(layout)
    meaning = _meaning(layout, ranges)
    if meaning == "one":
        return storeys
    if layout.table.has("elevation") and not layout.table.has("height"):
        refuse_ranges(layout)
    repeated = []
    for row, storey in zip(layout.floors, storeys, strict=True):
        names = ranges.get(row, [storey.name])
        if meaning == "all":
            storey = _shared(storey, len(names))
        repeated += [replace(storey, name=name) for name in names]
    return repeated


def refuse_ranges(layout: FloorRows) -> None:
    """Elevations, displacements and drifts are each one floor's, so they cannot be spread."""
    ranges = _floors_of_rows(layout)
    if layout.table.is_answered("range") and _meaning(layout, ranges) == "one":
        return
    for row in ranges:
        name = quoted(layout.table.text(row, layout.label))
        reason = _("{name} stands for several floors. Give each floor a row, and a name of its own.", name=name)
        raise layout.table.error(row, layout.label, reason)


def _meaning(layout: FloorRows, ranges: dict[int, list[str]]) -> str:
    if not ranges:
        return "one"
    options = [
        ("each", _("Several floors, and the weight is that of each")),
        ("all", _("Several floors, and the weight is that of all of them")),
        ("one", _("One floor of that name")),
    ]
    names = short_list(quoted(layout.table.text(row, layout.label)) for row in ranges)
    return layout.table.ask("range", _("What does the row {names} stand for?", names=names), options)


def _shared(storey: Storey, count: int) -> Storey:
    """One of the floors that share a row's loads. The height is always one storey's."""
    weight = storey.weight_kN and storey.weight_kN / count
    live = storey.live_kN and storey.live_kN / count
    return replace(storey, weight_kN=weight, live_kN=live)


def _floors_of_rows(layout: FloorRows) -> dict[int, list[str]]:
    """The rows that seem to stand for several like floors, as 2-5 does, each with those floors' names."""
    if layout.table.is_from_a_program:
        return {}
    names = {row: _floors_of(layout, row) for row in layout.floors}
    ranges = {row: floors for row, floors in names.items() if len(floors) > 1}
    are_pairs = all(len(floors) == 2 for floors in ranges.values())
    is_chain = all(lower[-1] == upper[0] for lower, upper in pairwise(ranges.values()))
    if are_pairs and is_chain and len(ranges) > 1:
        return {}  # storeys named for the floors under and over them: 1-2, 2-3
    return ranges


def _floors_of(layout: FloorRows, row: int) -> list[str]:
    name = layout.table.text(row, layout.label)
    floors = floors_named(name)
    role = layout.table.first("floor_count", "count")
    count = layout.table.optional(row, role)
    if count is None or count == len(floors):
        return floors
    if not count.is_integer() or not 1 <= count <= MOST_STOREYS or len(floors) > 1:
        value = quoted(layout.table.text(row, role))
        reason = _("{value} is not the number of floors that this row stands for. Correct it.", value=value)
        raise layout.table.error(row, role, reason)
    return copies(name, int(count))
