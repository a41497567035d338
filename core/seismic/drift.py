"""Storey drift, the stability index and P-delta."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief, exceeds, fixed
from cortante.core.common.series import shears
from cortante.core.common.steps import Force, Log
from cortante.core.results import PointResult
from cortante.core.seismic.case import Deflection, DirectionAnalysis, LineDrifts, Response, SeismicInput

_TITLE = N_("Drift ratio")


class DriftRules(NamedTuple):
    """What a code asks of drift in one direction."""

    limit: float
    factor: float  # on entered drifts
    model_factor: float  # on the model's
    gravity_loads: list[float]
    p_delta_above: float
    stability_limit: float
    at_points: bool  # the worst vertical line governs, and the centre of mass is not enough to pass
    amplified: bool  # the accidental torsion takes Ax
    drift_clause: str
    stability_clause: str


def stability_index(load: float, drift_mm: float, shear: float, height: float) -> float:
    """NSR-10 A.6.2-2, from a load and a shear in kN and a height in m."""
    return load * abs(drift_mm) / 1000 / (shear * height)


def p_delta_factor(index: float, threshold: float) -> float:
    """A.6.2-3: the factor on a storey's drift, 1/(1 − Q). It has no unit."""
    if index >= 1:
        return math.inf  # the storey is unstable
    if exceeds(index, threshold):
        return 1 / (1 - index)
    return 1.0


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


def worst_line(lines: Sequence[LineDrifts], storey: int, added: float = 0.0) -> tuple[float, float] | None:
    """A.6.3-1: the components of the storey's largest drift, with something added along the force."""
    drifts = [(abs(drift[0]) + added, abs(drift[1])) for line in lines if (drift := line.drifts[storey])]
    return max(drifts, key=lambda drift: math.hypot(*drift), default=None)


def checked_lines(response: Response, amplified: bool) -> list[LineDrifts]:
    """Every entered point counts. The model's lines take Ax only where the code asks for it."""
    if response.lines_from_model:
        return response.amplified_lines if amplified else response.lines
    return [*response.lines, *response.amplified_lines]


def stability_indices(
    case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules, drifts: Sequence[float]
) -> list[float]:
    """Each storey's Q, from its drift in mm under the drift forces."""
    heights = [floor.height_m for floor in case.floors]
    return list(map(stability_index, shears(rules.gravity_loads), drifts, analysis.drift_shears, heights))


def p_delta_factors(
    case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules, response: Response
) -> list[float]:
    """Each storey's 1/(1 − Q). It is 1 where the centres' drifts are unknown."""
    if not response.drifts:
        return [1.0] * len(case.floors)
    indices = stability_indices(case, analysis, rules, response.drifts)
    return [p_delta_factor(index, rules.p_delta_above) for index in indices]


def governing_p_delta(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> list[float]:
    """Each storey's larger 1/(1 − Q), of the last round's and the model's."""
    factors = [p_delta_factors(case, analysis, rules, response) for response in analysis.evidence]
    return [max(storey) for storey in zip(*factors, strict=True)]


def measured_ratios(
    case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules, response: Response, log: Log
) -> list[float | None]:
    """The drift ratios that a response's displacements give, with P-delta. An unstable storey has none."""
    return [
        None
        if math.isinf(growth)
        else _measured_ratio(response, rules, index, floor.height_m, growth, log.of(storey=index))
        for index, (floor, growth) in enumerate(
            zip(case.floors, p_delta_factors(case, analysis, rules, response), strict=True)
        )
    ]


def _measured_ratio(
    response: Response, rules: DriftRules, storey: int, height: float, growth: float, log: Log
) -> float | None:
    """Points that all lie on the stiff side do not hide the centre's drift."""
    factor = rules.model_factor if response.from_model else rules.factor
    centre = abs(response.drifts[storey]) if response.drifts else 0.0
    line = worst_line(checked_lines(response, rules.amplified), storey, centre * (growth - 1))
    if line and (rules.at_points or not response.drifts) and math.hypot(*line) >= centre * growth:
        equation = "Δ/hp = ({c}·√({Δ1}² + {Δ2}²))/{hp}"
        drift = math.hypot(*line)
        inputs = {"Δ1": line[0] / 1000, "Δ2": line[1] / 1000}
    elif response.drifts:
        equation = "Δ/hp = ({c}·{fpd}·{Δcm})/{hp}"
        drift = centre * growth
        inputs = {"fpd": growth, "Δcm": centre / 1000}
    else:
        return None
    ratio = factor * drift / 1000 / height
    return log.step(_TITLE, equation, ratio, "%", rules.drift_clause, c=factor, hp=height, **inputs)


def modal_ratios(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> list[float | None]:
    """A.5.4.1 (e): the model's scaled modal drift ratios, with P-delta, where the static ones are read."""
    if analysis.spectral is None:
        return [None] * len(case.floors)
    drifts = analysis.spectral.drifts(at_points=rules.at_points)
    factor = rules.model_factor / case.code.drift_divisor(case.hazard)
    return [
        None if math.isinf(growth) else factor * growth * drift / floor.height_m
        for drift, growth, floor in zip(drifts, governing_p_delta(case, analysis, rules), case.floors, strict=True)
    ]


def add_drifts(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> None:
    """Fill in the direction's drift, stability and stiffness, storey by storey."""
    response = analysis.response
    result = analysis.result
    result.drift_limit = rules.limit
    result.points = _point_results(response, rules)
    _add_centres(case, analysis, rules)
    _warn_of_p_delta(case, analysis, rules)
    ratios = _shown_ratios(case, analysis, rules)
    modal = modal_ratios(case, analysis, rules)
    deflection = _best_for_stiffness(analysis)
    stiffnesses = deflection.stiffnesses if deflection else None
    for index, storey in enumerate(result.storeys):
        storey.drift_ratio = ratios[index]
        storey.modal_drift_ratio = modal[index]
        storey.stiffness_kN_m = stiffnesses[index] if stiffnesses else None
        storey.torsion_ratio = response.torsion_ratios[index] if response.torsion_ratios else None
        storey.rigidity_centre_m = response.rigidity_centres[index] if response.rigidity_centres else None
    known = [ratio for ratio in ratios if ratio is not None]
    if len(known) == len(ratios):
        inputs = {"Δmax": max(known), "Δlim": rules.limit}
        result.flexibility_index = analysis.log.step(
            N_("Flexibility index"), "IF = {Δmax}/{Δlim}", max(known) / rules.limit, "", "A.10.4.3", **inputs
        )


def _point_results(response: Response, rules: DriftRules) -> list[PointResult]:
    lines = response.amplified_lines if rules.amplified and response.amplified_lines else response.lines
    return [PointResult(line.name, [math.hypot(*drift) if drift else None for drift in line.drifts]) for line in lines]


def _best_for_stiffness(analysis: DirectionAnalysis) -> Deflection | None:
    """The centres' drifts where they are known; else the table's, or the mean of the points'."""
    current = {deflection.source: deflection for deflection in analysis.deflections if deflection.is_current}
    return next((current[source] for source in ("rounds", "model", "drifts", "points") if source in current), None)


def _add_centres(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> None:
    centres = analysis.centres
    if not (centres and centres.drifts and centres.displacements):
        return
    loads = shears(rules.gravity_loads)
    storey_shears = analysis.drift_shears
    indices = stability_indices(case, analysis, rules, centres.drifts)
    for index, storey in enumerate(analysis.result.storeys):
        storey.displacement_mm = centres.displacements[index]
        storey.stability_index = analysis.log.of(storey=index).step(
            N_("Stability index"),
            "Q = ({P}·{Δcm})/({V}·{hp})",
            indices[index],
            "",
            rules.stability_clause,
            P=Force(loads[index]),
            Δcm=abs(centres.drifts[index]) / 1000,
            V=Force(storey_shears[index]),
            hp=case.floors[index].height_m,
        )


def _warn_of_p_delta(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> None:
    if not any(1 < growth < math.inf for growth in governing_p_delta(case, analysis, rules)):
        return
    if case.model:
        message = _("P-delta counts: in each storey with Q over {limit}, the model's design forces include 1/(1 − Q).")
    else:
        message = _(
            "P-delta counts: in each storey with Q over {limit}, multiply the members' lateral-load forces by 1/(1 − Q)."
        )
    analysis.log.warn(message.format(limit=fixed(rules.p_delta_above, 2)))


def _shown_ratios(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> list[float | None]:
    """A drift table is shown as it is. Without one, the displacements give the ratios."""
    table = analysis.response.table
    if not table:
        return measured_ratios(case, analysis, rules, analysis.response, analysis.log)
    return [
        analysis.log.of(storey=index).step(
            _TITLE, "Δ/hp = {c}·{d}", rules.factor * ratio, "%", rules.drift_clause, c=rules.factor, d=ratio
        )
        for index, ratio in enumerate(table)
    ]
