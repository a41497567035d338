"""Tables of displacements with a row for each floor and no load cases. X and Y may come in one, or in two."""

from typing import NamedTuple

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.importing.axes import axis_named, direction_question
from cortante.core.importing.displacements import millimetres
from cortante.core.importing.floor_rows import FloorRows
from cortante.core.importing.imported import Displacements
from cortante.core.importing.rivals import kept_tables
from cortante.core.importing.source_table import SourceTable
from cortante.core.importing.storeys import count_error
from cortante.core.project.records import AXES

# How much less a building moves across an earthquake than along it, at the most, and beyond doubt.
_LARGEST_SIDE_EFFECT = 0.5
_PLAIN_SIDE_EFFECT = 0.1


class _Source(NamedTuple):
    """A table's floors, and the axis of its earthquake. That is None where each column has its own."""

    layout: FloorRows
    direction: str | None

    def gives(self, axis: str) -> bool:
        return self.layout.table.has(f"u{axis}") and self.direction in (None, axis)


def axis_of(table: SourceTable) -> str:
    """The direction, "x" or "y", of a table whose headings do not say: by its title, or else by the user."""
    if axis := axis_named(table.caption):
        return axis
    hinted = axis_named(table.sheet.name) if table.is_one_of_several else ""
    return table.ask(*direction_question(), hinted or None)


def read_plain_displacements(layouts: list[FloorRows]) -> Displacements:
    """Each direction's displacements, from the table of its own earthquake."""
    least_certain = _LARGEST_SIDE_EFFECT if len(layouts) > 1 else _PLAIN_SIDE_EFFECT
    sources = [_source(layout, least_certain) for layout in layouts]
    if len(sources) == 1:
        (only,) = sources
        both = {axis: only.layout for axis in AXES if only.layout.table.has(f"u{axis}")}
        return replace(_displacements(both), direction=only.direction)
    chosen = {axis: _chosen([source.layout for source in sources if source.gives(axis)], axis) for axis in AXES}
    return _displacements({axis: layout for axis, layout in chosen.items() if layout})


def _source(layout: FloorRows, side_effect: float) -> _Source:
    table = layout.table
    if not table.has_any("ux", "uy"):
        return _Source(layout._replace(table=table.with_alias("displacement", f"u{axis_of(table)}")), None)
    if not table.has("ux", "uy"):
        return _Source(layout, None)
    if titled := axis_named(table.caption):
        return _Source(layout, titled)
    largest = {axis: _largest(layout, f"u{axis}") for axis in AXES}
    minor, major = sorted(AXES, key=largest.__getitem__)
    if axis_named(table.sheet.name) == major:
        side_effect = _LARGEST_SIDE_EFFECT
    return _Source(layout, major if largest[minor] < side_effect * largest[major] else None)


def _largest(layout: FloorRows, role: str) -> float:
    table = layout.table
    size = max(map(abs, table.peek_all(layout.floors, role)), default=0.0)
    return size * table.scale(role, "length", question="displacement-unit")


def _chosen(layouts: list[FloorRows], axis: str) -> FloorRows | None:
    if not layouts:
        return None
    tables = [layout.table for layout in layouts]
    what = _("displacements in {axis}", axis=axis.upper())
    chosen, *_alike = kept_tables(tables, lambda table: [table.columns[f"u{axis}"]], f"table-{axis}", what)
    return next(layout for layout in layouts if layout.table is chosen)


def _displacements(by_axis: dict[str, FloorRows]) -> Displacements:
    first, *others = by_axis.values()
    for other in others:
        if len(other.floors) != len(first.floors):
            raise count_error(other.table.place, len(other.floors), len(first.floors))
    along = {axis: millimetres(layout.table, layout.floors, f"u{axis}") for axis, layout in by_axis.items()}
    forces = {axis: _forces(layout, axis) for axis, layout in by_axis.items()}
    return Displacements(
        storeys=first.names(), ux_mm=along.get("x"), uy_mm=along.get("y"), fx_kN=forces.get("x"), fy_kN=forces.get("y")
    )


def _forces(layout: FloorRows, axis: str) -> list[float] | None:
    role = layout.table.first(f"f{axis}", "force")
    if not role:
        return None
    return [layout.table.converted(row, role, "force") for row in layout.floors]
