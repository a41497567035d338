"""The loads on the floors for each square metre, and where each figure comes from."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from cortante.core.codes import design_code
from cortante.core.common.language import _
from cortante.core.geometry.dimensions import ribbed_thickness
from cortante.core.project.items import WEIGHED_KINDS, Item
from cortante.core.project.members import Slab
from cortante.core.project.records import Project
from cortante.core.project.storeys import storey_range
from cortante.core.report.blocks import Cell, FilledColumn, Number, Table, TableColumn, table_of
from cortante.core.report.entered import storeys_text
from cortante.core.results import Results
from cortante.core.weights.overlap import chosen_source

_ROUNDING_DECIMALS = 6


class _Load(NamedTuple):
    """What lies on some area of each of some floors, in kN/m². None is a part that is not this row's to give."""

    label: str
    storeys: range
    own: float | None
    superimposed: float | None
    live: float | None = None

    @property
    def dead(self) -> float | None:
        parts = [part for part in (self.own, self.superimposed) if part is not None]
        return sum(parts) if parts else None


def floor_load_table(results: Results) -> Table:
    """The slabs and the area loads that are weighed. Those that are alike share a row.

    NSR-10: dead loads, B.3; live loads, B.4.
    """
    areas = _areas_by_load(results.project)
    columns: list[FilledColumn] = [
        (TableColumn(_("Item")), [load.label for load in areas]),
        (TableColumn(_("Storeys")), [storeys_text(results.project, load.storeys) for load in areas]),
        (TableColumn(_("Area"), "m²", 1), list(areas.values())),
        (TableColumn(_("Own weight"), "kN/m²", 2), [load.own for load in areas]),
        (TableColumn(_("Superimposed"), "kN/m²", 2), [load.superimposed for load in areas]),
        (TableColumn(_("Dead"), "kN/m²", 2), [load.dead for load in areas]),
        (TableColumn(_("Live"), "kN/m²", 2), [load.live for load in areas]),
    ]
    note = _(
        "Own weight follows from the slab's dimensions, with any filler. Beams, columns and walls are weighed apart."
    )
    return table_of(_("Loads on the floors"), columns, note)


def load_source_table(results: Results) -> Table:
    """Each different load that was typed, with the rows of the code's tables that have the same value.

    NSR-10: Tables B.3.4.1-1 to -4, B.3.4.3-1, B.4.2.1-1 and B.4.2.1-2.
    """
    code = design_code(results.code)
    reaches_the_roof: dict[tuple[str, str, float], bool] = defaultdict(bool)
    for load in _areas_by_load(results.project):
        typed = [(_("Superimposed"), "superimposed_kPa", load.superimposed), (_("Live"), "live_kPa", load.live)]
        for label, key, value in typed:
            if value:
                reaches_the_roof[label, key, value] |= load.storeys.stop == len(results.storeys)
    rows: list[list[Cell]] = []
    for (label, key, value), on_roof in reaches_the_roof.items():
        origin = _("Given by the engineer")
        if listed := code.load_sources(results, key, value, on_roof=on_roof):
            origin = _("Given by the engineer. It equals: {rows}", rows="; ".join(listed))
        rows.append([label, Number(value, "kN/m²", 2), origin])
    rows += _line_loads(results.project)
    columns = [TableColumn(_("Load")), TableColumn(_("Value"), decimals=2), TableColumn(_("Origin"))]
    return Table(_("Origin of the loads"), columns, rows)


def _line_loads(project: Project) -> Iterator[list[Cell]]:
    loads = dict.fromkeys(item.load_kN_m for item in project.items if item.load_kN_m and not item.opening)
    loads |= dict.fromkeys(beam.dead_kN_m for beam in project.beams if beam.dead_kN_m)
    for load in loads:
        yield [_("Line load"), Number(load, "kN/m", 2), _("Given by the engineer")]
    for load in dict.fromkeys(beam.live_kN_m for beam in project.beams if beam.live_kN_m):
        yield [_("Live line load"), Number(load, "kN/m", 2), _("Given by the engineer")]


def _areas_by_load(project: Project) -> dict[_Load, float]:
    """In m², on each of the load's floors, less the openings."""
    chosen = chosen_source(project)
    areas: dict[_Load, float] = defaultdict(float)
    for slab in project.slabs:
        load, area = _of_a_slab(project, slab)
        if chosen == "take_off":  # its live load still counts
            load = load._replace(own=None, superimposed=None)
        areas[load] += area
    for item in project.items:
        is_weighed_slab = item.kind in ("slab", "ribbed_slab") and chosen != "model"
        if item.area_m2 and (is_weighed_slab or item.kind == "area_load"):
            times = -item.count if item.opening else item.count
            areas[_of_an_item(project, item)] += times * item.area_m2
    return areas


def _of_a_slab(project: Project, slab: Slab) -> tuple[_Load, float]:
    from cortante.core.geometry.polygons import net_area  # numpy loads only for a model
    from cortante.core.weights.self_weight import dead_pressure

    own = round(dead_pressure(project, slab) - slab.superimposed_kPa, _ROUNDING_DECIMALS)
    label = slab.name or _kind_label("ribbed_slab" if slab.ways else "slab")
    storeys = storey_range(slab.storeys, len(project.storeys), ())
    load = _Load(label, storeys, own, slab.superimposed_kPa, slab.live_kPa)
    return load, net_area(slab.outline_m, slab.openings_m)


def _of_an_item(project: Project, item: Item) -> _Load:
    assert item.kind
    storeys = storey_range(item.storeys, len(project.storeys), ())
    if item.kind == "area_load":
        return _Load(item.name or _kind_label(item.kind), storeys, None, item.load_kPa)
    thickness = item.thickness_m or ribbed_thickness(item, ())
    own = round(thickness * item.unit_weight_kN_m3 + item.filler_kPa, _ROUNDING_DECIMALS)
    return _Load(_kind_label(item.kind), storeys, own, item.superimposed_kPa)


def _kind_label(kind: str) -> str:
    return _(dict(WEIGHED_KINDS)[kind])
