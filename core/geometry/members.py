"""The project's tables of members, checked and resolved."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeVar

from msgspec import Struct

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold, printable, quoted
from cortante.core.geometry.plan import TOLERANCE, Array, midpoint, point_along, point_text, segments
from cortante.core.geometry.sections import Shape, rectangle, shape_properties
from cortante.core.project.fields import Point, Record
from cortante.core.project.members import Beam, Column, Material, Section, Slab, Wall
from cortante.core.project.records import Project
from cortante.core.project.storeys import storey_range
from cortante.core.project.validation import one_of, required

MOST_STOREYS = 80
MOST_UPRIGHTS = 400
MOST_BEAMS = 1500
Named = TypeVar("Named", Material, Section)


class Description(NamedTuple):
    """All that the stiffness and self-weight depend on, so that other edits reuse them."""

    heights: tuple[float, ...]
    materials: tuple[Material, ...]
    sections: tuple[Section, ...]
    columns: tuple[Column, ...]
    beams: tuple[Beam, ...]
    walls: tuple[Wall, ...]


class Member(Struct, frozen=True, eq=False):
    """A column's start and end are its one point in plan."""

    kind: str
    row_name: str
    path: FieldPath
    storeys: range
    start: Point
    end: Point
    angle: float
    shape: Shape
    material: Material
    stiffness_factor: float

    @property
    def name(self) -> str:
        """Not stored, since a position is written in the language of the moment."""
        if self.kind == "column":
            return f"{self.row_name} {point_text(self.start)}".strip()
        return self.row_name or str(int(self.path[1]) + 1)

    @property
    def centre(self) -> Point:
        return midpoint(self.start, self.end)

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def modulus(self) -> float:
        return 1000 * (self.material.elastic_modulus_MPa or 0.0)

    @property
    def label(self) -> str:
        wording = {"column": _("Column {name}"), "wall": _("Wall {name}"), "beam": _("Beam {name}")}
        return wording[self.kind].format(name=printable(self.name))

    @property
    def reach(self) -> float:
        """How near its centre line something must come to join it. A wall is joined up to its faces."""
        return TOLERANCE + (self.shape.depth / 2 if self.kind == "wall" else 0.0)

    def slant(self, other: "Member") -> float:
        """The sine of the angle between the two."""
        return abs(math.sin(self.angle - other.angle))

    def station(self, point: Point) -> float:
        """How far along it is its nearest point to this one."""
        along = (point[0] - self.start[0]) * math.cos(self.angle) + (point[1] - self.start[1]) * math.sin(self.angle)
        return min(max(along, 0.0), self.length)

    def gap(self, point: Point) -> float:
        return math.dist(point, point_along(self.start, self.angle, self.station(point)))

    def holds(self, point: Point) -> bool:
        return self.gap(point) <= self.reach + 1e-6


class Members(Struct, frozen=True, eq=False):
    """By storey: its columns and walls, and the beams of the floor on top of it."""

    uprights: list[tuple[Member, ...]]
    beams: list[tuple[Member, ...]]


def lines_of(members: Sequence[Member]) -> Array:
    return segments([(member.start, member.end) for member in members])


def description_of(project: Project) -> Description:
    heights = tuple(storey.height_m or 0.0 for storey in project.storeys)
    return Description(heights, project.materials, project.sections, project.columns, project.beams, project.walls)


def named(rows: Sequence[Named], table: str, record: Record, key: str, path: FieldPath) -> tuple[Named, FieldPath]:
    """The material or section that a record refers to."""
    name = one_of(required(record, key, path), (row.name for row in rows), (*path, key))
    first, *others = (index for index, row in enumerate(rows) if fold(row.name) == fold(name))
    if others:
        raise InputError(_("The name {name} is used twice. Change one.", name=quoted(name)), (table, others[0], "name"))
    return rows[first], (table, first)


@lru_cache(maxsize=2)
def members_of(model: Description) -> Members:
    count = len(model.heights)
    if count > MOST_STOREYS:
        raise InputError(
            _(
                "The model takes up to {most} storeys, and this has {count}. Use an outside program's displacements.",
                most=MOST_STOREYS,
                count=count,
            ),
            ("storeys",),
        )
    uprights: list[list[Member]] = [[] for _height in model.heights]
    beams: list[list[Member]] = [[] for _height in model.heights]
    for member in _members(model):
        storeys, most = (beams, MOST_BEAMS) if member.kind == "beam" else (uprights, MOST_UPRIGHTS)
        for index in member.storeys:
            storeys[index].append(member)
            if len(storeys[index]) > most:
                message = (
                    _("Storey {number} has over {most} beams, which is the model's limit. Leave out the joists.")
                    if member.kind == "beam"
                    else _(
                        "Storey {number} has over {most} columns and walls, which is the model's limit. Use an outside program's displacements."
                    )
                )
                raise InputError(message.format(number=index + 1, most=most), member.path)
    return Members(list(map(tuple, uprights)), list(map(tuple, beams)))


def plan_box(project: Project, storey: int) -> tuple[Point, Point] | None:
    """Two corners of the box around a floor's slabs and members."""
    members = members_of(description_of(project))
    return _box(members.uprights[storey] + members.beams[storey], slabs_on(project.slabs, storey))


@lru_cache(maxsize=2)
def _box(members: tuple[Member, ...], slabs: tuple[Slab, ...]) -> tuple[Point, Point] | None:
    points = [point for member in members for point in (member.start, member.end)]
    points += [point for slab in slabs for point in slab.outline_m]
    if not points:
        return None
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def plan_size(project: Project, storey: int) -> Point | None:
    if box := plan_box(project, storey):
        (left, bottom), (right, top) = box
        return max(right - left, TOLERANCE), max(top - bottom, TOLERANCE)
    return None


def slabs_on(slabs: Sequence[Slab], storey: int) -> tuple[Slab, ...]:
    return tuple(slab for slab in slabs if not slab.storeys or slab.storeys[0] <= storey + 1 <= slab.storeys[1])


def _material(model: Description, record: Record, path: FieldPath) -> Material:
    material, place = named(model.materials, "materials", record, "material", path)
    required(material, "elastic_modulus_MPa", place)
    return material


def _line(record: Beam | Wall, path: FieldPath) -> tuple[Point, Point, float]:
    start, end = required(record, "from_m", path), required(record, "to_m", path)
    if math.dist(start, end) < 5 * TOLERANCE:
        raise InputError(
            _("It starts and ends at {point}. Give two different points.", point=point_text(start)), (*path, "to_m")
        )
    return start, end, math.atan2(end[1] - start[1], end[0] - start[0])


def _members(model: Description) -> Iterator[Member]:
    count = len(model.heights)
    sections: dict[str | None, tuple[Shape, Material, float]] = {}

    def section_of(record: Column | Beam, path: FieldPath) -> tuple[Shape, Material, float]:
        if record.section not in sections:
            section, place = named(model.sections, "sections", record, "section", path)
            shape, material = shape_properties(section, place), _material(model, section, place)
            sections[record.section] = shape, material, section.stiffness_factor
        return sections[record.section]

    for index, wall in enumerate(model.walls):
        path = ("walls", index)
        start, end, angle = _line(wall, path)
        shape = rectangle(math.dist(start, end), required(wall, "thickness_m", path))
        storeys, material = storey_range(wall.storeys, count, path), _material(model, wall, path)
        yield Member("wall", wall.name, path, storeys, start, end, angle, shape, material, wall.stiffness_factor)
    for index, column in enumerate(model.columns):
        path = ("columns", index)
        points, storeys = required(column, "at_m", path), storey_range(column.storeys, count, path)
        angle, section = math.radians(column.angle_deg), section_of(column, path)
        for at in points:
            yield Member("column", column.name, path, storeys, at, at, angle, *section)
    for index, beam in enumerate(model.beams):
        path = ("beams", index)
        storeys = storey_range(beam.storeys, count, path)
        yield Member("beam", beam.name, path, storeys, *_line(beam, path), *section_of(beam, path))
