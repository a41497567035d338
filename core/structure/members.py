"""The project's tables of members, checked and resolved."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, TypeVar

from msgspec import Struct

from cortante.core.errors import InputError, Path
from cortante.core.language import _
from cortante.core.project.fields import Point, Record
from cortante.core.project.members import Beam, Column, Material, Section, Slab, Wall
from cortante.core.project.records import Project
from cortante.core.project.storeys import storey_range
from cortante.core.project.validation import one_of, required
from cortante.core.structure.plane import TOLERANCE, midpoint, point_text
from cortante.core.structure.sections import Shape, rectangle, shape_properties
from cortante.core.text import fold, printable, quoted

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
    name: str
    path: Path
    storeys: range
    start: Point
    end: Point
    angle: float
    shape: Shape
    material: Material
    stiffness_factor: float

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


class Members(NamedTuple):
    """By storey: its columns and walls, and the beams of the floor on top of it."""

    uprights: list[tuple[Member, ...]]
    beams: list[tuple[Member, ...]]


def description_of(project: Project) -> Description:
    heights = tuple(storey.height_m or 0.0 for storey in project.storeys)
    return Description(heights, project.materials, project.sections, project.columns, project.beams, project.walls)


def named(rows: Sequence[Named], table: str, record: Record, key: str, path: Path) -> tuple[Named, Path]:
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
    everything = [*_walls(model), *_columns(model), *_beams(model)]
    members = Members(
        *(
            [
                tuple(m for m in everything if index in m.storeys and (m.kind == "beam") == level)
                for index in range(count)
            ]
            for level in (False, True)
        )
    )
    for storeys, most, table in ((members.uprights, MOST_UPRIGHTS, "columns"), (members.beams, MOST_BEAMS, "beams")):
        if (largest := max(map(len, storeys), default=0)) > most:
            raise InputError(
                _(
                    "A storey has {count} of these members, and the model takes up to {most}. Use an outside program's displacements.",
                    count=largest,
                    most=most,
                ),
                (table,),
            )
    return members


def plan_size(project: Project, storey: int) -> Point | None:
    """The size of the box around a floor's slabs and members."""
    members = members_of(description_of(project))
    points = [
        point for member in (*members.uprights[storey], *members.beams[storey]) for point in (member.start, member.end)
    ]
    points += [point for slab in slabs_on(project.slabs, storey) for point in slab.outline_m]
    if not points:
        return None
    xs, ys = zip(*points, strict=True)
    return max(max(xs) - min(xs), TOLERANCE), max(max(ys) - min(ys), TOLERANCE)


def slabs_on(slabs: Sequence[Slab], storey: int) -> tuple[Slab, ...]:
    return tuple(slab for slab in slabs if not slab.storeys or slab.storeys[0] <= storey + 1 <= slab.storeys[1])


def _material(model: Description, record: Record, path: Path) -> Material:
    material, place = named(model.materials, "materials", record, "material", path)
    required(material, "elastic_modulus_MPa", place)
    return material


def _section(model: Description, record: Record, path: Path) -> tuple[Shape, Material, float]:
    section, place = named(model.sections, "sections", record, "section", path)
    return shape_properties(section, place), _material(model, section, place), section.stiffness_factor


def _line(record: Beam | Wall, path: Path) -> tuple[Point, Point, float]:
    start, end = required(record, "from_m", path), required(record, "to_m", path)
    if math.dist(start, end) < 5 * TOLERANCE:
        raise InputError(
            _("It starts and ends at {point}. Give two different points.", point=point_text(start)), (*path, "to_m")
        )
    return start, end, math.atan2(end[1] - start[1], end[0] - start[0])


def _columns(model: Description) -> list[Member]:
    found = []
    for index, column in enumerate(model.columns):
        path = ("columns", index)
        points, storeys, section = (
            required(column, "at_m", path),
            storey_range(column.storeys, len(model.heights), path),
            _section(model, column, path),
        )
        found += [
            Member(
                "column",
                f"{column.name} {point_text(at)}".strip(),
                path,
                storeys,
                at,
                at,
                math.radians(column.angle_deg),
                *section,
            )
            for at in points
        ]
    return found


def _beams(model: Description) -> list[Member]:
    found = []
    for index, beam in enumerate(model.beams):
        path = ("beams", index)
        found.append(
            Member(
                "beam",
                beam.name or str(index + 1),
                path,
                storey_range(beam.storeys, len(model.heights), path),
                *_line(beam, path),
                *_section(model, beam, path),
            )
        )
    return found


def _walls(model: Description) -> list[Member]:
    found = []
    for index, wall in enumerate(model.walls):
        path = ("walls", index)
        start, end, angle = _line(wall, path)
        shape, storeys = (
            rectangle(math.dist(start, end), required(wall, "thickness_m", path)),
            storey_range(wall.storeys, len(model.heights), path),
        )
        found.append(
            Member(
                "wall",
                wall.name or str(index + 1),
                path,
                storeys,
                start,
                end,
                angle,
                shape,
                _material(model, wall, path),
                wall.stiffness_factor,
            )
        )
    return found
