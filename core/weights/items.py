"""The weight of one take-off item."""

from functools import lru_cache
from typing import NamedTuple

from cortante.core.common.errors import FieldPath, InputError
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
_BLANK = Item()


class Measure(NamedTuple):
    """All the count of an item on one storey; for each metre of the storey's height if `per_height`."""

    weight: float
    volume: float
    floor_area: float
    per_height: bool


def own_keys(item: Item) -> tuple[str, ...]:
    """The keys that this kind and shape of item has, besides the common ones."""
    section = ("shape", *SHAPE_KEYS[shape_of(item)]) if item.kind in ("beam", "column") else ()
    return (*section, *_KIND_KEYS.get(item.kind or "", ()))


def trimmed(item: Item) -> Item:
    """The item without the values that its kind has no use for."""
    return Item(**{name: getattr(item, name) for name in (*COMMON_KEYS, *own_keys(item))})


def measure(item: Item, path: FieldPath = ()) -> Measure:
    try:
        return _measure(item)
    except InputError as error:
        raise type(error)(error.reason, (*path, *error.path)) from None


@lru_cache(maxsize=40_000)
def _measure(item: Item) -> Measure:
    def size(*names: str) -> float:
        product = 1.0
        for name in names:
            product *= required(item, name, ())
        return product

    kind = required(item, "kind", ())
    _refuse_stray_keys(item)
    per_height = (kind == "column" and item.length_m is None) or (kind == "wall" and item.height_m is None)
    volume = load = 0.0
    match kind:
        case "beam" | "column":
            volume = section_area(item, ()) * (1 if per_height else size("length_m"))
        case "wall":
            volume = size("length_m", "thickness_m") * (item.height_m or 1)
        case "slab" | "ribbed_slab":
            volume = size("area_m2") * (size("thickness_m") if kind == "slab" else ribbed_thickness(item, ()))
            load = size("area_m2") * (item.filler_kPa + item.superimposed_kPa)
        case "stair":
            volume = size("width_m") * (size("length_m", "waist_m") + size("steps", "tread_m", "riser_m") / 2)
            load = item.landing_kN
        case "area_load":
            load = size("area_m2", "load_kPa")
        case "line_load":
            load = size("length_m", "load_kN_m")
        case _:
            load = size("weight_kN")
    times = -item.count if item.opening else item.count
    return Measure(
        times * (volume * item.unit_weight_kN_m3 + load),
        times * volume if is_concrete(item.concrete, item.unit_weight_kN_m3) else 0.0,
        times * size("area_m2") if kind in ("slab", "ribbed_slab") else 0.0,
        per_height,
    )


def _refuse_stray_keys(item: Item) -> None:
    """A column's height_m, silently ignored, would give a plausible wrong weight."""
    used = own_keys(item)
    for name in keys_of(Item):
        if name not in used and name not in COMMON_KEYS and getattr(item, name) != getattr(_BLANK, name):
            raise InputError(
                _(
                    "{value} has no meaning for this kind of item. Remove it; the item takes {keys}.",
                    value=quoted(getattr(item, name)),
                    keys=", ".join(used),
                ),
                (name,),
            )
