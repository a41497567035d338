"""What was read, as tables to look over before it is used."""

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.importing.imported import Imported
from cortante.core.report.blocks import Cell, Table, TableColumn, table_of
from cortante.core.report.inputs import record_table


def preview(imported: Imported) -> list[Table]:
    found = [
        record_table(_("Storeys, roof first"), imported.storeys[::-1]),
        record_table(_("Take-off items"), imported.items),
        record_table(_("Borehole"), imported.layers),
        record_table(_("Site study"), imported.spectrum),
        Table(
            _("Modes and participating mass"),
            [TableColumn("T", "s", 3), TableColumn("X", "%", 1), TableColumn("Y", "%", 1)],
            [[mode.period_s, mode.mass_ratio_x, mode.mass_ratio_y] for mode in imported.modes],
        ),
        _cases(imported),
    ]
    if plain := imported.displacements.get(""):
        blank: list[Cell] = [None] * len(plain.storeys)
        rows = list(zip(plain.storeys, plain.ux_mm or blank, plain.uy_mm or blank, strict=True))
        found.append(
            Table(
                _("Displacements, roof first"),
                [TableColumn(_("Storey")), TableColumn("ux", "mm", 3), TableColumn("uy", "mm", 3)],
                rows[::-1],
            )
        )
    if curve := imported.pushover:
        found.append(
            Table(
                _("Capacity curve"),
                [TableColumn("δ", "mm", 2), TableColumn("V", "kN", 1)],
                list(zip(curve.roof_displacement_mm, curve.base_shear_kN, strict=True)),
            )
        )
    return [table for table in found if table.rows]


def first_rows(table: Table, count: int) -> Table:
    more = len(table.rows) - count
    return replace(table, rows=table.rows[:count], note=_("{count} more rows.", count=more) if more > 0 else "")


def _cases(imported: Imported) -> Table:
    rows: list[list[Cell]] = []
    for name in filter(
        None, dict.fromkeys((*imported.displacements, *imported.points, *imported.drifts, *imported.base_shears))
    ):
        moved = [
            found for found in (imported.displacements.get(name), *imported.points.get(name, {}).values()) if found
        ]
        drifts, shear = imported.drifts.get(name), imported.base_shears.get(name)
        largest = [
            max((abs(value) for found in moved for value in getattr(found, key) or ()), default=None)
            for key in ("ux_mm", "uy_mm")
        ]
        rows.append(
            [
                name,
                *largest,
                *(max(getattr(drifts, axis, None) or (), default=None) for axis in "xy"),
                max(shear.x_kN, shear.y_kN) if shear else None,
            ]
        )
    columns = [
        TableColumn(_("Load case")),
        TableColumn("ux", "mm", 2),
        TableColumn("uy", "mm", 2),
        TableColumn("Δx/hp", "%", 3),
        TableColumn("Δy/hp", "%", 3),
        TableColumn("V", "kN", 1),
    ]
    return table_of(
        _("Load cases, with their largest results"), list(zip(columns, zip(*rows, strict=True), strict=False))
    )
