"""Tables that are plain lists of records: items, layers, a spectrum, modes and a pushover curve."""

from typing import Any, TypeVar

from cortante.core.common.answers import named
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold
from cortante.core.importing.headers import UNITS, read_header
from cortante.core.importing.imported import Imported
from cortante.core.importing.levels import data_rows, one_of_several
from cortante.core.importing.tables import SourceTable
from cortante.core.project.entry import parse_value
from cortante.core.project.external_analysis import Mode
from cortante.core.project.fields import Record, keys_of
from cortante.core.project.items import Item
from cortante.core.project.pushover import Pushover
from cortante.core.project.site import Layer, Ordinate
from cortante.core.project.validation import checked
from cortante.core.weights.items import measure

R = TypeVar("R", bound=Record)
# A key's suffix, its dimension, and the unit that a column without one is taken to have.
_SUFFIXES = {
    "_kN_m3": ("density", "kn/m3"),
    "_kN_m": ("line", "kn/m"),
    "_kN": ("force", None),
    "_kPa": ("pressure", "kpa"),
    "_m_s": ("speed", "m/s"),
    "_m2": ("area", "m2"),
    "_m": ("length", "m"),
    "_s": ("time", "s"),
    "_g": ("acceleration", "g"),
}
_WORDS = {
    "viga": "beam",
    "columna": "column",
    "muro": "wall",
    "losa": "slab",
    "losa maciza": "slab",
    "placa": "slab",
    "solid slab": "slab",
    "losa aligerada": "ribbed_slab",
    "losa nervada": "ribbed_slab",
    "ribbed slab": "ribbed_slab",
    "escalera": "stair",
    "carga por area": "area_load",
    "area load": "area_load",
    "carga lineal": "line_load",
    "line load": "line_load",
    "otro": "other",
    "otro peso": "other",
    "other weight": "other",
    "rectangulo": "rectangle",
    "rectangular": "rectangle",
    "cuadrado": "square",
    "cuadrada": "square",
    "circulo": "circle",
    "circular": "circle",
    "seccion l": "L",
    "l section": "L",
    "seccion t": "T",
    "t section": "T",
}


def read_items(table: SourceTable, imported: Imported) -> None:
    for row in data_rows(table, "", ["kind"]):
        kind = _WORDS.get(fold(table.text(row, "kind")), fold(table.text(row, "kind")))
        roles = {"storeys": table.first("storeys", "storey"), "load_kPa": "", "load_kN_m": ""}
        loads = [table.columns["load"], *table.repeats.get("load", ())] if table.has("load") else []
        if kind in ("area_load", "line_load") and loads:
            roles["load_kPa" if kind == "area_load" else "load_kN_m"] = _load_column(
                table, loads, "pressure" if kind == "area_load" else "line"
            )
        if kind in ("beam", "ribbed_slab") and not table.has("depth"):
            roles |= {"depth_m": "height", "height_m": ""}
        extra = (
            {"at_m": tuple(table.number(row, side) * table.scale(side, "length", "m") for side in "xy")}
            if table.has("x", "y") and not table.is_blank(row, "x", "y")
            else {}
        )
        item = _record(Item, table, row, roles, extra)
        try:
            measure(item)
        except InputError as error:
            raise table.error(row, _role(table, str(error.path[0]), roles) or "kind", str(error)) from None
        imported.items.append(item)


def read_layers(table: SourceTable, imported: Imported) -> None:
    imported.layers += [
        _record(Layer, table, row, {}, {}, ("thickness",))
        for row in data_rows(table, "", ["thickness", "vs", "n", "su"])
    ]


def read_spectrum(table: SourceTable, imported: Imported) -> None:
    imported.spectrum = [
        _record(Ordinate, table, row, {}, {}, ("period", "sa")) for row in data_rows(table, "", ["period", "sa"])
    ]


def read_modes(table: SourceTable, imported: Imported) -> None:
    label = table.first("mode", "step", "period")
    rows = [row for row in data_rows(table, "", ["period"]) if not table.is_blank(row, label)]
    rows = one_of_several(table, rows, "case", _("There are several modal cases. Which one?"))
    largest = max(sum(table.number(row, role) for row in rows) for role in ("ux", "uy"))
    scale = 0.01 if largest > 1.5 or table.units["ux"] in ("%", "percent") else 1.0  # ETABS 9 gives percentages
    modes = [
        _record(
            Mode,
            table,
            row,
            {},
            {f"mass_ratio_{axis}": min(table.number(row, f"u{axis}") * scale, 1.0) for axis in "xy"},
        )
        for row in rows
    ]
    imported.modes = sorted(modes, key=lambda mode: -(mode.period_s or 0))


def read_pushover(table: SourceTable, imported: Imported) -> None:
    roof = table.first("roof", "displacement")
    rows = [
        row for row in data_rows(table, "", [roof, "shear"]) if not (table.has("step") and table.is_blank(row, "step"))
    ]
    cases = list(dict.fromkeys(table.text(row, "case") for row in rows))
    if len(cases) > 1:
        chosen = table.answers.ask("case", _("There are several pushover cases. Which one?"), named(cases))
        rows = [row for row in rows if table.text(row, "case") == chosen]
    length, force = (
        table.scale(roof, "length", question="displacement-unit") / UNITS["length"]["mm"],
        table.scale("shear", "force"),
    )
    imported.pushover = Pushover(
        roof_displacement_mm=tuple(table.number(row, roof) * length for row in rows),
        base_shear_kN=tuple(table.number(row, "shear") * force for row in rows),
    )


def _load_column(table: SourceTable, columns: list[int], dimension: str) -> str:
    """Area and line loads may each have a column called load."""
    for column in columns if len(columns) > 1 else ():
        if (unit := read_header(table.sheet.rows[table.header_row][column]).unit) in UNITS[dimension]:
            table.columns[dimension], table.units[dimension] = column, unit
            return dimension
    return "load"


def _role(table: SourceTable, key: str, roles: dict[str, str]) -> str:
    role = roles.get(key, key.removesuffix(next((suffix for suffix in _SUFFIXES if key.endswith(suffix)), "")))
    return role if table.has(role) else ""


def _record(
    kind: type[R],
    table: SourceTable,
    row: int,
    roles: dict[str, str],
    values: dict[str, Any],
    needed: tuple[str, ...] = (),
) -> R:
    """A row as a record. A key takes the column of its own name, unless `roles` says otherwise."""
    for name, key in keys_of(kind).items():
        role = _role(table, name, roles)
        if not role or name in values or (table.is_blank(row, role) and role not in needed):
            continue
        if key.type in (float, int):
            measured = next((how for suffix, how in _SUFFIXES.items() if name.endswith(suffix)), None)
            values[name] = table.number(row, role) * (table.scale(role, *measured) if measured else 1)
            continue
        try:
            text = table.text(row, role)
            values[name] = (
                None
                if name == "storeys" and fold(text) in ("all", "todos")
                else parse_value(key, _WORDS.get(fold(text), text) if key.field.choices else text)
            )
        except InputError as error:
            raise table.error(row, role, error.reason) from None
    try:
        return checked(kind(**values))
    except InputError as error:
        raise table.error(
            row, _role(table, str(error.path[0]), roles) or next(iter(table.columns)), error.reason
        ) from None
