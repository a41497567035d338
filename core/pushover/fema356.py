"""The coefficient method of FEMA 356."""

import math
from typing import NamedTuple

from cortante.core.common.language import N_, _
from cortante.core.common.series import interpolate
from cortante.core.common.steps import Force, Log, typed_origin, unconfirmed
from cortante.core.project.pushover import Pushover
from cortante.core.pushover.curve import Bilinear, Capacity
from cortante.core.spectrum import Spectrum

SOURCE = "FEMA 356"
_STOREYS = (1, 2, 3, 5, 10)
_C0 = {
    "triangular": (1.0, 1.2, 1.2, 1.3, 1.3),
    "uniform": (1.0, 1.15, 1.2, 1.2, 1.2),
    "other": (1.0, 1.2, 1.3, 1.4, 1.5),
}
_C2 = {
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
    period: float
    weight: float
    storeys: int
    family: str
    participation: float | None
    stability_index: float | None
    gravity: float


class Target(NamedTuple):
    displacement: float
    period: float
    bilinear: Bilinear


def c1(strength_ratio: float, period: float, plateau_end: float) -> float:
    if period >= plateau_end or strength_ratio <= 1:
        return 1.0
    return min(
        (1 + (strength_ratio - 1) * plateau_end / period) / strength_ratio,
        interpolate(period, (0.1, plateau_end), (1.5, 1.0)),
    )


def c2(degrading_at: str | None, period: float, plateau_end: float) -> float:
    return interpolate(period, (0.1, plateau_end), _C2[degrading_at])


def c3(hardening: float, strength_ratio: float, period: float, stability_index: float | None) -> float:
    if hardening >= 0 or strength_ratio <= 1:
        return 1.0
    value = float(1 + abs(hardening) * (strength_ratio - 1) ** 1.5 / period)
    return value if stability_index is None else min(value, 1 + 5 * max(stability_index - 0.1, 0) / period)


def target_displacement(subject: Subject, log: Log) -> Target:
    """The bilinear form is anchored at the target, so the two are found together. Past the curve's end it is anchored there."""
    anchor = subject.capacity.first_where(lambda trial: _target(subject, trial, Log()).displacement <= trial)
    return _target(subject, anchor or subject.capacity.end, log)


def _target(subject: Subject, anchor: float, log: Log) -> Target:
    options, bilinear, plateau_end = subject.options, subject.capacity.bilinear(anchor), subject.spectrum.plateau_end
    initial, effective = Force(subject.capacity.initial_stiffness), Force(bilinear.stiffness)
    log.given(
        N_("Yield shear"),
        "Vy",
        bilinear.yield_force,
        "kN",
        unconfirmed(SOURCE),
        origin=_("equal areas up to the target"),
    )
    period = log.step(
        N_("Effective period"),
        "Te = {Ti}·√(max({Ki}/{Ke}; 1))",
        subject.period * math.sqrt(max(initial / effective, 1)),
        "s",
        SOURCE,
        Ti=subject.period,
        Ki=initial,
        Ke=effective,
    )
    sa = log.given(
        N_("Elastic acceleration at Te"), "Sae", subject.spectrum.sa(period), "g", SOURCE, origin=_("elastic spectrum")
    )

    def factor(symbol: str, title: str, typed: float | None, listed: float, source: str = SOURCE) -> float:
        return log.given(
            title, symbol, typed or listed, "", source, origin=typed_origin(listed) if typed else _("calculated")
        )

    cm = factor(
        "Cm",
        N_("Effective mass factor"),
        options.cm,
        1.0 if subject.storeys <= 2 or period > 1 else _CM.get(subject.family, 1.0),
    )
    strength = Force(bilinear.yield_force)
    ratio = log.step(
        N_("Strength ratio"),
        "Rs = ({Sa}·{Cm}·{W})/{Vy}",
        sa * cm * subject.weight / strength,
        "",
        SOURCE,
        Sa=sa,
        Cm=cm,
        W=Force(subject.weight),
        Vy=strength,
    )
    listed = (
        subject.participation or 1.0
        if options.c0_row == "modal"
        else interpolate(subject.storeys, _STOREYS, _C0[options.c0_row])
    )
    factors = {
        "C0": factor("C0", N_("Roof factor"), options.c0, listed),
        "C1": factor("C1", N_("Inelastic factor"), None, c1(ratio, period, plateau_end)),
        "C2": factor("C2", N_("Degradation factor"), options.c2, c2(options.degrading_at, period, plateau_end)),
        "C3": factor(
            "C3",
            N_("P-delta factor"),
            options.c3,
            c3(bilinear.hardening, ratio, period, subject.stability_index),
            unconfirmed(SOURCE),
        ),
    }
    displacement = math.prod(factors.values()) * sa * 1000 * subject.gravity * period**2 / (4 * math.pi**2)
    log.step(
        N_("Target displacement"),
        "δt = (1000·{C0}·{C1}·{C2}·{C3}·{Sa}·{g}·{Te}²)/(4·π²)",
        displacement,
        "mm",
        SOURCE,
        Sa=sa,
        g=subject.gravity,
        Te=period,
        **factors,
    )
    return Target(displacement, period, bilinear)
