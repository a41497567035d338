"""From the signed forces of a storey's members to the sizes that the results list, member by member."""

from collections.abc import Sequence

import numpy as np

from cortante.core.common.series import ByStorey
from cortante.core.frame.end_forces import EndForces
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import Array


def components(members: Sequence[Member], forces: EndForces) -> Array:
    """Seven forces × member × case, as `peaks` names them. A wall reports its own plane only."""
    along_u = [forces.shear_u, forces.foot_moment_v, forces.head_moment_v]
    along_v = [forces.shear_v, forces.foot_moment_u, forces.head_moment_u]
    found = np.array([*along_u, *along_v, forces.foot_axial])
    found[3:6, [member.kind == "wall" for member in members]] = 0
    return found


def peaks(seven: Array) -> Array:
    """The sizes of the shear, of the larger end moment, and of the axial force at the foot."""
    shear_u, foot_v, head_v, shear_v, foot_u, head_u, axial = seven
    shear = np.hypot(shear_u, shear_v)
    moment = np.maximum(np.hypot(foot_v, foot_u), np.hypot(head_v, head_u))
    return np.array([shear, moment, np.abs(axial)])


def by_member(
    members: Sequence[Member], present: Sequence[Sequence[Member]], figures: Sequence[Array]
) -> list[list[ByStorey]]:
    """From each storey's figure × member to member × figure × storey. None is a member that is absent, or NaN."""
    rows = {member: index for index, member in enumerate(members)}
    table = np.full((len(rows), len(figures[0]), len(figures)), np.nan)
    for storey, (there, values) in enumerate(zip(present, figures, strict=True)):
        table[[rows[member] for member in there], :, storey] = values.T
    cells = table.astype(object)
    cells[np.isnan(table)] = None
    lists: list[list[ByStorey]] = cells.tolist()
    return lists
