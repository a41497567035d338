"""The hand method for wall buildings: each wall is a free cantilever, and takes shear by its storey stiffness."""

from collections.abc import Sequence
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np

from cortante.core.common.series import ByStorey, products, shears
from cortante.core.frame.condensation import Frame
from cortante.core.frame.structure import anticlockwise
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import Array

_NO_STIFFNESS = 1e-6  # of the stiffer direction's
_UNRESISTED = 0.01  # of the storey shear


class HandResult(NamedTuple):
    """A wall's storey stiffness in kN/m, and its shear in kN."""

    stiffness: ByStorey
    shear: ByStorey


def hand_method(
    frame: Frame, heights: Sequence[float], side: int, forces: Sequence[float], positions: Sequence[Array]
) -> dict[Member, HandResult]:
    """Each wall's stiffness, and its worst shear under floor forces along X (side 0) or Y (side 1).

    Each of `positions` is a case: by floor, the coordinate across the force at which that force acts.
    """
    by_storey = [[member for member in storey.members if member.kind == "wall"] for storey in frame.storeys]
    walls = list(dict.fromkeys(chain(*by_storey)))
    stiffnesses = _wall_stiffnesses(frame, walls, heights, forces)
    wall_shears: dict[Member, ByStorey] = {wall: [None] * len(heights) for wall in walls}
    for index, shear in enumerate(shears(forces)):
        present = [wall for wall in walls if index in wall.storeys]
        if not present:
            continue
        resultants = [float(position[index:] @ forces[index:]) / shear for position in positions]
        stiffness = np.array([stiffnesses[wall][index] for wall in present])
        for wall, share in zip(present, _shares(present, stiffness, side, resultants), strict=False):
            wall_shears[wall][index] = shear * share
    return {wall: HandResult(stiffnesses[wall], wall_shears[wall]) for wall in walls}


def _wall_stiffnesses(
    frame: Frame, walls: list[Member], heights: Sequence[float], forces: Sequence[float]
) -> dict[Member, ByStorey]:
    """A wall that changes with height is several rows of the project, and still one cantilever."""
    under = {upper: lower for layout in frame.layouts for upper, lower in layout.stacked}
    over = {lower: upper for layout in frame.layouts for upper, lower in layout.stacked}
    found = {}
    for wall in walls:
        stack = [*reversed(_following(wall, under)), wall, *_following(wall, over)]
        first = stack[0].storeys.start
        last = stack[-1].storeys.stop
        by_storey = [part for part in stack for _storey in part.storeys]
        of_the_stack = _cantilever_stiffnesses(forces[first:last], heights[first:last], by_storey)
        own: ByStorey = [None] * len(heights)
        for index in wall.storeys:
            own[index] = of_the_stack[index - first]
        found[wall] = own
    return found


def _following(wall: Member, next_of: dict[Member, Member]) -> list[Member]:
    """The walls that continue this one, nearest first."""
    found = []
    while wall in next_of:
        wall = next_of[wall]
        found.append(wall)
    return found


def _cantilever_stiffnesses(forces: Sequence[float], heights: Sequence[float], walls: Sequence[Member]) -> list[float]:
    """Each storey's shear over its drift, in kN/m."""
    storey_shears = shears(forces)
    moments = [*shears(products(storey_shears, heights)), 0.0]
    stiffnesses = []
    rotation = 0.0
    for wall, shear, height, (foot, head) in zip(walls, storey_shears, heights, pairwise(moments), strict=False):
        bending = wall.modulus * wall.stiffness_factor * wall.shape.inertia_u
        by_rotation_below = rotation * height
        by_bending = (2 * foot + head) * height**2 / (6 * bending)
        by_shear = 3 * shear * height / (wall.shape.area * wall.modulus)  # 1.2·V·h/(G·A), with G = 0.4·E
        stiffnesses.append(shear / (by_rotation_below + by_bending + by_shear))
        rotation += (foot + head) * height / (2 * bending)
    return stiffnesses


def _shares(walls: list[Member], stiffness: Array, side: int, resultants: list[float]) -> list[float]:
    """Each wall's largest share of a storey shear through the centre of rigidity, or at any of these coordinates.

    It is K·(1/ΣK + e·d/J), in the form that also holds for skew walls. There are none if the walls alone cannot take it.
    """
    origin = walls[0].centre
    x, y = (np.array([wall.centre for wall in walls]) - origin).T
    angles = np.array([wall.angle for wall in walls])
    directions = np.column_stack([np.cos(angles), np.sin(angles)])  # wall × (x, y)
    arms = x * directions[:, 1] - y * directions[:, 0]  # about the origin
    pushes = directions.T * stiffness  # (x, y) × wall: each wall's force when the floor slides by 1
    flexibility = np.linalg.pinv(pushes @ directions, _NO_STIFFNESS, hermitian=True)
    force = np.eye(2)[side]
    direct = force @ flexibility @ pushes
    centre_moments = flexibility @ pushes @ arms  # of unit forces along X and Y through the centre of rigidity
    levers = arms - directions @ centre_moments  # about the centre of rigidity
    polar = stiffness @ levers**2
    if np.abs(direct @ directions - force).max() > _UNRESISTED or polar < _NO_STIFFNESS * stiffness.sum():
        return []
    moments = [anticlockwise(side) * (at - origin[1 - side]) for at in resultants]
    torques = [0.0, *(moment - centre_moments[side] for moment in moments)]
    shares: list[float] = np.abs(direct + np.outer(torques, stiffness * levers / polar)).max(axis=0).tolist()
    return shares
