"""Tables that are plain lists of records: items, layers and a pushover curve."""

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold
from cortante.core.importing.levels import data_rows, one_of_several
from cortante.core.importing.record_rows import RecordReader, choice_named
from cortante.core.importing.source_table import SourceTable
from cortante.core.importing.units import UNITS
from cortante.core.project.items import Item
from cortante.core.project.pushover import Pushover
from cortante.core.project.site import Layer
from cortante.core.weights.items import measure

_LOAD_DIMENSIONS = {"area_load": "pressure", "line_load": "line"}


def read_items(table: SourceTable) -> list[Item]:
    """The items of a weight take-off, one from each row."""
    items = []
    for row in data_rows(table, ["kind"]):
        kind = choice_named(fold(table.text(row, "kind")))
        if kind in _LOAD_DIMENSIONS:
            table = _with_load_column(table, _LOAD_DIMENSIONS[kind])
        items.append(_item(table, row, kind))
    return items


def read_layers(table: SourceTable) -> list[Layer]:
    """A borehole's layers, from the surface down."""
    reader = RecordReader(table, required=("thickness",))
    return [reader.read(Layer, row) for row in data_rows(table, ["thickness", "vs", "n", "su"])]


def read_pushover(table: SourceTable) -> Pushover:
    """The capacity curve of one pushover case."""
    roof = table.first("roof", "displacement")
    rows = data_rows(table, [roof, "shear"])
    if table.has("step"):
        rows = [row for row in rows if not table.is_blank(row, "step")]
    rows = one_of_several(table, rows, "case", _("There are several pushover cases. Which one?"))
    to_mm = table.scale(roof, "length", question="displacement-unit") / UNITS["length"]["mm"]
    to_kN = table.scale("shear", "force")
    return Pushover(
        roof_displacement_mm=tuple(table.number(row, roof) * to_mm for row in rows),
        base_shear_kN=tuple(table.number(row, "shear") * to_kN for row in rows),
    )


def _with_load_column(table: SourceTable, dimension: str) -> SourceTable:
    """Area and line loads may each have a column called load. The one whose unit fits takes the dimension as its role."""
    for column in table.columns_of("load"):
        if table.stated_unit(column) in UNITS[dimension]:
            return table.with_column(dimension, column)
    return table


def _item(table: SourceTable, row: int, kind: str) -> Item:
    """A row as an item that has all the sizes that its kind needs."""
    reader = RecordReader(table, _item_roles(table, kind))
    if table.has("x", "y") and not table.is_blank(row, "x", "y"):
        x = table.converted(row, "x", "length", "m")
        y = table.converted(row, "y", "length", "m")
        item = reader.read(Item, row, at_m=(x, y))
    else:
        item = reader.read(Item, row)
    try:
        measure(item)
    except InputError as error:
        role = reader.role_of(str(error.path[0])) or "kind"
        raise table.error(row, role, str(error)) from None
    return item


def _item_roles(table: SourceTable, kind: str) -> dict[str, str]:
    """The keys of this kind of item that do not take the column of their own name."""
    roles = {"storeys": table.first("storeys", "storey"), "load_kPa": "", "load_kN_m": ""}
    if kind == "area_load":
        roles["load_kPa"] = table.first("pressure", "load")
    if kind == "line_load":
        roles["load_kN_m"] = table.first("line", "load")
    if kind in ("beam", "ribbed_slab") and not table.has("depth"):  # their depth is often headed h
        roles["depth_m"] = "height"
        roles["height_m"] = ""
    return roles
