"""What a model gives with no site."""

from collections.abc import Sequence

from cortante.core.common.language import _
from cortante.core.project.members import Beam, Brace, Column, Slab, Wall
from cortante.core.report.blocks import Cell, FilledColumn, Table, TableColumn, unpaired
from cortante.core.report.tables.by_storey import storey_table
from cortante.core.report.tables.modes import mode_table
from cortante.core.results import ModelResults

_MODES_LISTED = 6


def model_tables(results: ModelResults) -> list[Table]:
    """Its members, weights, first modes and whole loads. No clause of NSR-10 gives them."""
    return [_count_table(results), _mass_table(results), mode_table(results, _MODES_LISTED), _total_table(results)]


def _count_table(results: ModelResults) -> Table:
    project = results.project
    tables: dict[str, Sequence[Column | Beam | Brace | Wall | Slab]] = {
        _("Columns"): project.columns,
        _("Beams"): project.beams,
        _("Braces"): project.braces,
        _("Walls"): project.walls,
        _("Slabs"): project.slabs,
    }
    counts: list[Cell] = [len(project.storeys)]
    for rows in tables.values():
        spans = [row.storeys or (1, len(project.storeys)) for row in rows]
        counts.append(sum(last - first + 1 for first, last in spans))
    columns = [TableColumn(label, "", 0) for label in (_("Storeys"), *tables)]
    return Table(_("Members on all the storeys"), columns, [counts])


def _mass_table(results: ModelResults) -> Table:
    floors = results.storeys
    centres_x, centres_y = unpaired([floor.mass_centre_m for floor in floors])
    columns: list[FilledColumn] = [
        (TableColumn("hp", "m", 2), [floor.height_m for floor in floors]),
        (TableColumn("W", "kN", 2), [floor.weight_kN for floor in floors]),
        (TableColumn(_("Live"), "kN", 1), [floor.live_kN for floor in floors]),
        (TableColumn("xcm", "m", 2), centres_x),
        (TableColumn("ycm", "m", 2), centres_y),
        (TableColumn("r²", "m²", 2), [floor.gyration_m2 for floor in floors]),
    ]
    return storey_table(_("Weights of the mass source"), floors, columns)


def _total_table(results: ModelResults) -> Table:
    rows: list[list[Cell]] = [[_("Seismic weight"), results.weight_kN]]
    if results.gravity:
        rows.append([_("Dead load on the base"), results.gravity.dead.total_kN])
        rows.append([_("Live load on the base"), results.gravity.live.total_kN])
    return Table(_("Totals"), [TableColumn(""), TableColumn(_("Value"), "kN", 1)], rows)
