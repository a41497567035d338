"""The hand method for wall buildings: each wall is a free cantilever, and takes shear by its storey stiffness."""

from collections.abc import Sequence

import numpy as np

from cortante.core.common.series import shears
from cortante.core.geometry.joints import Layout
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import Array
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.torsion import ACCIDENTAL_ECCENTRICITY

ByStorey = list[float | None]
_NO_STIFFNESS = 1e-6  # of the stiffer direction's


def hand_method(
    case: SeismicInput, analysis: DirectionAnalysis, walls: list[Member], floors: list[Layout]
) -> dict[Member, tuple[ByStorey, ByStorey]]:
    """Each wall's stiffness, and its shear under the design forces with the worse accidental torsion."""
    forces, count, across = analysis.forces.forces, len(case.floors), analysis.across
    table: dict[Member, tuple[ByStorey, ByStorey]] = {wall: ([None] * count, [None] * count) for wall in walls}
    under = {upper: lower for layout in floors for upper, lower in layout.stacked}
    over = {lower: upper for layout in floors for upper, lower in layout.stacked}
    for wall in walls:
        stack = [*_followed(wall, under)[:0:-1], *_followed(wall, over)]
        first, last = stack[0].storeys.start, stack[-1].storeys.stop
        heights = [floor.height_m for floor in case.floors[first:last]]
        found = _stiffnesses(forces[first:last], heights, [part for part in stack for _storey in part.storeys])
        for index in wall.storeys:
            table[wall][0][index] = found[index - first]

    centres = np.array([(floor.mass_centre_m or (0, 0))[across] for floor in case.floors])
    offsets = np.array([ACCIDENTAL_ECCENTRICITY * (floor.plan_m or (0, 0))[across] for floor in case.floors])
    for index, shear in enumerate(shears(forces)):
        if present := [wall for wall in walls if index in wall.storeys]:
            lines = [float((centres + sign * offsets)[index:] @ forces[index:]) / shear for sign in (1, -1)]
            shares = _shares(present, np.array([table[wall][0][index] for wall in present]), across, lines)
            for wall, share in zip(present, shares, strict=False):
                table[wall][1][index] = shear * share
    return table


def _followed(wall: Member, next_of: dict[Member, Member]) -> list[Member]:
    """A wall that changes with height is several rows, and still one cantilever."""
    chain = [wall]
    while chain[-1] in next_of:
        chain.append(next_of[chain[-1]])
    return chain


def _stiffnesses(forces: Sequence[float], heights: Sequence[float], walls: Sequence[Member]) -> list[float]:
    """Each storey's shear over its drift, from rotation of the storeys below, bending, and shear with G = 0.4·E."""
    storey_shears = shears(forces)
    moments = [*shears([shear * height for shear, height in zip(storey_shears, heights, strict=True)]), 0.0]
    stiffnesses, rotation = [], 0.0
    for wall, shear, height, foot, head in zip(walls, storey_shears, heights, moments, moments[1:], strict=False):
        modulus = wall.modulus
        bending = modulus * wall.stiffness_factor * wall.shape.inertia_u
        drift = rotation * height + (2 * foot + head) * height**2 / (6 * bending)
        stiffnesses.append(shear / (drift + 3 * shear * height / (wall.shape.area * modulus)))
        rotation += (foot + head) * height / (2 * bending)
    return stiffnesses


def _shares(walls: list[Member], stiffness: Array, across: int, lines: list[float]) -> list[float]:
    """Each wall's largest share of a storey shear through the centre of rigidity, or along either of these lines.

    It is K·(1/ΣK + e·d/J), in the form that also holds for skew walls. There are none if the walls alone cannot take it.
    """
    origin, force = walls[0].centre, np.eye(2)[1 - across]
    (x, y), angles = (np.array([wall.centre for wall in walls]) - origin).T, np.array([wall.angle for wall in walls])
    directions = np.column_stack([np.cos(angles), np.sin(angles)])
    arms, pushes = x * directions[:, 1] - y * directions[:, 0], directions.T * stiffness
    flexibility = np.linalg.pinv(pushes @ directions, _NO_STIFFNESS, hermitian=True)
    direct, centre = force @ flexibility @ pushes, flexibility @ pushes @ arms
    levers = arms - directions @ centre
    polar = stiffness @ levers**2
    if np.abs(direct @ directions - force).max() > 0.01 or polar < _NO_STIFFNESS * stiffness.sum():
        return []
    torques = [0.0, *((line - origin[across]) * (-1 if across else 1) - centre @ force for line in lines)]
    shares: list[float] = np.abs(direct + np.outer(torques, stiffness * levers / polar)).max(axis=0).tolist()
    return shares
