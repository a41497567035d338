"""What the floors' displacements mean for each storey: its drifts, and the point that it twists about."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cortante.core.frame.structure import Structure
from cortante.core.geometry.plan import Array
from cortante.core.project.fields import Point


class Rigidity(NamedTuple):
    """A storey's centre of rigidity, and its torsional radius for forces along one axis. Either may be undefined."""

    centre: Point | None
    torsional_radius: float | None


def storey_movements(structure: Structure, displacements: Array) -> Array:
    """Each floor's movement about the frame's origin, less that of the floor below: storey × freedom × case."""
    about_origin = structure.to_origin @ displacements
    return np.diff(about_origin.reshape(len(structure.centres), 3, -1), axis=0, prepend=0)


def at_points(movements: Array, points: Array) -> Array:
    """The movement of plan points on rigid floors: (X, Y) × storey × point × case.

    The points are from the frame's origin, as storey × point × (x, y). One row of them serves for all storeys.
    """
    ux = movements[:, None, 0]
    uy = movements[:, None, 1]
    turn = movements[:, None, 2]
    return np.array([ux - turn * points[..., 1:], uy + turn * points[..., :1]])


def centre_drifts(structure: Structure, side: int, displacements: Array) -> Array:
    """Along the vertical line through the upper floor's centre of mass: storey × case."""
    movements = storey_movements(structure, displacements)
    return at_points(movements, structure.centres[:, None])[side, :, 0]


def rigidities(structure: Structure, side: int, forces: Sequence[float]) -> list[Rigidity]:
    """A storey's centre of rigidity is where a vertical line of these floor forces would not twist it."""
    at_origin = np.kron(np.array(forces)[:, None], np.eye(3))  # three cases: along X, along Y, and as torques
    displacements = structure.flexibility @ structure.to_origin.T @ at_origin
    return [
        _rigidity(movement, side, structure.frame.origin) for movement in storey_movements(structure, displacements)
    ]


def _rigidity(movement: Array, side: int, origin: Point) -> Rigidity:
    twist_under_x, twist_under_y, twist = movement[2].tolist()
    if twist <= 0:
        return Rigidity(None, None)
    centre = (origin[0] - twist_under_y / twist, origin[1] + twist_under_x / twist)
    sway_without_twist = movement[side, side] - movement[side, 2] * movement[2, side] / twist
    if sway_without_twist <= 0:
        return Rigidity(centre, None)
    return Rigidity(centre, math.sqrt(sway_without_twist / twist))
