"""What the tables with a row for each floor say together: storeys, displacements and drifts."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.importing.drifts import CaseDrifts
from cortante.core.importing.floor_columns import (
    WEIGHT_ROLES,
    weight_columns,
    with_columns_settled,
    with_deltas_settled,
)
from cortante.core.importing.floor_ranges import refuse_ranges
from cortante.core.importing.floor_rows import FloorRows, floor_rows
from cortante.core.importing.heading_words import DISPLACEMENT_ROLES, DRIFT_ROLES, RESULT_ROLES
from cortante.core.importing.imported import Displacements, Warnings
from cortante.core.importing.plain_displacements import read_plain_displacements
from cortante.core.importing.plain_drifts import add_plain_drifts
from cortante.core.importing.rivals import kept_tables
from cortante.core.importing.source_table import SourceTable
from cortante.core.importing.storey_figures import read_storeys
from cortante.core.importing.storeys import Base, base_under, joined_storeys
from cortante.core.project.building import Storey
from cortante.core.project.records import Project


class FloorFigures(NamedTuple):
    """The storeys down to the lowest base that a table shows, and the results that name no load case."""

    base: Base
    storeys: list[Storey]
    displacements: Displacements | None
    drifts: CaseDrifts | None


def read_floors(
    tables: Sequence[SourceTable], base: Base, storeys: list[Storey], project: Project, warnings: Warnings
) -> FloorFigures:
    """Read the tables in turn, after the storeys already known: the first to give a figure is kept.

    `project` gives gravity, and missing heights.
    """
    with_results: list[FloorRows] = []
    overruled = _overruled(tables)
    for table in tables:
        is_overruled = table.serial in overruled
        if is_overruled and not _has_results(table):
            continue
        table = with_deltas_settled(table)
        table = table.without("mass", *WEIGHT_ROLES) if is_overruled else with_columns_settled(table)
        layout = floor_rows(table, base.name)
        if _gives_storeys(table) and not is_overruled and not layout.is_empty:
            base = base_under(layout, base, warnings)
            new = read_storeys(layout, base.elevation, project.gravity_m_s2, warnings)
            storeys = joined_storeys(storeys, new, layout, warnings)
        if _has_results(table) and layout.floors:
            refuse_ranges(layout)
            with_results.append(layout)
    with_heights = storeys if any(storey.height_m for storey in storeys) else project.storeys
    return FloorFigures(base, storeys, _displacements(with_results), _drifts(with_results, with_heights, warnings))


def _has_results(table: SourceTable) -> bool:
    return table.has_any(*RESULT_ROLES) and not table.has("uz")  # with UZ they are ETABS's masses


def _gives_storeys(table: SourceTable) -> bool:
    """Elevations beside results only put the rows in order."""
    return table.has_any("height", "weight", "mass", "uz") or (table.has("elevation") and not _has_results(table))


def _overruled(tables: Sequence[SourceTable]) -> set[int]:
    """The serial numbers of the typed tables whose storeys give way to another's, which the user has chosen."""
    typed = [table for table in tables if not table.is_from_a_program]
    overruled = _losers(typed, weight_columns, "weight-table", _("weights"))
    unweighed = [table for table in typed if _gives_storeys(table) and not weight_columns(table)]
    return overruled | _losers(unweighed, _height_columns, "height-table", _("heights"))


def _height_columns(table: SourceTable) -> list[int]:
    return table.columns_of(table.first("height", "elevation"))


def _losers(
    tables: list[SourceTable], columns_of: Callable[[SourceTable], list[int]], flag: str, what: str
) -> set[int]:
    rivals = [table for table in tables if columns_of(table)]
    kept = kept_tables(rivals, columns_of, flag, what)
    return {table.serial for table in rivals} - {table.serial for table in kept}


def _displacements(layouts: list[FloorRows]) -> Displacements | None:
    layouts = [layout for layout in layouts if layout.table.has_any(*DISPLACEMENT_ROLES)]
    if not layouts:
        return None
    return read_plain_displacements(layouts)


def _drifts(layouts: list[FloorRows], storeys: Sequence[Storey], warnings: Warnings) -> CaseDrifts | None:
    layouts = [layout for layout in layouts if layout.table.has_any(*DRIFT_ROLES)]
    if not layouts:
        return None
    found = CaseDrifts()
    for layout in layouts:
        add_plain_drifts(layout, found, storeys)
    if len(layouts) > len(found.series) or sum(layout.table.has("drift_x", "drift_y") for layout in layouts) > 1:
        warnings.add(_("Several tables give drifts in one direction. Each storey keeps its largest."))
    return found
