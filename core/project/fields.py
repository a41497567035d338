"""How a record declares a field once, for the file reader, the forms, the help and the report."""

from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin, get_type_hints

from msgspec import Struct

Point = tuple[float, float]
StoreySpan = tuple[int, int]
Series = tuple[float, ...]
Polygon = tuple[Point, ...]

MOST_STOREYS = 200
MOST_ROWS = 20_000
LONGEST_NAME = 200
LONG_TEXT = (0, 20_000)  # characters

# Limits are wide enough for any building, and narrow enough to catch a value in the wrong unit.
SIZE = (0.001, 20.0)
LENGTH = (0.001, 5000.0)
COORDINATE = (-1e7, 1e7)
WEIGHT = (0.001, 1e9)
ANY_FORCE = (0.0, 1e9)
PERIOD = (0.001, 30.0)
PRESSURE = (0.0, 500.0)
DISPLACEMENT = (-1e6, 1e6)
FRACTION = (0.0, 1.0)
STOREY_NUMBER = (1, MOST_STOREYS)

# The first suffix that fits is taken, so _kN_m comes before _m.
_UNITS = {
    "_kN_m3": "kN/m³",
    "_kN_m": "kN/m",
    "_kN": "kN",
    "_kPa": "kN/m²",
    "_MPa": "MPa",
    "_kg_m3": "kg/m³",
    "_kg": "kg",
    "_m_s2": "m/s²",
    "_m_s": "m/s",
    "_m2": "m²",
    "_m4": "m⁴",
    "_mm": "mm",
    "_m": "m",
    "_s": "s",
    "_deg": "°",
    "_g": "g",
}


class Record(Struct, frozen=True, kw_only=True, omit_defaults=True, cache_hash=True):
    """A table of the project file. None stands for a value that has not been given."""


class Field(NamedTuple):
    """What a person needs to know to fill in a key. `limits` bound a number, or a text's length."""

    label: str
    help: str
    clause: str = ""
    limits: tuple[float, float] | None = None
    choices: tuple[tuple[str, str], ...] = ()  # each stored name, and its description
    unit: str | None = None


class FieldSpec(NamedTuple):
    """A field of a record, with what its annotation says."""

    name: str
    type: Any  # without its "| None"
    optional: bool
    field: Field

    @property
    def unit(self) -> str:
        """The stored unit, which the end of the name gives unless the field states one."""
        if self.field.unit is not None:
            return self.field.unit
        return _unit_in(self.name)


@cache
def _unit_in(name: str) -> str:
    for suffix, unit in _UNITS.items():
        if name.endswith(suffix):
            return unit
    return ""


@cache
def keys_of(record: type[Record]) -> dict[str, FieldSpec]:
    """A record's fields by name, in their order."""
    hints = get_type_hints(record, include_extras=True)
    return {name: _field_spec(name, hints[name]) for name in record.__struct_fields__}


def _field_spec(name: str, hint: Any) -> FieldSpec:
    """Take apart an annotation such as Annotated[float | None, Field(...)]."""
    field = Field("", "")
    if get_origin(hint) is Annotated:
        hint, field = get_args(hint)
    optional = get_origin(hint) in (UnionType, Union)
    if optional:
        hint = next(option for option in get_args(hint) if option is not NoneType)
    return FieldSpec(name=name, type=hint, optional=optional, field=field)


def plain(*names: str) -> tuple[tuple[str, str], ...]:
    """Choices that need no description."""
    return tuple((name, "") for name in names)
