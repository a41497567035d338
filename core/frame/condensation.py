"""The stiffness of the floors alone.

A joint's own freedoms couple only to the floors next to it, so they are eliminated floor by floor with dense matrices.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.frame import elements
from cortante.core.frame.elements import End
from cortante.core.geometry.joints import Layout, layouts
from cortante.core.geometry.members import Description, Member, members_of
from cortante.core.geometry.plan import Array, Indices
from cortante.core.project.fields import Point

_FLOOR_FREEDOMS = np.array([0, 1, 2, 6, 7, 8])
_JOINT_FREEDOMS = np.array([3, 4, 5, 9, 10, 11])
_DIRECT_INVERSE = 24
_STRIP = 128
_DIGITS_LOST = 1e11  # of the 16 that there are


class VerticalMembers(NamedTuple):
    """A storey's columns and walls: the joints of their feet and heads, and their matrices."""

    members: tuple[Member, ...]
    feet: Indices
    heads: Indices
    stiffness: Array
    forces: Array

    def pass_up(self, matrix: Array, joints_above: int) -> Array:
        """Kᵀ·matrix, K being the coupling of the feet's joints to the heads'. It has one 3×3 block for each member."""
        return _passed(self.stiffness[:, 9:, 3:6], matrix, self.feet, self.heads, joints_above)

    def pass_down(self, matrix: Array, joints_below: int) -> Array:
        """K·matrix."""
        return _passed(self.stiffness[:, 3:6, 9:], matrix, self.heads, self.feet, joints_below)


class Frame(NamedTuple):
    """`stiffness` acts on each floor's ux, uy and θ about `origin`. `joints` turns those into each floor's joints'."""

    origin: Point
    stiffness: Array
    storeys: list[VerticalMembers]
    layouts: list[Layout]
    joints: list[Array]

    def member_forces(self, floors: Array) -> Iterator[Array]:
        """From the bottom up, a storey's forces for each column of floor displacements: member × force × case."""
        cases = floors.shape[1]
        lower = np.zeros((0, 3, cases))
        for index, storey in enumerate(self.storeys):
            ends, upper = (
                np.zeros((len(storey.members), 12, cases)),
                (self.joints[index] @ floors).reshape(-1, 3, cases),
            )
            ends[:, 6:9], ends[:, 9:] = floors[3 * index : 3 * index + 3], upper[storey.heads]
            if index:
                ends[:, :3], ends[:, 3:6] = floors[3 * index - 3 : 3 * index], lower[storey.feet]
            lower = upper
            yield storey.forces @ ends


class _Eliminated(NamedTuple):
    """What the way back down needs of a floor. Its inverse is most of the memory, so only the lower half is kept."""

    from_floors: Array
    strips: list[Array]

    def solve(self, loads: Array) -> Array:
        result = np.zeros_like(loads)
        for strip in self.strips:
            last = strip.shape[1]
            first = last - len(strip)
            result[first:last] += strip @ loads[:last]
            result[:first] += strip[:, :first].T @ loads[first:last]
        return result


def mechanism(storey: int) -> InputError:
    return InputError(
        _(
            "Storey {number} moves almost freely, so the model is a mechanism. Check its sections and materials.",
            number=storey + 1,
        ),
        ("sections",),
    )


@lru_cache(maxsize=1)
def frame_of(model: Description) -> Frame:
    members = members_of(model)
    for index, uprights in enumerate(members.uprights):
        if not uprights:
            raise InputError(
                _(
                    "Storey {number} has no column or wall, so the model is a mechanism. Extend the members' storeys.",
                    number=index + 1,
                ),
                ("walls" if model.walls and not model.columns else "columns",),
            )
    floors, origin = layouts(members), members.uprights[0][0].centre
    known, storeys = {}, []
    for index, (uprights, height) in enumerate(zip(members.uprights, model.heights, strict=True)):
        below, above = floors[max(index - 1, 0)], floors[index]  # the base does not move, so any joints serve there
        if (key := (id(below), id(above), height)) not in known:
            known[key] = _uprights(uprights, height, below, above, origin)
        storeys.append(known[key])
    stiffness, eliminated = _condense(storeys, floors, origin)
    return Frame(origin, stiffness, storeys, floors, _joint_movements(storeys, eliminated))


def _condense(storeys: list[VerticalMembers], floors: list[Layout], origin: Point) -> tuple[Array, list[_Eliminated]]:
    """Going up, `joints` is the stiffness of one floor's joints with all below eliminated, and `coupling` ties them to the floors."""
    stiffness = np.zeros((3 * len(floors), 3 * len(floors)))
    eliminated: list[_Eliminated] = []

    def eliminate(joints: Array, coupling: Array) -> Array:
        inverse, reach = _checked_inverse(joints, len(eliminated)), coupling.shape[1]
        strips = [inverse[row : row + _STRIP, : row + _STRIP].copy() for row in range(0, len(inverse), _STRIP)]
        eliminated.append(_Eliminated(inverse @ coupling, strips))
        stiffness[:reach, :reach] -= coupling.T @ eliminated[-1].from_floors
        return inverse

    joints = coupling = beams = np.zeros((0, 0))
    for index, (storey, layout) in enumerate(zip(storeys, floors, strict=True)):
        size, reach, k = layout.bearing, 3 * index + 3, storey.stiffness
        used = _FLOOR_FREEDOMS if index else _FLOOR_FREEDOMS[3:]  # the base does not move
        near = slice(reach - len(used), reach)
        stiffness[near, near] += k.sum(axis=0)[used[:, None], used]
        if not index or layout is not floors[index - 1]:
            beams = _beam_stiffness(layout, origin, index)
        joints_above, coupling_above = beams.copy(), np.zeros((3 * size, reach))
        _add_joint_blocks(joints_above, k[:, 9:, 9:], storey.heads)
        coupling_above[:, near] = _summed(k[:, 9:, used], storey.heads, size).reshape(-1, len(used))
        if index:
            _add_joint_blocks(joints, k[:, 3:6, 3:6], storey.feet)
            coupling = np.hstack([coupling, np.zeros((len(coupling), 3))])
            coupling[:, near] += _summed(k[:, 3:6, used], storey.feet, len(joints) // 3).reshape(-1, 6)
            carried = storey.pass_up(eliminate(joints, coupling), size)
            joints_above -= storey.pass_up(np.ascontiguousarray(carried.T), size)
            coupling_above -= storey.pass_up(eliminated[-1].from_floors, size)
        joints, coupling = joints_above, coupling_above
    eliminate(joints, coupling)
    return stiffness, eliminated


def _joint_movements(storeys: list[VerticalMembers], eliminated: list[_Eliminated]) -> list[Array]:
    """Going down, how each floor's joints move with each floor freedom. It frees `eliminated` on the way."""
    movements = [-eliminated.pop().from_floors]
    for storey in storeys[:0:-1]:
        floor = eliminated.pop()
        movement = -floor.solve(storey.pass_down(movements[-1], len(floor.from_floors) // 3))
        movement[:, : floor.from_floors.shape[1]] -= floor.from_floors
        movements.append(movement)
    return movements[::-1]


def _checked_inverse(matrix: Array, storey: int) -> Array:
    """A joint far more flexible than its own members suggest hangs on almost nothing, and its figures are rounding."""
    try:
        inverse = _inverse(matrix)
    except np.linalg.LinAlgError:
        raise mechanism(storey) from None
    growth = inverse.diagonal() * matrix.diagonal()
    if not (growth.min() > 0 and growth.max() < _DIGITS_LOST):
        raise mechanism(storey)
    return inverse


def _inverse(matrix: Array) -> Array:
    """Invert a positive definite matrix by halves, which turns the work into products: several times LAPACK's speed."""
    size, half = len(matrix), len(matrix) // 2
    if size <= _DIRECT_INVERSE:
        return np.linalg.inv(matrix).astype(np.float64, copy=False)
    first = _inverse(matrix[:half, :half])
    carried = first @ matrix[:half, half:]
    inverse = np.empty_like(matrix)
    inverse[half:, half:] = _inverse(matrix[half:, half:] - matrix[:half, half:].T @ carried)
    inverse[:half, half:] = -carried @ inverse[half:, half:]
    inverse[half:, :half] = inverse[:half, half:].T
    inverse[:half, :half] = first - inverse[:half, half:] @ carried.T
    return inverse


def _uprights(
    members: tuple[Member, ...], height: float, below: Layout, above: Layout, origin: Point
) -> VerticalMembers:
    points = [member.centre for member in members]
    feet, heads = ([layout.joint_of[member] for member in members] for layout in (below, above))
    foot, head = (End(points, [layout.joints[j] for j in joints]) for layout, joints in ((below, feet), (above, heads)))
    return VerticalMembers(
        members, np.array(feet), np.array(heads), *elements.uprights(members, height, foot, head, origin)
    )


def _beam_stiffness(layout: Layout, origin: Point, storey: int) -> Array:
    """Both ends of a beam are on one rigid floor, so only its joints strain it. Those with only beams are eliminated."""
    size, kept = 3 * len(layout.joints), 3 * layout.bearing
    spans = [span for span in layout.spans if span.start_joint != span.end_joint]
    if not spans:
        return np.zeros((kept, kept))
    members, starts, ends, first, second = zip(*spans, strict=True)
    start, end = End(starts, [layout.joints[j] for j in first]), End(ends, [layout.joints[j] for j in second])
    blocks = elements.beams(members, start, end, origin).stiffness[:, _JOINT_FREEDOMS[:, None], _JOINT_FREEDOMS]
    freedoms = (3 * np.array([first, second]).T[:, :, None] + np.arange(3)).reshape(-1, 6)
    matrix = np.zeros((size, size))
    np.add.at(matrix, (freedoms[:, :, None], freedoms[:, None, :]), blocks)
    if kept == size:
        return matrix
    ties = matrix[kept:, :kept]
    return matrix[:kept, :kept] - ties.T @ (_checked_inverse(matrix[kept:, kept:], storey) @ ties)


def _passed(blocks: Array, matrix: Array, sources: Indices, targets: Indices, count: int) -> Array:
    rows = matrix.reshape(-1, 3, matrix.shape[1])
    products = blocks @ (rows if _in_order(sources, len(rows)) else rows[sources])
    return _summed(products, targets, count).reshape(-1, matrix.shape[1])


def _in_order(joints: Indices, count: int) -> bool:
    """Whether each member has the joint of its own number, as in most buildings. It saves copying."""
    return np.array_equal(joints, np.arange(count))


def _summed(blocks: Array, joints: Indices, count: int) -> Array:
    if _in_order(joints, count):
        return blocks
    total = np.zeros((count, *blocks.shape[1:]))
    for joint, block in zip(joints.tolist(), blocks, strict=True):
        total[joint] += block
    return total


def _add_joint_blocks(matrix: Array, blocks: Array, joints: Indices) -> None:
    count = len(matrix) // 3
    diagonal = np.arange(count)
    matrix.reshape(count, 3, count, 3)[diagonal, :, diagonal, :] += _summed(blocks, joints, count)
