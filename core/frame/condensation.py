"""The stiffness of the floors alone.

A joint's own freedoms couple only to the floors next to it, so they are eliminated floor by floor with dense matrices.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.frame.assembly import (
    END_JOINT,
    START_JOINT,
    VerticalMembers,
    beam_stiffness,
    summed_by_joint,
    vertical_members,
)
from cortante.core.frame.inverse import checked_inverse
from cortante.core.geometry.description import Description, members_of
from cortante.core.geometry.joints import Layout, layouts
from cortante.core.geometry.members import Members
from cortante.core.geometry.plan import Array, Indices
from cortante.core.project.fields import Point

_BOTH_FLOORS = np.array([0, 1, 2, 6, 7, 8])  # among a member's 12 freedoms
_UPPER_FLOOR = _BOTH_FLOORS[3:]
_STRIP = 128  # rows


class Frame(NamedTuple):
    """The members, reduced to three freedoms a floor: ux, uy and θ about `origin`, from the bottom up."""

    origin: Point
    stiffness: Array
    storeys: list[VerticalMembers]
    layouts: list[Layout]
    joints: list[Array]  # by floor: from all the floors' freedoms to those of its joints that have a column or wall


class _Joints(NamedTuple):
    """A floor's joints, with all those below eliminated. `coupling` ties them to the floors' freedoms so far."""

    stiffness: Array
    coupling: Array


class _Eliminated(NamedTuple):
    """What the way back down needs of a floor. Its inverse is most of the memory, so only the lower half is kept."""

    from_floors: Array
    strips: list[Array]

    def solve(self, loads: Array) -> Array:
        """The inverse times some loads."""
        result = np.zeros_like(loads)
        for strip in self.strips:
            last = strip.shape[1]
            first = last - len(strip)
            result[first:last] += strip @ loads[:last]
            result[:first] += strip[:, :first].T @ loads[first:last]
        return result


@lru_cache(maxsize=1)
def frame_of(model: Description) -> Frame:
    """The condensed frame. It is kept, so that an edit of the site or the weights does not solve it again."""
    members = members_of(model)
    _require_vertical_members(model, members)
    floors = layouts(members)
    origin = members.uprights[0][0].centre
    storeys = _storeys(model, members, floors, origin)
    stiffness, joints = _condense(storeys, floors, origin)
    return Frame(origin=origin, stiffness=stiffness, storeys=storeys, layouts=floors, joints=joints)


def _require_vertical_members(model: Description, members: Members) -> None:
    table = "walls" if model.walls and not model.columns else "columns"
    for index, uprights in enumerate(members.uprights):
        if not uprights:
            message = _(
                "Storey {number} has no column or wall, so the model is a mechanism. Extend the members' storeys.",
                number=index + 1,
            )
            raise InputError(message, (table,))


def _storeys(model: Description, members: Members, floors: list[Layout], origin: Point) -> list[VerticalMembers]:
    """Storeys that are alike share their matrices."""
    known = {}
    storeys = []
    for index, height in enumerate(model.heights):
        below = floors[max(index - 1, 0)]  # the base does not move, so any joints serve there
        above = floors[index]
        key = (id(below), id(above), height)
        if key not in known:
            known[key] = vertical_members(members.uprights[index], height, below, above, origin)
        storeys.append(known[key])
    return storeys


def _condense(storeys: list[VerticalMembers], floors: list[Layout], origin: Point) -> tuple[Array, list[Array]]:
    """The floors' stiffness, found going up, and how each floor's joints move with the floors, found going down."""
    stiffness = np.zeros((3 * len(storeys), 3 * len(storeys)))
    stiffness[:3, :3] = _floor_stiffness(storeys[0], 0)
    eliminated = []
    beams = beam_stiffness(floors[0], origin, 0)
    joints = _at_the_heads(storeys[0], beams, 0)
    for index in range(1, len(storeys)):
        storey = storeys[index]
        if floors[index] is not floors[index - 1]:
            beams = beam_stiffness(floors[index], origin, index)
        coupling = _coupling_with_feet(joints.coupling, storey)
        inverse = checked_inverse(_with_joint_blocks(joints.stiffness, storey, START_JOINT), index - 1)
        floor = _eliminate(inverse, coupling)
        eliminated.append(floor)
        reach = coupling.shape[1]
        stiffness[reach - 6 : reach, reach - 6 : reach] += _floor_stiffness(storey, index)
        stiffness[:reach, :reach] -= coupling.T @ floor.from_floors
        joints = _passed_up(storey, _at_the_heads(storey, beams, index), inverse, floor.from_floors)
    roof = _eliminate(checked_inverse(joints.stiffness, len(storeys) - 1), joints.coupling)
    stiffness -= joints.coupling.T @ roof.from_floors

    movements = [-roof.from_floors]
    for storey in reversed(storeys[1:]):
        movements.append(_movement_below(storey, eliminated.pop(), movements[-1]))  # popping frees the inverse
    return stiffness, movements[::-1]


def _floor_stiffness(storey: VerticalMembers, index: int) -> Array:
    """What a storey adds to the floors below and above it, with every joint held fixed."""
    used = _floor_freedoms(index)
    stiffness: Array = storey.elements.stiffness.sum(axis=0)[used[:, None], used]
    return stiffness


def _floor_freedoms(storey: int) -> Indices:
    """The first storey's feet are on the base, which does not move."""
    return _BOTH_FLOORS if storey else _UPPER_FLOOR


def _at_the_heads(storey: VerticalMembers, beams: Array, index: int) -> _Joints:
    """The joints on top of a storey, held by their beams and by its members, whose feet are fixed."""
    used = _floor_freedoms(index)
    blocks = storey.elements.stiffness[:, END_JOINT, used]
    coupling = np.zeros((len(beams), 3 * index + 3))
    coupling[:, -len(used) :] = summed_by_joint(blocks, storey.heads, len(beams) // 3).reshape(-1, len(used))
    return _Joints(_with_joint_blocks(beams, storey, END_JOINT), coupling)


def _with_joint_blocks(stiffness: Array, storey: VerticalMembers, end: slice) -> Array:
    """A floor's stiffness, plus that of the feet or the heads of a storey's members."""
    count = len(stiffness) // 3
    joints = storey.feet if end == START_JOINT else storey.heads
    blocks = summed_by_joint(storey.elements.stiffness[:, end, end], joints, count)
    diagonal = np.arange(count)
    total = stiffness.copy()
    total.reshape(count, 3, count, 3)[diagonal, :, diagonal, :] += blocks
    return total


def _coupling_with_feet(coupling: Array, storey: VerticalMembers) -> Array:
    """The storey above ties a floor's joints to one more floor."""
    blocks = storey.elements.stiffness[:, START_JOINT, _BOTH_FLOORS]
    wider = np.hstack([coupling, np.zeros((len(coupling), 3))])
    wider[:, -6:] += summed_by_joint(blocks, storey.feet, len(coupling) // 3).reshape(-1, 6)
    return wider


def _eliminate(inverse: Array, coupling: Array) -> _Eliminated:
    strips = [inverse[row : row + _STRIP, : row + _STRIP].copy() for row in range(0, len(inverse), _STRIP)]
    return _Eliminated(inverse @ coupling, strips)


def _passed_up(storey: VerticalMembers, heads: _Joints, inverse: Array, from_floors: Array) -> _Joints:
    """The heads' joints once the feet's are free to move: less Kᵀ·F·K, F being the feet's flexibility."""
    count = len(heads.stiffness) // 3
    carried = np.ascontiguousarray(storey.pass_up(inverse, count).T)
    return _Joints(
        stiffness=heads.stiffness - storey.pass_up(carried, count),
        coupling=heads.coupling - storey.pass_up(from_floors, count),
    )


def _movement_below(storey: VerticalMembers, floor: _Eliminated, movement_above: Array) -> Array:
    """How the joints at a storey's feet move with each floor freedom, given those at its heads."""
    rows, reach = floor.from_floors.shape
    movement = -floor.solve(storey.pass_down(movement_above, rows // 3))
    movement[:, :reach] -= floor.from_floors
    return movement
