"""How the building moves by the figures that the user entered: the last round, the points and the drift table."""

import math
from collections.abc import Sequence
from itertools import accumulate
from statistics import fmean
from typing import NamedTuple

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import exceeds, fixed
from cortante.core.common.series import differences, largest_by_storey, shears
from cortante.core.common.steps import Log
from cortante.core.common.text import fold, printable, quoted
from cortante.core.project.validation import one_of, one_per_storey, required
from cortante.core.results import RoundResult
from cortante.core.seismic.case import Deflection, LineDrifts, Response, SeismicInput
from cortante.core.seismic.torsion import amplification, torsion_ratio

SAME_FORCES = 0.01


class DriftForces(NamedTuple):
    """Today's drift forces. Where R is inside them, `earlier` are those before an irregularity lowered it."""

    present: list[float]
    earlier: list[float] | None = None

    def growth_since(self, stored: Sequence[float]) -> list[float] | None:
        """By storey, what brings drifts measured under the stored forces to today's. None if they are out of date."""
        if same_forces(stored, self.present):
            return [1.0] * len(self.present)
        if self.earlier and same_forces(stored, self.earlier):
            return _shear_ratios(self.present, stored)
        return None


class Movement(NamedTuple):
    """A point's displacements in mm, floor by floor."""

    along: list[float]
    across: list[float]


class _Points(NamedTuple):
    lines: Sequence[LineDrifts] = ()
    amplified_lines: Sequence[LineDrifts] = ()
    deflections: Sequence[Deflection] = ()


def same_forces(stored: Sequence[float], current: Sequence[float]) -> bool:
    """Whether every storey shear agrees within 1%. Figures stored without their forces are taken as current."""
    return not stored or (
        len(stored) == len(current)
        and all(math.isclose(a, b, rel_tol=SAME_FORCES) for a, b in zip(shears(stored), shears(current), strict=True))
    )


def entered_response(
    case: SeismicInput, axis: str, rounds: list[RoundResult], forces: DriftForces, log: Log
) -> Response:
    """The entered figures, brought to the drift forces. Ratios of torsion and stiffness hold under forces of any size."""
    centres = _last_round(case, axis, rounds, forces.present, log)
    table = _table(case, axis, forces, log)
    points = _points(case, axis, forces, log)
    movements = _movements(case, axis, "points")
    ends = _paired_ends(case, axis, movements, log)
    storeys = case.project.storeys
    side = "xy".index(axis)
    return Response(
        displacements=list(accumulate(centres.drifts)) if centres else None,
        drifts=centres.drifts if centres else None,
        lines=list(points.lines),
        amplified_lines=list(points.amplified_lines),
        table=_table_ratios(case, axis, forces),
        deflections=[*filter(None, (centres or _old_round(case, axis), table)), *points.deflections],
        torsion_ratios=largest_by_storey(
            _table_torsion(case, axis),
            *(list(map(torsion_ratio, differences(first), differences(second))) for first, second in ends),
        ),
        extreme_torsion_ratios=_extreme_torsion(movements),
        amplifications=[max(floor) for floor in zip(*(map(amplification, *pair) for pair in ends), strict=True)]
        or None,
        rigidity_centres=[storey.rigidity_centre_m for storey in storeys],
        torsional_radii=[storey.torsional_radius_m[side] if storey.torsional_radius_m else None for storey in storeys],
    )


def _shear_ratios(present: Sequence[float], applied: Sequence[float]) -> list[float]:
    return [ours / theirs for ours, theirs in zip(shears(present), shears(applied), strict=True)]


def _scaled(values: Sequence[float], ratios: Sequence[float]) -> list[float]:
    return [value * ratio for value, ratio in zip(values, ratios, strict=True)]


def _warn_of_scaling(ratios: Sequence[float], log: Log) -> None:
    furthest = max(map(abs, ratios), key=lambda ratio: abs(ratio - 1))
    if exceeds(abs(furthest - 1), SAME_FORCES):
        log.warn(
            _(
                "The displacements were measured under other forces than the drift forces, so drifts were scaled by up to {ratio}.",
                ratio=fixed(furthest, 3),
            )
        )


def _warn_of_no_drift(case: SeismicInput, drifts: Sequence[float], log: Log) -> None:
    if names := [floor.name for floor, drift in zip(case.floors, drifts, strict=True) if drift <= 0]:
        log.warn(
            _(
                "The drift of storeys {names} is zero or negative. Check the displacements and their order.",
                names=printable(", ".join(names)),
            )
        )


def _last_round(
    case: SeismicInput, axis: str, rounds: list[RoundResult], present: list[float], log: Log
) -> Deflection | None:
    """Each storey's drift, in the ratio of the drift forces' shear to the shear under which it was measured."""
    current = [index for index, entry in enumerate(rounds) if not entry.out_of_date]
    if not current:
        return None
    last = current[-1]
    applied = rounds[last].forces_kN
    _require_shear(applied, (axis, "rounds", last, "forces_kN"))
    ratios = _shear_ratios(present, applied)
    _warn_of_scaling(ratios, log)
    drifts = _scaled(differences(case.project.direction(axis).rounds[last].displacements_mm), ratios)
    _warn_of_no_drift(case, drifts, log)
    return Deflection("rounds", present, drifts)


def _old_round(case: SeismicInput, axis: str) -> Deflection | None:
    """The last of rounds that are all out of date, if only the weights have changed: the stiffness may not have."""
    rounds = case.project.direction(axis).rounds
    if not rounds:
        return None
    last = rounds[-1]
    heights = tuple(floor.height_m for floor in case.floors)
    if last.heights_m != heights or not len(last.forces_kN) == len(last.displacements_mm) == len(heights):
        return None
    drifts = list(map(abs, differences(last.displacements_mm)))
    return Deflection("rounds", list(map(abs, last.forces_kN)), drifts, is_current=False)


def _require_shear(forces: Sequence[float], path: FieldPath) -> None:
    base = sum(forces)
    if any(shear * base < 1e-12 for shear in shears(forces)):
        raise InputError(
            _(
                "These forces leave a storey without shear, or reverse it. Give the force at each floor, all with one sign."
            ),
            path,
        )


def _fits(case: SeismicInput, stored_forces: Sequence[float]) -> bool:
    """Whether figures were measured on this number of storeys."""
    return len(stored_forces) in (0, len(case.floors))


def _deflection(measured: Deflection, forces: DriftForces, log: Log) -> Deflection:
    """From figures under their stored forces to the same under today's, or marked as out of date."""
    growth = forces.growth_since(measured.forces)
    if growth is None:
        return measured._replace(forces=list(map(abs, measured.forces)), is_current=False)
    _warn_of_scaling(growth, log)
    worst = measured.worst and _scaled(measured.worst, growth)
    return measured._replace(forces=forces.present, drifts=_scaled(measured.drifts, growth), worst=worst)


def _table(case: SeismicInput, axis: str, forces: DriftForces, log: Log) -> Deflection | None:
    table = case.project.direction(axis).drifts
    if table is None:
        return None
    if forces.growth_since(table.forces_kN) is None:
        log.warn(
            _("The imported drifts are out of date and are not used for drift: the drift forces have changed since.")
        )
    if not (table.ratios and _fits(case, table.forces_kN)):
        return None
    ratios = one_per_storey(table.ratios, len(case.floors), (axis, "drifts", "ratios"))
    drifts = [1000 * ratio * floor.height_m for ratio, floor in zip(ratios, case.floors, strict=True)]
    _warn_of_no_drift(case, drifts, log)
    return _deflection(Deflection("drifts", list(table.forces_kN), drifts), forces, log)


def _table_ratios(case: SeismicInput, axis: str, forces: DriftForces) -> list[float] | None:
    table = case.project.direction(axis).drifts
    if table and table.ratios and (growth := forces.growth_since(table.forces_kN)):
        return _scaled(table.ratios, growth)
    return None


def _table_torsion(case: SeismicInput, axis: str) -> list[float] | None:
    table = case.project.direction(axis).drifts
    if table and table.torsion_ratios and _fits(case, table.forces_kN):
        return one_per_storey(table.torsion_ratios, len(case.floors), (axis, "drifts", "torsion_ratios"))
    return None


def _points(case: SeismicInput, axis: str, forces: DriftForces, log: Log) -> _Points:
    direction = case.project.direction(axis)
    if not (direction.points or direction.amplified_points):
        return _Points()
    stored = direction.points_forces_kN
    groups = {key: _movements(case, axis, key) for key in ("points", "amplified_points")}
    deflections = [
        _deflection(Deflection(key, list(stored), _mean_drifts(group), worst=_worst_drifts(group)), forces, log)
        for key, group in groups.items()
        if group
    ]
    growth = forces.growth_since(stored)
    if growth is None:
        log.warn(
            _(
                "The points' displacements are out of date and are not used for drift: the drift forces have changed since."
            )
        )
        return _Points(deflections=deflections)
    for along, _across in groups["points"].values():
        _warn_of_no_drift(case, [math.copysign(1, along[-1]) * drift for drift in differences(along)], log)
    return _Points(_lines(groups["points"], growth), _lines(groups["amplified_points"], growth), deflections)


def _movements(case: SeismicInput, axis: str, key: str) -> dict[str, Movement]:
    """Each point by its name. There are none if they were measured on another number of storeys."""
    direction = case.project.direction(axis)
    if not _fits(case, direction.points_forces_kN):
        return {}
    count = len(case.floors)
    along = f"u{axis}_mm"
    across = "uy_mm" if axis == "x" else "ux_mm"
    movements = {}
    seen = set()
    for index, point in enumerate(getattr(direction, key)):
        path = (axis, key, index)
        name = point.name or f"#{index + 1}"
        if fold(name) in seen:
            raise InputError(_("The name {name} is used twice. Change one.", name=quoted(name)), (*path, "name"))
        seen.add(fold(name))
        movements[name] = Movement(
            one_per_storey(required(point, along, path), count, (*path, along)),
            one_per_storey(getattr(point, across) or [0.0] * count, count, (*path, across)),
        )
    return movements


def _drifts_by_storey(movements: dict[str, Movement]) -> list[tuple[float, ...]]:
    """Each storey's drifts along the force, one for each point."""
    return list(zip(*(differences(movement.along) for movement in movements.values()), strict=True))


def _mean_drifts(movements: dict[str, Movement]) -> list[float]:
    return [abs(fmean(drifts)) for drifts in _drifts_by_storey(movements)]


def _worst_drifts(movements: dict[str, Movement]) -> list[float]:
    lines = [map(math.hypot, differences(along), differences(across)) for along, across in movements.values()]
    return [max(storey) for storey in zip(*lines, strict=True)]


def _extreme_torsion(movements: dict[str, Movement]) -> list[float | None] | None:
    """On a rigid floor the plan's ends differ at least as much as any two points do, whether or not they are paired."""
    if len(movements) < 2:
        return None
    return [torsion_ratio(min(drifts), max(drifts)) for drifts in _drifts_by_storey(movements)]


def _lines(movements: dict[str, Movement], growth: list[float]) -> list[LineDrifts]:
    lines = []
    for name, movement in movements.items():
        along = _scaled(differences(movement.along), growth)
        across = _scaled(differences(movement.across), growth)
        lines.append(LineDrifts(name, list(zip(along, across, strict=True))))
    return lines


def _paired_ends(
    case: SeismicInput, axis: str, movements: dict[str, Movement], log: Log
) -> list[tuple[list[float], list[float]]]:
    """The displacements along the force of each pair of opposite ends."""
    if not movements:
        return []
    pairs = []
    for index, names in enumerate(case.project.direction(axis).ends):
        path = (axis, "ends", index)
        first, second = (one_of(name, movements, path) for name in names)
        if first == second:
            raise InputError(
                _("{name} is paired with itself. Name the points at two opposite ends.", name=quoted(first)), path
            )
        if movements[first].along == movements[second].along:
            log.warn(
                _(
                    "The ends {first} and {second} move alike, which hides torsion. Take all the points from one load case, with one sign of the accidental torque.",
                    first=quoted(first),
                    second=quoted(second),
                )
            )
        pairs.append((movements[first].along, movements[second].along))
    return pairs
