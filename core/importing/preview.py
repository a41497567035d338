"""What was read, as tables to look over before it is used."""

from collections.abc import Sequence

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.common.text import fold, printable
from cortante.core.importing.imported import UNNAMED_CASE, Displacements, Drifts, Imported
from cortante.core.project.external_analysis import Mode
from cortante.core.project.pushover import Pushover
from cortante.core.report.blocks import Cell, FilledColumn, Table, TableColumn, table_of
from cortante.core.report.inputs import record_table

_MOST_CASES_IN_FULL = 2


def preview(imported: Imported, chosen_cases: Sequence[str | None]) -> list[Table]:
    """A table for each kind of thing that was read. Of many load cases, only the chosen ones are given by storey."""
    tables = [
        record_table(_("Storeys, roof first"), imported.storeys[::-1]),
        record_table(_("Take-off items"), imported.items),
        record_table(_("Borehole"), imported.layers),
        record_table(_("Site study"), imported.spectrum),
        _modes_table(imported.modes),
        _cases_table(imported),
    ]
    for case in _cases_in_full(imported, chosen_cases):
        if case in imported.displacements:
            tables.append(_displacements_table(case, imported.displacements[case]))
        if case in imported.drifts:
            tables.append(_drifts_table(case, imported.drifts[case]))
    if imported.pushover:
        tables.append(_capacity_table(imported.pushover))
    return [table for table in tables if table.rows]


def first_rows(table: Table, count: int) -> Table:
    """The top of a table, with a note of how many rows are left out."""
    left_out = len(table.rows) - count
    if left_out <= 0:
        return replace(table, note="")
    return replace(table, rows=table.rows[:count], note=_("{count} more rows.", count=left_out))


def _modes_table(modes: list[Mode]) -> Table:
    columns = [TableColumn("T", "s", 3), TableColumn("X", "%", 1), TableColumn("Y", "%", 1)]
    rows = [[mode.period_s, mode.mass_ratio_x, mode.mass_ratio_y] for mode in modes]
    return Table(_("Modes and participating mass"), columns, rows)


def _cases_in_full(imported: Imported, chosen: Sequence[str | None]) -> list[str]:
    cases = list(dict.fromkeys([*imported.displacements, *imported.drifts]))
    if len(cases) <= _MOST_CASES_IN_FULL:
        return cases
    wanted = {fold(case) for case in (UNNAMED_CASE, *chosen) if case is not None}
    return [case for case in cases if fold(case) in wanted]


def _displacements_table(case: str, found: Displacements) -> Table:
    figures = [
        (TableColumn("ux", "mm", 3), found.ux_mm),
        (TableColumn("uy", "mm", 3), found.uy_mm),
        (TableColumn("Fx", "kN", 1), found.fx_kN),
        (TableColumn("Fy", "kN", 1), found.fy_kN),
    ]
    return _storey_table(_("Displacements, roof first"), case, found.storeys, figures)


def _drifts_table(case: str, found: Drifts) -> Table:
    figures = [
        (TableColumn("Δx/hp", "%", 3), found.x),
        (TableColumn("Δy/hp", "%", 3), found.y),
        (TableColumn(_("Δmax/Δavg") + " X", "", 3), found.torsion_x),
        (TableColumn(_("Δmax/Δavg") + " Y", "", 3), found.torsion_y),
    ]
    return _storey_table(_("Drifts, roof first"), case, found.storeys, figures)


def _storey_table(
    title: str, case: str, storeys: list[str], figures: Sequence[tuple[TableColumn, Sequence[Cell] | None]]
) -> Table:
    columns: list[FilledColumn] = [(TableColumn(_("Storey")), storeys[::-1])]
    columns += [(column, cells[::-1]) for column, cells in figures if cells]
    if case != UNNAMED_CASE:
        title = f"{printable(case)}: {title}"
    return table_of(title, columns)


def _capacity_table(curve: Pushover) -> Table:
    columns = [TableColumn("δ", "mm", 2), TableColumn("V", "kN", 1)]
    rows = list(zip(curve.roof_displacement_mm, curve.base_shear_kN, strict=True))
    return Table(_("Capacity curve"), columns, rows)


def _cases_table(imported: Imported) -> Table:
    cases = dict.fromkeys([*imported.displacements, *imported.points, *imported.drifts, *imported.base_shears])
    names = [name for name in cases if name != UNNAMED_CASE]
    columns: list[tuple[TableColumn, Sequence[Cell]]] = [
        (TableColumn(_("Load case")), names),
        (TableColumn("ux", "mm", 2), [_largest_displacement(imported, name, "x") for name in names]),
        (TableColumn("uy", "mm", 2), [_largest_displacement(imported, name, "y") for name in names]),
        (TableColumn("Δx/hp", "%", 3), [_largest_drift(imported, name, "x") for name in names]),
        (TableColumn("Δy/hp", "%", 3), [_largest_drift(imported, name, "y") for name in names]),
        (TableColumn("V", "kN", 1), [_larger_base_shear(imported, name) for name in names]),
    ]
    return table_of(_("Load cases, with their largest results"), columns)


def _largest_displacement(imported: Imported, case: str, axis: str) -> float | None:
    places = list(imported.points.get(case, {}).values())
    if case in imported.displacements:
        places.append(imported.displacements[case])
    values: list[float] = []
    for place in places:
        values += place.along(axis) or []
    return max(map(abs, values), default=None)


def _largest_drift(imported: Imported, case: str, axis: str) -> float | None:
    if case not in imported.drifts:
        return None
    return max((ratio for ratio in imported.drifts[case].along(axis) or [] if ratio is not None), default=None)


def _larger_base_shear(imported: Imported, case: str) -> float | None:
    if case not in imported.base_shears:
        return None
    reaction = imported.base_shears[case]
    return max(reaction.x_kN, reaction.y_kN)
