"""Putting a drawing's lines into a project, as walls and slabs."""

from itertools import count

from msgspec.structs import replace

from cortante.core.common.answers import Answers, named
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import parse_number
from cortante.core.common.text import fold, printable
from cortante.core.edits.walls import ready_for_walls
from cortante.core.importing.drawing_units import credible_unit
from cortante.core.importing.drawn_slabs import drawn_slabs
from cortante.core.importing.drawn_walls import drawn_walls
from cortante.core.importing.dxf import Drawing, Polyline
from cortante.core.importing.imported import Warnings
from cortante.core.importing.units import LENGTH_CHOICES, UNITS
from cortante.core.importing.wall_lines import Line
from cortante.core.project.fields import Point
from cortante.core.project.members import Slab, Wall
from cortante.core.project.records import Project
from cortante.core.project.validation import checked

_NO_LAYER = "none"
_DECIMALS = 4  # lengths in m are kept to a tenth of a millimetre
_MOST_CORNERS = 5000
_MOST_OUTLINES = 300


def with_drawing(project: Project, drawing: Drawing, answers: Answers, warnings: Warnings) -> Project:
    """The project with the walls of one layer and the slabs of another, which the user chooses."""
    options = [*named(drawing.layer_names), (_NO_LAYER, _("None of these"))]
    wall_layer = answers.ask("wall-layer", _("Which layer has the walls?"), options)
    slab_layer = answers.ask("slab-layer", _("Which layer has the slab outlines?"), options)
    wall_lines = drawing.layers.get(wall_layer, [])
    slab_lines = drawing.layers.get(slab_layer, []) + drawing.curves.get(slab_layer, [])
    _require_few(wall_layer, sum(map(len, wall_lines)), _MOST_CORNERS)
    _require_few(slab_layer, len(slab_lines), _MOST_OUTLINES)
    assumed_unit = credible_unit(drawing.unit, wall_lines, slab_lines)
    unit = answers.ask("length-unit", _("In what unit is the drawing?"), named(LENGTH_CHOICES), assumed_unit)
    material = _material(project, answers)

    _name_skipped(wall_layer, drawing.skipped[wall_layer] + len(drawing.curves.get(wall_layer, [])), warnings)
    _name_skipped(slab_layer, drawing.skipped[slab_layer], warnings)
    if drawing.wide[wall_layer]:
        warnings.add(
            _("The width of a polyline is not read. Check the thickness of the walls that are drawn with one.")
        )
    walls = _walls(project, _in_metres(wall_lines, unit), answers, warnings)
    slabs = _slabs(project, _in_metres(slab_lines, unit), answers, warnings)
    return checked(
        replace(
            ready_for_walls(project) if walls else project,
            walls=(*project.walls, *(replace(wall, material=material) for wall in walls)),
            slabs=(*project.slabs, *(replace(slab, material=material) for slab in slabs)),
        )
    )


def _require_few(layer: str, found: int, most: int) -> None:
    if found > most:
        reason = _("Layer {layer} has over {most} lines. Leave on it only one floor's structure.")
        raise InputError(reason.format(layer=printable(layer), most=most))


def _material(project: Project, answers: Answers) -> str:
    names = [material.name for material in project.materials]
    if not names:
        reason = _("The project has no material for these members. Add one first, in the Materials tab.")
        raise InputError(reason, ("materials",))
    default = names[0] if len(names) == 1 else None
    return answers.ask("material", _("Of what material are they?"), named(names), default)


def _name_skipped(layer: str, skipped: int, warnings: Warnings) -> None:
    if skipped:
        message = _("{count} arcs, blocks or fills on layer {layer} were left out.")
        warnings.add(message.format(count=skipped, layer=printable(layer)))


def _in_metres(polylines: list[Polyline], unit: str) -> list[Polyline]:
    scale = UNITS["length"][unit]
    return [[_rounded((x * scale, y * scale)) for x, y in polyline] for polyline in polylines]


def _rounded(point: Point) -> Point:
    return round(point[0], _DECIMALS) + 0.0, round(point[1], _DECIMALS) + 0.0  # adding zero drops the sign of -0.0


def _walls(project: Project, polylines: list[Polyline], answers: Answers, warnings: Warnings) -> list[Wall]:
    standing = [
        Line(wall.from_m, wall.to_m, wall.thickness_m)
        for wall in project.walls
        if wall.from_m and wall.to_m and wall.thickness_m and wall.from_m != wall.to_m
    ]
    taken = {fold(wall.name) for wall in project.walls}
    names = (name for number in count(len(project.walls) + 1) if fold(name := f"M{number}") not in taken)
    return [
        Wall(
            name=name,
            from_m=_rounded(line.start),
            to_m=_rounded(line.end),
            thickness_m=round(line.thickness, _DECIMALS),
        )
        for line, name in zip(drawn_walls(polylines, standing, answers, warnings), names, strict=False)
    ]


def _slabs(project: Project, polylines: list[Polyline], answers: Answers, warnings: Warnings) -> list[Slab]:
    standing = [outline for slab in project.slabs for outline in (slab.outline_m, *slab.openings_m) if outline]
    panels = drawn_slabs(polylines, standing, warnings)
    if not panels:
        return []
    thickness = parse_number(answers.ask("slab-thickness", _("How thick, in m, are the slabs?"), []))
    warnings.add(_("The slabs have no superimposed or live load yet: enter them in the Slabs tab."))
    return [Slab(outline_m=outline, openings_m=tuple(openings), thickness_m=thickness) for outline, openings in panels]
