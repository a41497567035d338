"""The period loop of A.4.2.3."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds, fixed
from cortante.core.common.steps import Force, Log
from cortante.core.project.external_analysis import Round
from cortante.core.project.validation import one_per_storey, required
from cortante.core.results import Floor, RoundResult
from cortante.core.seismic.case import LateralForces, SeismicInput

TOLERANCE_PERCENT = 10.0
MODEL_TOLERANCE = 0.001
LONGEST_OVER_TA = 4.0
ForcesAt = Callable[[float | None], LateralForces]


class Doubt(NamedTuple):
    """Something odd about a round's displacements, with the readings that would explain it."""

    key: str
    message: str
    remedies: list[tuple[str, str, list[float]]]  # name, label, displacements


def rayleigh_period(
    weights: Sequence[float],
    forces: Sequence[float],
    displacements_mm: Sequence[float],
    gravity: float,
    log: Log,
    path: FieldPath = (),
) -> float:
    """NSR-10 A.4.2-1, in s, from weights and forces in kN."""
    inertia = sum(w * (d / 1000) ** 2 for w, d in zip(weights, displacements_mm, strict=True))
    work = sum(f * d / 1000 for f, d in zip(forces, displacements_mm, strict=True))
    if work <= 1e-12 or inertia <= 1e-24:
        raise InputError(
            _("The displacements are zero, or oppose the forces. Give them the sign of the forces that caused them."),
            path,
        )
    period = 2 * math.pi * math.sqrt(inertia / (gravity * work))
    inputs = {"Σ(w·δ²)": Force(inertia), "Σ(f·δ)": Force(work), "g": gravity}
    return log.step(N_("Rayleigh period"), "Tr = 2·π·√({Σ(w·δ²)}/({g}·{Σ(f·δ)}))", period, "s", "A.4.2-1", **inputs)


def shortest_over_ta(is_frame: bool) -> float:
    """The least T/Ta that is usual. Displacements under forces divided by R give less."""
    return 0.7 if is_frame else 0.3


def scale_doubt(period: float, ta: float, is_frame: bool) -> str | None:
    """What to say of displacements that imply a period far from Ta."""
    if shortest_over_ta(is_frame) <= period / ta <= LONGEST_OVER_TA:
        return None
    return _(
        "The displacements give T = {period} s, far from Ta = {ta} s. Check that they are in mm, and that the forces were not divided by R.",
        period=fixed(period, 3),
        ta=fixed(ta, 3),
    )


def doubts(displacements: Sequence[float], period: float, ta: float, is_frame: bool) -> list[Doubt]:
    """Whether a round looks upside down, or in the wrong unit."""
    found = []
    if abs(displacements[0]) > abs(displacements[-1]):
        message = _("The first floor moves more than the roof: the displacements may be upside down.")
        found.append(Doubt("turn", message, [("over", _("Turn them over"), list(reversed(displacements)))]))
    if far := scale_doubt(period, ta, is_frame):
        units = (
            ("m", _("They are in metres"), 1000),
            ("cm", _("They are in centimetres"), 10),
            ("um", _("They are 1000 times too large"), 0.001),
        )
        fitting = [
            (name, label, [d * factor for d in displacements])
            for name, label, factor in units
            if shortest_over_ta(is_frame) / 2 <= period * math.sqrt(factor) / ta <= LONGEST_OVER_TA
        ]
        found.append(Doubt("scale", far, fitting))
    return found


def is_out_of_date(entry: Round, floors: list[Floor]) -> bool:
    measured = (*entry.heights_m, *entry.weights_kN)
    current = [floor.height_m for floor in floors] + [floor.weight_kN for floor in floors]
    return bool(measured) and not (
        len(measured) == len(current)
        and all(math.isclose(a, b, rel_tol=1e-6) for a, b in zip(measured, current, strict=True))
    )


def run_rounds(case: SeismicInput, axis: str, forces_at: ForcesAt, log: Log) -> list[RoundResult]:
    """Each round is compared, after the cap, with the last one that still counts, or with Ta."""
    previous, count, results = forces_at(None), len(case.floors), []
    ta = previous.period
    for index, entry in enumerate(case.project.direction(axis).rounds):
        if is_out_of_date(entry, case.floors):
            log.warn(
                _(
                    "Round {number} is out of date and is not used: weights or heights have changed since.",
                    number=index + 1,
                )
            )
            results.append(RoundResult(forces_kN=list(entry.forces_kN), out_of_date=True))
            continue
        path = (axis, "rounds", index)
        displacements = one_per_storey(required(entry, "displacements_mm", path), count, (*path, "displacements_mm"))
        if entry.applied not in (None, "design"):
            required(entry, "forces_kN", path)
        applied = one_per_storey(entry.forces_kN or previous.forces, count, (*path, "forces_kN"))
        period = rayleigh_period(
            case.weights, applied, displacements, case.project.gravity_m_s2, log, (*path, "displacements_mm")
        )
        for doubt in doubts(displacements, period, ta, case.code.is_moment_frame(case.project, axis)):
            log.warn(_("Round {number}: {doubt}", number=index + 1, doubt=doubt.message))
        forces = forces_at(period)
        change = log.step(
            N_("Change in the period"),
            "ΔT = ({T} − {Tprev})/{Tprev}",
            forces.period / previous.period - 1,
            "%",
            "A.4.2.3",
            T=forces.period,
            Tprev=previous.period,
        )
        results.append(
            RoundResult(
                forces_kN=applied,
                period_s=period,
                capped_period_s=forces.period,
                change_percent=100 * change,
                converged=not exceeds(100 * abs(change), TOLERANCE_PERCENT),
                base_shear_kN=forces.base_shear,
            )
        )
        previous = forces
    return results


def model_period(
    case: SeismicInput, displace: Callable[[list[float]], list[float]], forces_at: ForcesAt, log: Log
) -> float:
    """Run the loop on the built-in model. The period barely depends on the forces' shape, so it settles at once."""
    forces = forces_at(None)
    for _pass in range(50):
        measured = (case.weights, forces.forces, displace(forces.forces), case.project.gravity_m_s2)
        previous, forces = forces, forces_at(rayleigh_period(*measured, Log()))
        if abs(forces.period / previous.period - 1) < MODEL_TOLERANCE:
            break
    return rayleigh_period(*measured, log)
