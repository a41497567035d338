"""Stamping entered displacements with the forces, weights and heights that they were measured under."""

from msgspec.structs import replace

from cortante.core.calculate import calculate
from cortante.core.codes import design_code
from cortante.core.common.errors import InputError
from cortante.core.project.direction import Direction
from cortante.core.project.external_analysis import Round
from cortante.core.project.paths import put
from cortante.core.project.records import AXES, Project
from cortante.core.results import Results, applied_forces
from cortante.core.seismic.drift_forces import with_drift_forces


def measured_on(entry: Round, results: Results) -> Round:
    """Stamp a round with the building's present heights and weights, so that a later change to them shows."""
    return replace(
        entry,
        heights_m=tuple(floor.height_m for floor in results.storeys),
        weights_kN=tuple(floor.weight_kN for floor in results.storeys),
    )


def with_measurements_dated(project: Project) -> Project:
    """Note beside a file's displacements the forces and the building that they belong to."""
    if not (_has_measurements(project.x) or _has_measurements(project.y)):
        return project
    try:
        results = calculate(project)
        project = design_code(project.code).with_applied_forces(project)
    except InputError:
        return project  # the app shows what is wrong with it
    for axis in AXES:
        direction = with_drift_forces(project.direction(axis), tuple(applied_forces(results, axis, "drift")))
        rounds = _stamped_rounds(direction, results, axis)
        project = put(project, (axis,), replace(direction, rounds=rounds))
    return project


def _has_measurements(direction: Direction) -> bool:
    return bool(direction.rounds or direction.points or direction.amplified_points or direction.drifts)


def _stamped_rounds(direction: Direction, results: Results, axis: str) -> tuple[Round, ...]:
    rounds = []
    for entry, result in zip(direction.rounds, results.directions[axis].rounds, strict=True):
        if result.out_of_date:
            rounds.append(entry)  # it was measured on another building, and keeps that one's stamp
        else:
            with_forces = replace(entry, forces_kN=tuple(result.forces_kN))
            rounds.append(measured_on(with_forces, results))
    return tuple(rounds)
