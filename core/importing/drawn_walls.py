"""The walls on a layer of a drawing. Lengths are in m."""

from collections.abc import Sequence

import numpy as np

from cortante.core.common.answers import Answers
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import brief, parse_number
from cortante.core.geometry.plan import TOLERANCE, midpoint, point_text
from cortante.core.geometry.polygons import inside
from cortante.core.importing.dxf import Polyline, is_closed
from cortante.core.importing.imported import Warnings
from cortante.core.importing.left_out import short_list
from cortante.core.importing.wall_joints import is_covered, joined, without_overlaps
from cortante.core.importing.wall_lines import (
    THINNEST_WALL,
    Line,
    Neighbours,
    Paired,
    outlined,
    paired,
    rectangle,
    sides_of,
    total_length,
    without_axes,
)

_MOSTLY = 0.5
_SHORTEST_WALL = 0.1
_USUAL_THICKNESS = 0.4  # at the most
_SQUARISH = 1.75  # a column's longer side over its shorter one
_WIDEST_COLUMN = 1.2


def drawn_walls(
    polylines: list[Polyline], standing: Sequence[Line], answers: Answers, warnings: Warnings
) -> list[Line]:
    """The walls that some lines show, but for those that are `standing` in the project already."""
    columns = [_column(polyline) for polyline in polylines]
    _name(list(filter(None, columns)), _("Columns were left out at {places}. Enter them in the Columns tab."), warnings)
    polylines = [polyline for polyline, column in zip(polylines, columns, strict=True) if not column]
    outlines = [_outline(polyline, polylines) for polyline in polylines]
    others = [polyline for polyline, found in zip(polylines, outlines, strict=True) if not found]
    loose = [side for polyline in others for side in sides_of(polyline)]
    distinct = without_overlaps(loose)
    between_faces = _between_faces(distinct, answers, warnings)

    walls = []
    odd_ends = []
    for found in filter(None, (*outlines, between_faces)):
        walls += joined(found.walls)
        odd_ends += found.odd_ends
    neighbours = Neighbours(walls)
    centre_lines = [line for line in between_faces.lone_lines if not is_covered(line, walls, neighbours)]
    strays = [line for line in odd_ends if not is_covered(line, walls, neighbours)]
    if walls:
        _name(centre_lines, _("These lines face no other, and were taken for centre lines: {places}."), warnings)
    walls += _with_thickness(centre_lines, answers)

    kept = without_overlaps(walls, standing)
    if total_length(kept) + total_length(distinct) < total_length(walls) + total_length(loose) - TOLERANCE:
        warnings.add(_("Walls that are drawn twice, or that the project already has, were taken once."))
    strays += [wall for wall in kept if _is_stub(wall)]
    _name(strays, _("Lines that make no wall were left out at {places}."), warnings)
    return [wall for wall in kept if not _is_stub(wall)]


def _between_faces(lines: list[Line], answers: Answers, warnings: Warnings) -> Paired:
    """Lines that run side by side are a wall's faces, unless so few do that they may be two walls at a joint."""
    found = paired(without_axes(lines))
    if not found.walls:
        return Paired([], lines, [])
    assumed = "faces" if 2 * total_length(found.walls) >= _MOSTLY * total_length(lines) else None
    prompt = _("Some lines run side by side, as at {point}. What are they?", point=_place(found.walls[0]))
    options = [("faces", _("The two faces of one wall")), ("centres", _("The centre lines of two walls"))]
    if answers.ask("wall-lines", prompt, options, assumed) == "centres":
        return Paired([], lines, [])
    warnings.add(_("Lines that run side by side were taken for the two faces of one wall."))
    return found


def _with_thickness(centre_lines: list[Line], answers: Answers) -> list[Line]:
    if not centre_lines:
        return []
    prompt = _("How thick, in m, are the walls drawn as centre lines?")
    thickness = parse_number(answers.ask("wall-thickness", prompt, []))
    if thickness < THINNEST_WALL:
        raise InputError(_("{value} m is too thin for a wall. Give its thickness in metres.", value=brief(thickness)))
    return [line._replace(thickness=thickness) for line in centre_lines]


def _is_stub(wall: Line) -> bool:
    return wall.length < _SHORTEST_WALL or wall.thickness < THINNEST_WALL  # a door's leaf, or a pane


def _column(polyline: Polyline) -> Line | None:
    shape = rectangle(polyline)
    if shape and shape.length <= min(_SQUARISH * shape.thickness, _WIDEST_COLUMN):
        return shape
    return None


def _outline(polyline: Polyline, polylines: list[Polyline]) -> Paired | None:
    """A wide outline inside another may be the void between walls, which its faces will show."""
    found = outlined(polyline)
    if found and max(wall.thickness for wall in found.walls) > _USUAL_THICKNESS:
        around = [other for other in polylines if is_closed(other) and other is not polyline]
        if any(inside(np.array(polyline), tuple(other)).all() for other in around):
            return None
    return found


def _name(lines: Sequence[Line], message: str, warnings: Warnings) -> None:
    if lines:
        warnings.add(message.format(places=short_list(map(_place, lines))))


def _place(line: Line) -> str:
    return point_text(midpoint(line.start, line.end))
