"""What the base applies to the structure, support by support."""

import math
from typing import NamedTuple

import numpy as np

from cortante.core.frame.end_forces import in_plan_axes, storey_forces
from cortante.core.frame.movement import Movement
from cortante.core.geometry.meetings import SNAP
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import Array
from cortante.core.project.fields import Point


class Support(NamedTuple):
    """A column's foot, a wall's midpoint, or the foot of a brace that shares neither."""

    member: Member
    at: Point

    def holds(self, point: Point) -> bool:
        if self.member.kind == "wall":
            return self.member.holds(point)
        return math.dist(self.at, point) <= SNAP


class Reactions(NamedTuple):
    """The columns on the base, then the walls, then the braces' other feet."""

    supports: list[Support]
    forces: Array  # support × (Fx, Fy, Fz, Mx, My, Mz) × case, in kN and kN·m, with z up


def base_reactions(movement: Movement) -> Reactions:
    """A brace adds to the support that it shares."""
    storey = movement.frame.storeys[0]
    uprights, tensions = storey_forces(movement, 0)
    force_x, force_y = in_plan_axes(storey, -uprights.shear_u, -uprights.shear_v)
    moment_x, moment_y = in_plan_axes(storey, uprights.foot_moment_u, uprights.foot_moment_v)
    by_member = np.stack([force_x, force_y, -uprights.foot_axial, moment_x, moment_y, -uprights.torque], axis=1)
    order = np.argsort([member.kind == "wall" for member in storey.members], kind="stable").tolist()
    supports = [Support(storey.members[row], storey.members[row].centre) for row in order]
    forces = list(by_member[order])
    if storey.braces is None:
        return Reactions(supports, np.array(forces))

    at_feet = -storey.braces.placement.along[:, :, None] * tensions[:, None]  # brace × (x, y, z) × case
    if movement.loads:
        at_feet[:, 2] += movement.loads.braces[0] / 2
    for brace, force in zip(storey.braces.members, at_feet, strict=True):
        shared = next((row for row, support in enumerate(supports) if support.holds(brace.start)), len(supports))
        if shared == len(supports):
            supports.append(Support(brace, brace.start))
            forces.append(np.zeros_like(forces[0]))
        arm = np.append(np.subtract(brace.start, supports[shared].at), 0)
        forces[shared] += np.vstack([force, np.cross(arm, force.T).T])
    return Reactions(supports, np.array(forces))
