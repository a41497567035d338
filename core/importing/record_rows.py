"""A table's row as one of the project's records. Each key is read from the column that has its name."""

from collections.abc import Mapping
from typing import Any, NamedTuple, TypeVar

from cortante.core.common.errors import InputError
from cortante.core.common.text import fold
from cortante.core.importing.source_table import SourceTable
from cortante.core.project.entry import parse_value
from cortante.core.project.fields import FieldSpec, Record, keys_of
from cortante.core.project.validation import checked

R = TypeVar("R", bound=Record)


class _Measure(NamedTuple):
    """What a key measures, and the unit that a column without one is taken to have. None makes it a question."""

    dimension: str
    assumed_unit: str | None


_MEASURE_OF_SUFFIX = {
    "_kN_m3": _Measure("density", "kn/m3"),
    "_kN_m": _Measure("line", "kn/m"),
    "_kN": _Measure("force", None),
    "_kPa": _Measure("pressure", "kpa"),
    "_m_s": _Measure("speed", "m/s"),
    "_m2": _Measure("area", "m2"),
    "_m": _Measure("length", "m"),
    "_s": _Measure("time", "s"),
    "_g": _Measure("acceleration", "g"),
}
# What people call an item's kind and shape.
_CHOICE_WORDS = {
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


def choice_named(text: str) -> str:
    """The project file's word for a kind or shape, such as beam for Viga. Any other text stays as it is."""
    return _CHOICE_WORDS.get(fold(text), text)


class RecordReader:
    """Reads a table's rows as records. The key width_m takes the column whose role is width, and so on.

    `roles` gives a key another column, or none if the role is empty. A blank in a `required` role is an error.
    """

    def __init__(
        self, table: SourceTable, roles: Mapping[str, str] | None = None, required: tuple[str, ...] = ()
    ) -> None:
        self.table = table
        self.roles = roles or {}
        self.required = required

    def read(self, kind: type[R], row: int, **given: Any) -> R:
        """A row as a checked record. The keys that are `given` are not read."""
        values = dict(given)
        for name, key in keys_of(kind).items():
            role = self.role_of(name)
            if not role or name in given:
                continue
            if role in self.required or not self.table.is_blank(row, role):
                values[name] = self._value(key, row, role)
        try:
            return checked(kind(**values))
        except InputError as error:
            first_role = next(iter(self.table.columns))
            role = self.role_of(str(error.path[0])) or first_role
            raise self.table.error(row, role, error.reason) from None

    def role_of(self, key_name: str) -> str:
        """The role of the column that a key is read from; empty if the table has none."""
        own_role = key_name.removesuffix(_unit_suffix(key_name))
        return self.table.first(self.roles.get(key_name, own_role))

    def _value(self, key: FieldSpec, row: int, role: str) -> Any:
        if key.type in (float, int):
            return self._number(key, row, role)
        self.table.account_for([row], role)
        text = self.table.text(row, role)
        if key.name == "storeys" and fold(text) in ("all", "todos"):
            return None  # no range stands for every storey
        if key.field.choices:
            text = choice_named(text)
        try:
            return parse_value(key, text)
        except InputError as error:
            raise self.table.error(row, role, error.reason) from None

    def _number(self, key: FieldSpec, row: int, role: str) -> float:
        suffix = _unit_suffix(key.name)
        if not suffix:
            return self.table.number(row, role)
        measure = _MEASURE_OF_SUFFIX[suffix]
        return self.table.converted(row, role, measure.dimension, measure.assumed_unit)


def _unit_suffix(key_name: str) -> str:
    return next((suffix for suffix in _MEASURE_OF_SUFFIX if key_name.endswith(suffix)), "")
