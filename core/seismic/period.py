"""A direction's analytical period: typed, or from the rounds of the loop (A.4.2.3), the modes or the model."""

import math

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds
from cortante.core.common.steps import Log
from cortante.core.project.external_analysis import Round
from cortante.core.project.validation import one_per_storey, required
from cortante.core.results import Floor, PeriodSource, RoundResult
from cortante.core.seismic.doubts import doubts
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.modes import dominant_mode
from cortante.core.seismic.rayleigh import Rayleigh, checked_rayleigh
from cortante.core.seismic.storey_forces import ApproximatePeriod, governing_forces

_MODEL_TOLERANCE = 0.001
_MOST_MODEL_ROUNDS = 50


def is_out_of_date(entry: Round, floors: list[Floor]) -> bool:
    """Whether a round was measured on other heights or weights. One that does not say is taken as current."""
    measured = [*entry.heights_m, *entry.weights_kN]
    current = [floor.height_m for floor in floors] + [floor.weight_kN for floor in floors]
    if not measured:
        return False
    if len(measured) != len(current):
        return True
    return not all(math.isclose(old, new, rel_tol=1e-6) for old, new in zip(measured, current, strict=True))


def run_rounds(seismic: SeismicInput, axis: str, approximate: ApproximatePeriod, log: Log) -> list[RoundResult]:
    """A.4.2.3: each round's period is compared, after the cap, with the last one that still counts, or with Ta."""
    code = seismic.code
    previous = governing_forces(seismic, approximate, None)
    results = []
    for index, entry in enumerate(seismic.project.direction(axis).rounds):
        number = index + 1
        if is_out_of_date(entry, seismic.floors):
            log.warn(
                _(
                    "Round {number} is out of date and is not used: weights or heights have changed since.",
                    number=number,
                )
            )
            results.append(RoundResult(forces_kN=list(entry.forces_kN), out_of_date=True))
            continue
        applied, sums = _measured(seismic, entry, previous.by_floor, (axis, "rounds", index))
        period = sums.explain(code.clauses.rayleigh, log)
        for doubt in doubts(
            entry.displacements_mm, period, approximate.ta, code.is_moment_frame(seismic.project, axis)
        ):
            log.warn(_("Round {number}: {doubt}", number=number, doubt=doubt.message))
        forces = governing_forces(seismic, approximate, period)
        change_percent = 100 * period_change(forces.period.used, previous.period.used, code.clauses.period_change, log)
        result = RoundResult(
            forces_kN=applied,
            period_s=period,
            capped_period_s=forces.period.used,
            change_percent=change_percent,
            converged=not exceeds(abs(change_percent), code.period_tolerance_percent),
            base_shear_kN=forces.base_shear,
        )
        results.append(result)
        previous = forces
    return results


def _measured(
    seismic: SeismicInput, entry: Round, design_forces: list[float], path: FieldPath
) -> tuple[list[float], Rayleigh]:
    """The forces that a round applied, and its sums. One that gives no forces applied the design forces before it."""
    count = len(seismic.floors)
    displacements_path = (*path, "displacements_mm")
    displacements = one_per_storey(required(entry, "displacements_mm", path), count, displacements_path)
    if entry.applied not in (None, "design"):
        required(entry, "forces_kN", path)
    applied = one_per_storey(entry.forces_kN or design_forces, count, (*path, "forces_kN"))
    gravity = seismic.project.gravity_m_s2
    return applied, checked_rayleigh(seismic.weights, applied, displacements, gravity, displacements_path)


def period_change(period: float, previous: float, clause: str, log: Log) -> float:
    """A.4.2.3: the change from one round's period to the next, as a ratio."""
    change = period / previous - 1
    return log.step(
        N_("Change in the period"), "ΔT = ({T} − {Tprev})/{Tprev}", change, "%", clause, T=period, Tprev=previous
    )


def analytical_periods(
    seismic: SeismicInput, axis: str, approximate: ApproximatePeriod, rounds: list[RoundResult], log: Log
) -> dict[PeriodSource, float]:
    """Every period that the project gives, in order of precedence. The first sets the forces, and only it gets a step."""
    title = N_("Analytical period")
    clauses = seismic.code.clauses
    periods: dict[PeriodSource, float] = {}
    if typed := seismic.project.direction(axis).period_s:
        periods["typed"] = log.given(title, "Tr", typed, "s", clauses.analytical_period, origin=_("typed"))
    if measured := [entry.period_s for entry in rounds if entry.period_s]:
        periods["rounds"] = measured[-1]
    if seismic.project.modes and (mode := dominant_mode(seismic.modes, axis)):
        if not periods:
            log.given(title, "Tr", mode.period_s, "s", clauses.analytical_period, origin=_("the mode with most mass"))
        periods["modes"] = mode.period_s
    if seismic.model:
        sums = _settled_on_the_model(seismic, axis, approximate)
        if not periods:
            sums.explain(clauses.rayleigh, log)
        periods["model"] = sums.period
    return periods


def _settled_on_the_model(seismic: SeismicInput, axis: str, approximate: ApproximatePeriod) -> Rayleigh:
    """Run the loop on the built-in model. The period barely depends on the forces' shape, so it settles at once."""
    assert seismic.model
    forces = governing_forces(seismic, approximate, None)
    for _round in range(_MOST_MODEL_ROUNDS):
        displacements = seismic.model.displacements_mm(axis, forces.by_floor)
        sums = checked_rayleigh(seismic.weights, forces.by_floor, displacements, seismic.project.gravity_m_s2)
        previous = forces
        forces = governing_forces(seismic, approximate, sums.period)
        if abs(forces.period.used / previous.period.used - 1) < _MODEL_TOLERANCE:
            break
    return sums
