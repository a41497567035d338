"""The equivalent static method. Its forces are already divided by R."""

from cortante.core.codes.covenin1756 import NAME
from cortante.core.common.language import N_
from cortante.core.common.series import clamp
from cortante.core.common.steps import Force, Log
from cortante.core.seismic.hazard import Curve, Hazard
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.storey_forces import LateralForces, Period, vertical_distribution


def lateral_forces(seismic: SeismicInput, curve: Curve, period: Period, log: Log) -> LateralForces:
    """The base shear, less a force at the top, is shared out in proportion to weight times height."""
    t_star = curve.spectrum.plateau_end
    ad = curve.spectrum.explain(period.used, log)
    mu = shear_modification(len(seismic.floors), period.used, t_star, log)
    shear = base_shear(mu, ad, seismic.hazard, seismic.weight, log)
    top = top_force(shear, period.used, t_star, log)
    shares = vertical_distribution(seismic.floors, 1.0, NAME, log)
    roof = len(shares) - 1
    forces = [
        _floor_force(cv, shear, top, log.of(storey=index), is_roof=index == roof) for index, cv in enumerate(shares)
    ]
    return LateralForces(
        curve=curve, period=period, sa=ad, k=1.0, base_shear=shear, shares=shares, by_floor=forces, mu=mu, top_force=top
    )


def shear_modification(storeys: int, period: float, t_star: float, log: Log) -> float:
    """μ: the larger of a term in the number of storeys and one in the period. It has no unit."""
    mu = max(1.4 * (storeys + 9) / (2 * storeys + 12), 0.8 + (period / t_star - 1) / 20)
    equation = "μ = max((1.4·({N} + 9))/(2·{N} + 12); 0.8 + ({T}/{T*} − 1)/20)"
    inputs = {"N": storeys, "T": period, "T*": t_star}
    return log.step(N_("Shear modification factor"), equation, mu, "", NAME, **inputs)


def base_shear(mu: float, ad: float, hazard: Hazard, weight: float, log: Log) -> float:
    """V0 = μ·Ad·W, and at least α·Ao·W/R, in kN."""
    alpha = hazard.site.importance
    ao = hazard.site.aa
    r = hazard.reduced_by
    shear = max(mu * ad, alpha * ao / r) * weight
    equation = "V0 = max({μ}·{Ad}; ({α}·{Ao})/{R})·{W}"
    inputs = {"μ": mu, "α": alpha, "Ad": ad, "Ao": ao, "R": r, "W": Force(weight)}
    return log.step(N_("Base shear, already over R"), equation, shear, "kN", NAME, **inputs)


def top_force(shear: float, period: float, t_star: float, log: Log) -> float:
    """Ft = (0.06·T/T* − 0.02)·V0, kept between 4% and 10% of V0, in kN."""
    share = clamp(0.06 * period / t_star - 0.02, 0.04, 0.1)
    equation = "Ft = min(max((0.06·{T})/{T*} − 0.02; 0.04); 0.1)·{V0}"
    inputs = {"V0": Force(shear), "T": period, "T*": t_star}
    return log.step(N_("Top force"), equation, share * shear, "kN", NAME, **inputs)


def _floor_force(cv: float, shear: float, top: float, log: Log, *, is_roof: bool) -> float:
    equation = "F = {Cv}·({V0} − {Ft})"
    force = cv * (shear - top)
    if is_roof:
        equation += " + {Ft}"
        force += top
    return log.step(N_("Floor force"), equation, force, "kN", NAME, Cv=cv, V0=Force(shear), Ft=Force(top))
