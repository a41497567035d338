"""A frame under loads on its members, with the floors free to sway."""

from typing import NamedTuple

import numpy as np

from cortante.core.frame.bending import held_moments
from cortante.core.frame.condensation import Frame, going_down
from cortante.core.frame.elements import ABOUT_U, ABOUT_V, JOINT_FREEDOMS, Elements
from cortante.core.frame.floors import FloorBeams, rows_of
from cortante.core.frame.freedoms import End
from cortante.core.frame.inverse import loose_joint
from cortante.core.frame.movement import Movement
from cortante.core.geometry.loads import CASES, STATIONS, FloorLoads, GravityLoads
from cortante.core.geometry.plan import Array

_NO_LOAD = 1e-8  # of the largest on the floor


class _LoadedFloor(NamedTuple):
    """A floor's own loads, while its joints are fixed."""

    on_joints: Array  # freedom × case
    held: Array  # the six forces of its beams: element × force × case


def gravity_movement(frame: Frame, loads: GravityLoads) -> Movement:
    """The joints sag with the floors held, and then the floors are let go."""
    distinct = {id(load): (floor, load) for floor, load in zip(frame.floors, loads.floors, strict=True)}
    loaded = {key: _loaded_floor(floor, load) for key, (floor, load) in distinct.items()}
    floors = [loaded[id(load)] for load in loads.floors]
    on_joints = _with_the_storeys_weight(frame, loads, [floor.on_joints for floor in floors])
    on_kept = []
    with_those_above_fixed: list[Array] = []
    for index, (floor, load) in enumerate(zip(frame.floors, on_joints, strict=True)):
        _require_resisted(floor, load, index)
        kept = floor.level.freedoms.kept
        on_kept.append(load[:kept] + floor.following.T @ load[kept:])
        carried = on_kept[-1]
        if index:
            carried = carried - frame.storeys[index].pass_up(with_those_above_fixed[-1], kept)
        with_those_above_fixed.append(frame.flexibilities[index].under(carried))
    kept_sag = going_down(frame.storeys, frame.flexibilities, with_those_above_fixed)

    sag = []
    for floor, kept_part, load in zip(frame.floors, kept_sag, on_joints, strict=True):
        hanging = floor.following @ kept_part + floor.hanging_flexibility @ load[len(kept_part) :]
        sag.append(np.vstack([kept_part, hanging]))
    # By reciprocity, a joint's load pushes a floor as much as that floor's sway moves the joint.
    on_floors = np.sum([joints.T @ load for joints, load in zip(frame.joints, on_kept, strict=True)], axis=0)
    sway = np.linalg.solve(frame.stiffness, on_floors).astype(np.float64, copy=False)
    return Movement(frame, sway, loads, sag, [floor.held for floor in floors])


def _with_the_storeys_weight(frame: Frame, loads: GravityLoads, of_floors: list[Array]) -> list[Array]:
    """A column's, a wall's or a brace's weight goes half to each end."""
    totals = [load.copy() for load in of_floors]
    for index, storey in enumerate(frame.storeys):
        weighed: list[tuple[Elements, Array]] = [(storey.bars, storey.by_bar(loads.uprights[index]))]
        if storey.braces:
            weighed.append((storey.braces, loads.braces[index]))
        for elements, weights in weighed:
            _press(totals[index], elements.placement.end, weights / 2)
            if index:
                _press(totals[index - 1], elements.placement.start, weights / 2)
    return totals


def _loaded_floor(floor: FloorBeams, loads: FloorLoads) -> _LoadedFloor:
    freedoms = floor.level.freedoms
    total = np.zeros((freedoms.total, len(CASES)))
    _press(total, freedoms.end(loads.direct.points, loads.direct.joints), loads.direct.forces)
    beams = floor.elements
    if beams is None:
        return _LoadedFloor(total, np.zeros((0, 6, len(CASES))))
    on_spans = np.zeros((len(beams.members), len(STATIONS), len(CASES)))
    on_spans[: len(floor.spans)] = loads.on_spans
    turn = beams.turns[:, None, None]
    held = np.zeros((len(on_spans), 6, len(CASES)))
    held[:, ABOUT_U] = np.cos(turn) * held_moments(beams.about_u, on_spans)
    held[:, ABOUT_V] = -np.sin(turn) * held_moments(beams.about_v, on_spans)

    # Each span rests on its ends as if simply supported, and its held moments add to that.
    _press(total, beams.placement.start, (1 - STATIONS) @ on_spans)
    _press(total, beams.placement.end, STATIONS @ on_spans)
    np.add.at(total, rows_of(beams), -beams.deformations[:, :, JOINT_FREEDOMS].transpose(0, 2, 1) @ held)
    return _LoadedFloor(total, held)


def _press(total: Array, end: End, forces: Array) -> None:
    """Add downward forces, point × case, to a floor's loads."""
    np.add.at(total, end.rows, -end.lifts[:, :, None] * forces[:, None, :])


def _require_resisted(floor: FloorBeams, loads: Array, storey: int) -> None:
    """A rotation that nothing resists can be dropped only while nothing loads it."""
    unresisted = np.abs(floor.dropped @ (floor.dropped.T @ loads)).max(axis=1)
    if unresisted.max() > _NO_LOAD * np.abs(loads).max():
        raise loose_joint(floor.level, int(unresisted.argmax()), storey)
