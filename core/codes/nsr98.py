"""NSR-98 (Decreto 33 de 1998), from secondary sources. What NSR-10 kept from it is inherited."""

from typing import ClassVar

from cortante.core.codes.combinations import Equation, earthquakes, outside_scales, spell_out
from cortante.core.codes.nsr10 import irregularities, lateral_forces, method, reduction
from cortante.core.codes.nsr10.code import Nsr10
from cortante.core.codes.nsr10.combinations import needs_orthogonal_effects
from cortante.core.codes.nsr10.places import hazard_zone
from cortante.core.codes.nsr10.system_check import system_verdict
from cortante.core.codes.nsr10.systems import system_of
from cortante.core.codes.nsr10.use_groups import use_group
from cortante.core.common.errors import MissingInput
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief, exceeds, fixed
from cortante.core.common.steps import Log, unconfirmed
from cortante.core.project.records import Project
from cortante.core.project.validation import one_of, required
from cortante.core.results import Combination, SiteResult
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.design_code import Choice, Irregularity, importance_of
from cortante.core.seismic.hazard import Curve, Hazard
from cortante.core.seismic.verdicts import Verdict, at_most, check
from cortante.core.spectrum import Branch, Piecewise

NAME = "NSR-98"
SOILS = {"S1": 1.0, "S2": 1.2, "S3": 1.5, "S4": 2.0}
IMPORTANCE = {"I": 1.0, "II": 1.1, "III": 1.2, "IV": 1.3}
CT = {"concrete_frame": 0.08, "steel_frame": 0.09, "eccentric_bracing": 0.08, "other": 0.05}
CONCRETE: list[Equation] = [
    (NAME, {"D": 1.4, "L": 1.7}),
    (NAME, {"D": 1.05, "L": 1.28, "E": 1}),
    (NAME, {"D": 0.9, "E": 1}),
]
LONGEST_ON_S4 = 0.7  # s
WEAK_BELOW = 0.7


def _irregularities() -> dict[str, Irregularity]:
    """NSR-10's, by its names. NSR-98 has no extreme types, so each pair shares one factor."""
    table = dict(irregularities.IRREGULARITIES)
    weak = N_("Under NSR-98, a storey with under 70% of the strength of the one above takes 0.8 (unconfirmed).")
    torsion = N_("Under NSR-98, any torsion over 1.2 takes 0.9: there is no extreme type (unconfirmed).")
    soft = N_("Under NSR-98, any soft storey takes 0.9: there is no extreme type (unconfirmed).")
    for name, definition, factor in (("1bP", torsion, 0.9), ("1bA", soft, 0.9), ("5aA", weak, 0.8), ("5bA", weak, 0.8)):
        table[name] = table[name]._replace(definition=definition, factor=factor)
    return table


def soft_soil_objection(case: SeismicInput, analyses: list[DirectionAnalysis]) -> Verdict | None:
    """On profile S4, the method is not for periods over 0.7 s."""
    period = max(analysis.longest_period for analysis in analyses)
    if case.hazard.site.soil != "S4" or not exceeds(period, LONGEST_ON_S4):
        return None
    message = _(
        "On profile S4, T = {period} s is over 0.7 s (unconfirmed). Use a dynamic analysis.", period=fixed(period, 3)
    )
    return at_most(period, LONGEST_ON_S4, message, ("site", "soil"))


def design_spectrum(aa: float, s: float, importance: float) -> Piecewise:
    """Its ramp, Aa·I·(1 + 5·T) below 0.3 s, is 0.4 + 0.6·T/0.3 times the plateau."""
    branches = [
        Branch("TC", "2.5·{Aa}·{I}", NAME, lambda t: 2.5 * aa * importance),
        Branch("TL", "(1.2·{Aa}·{S}·{I})/{T}", NAME, lambda t: 1.2 * aa * s * importance / t),
        Branch(None, "({Aa}·{I})/2", NAME, lambda t: aa * importance / 2),
    ]
    return Piecewise("Sa", {"Aa": aa, "S": s, "I": importance, "TC": 0.48 * s, "TL": 2.4 * s}, branches, 0.48 * s, 0.3)


class Nsr98(Nsr10):
    name = NAME
    irregularities = _irregularities()
    clauses: ClassVar[dict[str, str]] = dict.fromkeys(Nsr10.clauses, NAME)
    main_inputs = ("site.aa", "site.soil", "building.use_group", "building.system")
    override_inputs = (
        "site.s",
        "building.importance",
        "building.ct",
        "building.r",
        "building.modal_share",
        "x.period_s",
        "y.period_s",
        "gravity_m_s2",
    )
    design_inputs = ("building.restrained", "x.system", "y.system", "building.cracked_sections", "building.drift_limit")
    other_inputs = ()

    def choices(self, project: Project, key: str) -> list[Choice]:
        if key == "soil":
            return [
                Choice(name, f"S = {brief(s)}" if name == "S2" else unconfirmed(f"S = {brief(s)}"))
                for name, s in SOILS.items()
            ]
        if key == "use_group":
            return [Choice(name, unconfirmed(f"I = {brief(value)}")) for name, value in IMPORTANCE.items()]
        return super().choices(project, key) if key == "system" else []

    def hazard(self, project: Project, irregularities: set[str], log: Log) -> Hazard:
        site = project.site
        if site.aa is None:
            raise MissingInput(
                _("Type NSR-98's own Aa: the municipality table of NSR-10 does not apply."), ("site", "aa")
            )
        aa = log.choose(N_("Peak acceleration coefficient"), "Aa", site.aa, None, NAME)
        soil = one_of(required(site, "soil", ("site",)), SOILS, ("site", "soil"))
        s = log.choose(
            N_("Soil coefficient"), "S", site.s, SOILS[soil], NAME, origin=soil if soil == "S2" else unconfirmed(soil)
        )
        group = use_group(project)
        importance = importance_of(project, "I", IMPORTANCE[group], NAME, log, unconfirmed(group))
        tc = log.step(N_("End of the plateau"), "TC = 0.48·{S}", 0.48 * s, "s", NAME, S=s)
        tl = log.step(N_("Start of the long periods"), "TL = 2.4·{S}", 2.4 * s, "s", NAME, S=s)
        log.warn(
            _(
                "NSR-98 is taken from secondary sources, and clauses are numbered as in NSR-10. Confirm each figure marked unconfirmed, or type it."
            )
        )
        figures = SiteResult(
            aa=aa, soil=soil, hazard_zone=hazard_zone(aa, aa), importance=importance, t0_s=0.3, tc_s=tc, tl_s=tl
        )
        return Hazard(figures, [Curve(NAME, design_spectrum(aa, s, importance))], aa * importance)

    def approximate_period(self, case: SeismicInput, axis: str, log: Log) -> tuple[float, float]:
        system = system_of(case, axis)
        kind = lateral_forces.period_class(case, system)
        ct = log.choose(
            lateral_forces.CT_TITLE,
            "Ct",
            case.project.building.ct,
            CT[kind],
            NAME,
            origin=system.id if kind == "concrete_frame" else unconfirmed(system.id),
        )
        ta = lateral_forces.power_period(ct, 0.75, case.height, NAME, log)
        return ta, ta

    def period_cap(self, curve: Curve, basis: float, log: Log) -> float:
        return log.step(lateral_forces.CAP_TITLE, "Tmax = 1.2·{Ta}", 1.2 * basis, "s", NAME, Ta=basis)

    def detect_irregularities(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> dict[str, str]:
        return irregularities.detect(case, analyses, WEAK_BELOW)

    def waivers(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> dict[str, str]:
        return {}

    def least_modal_share(self, case: SeismicInput, log: Log) -> float | None:
        if case.modes:
            case.log.warn(unconfirmed(_("Higher modes take the spectrum's ramp below 0.3 s")) + ".")
        return log.choose(
            N_("Least modal shear"),
            "p",
            case.project.building.modal_share,
            1.0 if case.irregularities else 0.8,
            NAME,
            origin=unconfirmed(_("looked up")),
        )

    def assess(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> None:
        for analysis in analyses:
            system, typed, r = system_of(case, analysis.axis), case.project.building.r, None
            analysis.result.system = system.id
            if typed or system.r0:
                r0 = analysis.log.choose(
                    reduction.R0_TITLE, "R0", typed, system.r0, NAME, origin=unconfirmed(_("NSR-10's table"))
                )
                factors = reduction.irregularity_factors(case, analysis, unconfirmed(NAME))
                r = analysis.log.step(
                    reduction.R_TITLE,
                    "R = {φa}·{φp}·{R0}",
                    factors["φa"] * factors["φp"] * r0,
                    "",
                    NAME,
                    R0=r0,
                    **factors,
                )
            reduction.reduce_forces(analysis, r)
        case.checks["elf_allowed"] = check(
            _("Method allowed"),
            NAME,
            method.method_verdict(case, analyses, use_group(case.project), soft_soil_objection(case, analyses)),
        )
        unknown = Verdict(
            "not_checked",
            _("NSR-98's own height limits are not in the program: check them in its tables."),
            ("building", "system"),
        )
        by_system = (system_verdict(case, analysis, unknown) for analysis in analyses)
        case.checks["system_allowed"] = check(_("System allowed"), NAME, *by_system)
        self.assess_response(case, analyses)
        if case.hazard.site.importance > 1:
            case.log.warn(unconfirmed(_("The forces for drift take I = 1, as in NSR-10")) + ".")
        if any(system_of(case, analysis.axis).material != "concrete" for analysis in analyses):
            case.log.warn(_("The load combinations are NSR-98's for concrete. Other materials have their own."))

    def combinations(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> list[Combination]:
        (x, y), (scale_x, scale_y) = (analysis.result for analysis in analyses), outside_scales(case, analyses)
        if not (x.r and y.r):
            return []
        importance = case.hazard.site.importance
        return [
            *spell_out("drift", CONCRETE[1:], earthquakes(scale_x / importance, scale_y / importance, False)),
            *spell_out("strength", CONCRETE, earthquakes(scale_x / x.r, scale_y / y.r, needs_orthogonal_effects(case))),
        ]


CODE = Nsr98()
