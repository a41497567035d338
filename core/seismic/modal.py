"""Combining modal base shears, and scaling them to the static one (A.5.4)."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import Any

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.steps import Force
from cortante.core.common.units import quantity
from cortante.core.project.records import AXES
from cortante.core.project.validation import required
from cortante.core.results import Check, ModeResult
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.verdicts import Verdict, at_least, check
from cortante.core.spectrum import Spectrum

DAMPING = 0.05
LEAST_MASS = 0.90
_NEGLIGIBLE_MASS = 1e-9
_FUNDAMENTAL_MASS = 0.10  # a plane model has no mode for its other direction


def correlation(ratio: Any) -> Any:
    """CQC's ρ for two modes with this ratio of periods: a number, or an array of them."""
    return 8 * DAMPING**2 * (1 + ratio) * ratio**1.5 / ((1 - ratio**2) ** 2 + 4 * DAMPING**2 * ratio * (1 + ratio) ** 2)


def cqc(periods: Sequence[float], values: Sequence[float]) -> float:
    modes = [(period, value) for period, value in zip(periods, values, strict=True) if abs(value) > _NEGLIGIBLE_MASS]
    squares = sum(value**2 for _period, value in modes)
    products = sum(a * b * correlation(first / second) for (first, a), (second, b) in combinations(modes, 2))
    return math.sqrt(squares + 2 * products)


def mass_ratio(mode: ModeResult, axis: str) -> float:
    return mode.mass_ratio_x if axis == "x" else mode.mass_ratio_y


def dominant_mode(modes: Sequence[ModeResult], axis: str) -> ModeResult | None:
    """A direction's fundamental mode is the one that moves most mass along it, which need not be the first."""
    return max(
        (mode for mode in modes if mass_ratio(mode, axis) >= _FUNDAMENTAL_MASS),
        key=lambda mode: mass_ratio(mode, axis),
        default=None,
    )


def modal_accelerations(modes: Sequence[ModeResult], axis: str, spectrum: Spectrum) -> list[float]:
    """Only modes shorter than the fundamental one may come down the ramp (A.2.6.1.3)."""
    fundamental = dominant_mode(modes, axis)
    below = fundamental.period_s * (1 - 1e-6) if fundamental else 0.0
    return [
        spectrum.higher_mode(mode.period_s) if mode.period_s < below else spectrum.sa(mode.period_s) for mode in modes
    ]


def mass_check(case: SeismicInput) -> Check:
    """A.5.4.2: the modes must move 90% of the mass in each direction."""
    verdicts = (_mass_verdict(case, axis) for axis in AXES)
    return check(_("Participating mass"), case.code.clauses["modal_mass"], *verdicts)


def scale_modal_results(case: SeismicInput, analyses: list[DirectionAnalysis]) -> None:
    for index, mode in enumerate(case.project.modes):
        required(mode, "period_s", ("modes", index))
    for analysis in analyses:
        combined = _combined_shear(case, analysis)
        analysis.result.modal_base_shear_kN = combined
        share = case.code.least_modal_share(case, analysis.log) if combined else None
        if combined and share:
            fundamental = dominant_mode(case.modes, analysis.axis)
            typed = case.project.direction(analysis.axis).period_s
            static = (
                analysis.forces_at(fundamental.period_s).base_shear
                if fundamental and not typed
                else analysis.forces.base_shear
            )
            factor = max(share * static / combined, 1.0)
            analysis.result.modal_scale_factor = analysis.log.step(
                N_("Modal scale factor"),
                "f = max(1; ({p}·{Vs})/{Vt})",
                factor,
                "",
                case.code.clauses["modal_scale"],
                p=share,
                Vs=Force(static),
                Vt=Force(combined),
            )
            if not 0.6 < static / combined < 3.5:
                analysis.log.warn(
                    _(
                        "The modal base shear is far from the static one. Check that g was applied once, and R not at all."
                    )
                )


def _mass_verdict(case: SeismicInput, axis: str) -> Verdict:
    total = sum(mass_ratio(mode, axis) for mode in case.modes)
    if total > 1.02:
        raise InputError(
            _(
                "The modes' masses add up to {total}. Give each mode's own ratio, not the running sum.",
                total=quantity(total, "%", 1),
            ),
            ("modes",),
        )
    return at_least(
        total,
        LEAST_MASS,
        _("The modes move {total} of the mass; 90% is needed.", total=quantity(total, "%", 1)),
        ("modes",),
    )


def _combined_shear(case: SeismicInput, analysis: DirectionAnalysis) -> float | None:
    axis, modes, title = analysis.axis, case.modes, N_("Modal base shear")
    if typed := case.project.direction(axis).modal_base_shear_kN:
        return analysis.log.given(title, "Vt", typed, "kN", "A.5.4.4", origin=_("typed"))
    given = [mode.base_shear_x_kN if axis == "x" else mode.base_shear_y_kN for mode in case.project.modes]
    if any(given):
        if None in given:
            raise InputError(
                _("Some modes have a base shear and this one has none. Give all, or none."),
                ("modes", given.index(None), f"base_shear_{axis}_kN"),
            )
        combined = cqc([mode.period_s or 1 for mode in case.project.modes], [shear or 0.0 for shear in given])
    elif dominant_mode(modes, axis):
        combined = max(modal_base_shear(case, axis, curve.spectrum) for curve in case.hazard.curves)
    else:
        return None
    return analysis.log.given(
        title, "Vt", combined, "kN", "A.5.4.4", origin=_("CQC of {count} modes", count=len(modes))
    )


def modal_base_shear(case: SeismicInput, axis: str, spectrum: Spectrum) -> float:
    """A.5.4-3 for each mode, combined."""
    modes = case.modes
    accelerations = modal_accelerations(modes, axis, spectrum)
    return case.weight * cqc(
        [mode.period_s for mode in modes],
        [sa * mass_ratio(mode, axis) for sa, mode in zip(accelerations, modes, strict=True)],
    )
