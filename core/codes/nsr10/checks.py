"""Whether the method is allowed (A.3.4.2), the damage threshold (A.12) and the separation (A.6.5.2)."""

import math

from cortante.core.analysis.case import Analysis, Case
from cortante.core.analysis.drift import checked_lines, drift_message, lacks_amplified_torsion, worst_line, worst_storey
from cortante.core.analysis.verdicts import Verdict, at_least, at_most
from cortante.core.codes.nsr10.irregularities import DYNAMIC, TORSIONAL
from cortante.core.codes.nsr10.systems import system_of
from cortante.core.language import N_, _
from cortante.core.numbers import brief, exceeds, fixed
from cortante.core.steps import Force

# Table A.6.5-1, for up to two storeys, three, and more.
_SETBACKS = {
    "street": (0.0, 0.0, 0.0),
    "apart": (0.0, 0.0, 0.01),
    "aligned": (0.0, 0.0, 0.02),
    "not_aligned": (0.0, 0.01, 0.03),
}


def method_verdict(case: Case, analyses: list[Analysis], group: str, soft_soil: bool) -> Verdict:
    zone, count, place = case.hazard.site.hazard_zone, len(case.floors), ("building", "irregularities")
    if zone == "low":
        return Verdict("pass", _("Any building in the low hazard zone may use it."), place)
    if zone == "intermediate" and group == "I":
        return Verdict("pass", _("Any building of use group I in the intermediate hazard zone may use it."), place)
    period = max(analysis.result.analytical_period_s or analysis.result.ta_s for analysis in analyses)
    tc = case.hazard.site.tc_s or 0.0
    long_on_soft = soft_soil and exceeds(period, 2 * tc)
    storeys, height = (6, 18.0) if case.irregularities else (20, 60.0)
    wording = (
        _("An irregular building may have {storeys} storeys and {limit} m; this has {count} and {height} m.")
        if case.irregularities
        else _("A regular building may have {storeys} storeys and {limit} m; this has {count} and {height} m.")
    )
    message = wording.format(storeys=storeys, limit=brief(height), count=count, height=brief(case.height))
    verdict = at_most(max(count / storeys, case.height / height), 1, message, place)
    if verdict.status == "fail":
        return verdict._replace(message=f"{message} {_('Use a dynamic analysis, scaled to these forces.')}")
    if long_on_soft and not case.irregularities:
        message = _(
            "On soft soil T = {period} s is over 2·TC = {limit} s. Use a dynamic analysis, with soil-structure interaction.",
            period=fixed(period, 3),
            limit=fixed(2 * tc, 3),
        )
        return at_most(period, 2 * tc, message, ("site", "soil"))
    if long_on_soft or case.irregularities & DYNAMIC:
        case.log.warn(
            _(
                "A.3.4.2.1 allows this method here, but A.3.4.2.2 also lists this case for dynamic analysis. Consider one."
            )
        )
    return verdict


def damage_verdict(case: Case, analysis: Analysis) -> Verdict:
    """The drifts under Vsd, at any point, with torsion but without P-delta or the 0.7 of cracked sections."""
    spectrum, result, response, axis = case.hazard.damage, analysis.result, analysis.response, analysis.axis
    if spectrum is None:
        if case.hazard.site.microzone:
            return Verdict(
                "not_checked",
                _(
                    "This microzonation gives no usable damage-threshold spectrum: Cali's table and drawing disagree, and Pereira has none."
                ),
                ("site", "microzone"),
            )
        return Verdict("not_checked", _("Type Ad, and choose the soil profile."), ("site", "ad"))
    sad = spectrum.explain(result.period_s, analysis.log)
    shear = analysis.log.step(
        N_("Damage-threshold base shear"),
        "Vsd = {Sad}·{W}",
        sad * case.weight,
        "kN",
        "A.12.4-1",
        Sad=sad,
        W=Force(case.weight),
    )
    scale = shear / analysis.drift_shears[0]
    irregular = bool(case.irregularities & TORSIONAL)
    lines = checked_lines(analysis, irregular)
    for index, (storey, floor) in enumerate(zip(result.storeys, case.floors, strict=True)):
        storey.damage_force_kN = storey.cv * shear
        line = worst_line(lines, index)
        known = ([math.hypot(*line)] if line else []) + ([abs(response.drifts[index])] if response.drifts else [])
        drift = max(known, default=None)
        ratio = response.table[index] if response.table else None if drift is None else drift / 1000 / floor.height_m
        storey.damage_drift_ratio = None if ratio is None else ratio * scale
    design_limit, masonry = result.drift_limit or 0.0, system_of(case, axis).material == "masonry"
    squat = not exceeds(design_limit, 0.005) or (masonry and exceeds(0.010, design_limit))
    limit = 0.002 if squat else 0.004
    if worst := worst_storey(case, [storey.damage_drift_ratio for storey in result.storeys]):
        verdict = at_most(worst[0], limit, drift_message(*worst, limit), (axis, "drifts"))
        unamplified = irregular and lacks_amplified_torsion(response)
        if verdict.status == "fail" or response.table or (lines and not unamplified):
            return verdict
    return Verdict(
        "not_checked",
        _("It is checked at the worst point, with torsion: enter the corner points' displacements."),
        (axis, "points"),
    )


def separation_verdict(case: Case) -> Verdict:
    building, place = case.project.building, ("building", "neighbour")
    if case.hazard.site.hazard_zone == "low":
        return Verdict("pass", _("None is required in the low hazard zone."), place)
    count = sum(2 if exceeds(floor.height_m, 6) else 1 for floor in case.floors)
    if building.neighbour is None and count > 2:
        return Verdict("not_checked", _("Say what stands across the lot line."), place)
    share = _SETBACKS[building.neighbour or "street"][min(max(count - 2, 0), 2)]
    for floor in case.floors:
        floor.separation_m = share * floor.elevation_m
    if not share:
        return Verdict("pass", _("None is required for this height and neighbour."), place)
    needed = case.log.step(
        N_("Separation of the top floor"), "s = {c}·{h}", share * case.height, "m", "A.6.5-1", c=share, h=case.height
    )
    if building.lot_gap_m is None:
        return Verdict(
            "not_checked",
            _("The top floor needs {needed} m: enter the gap that it has.", needed=fixed(needed, 3)),
            ("building", "lot_gap_m"),
        )
    message = _(
        "The top floor needs {needed} m, and has {gap} m.", needed=fixed(needed, 3), gap=fixed(building.lot_gap_m, 3)
    )
    return at_least(building.lot_gap_m, needed, message, ("building", "lot_gap_m"))
