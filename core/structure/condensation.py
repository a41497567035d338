"""The stiffness of the floors alone.

A joint's own freedoms couple only to the floors next to it, so they are eliminated floor by floor with dense matrices.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cortante.core.errors import InputError
from cortante.core.language import _
from cortante.core.project.fields import Point
from cortante.core.structure import elements
from cortante.core.structure.elements import End
from cortante.core.structure.layout import Layout, layouts
from cortante.core.structure.members import Description, Member, members_of
from cortante.core.structure.plane import Array

Indices = NDArray[np.intp]
_FLOOR_FREEDOMS = np.array([0, 1, 2, 6, 7, 8])
_DIRECT_INVERSE = 40


class Uprights(NamedTuple):
    """A storey's columns and walls: the joints of their feet and heads, and their matrices."""

    members: tuple[Member, ...]
    feet: Indices
    heads: Indices
    stiffness: Array
    forces: Array

    def pass_up(self, matrix: Array, joints_above: int) -> Array:
        """Kᵀ·matrix, K being the coupling of the feet's joints to the heads'. It has one 3×3 block for each member."""
        blocks = self.stiffness[:, 9:, 3:6] @ matrix.reshape(-1, 3, matrix.shape[1])[self.feet]
        return _summed(blocks, self.heads, joints_above).reshape(-1, matrix.shape[1])


class Frame(NamedTuple):
    """`stiffness` acts on each floor's ux, uy and θ about `origin`."""

    origin: Point
    stiffness: Array
    storeys: list[Uprights]
    layouts: list[Layout]
    from_floors: list[Array]
    from_joints_above: list[Array]

    def member_forces(self, floors: Array) -> Iterator[tuple[int, Array]]:
        """From the top down, each storey's member forces for each column of floor displacements."""
        cases = floors.shape[1]
        upper = -self.from_floors[-1] @ floors
        for index in reversed(range(len(self.storeys))):
            storey, ends = self.storeys[index], np.zeros((len(self.storeys[index].members), 12, cases))
            ends[:, 6:9], ends[:, 9:] = floors[3 * index : 3 * index + 3], upper.reshape(-1, 3, cases)[storey.heads]
            if index:
                coupling = self.from_floors[index - 1]
                upper = -coupling @ floors[: coupling.shape[1]] - self.from_joints_above[index - 1].T @ upper
                ends[:, :3], ends[:, 3:6] = floors[3 * index - 3 : 3 * index], upper.reshape(-1, 3, cases)[storey.feet]
            yield index, storey.forces @ ends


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
    floors, origin, count = layouts(members), members.uprights[0][0].centre, len(model.heights)
    frame = Frame(origin, np.zeros((3 * count, 3 * count)), [], floors, [], [])
    joints, coupling, beams = np.zeros((0, 0)), np.zeros((0, 0)), np.zeros((0, 0))
    for index, layout in enumerate(floors):
        below = floors[index - 1] if index else None
        repeats = (
            index > 1 and layout is below is floors[index - 2] and model.heights[index] == model.heights[index - 1]
        )
        storey = (
            frame.storeys[-1]
            if repeats
            else _uprights(members.uprights[index], model.heights[index], below, layout, origin)
        )
        frame.storeys.append(storey)
        size, reach, k = len(layout.joints), 3 * index + 3, storey.stiffness
        used = _FLOOR_FREEDOMS if index else _FLOOR_FREEDOMS[3:]  # the base does not move
        near = slice(reach - len(used), reach)
        frame.stiffness[near, near] += k.sum(axis=0)[np.ix_(used, used)]
        if layout is not below:
            beams = _beam_stiffness(layout, origin)
        joints_above, coupling_above = beams.copy(), np.zeros((3 * size, reach))
        _add_joint_blocks(joints_above, k[:, 9:, 9:], storey.heads)
        coupling_above[:, near] = _summed(k[:, 9:, used], storey.heads, size).reshape(-1, len(used))
        if below:
            _add_joint_blocks(joints, k[:, 3:6, 3:6], storey.feet)
            coupling = np.hstack([coupling, np.zeros((len(coupling), 3))])
            coupling[:, near] += _summed(k[:, 3:6, used], storey.feet, len(below.joints)).reshape(-1, 6)
            inverse = _eliminate(frame, joints, coupling)
            frame.from_joints_above.append(storey.pass_up(inverse, size))
            joints_above -= storey.pass_up(np.ascontiguousarray(frame.from_joints_above[-1].T), size)
            coupling_above -= storey.pass_up(frame.from_floors[-1], size)
        joints, coupling = joints_above, coupling_above
    _eliminate(frame, joints, coupling)
    return frame


def _eliminate(frame: Frame, joints: Array, coupling: Array) -> Array:
    inverse, reach = _inverse(joints), coupling.shape[1]
    frame.from_floors.append(inverse @ coupling)
    frame.stiffness[:reach, :reach] -= coupling.T @ frame.from_floors[-1]
    return inverse


def _inverse(matrix: Array) -> Array:
    """Invert a positive definite matrix by halves, which turns the work into products: several times LAPACK's speed here."""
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
    members: tuple[Member, ...], height: float, below: Layout | None, above: Layout, origin: Point
) -> Uprights:
    points = [member.centre for member in members]
    feet, heads = ([layout.joint_of[member] for member in members] for layout in (below or above, above))
    foot = End(points, [below.joints[joint] for joint in feet] if below else points)
    return Uprights(
        members,
        np.array(feet),
        np.array(heads),
        *elements.uprights(members, height, foot, End(points, [above.joints[joint] for joint in heads]), origin),
    )


def _beam_stiffness(layout: Layout, origin: Point) -> Array:
    """Both ends of a beam are on one rigid floor, so only its joints' freedoms strain it."""
    size, spans = 3 * len(layout.joints), [span for span in layout.spans if span.start_joint != span.end_joint]
    if not spans:
        return np.zeros((size, size))
    members, starts, ends, first, second = zip(*spans, strict=True)
    matrices = elements.beams(
        members, End(starts, [layout.joints[j] for j in first]), End(ends, [layout.joints[j] for j in second]), origin
    ).stiffness
    own = [3, 4, 5, 9, 10, 11]
    freedoms = (3 * np.array([first, second]).T[:, :, None] + np.arange(3)).reshape(-1, 6)
    places = size * freedoms[:, :, None] + freedoms[:, None, :]
    return (
        np.bincount(places.ravel(), matrices[:, own][:, :, own].ravel(), size * size)
        .reshape(size, size)
        .astype(np.float64)
    )


def _summed(blocks: Array, joints: Indices, count: int) -> Array:
    total = np.zeros((count, *blocks.shape[1:]))
    if len(set(joints.tolist())) == len(joints):
        total[joints] = blocks
    else:
        np.add.at(total, joints, blocks)
    return total


def _add_joint_blocks(matrix: Array, blocks: Array, joints: Indices) -> None:
    count = len(matrix) // 3
    matrix.reshape(count, 3, count, 3)[range(count), :, range(count), :] += _summed(blocks, joints, count)
