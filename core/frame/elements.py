"""3D Timoshenko members, many at a time.

Each end has six freedoms: its floor's ux, uy and θ about the plan's origin, then the three of its joint.
A member's axes are right-handed: along it from its start, then its section's principal axes u and v.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cortante.core.frame.bending import Bending, bending_of, joint_stiffness
from cortante.core.frame.freedoms import End
from cortante.core.geometry.ends import Ends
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
ABOUT_V = slice(START_ABOUT_V, END_ABOUT_V + 1)
ABOUT_U = slice(START_ABOUT_U, END_ABOUT_U + 1)
JOINT_FREEDOMS = np.array([3, 4, 5, 9, 10, 11])  # among its 12


class Placement(NamedTuple):
    """Where some members start and end, with the plan's origin and the height that they rise through."""

    start: End
    end: End
    origin: Point
    rise: float = 0.0

    @property
    def vectors(self) -> Array:
        """From each start to its end: member × (x, y, z)."""
        in_plan = self.end.points - self.start.points
        return np.column_stack([in_plan, np.full(len(in_plan), self.rise)])

    @property
    def lengths(self) -> Array:
        lengths: Array = np.linalg.norm(self.vectors, axis=1)
        return lengths

    @property
    def along(self) -> Array:
        return self.vectors / self.lengths[:, None]


class Elements(NamedTuple):
    """Each matrix has a block for each member."""

    members: Sequence[Member]
    placement: Placement
    turns: Array  # to each section's principal axes, in radians
    about_u: Bending
    about_v: Bending
    deformations: Array  # 6 × 12: from the freedoms to the six deformations above
    forces: Array  # 6 × 12: from the freedoms to the six forces
    stiffness: Array  # 12 × 12


def vertical_elements(members: Sequence[Member], placement: Placement, ends: Sequence[Ends]) -> Elements:
    """A storey's columns and walls. They run upwards, and u lies along a column's width or a wall's length."""
    angles = np.array([member.angle + member.shape.turn for member in members])
    u = np.column_stack([np.cos(angles), np.sin(angles), np.zeros(len(members))])
    return _elements(members, placement, u, ends)


def beam_elements(members: Sequence[Member], placement: Placement, ends: Sequence[Ends]) -> Elements:
    """A floor's spans. u lies across the beam and v points up, both turned with the principal axes of an L section."""
    x, y, _z = placement.along.T
    turn = np.array([member.shape.turn for member in members])
    u = np.column_stack([-y * np.cos(turn), x * np.cos(turn), np.sin(turn)])
    return _elements(members, placement, u, ends)


def brace_elements(members: Sequence[Member], placement: Placement) -> Elements:
    """A storey's braces, from their feet up. They neither bend nor twist, so u is of no account."""
    free = Ends(hinges=(True, True), is_pinned=True)
    return _elements(members, placement, np.zeros((len(members), 3)), [free] * len(members))


def _elements(members: Sequence[Member], placement: Placement, u: Array, ends: Sequence[Ends]) -> Elements:
    lengths = placement.lengths
    shapes = [member.shape for member in members]
    modulus = np.array([member.modulus for member in members])
    shear_modulus = np.array([member.shear_modulus for member in members])
    cracked_modulus = modulus * [member.stiffness_factor for member in members]
    inertia_u, inertia_v = np.array([(shape.inertia_u, shape.inertia_v) for shape in shapes]).T
    shear_u, shear_v = np.array([(shape.shear_u, shape.shear_v) for shape in shapes]).T
    about_v = bending_of(lengths, cracked_modulus * inertia_u, shear_modulus * shear_u, ends)
    about_u = bending_of(lengths, cracked_modulus * inertia_v, shear_modulus * shear_v, ends)
    twists = [not each.is_pinned for each in ends]

    basic = np.zeros((len(members), 6, 6))  # from the six deformations to the six forces
    basic[:, AXIAL, AXIAL] = modulus * [shape.area for shape in shapes] / lengths
    basic[:, TWIST, TWIST] = shear_modulus * [shape.torsion for shape in shapes] * twists / lengths
    basic[:, ABOUT_V, ABOUT_V] = joint_stiffness(about_v, ends)
    basic[:, ABOUT_U, ABOUT_U] = joint_stiffness(about_u, ends)

    axes = np.stack([placement.along, u, np.cross(placement.along, u)])
    of_start = _deformations(axes, lengths, -1) @ _kinematics(placement.start, placement.origin)
    of_end = _deformations(axes, lengths, 1) @ _kinematics(placement.end, placement.origin)
    deformations = np.concatenate([of_start, of_end], axis=2)
    forces = basic @ deformations
    return Elements(
        members=members,
        placement=placement,
        turns=np.array([shape.turn for shape in shapes]),
        about_u=about_u,
        about_v=about_v,
        deformations=deformations,
        forces=forces,
        stiffness=deformations.transpose(0, 2, 1) @ forces,
    )


def _deformations(axes: Array, lengths: Array, sign: int) -> Array:
    """From one end's three displacements and three rotations to the six deformations. The start has the sign −1."""
    along, u, v = axes
    per_length = 1 / lengths[:, None]
    matrix = np.zeros((len(lengths), 6, 6))
    matrix[:, AXIAL, :3] = sign * along
    matrix[:, TWIST, 3:] = sign * along
    # Bending is an end's rotation less the chord's, so moving one end sideways bends both.
    matrix[:, START_ABOUT_V, :3] = matrix[:, END_ABOUT_V, :3] = -sign * u * per_length
    matrix[:, START_ABOUT_U, :3] = matrix[:, END_ABOUT_U, :3] = sign * v * per_length
    matrix[:, START_ABOUT_V if sign < 0 else END_ABOUT_V, 3:] = v
    matrix[:, START_ABOUT_U if sign < 0 else END_ABOUT_U, 3:] = u
    return matrix


def _kinematics(end: End, origin: Point) -> Array:
    """From an end's six freedoms to its three displacements and three rotations.

    The rigid floor moves it in plan and turns it about Z. Its joint does the rest.
    """
    x, y = (end.points - origin).T
    matrix = np.zeros((len(x), 6, 6))
    matrix[:, [0, 1, 5], [0, 1, 2]] = 1  # ux, uy, θ
    matrix[:, 0, 2] = -y
    matrix[:, 1, 2] = x
    matrix[:, 2:5, 3:] = end.follows
    return matrix
