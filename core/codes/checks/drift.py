"""The verdicts on drift, stability and torsion. Each is the least favourable of all that the project shows."""

import math
from collections.abc import Sequence

from cortante.core.codes.checks.corners import PAIR_THE_ENDS, SAME_MOVEMENT, missing_corner
from cortante.core.codes.checks.plausibility import SOURCES, current_deflections, impossible_figures
from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds, fixed
from cortante.core.common.steps import Log
from cortante.core.common.text import printable
from cortante.core.common.units import quantity
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.drift import (
    DriftRules,
    governing_p_delta,
    measured_ratios,
    p_delta_factor,
    stability_indices,
)
from cortante.core.seismic.verdicts import Verdict, at_most, least_favourable, with_remark

MODEL_OVER_THE_LIMIT = N_("The model's own drift is {drift} at storey {storey}. Correct the model, or remove it.")


def worst_storey(case: SeismicInput, values: Sequence[float | None]) -> tuple[float, str] | None:
    """The largest known value, and its storey's name."""
    known = [
        (value, printable(floor.name)) for value, floor in zip(values, case.floors, strict=True) if value is not None
    ]
    return max(known, key=lambda pair: pair[0], default=None)


def drift_message(ratio: float, storey: str, limit: float) -> str:
    """The governing drift beside its limit."""
    return _(
        "{drift} at storey {storey}; the limit is {limit}.",
        drift=quantity(ratio, "%", 3),
        storey=storey,
        limit=quantity(limit, "%", 2),
    )


def over_limit(
    case: SeismicInput, ratios: Sequence[float | None], limit: float, wording: str, place: FieldPath
) -> Verdict | None:
    """A failure, if any of these drifts is over the limit. `wording` takes the drift and the storey."""
    worst = worst_storey(case, ratios)
    if worst is None or not exceeds(worst[0], limit):
        return None
    return at_most(worst[0], limit, _(wording, drift=quantity(worst[0], "%", 3), storey=worst[1]), place)


def old_figures_over(
    case: SeismicInput, analysis: DirectionAnalysis, elastic_limit: float, *, at_points: bool
) -> Verdict | None:
    """Figures that are out of date pass nothing. But going out of date does not clear what they showed."""
    for deflection in analysis.entered.deflections:
        drifts = deflection.under(analysis.drift_forces, at_points=at_points)
        ratios = [drift / 1000 / floor.height_m for drift, floor in zip(drifts, case.floors, strict=True)]
        if not deflection.is_current and exceeds(max(ratios), elastic_limit):
            message = _(
                "{source}: the figures are out of date, but under today's forces they would be over the limit. Enter them again, or remove them.",
                source=_(SOURCES[deflection.source]),
            )
            return Verdict("not_checked", message, (analysis.axis, deflection.source))
    return None


def model_place(case: SeismicInput) -> FieldPath:
    """Where the model's stiffness is changed."""
    return ("sections",) if case.project.columns else ("walls",)


def drift_verdict(
    case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules, *, needs_dynamic: bool
) -> Verdict:
    """A.6.4. Where the dynamic analysis is the required one, its drifts must meet the limit too (A.5.4.1 e)."""
    axis = analysis.axis
    if math.inf in governing_p_delta(case, analysis, rules):
        message = _("A storey is unstable, with Q of 1 or more, so its drift has no bound.")
        return Verdict("fail", message, (axis, "drifts"))
    worst = worst_storey(case, [storey.drift_ratio for storey in analysis.result.storeys])
    if worst is None:
        return Verdict("not_checked", _("Enter displacements, import drifts, or describe the model."), (axis, "rounds"))
    verdict = least_favourable(
        at_most(worst[0], rules.limit, drift_message(*worst, rules.limit), (axis, "drifts")),
        _displacements_beside_a_table(case, analysis, rules),
        _hidden_model(case, analysis, rules),
        _modal(case, analysis, rules) if needs_dynamic else None,
        impossible_figures(case, analysis) or _missing_figures(case, analysis, rules),
        old_figures_over(case, analysis, rules.limit / rules.factor, at_points=rules.at_points),
    )
    if verdict.status != "pass":
        return verdict
    if analysis.response.table:
        analysis.log.warn(
            _(
                "Imported drifts are used as they are: they must already include accidental torsion, Ax and P-delta where these apply."
            )
        )
    if needs_dynamic and not case.model:
        return with_remark(verdict, _("The dynamic analysis is required: its scaled drifts must meet the limit too."))
    return verdict


def _displacements_beside_a_table(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> Verdict | None:
    if not analysis.response.table:
        return None
    ratios = measured_ratios(case, analysis, rules, analysis.response, Log())
    wording = N_("The entered displacements give {drift} at storey {storey}. Correct them, or the drift table.")
    place = (analysis.axis, "rounds" if analysis.response.drifts else "points")
    return over_limit(case, ratios, rules.limit, wording, place)


def _hidden_model(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> Verdict | None:
    if analysis.hidden_model is None:
        return None
    ratios = measured_ratios(case, analysis, rules, analysis.hidden_model, Log())
    return over_limit(case, ratios, rules.limit, MODEL_OVER_THE_LIMIT, model_place(case))


def _modal(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> Verdict | None:
    ratios = [storey.modal_drift_ratio for storey in analysis.result.storeys]
    wording = N_("The dynamic analysis is the required one, and the model's modal drift is {drift} at storey {storey}.")
    return over_limit(case, ratios, rules.limit, wording, model_place(case))


def _missing_figures(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> Verdict | None:
    """What the figures that are shown would need, to be enough for a pass."""
    response = analysis.response
    axis = analysis.axis
    if rules.at_points and (missing := missing_corner(case, analysis, rules)):
        return missing
    if response.table:
        return _table_without_p_delta(case, analysis, rules, response.table)
    if not response.drifts and _largest_estimate(case, analysis, rules, rules.p_delta_above):
        message = _("P-delta may count: enter the displacements of the centres of mass.")
        return Verdict("not_checked", message, (axis, "rounds"))
    if response.drifts and min(response.drifts) < 0 and not response.lines:
        message = _("A storey's drift is negative: correct the displacements, or enter those of a column line.")
        return Verdict("not_checked", message, (axis, "rounds"))
    return None


def _table_without_p_delta(
    case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules, table: list[float]
) -> Verdict | None:
    """The worst point's drift gives an upper bound of Q."""
    entry = case.project.direction(analysis.axis).drifts
    if entry and entry.includes_p_delta:
        return None
    drifts = [1000 * ratio * floor.height_m for ratio, floor in zip(table, case.floors, strict=True)]
    for floor, ratio, index in zip(case.floors, table, stability_indices(case, analysis, rules, drifts), strict=True):
        growth = p_delta_factor(index, rules.p_delta_above)
        if growth > 1 and exceeds(rules.factor * ratio * growth, rules.limit):
            message = _(
                "Q may reach {index} at storey {storey}, where P-delta would take the drift over the limit. Say whether the drift table includes P-delta.",
                index=fixed(index, 3),
                storey=printable(floor.name),
            )
            return Verdict("not_checked", message, (analysis.axis, "drifts", "includes_p_delta"))
    return None


def _largest_estimate(
    case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules, above: float
) -> tuple[float, str] | None:
    """The largest Q over a value that points or a table suggest, and its source. Their drifts stand in for the centres'."""
    estimates = [
        (max(stability_indices(case, analysis, rules, deflection.drifts)), deflection.source)
        for deflection in current_deflections(analysis)
        if deflection.source != "rounds"
    ]
    return max((estimate for estimate in estimates if exceeds(estimate[0], above)), default=None)


def stability_verdict(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> Verdict:
    """A.6.2.3: the stability index of the last round and of the model."""
    worst = worst_storey(case, [storey.stability_index for storey in analysis.result.storeys])
    if worst is None:
        return Verdict("not_checked", _("Enter the displacements of the centres of mass."), (analysis.axis, "rounds"))
    message = _(
        "Q = {index} at storey {storey}; the limit is {limit}.",
        index=fixed(worst[0], 3),
        storey=worst[1],
        limit=fixed(rules.stability_limit, 3),
    )
    return least_favourable(
        at_most(worst[0], rules.stability_limit, message, (analysis.axis, "drifts")),
        _unstable_model(case, analysis, rules),
        impossible_figures(case, analysis),
        _unstable_by_estimate(case, analysis, rules),
    )


def _unstable_model(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> Verdict | None:
    model = analysis.modelled
    if not (analysis.entered.drifts and model and model.drifts):
        return None
    index = max(stability_indices(case, analysis, rules, model.drifts))
    if not exceeds(index, rules.stability_limit):
        return None
    message = _("The model's own Q is {index}. Correct the model, or remove it.", index=fixed(index, 3))
    return at_most(index, rules.stability_limit, message, model_place(case))


def _unstable_by_estimate(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> Verdict | None:
    estimate = _largest_estimate(case, analysis, rules, rules.stability_limit)
    if estimate is None:
        return None
    index, source = estimate
    message = _(
        "{source}: Q may reach {index}, over the limit, though the centres of mass give less. Find out which is right.",
        source=_(SOURCES[source]),
        index=fixed(index, 3),
    )
    return Verdict("not_checked", message, (analysis.axis, source))


def torsion_verdict(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> Verdict:
    """Whether torsion has been looked at. An irregular building is allowed: it pays through R."""
    place = (analysis.axis, "points")
    worst = worst_storey(case, [storey.torsion_ratio for storey in analysis.result.storeys])
    if worst is None:
        message = _("Torsion is not checked: enter the displacements of points at opposite ends, and pair them.")
        return Verdict("not_checked", message, place)
    if rules.amplified and not analysis.response.amplifications:
        return Verdict("not_checked", _(PAIR_THE_ENDS), place)
    extreme = worst_storey(case, analysis.entered.extreme_torsion_ratios or [None] * len(case.floors))
    if extreme and exceeds(extreme[0], (1 + SAME_MOVEMENT) * worst[0]):
        message = _(
            "Other points give Δmax/Δavg = {ratio}, more than the paired ones. Pair the points at the plan's ends.",
            ratio=fixed(extreme[0], 2),
        )
        return Verdict("not_checked", message, (analysis.axis, "ends"))
    message = _(
        "Δmax/Δavg reaches {ratio} at storey {storey}, and is allowed for.", ratio=fixed(worst[0], 2), storey=worst[1]
    )
    return Verdict("pass", message, place)
