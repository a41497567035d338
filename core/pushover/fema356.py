"""The coefficient method of FEMA 356."""

import math
from typing import NamedTuple

from cortante.core.common.language import N_, _
from cortante.core.common.series import interpolate
from cortante.core.common.steps import Force, Log, unconfirmed
from cortante.core.project.pushover import Pushover
from cortante.core.pushover.curve import Bilinear, Capacity
from cortante.core.spectrum import Spectrum

SOURCE = "FEMA 356"
_STOREYS = (1, 2, 3, 5, 10)  # the columns of the table of C0
_C0 = {
    "triangular": (1.0, 1.2, 1.2, 1.3, 1.3),
    "uniform": (1.0, 1.15, 1.2, 1.2, 1.2),
    "other": (1.0, 1.2, 1.3, 1.4, 1.5),
}
_C2 = {  # at 0.1 s, and from the end of the plateau
    None: (1.0, 1.0),
    "immediate_occupancy": (1.0, 1.0),
    "life_safety": (1.3, 1.1),
    "collapse_prevention": (1.5, 1.2),
}
_CM = {"frame": 0.9, "concrete_walls": 0.8}


class Subject(NamedTuple):
    """The building that was pushed, and the elastic spectrum that it must meet."""

    options: Pushover
    capacity: Capacity
    spectrum: Spectrum
    period: float  # Ti, in s
    weight: float
    storeys: int
    family: str
    participation: float | None
    stability_index: float | None  # the largest of any storey
    gravity: float


class Target(NamedTuple):
    """The target displacement in mm, with the effective period in s and the bilinear form that give it."""

    displacement: float
    period: float
    bilinear: Bilinear


def c0(subject: Subject) -> float:
    """From the spectral displacement to the roof's: by the number of storeys, or the first mode's participation."""
    if subject.options.c0_row != "modal":
        return interpolate(subject.storeys, _STOREYS, _C0[subject.options.c0_row])
    assert subject.participation  # that row requires a mode shape
    return subject.participation


def c1(strength_ratio: float, period: float, plateau_end: float) -> float:
    """From the elastic displacement to the inelastic: (1 + (R − 1)·Ts/Te)/R, capped from 1.5 at 0.1 s to 1 at Ts."""
    if period >= plateau_end or strength_ratio <= 1:
        return 1.0
    cap = interpolate(period, (0.1, plateau_end), (1.5, 1.0))
    return min((1 + (strength_ratio - 1) * plateau_end / period) / strength_ratio, cap)


def c2(degrading_at: str | None, period: float, plateau_end: float) -> float:
    """For pinched or degrading loops, by the performance that is sought."""
    return interpolate(period, (0.1, plateau_end), _C2[degrading_at])


def c3(hardening: float, strength_ratio: float, period: float, stability_index: float | None) -> float:
    """For a falling curve: 1 + |α|·(R − 1)^1.5/Te, and at most 1 + 5·(θ − 0.1)/Te where θ is known."""
    if hardening >= 0 or strength_ratio <= 1:
        return 1.0
    value = 1 + abs(hardening) * math.pow(strength_ratio - 1, 1.5) / period
    if stability_index is None:
        return value
    return min(value, 1 + 5 * max(stability_index - 0.1, 0) / period)


def cm(storeys: int, period: float, family: str) -> float:
    """The effective mass factor. It is 1 for one or two storeys, and over 1 s."""
    if storeys <= 2 or period > 1:
        return 1.0
    return _CM.get(family, 1.0)


def effective_period(elastic: float, initial: float, effective: float, log: Log) -> float:
    """Te = Ti·√(Ki/Ke), in s, from the initial and the effective stiffness. It is never under Ti."""
    period = elastic * math.sqrt(max(initial / effective, 1))
    inputs = {"Ti": elastic, "Ki": Force(initial), "Ke": Force(effective)}
    return log.step(N_("Effective period"), "Te = {Ti}·√(max({Ki}/{Ke}; 1))", period, "s", SOURCE, **inputs)


def strength_ratio(sa: float, mass_factor: float, weight: float, yield_shear: float, log: Log) -> float:
    """R = Sa·Cm·W/Vy: the elastic demand over the strength. It has no unit."""
    ratio = sa * mass_factor * weight / yield_shear
    inputs = {"Sa": sa, "Cm": mass_factor, "W": Force(weight), "Vy": Force(yield_shear)}
    return log.step(N_("Strength ratio"), "Rs = ({Sa}·{Cm}·{W})/{Vy}", ratio, "", SOURCE, **inputs)


def target_displacement(subject: Subject, log: Log) -> Target:
    """δt = C0·C1·C2·C3·Sa·g·Te²/(4·π²).

    The bilinear form is anchored at the target, so the two are found together. Past the curve's end it is anchored there.
    """

    def reaches_its_target(anchor: float) -> bool:
        return _target(subject, anchor, Log()).displacement <= anchor

    anchor = subject.capacity.first_where(reaches_its_target) or subject.capacity.end
    return _target(subject, anchor, log)


def _target(subject: Subject, anchor: float, log: Log) -> Target:
    options = subject.options
    plateau_end = subject.spectrum.plateau_end
    bilinear = subject.capacity.bilinear(anchor)
    log.given(
        N_("Yield shear"),
        "Vy",
        bilinear.yield_force,
        "kN",
        unconfirmed(SOURCE),
        origin=_("equal areas up to the target"),
    )
    period = effective_period(subject.period, subject.capacity.initial_stiffness, bilinear.stiffness, log)
    sa = subject.spectrum.sa(period)
    log.given(N_("Elastic acceleration at Te"), "Sae", sa, "g", SOURCE, origin=_("elastic spectrum"))

    def chosen(title: str, symbol: str, typed: float | None, calculated: float, source: str = SOURCE) -> float:
        return log.choose(title, symbol, typed, calculated, source, origin=_("calculated"))

    mass_factor = chosen(N_("Effective mass factor"), "Cm", options.cm, cm(subject.storeys, period, subject.family))
    ratio = strength_ratio(sa, mass_factor, subject.weight, bilinear.yield_force, log)
    p_delta = c3(bilinear.hardening, ratio, period, subject.stability_index)
    factors = {
        "C0": chosen(N_("Roof factor"), "C0", options.c0, c0(subject)),
        "C1": chosen(N_("Inelastic factor"), "C1", None, c1(ratio, period, plateau_end)),
        "C2": chosen(N_("Degradation factor"), "C2", options.c2, c2(options.degrading_at, period, plateau_end)),
        "C3": chosen(N_("P-delta factor"), "C3", options.c3, p_delta, unconfirmed(SOURCE)),
    }
    displacement = math.prod(factors.values()) * sa * 1000 * subject.gravity * period**2 / (4 * math.pi**2)
    equation = "δt = (1000·{C0}·{C1}·{C2}·{C3}·{Sa}·{g}·{Te}²)/(4·π²)"
    inputs = factors | {"Sa": sa, "g": subject.gravity, "Te": period}
    log.step(N_("Target displacement"), equation, displacement, "mm", SOURCE, **inputs)
    return Target(displacement, period, bilinear)
