"""The lines on each layer of a DXF drawing."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple

from cortante.core.common.disk import read_bytes
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.project.fields import Point

_UNIT_OF_CODE = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_ARCS_AND_BLOCKS = ("ARC", "CIRCLE", "SPLINE", "INSERT", "LWPOLYLINE")  # a polyline is skipped if it has an arc

Polyline = list[Point]
"""The corners of a line or polyline. A closed one ends where it starts."""


class Drawing(NamedTuple):
    """A drawing's straight lines by layer, in its own unit."""

    layers: dict[str, list[Polyline]]
    skipped: Counter[str]  # how many arcs and blocks each layer has
    unit: str | None  # as the file states it


def read_drawing(path: Path) -> Drawing:
    """The model space of a DXF file. One without lines is an error."""
    try:
        from ezdxf import recover
        from ezdxf.lldxf.const import DXFError
    except ImportError:
        from cortante.core.report.writers import missing_extra

        raise missing_extra("dxf") from None

    data = read_bytes(path)
    layers: dict[str, list[Polyline]] = defaultdict(list)
    skipped: Counter[str] = Counter()
    try:
        document, _auditor = recover.read(BytesIO(data))
        for entity in document.modelspace():
            if polyline := _polyline(entity):
                layers[entity.dxf.layer].append(polyline)
            elif entity.dxftype() in _ARCS_AND_BLOCKS:
                skipped[entity.dxf.layer] += 1
    except (DXFError, ValueError, LookupError, StopIteration):
        raise _not_a_drawing(path) from None
    if not layers:
        raise _not_a_drawing(path)
    return Drawing(dict(layers), skipped, _UNIT_OF_CODE.get(document.units))


def _polyline(entity: Any) -> Polyline:
    """An entity's corners; empty if it is not made of straight lines."""
    match entity.dxftype():
        case "LINE":
            return _in_plan([entity.dxf.start, entity.dxf.end], closed=False)
        case "LWPOLYLINE" if not entity.has_arc:
            return _in_plan(entity.vertices_in_wcs(), closed=entity.closed)
        case "POLYLINE" if entity.is_2d_polyline or entity.is_3d_polyline:
            return _in_plan(entity.points_in_wcs(), closed=entity.is_closed)
    return []


def _in_plan(vertices: Iterable[Any], *, closed: bool) -> Polyline:
    corners = [(float(vertex.x), float(vertex.y)) for vertex in vertices]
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
