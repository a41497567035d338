"""NSR-10 behind the interface of a design code."""

from typing import ClassVar

from cortante.core.codes.checks.drift import drift_verdict, stability_verdict, torsion_verdict
from cortante.core.codes.checks.period import period_verdict
from cortante.core.codes.checks.plausibility import warn_of_odd_sizes
from cortante.core.codes.nsr10 import (
    combinations,
    irregularities,
    lateral_forces,
    method,
    microzones,
    nonstructural,
    reduction,
    site,
    soil,
)
from cortante.core.codes.nsr10.damage import damage_verdict
from cortante.core.codes.nsr10.places import place_of
from cortante.core.codes.nsr10.separation import separation_verdict
from cortante.core.codes.nsr10.spectra import velocity_and_displacement
from cortante.core.codes.nsr10.spectrum_check import spectrum_verdict
from cortante.core.codes.nsr10.system_check import system_verdict
from cortante.core.codes.nsr10.systems import chosen_system, limits_verdict, system_of, systems
from cortante.core.codes.nsr10.use_groups import IMPORTANCE, USE_GROUPS, use_group
from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief, exceeds
from cortante.core.common.steps import Log
from cortante.core.project.building import Storey
from cortante.core.project.records import Project
from cortante.core.results import Combination
from cortante.core.seismic.case import DirectionAnalysis, LateralForces, SeismicInput
from cortante.core.seismic.design_code import Choice, DesignCode, Terms
from cortante.core.seismic.drift import DriftRules, add_drifts, drift_limit
from cortante.core.seismic.hazard import Curve, Hazard
from cortante.core.seismic.torsion import ACCIDENTAL_ECCENTRICITY, add_torques
from cortante.core.seismic.verdicts import check
from cortante.core.spectrum import Piecewise, Spectrum


class Nsr10(DesignCode):
    name = "NSR-10"
    terms = Terms(
        acceleration="Sa",
        importance="I",
        base_shear="Vs",
        base_shear_title=N_("Seismic base shear"),
        force_kinds=("design", "drift", "reduced"),
        spectrum_note=N_("It includes I, and is not divided by R."),
        combinations_note=N_(
            "EX and EY are the design forces, with I. The factors already hold R, 100/30 and any outside modal scale factor."
        ),
        comparison_note="",
    )
    accidental_eccentricity = ACCIDENTAL_ECCENTRICITY
    preview_use_group = "I"
    irregularities = irregularities.IRREGULARITIES
    clauses: ClassVar[dict[str, str]] = {
        "period": "A.4.2.1",
        "shear": "A.3.6-1",
        "overturning": "A.4.4.1",
        "drift_force": "A.6.2.1.2",
        "modal_mass": "A.5.4.2",
        "modal_scale": "A.5.4.5",
        "method": "A.3.4.2",
        "drift": "A.6.4",
        "stability": "A.6.2.3",
    }
    main_inputs: ClassVar[tuple[str, ...]] = (
        "site.municipality",
        "site.microzone",
        "site.adjoining_microzone",
        "site.soil",
        "building.use_group",
        "building.system",
    )
    override_inputs: ClassVar[tuple[str, ...]] = (
        "site.aa",
        "site.av",
        "site.fa",
        "site.fv",
        "site.tc_s",
        "site.tl_s",
        "site.ae",
        "site.ad",
        "building.importance",
        "building.ct",
        "building.alpha",
        "x.period_s",
        "y.period_s",
        "gravity_m_s2",
    )
    design_inputs: ClassVar[tuple[str, ...]] = (
        "building.restrained",
        "building.ta_by_storeys",
        "x.system",
        "y.system",
        "x.redundant",
        "y.redundant",
        "building.field_welded",
        "building.shed",
        "building.cracked_sections",
        "building.drift_limit",
        "building.neighbour",
        "building.lot_gap_m",
        "site.level",
        "site.foundation_depth_m",
        "building.roof_live",
        "building.wind",
        "building.half_live",
    )
    other_inputs: ClassVar[tuple[str, ...]] = (
        "site.department",
        "site.recorded",
        "site.layers",
        "site.spectrum",
        "elements",
    )

    def choices(self, project: Project, key: str) -> list[Choice]:
        match key:
            case "soil":
                return [Choice(name, _(text)) for name, text in soil.PROFILES.items()]
            case "use_group":
                return [Choice(name, f"{_(text)} (I = {brief(IMPORTANCE[name])})") for name, text in USE_GROUPS.items()]
            case "system":
                return [Choice(system.id, system.description) for system in systems().values()]
            case "microzone" | "adjoining_microzone":
                return _microzones(project) if key == "microzone" or project.site.microzone else []
            case "kind":
                return [Choice(name, _(kind.label)) for name, kind in nonstructural.KINDS.items()]
            case "anchor":
                return [Choice(name, _(label)) for name, (label, _rp) in nonstructural.ANCHORS.items()]
        return []

    def forces_title(self, kind: str, axis: str, r: float | None, importance: float) -> str:
        if kind == "drift":
            return _("Drift forces in {axis}: I = 1, not divided by R", axis=axis.upper())
        if kind == "reduced" and r:
            return _("Reduced forces in {axis}: E = Fs/R, with R = {r}", axis=axis.upper(), r=brief(r, 4))
        return _("Design forces in {axis}: I = {i}, not divided by R", axis=axis.upper(), i=brief(importance))

    def velocity_and_displacement(self, spectrum: Spectrum, period: float) -> tuple[float, float] | None:
        if isinstance(spectrum, Piecewise) and "Fv" in spectrum.inputs:
            return velocity_and_displacement(spectrum, period)
        return None

    def live_share(self, storey: Storey, is_roof: bool) -> float:
        return 0.25 if storey.storage else 0.0

    def hazard(self, project: Project, irregularities: set[str], log: Log) -> Hazard:
        return site.hazard(project, log)

    def approximate_period(self, case: SeismicInput, axis: str, log: Log) -> tuple[float, float]:
        return lateral_forces.approximate_period(case, system_of(case, axis), log)

    def period_cap(self, curve: Curve, basis: float, log: Log) -> float:
        return lateral_forces.period_cap(curve, basis, log)

    def forces(self, case: SeismicInput, curve: Curve, period: float, log: Log) -> LateralForces:
        return lateral_forces.lateral_forces(case, curve, period, log)

    def drift_divisor(self, hazard: Hazard) -> float:
        return hazard.site.importance

    def is_moment_frame(self, project: Project, axis: str) -> bool:
        system = chosen_system(project, axis)
        return system.family == "moment_frame" if system else not project.walls

    def detect_irregularities(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> dict[str, str]:
        return irregularities.detect(case, analyses)

    def waivers(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> dict[str, str]:
        return irregularities.waivers(case.hazard.site.hazard_zone, use_group(case.project), analyses)

    def least_modal_share(self, case: SeismicInput, log: Log) -> float | None:
        return 0.9 if case.irregularities else 0.8

    def combinations(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> list[Combination]:
        return combinations.combinations(case, analyses)

    def family(self, case: SeismicInput, axis: str) -> str:
        system = system_of(case, axis)
        if system.material == "masonry":
            return "masonry"
        if system.material == "steel" or system.period_class == "concrete_frame":
            return "frame" if "walls" not in system.lateral else "other"
        return "concrete_walls" if system.lateral.startswith("Concrete walls") else "other"

    def assess(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> None:
        group = use_group(case.project)
        checks = case.checks
        reduction.add_reduction(case, analyses, group)
        allowed = method.method_verdict(case, analyses, group, method.soft_soil_objection(case, analyses))
        checks["elf_allowed"] = check(
            _("Method allowed"), self.clauses["method"], method.with_soil_named(allowed, case, analyses)
        )
        by_system = (system_verdict(case, each, limits_verdict(case, each.axis, group)) for each in analyses)
        checks["system_allowed"] = check(_("System allowed"), "A.3.2", *by_system)
        self.assess_response(case, analyses)
        checks["spectrum_allowed"] = check(_("Spectrum allowed"), "A.2.9", spectrum_verdict(case, analyses, group))
        if group in ("III", "IV"):
            by_damage = (damage_verdict(case, each, self.drift_rules(case, each.axis)) for each in analyses)
            checks["damage_drift"] = check(_("Damage-threshold drift"), "A.12.5", *by_damage)
        checks["separation"] = check(_("Separation from the lot line"), "A.6.5.2", separation_verdict(case))
        for analysis in analyses:
            nonstructural.add_floor_accelerations(case, analysis)
        nonstructural.add_elements(case, analyses, group)

    def assess_response(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> None:
        """The period loop, drift, stability and torsion, once the method has been judged."""
        checks = case.checks
        pairs = [(analysis, self.drift_rules(case, analysis.axis)) for analysis in analyses]
        for analysis, rules in pairs:
            warn_of_odd_sizes(case, analysis)
            add_drifts(case, analysis, rules)
            add_torques(case, analysis, rules.amplified)
        by_period = (period_verdict(case, analysis, has_loop=True) for analysis in analyses)
        checks["period_converged"] = check(_("Period convergence"), "A.4.2.3", *by_period)
        needs_dynamic = checks["elf_allowed"].status == "fail"
        by_drift = (drift_verdict(case, *pair, needs_dynamic=needs_dynamic) for pair in pairs)
        checks["drift"] = check(_("Drift"), self.clauses["drift"], *by_drift)
        by_stability = (stability_verdict(case, *pair) for pair in pairs)
        checks["stability"] = check(_("Stability"), self.clauses["stability"], *by_stability)
        checks["torsion"] = check(_("Torsion"), "A.3.6.7", *(torsion_verdict(case, *pair) for pair in pairs))
        if any(analysis.centres for analysis in analyses) and not any(floor.live_kN for floor in case.floors):
            case.log.warn(_("No live load is given, so the stability index counts only the seismic weight."))

    def drift_rules(self, case: SeismicInput, axis: str) -> DriftRules:
        building = case.project.building
        system = system_of(case, axis)
        limit = drift_limit(building.drift_limit, 0.005 if system.material == "masonry" else 0.010, 0.010)
        if system.material == "masonry" and exceeds(limit, 0.005):
            case.log.warn(
                _("A drift limit over 0.5% holds for masonry only if its walls are slender and flexure governs.")
            )
        cracked = building.cracked_sections and system.material in ("concrete", "masonry", "composite")
        if building.cracked_sections and not cracked:
            case.log.warn(_("Steel and timber do not crack, so their drift is not multiplied by 0.7."))
        factor = 0.7 if cracked else 1.0  # A.6.4.1.1
        torsional = bool(case.irregularities & irregularities.TORSIONAL)
        return DriftRules(
            limit=limit,
            factor=factor,
            model_factor=factor if case.model and case.model.framing.is_cracked(axis) else 1.0,
            gravity_loads=[floor.weight_kN - floor.seismic_live_kN + (floor.live_kN or 0.0) for floor in case.floors],
            p_delta_above=0.10,
            stability_limit=0.30,
            at_points=torsional,
            amplified=torsional,
            drift_clause="A.6.3.1",
            stability_clause="A.6.2-2",
        )


def _microzones(project: Project) -> list[Choice]:
    try:
        zones = microzones.zones_of(microzones.city_of(place_of(project.site)))
    except InputError:
        return []
    return [
        Choice(name, row.description or f"Fa {brief(row.coefficients.fa)}  Fv {brief(row.coefficients.fv)}")
        for name, row in zones.items()
    ]


CODE = Nsr10()
