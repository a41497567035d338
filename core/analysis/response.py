"""How the building moves under the drift forces: from what the user entered, or else from the model."""

import math
from collections.abc import Sequence
from itertools import accumulate

from msgspec.structs import replace

from cortante.core.analysis.case import Case, LineDrifts, Response, differences, shears
from cortante.core.analysis.period import one_per_storey
from cortante.core.analysis.torsion import amplification, torsion_ratio
from cortante.core.errors import InputError
from cortante.core.language import _
from cortante.core.numbers import exceeds, fixed
from cortante.core.project.outside import Direction
from cortante.core.project.validation import one_of, required
from cortante.core.results import DirectionResult
from cortante.core.steps import Log
from cortante.core.text import fold, printable, quoted

SAME_FORCES = 0.01
Displacements = dict[str, tuple[list[float], list[float]]]


def response_of(case: Case, axis: str, result: DirectionResult, log: Log) -> Response:
    direction, drift_forces = case.project.direction(axis), [storey.drift_force_kN for storey in result.storeys]
    rounds = [index for index, entry in enumerate(result.rounds) if not entry.out_of_date]
    if case.model and not (rounds or direction.points or direction.drifts):
        return replace(case.model.response(axis, drift_forces), from_model=True)
    response = Response(
        rigidity_centres=[storey.rigidity_centre_m for storey in case.project.storeys],
        torsional_radii=[
            storey.torsional_radius_m[axis == "y"] if storey.torsional_radius_m else None
            for storey in case.project.storeys
        ],
    )
    if rounds:
        measured = direction.rounds[rounds[-1]].displacements_mm
        response.drifts = _scaled_drifts(
            measured, result.rounds[rounds[-1]].forces_kN, drift_forces, (axis, "rounds", rounds[-1], "forces_kN"), log
        )
        response.displacements = list(accumulate(response.drifts))
        _warn_of_no_drift(case, response.drifts, log)
    _add_table(response, direction, axis, drift_forces, log)
    _add_points(response, case, axis, drift_forces, log)
    return response


def same_forces(stored: Sequence[float], current: Sequence[float]) -> bool:
    return not stored or (
        len(stored) == len(current)
        and all(math.isclose(a, b, rel_tol=SAME_FORCES) for a, b in zip(shears(stored), shears(current), strict=True))
    )


def _scaled_drifts(
    measured: Sequence[float], applied: list[float], drift_forces: list[float], path: tuple[str | int, ...], log: Log
) -> list[float]:
    """Each storey's drift, in the ratio of the drift forces' shear to the shear under which it was measured."""
    theirs = shears(applied)
    if any(shear * theirs[0] < 1e-12 for shear in theirs):
        raise InputError(
            _(
                "These forces leave a storey without shear, or reverse it. Give the force at each floor, all with one sign."
            ),
            path,
        )
    ratios = [ours / shear for ours, shear in zip(shears(drift_forces), theirs, strict=True)]
    furthest = max(map(abs, ratios), key=lambda ratio: abs(ratio - 1))
    if exceeds(abs(furthest - 1), SAME_FORCES):
        log.warn(
            _(
                "The displacements were measured under other forces than the drift forces, so drifts were scaled by up to {ratio}.",
                ratio=fixed(furthest, 3),
            )
        )
    return [drift * ratio for drift, ratio in zip(differences(measured), ratios, strict=True)]


def _warn_of_no_drift(case: Case, drifts: list[float], log: Log) -> None:
    if names := [floor.name for floor, drift in zip(case.floors, drifts, strict=True) if drift <= 0]:
        log.warn(
            _(
                "The drift of storeys {names} is zero or negative. Check the displacements and their order.",
                names=printable(", ".join(names)),
            )
        )


def _add_table(response: Response, direction: Direction, axis: str, drift_forces: list[float], log: Log) -> None:
    table, count = direction.drifts, len(drift_forces)
    if table is None:
        return
    if table.torsion_ratios and len(table.forces_kN) in (0, count):
        response.torsion_ratios = one_per_storey(table.torsion_ratios, count, (axis, "drifts", "torsion_ratios"))
    if not same_forces(table.forces_kN, drift_forces):
        log.warn(_("The imported drifts are out of date and are not used: the drift forces have changed since."))
    elif table.ratios:
        response.table = one_per_storey(table.ratios, count, (axis, "drifts", "ratios"))


def _add_points(response: Response, case: Case, axis: str, drift_forces: list[float], log: Log) -> None:
    direction = case.project.direction(axis)
    if not (direction.points or direction.amplified_points):
        return
    if len(direction.points_forces_kN) in (0, len(drift_forces)):
        points = _displacements(case, axis, "points")
        _add_torsion(response, direction, axis, points)  # ratios hold under forces of any size
        if same_forces(direction.points_forces_kN, drift_forces):
            response.lines, response.amplified_lines = (
                _drifts(points),
                _drifts(_displacements(case, axis, "amplified_points")),
            )
            for along, _across in points.values():
                _warn_of_no_drift(case, [math.copysign(1, along[-1]) * drift for drift in differences(along)], log)
            return
    log.warn(
        _("The points' displacements are out of date and are not used for drift: the drift forces have changed since.")
    )


def _displacements(case: Case, axis: str, table: str) -> Displacements:
    """Each point's displacements along the force and across it."""
    count, points = len(case.floors), {}
    along, across = ("ux_mm", "uy_mm") if axis == "x" else ("uy_mm", "ux_mm")
    seen = set()
    for index, point in enumerate(getattr(case.project.direction(axis), table)):
        path, name = (axis, table, index), point.name or f"#{index + 1}"
        if fold(name) in seen:
            raise InputError(_("The name {name} is used twice. Change one.", name=quoted(name)), (*path, "name"))
        seen.add(fold(name))
        points[name] = (
            one_per_storey(required(point, along, path), count, (*path, along)),
            one_per_storey(getattr(point, across) or [0.0] * count, count, (*path, across)),
        )
    return points


def _drifts(points: Displacements) -> list[LineDrifts]:
    return [
        LineDrifts(name, list(zip(differences(along), differences(across), strict=True)))
        for name, (along, across) in points.items()
    ]


def _add_torsion(response: Response, direction: Direction, axis: str, points: Displacements) -> None:
    pairs = []
    for index, names in enumerate(direction.ends if points else ()):
        first, second = (one_of(name, points, (axis, "ends", index)) for name in names)
        if first == second:
            raise InputError(
                _("{name} is paired with itself. Name the points at two opposite ends.", name=quoted(first)),
                (axis, "ends", index),
            )
        pairs.append((points[first][0], points[second][0]))
    if pairs:
        ratios = [list(map(torsion_ratio, differences(a), differences(b))) for a, b in pairs]
        ratios += [list(response.torsion_ratios)] if response.torsion_ratios else []  # an imported table's count too
        response.torsion_ratios = [max(filter(None, storey), default=None) for storey in zip(*ratios, strict=True)]
        response.amplifications = [
            max(floor) for floor in zip(*(map(amplification, a, b) for a, b in pairs), strict=True)
        ]
