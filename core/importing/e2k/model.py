"""Reading an ETABS model whole: the project that it gives, what was left out of it, or why it is refused."""

from collections import Counter
from typing import Any, NamedTuple

from msgspec.structs import replace

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.geometry.description import (
    MOST_BEAMS,
    MOST_BRACES,
    MOST_STOREYS,
    MOST_UPRIGHTS,
)
from cortante.core.importing.e2k.base import Floors, floors_of
from cortante.core.importing.e2k.findings import Findings, first_few
from cortante.core.importing.e2k.grid import grid_of
from cortante.core.importing.e2k.levels import levels_of, towers_of
from cortante.core.importing.e2k.mapping import Mapping
from cortante.core.importing.e2k.objects import drawn_objects
from cortante.core.importing.e2k.remarks import Remarks, list_analysis_options, passed_over, refuse_links
from cortante.core.importing.e2k.repairs import mended
from cortante.core.importing.e2k.roles import Cast, Role, cast_of
from cortante.core.importing.e2k.text import ModelText
from cortante.core.importing.e2k.units import units_of
from cortante.core.project.labels import place_label
from cortante.core.project.origin import GridLine, LeftOut
from cortante.core.project.records import Details, Project
from cortante.core.project.validation import checked
from cortante.core.seismic.left_out import left_out_warning, what_was_left_out
from cortante.core.store.names import name_of_file
from cortante.core.weights.gravity_loads import MOST_SLABS
from cortante.core.weights.tally import Tally

_TABLES = {Role.COLUMN: "columns", Role.BEAM: "beams", Role.BRACE: "braces", Role.WALL: "walls", Role.SLAB: "slabs"}
_MOST_ON_A_FLOOR = {
    (Role.COLUMN, Role.WALL): MOST_UPRIGHTS,
    (Role.BEAM,): MOST_BEAMS,
    (Role.BRACE,): MOST_BRACES,
    (Role.SLAB, Role.OPENING): MOST_SLABS,
}


class Choices(NamedTuple):
    """What the user says of a model: the level to take as its base, and whether to go on without what we cannot take."""

    base: str | None = None
    leave_out: bool = False


class ModelReading(NamedTuple):
    """It has a project, or else a refusal. The counts are of members on all the storeys."""

    project: Project | None
    refused: str | None
    counts: dict[str, int]
    left_out: tuple[LeftOut, ...]
    passed_over: list[str]
    levels: list[str]  # those that could be the base
    offers_leaving_out: bool

    @property
    def warnings(self) -> list[str]:
        return [*map(left_out_warning, self.left_out), *self.passed_over]

    def accepted(self) -> Project:
        """Its project. A refusal is raised."""
        if self.project is None:
            raise InputError(self.refused or "")
        return self.project

    def as_dict(self) -> dict[str, Any]:
        """The `model` of `cortante import --json`."""
        left_out = [
            {"what": what_was_left_out(row), "kind": row.kind, "count": row.count, "names": list(row.names)}
            for row in self.left_out
        ]
        return {"counts": self.counts, "left_out": left_out, "refused": self.refused}


def read_model(text: ModelText, choices: Choices) -> ModelReading:
    """A refusal is returned, with all that was found before it."""
    reader = _Reader(text, choices)
    project = None
    refused = None
    try:
        project = reader.project()
    except InputError as error:
        refused = f"{text.name}: {error}"
    return ModelReading(
        project=project,
        refused=refused,
        counts=reader.counts,
        left_out=reader.findings.left_out,
        passed_over=passed_over(text),
        levels=reader.levels,
        offers_leaving_out=reader.findings.offers_leaving_out,
    )


def floor_tallies(text: ModelText) -> list[Tally]:
    """What the mass source gives each floor, whether or not the rest makes a model."""
    return _Reader(text, Choices()).mapping().tallies()


class _Reader:
    """Goes from the text to the project in steps, and keeps what they have found."""

    def __init__(self, text: ModelText, choices: Choices) -> None:
        self._text = text
        self._base = choices.base
        self.findings = Findings(leave_out=choices.leave_out)
        self.counts = dict.fromkeys(("storeys", *_TABLES.values()), 0)
        self.levels: list[str] = []
        self._grid: tuple[GridLine, ...] = ()

    def mapping(self) -> Mapping:
        text = self._text
        if text.fault:
            raise text.fault
        if len(towers := towers_of(text) or list(text.by_name("TOWER"))) > 1:
            message = _("The model has several towers: {names}. Export each one by itself.", names=first_few(*towers))
            raise InputError(message)
        units = units_of(text)
        levels = levels_of(text, units.length)
        self.levels = levels.names[:-1]
        objects = drawn_objects(text, levels, units.length)
        floors = floors_of(levels, objects, self._base, self.findings)
        cast = cast_of(objects, floors, self.findings)
        self.counts = {"storeys": floors.storey_count} | {
            name: len(cast.members[role]) for role, name in _TABLES.items()
        }
        _require_within_limits(cast, floors)

        up_to_the_base = levels.names[: levels.names.index(floors.levels.names[0]) + 1]
        refuse_links(text, [] if self._base is None else up_to_the_base, self.findings)
        list_analysis_options(text, self.findings)
        supports = Remarks(self.findings)
        for drawn in objects:
            if drawn.family == "POINT" and floors.number_of.get(drawn.corners[0].level) == 0:
                supports.on_assignments(drawn)
        points = {corner.at for drawn in cast.roles for corner in drawn.corners}
        self._grid = grid_of(text, units.length, points, self.findings)
        return Mapping(text, units, floors, cast, self.findings)

    def project(self) -> Project:
        origin = _("The loads and the mass source of the ETABS model {name}.", name=self._text.name)
        details = Details(name=name_of_file(self._text.name), load_sources=origin)
        project = replace(self.mapping().project(), project=details, grid=self._grid)
        try:
            project = mended(checked(project), self.findings)
        except InputError as error:
            raise in_the_files_words(project, error) from None
        return checked(replace(project, left_out=self.findings.left_out))


def in_the_files_words(project: Project, error: InputError) -> InputError:
    """An error with its place by the object's name. The file has no such rows as ours."""
    place = place_label(project, error.path)
    if not place or error.reason.startswith(place.partition(",")[0]):
        return InputError(error.reason)
    return InputError(f"{place}: {error.reason}")


def _require_within_limits(cast: Cast, floors: Floors) -> None:
    """Before any work that grows faster than the count of members."""
    if floors.storey_count > MOST_STOREYS:
        message = _(
            "The model takes up to {most} storeys, and this has {count}. Use an outside program's displacements."
        )
        raise InputError(message.format(most=MOST_STOREYS, count=floors.storey_count))
    for roles, most in _MOST_ON_A_FLOOR.items():
        counts = Counter(placed.last for role in roles for placed in cast.members[role])
        for floor, count in counts.most_common(1):
            if count > most:
                message = _(
                    "Storey {name} has {count} members of one kind, and the model takes up to {most}. Import its storeys and ETABS's drifts."
                )
                raise InputError(message.format(name=quoted(floors.levels.names[floor]), count=count, most=most))
