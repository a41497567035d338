"""COVENIN 1756-2001 behind the interface of a design code."""

from typing import ClassVar

from msgspec.structs import replace

from cortante.core.codes.checks.drift import drift_verdict, stability_verdict
from cortante.core.codes.checks.period import period_verdict
from cortante.core.codes.checks.plausibility import warn_of_odd_sizes
from cortante.core.codes.combinations import earthquakes, spell_out
from cortante.core.codes.covenin1756 import NAME, checks, regularity, site, static
from cortante.core.codes.nsr10 import lateral_forces
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.common.steps import Log, Step, unconfirmed
from cortante.core.project.building import Storey
from cortante.core.project.records import Project
from cortante.core.results import Check, Combination
from cortante.core.seismic.case import DirectionAnalysis, LateralForces, SeismicInput
from cortante.core.seismic.design_code import Choice, DesignCode, Terms
from cortante.core.seismic.drift import DriftRules, add_drifts, drift_limit
from cortante.core.seismic.hazard import Curve, Hazard
from cortante.core.seismic.verdicts import check, least_favourable

# For non-structural parts that are liable to damage, and for those that are not.
DRIFT_LIMITS = {"A": (0.012, 0.016), "B1": (0.015, 0.020), "B2": (0.018, 0.024)}


class Covenin1756(DesignCode):
    name = NAME
    terms = Terms(
        acceleration="Ad",
        importance="α",
        base_shear="V0",
        base_shear_title=N_("Base shear, already over R"),
        force_kinds=("design",),
        spectrum_note=N_("It is already divided by R."),
        combinations_note=N_("EX and EY are already divided by R. Add your own gravity factors."),
        comparison_note=N_("COVENIN's forces are already divided by R."),
    )
    accidental_eccentricity = static.ACCIDENTAL_ECCENTRICITY
    forces_are_reduced = True
    irregularities = regularity.IRREGULARITIES
    clauses: ClassVar[dict[str, str]] = dict.fromkeys(
        ("period", "shear", "overturning", "drift_force", "modal_mass", "modal_scale"), NAME
    )
    storey_keys = (*DesignCode.storey_keys, "torsional_radius_m", "live_share")
    main_inputs = (
        "site.zone",
        "site.ground",
        "site.spectral_form",
        "site.phi",
        "building.use_group",
        "building.structural_type",
        "building.design_level",
    )
    override_inputs = (
        "building.r",
        "building.ct",
        "building.importance",
        "site.t_plus_s",
        "building.stability_limit",
        "x.period_s",
        "y.period_s",
        "gravity_m_s2",
    )
    design_inputs = ("building.flexible_partitions", "building.drift_limit")

    def choices(self, project: Project, key: str) -> list[Choice]:
        match key:
            case "ground":
                return [Choice(name, _(ground.label)) for name, ground in site.GROUNDS.items()]
            case "spectral_form":
                return [
                    Choice(name, f"T* = {brief(form.t_star)} s  β = {brief(form.beta)}")
                    for name, form in site.FORMS.items()
                ]
            case "use_group":
                return [
                    Choice(name, f"{_(label)} (α = {brief(alpha)})") for name, (label, alpha) in site.GROUPS.items()
                ]
            case "structural_type":
                return [
                    Choice(name, _(label) if name == "I" else unconfirmed(_(label)))
                    for name, label in site.TYPES.items()
                ]
            case "design_level":
                return [
                    Choice(name, _("Concrete frames: R = {r}", r=brief(values[0])))
                    for name, values in site.CONCRETE_R.items()
                ]
        return []

    def forces_title(self, kind: str, axis: str, r: float | None, importance: float) -> str:
        assert r is not None  # it is inside the spectrum
        return _("Design forces in {axis}, already divided by R = {r}", axis=axis.upper(), r=brief(r))

    def live_share(self, storey: Storey, is_roof: bool) -> float:
        return (
            storey.live_share if storey.live_share is not None else 1.0 if storey.storage else 0.0 if is_roof else 0.25
        )

    def hazard(self, project: Project, irregularities: set[str], log: Log) -> Hazard:
        return site.hazard(project, irregularities, log)

    def approximate_period(self, case: SeismicInput, axis: str, log: Log) -> tuple[float, float]:
        kind = site.chosen(case.project, "structural_type")
        ct = log.choose(
            lateral_forces.CT_TITLE,
            "Ct",
            case.project.building.ct,
            0.07 if kind == "I" else 0.05,
            NAME,
            origin="" if kind == "I" else unconfirmed(kind),
        )
        ta = lateral_forces.power_period(ct, 0.75, case.height, NAME, log)
        return ta, ta

    def period_cap(self, curve: Curve, basis: float, log: Log) -> float:
        return log.step(lateral_forces.CAP_TITLE, "Tmax = 1.4·{Ta}", 1.4 * basis, "s", NAME, Ta=basis)

    def forces(self, case: SeismicInput, curve: Curve, period: float, log: Log) -> LateralForces:
        return static.lateral_forces(case, curve, period, log)

    def drift_divisor(self, hazard: Hazard) -> float:
        return 1.0

    def drift_rules(self, case: SeismicInput, axis: str) -> DriftRules:
        building = case.project.building
        listed = DRIFT_LIMITS[site.chosen(case.project, "use_group")][building.flexible_partitions]
        factor = 0.8 * site.reduction_factor(case.project, case.irregularities, Log())
        # A lower R loosens the limit, so an irregularity that the model does not show gives no relief.
        stability_limit = min(0.625 / site.reduction_factor(case.project, case.undisputed, Log()), 0.25)
        return DriftRules(
            limit=drift_limit(building.drift_limit, listed, listed),
            factor=factor,
            model_factor=factor,
            gravity_loads=case.weights,
            p_delta_above=0.08,
            stability_limit=building.stability_limit or stability_limit,
            at_points=True,
            amplified=False,
            drift_clause=NAME,
            stability_clause=unconfirmed("COVENIN 1756, 8.5"),
        )

    def is_moment_frame(self, project: Project, axis: str) -> bool:
        return site.chosen(project, "structural_type") == "I"

    def detect_irregularities(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> dict[str, str]:
        return regularity.detect(case, analyses)

    def least_modal_share(self, case: SeismicInput, log: Log) -> float | None:
        case.log.warn(_("COVENIN's rule for scaling modal results is not in the program, so they are not scaled."))
        return None

    def cited(self, steps: list[Step]) -> list[Step]:
        return [replace(step, clause=NAME) if step.clause.startswith("A.") else step for step in steps]

    def family(self, case: SeismicInput, axis: str) -> str:
        return {"I": "frame", "III": "concrete_walls", "IIIa": "concrete_walls"}.get(
            site.chosen(case.project, "structural_type"), "other"
        )

    def combinations(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> list[Combination]:
        """Only the seismic part: the sources do not give the gravity factors."""
        return spell_out("strength", [(unconfirmed(NAME), {"E": 1})], earthquakes(1.0, 1.0, True))

    def assess(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> None:
        rules = self.drift_rules(case, "x")  # both directions share them
        for analysis in analyses:
            analysis.result.r = case.hazard.reduced_by
            for storey in analysis.result.storeys:
                storey.reduced_force_kN = storey.force_kN
            warn_of_odd_sizes(case, analysis)
            add_drifts(case, analysis, rules)
            static.add_torques(case, analysis)
            if analysis.response.lines_from_model:
                case.log.warn(_(checks.MODEL_TORSION))
            elif analysis.response.drifts and not (analysis.response.lines or analysis.response.table):
                analysis.log.warn(_("Drift is read at the centre of mass. At the worst corner it is larger."))
        if any(
            floor.live_kN and storey.live_share is None
            for floor, storey in zip(case.floors, case.project.storeys, strict=True)
        ):
            case.log.warn(
                unconfirmed(
                    _("The weight includes 25% of the floors' live load, all of it in storage and none on the roof")
                )
                + "."
            )
        case.checks |= _checks(case, analyses, rules)


def _checks(case: SeismicInput, analyses: list[DirectionAnalysis], rules: DriftRules) -> dict[str, Check]:
    """COVENIN has no period loop: its Rayleigh period comes from one fixed pattern of forces."""
    method = checks.method_verdict(case, analyses)
    by_system = (checks.system_verdict(case, analysis) for analysis in analyses)
    by_period = (period_verdict(case, analysis, has_loop=False) for analysis in analyses)
    by_drift = (
        least_favourable(
            drift_verdict(case, analysis, rules, needs_dynamic=method.status == "fail"),
            checks.static_torsion_drift(case, analysis, rules),
        )
        for analysis in analyses
    )
    by_stability = (stability_verdict(case, analysis, rules) for analysis in analyses)
    by_torsion = (checks.torsion_verdict(case, analysis) for analysis in analyses)
    return {
        "elf_allowed": check(_("Method allowed"), NAME, method),
        "system_allowed": check(_("Design level and type"), unconfirmed(NAME), *by_system),
        "period_converged": check(_("Period convergence"), NAME, *by_period),
        "drift": check(_("Drift"), NAME, *by_drift),
        "stability": check(_("Stability"), rules.stability_clause, *by_stability),
        "torsion": check(_("Torsion"), NAME, *by_torsion),
    }


CODE = Covenin1756()
