"""The weight of one take-off item."""

from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.geometry.dimensions import RIBBED_KEYS, SHAPE_KEYS, ribbed_thickness, section_area, shape_of
from cortante.core.project.fields import keys_of
from cortante.core.project.items import Item, is_concrete
from cortante.core.project.validation import required

COMMON_KEYS = ("kind", "name", "count", "storeys", "at_m", "opening")
_SOLID = ("unit_weight_kN_m3", "concrete")
_KIND_KEYS = {
    "beam": ("length_m", *_SOLID),
    "column": ("length_m", *_SOLID),
    "wall": ("length_m", "thickness_m", "height_m", *_SOLID),
    "slab": ("area_m2", "thickness_m", "superimposed_kPa", *_SOLID),
    "ribbed_slab": ("area_m2", *RIBBED_KEYS, "superimposed_kPa", *_SOLID),
    "stair": ("width_m", "length_m", "waist_m", "tread_m", "riser_m", "steps", "landing_kN", *_SOLID),
    "area_load": ("area_m2", "load_kPa"),
    "line_load": ("length_m", "load_kN_m"),
    "other": ("weight_kN",),
}
_SLABS = ("slab", "ribbed_slab")
_BLANK = Item()


class Measure(NamedTuple):
    """What an item adds to one storey, with its count applied. An opening's figures are negative."""

    weight: float  # kN
    volume: float  # m³ of concrete
    floor_area: float  # m²
    per_height: bool  # whether the weight and the volume are for each metre of the storey's height


def own_keys(item: Item) -> tuple[str, ...]:
    """The keys that this kind and shape of item has, besides the common ones."""
    if item.kind not in _KIND_KEYS:
        return ()
    if item.kind in ("beam", "column"):
        return ("shape", *SHAPE_KEYS[shape_of(item)], *_KIND_KEYS[item.kind])
    return _KIND_KEYS[item.kind]


def trimmed(item: Item) -> Item:
    """The item without the values that its kind has no use for."""
    kept = {name: getattr(item, name) for name in (*COMMON_KEYS, *own_keys(item))}
    return Item(**kept)


def measure(item: Item) -> Measure:
    """An item's weight, concrete and floor area. One that lacks a dimension, or has a stray one, is refused."""
    required(item, "kind", ())
    _refuse_stray_keys(item)
    volume = _volume(item)
    weight = volume * item.unit_weight_kN_m3 + _load(item)
    times = -item.count if item.opening else item.count

    concrete = 0.0
    if is_concrete(item.concrete, item.unit_weight_kN_m3):
        concrete = times * volume
    floor_area = 0.0
    if item.kind in _SLABS:
        floor_area = times * _given(item, "area_m2")
    return Measure(weight=times * weight, volume=concrete, floor_area=floor_area, per_height=_is_per_height(item))


def _is_per_height(item: Item) -> bool:
    """Whether it is a column or a wall that is as tall as its storey."""
    if item.kind == "column":
        return item.length_m is None
    if item.kind == "wall":
        return item.height_m is None
    return False


def _volume(item: Item) -> float:
    """The solid volume of one, in m³; that of one metre, if it is as tall as its storey."""
    match item.kind:
        case "column" if item.length_m is None:
            return section_area(item, ())
        case "beam" | "column":
            return section_area(item, ()) * _given(item, "length_m")
        case "wall":
            plan_area = _given(item, "length_m") * _given(item, "thickness_m")
            if item.height_m is None:
                return plan_area
            return plan_area * item.height_m
        case "slab":
            return _given(item, "area_m2") * _given(item, "thickness_m")
        case "ribbed_slab":
            return _given(item, "area_m2") * ribbed_thickness(item, ())
        case "stair":
            width = _given(item, "width_m")
            waist_area = _given(item, "length_m") * _given(item, "waist_m")
            steps_area = _given(item, "steps") * _given(item, "tread_m") * _given(item, "riser_m") / 2
            return width * (waist_area + steps_area)
        case _:
            return 0.0  # it is only a load


def _load(item: Item) -> float:
    """What one weighs besides its solid volume, in kN."""
    match item.kind:
        case "slab" | "ribbed_slab":
            return _given(item, "area_m2") * (item.filler_kPa + item.superimposed_kPa)
        case "stair":
            return item.landing_kN
        case "area_load":
            return _given(item, "area_m2") * _given(item, "load_kPa")
        case "line_load":
            return _given(item, "length_m") * _given(item, "load_kN_m")
        case "other":
            return _given(item, "weight_kN")
        case _:
            return 0.0  # a beam, a column or a wall is only its volume


def _given(item: Item, name: str) -> float:
    """A figure that the item cannot be weighed without."""
    return float(required(item, name, ()))


def _refuse_stray_keys(item: Item) -> None:
    """A column's height_m, silently ignored, would give a plausible wrong weight."""
    used = own_keys(item)
    for name in keys_of(Item):
        if name in used or name in COMMON_KEYS:
            continue
        value = getattr(item, name)
        if value != getattr(_BLANK, name):
            raise InputError(
                _(
                    "{value} has no meaning for this kind of item. Remove it; the item takes {keys}.",
                    value=quoted(value),
                    keys=", ".join(used),
                ),
                (name,),
            )
