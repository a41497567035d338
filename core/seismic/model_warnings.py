"""Warnings about a model that can be solved, but may not be the building that was meant."""

import math
from collections.abc import Iterator
from itertools import groupby, islice

from cortante.core.common.language import _
from cortante.core.common.messages import storeys_in_words
from cortante.core.common.numbers import brief
from cortante.core.common.text import printable
from cortante.core.geometry.description import description_of, members_of
from cortante.core.geometry.dimensions import idle_keys
from cortante.core.geometry.extent import plan_box
from cortante.core.geometry.framing import Framing
from cortante.core.geometry.grid_lines import grid_lines
from cortante.core.geometry.junctions import touching_walls
from cortante.core.geometry.layout import Layout, Span
from cortante.core.geometry.meetings import meetings
from cortante.core.geometry.members import Member, columns_among, walls_among
from cortante.core.geometry.panels import Panels
from cortante.core.geometry.plan import TOLERANCE, along_and_across, point_text
from cortante.core.geometry.slabs import slabs_on
from cortante.core.project.fields import Point
from cortante.core.project.records import Project
from cortante.core.results import Floor
from cortante.core.seismic.model import Model

_MOST_OF_A_KIND = 5
_MOST_OUT_OF_LINE = 0.05  # m
_MARGIN = 0.5  # m around the members and slabs


def model_warnings(project: Project, floors: list[Floor], model: Model) -> Iterator[str]:
    """Each one names its members or its storeys."""
    layouts = [next(alike) for _id, alike in groupby(model.structure.frame.layouts, id)]
    yield from _of_beams(layouts)
    yield from _of_walls(model.framing)
    yield from _of_walls_left_apart(project)
    yield from _of_walls_at_columns(model.framing)
    yield from _of_walls_out_of_line(layouts[0].panels)
    yield from _of_idle_keys(project, layouts)
    if project.grid:
        yield from _of_grid_lines(project)
    yield from _of_weights(project, floors)
    yield from _of_centres(project, floors)


def _of_beams(floors: list[Layout]) -> Iterator[str]:
    free_ends = dict.fromkeys(end for floor in floors for end in floor.free_ends)
    for beam, point in islice(free_ends, _MOST_OF_A_KIND):
        yield _(
            "{member} has a free end at {point}, so it is a cantilever. Members join only on their centre lines.",
            member=beam.label,
            point=point_text(point),
        )
    misses = dict.fromkeys(miss for floor in floors for miss in floor.near_misses)
    for beam, column in islice(misses, _MOST_OF_A_KIND):
        yield _missed(beam, column)
    under_walls = dict.fromkeys(span.beam for floor in floors for span in floor.spans if _bears_a_wall(span, floor))
    for beam in islice(under_walls, _MOST_OF_A_KIND):
        yield _(
            "{member} bears a wall that starts on it. That stretch works with the wall, and its own forces are not given.",
            member=beam.label,
        )


def _missed(member: Member, column: Member) -> str:
    return _(
        "{member} misses the centre of a column that it touches, so they are not joined: {column}.\nPut both on one centre line.",
        member=member.label,
        column=column.label,
    )


def _bears_a_wall(span: Span, floor: Layout) -> bool:
    return span.in_wall and not set(floor.walls_at[span.start]) & set(floor.walls_at[span.end])


def walls_left_apart(project: Project) -> tuple[Member, Member] | None:
    """Two walls that touch, in a project that does not say whether they are joined. It takes each one alone."""
    if project.model.joined_walls is not None:
        return None
    for uprights in dict.fromkeys(members_of(description_of(project)).uprights):
        if touching := touching_walls(walls_among(uprights)):
            return touching[0]
    return None


def _of_walls_left_apart(project: Project) -> Iterator[str]:
    if pair := walls_left_apart(project):
        yield _(
            "Walls {first} and {second} touch, but each wall is taken alone, without flanges: periods and drifts may be far too large.\nJoin them: Ctrl+G in the app, or joined_walls = true under [model].",
            first=printable(pair[0].name),
            second=printable(pair[1].name),
        )


def _of_walls_at_columns(framing: Framing) -> Iterator[str]:
    misses: dict[tuple[Member, Member], None] = {}
    for uprights in dict.fromkeys(framing.uprights):
        columns = columns_among(uprights)
        outlines = [math.hypot(column.shape.width, column.shape.depth) / 2 + TOLERANCE for column in columns]
        for wall, column in meetings(walls_among(uprights), columns, outlines):
            if not wall.holds(column.start) and (column.covers(wall.start) or column.covers(wall.end)):
                misses[wall, column] = None
    for wall, column in islice(misses, _MOST_OF_A_KIND):
        yield _missed(wall, column)


def _of_walls_out_of_line(panels: Panels) -> Iterator[str]:
    offsets = {wall: abs(along_and_across(wall.start, wall.angle, own[0].centre)[1]) for wall, own in panels.items()}
    moved = [wall for wall, offset in offsets.items() if offset > _MOST_OUT_OF_LINE]
    for wall in moved[:_MOST_OF_A_KIND]:
        yield _(
            "{member} is taken {offset} m off its centre line, in line with the walls over or under it.\nIf the drift is near its limit, check it with shells.",
            member=wall.label,
            offset=brief(offsets[wall], 2),
        )


def _of_idle_keys(project: Project, floors: list[Layout]) -> Iterator[str]:
    """What was entered, and changes nothing."""
    in_walls = dict.fromkeys(
        span.beam for floor in floors for span in floor.spans if span.in_wall and _has_own_ends(span)
    )
    for beam in islice(in_walls, _MOST_OF_A_KIND):
        yield _(
            "{member} has a hinge or a rigid end inside a wall, where it has no effect.\nEnd the beam where the wall does.",
            member=beam.label,
        )
    for row, column in enumerate(project.columns, 1):
        if column.base == "pinned" and column.storeys and column.storeys[0] > 1:
            yield _(
                "The columns of row {name} have a pinned base, but do not stand on the base, so they are not pinned.\nFor a hinge at their foot, use releases.",
                name=printable(column.name or str(row)),
            )
    for section in project.sections:
        if keys := idle_keys(section):
            yield _(
                "Section {name} has figures that its shape does not use: {keys}.\nClear them, or change its shape.",
                name=printable(section.name),
                keys=", ".join(keys),
            )


def _of_grid_lines(project: Project) -> Iterator[str]:
    grid = grid_lines(project)
    drawn = {(name, x, None) for name, x in grid.lettered.items()} | {
        (name, None, y) for name, y in grid.numbered.items()
    }
    if idle := [line.name or "?" for line in project.grid if (line.name, line.x_m, line.y_m) not in drawn]:
        yield _(
            "These grid lines are not drawn as they were typed: {names}.\nGive each its own name, and an x or a y.",
            names=printable(", ".join(idle[:_MOST_OF_A_KIND])),
        )


def _has_own_ends(span: Span) -> bool:
    zones = span.beam.rigid_ends or (0.0, 0.0)
    return any(span.hinges) or any(zone and is_end for zone, is_end in zip(zones, span.beam_ends, strict=True))


def _of_walls(framing: Framing) -> Iterator[str]:
    stubby = [member for member in framing.members if member.kind == "wall" and member.shape.depth > member.length]
    for wall in stubby[:_MOST_OF_A_KIND]:
        yield _("{member} is thicker than it is long.\nCheck its thickness, which is in metres.", member=wall.label)


def bare_floors(project: Project, floors: list[Floor]) -> list[str]:
    """The names of the floors that weigh only their members."""
    bare = []
    for index, floor in enumerate(floors):
        other_kinds = floor.by_kind_kN.keys() - {"beam", "column", "wall", "brace"}
        if not (floor.weight_typed or other_kinds or slabs_on(project.slabs, index)):
            bare.append(floor.name)
    return bare


def _of_weights(project: Project, floors: list[Floor]) -> Iterator[str]:
    if bare := bare_floors(project, floors):
        yield _(
            "Only the members are weighed at {storeys}.\nAdd their slabs, or type their weights.",
            storeys=storeys_in_words(*bare),
        )


def _of_centres(project: Project, floors: list[Floor]) -> Iterator[str]:
    astray = [
        floor.name for index, floor in enumerate(floors) if _is_outside(floor.mass_centre_m, plan_box(project, index))
    ]
    if astray:
        yield _(
            "At {storeys} the centre of mass is outside the members and slabs.\nCheck that all share one origin.",
            storeys=storeys_in_words(*astray),
        )
    if any(storey.weight_kN and storey.mass_centre_m is None for storey in project.storeys):
        yield _("A typed weight without a centre of mass acts at the centre of the floor's members and items.")


def _is_outside(centre: Point | None, box: tuple[Point, Point] | None) -> bool:
    if not (centre and box):
        return False
    x, y = centre
    (left, bottom), (right, top) = box
    return not (left - _MARGIN <= x <= right + _MARGIN and bottom - _MARGIN <= y <= top + _MARGIN)
