"""Storey drift, the stability index and P-delta."""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from cortante.core.analysis.case import Analysis, Case, LineDrifts, Response, shears
from cortante.core.analysis.torsion import amplification
from cortante.core.analysis.verdicts import Verdict, at_most
from cortante.core.errors import InputError
from cortante.core.language import N_, _
from cortante.core.numbers import brief, exceeds, fixed
from cortante.core.results import PointResult
from cortante.core.steps import Force, Log
from cortante.core.text import printable
from cortante.core.units import quantity

_TITLE = N_("Drift ratio")
_PAIR_THE_ENDS = N_("Ax is unknown: enter the displacements of points at opposite ends, and pair them.")


class DriftRules(NamedTuple):
    """What a code asks of drift in one direction."""

    limit: float
    factor: float
    gravity_loads: list[float]
    p_delta_above: float
    stability_limit: float
    at_points: bool  # the worst vertical line governs, where there are any
    needs_points: bool  # and the centre of mass is not enough to pass
    drift_clause: str
    stability_clause: str


def stability_index(load: float, drift_mm: float, shear: float, height: float) -> float:
    """NSR-10 A.6.2-2, from a load and a shear in kN and a height in m."""
    return load * abs(drift_mm) / 1000 / (shear * height)


def p_delta_factor(index: float, threshold: float) -> float:
    """A.6.2-3, applied to a storey's drift. At an index of 1 the storey falls, and its drift has no bound."""
    return math.inf if index >= 1 else 1 / (1 - index) if exceeds(index, threshold) else 1.0


def worst_line(lines: list[LineDrifts], storey: int, added: float = 0.0) -> tuple[float, float] | None:
    """A.6.3-1: the components of the storey's largest drift, with something added along the force."""
    drifts = [(abs(drift[0]) + added, abs(drift[1])) for line in lines if (drift := line.drifts[storey])]
    return max(drifts, key=lambda drift: math.hypot(*drift), default=None)


def checked_lines(analysis: Analysis, irregular: bool) -> list[LineDrifts]:
    return (analysis.response.amplified_lines if irregular else []) or analysis.response.lines


def lacks_amplified_torsion(response: Response) -> bool:
    """Whether the points of a torsionally irregular building may leave Ax out. Unpaired, the extreme ones are its ends."""
    if response.amplified_lines:
        return False
    if response.amplifications:
        return exceeds(max(response.amplifications), 1)
    along = [accumulate(drift[0] if drift else 0.0 for drift in line.drifts) for line in response.lines]
    return len(along) < 2 or any(
        exceeds(amplification(min(floor), max(floor)), 1) for floor in zip(*along, strict=True)
    )


def add_drifts(case: Case, analysis: Analysis, rules: DriftRules) -> None:
    response, result = analysis.response, analysis.result
    result.points = [
        PointResult(line.name, [math.hypot(*drift) if drift else None for drift in line.drifts])
        for line in checked_lines(analysis, rules.needs_points)
    ]
    result.drift_limit, analysis.drift_factor, stiffnesses = rules.limit, rules.factor, analysis.stiffnesses
    for index, (storey, floor, load, shear) in enumerate(
        zip(result.storeys, case.floors, shears(rules.gravity_loads), analysis.drift_shears, strict=True)
    ):
        log, growth = analysis.log.of(storey=index), 1.0
        storey.torsion_ratio = response.torsion_ratios[index] if response.torsion_ratios else None
        storey.rigidity_centre_m = response.rigidity_centres[index] if response.rigidity_centres else None
        if response.drifts and response.displacements:
            centre = abs(response.drifts[index])
            storey.displacement_mm = response.displacements[index]
            storey.stiffness_kN_m = stiffnesses[index]
            storey.stability_index = log.step(
                N_("Stability index"),
                "Q = ({P}·{Δcm})/({V}·{hp})",
                stability_index(load, centre, shear, floor.height_m),
                "",
                rules.stability_clause,
                P=Force(load),
                Δcm=centre / 1000,
                V=Force(shear),
                hp=floor.height_m,
            )
            growth = p_delta_factor(storey.stability_index, rules.p_delta_above)
        if math.isinf(growth):
            continue
        if growth > 1:
            log.warn(
                _(
                    "P-delta counts: in each storey with Q over {limit}, multiply the members' lateral-load forces by 1/(1 − Q).",
                    limit=fixed(rules.p_delta_above, 2),
                )
            )
        measured = _measured_drift(analysis, rules, index, floor.height_m, growth, Log() if response.table else log)
        storey.drift_ratio = measured
        if response.table:
            ratio = response.table[index]
            storey.drift_ratio = log.step(
                _TITLE, "Δ/hp = {c}·{d}", rules.factor * ratio, "%", rules.drift_clause, c=rules.factor, d=ratio
            )
            if measured and exceeds(measured, rules.limit) and not exceeds(storey.drift_ratio, rules.limit):
                log.warn(
                    _(
                        "The imported drifts are within the limit, but the displacements exceed it. Find out which are right."
                    )
                )
    ratios = [storey.drift_ratio for storey in result.storeys if storey.drift_ratio is not None]
    if len(ratios) == len(result.storeys):
        inputs = {"Δmax": max(ratios), "Δlim": rules.limit}
        result.flexibility_index = analysis.log.step(
            N_("Flexibility index"), "IF = {Δmax}/{Δlim}", max(ratios) / rules.limit, "", "A.10.4.3", **inputs
        )


def _measured_drift(
    analysis: Analysis, rules: DriftRules, storey: int, height: float, growth: float, log: Log
) -> float | None:
    """The drift ratio that the displacements give. Points that all lie on the stiff side do not hide the centre's."""
    drifts, c = analysis.response.drifts, rules.factor
    centre = abs(drifts[storey]) if drifts else 0.0
    line = worst_line(checked_lines(analysis, rules.needs_points), storey, centre * (growth - 1))
    if line and (rules.at_points or not drifts) and math.hypot(*line) >= centre * growth:
        equation, drift = "Δ/hp = ({c}·√({Δ1}² + {Δ2}²))/{hp}", math.hypot(*line)
        inputs = {"Δ1": line[0] / 1000, "Δ2": line[1] / 1000}
    elif drifts:
        equation, drift, inputs = (
            "Δ/hp = ({c}·{fpd}·{Δcm})/{hp}",
            centre * growth,
            {"fpd": growth, "Δcm": centre / 1000},
        )
    else:
        return None
    return log.step(_TITLE, equation, c * drift / 1000 / height, "%", rules.drift_clause, c=c, hp=height, **inputs)


def drift_limit(typed: float | None, listed: float, largest: float) -> float:
    """A typed limit may be stricter than the code's largest, never looser."""
    if typed and exceeds(typed, largest):
        raise InputError(
            _(
                "{value} is over the code's {limit}. Enter a ratio of {limit} or less.",
                value=brief(typed),
                limit=fixed(largest, 3),
            ),
            ("building", "drift_limit"),
        )
    return typed or listed


def worst_storey(case: Case, values: Sequence[float | None]) -> tuple[float, str] | None:
    known = [
        (value, printable(floor.name)) for value, floor in zip(values, case.floors, strict=True) if value is not None
    ]
    return max(known, key=lambda pair: pair[0], default=None)


def drift_message(ratio: float, storey: str, limit: float) -> str:
    return _(
        "{drift} at storey {storey}; the limit is {limit}.",
        drift=quantity(ratio, "%", 3),
        storey=storey,
        limit=quantity(limit, "%", 2),
    )


def drift_verdict(case: Case, analysis: Analysis, rules: DriftRules) -> Verdict:
    response, storeys, axis = analysis.response, analysis.result.storeys, analysis.axis
    if any((storey.stability_index or 0) >= 1 for storey in storeys):
        return Verdict(
            "fail", _("A storey is unstable, with Q of 1 or more, so its drift has no bound."), (axis, "drifts")
        )
    worst = worst_storey(case, [storey.drift_ratio for storey in storeys])
    if worst is None:
        return Verdict("not_checked", _("Enter displacements, import drifts, or describe the model."), (axis, "rounds"))
    message = drift_message(*worst, rules.limit)
    verdict = at_most(worst[0], rules.limit, message, (axis, "drifts"))
    if verdict.status == "fail":
        return verdict
    if not response.table and rules.needs_points:
        if not response.lines:
            return Verdict(
                "not_checked",
                _("The building is torsionally irregular: enter the displacements of its corner points."),
                (axis, "points"),
            )
        if lacks_amplified_torsion(response):
            if not response.amplifications:
                return Verdict("not_checked", _(_PAIR_THE_ENDS), (axis, "points"))
            return Verdict(
                "not_checked",
                _("Ax is above 1: enter the points' displacements under the amplified torsion."),
                (axis, "amplified_points"),
            )
    if not response.drifts and not response.table and _may_need_p_delta(case, analysis, rules):
        return Verdict(
            "not_checked", _("P-delta may count: enter the displacements of the centres of mass."), (axis, "rounds")
        )
    if response.drifts and min(response.drifts) < 0 and not response.lines and not response.table:
        return Verdict(
            "not_checked",
            _("A storey's drift is negative: correct the displacements, or enter those of a column line."),
            (axis, "rounds"),
        )
    if response.table:
        analysis.log.warn(
            _(
                "Imported drifts are used as they are: they must already include accidental torsion, Ax and P-delta where these apply."
            )
        )
    return verdict


def stability_verdict(case: Case, analysis: Analysis, rules: DriftRules) -> Verdict:
    worst = worst_storey(case, [storey.stability_index for storey in analysis.result.storeys])
    if worst is None:
        return Verdict("not_checked", _("Enter the displacements of the centres of mass."), (analysis.axis, "rounds"))
    message = _(
        "Q = {index} at storey {storey}; the limit is {limit}.",
        index=fixed(worst[0], 3),
        storey=worst[1],
        limit=fixed(rules.stability_limit, 3),
    )
    return at_most(worst[0], rules.stability_limit, message, (analysis.axis, "drifts"))


def torsion_verdict(case: Case, analysis: Analysis, rules: DriftRules) -> Verdict:
    """Whether torsion has been looked at. An irregular building is allowed: it pays through R."""
    worst, place = (
        worst_storey(case, [storey.torsion_ratio for storey in analysis.result.storeys]),
        (analysis.axis, "points"),
    )
    if worst is None:
        return Verdict(
            "not_checked",
            _("Torsion is not checked: enter the displacements of points at opposite ends, and pair them."),
            place,
        )
    if rules.needs_points and not analysis.response.amplifications:
        return Verdict("not_checked", _(_PAIR_THE_ENDS), place)
    return Verdict(
        "pass",
        _(
            "Δmax/Δavg reaches {ratio} at storey {storey}, and is allowed for.",
            ratio=fixed(worst[0], 2),
            storey=worst[1],
        ),
        place,
    )


def _may_need_p_delta(case: Case, analysis: Analysis, rules: DriftRules) -> bool:
    """Without the centres' drifts, the mean of the points' stands in for them."""
    for index, (floor, load, shear) in enumerate(
        zip(case.floors, shears(rules.gravity_loads), analysis.drift_shears, strict=True)
    ):
        along = [drift[0] for line in analysis.response.lines if (drift := line.drifts[index])]
        if along and exceeds(
            stability_index(load, sum(along) / len(along), shear, floor.height_m), rules.p_delta_above
        ):
            return True
    return False
