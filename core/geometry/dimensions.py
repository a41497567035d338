"""Areas of sections and thicknesses of slabs, in metres."""

import math

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import brief, exceeds
from cortante.core.project.items import Ribbed, Shaped
from cortante.core.project.validation import required

SHAPE_KEYS = {
    "rectangle": ("width_m", "depth_m"),
    "square": ("width_m",),
    "circle": ("diameter_m",),
    "L": ("width_m", "depth_m", "web_m", "flange_m"),
    "T": ("width_m", "depth_m", "web_m", "flange_m"),
}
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
    return section.shape or "rectangle"


def dimensions(section: Shaped, path: FieldPath) -> list[float]:
    """The values of the shape's keys, in their order."""
    sizes: list[float] = [required(section, name, path) for name in SHAPE_KEYS[shape_of(section)]]
    if len(sizes) == 4:
        _fits(sizes[2], sizes[0], (*path, "web_m"))
        _fits(sizes[3], sizes[1], (*path, "flange_m"))
    return sizes


def section_area(section: Shaped, path: FieldPath) -> float:
    match dimensions(section, path):
        case [width, depth, web, flange]:
            return width * flange + (depth - flange) * web
        case [width, depth]:
            return width * depth
        case sizes:
            return sizes[0] ** 2 * (math.pi / 4 if section.shape == "circle" else 1)


def ribbed_thickness(slab: Ribbed, path: FieldPath) -> float:
    """The thickness of the solid slab that holds as much concrete."""
    ways, depth, top, rib, clear = (
        required(slab, name, path) for name in ("ways", "depth_m", "top_m", "rib_width_m", "clear_spacing_m")
    )
    spacing, rib_top = clear + rib, slab.rib_top_width_m or rib
    _fits(top + slab.bottom_m, depth, (*path, "top_m"))
    _fits(rib_top, spacing, (*path, "rib_top_width_m"))
    a, b = clear, spacing - rib_top
    void = (a + b) / (2 * spacing) if ways == 1 else (a * a + a * b + b * b) / (3 * spacing**2)
    return float(depth - (depth - top - slab.bottom_m) * void)


def _fits(part: float, whole: float, path: FieldPath) -> None:
    if exceeds(part, whole):
        raise InputError(
            _(
                "{part} m does not fit within {whole} m. Check the dimensions, which are in metres.",
                part=brief(part),
                whole=brief(whole),
            ),
            path,
        )
