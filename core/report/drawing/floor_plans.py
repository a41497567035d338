"""What each floor has to draw: the model's members and slabs, or else the take-off's columns and the typed size."""

from __future__ import annotations

import math
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from cortante.core.geometry.grid_lines import GridLines, grid_lines, grid_through
from cortante.core.project.fields import Point, Polygon
from cortante.core.project.items import Item
from cortante.core.project.records import Project
from cortante.core.project.storeys import storey_range
from cortante.core.results import Results

if TYPE_CHECKING:
    from cortante.core.geometry.members import Member

_SIDES_OF_A_CIRCLE = 16


class Footprint(NamedTuple):
    """A member in plan. Only a wall has a name and a group of joined walls, from 1, and only a beam a depth, in m."""

    outline: Polygon
    name: str = ""
    depth: float = 0.0
    group: int = 0


class Slab(NamedTuple):
    outline: Polygon
    openings: tuple[Polygon, ...] = ()


class Contents(NamedTuple):
    """A storey and the floor on top of it."""

    slabs: tuple[Slab, ...] = ()
    beams: tuple[Footprint, ...] = ()
    walls: tuple[Footprint, ...] = ()
    columns: tuple[Footprint, ...] = ()
    braces: tuple[tuple[Point, Point], ...] = ()  # each one's foot and head
    has_centres: bool = True  # false where it is not known how the centres lie in the outline

    @property
    def corners(self) -> list[Point]:
        """Those of everything that has an outline."""
        outlines = [slab.outline for slab in self.slabs]
        outlines += [member.outline for member in (*self.beams, *self.walls, *self.columns)]
        return [corner for outline in outlines for corner in outline]


class FloorPlan(NamedTuple):
    """Storeys that follow one another and are drawn alike."""

    storeys: range
    contents: Contents


def floor_plans(results: Results) -> list[FloorPlan]:
    """From the bottom up. Storeys with nothing to draw have none."""
    project = results.project
    if project.has_geometry:
        by_storey = _of_the_model(project)
    else:
        by_storey = [_without_a_model(results, index) for index in range(len(results.storeys))]
    plans = []
    first = 0
    for contents, alike in groupby(by_storey):
        storeys = range(first, first + len(list(alike)))
        if contents.corners:
            plans.append(FloorPlan(storeys, contents))
        first = storeys.stop
    return plans


def drawn_grid(project: Project) -> GridLines:
    """The model's grid, or else that of the take-off's columns."""
    if project.has_model:
        return grid_lines(project)
    return grid_through([item.at_m for item in project.items if item.at_m and _is_a_column(item)])


def _of_the_model(project: Project) -> list[Contents]:
    from cortante.core.geometry.description import description_of, members_of  # numpy loads only for a model
    from cortante.core.geometry.panels import working_together
    from cortante.core.geometry.slabs import slabs_on

    members = members_of(description_of(project))
    footprints = {}
    for member in {member for storey in members.uprights + members.beams for member in storey}:
        shape = member.shape
        if member.kind == "beam":
            outline = _rectangle(member.centre, member.length, shape.width, member.angle)
            footprints[member] = Footprint(outline, depth=shape.depth)
        elif shape.round:
            footprints[member] = Footprint(_circle(member.centre, shape.width))
        else:
            outline = _rectangle(member.centre, shape.width, shape.depth, member.angle)
            footprints[member] = Footprint(outline, member.name if member.kind == "wall" else "")
    return [
        Contents(
            slabs=tuple(Slab(slab.outline_m, slab.openings_m) for slab in slabs_on(project.slabs, index)),
            beams=tuple(footprints[member] for member in members.beams[index]),
            walls=_grouped(
                [wall for wall in uprights if wall.kind == "wall"], working_together(members, index), footprints
            ),
            columns=tuple(footprints[member] for member in uprights if member.kind == "column"),
            braces=tuple((brace.start, brace.end) for brace in members.braces[index]),
        )
        for index, uprights in enumerate(members.uprights)
    ]


def _grouped(
    walls: list[Member], groups: list[list[Member]], footprints: dict[Member, Footprint]
) -> tuple[Footprint, ...]:
    numbers = {wall: number for number, group in enumerate(groups, 1) for wall in group}
    return tuple(footprints[wall]._replace(group=numbers.get(wall, 0)) for wall in walls)


def _without_a_model(results: Results, index: int) -> Contents:
    """A typed plan has no position. It is drawn from the origin, with the other points only if they fall inside it."""
    count = len(results.storeys)
    items = [item for item in results.project.items if index in storey_range(item.storeys, count, ())]
    placed = Contents(
        columns=tuple(_column(item, item.at_m) for item in items if item.at_m and _is_a_column(item)),
    )
    floor = results.storeys[index]
    if floor.plan_m is None:
        return placed
    width, length = floor.plan_m
    outline = Slab(_rectangle((width / 2, length / 2), width, length, 0.0))
    centres = list(filter(None, [floor.mass_centre_m]))
    if all(0 < x < width and 0 < y < length for x, y in [*centres, *(item.at_m for item in items if item.at_m)]):
        return placed._replace(slabs=(outline,))
    return Contents(slabs=(outline,), has_centres=False)


def _is_a_column(item: Item) -> bool:
    """The position of several is their centre, where there may be none."""
    return item.kind == "column" and item.count == 1 and not item.opening


def _column(item: Item, at: Point) -> Footprint:
    if item.diameter_m:
        return Footprint(_circle(at, item.diameter_m))
    assert item.width_m  # it was weighed
    return Footprint(_rectangle(at, item.width_m, item.depth_m or item.width_m, 0.0))


def _rectangle(centre: Point, along: float, across: float, angle: float) -> Polygon:
    x, y = centre
    cos = math.cos(angle)
    sin = math.sin(angle)
    halves = [(u * along / 2, v * across / 2) for u, v in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    return tuple((x + u * cos - v * sin, y + u * sin + v * cos) for u, v in halves)


def _circle(centre: Point, diameter: float) -> Polygon:
    x, y = centre
    angles = [2 * math.pi * side / _SIDES_OF_A_CIRCLE for side in range(_SIDES_OF_A_CIRCLE)]
    return tuple((x + diameter / 2 * math.cos(angle), y + diameter / 2 * math.sin(angle)) for angle in angles)
