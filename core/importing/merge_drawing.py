"""Putting a drawing's lines into a project, as walls and slabs."""

from itertools import pairwise
from math import dist
from typing import NamedTuple

from msgspec.structs import replace

from cortante.core.common.answers import Answers, named
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import parse_number
from cortante.core.common.text import printable
from cortante.core.geometry.plan import midpoint
from cortante.core.geometry.polygons import inside, polygon_properties, samples
from cortante.core.importing.dxf import Drawing, Polyline
from cortante.core.importing.imported import Warnings
from cortante.core.importing.units import LENGTH_CHOICES, UNITS
from cortante.core.project.fields import Point, Polygon
from cortante.core.project.members import Slab, Wall
from cortante.core.project.records import Project
from cortante.core.project.validation import checked

_NO_LAYER = "none"
_THICKEST_WALL_M = 0.6
_SMALLEST_PLAN_M = 2
_LARGEST_PLAN_M = 500
_DECIMALS = 4  # lengths in m are kept to a tenth of a millimetre


def with_drawing(project: Project, drawing: Drawing, answers: Answers, warnings: Warnings) -> Project:
    """The project with the walls of one layer and the slabs of another, which the user chooses."""
    options = [*named(sorted(drawing.layers)), (_NO_LAYER, _("None of these"))]
    wall_layer = answers.ask("wall-layer", _("Which layer has the walls?"), options)
    slab_layer = answers.ask("slab-layer", _("Which layer has the slab outlines?"), options)
    unit = answers.ask("length-unit", _("In what unit is the drawing?"), named(LENGTH_CHOICES), _credible_unit(drawing))
    material = _material(project, answers)

    walls = list(project.walls)
    for polyline in _layer_in_metres(drawing, wall_layer, unit, warnings):
        for wall in _walls(polyline, answers):
            walls.append(replace(wall, name=f"M{len(walls) + 1}", material=material))
    slab_lines = _layer_in_metres(drawing, slab_layer, unit, warnings)
    slabs = [*project.slabs, *_slabs(slab_lines, material, answers, warnings)]
    return checked(replace(project, walls=tuple(walls), slabs=tuple(slabs)))


def _credible_unit(drawing: Drawing) -> str | None:
    """The unit that the file states, if it gives the plan a building's size. Templates often state the wrong one."""
    if drawing.unit is None:
        return None
    corners: list[Point] = []
    for polylines in drawing.layers.values():
        for polyline in polylines:
            corners += polyline
    xs, ys = zip(*corners, strict=True)
    extent = max(max(xs) - min(xs), max(ys) - min(ys))
    if _SMALLEST_PLAN_M <= extent * UNITS["length"][drawing.unit] <= _LARGEST_PLAN_M:
        return drawing.unit
    return None


def _material(project: Project, answers: Answers) -> str:
    names = [material.name for material in project.materials]
    if not names:
        reason = _("The project has no material for these members. Add one first, in the Materials tab.")
        raise InputError(reason, ("materials",))
    default = names[0] if len(names) == 1 else None
    return answers.ask("material", _("Of what material are they?"), named(names), default)


def _layer_in_metres(drawing: Drawing, layer: str, unit: str, warnings: Warnings) -> list[Polyline]:
    if count := drawing.skipped[layer]:
        warnings.add(_("{count} arcs or blocks on layer {layer} were left out.", count=count, layer=printable(layer)))
    scale = UNITS["length"][unit]
    return [_scaled(polyline, scale) for polyline in drawing.layers.get(layer, [])]


def _scaled(polyline: Polyline, scale: float) -> Polyline:
    return [(round(x * scale, _DECIMALS), round(y * scale, _DECIMALS)) for x, y in polyline]


def _is_closed(polyline: Polyline) -> bool:
    return len(polyline) > 3 and polyline[0] == polyline[-1]


def _length(side: tuple[Point, Point]) -> float:
    return dist(*side)


def _walls(polyline: Polyline, answers: Answers) -> list[Wall]:
    """A thin closed rectangle is a wall's outline. Any other line is a centre line, with a wall on each stretch."""
    sides = list(pairwise(polyline))
    if len(sides) == 4 and _is_closed(polyline):
        shortest, next_shortest, *_long_sides = sorted(sides, key=_length)
        if _length(next_shortest) <= _THICKEST_WALL_M:
            thickness = round(_length(shortest), _DECIMALS)
            return [Wall(from_m=midpoint(*shortest), to_m=midpoint(*next_shortest), thickness_m=thickness)]
    prompt = _("How thick, in m, are the walls drawn as centre lines?")
    thickness = parse_number(answers.ask("wall-thickness", prompt, []))
    return [Wall(from_m=start, to_m=end, thickness_m=thickness) for start, end in sides if start != end]


def _slabs(polylines: list[Polyline], material: str, answers: Answers, warnings: Warnings) -> list[Slab]:
    outlines = [tuple(polyline[:-1]) for polyline in polylines if _is_closed(polyline)]
    if len(outlines) < len(polylines):
        warnings.add(_("Lines of the slab layer that are not closed polylines were left out."))
    if not outlines:
        return []
    thickness = parse_number(answers.ask("slab-thickness", _("How thick, in m, are the slabs?"), []))
    warnings.add(_("The slabs have no superimposed or live load yet: enter them in the Slabs tab."))
    return [
        Slab(outline_m=outline, openings_m=tuple(openings), thickness_m=thickness, material=material)
        for outline, openings in _with_openings(outlines)
    ]


class _Panel(NamedTuple):
    """A slab's outline, and the outlines that lie inside it."""

    outline: Polygon
    openings: list[Polygon]


def _with_openings(outlines: list[Polygon]) -> list[_Panel]:
    """An outline inside a larger one is an opening in it."""
    panels: list[_Panel] = []
    for outline in sorted(outlines, key=_area, reverse=True):
        around = (panel for panel in panels if inside(samples(outline), panel.outline).all())
        if panel := next(around, None):
            panel.openings.append(outline)
        else:
            panels.append(_Panel(outline, []))
    return panels


def _area(outline: Polygon) -> float:
    area, _centroid, _radius_squared = polygon_properties(outline)
    return area
