"""The hand method for wall buildings: each wall is a free cantilever, and takes shear by its storey stiffness."""

import math
from collections.abc import Sequence

from cortante.core.analysis.case import Analysis, Case, shears
from cortante.core.analysis.torsion import ACCIDENTAL_ECCENTRICITY, storey_torque
from cortante.core.project.fields import Point
from cortante.core.structure.members import Member

ByStorey = list[float | None]


def cantilever_stiffnesses(
    forces: Sequence[float],
    heights: Sequence[float],
    length: float,
    thickness: float,
    modulus: float,
    factor: float = 1.0,
) -> list[float]:
    """Each storey's shear over its drift, from rotation of the storeys below, bending, and shear with G = 0.4·E."""
    bending, storey_shears = modulus * factor * thickness * length**3 / 12, shears(forces)
    moments = [*shears([shear * height for shear, height in zip(storey_shears, heights, strict=True)]), 0.0]
    stiffnesses, rotation = [], 0.0
    for shear, height, foot, head in zip(storey_shears, heights, moments, moments[1:], strict=False):
        stiffnesses.append(
            shear
            / (
                rotation * height
                + (2 * foot + head) * height**2 / (6 * bending)
                + 3 * shear * height / (thickness * length * modulus)
            )
        )
        rotation += (foot + head) * height / (2 * bending)
    return stiffnesses


def hand_method(case: Case, analysis: Analysis, walls: list[Member]) -> dict[Member, tuple[ByStorey, ByStorey]]:
    """Each wall's stiffness, and its shear under the design forces with the worse accidental torsion. A skew wall counts by its projections."""
    forces, heights, across = analysis.forces.forces, [floor.height_m for floor in case.floors], analysis.across
    table: dict[Member, tuple[ByStorey, ByStorey]] = {
        wall: ([None] * len(forces), [None] * len(forces)) for wall in walls
    }
    for wall in walls:
        own = slice(wall.storeys.start, wall.storeys.stop)
        table[wall][0][own] = cantilever_stiffnesses(
            forces[own], heights[own], wall.length, wall.shape.depth, wall.modulus, wall.stiffness_factor
        )
    centres = [(floor.mass_centre_m or (0, 0))[across] for floor in case.floors]
    offsets = [ACCIDENTAL_ECCENTRICITY * (floor.plan_m or (0, 0))[across] for floor in case.floors]
    for index, shear in enumerate(shears(forces)):
        stiffness = {wall: k for wall in walls if (k := table[wall][0][index])}
        share = {wall: math.cos(wall.angle) if across else math.sin(wall.angle) for wall in stiffness}
        total = sum(k * share[wall] ** 2 for wall, k in stiffness.items())
        if total < 1e-9 * sum(stiffness.values()) or not stiffness:
            continue
        x, y = centre = _rigidity_centre(stiffness)
        # Signed so that a force on the positive side of the centre of rigidity loads the walls on that side.
        lever = {
            wall: (1 if across else -1)
            * ((wall.centre[1] - y) * math.cos(wall.angle) - (wall.centre[0] - x) * math.sin(wall.angle))
            for wall in stiffness
        }
        polar = sum(k * lever[wall] ** 2 for wall, k in stiffness.items())
        torques = [
            storey_torque(forces, [c + sign * e for c, e in zip(centres, offsets, strict=True)], index, centre[across])
            for sign in (1, -1)
        ]
        for wall, k in stiffness.items() if polar > 1e-9 * total else ():
            direct = shear * share[wall] / total
            table[wall][1][index] = k * max(abs(direct + torque * lever[wall] / polar) for torque in (0.0, *torques))
    return table


def _rigidity_centre(stiffness: dict[Member, float]) -> Point:
    def mean(side: int) -> float:
        weights = {
            wall: k * (math.cos(wall.angle) if side else math.sin(wall.angle)) ** 2 + 1e-30
            for wall, k in stiffness.items()
        }
        return sum(weight * wall.centre[side] for wall, weight in weights.items()) / sum(weights.values())

    return mean(0), mean(1)
