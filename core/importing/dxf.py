"""Walls and slab outlines from the layers of a drawing."""

from collections import defaultdict
from io import BytesIO
from itertools import pairwise
from math import dist
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from cortante.core.common.answers import Answers, named
from cortante.core.common.disk import read_bytes
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import parse_number
from cortante.core.common.text import printable
from cortante.core.geometry.plan import midpoint
from cortante.core.geometry.polygons import inside, polygon_properties, samples
from cortante.core.importing.headers import UNITS
from cortante.core.project.fields import Point
from cortante.core.project.members import Slab, Wall
from cortante.core.project.records import Project
from cortante.core.project.validation import checked
from cortante.core.report.writers import missing_extra

NO_LAYER = "none"
_DRAWING_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_THICKEST_WALL = 0.6


class Drawing:
    """Each layer's lines and polylines, as lists of points. A closed one ends where it starts."""

    def __init__(self, path: Path) -> None:
        try:
            from ezdxf import recover
            from ezdxf.lldxf.const import DXFError
        except ImportError:
            raise missing_extra("dxf") from None

        self.layers: dict[str, list[list[Point]]] = defaultdict(list)
        self.skipped: dict[str, int] = defaultdict(int)
        data = read_bytes(path)
        try:
            document, _auditor = recover.read(BytesIO(data))
            for entity in document.modelspace():
                if points := _points(entity):
                    self.layers[entity.dxf.layer].append(points)
                elif entity.dxftype() in ("ARC", "CIRCLE", "SPLINE", "INSERT", "LWPOLYLINE"):
                    self.skipped[entity.dxf.layer] += 1
        except (DXFError, ValueError, LookupError, StopIteration):
            self.layers.clear()
        if not self.layers:
            raise InputError(
                _(
                    "{name} is not a DXF drawing with lines or polylines. Save it as ASCII DXF, with its blocks exploded.",
                    name=printable(path.name),
                )
            )
        self.unit = _DRAWING_UNITS.get(document.units)

    def added_to(self, project: Project, answers: Answers, warnings: list[str]) -> Project:
        """On the wall layer, a thin closed rectangle is a wall's outline; any other line is a centre line."""
        options = [*named(sorted(self.layers)), (NO_LAYER, _("None of these"))]
        walls, slabs = (
            answers.ask("wall-layer", _("Which layer has the walls?"), options),
            answers.ask("slab-layer", _("Which layer has the slab outlines?"), options),
        )
        extent = max(
            max(values) - min(values)
            for layer in self.layers.values()
            for values in zip(*(point for line in layer for point in line), strict=True)
        )
        stated = (
            self.unit if self.unit and 2 <= extent * UNITS["length"][self.unit] <= 500 else None
        )  # templates often state the wrong one
        scale = UNITS["length"][
            answers.ask("length-unit", _("In what unit is the drawing?"), named(("m", "cm", "mm", "ft", "in")), stated)
        ]
        if not project.materials:
            raise InputError(
                _("The project has no material for these members. Add one first, in the Materials tab."), ("materials",)
            )
        names = [material.name for material in project.materials]
        material = answers.ask(
            "material", _("Of what material are they?"), named(names), names[0] if len(names) == 1 else None
        )

        def lines(layer: str) -> list[list[Point]]:
            if self.skipped.get(layer):
                warnings.append(
                    _(
                        "{count} arcs or blocks on layer {layer} were left out.",
                        count=self.skipped[layer],
                        layer=printable(layer),
                    )
                )
            return [
                [(round(x * scale, 4), round(y * scale, 4)) for x, y in line] for line in self.layers.get(layer, [])
            ]

        found = [wall for line in lines(walls) for wall in _walls(line, answers)]
        new_walls = tuple(
            replace(wall, name=f"M{number}", material=material)
            for number, wall in enumerate(found, len(project.walls) + 1)
        )
        new_slabs = tuple(replace(slab, material=material) for slab in _slabs(lines(slabs), answers, warnings))
        return checked(replace(project, walls=project.walls + new_walls, slabs=project.slabs + new_slabs))


def _points(entity: Any) -> list[Point]:
    match entity.dxftype():
        case "LINE":
            corners, closed = [entity.dxf.start, entity.dxf.end], False
        case "LWPOLYLINE" if not entity.has_arc:
            corners, closed = list(entity.vertices_in_wcs()), entity.closed
        case "POLYLINE" if entity.is_2d_polyline or entity.is_3d_polyline:
            corners, closed = list(entity.points_in_wcs()), entity.is_closed
        case _:
            return []
    points = [(float(corner.x), float(corner.y)) for corner in corners]
    return points + points[:1] if closed and points[:1] != points[-1:] else points


def _walls(line: list[Point], answers: Answers) -> list[Wall]:

    sides = sorted(pairwise(line), key=lambda side: dist(*side))
    if len(sides) == 4 and line[0] == line[-1] and dist(*sides[1]) <= _THICKEST_WALL:
        return [Wall(from_m=midpoint(*sides[0]), to_m=midpoint(*sides[1]), thickness_m=round(dist(*sides[0]), 4))]
    thickness = parse_number(
        answers.ask("wall-thickness", _("How thick, in m, are the walls drawn as centre lines?"), [])
    )
    return [Wall(from_m=start, to_m=end, thickness_m=thickness) for start, end in pairwise(line) if start != end]


def _slabs(lines: list[list[Point]], answers: Answers, warnings: list[str]) -> list[Slab]:
    """An outline inside a larger one is an opening."""
    outlines = [tuple(line[:-1]) for line in lines if len(line) > 3 and line[0] == line[-1]]
    if len(outlines) < len(lines):
        warnings.append(_("Lines of the slab layer that are not closed polylines were left out."))
    slabs: list[Slab] = []
    for outline in sorted(outlines, key=lambda polygon: -polygon_properties(polygon)[0]):
        around = next(
            (index for index, slab in enumerate(slabs) if inside(samples(outline), slab.outline_m).all()), None
        )
        if around is None:
            slabs.append(
                Slab(
                    outline_m=outline,
                    thickness_m=parse_number(answers.ask("slab-thickness", _("How thick, in m, are the slabs?"), [])),
                )
            )
        else:
            slabs[around] = replace(slabs[around], openings_m=(*slabs[around].openings_m, outline))
    if slabs:
        warnings.append(_("The slabs have no superimposed or live load yet: enter them in the Slabs tab."))
    return slabs
