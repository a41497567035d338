"""Whether the equivalent lateral force method is allowed (A.3.4.2)."""

from typing import NamedTuple

from cortante.core.codes.checks.regularity import change_of_system, resting_on_declaration
from cortante.core.codes.nsr10.irregularities import DYNAMIC, unevaluated
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief, exceeds, fixed
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.verdicts import Verdict, at_most, with_remark

_PLACE = ("building", "irregularities")
_FIRM_SOILS = ("A", "B", "C")
_USE_DYNAMIC = N_("Use a dynamic analysis, scaled to these forces.")


class Size(NamedTuple):
    """The most storeys, and the greatest height in m."""

    storeys: int
    height: float

    def share_taken(self, case: SeismicInput) -> float:
        return max(len(case.floors) / self.storeys, case.height / self.height)


REGULAR = Size(20, 60.0)
IRREGULAR = Size(6, 18.0)
CHANGING_SYSTEM = Size(5, 20.0)


def soft_soil_objection(case: SeismicInput, analyses: list[DirectionAnalysis]) -> Verdict | None:
    """A.3.4.2.1 (c): on soil D, E or F, the period before its cap may not pass 2·TC. A microzone alone counts as soft."""
    return None if case.hazard.site.soil in _FIRM_SOILS else _long_period(case, analyses)


def with_soil_named(verdict: Verdict, case: SeismicInput, analyses: list[DirectionAnalysis]) -> Verdict:
    """Name a firm soil, left beside a microzone, that spares the building the limit on soft soil."""
    site = case.hazard.site
    if not (site.microzone and site.soil in _FIRM_SOILS and _long_period(case, analyses)):
        return verdict
    remark = _(
        "Soil profile {soil}, given beside the microzone, spares it the limit of 2·TC on soft soil. Remove the profile unless the soil study confirms it.",
        soil=site.soil,
    )
    case.log.warn(remark)
    return with_remark(verdict, remark) if verdict.status == "pass" else verdict


def method_verdict(
    case: SeismicInput, analyses: list[DirectionAnalysis], group: str, soft_soil: Verdict | None
) -> Verdict:
    """`soft_soil` is the code's objection to a long period on soft soil, where it has one."""
    verdict = _exemption(case, group) or _by_regularity(case, analyses, soft_soil)
    if verdict.status == "pass" and (soft_soil or case.irregularities & DYNAMIC):
        case.log.warn(
            _(
                "A.3.4.2.1 allows this method here, but A.3.4.2.2 also lists this case for dynamic analysis. Consider one."
            )
        )
    return verdict


def _long_period(case: SeismicInput, analyses: list[DirectionAnalysis]) -> Verdict | None:
    period = max(analysis.longest_period for analysis in analyses)
    plateau_end = case.hazard.site.tc_s
    if plateau_end is None or not exceeds(period, 2 * plateau_end):
        return None
    message = _(
        "On soft soil T = {period} s is over 2·TC = {limit} s. Use a dynamic analysis, with soil-structure interaction.",
        period=fixed(period, 3),
        limit=fixed(2 * plateau_end, 3),
    )
    return at_most(period, 2 * plateau_end, message, ("site", "soil"))


def _exemption(case: SeismicInput, group: str) -> Verdict | None:
    """A.3.4.2.1 (a) and (b)."""
    zone = case.hazard.site.hazard_zone
    if zone == "low":
        return Verdict("pass", _("Any building in the low hazard zone may use it."), _PLACE)
    if zone == "intermediate" and group == "I":
        return Verdict("pass", _("Any building of use group I in the intermediate hazard zone may use it."), _PLACE)
    return None


def _by_regularity(case: SeismicInput, analyses: list[DirectionAnalysis], soft_soil: Verdict | None) -> Verdict:
    """A.3.4.2.1 (c) and (d), and A.3.4.2.2 (d)."""
    if case.hazard.site.hazard_zone == "high" and change_of_system(case):
        wording = _(
            "A building whose system changes in height may have {storeys} storeys and {limit} m; this has {count} and {height} m."
        )
        changing = _within(case, CHANGING_SYSTEM, wording)
        if changing.status == "fail":
            return changing
    if case.irregularities:
        wording = _("An irregular building may have {storeys} storeys and {limit} m; this has {count} and {height} m.")
        verdict = _within(case, IRREGULAR, wording)
    else:
        wording = _("A regular building may have {storeys} storeys and {limit} m; this has {count} and {height} m.")
        verdict = _within(case, REGULAR, wording)
    if verdict.status == "fail":
        return verdict
    if soft_soil and not case.undisputed:
        return soft_soil
    if exceeds(IRREGULAR.share_taken(case), 1):
        return resting_on_declaration(verdict, unevaluated(case, analyses))
    return verdict


def _within(case: SeismicInput, size: Size, wording: str) -> Verdict:
    message = wording.format(
        storeys=size.storeys, limit=brief(size.height), count=len(case.floors), height=brief(case.height)
    )
    verdict = at_most(size.share_taken(case), 1, message, _PLACE)
    return with_remark(verdict, _(_USE_DYNAMIC)) if verdict.status == "fail" else verdict
