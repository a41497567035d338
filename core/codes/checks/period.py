"""Whether the period behind the forces is the structure's own (A.4.2.3)."""

import math

from cortante.core.codes.checks.plausibility import LEAST_MODAL_SHARE, SOURCES, implied_period, impossible_figures
from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _
from cortante.core.common.numbers import exceeds, fixed
from cortante.core.results import PERIOD_SOURCES
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.period import TOLERANCE_PERCENT
from cortante.core.seismic.verdicts import Verdict, at_most, least_favourable


def period_verdict(case: SeismicInput, analysis: DirectionAnalysis, *, has_loop: bool) -> Verdict:
    """The period used must agree with every other that the project gives. A code with a loop also asks that it has closed."""
    result = analysis.result
    place = (analysis.axis, "rounds")
    if result.period_source == "approximate":
        return Verdict("not_checked", _("Enter the displacements, to verify the period."), place)
    if result.period_source == "rounds" and has_loop:
        own = _last_change(analysis)
    else:
        own = Verdict("pass", _("The forces are those of the analytical period."), place)
    return least_favourable(own, _other_period(analysis), impossible_figures(case, analysis), _stiffer(case, analysis))


def _last_change(analysis: DirectionAnalysis) -> Verdict:
    changes = [entry.change_percent for entry in analysis.result.rounds if entry.change_percent is not None]
    change = changes[-1]
    if exceeds(abs(change), TOLERANCE_PERCENT):
        message = _("The period changed by {change}%: apply the new forces and enter another round.")
    else:
        message = _("The period changed by {change}%, within 10%.")
    return at_most(abs(change), TOLERANCE_PERCENT, message.format(change=fixed(change, 1)), (analysis.axis, "rounds"))


def _change_percent(analysis: DirectionAnalysis, period: float) -> float:
    """From the period used to another, after the cap."""
    result = analysis.result
    return 100 * (min(period, result.period_cap_s) / result.period_s - 1)


def _other_period(analysis: DirectionAnalysis) -> Verdict | None:
    changes = {source: abs(_change_percent(analysis, period)) for source, period in analysis.periods.items()}
    source = max(changes, key=changes.__getitem__)
    if not exceeds(changes[source], TOLERANCE_PERCENT):
        return None
    message = _(
        "The forces take T = {used} s ({origin}), but the project also gives {other} s ({source}): {change}% apart after the cap, where 10% is allowed. Correct or remove one of them.",
        used=fixed(analysis.result.period_s, 3),
        origin=_(PERIOD_SOURCES[analysis.result.period_source]),
        other=fixed(analysis.periods[source], 3),
        source=_(PERIOD_SOURCES[source]),
        change=fixed(changes[source], 1),
    )
    return at_most(changes[source], TOLERANCE_PERCENT, message, _place_of_the_period(analysis))


def _place_of_the_period(analysis: DirectionAnalysis) -> FieldPath:
    places: dict[str, FieldPath] = {"typed": (analysis.axis, "period_s"), "modes": ("modes",)}
    return places.get(analysis.result.period_source, (analysis.axis, "rounds"))


def _stiffer(case: SeismicInput, analysis: DirectionAnalysis) -> Verdict | None:
    """Points, tables and old rounds give only a rough period. One that is clearly shorter would mean larger forces."""
    for deflection in analysis.entered.deflections:
        is_round = deflection.source == "rounds"
        if (is_round and deflection.is_current) or deflection.source == "amplified_points":
            continue
        period = implied_period(case, deflection)
        longest = period if is_round else period / math.sqrt(LEAST_MODAL_SHARE)
        if exceeds(-_change_percent(analysis, longest), TOLERANCE_PERCENT):
            message = _(
                "{source}: the figures give a period of about {period} s, but the forces take {used} s. Enter the centres' displacements, or correct the period.",
                source=_(SOURCES[deflection.source]),
                period=fixed(period, 3),
                used=fixed(analysis.result.period_s, 3),
            )
            return Verdict("not_checked", message, _place_of_the_period(analysis))
    return None
