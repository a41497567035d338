"""Whether entered displacements can be this building's, judged by the period that they imply."""

from itertools import accumulate

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds, fixed
from cortante.core.common.steps import Log
from cortante.core.common.text import quoted
from cortante.core.common.units import quantity
from cortante.core.seismic.case import Deflection, DirectionAnalysis, LineDrifts, SeismicInput
from cortante.core.seismic.period import rayleigh_period, scale_doubt
from cortante.core.seismic.verdicts import Verdict
from cortante.core.weights.warnings import LEAST_SHARE_OF_ITEMS

IMPOSSIBLE_OVER_TA = 0.1  # metres typed as millimetres give 0.03
LEAST_MODAL_SHARE = 0.8  # a drift table may come from a spectral analysis, scaled to this share of the static forces
_LEAST_SHARE_OF_THE_OTHERS = 0.005  # a point typed in metres moves a thousandth of the rest
SOURCES = {
    "rounds": N_("Last round"),
    "points": N_("Points"),
    "amplified_points": N_("Amplified points"),
    "drifts": N_("Drift table"),
}


def implied_period(case: SeismicInput, deflection: Deflection) -> float:
    """Rayleigh's period in s. It is zero for a building that does not move."""
    displacements = list(accumulate(deflection.drifts))
    try:
        return rayleigh_period(case.weights, deflection.forces, displacements, case.project.gravity_m_s2, Log())
    except InputError:
        return 0.0


def current_deflections(analysis: DirectionAnalysis) -> list[Deflection]:
    """The entered ones that are not out of date."""
    return [deflection for deflection in analysis.entered.deflections if deflection.is_current]


def warn_of_odd_sizes(case: SeismicInput, analysis: DirectionAnalysis) -> None:
    """Stiff buildings exist, so an odd period alone changes no verdict. Rounds are warned of one by one, in their loop."""
    is_frame = case.code.is_moment_frame(case.project, analysis.axis)
    for deflection in current_deflections(analysis):
        doubt = scale_doubt(implied_period(case, deflection), analysis.result.ta_s, is_frame)
        if doubt and deflection.source != "rounds":
            analysis.log.warn(f"{_(SOURCES[deflection.source])}: {doubt}")


def impossible_figures(case: SeismicInput, analysis: DirectionAnalysis) -> Verdict | None:
    """No check that rests on the size of the displacements can pass while they, or the weights, are too small to be true."""
    ta = analysis.result.ta_s
    for deflection in current_deflections(analysis):
        period = implied_period(case, deflection)
        if exceeds(IMPOSSIBLE_OVER_TA * ta, period):
            message = _(
                "{source}: the figures give T = {period} s, under a tenth of Ta = {ta} s. Correct them: displacements go in mm, and drifts as ratios.",
                source=_(SOURCES[deflection.source]),
                period=fixed(period, 3),
                ta=fixed(ta, 3),
            )
            return Verdict("not_checked", message, (analysis.axis, deflection.source))
    return _still_point(analysis) or _lighter_than_the_model(case)


def _lighter_than_the_model(case: SeismicInput) -> Verdict | None:
    """The members that give the building its stiffness also weigh, whatever weights are typed."""
    typed = [index for index, floor in enumerate(case.floors) if floor.weight_typed]
    if not (case.model and typed):
        return None
    own = sum(case.model.own_weights[index] for index in typed)
    given = sum(case.floors[index].weight_kN - case.floors[index].seismic_live_kN for index in typed)
    if not exceeds(LEAST_SHARE_OF_ITEMS * own, given):
        return None
    message = _(
        "The typed weights add up to {typed}, but the model's own members weigh {model} there. Correct or clear them.",
        typed=quantity(given, "kN", 1),
        model=quantity(own, "kN", 1),
    )
    return Verdict("not_checked", message, ("storeys", typed[0], "weight_kN"))


def _still_point(analysis: DirectionAnalysis) -> Verdict | None:
    """One point in the wrong unit is lost in the mean of them all."""
    lines = [*analysis.entered.lines, *analysis.entered.amplified_lines]
    if not lines:
        return None
    least = min(lines, key=_travel)
    if _travel(least) >= _LEAST_SHARE_OF_THE_OTHERS * max(map(_travel, lines)):
        return None
    message = _("Point {name} hardly moves beside the others. Check that it is in mm.", name=quoted(least.name))
    return Verdict("not_checked", message, (analysis.axis, "points"))


def _travel(line: LineDrifts) -> float:
    return sum(abs(drift[0]) for drift in line.drifts if drift)
