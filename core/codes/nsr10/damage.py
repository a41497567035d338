"""The damage threshold (A.12)."""

import math

from cortante.core.codes.checks.corners import missing_corner
from cortante.core.codes.checks.drift import (
    MODEL_OVER_THE_LIMIT,
    drift_message,
    model_place,
    old_figures_over,
    over_limit,
    worst_storey,
)
from cortante.core.codes.checks.plausibility import impossible_figures
from cortante.core.codes.nsr10 import microzones
from cortante.core.codes.nsr10.places import place_of
from cortante.core.codes.nsr10.spectrum_check import lowered_coefficient
from cortante.core.codes.nsr10.systems import system_of
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds
from cortante.core.common.steps import Force
from cortante.core.seismic.case import DirectionAnalysis, Response, SeismicInput
from cortante.core.seismic.drift import DriftRules, checked_lines, worst_line
from cortante.core.seismic.verdicts import Verdict, at_most, least_favourable, with_remark
from cortante.core.spectrum import Spectrum


def damage_limit(material: str, design_limit: float) -> float:
    """Table A.12.5-1, as a ratio. Masonry is squat unless its design limit declares it slender."""
    return 0.002 if material == "masonry" and exceeds(0.010, design_limit) else 0.004


def damage_verdict(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> Verdict:
    """The drifts under Vsd, at any point, with torsion but without P-delta or the 0.7 of cracked sections."""
    spectrum = case.hazard.damage
    if spectrum is None:
        return _without_spectrum(case)
    shear = _base_shear(case, analysis, spectrum)
    scale = shear / analysis.drift_shears[0]
    ratios = _ratios(case, analysis.response, rules, scale)
    for storey, ratio in zip(analysis.result.storeys, ratios, strict=True):
        storey.damage_force_kN = storey.cv * shear
        storey.damage_drift_ratio = ratio
    worst = worst_storey(case, ratios)
    if worst is None:
        message = _("It is checked at the worst point, with torsion: enter the corner points' displacements.")
        return Verdict("not_checked", message, (analysis.axis, "points"))
    limit = damage_limit(system_of(case, analysis.axis).material, rules.limit)
    hidden = None
    if analysis.hidden_model:
        own = _ratios(case, analysis.hidden_model, rules, scale)
        hidden = over_limit(case, own, limit, MODEL_OVER_THE_LIMIT, model_place(case))
    verdict = least_favourable(
        at_most(worst[0], limit, drift_message(*worst, limit), (analysis.axis, "drifts")),
        hidden,
        impossible_figures(case, analysis),
        missing_corner(case, analysis, rules),
        old_figures_over(case, analysis, limit / scale, at_points=True),
        lowered_coefficient(case.project.site, "ad"),
    )
    site = case.hazard.site
    if site.microzone and _city(case) in microzones.WITHOUT_DAMAGE_SPECTRUM:
        return with_remark(verdict, _("Its spectrum is the national one, on soil profile {soil}.", soil=site.soil))
    return verdict


def _city(case: SeismicInput) -> str | None:
    return microzones.city_of(place_of(case.project.site))


def _without_spectrum(case: SeismicInput) -> Verdict:
    if case.hazard.site.microzone and _city(case) not in microzones.WITHOUT_DAMAGE_SPECTRUM:
        message = _(
            "Cali's microzonation gives no usable damage-threshold spectrum: its table and its drawing disagree."
        )
        return Verdict("not_checked", message, ("site", "microzone"))
    if case.hazard.site.ad:
        return Verdict("not_checked", _("Its spectrum needs a soil profile from A to E: choose it."), ("site", "soil"))
    return Verdict("not_checked", _("Type Ad, and choose the soil profile."), ("site", "ad"))


def _base_shear(case: SeismicInput, analysis: DirectionAnalysis, spectrum: Spectrum) -> float:
    """A.12.4-1: Vsd = Sad·W, in kN."""
    sad = spectrum.explain(analysis.result.period_s, analysis.log)
    title = N_("Damage-threshold base shear")
    return analysis.log.step(
        title, "Vsd = {Sad}·{W}", sad * case.weight, "kN", "A.12.4-1", Sad=sad, W=Force(case.weight)
    )


def _ratios(case: SeismicInput, response: Response, rules: DriftRules, scale: float) -> list[float | None]:
    """Each storey's largest known drift ratio, brought from the drift forces to Vsd."""
    lines = checked_lines(response, rules.amplified)
    ratios: list[float | None] = []
    for index, floor in enumerate(case.floors):
        height_mm = 1000 * floor.height_m
        known = []
        if line := worst_line(lines, index):
            known.append(math.hypot(*line) / height_mm)
        if response.drifts:
            known.append(abs(response.drifts[index]) / height_mm)
        if response.table:
            known.append(response.table[index])
        ratios.append(scale * max(known) if known else None)
    return ratios
