"""The equivalent lateral force method (A.4)."""

from typing import NamedTuple

from cortante.core.codes.nsr10.systems import System
from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief, exceeds
from cortante.core.common.series import clamp
from cortante.core.common.steps import Force, Log
from cortante.core.project.records import Project
from cortante.core.seismic.hazard import Curve
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.storey_forces import (
    CAP_TITLE,
    CT_TITLE,
    TA_TITLE,
    ApproximatePeriod,
    LateralForces,
    Period,
    power_period,
    vertical_distribution,
)


class PeriodCoefficients(NamedTuple):
    """A row of Table A.4.2-1."""

    ct: float
    alpha: float


PERIOD_COEFFICIENTS = {
    "concrete_frame": PeriodCoefficients(0.047, 0.9),
    "steel_frame": PeriodCoefficients(0.072, 0.8),
    "eccentric_bracing": PeriodCoefficients(0.073, 0.75),
    "other": PeriodCoefficients(0.049, 0.75),
}


def period_class(project: Project, system: System) -> str:
    """The row of Table A.4.2-1. A frame that stiffer parts restrain takes the last."""
    if project.building.restrained:
        return "other"
    return system.period_class


def approximate_period(seismic: SeismicInput, system: System, log: Log) -> ApproximatePeriod:
    """A.4.2.2: Ta = Ct·h^α, in s. Where 0.1·N is asked for, the cap still multiplies Ct·h^α."""
    building = seismic.project.building
    listed = PERIOD_COEFFICIENTS[period_class(seismic.project, system)]
    ct = log.choose(CT_TITLE, "Ct", building.ct, listed.ct, "A.4.2-1", origin=system.title)
    alpha = log.choose(N_("Period exponent"), "α", building.alpha, listed.alpha, "A.4.2-1", origin=system.title)
    by_height = power_period(ct, alpha, seismic.height, "A.4.2-3", log)
    if building.ta_by_storeys:
        return ApproximatePeriod(ta=period_by_storeys(seismic, system, log), cap_basis=by_height)
    return ApproximatePeriod(ta=by_height, cap_basis=by_height)


def period_by_storeys(seismic: SeismicInput, system: System, log: Log) -> float:
    """A.4.2-5: Ta = 0.1·N, in s, for moment frames of up to 12 storeys of up to 3 m."""
    count = len(seismic.floors)
    mean_height = seismic.height / count
    is_frame = period_class(seismic.project, system) in ("concrete_frame", "steel_frame")
    if not is_frame or count > 12 or exceeds(mean_height, 3):
        message = _(
            "Ta = 0.1·N needs unrestrained moment frames of up to 12 storeys of 3 m; this is {system} with {count} of {height} m. Turn the option off.",
            system=system.title,
            count=count,
            height=brief(mean_height, 3),
        )
        raise InputError(message, ("building", "ta_by_storeys"))
    return log.step(TA_TITLE, "Ta = 0.1·{N}", 0.1 * count, "s", "A.4.2-5", N=count)


def cap_coefficient(av: float | None, fv: float | None, log: Log) -> float:
    """A.4.2-2: Cu = 1.75 − 1.2·Av·Fv, with a floor of 1.2 and no ceiling. It has no unit."""
    title = N_("Period cap coefficient")
    if not (av and fv):
        return log.given(title, "Cu", 1.2, "", "A.4.2-2", origin=_("its least value, as Fv is unknown"))
    cu = max(1.2, 1.75 - 1.2 * av * fv)
    return log.step(title, "Cu = max(1.2; 1.75 − 1.2·{Av}·{Fv})", cu, "", "A.4.2-2", Av=av, Fv=fv)


def period_cap(curve: Curve, ta: float, log: Log) -> float:
    """A.4.2.1: the period that sets the forces may not pass Cu·Ta, in s."""
    cu = cap_coefficient(curve.av, curve.fv, log)
    return log.step(CAP_TITLE, "Tmax = {Cu}·{Ta}", cu * ta, "s", "A.4.2.1", Cu=cu, Ta=ta)


def base_shear(sa: float, weight: float, log: Log) -> float:
    """A.4.3-1: Vs = Sa·W, in kN, with Sa in g. It is elastic: R is not in it."""
    return log.step(N_("Seismic base shear"), "Vs = {Sa}·{W}", sa * weight, "kN", "A.4.3-1", Sa=sa, W=Force(weight))


def height_exponent(period: float, log: Log) -> float:
    """A.4.3.2: k is 1 up to T = 0.5 s, 2 from 2.5 s, and 0.75 + 0.5·T between."""
    k = clamp(0.75 + 0.5 * period, 1.0, 2.0)
    return log.step(N_("Height exponent"), "k = min(max(0.75 + 0.5·{T}; 1); 2)", k, "", "A.4.3.2", T=period)


def floor_force(cv: float, shear: float, log: Log) -> float:
    """A.4.3-2: F = Cv·Vs, in kN."""
    return log.step(N_("Floor force"), "F = {Cv}·{Vs}", cv * shear, "kN", "A.4.3-2", Cv=cv, Vs=Force(shear))


def lateral_forces(seismic: SeismicInput, curve: Curve, period: Period, log: Log) -> LateralForces:
    """A.4.3: the base shear of the spectrum at this period, shared out among the floors."""
    sa = curve.spectrum.explain(period.used, log)
    shear = base_shear(sa, seismic.weight, log)
    k = height_exponent(period.used, log)
    shares = vertical_distribution(seismic.floors, k, "A.4.3-3", log)
    forces = [floor_force(cv, shear, log.of(storey=index)) for index, cv in enumerate(shares)]
    return LateralForces(curve=curve, period=period, sa=sa, k=k, base_shear=shear, shares=shares, by_floor=forces)
