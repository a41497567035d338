"""The project's tables of members, checked and turned into members."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeVar

from msgspec.structs import replace

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold, quoted
from cortante.core.geometry.materials import with_modulus
from cortante.core.geometry.members import Member, Members
from cortante.core.geometry.plan import SHORTEST_MEMBER, angle_of, point_text
from cortante.core.geometry.sections import Shape, rectangle, shape_properties
from cortante.core.geometry.segments import Segment
from cortante.core.project.fields import Record
from cortante.core.project.members import Beam, Brace, Column, Material, ModelOptions, Section, Wall
from cortante.core.project.records import Project
from cortante.core.project.storeys import storey_range
from cortante.core.project.validation import one_of, required

MOST_STOREYS = 80
MOST_UPRIGHTS = 400
MOST_BEAMS = 1500
MOST_BRACES = 400

Named = TypeVar("Named", Material, Section)


class Description(NamedTuple):
    """All that the model's stiffness and own weight depend on. An edit to anything else does not solve it again."""

    heights: tuple[float, ...]
    materials: tuple[Material, ...]
    sections: tuple[Section, ...]
    columns: tuple[Column, ...]
    beams: tuple[Beam, ...]
    braces: tuple[Brace, ...]
    walls: tuple[Wall, ...]
    options: ModelOptions


def description_of(project: Project) -> Description:
    """The model of a project. A storey without a height is refused."""
    heights = [required(storey, "height_m", ("storeys", index)) for index, storey in enumerate(project.storeys)]
    return Description(
        heights=tuple(heights),
        materials=project.materials,
        sections=project.sections,
        columns=project.columns,
        beams=project.beams,
        braces=project.braces,
        walls=project.walls,
        options=project.model,
    )


def named(rows: Sequence[Named], table: str, record: Record, key: str, path: FieldPath) -> tuple[Named, FieldPath]:
    """The material or section that a record's key names, and its place in the project."""
    names = [row.name for row in rows]
    name = one_of(required(record, key, path), names, (*path, key))
    matches = [index for index, candidate in enumerate(names) if fold(candidate) == fold(name)]
    if len(matches) > 1:
        raise InputError(
            _("The name {name} is used twice. Change one.", name=quoted(name)), (table, matches[1], "name")
        )
    return rows[matches[0]], (table, matches[0])


@lru_cache(maxsize=2)
def members_of(model: Description) -> Members:
    """The members of each storey. A row that is not sound is refused, as is a model that is too large."""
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
    tables = _Tables(model)
    uprights = _by_storey(tables.uprights(), count, MOST_UPRIGHTS)
    beams = _by_storey(tables.beams(), count, MOST_BEAMS)
    braces = _by_storey(tables.braces(), count, MOST_BRACES)
    return Members(uprights, beams, braces, model.options)


def _by_storey(members: Iterator[Member], count: int, most: int) -> list[tuple[Member, ...]]:
    storeys: list[list[Member]] = [[] for _storey in range(count)]
    for member in members:
        for index in member.storeys:
            storeys[index].append(member)
            if len(storeys[index]) > most:
                raise _too_many(member, index + 1, most)
    return [tuple(storey) for storey in storeys]


def _too_many(member: Member, storey_number: int, most: int) -> InputError:
    if member.kind == "beam":
        message = _("Storey {number} has over {most} beams, which is the model's limit. Leave out the joists.")
    elif member.kind == "brace":
        message = _(
            "Storey {number} has over {most} braces, which is the model's limit. Use an outside program's displacements."
        )
    else:
        message = _(
            "Storey {number} has over {most} columns and walls, which is the model's limit. Use an outside program's displacements."
        )
    return InputError(message.format(number=storey_number, most=most), member.path)


class _CheckedSection(NamedTuple):
    """What a column, a beam or a brace takes from its section."""

    shape: Shape
    material: Material
    stiffness_factor: float


class _Tables:
    """Reads the rows of a model's tables as members. Each section is worked out once, when a row first uses it."""

    def __init__(self, model: Description) -> None:
        self._model = model
        self._storey_count = len(model.heights)
        self._sections: dict[str | None, _CheckedSection] = {}

    def uprights(self) -> Iterator[Member]:
        """The walls, and then the columns."""
        for row, wall in enumerate(self._model.walls):
            yield self._wall(wall, ("walls", row))
        for row, column in enumerate(self._model.columns):
            yield from self._columns(column, ("columns", row))

    def beams(self) -> Iterator[Member]:
        """The beams, each as long as it was typed."""
        for row, beam in enumerate(self._model.beams):
            yield replace(
                self._between_points("beam", beam, ("beams", row)),
                hinges=_hinges(beam),
                rigid_ends=beam.rigid_ends_m,
                line_loads=(beam.dead_kN_m, beam.live_kN_m),
            )

    def braces(self) -> Iterator[Member]:
        """The braces, each from its foot to its head in plan."""
        for row, brace in enumerate(self._model.braces):
            yield self._between_points("brace", brace, ("braces", row))

    def _wall(self, wall: Wall, path: FieldPath) -> Member:
        start, end = _centre_line(wall, path)
        thickness = required(wall, "thickness_m", path)
        return Member(
            kind="wall",
            row_name=wall.name,
            path=path,
            storeys=storey_range(wall.storeys, self._storey_count, path),
            start=start,
            end=end,
            angle=angle_of(start, end),
            shape=rectangle(math.dist(start, end), thickness),
            material=self._material(wall, path),
            stiffness_factor=wall.stiffness_factor,
        )

    def _columns(self, column: Column, path: FieldPath) -> Iterator[Member]:
        """One for each of the row's positions."""
        points = required(column, "at_m", path)
        storeys = storey_range(column.storeys, self._storey_count, path)
        section = self._section(column, path)
        for point in points:
            yield Member(
                kind="column",
                row_name=column.name,
                path=path,
                storeys=storeys,
                start=point,
                end=point,
                angle=math.radians(column.angle_deg),
                shape=section.shape,
                material=section.material,
                stiffness_factor=section.stiffness_factor,
                hinges=_hinges(column),
                rigid_ends=column.rigid_ends_m,
                is_pinned=column.base == "pinned",
            )

    def _between_points(self, kind: str, record: Beam | Brace, path: FieldPath) -> Member:
        storeys = storey_range(record.storeys, self._storey_count, path)
        start, end = _centre_line(record, path)
        section = self._section(record, path)
        return Member(
            kind=kind,
            row_name=record.name,
            path=path,
            storeys=storeys,
            start=start,
            end=end,
            angle=angle_of(start, end),
            shape=section.shape,
            material=section.material,
            stiffness_factor=section.stiffness_factor,
        )

    def _section(self, record: Column | Beam | Brace, path: FieldPath) -> _CheckedSection:
        if record.section not in self._sections:
            section, section_path = named(self._model.sections, "sections", record, "section", path)
            self._sections[record.section] = _CheckedSection(
                shape=shape_properties(section, section_path),
                material=self._material(section, section_path),
                stiffness_factor=section.stiffness_factor,
            )
        return self._sections[record.section]

    def _material(self, record: Wall | Section, path: FieldPath) -> Material:
        material, material_path = named(self._model.materials, "materials", record, "material", path)
        material = with_modulus(material)
        required(material, "elastic_modulus_MPa", material_path)
        return material


def _hinges(record: Column | Beam) -> tuple[bool, bool]:
    return record.releases in ("start", "both"), record.releases in ("end", "both")


def _centre_line(record: Beam | Brace | Wall, path: FieldPath) -> Segment:
    start = required(record, "from_m", path)
    end = required(record, "to_m", path)
    if math.dist(start, end) < SHORTEST_MEMBER:
        raise InputError(
            _("It starts and ends at {point}. Give two different points.", point=point_text(start)), (*path, "to_m")
        )
    return start, end
