"""The equations of ATC-40's capacity spectrum method. Sd is in mm and Sa in g."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from cortante.core.common.series import clamp, products
from cortante.core.pushover.curve import Capacity
from cortante.core.spectrum import Spectrum

SOURCE = "ATC-40"
_LEAST_REDUCTIONS = {"A": (0.33, 0.50), "B": (0.44, 0.56), "C": (0.56, 0.67)}  # SRA and SRV, by behaviour
_VISCOUS = 5  # percent
_PER_LOOP = 63.7  # 200/π: the damping in percent of a full rectangular loop
_FULLEST_LOOP = 45 / _PER_LOOP
_LONGEST_SECANT = 1e3  # s: beyond it, the capacity is nothing


class ModalFactors(NamedTuple):
    """The roof's participation PF·φroof, and the mass coefficient α1."""

    participation: float
    mass: float


class PerformancePoint(NamedTuple):
    """Where the capacity meets the demand, and the effective damping there."""

    sd: float
    sa: float
    damping_percent: float


def modal_factors(weights: Sequence[float], shape: Sequence[float]) -> ModalFactors:
    """From each floor's weight and its ordinate in the first mode."""
    weighted = products(weights, shape)
    first = sum(weighted)
    second = sum(products(weighted, shape))
    return ModalFactors(participation=first / second * shape[-1], mass=first**2 / (sum(weights) * second))


def effective_damping(capacity: Capacity, sd: float, behaviour: str) -> float:
    """βeff = 5 + κ·β0, in percent. With equal areas, ay·dp − dy·ap is 2·A − ap·dp whatever the initial slope."""
    sa = capacity.force_at(sd)
    loop = _FULLEST_LOOP
    if sa > 0:
        loop = clamp(2 * capacity.area_to(sd) / (sa * sd) - 1, 0.0, _FULLEST_LOOP)
    return _VISCOUS + _damping_modification(loop, behaviour) * (_PER_LOOP * loop)


def _damping_modification(loop: float, behaviour: str) -> float:
    """κ: how much of the ideal loop a building of this behaviour really has."""
    hysteretic = _PER_LOOP * loop
    if behaviour == "A":
        return 1.0 if hysteretic <= 16.25 else 1.13 - 0.51 * loop
    if behaviour == "B":
        return 0.67 if hysteretic <= 25 else 0.845 - 0.446 * loop
    return 0.33


def reduced_demand(spectrum: Spectrum, period: float, damping_percent: float, behaviour: str) -> float:
    """Sa at more than 5% damping: the lower of the plateau times SRA, and the falling branch times SRV."""
    if damping_percent <= _VISCOUS + 1e-9:
        return spectrum.sa(period)
    least_sra, least_srv = _LEAST_REDUCTIONS[behaviour]
    sra = clamp((3.21 - 0.68 * math.log(damping_percent)) / 2.12, least_sra, 1.0)
    srv = clamp((2.31 - 0.41 * math.log(damping_percent)) / 1.65, least_srv, 1.0)
    end = spectrum.plateau_end
    plateau = spectrum.sa(min(period, end))
    if period >= end:
        return min(sra * plateau, srv * spectrum.sa(period))
    falling_run_back = spectrum.sa(end) * end / max(period, 1e-9)
    return min(sra * plateau, srv * falling_run_back)


def spectral_displacement(sa: float, period: float, gravity: float) -> float:
    """Sd = Sa·g·T²/(4·π²), in mm."""
    return 1000 * sa * gravity * period**2 / (4 * math.pi**2)


def secant_period(capacity: Capacity, sd: float, gravity: float) -> float:
    """The period, in s, of the line from the origin to a point of the capacity spectrum."""
    sa = capacity.force_at(sd)
    if sa <= 0:
        return math.inf
    return math.sqrt(sd / spectral_displacement(sa, 1, gravity))


def performance_point(
    capacity: Capacity, spectrum: Spectrum, behaviour: str, gravity: float
) -> PerformancePoint | None:
    """The first point whose capacity meets the demand reduced for its own damping."""

    def meets_the_demand(sd: float) -> bool:
        period = secant_period(capacity, sd, gravity)
        if period > min(spectrum.longest, _LONGEST_SECANT):
            return False
        damping = effective_damping(capacity, sd, behaviour)
        return capacity.force_at(sd) >= reduced_demand(spectrum, period, damping, behaviour)

    sd = capacity.first_where(meets_the_demand)
    if sd is None:
        return None
    return PerformancePoint(sd, capacity.force_at(sd), effective_damping(capacity, sd, behaviour))
