"""The modes' base shears, and their combination by CQC (A.5.4)."""

import itertools
import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from cortante.core.common.series import products
from cortante.core.results import ModeResult
from cortante.core.spectrum import DAMPING, Spectrum

_NEGLIGIBLE = 1e-9
_FUNDAMENTAL_MASS = 0.10  # a plane model has no mode for its other direction


def correlation(ratio: Any) -> Any:
    """CQC's ρ for two modes with this ratio of periods: a number, or an array of them."""
    numerator = 8 * DAMPING**2 * (1 + ratio) * ratio**1.5
    return numerator / ((1 - ratio**2) ** 2 + 4 * DAMPING**2 * ratio * (1 + ratio) ** 2)


def cqc(periods: Sequence[float], values: Sequence[float]) -> float:
    """A.5.4.4: the complete quadratic combination of a value for each mode, √(ΣΣ ρij·vi·vj)."""
    modes = [(period, value) for period, value in zip(periods, values, strict=True) if abs(value) > _NEGLIGIBLE]
    squares = sum(value**2 for _period, value in modes)
    cross_terms = 0.0
    for (period, value), (other_period, other_value) in itertools.combinations(modes, 2):
        cross_terms += value * other_value * correlation(period / other_period)
    return math.sqrt(squares + 2 * cross_terms)


def mass_ratio(mode: ModeResult, axis: str) -> float:
    """The share of the building's mass that a mode moves along an axis."""
    return mode.mass_ratio_x if axis == "x" else mode.mass_ratio_y


def dominant_mode(modes: Sequence[ModeResult], axis: str) -> ModeResult | None:
    """A direction's fundamental mode is the one that moves most mass along it, which need not be the first."""
    candidates = [mode for mode in modes if mass_ratio(mode, axis) >= _FUNDAMENTAL_MASS]
    return max(candidates, key=partial(mass_ratio, axis=axis), default=None)


def modal_accelerations(modes: Sequence[ModeResult], axis: str, spectrum: Spectrum) -> list[float]:
    """A.2.6.1.3: each mode's Sa in g. Only those shorter than the fundamental one may come down the spectrum's ramp."""
    fundamental = dominant_mode(modes, axis)
    accelerations = []
    for mode in modes:
        if fundamental and mode.period_s < fundamental.period_s * (1 - 1e-6):
            accelerations.append(spectrum.higher_mode(mode.period_s))
        else:
            accelerations.append(spectrum.sa(mode.period_s))
    return accelerations


def modal_base_shear(modes: Sequence[ModeResult], axis: str, spectrum: Spectrum, weight: float) -> float:
    """A.5.4-3 for each mode, Sa times the weight that it moves, combined. In kN."""
    periods = [mode.period_s for mode in modes]
    masses = [mass_ratio(mode, axis) for mode in modes]
    return weight * cqc(periods, products(modal_accelerations(modes, axis, spectrum), masses))
