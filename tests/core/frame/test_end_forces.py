"""Signed end forces, against a portal frame worked by hand and against statics."""

import math

import numpy as np
import pytest
from pytest import approx

from cortante.core.frame.condensation import frame_of
from cortante.core.frame.end_forces import storey_forces
from cortante.core.frame.movement import lateral_movement
from cortante.core.frame.span_forces import span_forces
from cortante.core.frame.structure import displacements_under, structure_of
from cortante.core.geometry.description import description_of
from tests.core.models import CORNERS, E, G, beam, columns, model, ring, wall

UP = np.array([0.0, 0.0, 1.0])


def solved(loads, **tables):
    """`loads` is freedom × case, at the point (3, 2) of each floor."""
    count = len(loads) // 3
    frame = frame_of(description_of(model(count, **tables)))
    structure = structure_of(frame, np.ones((count, 3)), np.array([[3.0, 2.0]] * count))
    return lateral_movement(structure, displacements_under(structure, np.array(loads, dtype=float)))


def portal_beam_shear():
    """The force method on half of a portal, 3 m high and 6 m long, under 100 kN: midspan neither rises nor falls."""
    column_bending = E * 0.4**4 / 12
    beam_bending = E * 0.3 * 0.5**3 / 12
    under_the_load = 50 * 3**2 / (2 * column_bending) * 3
    under_a_unit_shear = 3**2 * 3 / column_bending + 3 / (E * 0.16) + 3**3 / (3 * beam_bending) + 3 / (G * 0.15 * 5 / 6)
    return under_the_load / under_a_unit_shear


@pytest.fixture
def portal():
    """Along X, with two cases: 100 kN towards +X, and 200 kN towards −X."""
    return solved([[100, -200], [0, 0], [0, 0]], columns=[columns([0, 2], [6, 2])], beams=[beam([0, 2], [6, 2])])


def test_a_portals_columns_share_the_shear_and_the_windward_one_is_pulled(portal):
    shear = portal_beam_shear()
    cases = np.array([1, -2])
    forces = storey_forces(portal, 0).uprights
    assert forces.foot_axial == approx(np.outer([shear, -shear], cases))
    assert forces.shear_u == approx(np.outer([50, 50], cases))
    assert forces.head_moment_v == approx(np.outer([-3 * shear] * 2, cases))
    assert forces.foot_moment_v == approx(np.outer([3 * shear - 50 * 3] * 2, cases))


def test_a_portals_beam_sags_at_its_windward_end_and_hogs_at_the_other(portal):
    shear = portal_beam_shear()
    cases = np.array([[1, -2]])
    forces = span_forces(portal, 0)
    assert forces.sway_shear == approx(-shear * cases)
    assert forces.start_moment == approx(3 * shear * cases)
    assert forces.end_moment == approx(-3 * shear * cases)


def test_a_floor_without_beams_has_no_beam_forces():
    assert len(span_forces(solved([[100], [0], [0]], columns=[columns(*CORNERS)]), 0).start_moment) == 0


LOADS = np.array([[100, 0], [0, 80], [30, -20], [150, 0], [0, 120], [-40, 60], [60, 10], [-25, 90], [15, 5]])


@pytest.fixture
def uneven():
    """A frame with a wall, a slanted beam, and two beams that cross and end where there is no column."""
    return solved(
        LOADS,
        columns=[columns(*CORNERS)],
        walls=[wall("W", [9, 0], [9, 4])],
        beams=[*ring(CORNERS), beam([6, 0], [9, 0]), beam([6, 4], [9, 3]), beam([2, 0], [2, 4]), beam([0, 1], [6, 1])],
    )


def in_global_axes(forces, row, u):
    """The force and the moment on a member's foot, then on its head. Each is (x, y, z) × case."""
    v = np.cross(UP, u)
    force = np.outer(UP, forces.foot_axial[row]) + np.outer(u, forces.shear_u[row]) + np.outer(v, forces.shear_v[row])
    torque = np.outer(UP, forces.torque[row])
    start_moment = np.outer(u, forces.foot_moment_u[row]) + np.outer(v, forces.foot_moment_v[row]) - torque
    end_moment = np.outer(u, forces.head_moment_u[row]) + np.outer(v, forces.head_moment_v[row]) + torque
    return (-force, start_moment), (force, end_moment)


def about_the_centre(point, force, moment):
    """Fx, Fy, Fz, Mx, My and Mz about (3, 2) on the same floor, by case."""
    arm = np.array([point[0] - 3, point[1] - 2, 0])
    return np.vstack([force, moment + np.cross(arm, force.T).T])


def on_vertical_members(movement):
    """By storey: each member, with what acts on its foot and on its head."""
    for index, storey in enumerate(movement.frame.storeys):
        forces = storey_forces(movement, index).uprights
        ends = []
        for row, member in enumerate(storey.members):
            u = np.array([math.cos(member.angle), math.sin(member.angle), 0])
            foot, head = in_global_axes(forces, row, u)
            ends.append((member, about_the_centre(member.centre, *foot), about_the_centre(member.centre, *head)))
        yield ends


def test_each_storey_carries_the_forces_and_torques_above_it(uneven):
    for index, ends in enumerate(on_vertical_members(uneven)):
        on_the_heads = sum(head for _member, _foot, head in ends)
        above = LOADS.reshape(3, 3, 2)[index:].sum(axis=0)
        assert on_the_heads[[0, 1, 5]] == approx(above, abs=1e-6)


@pytest.mark.parametrize("floor", [0, 1, 2])
def test_every_joint_is_in_equilibrium(uneven, floor):
    """Vertically, and about X and Y. The rigid floor takes the other three."""
    layout = uneven.frame.layouts[floor]
    assert layout.bearing < len(layout.joints)
    storeys = [*on_vertical_members(uneven), []]
    totals = np.zeros((len(layout.joints), 6, 2))
    for member, _foot, head in storeys[floor]:
        totals[layout.joint_of[member]] += head
    for member, foot, _head in storeys[floor + 1]:
        totals[layout.joint_of[member]] += foot
    assert np.abs(totals[:, 2:5]).max() > 10  # so that the beams have something to balance

    forces = span_forces(uneven, floor)
    for row, span in enumerate(layout.clear_spans):
        along = np.array([*np.subtract(span.end, span.start), 0]) / math.dist(span.start, span.end)
        across = np.cross(UP, along)
        shear = np.outer(UP, forces.sway_shear[row])
        torque = np.outer(along, forces.torque[row])
        start = (shear, np.outer(across, forces.start_moment[row]) - torque)
        end = (-shear, -np.outer(across, forces.end_moment[row]) + torque)
        totals[span.start_joint] += about_the_centre(span.start, *start)
        totals[span.end_joint] += about_the_centre(span.end, *end)
    assert totals[:, 2:5] == approx(0, abs=1e-6)
