"""3D Timoshenko members, many at a time.

Each end has six freedoms: its floor's ux, uy and θ about the plan's origin, then its joint's uz, rx and ry.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import Array
from cortante.core.project.fields import Point


class End(NamedTuple):
    """Where the members end in plan, and where the joints that hold those ends are."""

    points: Sequence[Point]
    joints: Sequence[Point]


class Elements(NamedTuple):
    """`forces` turns the 12 freedoms into axial force, torque, and the end moments that resist movement along u and along v."""

    stiffness: Array
    forces: Array


def uprights(members: Sequence[Member], height: float, foot: End, head: End, origin: Point) -> Elements:
    angles = np.array([member.angle + member.shape.turn for member in members])
    axis = np.broadcast_to([0.0, 0.0, 1.0], (len(members), 3))
    return _elements(
        members,
        np.full(len(members), height),
        axis,
        np.stack([np.cos(angles), np.sin(angles), 0 * angles], axis=1),
        foot,
        head,
        origin,
    )


def beams(members: Sequence[Member], start: End, end: End, origin: Point) -> Elements:
    spans = np.array(end.points) - start.points
    lengths, turn = np.hypot(*spans.T), np.array([member.shape.turn for member in members])
    x, y = spans.T / lengths
    return _elements(
        members,
        lengths,
        np.stack([x, y, 0 * x], axis=1),
        np.stack([-y * np.cos(turn), x * np.cos(turn), np.sin(turn)], axis=1),
        start,
        end,
        origin,
    )


def _elements(
    members: Sequence[Member], lengths: Array, axis: Array, u: Array, first: End, second: End, origin: Point
) -> Elements:
    v, chord = np.cross(axis, u), 1 / lengths[:, None]
    deformations = np.zeros((len(members), 6, 12))
    for side, (sign, end) in enumerate(((-1, first), (1, second))):
        of_end = np.zeros((len(members), 6, 6))  # from the end's three displacements and three rotations
        of_end[:, 0, :3] = of_end[:, 1, 3:] = sign * axis
        of_end[:, 2:4, :3] = (-sign * u * chord)[:, None]
        of_end[:, 4:6, :3] = (sign * v * chord)[:, None]
        of_end[:, 2 + side, 3:], of_end[:, 4 + side, 3:] = v, u
        deformations[:, :, 6 * side : 6 * side + 6] = of_end @ _kinematics(end, origin)
    forces = _basic_stiffness(members, lengths) @ deformations
    return Elements(deformations.transpose(0, 2, 1) @ forces, forces)


def _kinematics(end: End, origin: Point) -> Array:
    """The rigid diaphragm moves an end in plan, and a rigid arm from its joint moves it up and down."""
    points = np.array(end.points)
    (x, y), (arm_x, arm_y) = (points - origin).T, (points - end.joints).T
    matrix = np.zeros((len(points), 6, 6))
    matrix[:, [0, 1, 2, 3, 4, 5], [0, 1, 3, 4, 5, 2]] = 1
    matrix[:, 0, 2], matrix[:, 1, 2], matrix[:, 2, 4], matrix[:, 2, 5] = -y, x, arm_y, -arm_x
    return matrix


def _basic_stiffness(members: Sequence[Member], lengths: Array) -> Array:
    area, inertia_u, inertia_v, shear_u, shear_v, torsion = np.array([member.shape[:6] for member in members]).T
    modulus, poisson, factor = np.array(
        [(member.modulus, member.material.poisson, member.stiffness_factor) for member in members]
    ).T
    rigidity = modulus / (2 + 2 * poisson)
    matrix = np.zeros((len(members), 6, 6))
    matrix[:, 0, 0], matrix[:, 1, 1] = modulus * area / lengths, rigidity * torsion / lengths
    for row, inertia, shear_area in ((2, inertia_u, shear_u), (4, inertia_v, shear_v)):
        bending = modulus * inertia * factor
        phi = 12 * bending / (rigidity * shear_area * lengths**2)
        scale = bending / (lengths * (1 + phi))
        matrix[:, row, row] = matrix[:, row + 1, row + 1] = scale * (4 + phi)
        matrix[:, row, row + 1] = matrix[:, row + 1, row] = scale * (2 - phi)
    return matrix
