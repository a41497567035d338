"""The model's joints, lines and areas, each placed in space on the storeys that it is assigned to."""

from collections.abc import Iterator, Sequence
from operator import attrgetter

from msgspec import Struct

from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.importing.e2k.levels import DECIMALS, Levels
from cortante.core.importing.e2k.text import Entry, ModelText, merged
from cortante.core.project.fields import Point, Polygon

_NO_SECTION = ("", "NONE")
_ELEVATION = attrgetter("z")
_UNASSIGNED = Entry(0, [], {})


class Corner(Struct, frozen=True, gc=False):
    """A point on one storey. Lengths are in m."""

    at: Point
    z: float
    level: int | None  # that it lies on
    joint: Entry  # what is assigned to it


class Drawn(Struct, frozen=True, eq=False, gc=False):
    """A joint, a line or an area on one storey. A line's corners are its ends i and j."""

    name: str
    storey: str
    family: str  # POINT, LINE or AREA
    kind: str  # as the file has it, such as COLUMN or PANEL
    corners: tuple[Corner, ...]
    foot: Corner  # the lowest
    head: Corner  # the highest
    assigned: Entry
    has_section: bool
    loads: Sequence[Entry]

    @property
    def plan(self) -> Polygon:
        """Its different points in plan, in order."""
        return tuple(dict.fromkeys([corner.at for corner in self.corners]))


def drawn_objects(text: ModelText, levels: Levels, length_unit: float) -> list[Drawn]:
    """All that has an assignment or a load. A name that is not defined is refused."""
    space = _Space(text, levels, length_unit)
    return [drawn for family in ("LINE", "AREA", "POINT") for drawn in _of_a_family(text, family, space)]


def _of_a_family(text: ModelText, family: str, space: "_Space") -> Iterator[Drawn]:
    definitions = _definitions(text, family)
    assignments = space.joints if family == "POINT" else text.by_object(f"{family}ASSIGN")
    loads = text.by_object(f"{family}LOAD")
    in_plan: dict[str, tuple[str, str, list[tuple[str, int]]]] = {}
    for key, entries in (loads | assignments).items():
        label, _storey = key
        if label not in definitions:
            raise entries[0].undefined(entries[0].name)
        definition = definitions[label]
        if label not in in_plan:
            kind = family if family == "POINT" else definition.word(1).upper()
            in_plan[label] = (definition.name, kind, _outline(family, definition))
        name, kind, outline = in_plan[label]
        level = space.level_named(entries[0])
        corners = tuple([space.corner(point, level - drop, definition) for point, drop in outline])
        upwards = sorted(corners, key=_ELEVATION)
        assigned = merged(entries) if key in assignments else _UNASSIGNED
        yield Drawn(
            name=name,
            storey=space.levels.names[level],
            family=family,
            kind=kind,
            corners=corners,
            foot=upwards[0],
            head=upwards[-1],
            assigned=assigned,
            has_section=assigned.choice("SECTION") not in _NO_SECTION,
            loads=loads.get(key, ()),
        )


def _definitions(text: ModelText, family: str) -> dict[str, Entry]:
    found = text.by_name(family)
    for definition in found.values():
        for part in definition.parts:
            if part.words != definition.words:
                raise part.error(_("{name} is defined twice", name=quoted(part.name)))
    return found


def _outline(family: str, definition: Entry) -> list[tuple[str, int]]:
    """Each corner's point, and how many levels it is under the object's own."""
    if family == "POINT":
        return [(definition.name, 0)]
    if family == "LINE":
        return [(definition.word(2), int(definition.number_at(4))), (definition.word(3), 0)]
    count = int(definition.number_at(2))
    if count < 1:
        raise definition.error(_("it stops short"))
    points = [definition.word(3 + index) for index in range(count)]
    if len(definition.words) == 3 + count:  # ETABS 9 gives a floor no drops
        return [(point, 0) for point in points]
    return [(point, int(definition.number_at(3 + count + index))) for index, point in enumerate(points)]


class _Space:
    """Places points on levels, each of them once."""

    def __init__(self, text: ModelText, levels: Levels, length_unit: float) -> None:
        self.levels = levels
        self._unit = length_unit
        self._points = _definitions(text, "POINT")
        self._by_millimetre: dict[Point, Point] = {}
        self.joints = text.by_object("POINTASSIGN")
        self._level_named = {name.upper(): index for index, name in enumerate(levels.names)}
        self._corners: dict[tuple[str, int], Corner] = {}
        self._places: dict[str, tuple[Point, float]] = {}

    def level_named(self, entry: Entry) -> int:
        storey = entry.word(1)
        if storey.upper() not in self._level_named:
            raise entry.undefined(storey)
        return self._level_named[storey.upper()]

    def corner(self, point: str, level: int, user: Entry) -> Corner:
        if (point, level) not in self._corners:
            self._corners[point, level] = self._new_corner(point, level, user)
        return self._corners[point, level]

    def _new_corner(self, point: str, level: int, user: Entry) -> Corner:
        if not 0 <= level < len(self.levels.names):
            raise user.error(_("it is assigned to a storey from which it reaches no level"))
        if point not in self._places:
            self._places[point] = self._place(point, user)
        at, depth = self._places[point]
        z = self.levels.elevations[level] - depth
        entries = self.joints.get((point.upper(), self.levels.names[level].upper()))
        return Corner(at, z, self.levels.at(z), merged(entries) if entries else _UNASSIGNED)

    def _place(self, point: str, user: Entry) -> tuple[Point, float]:
        """Its position in plan, and its depth under the level."""
        if point.upper() not in self._points:
            raise user.undefined(point)
        entry = self._points[point.upper()]
        x, y = (round(entry.number_at(place) * self._unit, DECIMALS) for place in (1, 2))
        has_depth = len(entry.words) > 3 and entry.words[3].upper() not in entry.keys
        at = self._by_millimetre.setdefault((round(x, 3), round(y, 3)), (x, y))  # ETABS merges such points too
        return at, entry.number_at(3) * self._unit if has_depth else 0.0
