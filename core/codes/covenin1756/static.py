"""The equivalent static method and its torsion."""

import math
from typing import NamedTuple

from cortante.core.codes.covenin1756 import NAME
from cortante.core.codes.nsr10.lateral_forces import vertical_distribution
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds
from cortante.core.common.steps import Force, Log, unconfirmed
from cortante.core.common.text import printable
from cortante.core.seismic.case import DirectionAnalysis, LateralForces, Response, SeismicInput
from cortante.core.seismic.hazard import Curve

ACCIDENTAL_ECCENTRICITY = 0.06


class Twist(NamedTuple):
    """A storey's eccentricity and torsional radius, and its floor's radius of gyration about the centre of shear, in m."""

    eccentricity: float
    torsional_radius: float
    gyration: float

    @property
    def is_eccentric(self) -> bool:
        return exceeds(abs(self.eccentricity), 0.2 * self.gyration)

    @property
    def is_flexible(self) -> bool:
        return exceeds(0.5 * self.gyration, self.torsional_radius)


def lateral_forces(case: SeismicInput, curve: Curve, period: float, log: Log) -> LateralForces:
    site, count, weight = case.hazard.site, len(case.floors), Force(case.weight)
    t_star, ao, r = curve.spectrum.plateau_end, site.aa or 0.0, case.hazard.reduced_by
    periods = {"T": period, "T*": t_star}
    ad = curve.spectrum.explain(period, log)
    mu = max(1.4 * (count + 9) / (2 * count + 12), 0.8 + (period / t_star - 1) / 20)
    log.step(
        N_("Shear modification factor"),
        "μ = max((1.4·({N} + 9))/(2·{N} + 12); 0.8 + ({T}/{T*} − 1)/20)",
        mu,
        "",
        NAME,
        N=count,
        **periods,
    )
    shear = Force(max(mu * ad, site.importance * ao / r) * weight)
    log.step(
        N_("Base shear, already over R"),
        "V0 = max({μ}·{Ad}; ({α}·{Ao})/{R})·{W}",
        float(shear),
        "kN",
        NAME,
        μ=mu,
        α=site.importance,
        Ad=ad,
        Ao=ao,
        R=r,
        W=weight,
    )
    top = log.step(
        N_("Top force"),
        "Ft = min(max((0.06·{T})/{T*} − 0.02; 0.04); 0.1)·{V0}",
        min(max(0.06 * period / t_star - 0.02, 0.04), 0.1) * shear,
        "kN",
        NAME,
        V0=shear,
        **periods,
    )
    shares = vertical_distribution(case, 1.0, NAME, log)
    forces = []
    for index, cv in enumerate(shares):
        added = top if index == count - 1 else 0.0
        equation = "F = {Cv}·({V0} − {Ft})" + (" + {Ft}" if added else "")
        forces.append(
            log.of(storey=index).step(
                N_("Floor force"), equation, cv * (shear - top) + added, "kN", NAME, Cv=cv, V0=shear, Ft=Force(top)
            )
        )
    return LateralForces(
        curve=curve,
        period=period,
        sa=ad,
        k=1.0,
        base_shear=float(shear),
        cv=shares,
        forces=forces,
        mu=mu,
        top_force=top,
    )


def torsion_factors(epsilon: float, omega: float) -> tuple[float, float]:
    """τ and τ', from e/r and rt/r."""
    if omega <= 1:
        tau = 1 + (4 - 16 * epsilon) * omega
    else:
        tau = 1 + (4 - 16 * epsilon * (2 - omega)) * (2 - omega) ** 4 if omega < 2 else 1.0
    return tau, min(max(6 * (omega - 1) - 0.6, -1.0), 1.0)


def twists(case: SeismicInput, analysis: DirectionAnalysis, response: Response) -> list[Twist | None]:
    """Each storey's, where the response has its centre of rigidity and its torsional radius."""
    centres = [floor.mass_centre_m for floor in case.floors if floor.mass_centre_m]
    found: list[Twist | None] = [None] * len(case.floors)
    if len(centres) < len(case.floors) or not response.rigidity_centres or not response.torsional_radii:
        return found
    for index, (floor, rigidity, radius) in enumerate(
        zip(case.floors, response.rigidity_centres, response.torsional_radii, strict=True)
    ):
        if rigidity and radius and floor.gyration_m2:
            above = analysis.forces.forces[index:]
            shear_centre = [
                sum(force * centre[side] for force, centre in zip(above, centres[index:], strict=True)) / sum(above)
                for side in (0, 1)
            ]
            gyration = math.sqrt(floor.gyration_m2 + math.dist(shear_centre, centres[index]) ** 2)
            found[index] = Twist(shear_centre[analysis.across] - rigidity[analysis.across], radius, gyration)
    return found


def add_torques(case: SeismicInput, analysis: DirectionAnalysis) -> None:
    """Storey totals: the torque to load at a floor is its storey's less the one above."""
    for index, (storey, floor, twist) in enumerate(
        zip(analysis.result.storeys, case.floors, twists(case, analysis, analysis.response), strict=True)
    ):
        if not floor.plan_m:
            continue
        width, log = floor.plan_m[analysis.across], analysis.log.of(storey=index)
        storey.accidental_torque_kNm = ACCIDENTAL_ECCENTRICITY * width * storey.force_kN
        if twist and (twist.is_eccentric or twist.is_flexible):
            log.warn(
                _(
                    "Storey {name} is too eccentric or too flexible in torsion for the static method, so it has no torque.",
                    name=printable(floor.name),
                )
            )
        elif twist:
            e, shear, sign = abs(twist.eccentricity), Force(storey.shear_kN), math.copysign(1, twist.eccentricity)
            tau, other = torsion_factors(e / twist.gyration, twist.torsional_radius / twist.gyration)
            title, clause = N_("Storey torque"), unconfirmed(NAME)
            larger = log.step(
                title,
                "Mt1 = {V}·({τ}·{e} + 0.06·{B})",
                shear * (tau * e + 0.06 * width),
                "kN·m",
                clause,
                V=shear,
                τ=tau,
                e=e,
                B=width,
            )
            smaller = log.step(
                title,
                "Mt2 = {V}·({τ2}·{e} − 0.06·{B})",
                shear * (other * e - 0.06 * width),
                "kN·m",
                clause,
                V=shear,
                τ2=other,
                e=e,
                B=width,
            )
            storey.storey_torques_kNm = (sign * larger, sign * smaller)
