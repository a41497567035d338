"""The capacity spectrum method of ATC-40. Sd is in mm and Sa in g."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from cortante.core.pushover.curve import Capacity
from cortante.core.spectrum import Spectrum

SOURCE = "ATC-40"
_LEAST_REDUCTIONS = {"A": (0.33, 0.50), "B": (0.44, 0.56), "C": (0.56, 0.67)}


class Performance(NamedTuple):
    sd: float
    sa: float
    damping_percent: float


def modal_factors(weights: Sequence[float], shape: Sequence[float]) -> tuple[float, float]:
    """The roof's participation PF·φroof, and the mass coefficient α1."""
    first = sum(w * f for w, f in zip(weights, shape, strict=True))
    second = sum(w * f * f for w, f in zip(weights, shape, strict=True))
    return first / second * shape[-1], first**2 / (sum(weights) * second)


def effective_damping(capacity: Capacity, sd: float, behaviour: str) -> float:
    """β_eff in percent. With equal areas, ay·dp − dy·ap is 2·A − ap·dp whatever the initial slope."""
    sa = capacity.force_at(sd)
    loop = min(max(2 * capacity.area_to(sd) / (sa * sd) - 1, 0.0), 45 / 63.7) if sa > 0 else 45 / 63.7
    hysteretic = 63.7 * loop
    kappa = {
        "A": 1.0 if hysteretic <= 16.25 else 1.13 - 0.51 * loop,
        "B": 0.67 if hysteretic <= 25 else 0.845 - 0.446 * loop,
        "C": 0.33,
    }
    return 5 + kappa[behaviour] * hysteretic


def reduced_demand(spectrum: Spectrum, period: float, damping_percent: float, behaviour: str) -> float:
    least_sra, least_srv = _LEAST_REDUCTIONS[behaviour]
    sra = min(max((3.21 - 0.68 * math.log(damping_percent)) / 2.12, least_sra), 1.0)
    srv = min(max((2.31 - 0.41 * math.log(damping_percent)) / 1.65, least_srv), 1.0)
    if damping_percent <= 5 + 1e-9:
        return spectrum.sa(period)
    end = spectrum.plateau_end
    return min(
        sra * spectrum.sa(min(period, end)),
        srv * (spectrum.sa(period) if period >= end else spectrum.sa(end) * end / max(period, 1e-9)),
    )


def spectral_displacement(sa: float, period: float, gravity: float) -> float:
    return 1000 * sa * gravity * period**2 / (4 * math.pi**2)


def secant_period(capacity: Capacity, sd: float, gravity: float) -> float:
    sa = capacity.force_at(sd)
    return math.sqrt(sd / spectral_displacement(sa, 1, gravity)) if sa > 0 else math.inf


def performance_point(capacity: Capacity, spectrum: Spectrum, behaviour: str, gravity: float) -> Performance | None:
    """The first point whose capacity meets the demand reduced for its own damping."""

    def meets(sd: float) -> bool:
        sa, period = capacity.force_at(sd), secant_period(capacity, sd, gravity)
        return period <= min(spectrum.longest, 1e3) and sa >= reduced_demand(
            spectrum, period, effective_damping(capacity, sd, behaviour), behaviour
        )

    sd = capacity.first_where(meets)
    return None if sd is None else Performance(sd, capacity.force_at(sd), effective_damping(capacity, sd, behaviour))
