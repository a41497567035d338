"""Areas of sections and thicknesses of slabs, in metres."""

import math
from itertools import chain

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import brief, exceeds
from cortante.core.project.items import Ribbed, Shaped
from cortante.core.project.members import Section
from cortante.core.project.validation import required

SHAPE_KEYS = {
    "rectangle": ("width_m", "depth_m"),
    "square": ("width_m",),
    "circle": ("diameter_m",),
    "L": ("width_m", "depth_m", "web_m", "flange_m"),
    "T": ("width_m", "depth_m", "web_m", "flange_m"),
    "I": ("width_m", "depth_m", "web_m", "flange_m"),
    "box": ("width_m", "depth_m", "web_m", "flange_m"),
    "pipe": ("diameter_m", "thickness_m"),
    "general": ("width_m", "depth_m", "area_m2"),
}
GENERAL_KEYS = ("inertia_m4", "torsion_m4", "shear_area_m2")  # beside its sizes
_WEBS_AND_FLANGES = {"L": (1, 1), "T": (1, 1), "I": (1, 2), "box": (2, 2)}
RIBBED_KEYS = (
    "ways",
    "depth_m",
    "top_m",
    "bottom_m",
    "rib_width_m",
    "rib_top_width_m",
    "clear_spacing_m",
    "filler_kPa",
)


def shape_of(section: Shaped) -> str:
    """The name of a section's shape. Left blank, it is a rectangle."""
    return section.shape or "rectangle"


def shape_keys(section: Shaped) -> tuple[str, ...]:
    """All the figures that a section's shape takes."""
    shape = shape_of(section)
    if shape == "general":
        return SHAPE_KEYS[shape] + GENERAL_KEYS
    return SHAPE_KEYS[shape]


def idle_keys(section: Section) -> list[str]:
    """The figures that a section has, and that only other shapes take."""
    of_any_shape = dict.fromkeys(chain(*SHAPE_KEYS.values(), GENERAL_KEYS))
    return [key for key in of_any_shape if key not in shape_keys(section) and getattr(section, key) is not None]


def dimensions(section: Shaped, path: FieldPath) -> list[float]:
    """A section's sizes in m, in the order of its shape's keys. A missing or impossible one is refused."""
    shape = shape_of(section)
    sizes: list[float] = [required(section, name, path) for name in SHAPE_KEYS[shape]]
    if shape in _WEBS_AND_FLANGES:
        width, depth, web, flange = sizes
        webs, flanges = _WEBS_AND_FLANGES[shape]
        _require_fit(web, width / webs, (*path, "web_m"))
        _require_fit(flange, depth / flanges, (*path, "flange_m"))
    elif shape == "pipe":
        diameter, thickness = sizes
        _require_fit(thickness, diameter / 2, (*path, "thickness_m"))
    return sizes


def section_area(section: Shaped, path: FieldPath) -> float:
    """The area of a cross-section, in m²."""
    sizes = dimensions(section, path)
    match shape_of(section):
        case "rectangle":
            width, depth = sizes
            return width * depth
        case "square":
            (side,) = sizes
            return side**2
        case "circle":
            (diameter,) = sizes
            return math.pi / 4 * diameter**2
        case "pipe":
            diameter, thickness = sizes
            return math.pi * (diameter - thickness) * thickness
        case "general":
            _width, _depth, area = sizes
            return area
        case flanged:
            width, depth, web, flange = sizes
            webs, flanges = _WEBS_AND_FLANGES[flanged]
            return flanges * width * flange + (depth - flanges * flange) * webs * web


def ribbed_thickness(slab: Ribbed, path: FieldPath) -> float:
    """The thickness in m of the solid slab that holds as much concrete as a ribbed one."""
    ways: int = required(slab, "ways", path)
    depth: float = required(slab, "depth_m", path)
    top: float = required(slab, "top_m", path)
    rib_foot: float = required(slab, "rib_width_m", path)
    void_foot: float = required(slab, "clear_spacing_m", path)
    rib_top = slab.rib_top_width_m
    if rib_top is None:
        rib_top = rib_foot  # the rib is straight
    spacing = void_foot + rib_foot
    _require_fit(top + slab.bottom_m, depth, (*path, "top_m"))
    _require_fit(rib_top, spacing, (*path, "rib_top_width_m"))

    void_top = spacing - rib_top
    void_height = depth - top - slab.bottom_m
    if ways == 1:  # each void's section is a trapezium
        void_share = (void_foot + void_top) / (2 * spacing)
    else:  # each void is a truncated pyramid
        void_share = (void_foot * void_foot + void_foot * void_top + void_top * void_top) / (3 * spacing**2)
    return depth - void_height * void_share


def _require_fit(part: float, whole: float, path: FieldPath) -> None:
    if exceeds(part, whole):
        raise InputError(
            _(
                "{part} m does not fit within {whole} m. Check the dimensions, which are in metres.",
                part=brief(part),
                whole=brief(whole),
            ),
            path,
        )
