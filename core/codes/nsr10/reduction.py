"""The energy dissipation coefficient R (A.3.3)."""

from cortante.core.codes.nsr10.irregularities import least_factor
from cortante.core.codes.nsr10.systems import System, is_shed_exception, system_of
from cortante.core.common.language import N_, _
from cortante.core.common.steps import Force
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput

R_TITLE, R0_TITLE = N_("Energy dissipation coefficient"), N_("Basic energy dissipation coefficient")


def redundancy_factor(system: System, redundant: bool) -> float:
    """A.3.3.8. Minimum-grade systems, masonry and timber have no test to pass."""
    return 1.0 if redundant or system.grade == "DMI" or system.material in ("masonry", "timber") else 0.75


def irregularity_factors(case: SeismicInput, analysis: DirectionAnalysis, source: str = "") -> dict[str, float]:
    """φa and φp. `source` stands in for NSR-10's tables."""
    factors = {}
    for symbol, kind, title, table in (
        ("φa", "A", N_("Irregularity in height"), "A.3-7"),
        ("φp", "P", N_("Irregularity in plan"), "A.3-6"),
    ):
        present = ", ".join(sorted(name for name in case.irregularities if name.endswith(kind))) or _(
            "none declared or detected"
        )
        factor = least_factor(case.code.irregularities, case.irregularities, kind)
        factors[symbol] = analysis.log.given(title, symbol, factor, "", source or table, origin=present)
    return factors


def add_reduction(case: SeismicInput, analyses: list[DirectionAnalysis], group: str) -> None:
    systems = [system_of(case, analysis.axis) for analysis in analyses]
    own = [_coefficient(case, analysis, system, group) for analysis, system in zip(analyses, systems, strict=True)]
    for analysis, system, r, other, other_r in zip(analyses, systems, own, systems[::-1], own[::-1], strict=True):
        capped = system.id != other.id and (other.family == "bearing_wall" or system.family != "bearing_wall")
        if r and other_r and capped and r > 1.25 * other_r:
            r = analysis.log.step(
                N_("R, limited by the other direction's system"),
                "R = 1.25·{Rort}",
                1.25 * other_r,
                "",
                "A.3.2.5",
                Rort=other_r,
            )
        reduce_forces(analysis, r)


def reduce_forces(analysis: DirectionAnalysis, r: float | None) -> None:
    analysis.result.r = r
    for index, storey in enumerate(analysis.result.storeys):
        if r:
            storey.reduced_force_kN = analysis.log.of(storey=index).step(
                N_("Reduced force"), "E = {F}/{R}", storey.force_kN / r, "kN", "A.3.1.1", F=Force(storey.force_kN), R=r
            )


def _coefficient(case: SeismicInput, analysis: DirectionAnalysis, system: System, group: str) -> float | None:
    log, analysis.result.system = analysis.log, system.id
    if system.r0 is None:
        log.warn(_("{system} is not a seismic system, and has no R.", system=system.id))
        return None
    r0, origin, analysis.result.omega0 = system.r0, system.id, system.omega0
    if system.flag == "one_storey_20m" and is_shed_exception(case, system, group):
        r0, origin, analysis.result.omega0 = 1.5, _("one-storey shed"), 1.0
    elif system.flag == "field_welded_R0_x0.9" and case.project.building.field_welded:
        r0, origin = 0.9 * r0, _("{system}, less 10% for site welds", system=system.id)
    log.given(R0_TITLE, "R0", r0, "", "A.3.2", origin=origin)
    factors = irregularity_factors(case, analysis)
    factors["φr"] = _redundancy(case, analysis, system)
    r = factors["φa"] * factors["φp"] * factors["φr"] * r0
    return log.step(R_TITLE, "R = {φa}·{φp}·{φr}·{R0}", r, "", "A.3.3-1", R0=r0, **factors)


def _redundancy(case: SeismicInput, analysis: DirectionAnalysis, system: System) -> float:
    """With 1bP a building passes neither test of A.3.3.8, whatever is declared. Squat walls have no test to pass."""
    redundant = case.project.direction(analysis.axis).redundant
    if redundant and "1bP" in case.irregularities and redundancy_factor(system, False) < 1:
        if system.family in ("moment_frame", "dual") or system.is_braced:
            redundant = False
            analysis.log.warn(_("Redundancy is declared, but with 1bP no test of A.3.3.8 can be met, so φr = 0.75."))
        else:
            analysis.log.warn(
                _("With 1bP, the declared redundancy holds only if no wall is taller than it is long in a storey.")
            )
    factor = redundancy_factor(system, redundant)
    if redundant:
        reason = _("redundancy shown")
    elif factor < 1:
        reason = _("redundancy not shown")
    else:
        reason = _("no test applies")
    return analysis.log.given(N_("Redundancy"), "φr", factor, "", "A.3.3.8", origin=reason)
