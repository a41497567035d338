"""Concrete, steel and their cost."""

from cortante.core.common.language import _
from cortante.core.project.items import WEIGHED_KINDS
from cortante.core.report.blocks import Cell, Table, TableColumn
from cortante.core.results import Quantities, Results


def quantity_table(results: Results) -> Table:
    """The concrete, steel and cost of each kind of item, and of the building. No clause of NSR-10 asks for it."""
    labels = dict(WEIGHED_KINDS)
    columns = [
        TableColumn(_("Kind")),
        TableColumn(_("Concrete"), "m³", 3),
        TableColumn(_("Steel"), "kg", 1),
        TableColumn(_("Cost"), "", 2),
    ]
    rows: list[list[Cell]] = []
    for kind in results.quantities.kinds:
        rows.append([_(labels[kind.kind]), kind.concrete_m3, kind.steel_kg, kind.cost])
    if rows:
        rows += _total_rows(results.quantities)
    return Table(_("Quantities and cost"), columns, rows)


def _total_rows(quantities: Quantities) -> list[list[Cell]]:
    totals = [quantities.concrete_m3, quantities.steel_kg, quantities.cost]
    rows: list[list[Cell]] = [[_("Total"), *totals]]
    if quantities.area_m2:
        per_m2 = [_over_area(total, quantities.area_m2) for total in totals]
        rows.append([_("Per m² of floor"), *per_m2])
    return rows


def _over_area(total: float | None, area_m2: float) -> float | None:
    if total is None:
        return None
    return total / area_m2
