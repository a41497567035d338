"""What each line and area is in our model, by its shape and not only by the file's word for it."""

import math
from collections import defaultdict
from collections.abc import Iterator
from enum import IntEnum, auto
from typing import NamedTuple

from msgspec.structs import replace

from cortante.core.geometry.plan import SHORTEST_MEMBER, TOLERANCE
from cortante.core.importing.e2k.base import Floors, feet_of
from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.levels import ON_A_LEVEL
from cortante.core.importing.e2k.objects import Drawn

_LEAST_BRACE_RISE = 1.0  # m: a flatter one is a rafter


class Role(IntEnum):
    """The first five are members. The rest only weigh, or carry loads."""

    COLUMN = auto()
    BEAM = auto()
    BRACE = auto()
    WALL = auto()
    SLAB = auto()
    OPENING = auto()
    JOINT = auto()
    NULL = auto()
    STUB = auto()
    SLOPING = auto()
    LOOSE_BRACE = auto()
    ASTRAY = auto()
    LINK = auto()
    WALL_OPENING = auto()


_LISTED = {Role.NULL: "null_objects", Role.SLOPING: "sloping", Role.LOOSE_BRACE: "loose_braces"}
_REFUSED = {Role.LINK: "links", Role.WALL_OPENING: "wall_openings"}
_NOT_PLACED = (Role.JOINT, Role.ASTRAY)


class Placed(NamedTuple):
    """A member, with the floors at its foot and its head. The base is floor 0."""

    drawn: Drawn
    first: int
    last: int


class Cast(NamedTuple):
    """Every object over the base with its role, and the members by theirs."""

    roles: dict[Drawn, Role]
    members: dict[Role, list[Placed]]

    def by_floor(self, role: Role) -> dict[int, list[Drawn]]:
        """The members of a role by the floor at their heads. Any other floor has an empty list."""
        found = defaultdict(list)
        for placed in self.members[role]:
            found[placed.last].append(placed.drawn)
        return found


def cast_of(objects: list[Drawn], floors: Floors, findings: Findings) -> Cast:
    """What cannot be a member is listed, or refused."""
    roles = {}
    for drawn in objects:
        if not floors.is_under(drawn):
            roles[drawn] = _role(drawn, floors)
        elif drawn.family != "POINT":
            findings.note("under_the_base", drawn.name)
    members: dict[Role, list[Placed]] = defaultdict(list)
    for drawn, role in roles.items():
        if role in _LISTED:
            findings.note(_LISTED[role], drawn.name)
        elif role in _REFUSED:
            findings.refuse(_REFUSED[role], drawn.name, drawn.storey)
        elif role not in _NOT_PLACED:
            members[role].append(_placed(drawn, floors))
    for whole in _rescued([drawn for drawn, role in roles.items() if role is Role.ASTRAY], floors, findings):
        members[_role(whole, floors)].append(_placed(whole, floors))
    return Cast(roles, members)


def _rescued(astray: list[Drawn], floors: Floors, findings: Findings) -> list[Drawn]:
    """With the user's leave, the columns and walls that their pieces make. The rest are refused."""
    stacks = list(_stacks(astray, floors)) if findings.leave_out else []
    joined = {piece for pieces in stacks for piece in pieces}
    for drawn in astray:
        if drawn in joined:
            findings.note("pieces", drawn.name)
        else:
            findings.refuse("astray", drawn.name, drawn.storey)
    return [_whole(pieces[0], pieces[-1]) for pieces in stacks]


def _placed(drawn: Drawn, floors: Floors) -> Placed:
    first = floors.number(drawn.foot)
    last = floors.number(drawn.head)
    assert first is not None and last is not None
    return Placed(drawn, first, last)


def _role(drawn: Drawn, floors: Floors) -> Role:
    if drawn.family == "POINT":
        return Role.JOINT
    if drawn.kind == "LINK" or "LINKPROP" in drawn.assigned.keys:
        return Role.LINK
    numbers = set(map(floors.number, drawn.corners))
    is_level = len(numbers) == 1 and None not in numbers
    if drawn.family == "AREA" and drawn.assigned.is_yes("OPENING"):
        return _opening_role(drawn, is_level=is_level)
    if not drawn.has_section:
        return Role.NULL
    if drawn.family == "LINE":
        return _line_role(drawn, numbers, floors.levels.elevations[-1])
    if is_level:
        return Role.SLAB
    if _is_upright_panel(drawn):
        return Role.ASTRAY if None in numbers else Role.WALL
    return Role.ASTRAY if drawn.kind == "PANEL" else Role.SLOPING


def _opening_role(drawn: Drawn, *, is_level: bool) -> Role:
    if is_level:
        return Role.OPENING
    if drawn.kind == "PANEL" or _is_upright_panel(drawn):
        return Role.WALL_OPENING
    return Role.NULL


def _line_role(drawn: Drawn, numbers: set[int | None], roof_z: float) -> Role:
    start, end = drawn.corners
    run = math.dist(start.at, end.at)
    rise = abs(end.z - start.z)
    floors = sorted([number for number in numbers if number is not None])
    if run <= TOLERANCE and rise > ON_A_LEVEL:
        return Role.COLUMN if len(floors) == 2 else Role.ASTRAY
    if len(numbers) == len(floors) == 1:
        return Role.BEAM if run >= SHORTEST_MEMBER else Role.STUB
    if drawn.kind == "COLUMN":
        return Role.ASTRAY
    if drawn.kind == "BRACE" and len(floors) == 2 and floors[1] - floors[0] == 1:
        return Role.BRACE
    if drawn.kind == "BRACE" and rise > _LEAST_BRACE_RISE and drawn.foot.z < roof_z - ON_A_LEVEL:
        return Role.LOOSE_BRACE
    return Role.SLOPING


def _is_upright_panel(drawn: Drawn) -> bool:
    """Whether it is a rectangle that stands on one line in plan."""
    plan = drawn.plan
    elevations = {round(corner.z, 3) for corner in drawn.corners}
    different = {(corner.at, round(corner.z, 3)) for corner in drawn.corners}
    return len(plan) == len(elevations) == 2 and len(different) == 4 and math.dist(*plan) >= SHORTEST_MEMBER


def _stacks(astray: list[Drawn], floors: Floors) -> Iterator[list[Drawn]]:
    """Alike pieces that reach from a floor to a floor together, as a column cut by a landing does."""
    alike = defaultdict(list)
    for drawn in sorted(astray, key=lambda drawn: drawn.foot.z):
        if len(drawn.plan) == 1 or _is_upright_panel(drawn):
            alike[frozenset(drawn.plan), drawn.assigned.choice("SECTION"), drawn.assigned.choice("ANG")].append(drawn)
    for in_one_place in alike.values():
        pieces: list[Drawn] = []
        for drawn in in_one_place:
            if floors.number(drawn.foot) is not None:
                pieces = [drawn]
            elif pieces and abs(drawn.foot.z - pieces[-1].head.z) <= ON_A_LEVEL:
                pieces.append(drawn)
                if floors.number(drawn.head) is not None:
                    yield pieces
                    pieces = []


def _whole(lowest: Drawn, highest: Drawn) -> Drawn:
    feet = feet_of(lowest)
    heads = [corner for corner in highest.corners if corner.z >= highest.head.z - ON_A_LEVEL]
    return replace(highest, corners=(*feet, *heads), foot=feet[0], head=heads[-1])
