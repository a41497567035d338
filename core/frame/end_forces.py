"""Signed forces at the ends of a storey's columns, walls and braces, load case by load case."""

from typing import NamedTuple

import numpy as np

from cortante.core.frame.elements import AXIAL, END_ABOUT_U, END_ABOUT_V, START_ABOUT_U, START_ABOUT_V, TWIST
from cortante.core.frame.movement import Movement
from cortante.core.frame.storeys import Links, Storey, links_of
from cortante.core.geometry.plan import Array


class EndForces(NamedTuple):
    """What the joints apply to some columns and walls, in kN and kN·m. Each field is member × case.

    They are in each member's own axes (see `elements`), about its centre, and moments follow the right-hand rule. The
    torque and the shears are those at the head; the foot has their opposites.
    """

    foot_axial: Array  # tension is positive
    head_axial: Array
    torque: Array
    shear_u: Array
    shear_v: Array
    foot_moment_u: Array
    head_moment_u: Array
    foot_moment_v: Array
    head_moment_v: Array


class StoreyForces(NamedTuple):
    """Those of a storey's columns and walls, and the tension at mid-length of its braces: brace × case."""

    uprights: EndForces
    braces: Array


class _Floors(NamedTuple):
    """How the two floors of a storey, and their joints, have moved. Each is freedom × case."""

    below: Array
    joints_below: Array
    above: Array
    joints_above: Array

    def at(self, links: Links) -> Array:
        """Link × freedom × case."""
        moved = np.empty((len(links.feet), links.stiffness.shape[1], self.below.shape[1]))
        moved[:, links.floors] = np.vstack([self.below, self.above])
        moved[:, links.foot] = self.joints_below[links.feet]
        moved[:, links.head] = self.joints_above[links.heads]
        return moved


def storey_forces(movement: Movement, index: int) -> StoreyForces:
    """One storey's. A joined wall's are the sum of its panels', so a flange has the tension that it takes."""
    storey = movement.frame.storeys[index]
    floors = _Floors(
        movement.of_floor(index - 1), movement.of_joints(index - 1), movement.of_floor(index), movement.of_joints(index)
    )
    bars = _of_bars(storey, floors)
    if movement.loads:
        half_weights = storey.by_bar(movement.loads.uprights[index]) / 2
        bars = bars._replace(foot_axial=bars.foot_axial - half_weights, head_axial=bars.head_axial + half_weights)
    braces = np.zeros((0, movement.floors.shape[1]))
    if storey.braces:
        braces = (storey.braces.forces @ floors.at(links_of(storey.braces)))[:, AXIAL]
    return StoreyForces(_by_member(storey, bars) if storey.joined else bars, braces)


def _of_bars(storey: Storey, floors: _Floors) -> EndForces:
    """From each element's six forces, whose end moments the shears balance. A panel adds those in its own plane."""
    forces = storey.bars.forces @ floors.at(links_of(storey.bars))
    height = storey.bars.placement.rise
    bars = EndForces(
        foot_axial=forces[:, AXIAL],
        head_axial=forces[:, AXIAL].copy(),
        torque=forces[:, TWIST],
        shear_u=-(forces[:, START_ABOUT_V] + forces[:, END_ABOUT_V]) / height,
        shear_v=(forces[:, START_ABOUT_U] + forces[:, END_ABOUT_U]) / height,
        foot_moment_u=forces[:, START_ABOUT_U],
        head_moment_u=forces[:, END_ABOUT_U],
        foot_moment_v=forces[:, START_ABOUT_V],
        head_moment_v=forces[:, END_ABOUT_V],
    )
    for group, chosen, links in storey.joined:
        in_plane = group.forces(floors.at(links)[0])
        bars.shear_u[chosen] = in_plane.shear
        bars.foot_axial[chosen] = in_plane.foot_axial
        bars.head_axial[chosen] = in_plane.head_axial
        bars.foot_moment_v[chosen] = in_plane.foot_moment
        bars.head_moment_v[chosen] = in_plane.head_moment
    return bars


def _by_member(storey: Storey, bars: EndForces) -> EndForces:
    """Turn each bar's forces to its member's axes, move them to its centre, and add them."""
    angles = np.array([member.angle for member in storey.members])[storey.owners, None]
    centres = np.array([member.centre for member in storey.members])[storey.owners]
    x, y = (storey.bars.placement.end.points - centres).T[:, :, None]
    arm_u, arm_v = _turned(x, y, -angles)
    turn = np.array([bar.angle for bar in storey.bars.members])[:, None] - angles
    shear_u, shear_v = _turned(bars.shear_u, bars.shear_v, turn)
    foot_u, foot_v = _turned(bars.foot_moment_u, bars.foot_moment_v, turn)
    head_u, head_v = _turned(bars.head_moment_u, bars.head_moment_v, turn)
    moved = EndForces(
        foot_axial=bars.foot_axial,
        head_axial=bars.head_axial,
        torque=bars.torque + arm_u * shear_v - arm_v * shear_u,
        shear_u=shear_u,
        shear_v=shear_v,
        foot_moment_u=foot_u - arm_v * bars.foot_axial,
        head_moment_u=head_u + arm_v * bars.head_axial,
        foot_moment_v=foot_v + arm_u * bars.foot_axial,
        head_moment_v=head_v - arm_u * bars.head_axial,
    )
    first_bars = np.searchsorted(storey.owners, np.arange(len(storey.members)))
    return EndForces(*np.add.reduceat(np.array(moved), first_bars, axis=1))


def _turned(x: Array, y: Array, angle: Array) -> tuple[Array, Array]:
    return x * np.cos(angle) - y * np.sin(angle), x * np.sin(angle) + y * np.cos(angle)


def in_plan_axes(storey: Storey, along_u: Array, along_v: Array) -> tuple[Array, Array]:
    """From a vector in the axes of each column and wall to its x and y."""
    angles = np.array([member.angle + member.shape.turn for member in storey.members])
    return _turned(along_u, along_v, angles[:, None])
