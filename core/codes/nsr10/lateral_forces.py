"""The equivalent lateral force method (A.4)."""

from cortante.core.codes.nsr10.systems import System
from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief, exceeds
from cortante.core.common.steps import Force, Log
from cortante.core.seismic.case import LateralForces, SeismicInput
from cortante.core.seismic.hazard import Curve

PERIOD_COEFFICIENTS = {
    "concrete_frame": (0.047, 0.9),
    "steel_frame": (0.072, 0.8),
    "eccentric_bracing": (0.073, 0.75),
    "other": (0.049, 0.75),
}
TA_TITLE, CAP_TITLE = N_("Approximate period"), N_("Longest period allowed")
CT_TITLE, ALPHA_TITLE = N_("Period coefficient"), N_("Period exponent")


def period_class(case: SeismicInput, system: System) -> str:
    return "other" if case.project.building.restrained else system.period_class


def power_period(ct: float, alpha: float, height: float, clause: str, log: Log) -> float:
    """A.4.2-3, in s from a height in m."""
    return log.step(TA_TITLE, "Ta = {Ct}·{h}^{α}", ct * height**alpha, "s", clause, Ct=ct, h=height, α=alpha)


def approximate_period(case: SeismicInput, system: System, log: Log) -> tuple[float, float]:
    """Ta, and Ct·h^α: the cap multiplies that even where Ta is 0.1·N."""
    building, count, kind = case.project.building, len(case.floors), period_class(case, system)
    ct = log.choose(CT_TITLE, "Ct", building.ct, PERIOD_COEFFICIENTS[kind][0], "A.4.2-1", origin=system.id)
    alpha = log.choose(ALPHA_TITLE, "α", building.alpha, PERIOD_COEFFICIENTS[kind][1], "A.4.2-1", origin=system.id)
    basis = power_period(ct, alpha, case.height, "A.4.2-3", log)
    if not building.ta_by_storeys:
        return basis, basis
    if kind not in ("concrete_frame", "steel_frame") or count > 12 or exceeds(case.height / count, 3):
        raise InputError(
            _(
                "Ta = 0.1·N needs unrestrained moment frames of up to 12 storeys of 3 m; this is {system} with {count} of {height} m. Turn the option off.",
                system=system.id,
                count=count,
                height=brief(case.height / count, 3),
            ),
            ("building", "ta_by_storeys"),
        )
    return log.step(TA_TITLE, "Ta = 0.1·{N}", 0.1 * count, "s", "A.4.2-5", N=count), basis


def period_cap(curve: Curve, basis: float, log: Log) -> float:
    """A.4.2-2. Cu has a floor of 1.2 and no ceiling."""
    title = N_("Period cap coefficient")
    if curve.av and curve.fv:
        cu = log.step(
            title,
            "Cu = max(1.2; 1.75 − 1.2·{Av}·{Fv})",
            max(1.2, 1.75 - 1.2 * curve.av * curve.fv),
            "",
            "A.4.2-2",
            Av=curve.av,
            Fv=curve.fv,
        )
    else:
        cu = log.given(title, "Cu", 1.2, "", "A.4.2-2", origin=_("its least value, as Fv is unknown"))
    return log.step(CAP_TITLE, "Tmax = {Cu}·{Ta}", cu * basis, "s", "A.4.2.1", Cu=cu, Ta=basis)


def height_exponent(period: float, log: Log) -> float:
    """A.4.3.2."""
    return log.step(
        N_("Height exponent"),
        "k = min(max(0.75 + 0.5·{T}; 1); 2)",
        min(max(0.75 + 0.5 * period, 1.0), 2.0),
        "",
        "A.4.3.2",
        T=period,
    )


def vertical_distribution(case: SeismicInput, k: float, clause: str, log: Log) -> list[float]:
    """A.4.3-3: each floor's share of the base shear."""
    moments = [floor.weight_kN * floor.elevation_m**k for floor in case.floors]
    total = {"Σ(w·h^k)": Force(sum(moments))}
    return [
        log.of(storey=index).step(
            N_("Share of the base shear"),
            "Cv = ({w}·{h}^{k})/{Σ(w·h^k)}",
            moment / total["Σ(w·h^k)"],
            "",
            clause,
            w=Force(floor.weight_kN),
            h=floor.elevation_m,
            k=k,
            **total,
        )
        for index, (floor, moment) in enumerate(zip(case.floors, moments, strict=True))
    ]


def lateral_forces(case: SeismicInput, curve: Curve, period: float, log: Log) -> LateralForces:
    """A.4.3. The forces are elastic: R is not in them."""
    sa = curve.spectrum.explain(period, log)
    base_shear = log.step(
        N_("Seismic base shear"), "Vs = {Sa}·{W}", sa * case.weight, "kN", "A.4.3-1", Sa=sa, W=Force(case.weight)
    )
    k = height_exponent(period, log)
    shares = vertical_distribution(case, k, "A.4.3-3", log)
    forces = [
        log.of(storey=index).step(
            N_("Floor force"), "F = {Cv}·{Vs}", cv * base_shear, "kN", "A.4.3-2", Cv=cv, Vs=Force(base_shear)
        )
        for index, cv in enumerate(shares)
    ]
    return LateralForces(curve=curve, period=period, sa=sa, k=k, base_shear=base_shear, cv=shares, forces=forces)
