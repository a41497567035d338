"""The lines on each layer of a DXF drawing."""

import logging
import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from io import BytesIO
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from cortante.core.common.disk import read_bytes
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.project.fields import Point

_UNIT_OF_CODE = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_NOTES = ("TEXT", "MTEXT", "DIMENSION", "LEADER", "MULTILEADER", "POINT", "ATTDEF")  # nobody expects these to be read
_FARTHEST = 1e12  # no unit gives a place on Earth a larger coordinate
_ARC_SEGMENTS = 6
_GAP = 1e-4  # of a polyline's length: one that ends this near its start is closed

Polyline = list[Point]
"""The corners of a line or polyline. A closed one ends where it starts."""


class Drawing(NamedTuple):
    """A drawing's lines by layer, in its own unit."""

    layers: dict[str, list[Polyline]]
    curves: dict[str, list[Polyline]]  # polylines with arcs, each arc as a few straight lines
    skipped: Counter[str]  # how many arcs, blocks and fills each layer has
    wide: Counter[str]  # how many of its polylines have a width
    unit: str | None  # as the file states it

    @property
    def layer_names(self) -> list[str]:
        return sorted(self.layers | self.curves)


def is_closed(polyline: Polyline) -> bool:
    """Whether a polyline goes around something."""
    return len(polyline) > 3 and polyline[0] == polyline[-1]


def read_drawing(path: Path) -> Drawing:
    """The model space of a DXF file. One without lines is an error."""
    try:
        from ezdxf import recover
    except ImportError:
        from cortante.core.report.writers import missing_extra

        raise missing_extra("dxf") from None

    data = read_bytes(path)
    layers: dict[str, list[Polyline]] = defaultdict(list)
    curves: dict[str, list[Polyline]] = defaultdict(list)
    skipped: Counter[str] = Counter()
    wide: Counter[str] = Counter()
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)  # it would write over the screen
    try:
        document, _auditor = recover.read(BytesIO(data))
        spellings: dict[str, str] = {}  # a layer's name is the same in any case
        for entity in document.modelspace():
            name = entity.dxf.layer if entity.dxf.is_supported("layer") else ""
            layer = spellings.setdefault(name.casefold(), name)
            if polyline := _polyline(entity):
                found = curves if getattr(entity, "has_arc", False) else layers
                found[layer].append(polyline)
                wide[layer] += bool(getattr(entity, "has_width", False))
            elif entity.dxftype() not in _NOTES:
                skipped[layer] += 1
        unit = _UNIT_OF_CODE.get(document.units)
    except Exception:  # damage can raise anything in the library
        raise _not_a_drawing(path) from None
    if not layers and not curves:
        raise _not_a_drawing(path)
    return Drawing(dict(layers), dict(curves), skipped, wide, unit)


def _polyline(entity: Any) -> Polyline:
    """An entity's corners; empty if it is no line or polyline."""
    match entity.dxftype():
        case "LWPOLYLINE" | "POLYLINE" if entity.has_arc:
            import numpy as np
            from ezdxf.path import make_path

            with np.errstate(all="raise", under="ignore"):  # a damaged arc is an error, and no warning on the screen
                return _in_plan(make_path(entity).flattening(math.inf, _ARC_SEGMENTS), closed=False)
        case "LINE":
            return _in_plan([entity.dxf.start, entity.dxf.end], closed=False)
        case "LWPOLYLINE":
            return _in_plan(entity.vertices_in_wcs(), closed=entity.closed)
        case "POLYLINE" if entity.is_2d_polyline or entity.is_3d_polyline:
            return _in_plan(entity.points_in_wcs(), closed=entity.is_closed)
    return []


def _in_plan(vertices: Iterable[Any], *, closed: bool) -> Polyline:
    corners = [(float(vertex.x), float(vertex.y)) for vertex in vertices]
    if not all(abs(coordinate) < _FARTHEST for corner in corners for coordinate in corner):
        raise ValueError(corners)
    length = sum(math.dist(*side) for side in pairwise(corners))
    if len(corners) > 3 and math.dist(corners[0], corners[-1]) < _GAP * length:
        corners[-1] = corners[0]
    if closed and corners and corners[0] != corners[-1]:
        corners.append(corners[0])
    return corners


def _not_a_drawing(path: Path) -> InputError:
    return InputError(
        _(
            "{name} is not a DXF drawing with lines or polylines. Save it as ASCII DXF, with its blocks exploded.",
            name=printable(path.name),
        )
    )
