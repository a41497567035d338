"""The seismic weight, floor by floor."""

from collections.abc import Sequence

from cortante.core.common.language import _
from cortante.core.project.items import WEIGHED_KINDS
from cortante.core.project.records import Project
from cortante.core.report.blocks import FilledColumn, Table, TableColumn, unpaired
from cortante.core.report.tables.by_storey import storey_table
from cortante.core.results import Floor
from cortante.core.weights.overlap import chosen_source, weighs_some_items


def weight_table(floors: Sequence[Floor], project: Project, *, in_full: bool = False) -> Table:
    """Each floor's height, weight, live load and centre of mass. The screen has no room for it `in_full`.

    NSR-10: W, A.4.0 and A.4.3.1; the live load for stability, A.6.2.3; the centre of mass for torsion, A.3.6.7.
    """
    centres_x, centres_y = unpaired([floor.mass_centre_m for floor in floors])
    source = _source(project)
    columns: list[FilledColumn] = [
        (TableColumn("hp", "m", 2), [floor.height_m for floor in floors]),
        (TableColumn("h", "m", 2), [floor.elevation_m for floor in floors]),
        (TableColumn("W", "kN", 1), [floor.weight_kN for floor in floors]),
        (TableColumn(_("Origin")), [_("typed") if floor.weight_typed else source for floor in floors]),
        (TableColumn(_("Live"), "kN", 1), [floor.live_kN for floor in floors]),
        (TableColumn("W/A", "kN/m²", 2), [_over_area(floor.weight_kN, floor) for floor in floors]),
    ]
    if in_full:
        columns.append((TableColumn(_("Live in W"), "kN", 1), [floor.seismic_live_kN or None for floor in floors]))
        columns.append((TableColumn(_("Live/A"), "kN/m²", 2), [_over_area(floor.live_kN, floor) for floor in floors]))
    columns += [(TableColumn("xcm", "m", 2), centres_x), (TableColumn("ycm", "m", 2), centres_y)]
    return storey_table(_("Storeys and weights"), floors, columns)


def weight_by_kind_table(floors: Sequence[Floor]) -> Table:
    """What beams, slabs, walls and the other kinds of item add to each floor.

    NSR-10: dead loads, B.3; the stored live load and W, A.4.0.
    """
    columns: list[FilledColumn] = []
    for kind, label in WEIGHED_KINDS:
        columns.append((TableColumn(_(label), "kN", 1), [floor.by_kind_kN.get(kind) for floor in floors]))
    columns += [
        (TableColumn(_("Take-off"), "kN", 1), [floor.itemised_kN for floor in floors]),
        (TableColumn(_("Stored live"), "kN", 1), [floor.seismic_live_kN or None for floor in floors]),  # 0 is blank
        (TableColumn("W", "kN", 1), [floor.weight_kN for floor in floors]),
        (TableColumn(_("Unplaced"), "%", 1), [floor.unplaced_share for floor in floors]),
    ]
    note = _(
        "A slab includes the dead load on it. A typed weight wins over the take-off. Weight without a position is left out of the centre of mass."
    )
    return storey_table(_("Weight by kind and storey"), floors, columns, note)


def _source(project: Project) -> str:
    """Of the weights that are not typed."""
    if not project.has_geometry or chosen_source(project) == "take_off":
        return _("take-off")
    if weighs_some_items(project):
        return _("model and take-off")
    return _("model")


def _over_area(load_kN: float | None, floor: Floor) -> float | None:
    if load_kN is None or not floor.area_m2:
        return None
    return load_kN / floor.area_m2
