"""3D Timoshenko members, many at a time.

Each end has six freedoms: its floor's ux, uy and θ about the plan's origin, then its joint's uz, rx and ry.
A member's axes are right-handed: along it from its start, then its section's principal axes u and v.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import Array
from cortante.core.project.fields import Point

# A member's six deformations, and the forces that go with them.
AXIAL = 0
TWIST = 1
START_ABOUT_V = 2
END_ABOUT_V = 3
START_ABOUT_U = 4
END_ABOUT_U = 5


class End(NamedTuple):
    """Where the members end in plan, and where the joints that hold those ends are."""

    points: Sequence[Point]
    joints: Sequence[Point]


class Elements(NamedTuple):
    """`stiffness` is member × 12 × 12. `forces`, member × 6 × 12, turns the 12 freedoms into the six forces above."""

    lengths: Array
    stiffness: Array
    forces: Array


class _Axes(NamedTuple):
    """Each member's length, and two of its unit vectors: member × (x, y, z)."""

    lengths: Array
    along: Array
    u: Array


def vertical_elements(members: Sequence[Member], height: float, foot: End, head: End, origin: Point) -> Elements:
    """A storey's columns and walls. They run upwards, and u lies along a column's width or a wall's length."""
    count = len(members)
    angles = np.array([member.angle + member.shape.turn for member in members])
    axes = _Axes(
        lengths=np.full(count, height),
        along=np.broadcast_to([0.0, 0.0, 1.0], (count, 3)),
        u=np.stack([np.cos(angles), np.sin(angles), np.zeros(count)], axis=1),
    )
    return _elements(members, axes, foot, head, origin)


def beam_elements(members: Sequence[Member], start: End, end: End, origin: Point) -> Elements:
    """A floor's spans. u lies across the beam and v points up, both turned with the principal axes of an L section."""
    spans = np.array(end.points) - start.points
    lengths = np.hypot(*spans.T)
    x, y = spans.T / lengths
    turn = np.array([member.shape.turn for member in members])
    axes = _Axes(
        lengths=lengths,
        along=np.stack([x, y, np.zeros(len(members))], axis=1),
        u=np.stack([-y * np.cos(turn), x * np.cos(turn), np.sin(turn)], axis=1),
    )
    return _elements(members, axes, start, end, origin)


def _elements(members: Sequence[Member], axes: _Axes, start: End, end: End, origin: Point) -> Elements:
    of_start = _deformations(axes, -1, START_ABOUT_V, START_ABOUT_U) @ _kinematics(start, origin)
    of_end = _deformations(axes, 1, END_ABOUT_V, END_ABOUT_U) @ _kinematics(end, origin)
    deformations = np.concatenate([of_start, of_end], axis=2)
    forces = _basic_stiffness(members, axes.lengths) @ deformations
    return Elements(axes.lengths, deformations.transpose(0, 2, 1) @ forces, forces)


def _deformations(axes: _Axes, sign: int, about_v: int, about_u: int) -> Array:
    """From one end's three displacements and three rotations to the six deformations. The start has the sign −1."""
    v = np.cross(axes.along, axes.u)
    per_length = 1 / axes.lengths[:, None]
    matrix = np.zeros((len(axes.lengths), 6, 6))
    matrix[:, AXIAL, :3] = sign * axes.along
    matrix[:, TWIST, 3:] = sign * axes.along
    # Bending is an end's rotation less the chord's, so moving one end sideways bends both.
    matrix[:, START_ABOUT_V, :3] = matrix[:, END_ABOUT_V, :3] = -sign * axes.u * per_length
    matrix[:, START_ABOUT_U, :3] = matrix[:, END_ABOUT_U, :3] = sign * v * per_length
    matrix[:, about_v, 3:] = v
    matrix[:, about_u, 3:] = axes.u
    return matrix


def _kinematics(end: End, origin: Point) -> Array:
    """From an end's six freedoms to its three displacements and three rotations.

    The rigid floor moves it in plan, and a rigid arm from its joint moves it up and down.
    """
    points = np.array(end.points)
    x, y = (points - origin).T
    arm_x, arm_y = (points - end.joints).T
    matrix = np.zeros((len(points), 6, 6))
    matrix[:, [0, 1, 2, 3, 4, 5], [0, 1, 3, 4, 5, 2]] = 1  # ux, uy, uz, rx, ry, θ
    matrix[:, 0, 2] = -y
    matrix[:, 1, 2] = x
    matrix[:, 2, 4] = arm_y
    matrix[:, 2, 5] = -arm_x
    return matrix


def _basic_stiffness(members: Sequence[Member], lengths: Array) -> Array:
    """From the six deformations to the six forces."""
    shapes = [member.shape for member in members]
    modulus = np.array([member.modulus for member in members])
    poisson = np.array([member.material.poisson for member in members])
    cracking = np.array([member.stiffness_factor for member in members])
    shear_modulus = modulus / (2 + 2 * poisson)
    bending_u = modulus * np.array([shape.inertia_u for shape in shapes]) * cracking
    bending_v = modulus * np.array([shape.inertia_v for shape in shapes]) * cracking
    shear_u = shear_modulus * np.array([shape.shear_u for shape in shapes])
    shear_v = shear_modulus * np.array([shape.shear_v for shape in shapes])

    matrix = np.zeros((len(members), 6, 6))
    matrix[:, AXIAL, AXIAL] = modulus * np.array([shape.area for shape in shapes]) / lengths
    matrix[:, TWIST, TWIST] = shear_modulus * np.array([shape.torsion for shape in shapes]) / lengths
    for start, end, bending, shear in (
        (START_ABOUT_V, END_ABOUT_V, bending_u, shear_u),
        (START_ABOUT_U, END_ABOUT_U, bending_v, shear_v),
    ):
        phi = 12 * bending / (shear * lengths**2)  # Timoshenko's ratio of shear to bending flexibility
        scale = bending / (lengths * (1 + phi))
        matrix[:, start, start] = matrix[:, end, end] = scale * (4 + phi)
        matrix[:, start, end] = matrix[:, end, start] = scale * (2 - phi)
    return matrix
