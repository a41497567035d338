"""The stiffness of the floors alone.

A joint's own freedoms couple only to the floors next to it, so they are eliminated floor by floor with dense matrices.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.frame.floors import FloorBeams, floor_beams, loose_rotations
from cortante.core.frame.freedoms import add_blocks, freedoms_of
from cortante.core.frame.inverse import checked_inverse
from cortante.core.frame.storeys import Level, Storey, storey_of
from cortante.core.geometry.description import Description, members_of
from cortante.core.geometry.joints import layouts
from cortante.core.geometry.layout import Layout
from cortante.core.geometry.members import Members
from cortante.core.geometry.plan import Array
from cortante.core.project.fields import Point

_STRIP = 128  # rows


class Flexibility(NamedTuple):
    """That of a floor's joints, with those below free and those above fixed. Only its lower half is kept, in strips."""

    strips: list[Array]

    def under(self, loads: Array) -> Array:
        """The matrix times some loads."""
        result = np.zeros_like(loads)
        for strip in self.strips:
            last = strip.shape[1]
            first = last - len(strip)
            result[first:last] += strip @ loads[:last]
            result[:first] += strip[:, :first].T @ loads[first:last]
        return result


class Frame(NamedTuple):
    """The members, reduced to three freedoms a floor: ux, uy and θ about `origin`. Lists run from the bottom up."""

    origin: Point
    stiffness: Array
    storeys: list[Storey]
    floors: list[FloorBeams]
    joints: list[Array]  # by floor: from all the floors' freedoms to its own kept ones
    flexibilities: list[Flexibility]

    @property
    def layouts(self) -> list[Layout]:
        return [floor.level.layout for floor in self.floors]


class _Joints(NamedTuple):
    """A floor's joints, with all those below eliminated. `coupling` ties them to the floors' freedoms so far."""

    stiffness: Array
    coupling: Array


@lru_cache(maxsize=1)
def frame_of(model: Description) -> Frame:
    """The condensed frame. It is kept, so that an edit of the site, the weights or the slabs does not solve it again."""
    members = members_of(model)
    _require_vertical_members(model, members)
    origin = members.uprights[0][0].centre
    levels = _levels(layouts(members))
    storeys = _storeys(model, members, levels, origin)
    stiffness = np.zeros((3 * len(storeys), 3 * len(storeys)))
    floors = []
    flexibilities = []
    from_floors: list[Array] = []  # how each floor's joints are pushed by the floors' freedoms, with those above fixed
    inverse = np.zeros((0, 0))
    for index, (floor, beams) in enumerate(_floors(members, storeys, levels, origin)):
        reach = min(3 * index + 6, len(stiffness))
        joints = _held_at_both_storeys(beams, storeys, index, reach)
        held = joints.stiffness.diagonal()
        if index:
            joints = _passed_up(storeys[index], joints, inverse, from_floors[-1])
        inverse = checked_inverse(joints.stiffness, held, floor.level, index)
        floors.append(floor)
        flexibilities.append(_in_strips(inverse))
        from_floors.append(inverse @ joints.coupling)
        _add_with_joints_fixed(stiffness, storeys[index], index)
        stiffness[:reach, :reach] -= joints.coupling.T @ from_floors[-1]
    movements = going_down(storeys, flexibilities, from_floors)
    for movement in movements:
        movement *= -1
    return Frame(origin, stiffness, storeys, floors, movements, flexibilities)


def going_down(
    storeys: list[Storey], flexibilities: list[Flexibility], with_those_above_fixed: list[Array]
) -> list[Array]:
    """Each floor's joints' movement, once those above it are let go too. It empties its last list, to save memory."""
    movements = [with_those_above_fixed.pop()]
    for storey, flexibility in zip(storeys[:0:-1], flexibilities[-2::-1], strict=True):
        own = with_those_above_fixed.pop()
        movement = -flexibility.under(storey.pass_down(movements[-1], len(own)))
        movement[:, : own.shape[1]] += own
        movements.append(movement)
    return movements[::-1]


def _require_vertical_members(model: Description, members: Members) -> None:
    table = "walls" if model.walls and not model.columns else "columns"
    for index, uprights in enumerate(members.uprights):
        if not uprights:
            message = _(
                "Storey {number} has no column or wall, so the model is a mechanism. Extend the members' storeys.",
                number=index + 1,
            )
            raise InputError(message, (table,))


def _levels(floors: list[Layout]) -> list[Level]:
    distinct = {id(layout): layout for layout in floors}
    levels = {key: Level(layout, freedoms_of(layout)) for key, layout in distinct.items()}
    return [levels[id(layout)] for layout in floors]


def _storeys(model: Description, members: Members, levels: list[Level], origin: Point) -> list[Storey]:
    """Storeys that are alike share their matrices."""
    known = {}
    storeys = []
    for index, height in enumerate(model.heights):
        below = id(levels[index - 1]) if index else None
        key = (below, id(levels[index]), height)
        if key not in known:
            known[key] = storey_of(members, index, height, levels, origin)
        storeys.append(known[key])
    return storeys


def _floors(
    members: Members, storeys: list[Storey], levels: list[Level], origin: Point
) -> Iterator[tuple[FloorBeams, Array]]:
    """Each floor's beams with their stiffness. A floor that is like the one below shares both."""
    last = None
    for index, (level, above) in enumerate(zip(levels, [*storeys[1:], None], strict=True)):
        loose = loose_rotations(level, storeys[index], above)
        if (id(level), loose) != last:
            beams = floor_beams(level, loose, members.options, origin, index)
        last = (id(level), loose)
        yield beams


def _held_at_both_storeys(beams: Array, storeys: list[Storey], index: int, reach: int) -> _Joints:
    """A floor's joints, held by their beams and by the storeys below and above, whose far ends are fixed."""
    stiffness = beams.copy()
    coupling = np.zeros((len(beams), 3 * index + 9))  # its first three columns are the base's
    for links in storeys[index].links:
        add_blocks(stiffness, links.heads, links.stiffness[:, links.head, links.head])
        np.add.at(coupling[:, -9:-3], links.heads, links.stiffness[:, links.head, links.floors])
    for above in storeys[index + 1 : index + 2]:
        for links in above.links:
            add_blocks(stiffness, links.feet, links.stiffness[:, links.foot, links.foot])
            np.add.at(coupling[:, -6:], links.feet, links.stiffness[:, links.foot, links.floors])
    return _Joints(stiffness, coupling[:, 3 : 3 + reach])


def _passed_up(storey: Storey, heads: _Joints, inverse: Array, from_floors: Array) -> _Joints:
    """The heads' joints once the feet's are free to move: less Kᵀ·F·K, F being the feet's flexibility."""
    count = len(heads.stiffness)
    carried = np.ascontiguousarray(storey.pass_up(inverse, count).T)
    coupling = heads.coupling.copy()
    coupling[:, : from_floors.shape[1]] -= storey.pass_up(from_floors, count)
    return _Joints(heads.stiffness - storey.pass_up(carried, count), coupling)


def _add_with_joints_fixed(stiffness: Array, storey: Storey, index: int) -> None:
    """What a storey adds to the floors below and above it. The base under the first one has no freedoms."""
    both = np.sum(
        [links.stiffness[:, links.floors[:, None], links.floors].sum(axis=0) for links in storey.links], axis=0
    )
    rows = slice(max(3 * index - 3, 0), 3 * index + 3)
    size = rows.stop - rows.start
    stiffness[rows, rows] += both[-size:, -size:]


def _in_strips(inverse: Array) -> Flexibility:
    return Flexibility([inverse[row : row + _STRIP, : row + _STRIP].copy() for row in range(0, len(inverse), _STRIP)])
