"""Signed forces at the ends of columns, walls and beams, load case by load case."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cortante.core.frame.assembly import (
    END_FLOOR,
    END_JOINT,
    JOINT_FREEDOMS,
    START_FLOOR,
    START_JOINT,
    floor_beams,
    hanging_joints,
)
from cortante.core.frame.elements import AXIAL, END_ABOUT_U, END_ABOUT_V, START_ABOUT_U, START_ABOUT_V, TWIST
from cortante.core.frame.structure import Structure
from cortante.core.geometry.joints import Span
from cortante.core.geometry.plan import Array


class EndForces(NamedTuple):
    """What the joints apply to some members, in kN and kN·m. Each field is member × case.

    They are in each member's own axes (see `elements`), and moments follow the right-hand rule. The axial force, the
    torque and the shears are those at the end; the start has their opposites. A column's start is its foot.
    """

    axial: Array  # tension is positive
    torque: Array
    shear_u: Array
    shear_v: Array
    start_moment_u: Array
    end_moment_u: Array
    start_moment_v: Array
    end_moment_v: Array


class BeamForces(NamedTuple):
    """A floor's spans, in the order of the rows of their forces. The rigid floor leaves them no axial force."""

    spans: list[Span]
    forces: EndForces


def vertical_end_forces(structure: Structure, displacements: Array) -> Iterator[EndForces]:
    """From the bottom up, the forces of each storey's columns and walls. A tall model's would not all fit in memory."""
    frame = structure.frame
    floors = structure.to_origin @ displacements
    cases = floors.shape[1]
    joints_below = None
    for index, storey in enumerate(frame.storeys):
        joints_above = (frame.joints[index] @ floors).reshape(-1, 3, cases)
        ends = np.zeros((len(storey.members), 12, cases))
        ends[:, END_FLOOR] = floors[3 * index : 3 * index + 3]
        ends[:, END_JOINT] = joints_above[storey.heads]
        if joints_below is not None:
            ends[:, START_FLOOR] = floors[3 * index - 3 : 3 * index]
            ends[:, START_JOINT] = joints_below[storey.feet]
        joints_below = joints_above
        yield _end_forces(storey.elements.forces @ ends, storey.elements.lengths)


def beam_end_forces(structure: Structure, floor: int, displacements: Array) -> BeamForces | None:
    """The forces of the beams on top of a storey. None where it has no span outside a wall."""
    frame = structure.frame
    layout = frame.layouts[floor]
    beams = floor_beams(layout, frame.origin)
    if beams is None:
        return None
    joints = frame.joints[floor] @ (structure.to_origin @ displacements)
    if layout.bearing < len(layout.joints):
        following = hanging_joints(beams.stiffness(len(layout.joints)), len(joints), floor)
        joints = np.vstack([joints, following @ joints])
    forces = beams.elements.forces[:, :, JOINT_FREEDOMS] @ joints[beams.freedoms]
    return BeamForces(beams.spans, _end_forces(forces, beams.elements.lengths))


def _end_forces(forces: Array, lengths: Array) -> EndForces:
    """From an element's six forces. The shears balance the end moments."""
    return EndForces(
        axial=forces[:, AXIAL],
        torque=forces[:, TWIST],
        shear_u=-(forces[:, START_ABOUT_V] + forces[:, END_ABOUT_V]) / lengths[:, None],
        shear_v=(forces[:, START_ABOUT_U] + forces[:, END_ABOUT_U]) / lengths[:, None],
        start_moment_u=forces[:, START_ABOUT_U],
        end_moment_u=forces[:, END_ABOUT_U],
        start_moment_v=forces[:, START_ABOUT_V],
        end_moment_v=forces[:, END_ABOUT_V],
    )
