"""NSR-10 behind the interface of a design code. Each method names the module that holds its clauses."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, ClassVar

from cortante.core.codes.checks.period import TOLERANCE_PERCENT
from cortante.core.codes.checks.system import declaration_warnings
from cortante.core.codes.checks.verdicts import check
from cortante.core.codes.nsr10 import (
    assessment,
    combinations,
    drift,
    irregularities,
    lateral_forces,
    method,
    microzones,
    nonstructural,
    reduction,
    site,
    soil,
    torsion,
)
from cortante.core.codes.nsr10.duties import duties, needs_review
from cortante.core.codes.nsr10.facts import nonstructural_grade, system_facts
from cortante.core.codes.nsr10.irregularities import TORSIONAL
from cortante.core.codes.nsr10.least_sections import least_section
from cortante.core.codes.nsr10.loads import live_load_rows, superimposed_load_rows
from cortante.core.codes.nsr10.places import place_of
from cortante.core.codes.nsr10.readings import readings
from cortante.core.codes.nsr10.spectra import velocity_and_displacement
from cortante.core.codes.nsr10.system_check import system_verdict
from cortante.core.codes.nsr10.systems import chosen_system, limits_verdict, system_choices, system_of, systems
from cortante.core.codes.nsr10.use_groups import IMPORTANCE, USE_GROUPS, use_group
from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.common.steps import Log
from cortante.core.project.building import Storey
from cortante.core.project.records import Project
from cortante.core.results import Combination, Results
from cortante.core.seismic.analysis import BuildingAnalysis, DirectionAnalysis
from cortante.core.seismic.design import DirectionDesign
from cortante.core.seismic.design_code import DesignCode
from cortante.core.seismic.hazard import Curve, Hazard
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.irregularities import Irregularities
from cortante.core.seismic.provisions import (
    Assessment,
    Choice,
    Clauses,
    DriftRules,
    Fact,
    Permissions,
    Reduction,
    Survey,
    SystemChoice,
    Terms,
)
from cortante.core.seismic.storey_forces import ApproximatePeriod, LateralForces, Period
from cortante.core.seismic.torsion import Torques
from cortante.core.spectrum import Piecewise, Spectrum

if TYPE_CHECKING:
    from cortante.core.geometry.framing import Framing


class Nsr10(DesignCode):
    """Colombia's code in force. Its forces are elastic: they hold I, and R divides them afterwards."""

    name = "NSR-10"
    terms = Terms(
        edition=N_(
            "NSR-10: Decreto 926 de 2010, as amended by Decretos 092 de 2011, 340 de 2012, 945 de 2017 and 1711 de 2021"
        ),
        method=N_("the equivalent lateral force method"),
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
        drift_factor_note=N_(
            "The factor c is 0.7 only where the engineer claims it for cracked sections, and the analysis has them (A.6.4.1.1). Otherwise it is 1."
        ),
        loads_note=N_(
            "Roof live load (Table B.4.2.1-2) and hail, which is 1.0 kN/m² above 2000 m of altitude (B.4.8.3), are not seismic weight. The project holds no figure for hail."
        ),
        irregularity_tables=N_("Tables A.3-6 and A.3-7"),
        redundancy_note=N_(
            "φr is 1 for DMI systems, masonry and timber, and where the engineer declares that every storey with over 35% of the base shear passes a test of A.3.3.8. That test is not worked here. Otherwise φr is 0.75."
        ),
        amplification_note=N_(
            "With 1aP or 1bP, the accidental torque is multiplied by Ax = (δmax/(1.2·δavg))², between 1 and 3 (Eq. A.3.6-2). Ax is from the displacements of a floor's ends, and Δmax/Δavg from their drifts."
        ),
        shear_sets_note=N_(
            "For shear in concrete DMO frames (C.21.3.3), the beams take 2·E. The columns take Ω0·E, and their factor on D includes ±0.5·Aa·Fa (Eq. A.3.3-2)."
        ),
    )
    clauses = Clauses(
        live_weight="A.4.0",
        seismic_weight="A.4.3.1",
        analytical_period="A.4.2.1",
        rayleigh="A.4.2-1",
        period_change="A.4.2.3",
        period="A.4.2.1",
        other_curve="A.2.9",
        wall_share="A.3.2.1",
        shear="A.3.6-1",
        overturning="A.4.4.1",
        drift_force="A.6.2.1.2",
        modal_shear="A.5.4.4",
        modal_scale="A.5.4.5",
        modal_mass="A.5.4.2",
        flexibility_index="A.10.4.3",
        orthogonal_effects="A.3.6.3",
    )
    irregularities = irregularities.IRREGULARITIES
    forces_are_reduced = False
    period_tolerance_percent = TOLERANCE_PERCENT
    accidental_eccentricity = torsion.ACCIDENTAL_ECCENTRICITY
    model_eccentricity = torsion.ACCIDENTAL_ECCENTRICITY
    preview_use_group = "I"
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
            case "microzone":
                return _microzones(project)
            case "adjoining_microzone" if project.site.microzone:
                return _microzones(project)
            case "kind":
                return [Choice(name, _(kind.label)) for name, kind in nonstructural.KINDS.items()]
            case "anchor":
                return [Choice(name, _(anchor.label)) for name, anchor in nonstructural.ANCHORS.items()]
        return []

    def systems_in(self, zone: str | None) -> list[SystemChoice]:
        return system_choices(zone)

    def hazard(self, project: Project, irregularities: set[str], log: Log) -> Hazard:
        return site.hazard(project, log)

    def live_share(self, storey: Storey, is_roof: bool) -> float:
        """A.4.0: a quarter of the live load of a storage floor, and none of any other."""
        return 0.25 if storey.storage else 0.0

    def declaration_warnings(self, project: Project, framing: Framing) -> Iterable[str]:
        return declaration_warnings(project, framing)

    def approximate_period(self, seismic: SeismicInput, axis: str, log: Log) -> ApproximatePeriod:
        return lateral_forces.approximate_period(seismic, system_of(seismic, axis), log)

    def is_moment_frame(self, project: Project, axis: str) -> bool:
        system = chosen_system(project, axis)
        if system is None:
            return not project.walls
        return system.family == "moment_frame"

    def period_cap(self, curve: Curve, basis: float, log: Log) -> float:
        return lateral_forces.period_cap(curve, basis, log)

    def lateral_forces(self, seismic: SeismicInput, curve: Curve, period: Period, log: Log) -> LateralForces:
        return lateral_forces.lateral_forces(seismic, curve, period, log)

    def drift_divisor(self, hazard: Hazard) -> float:
        """A.6.2.1.2: drift is found with I = 1."""
        return hazard.site.importance

    def torsion_amplification(self, first_end: float, second_end: float) -> float:
        return torsion.amplification(first_end, second_end)

    def survey_irregularities(self, seismic: SeismicInput, analyses: list[DirectionAnalysis]) -> Survey:
        return irregularities.survey_of(seismic, analyses)

    def waivers(self, seismic: SeismicInput, analyses: list[DirectionAnalysis]) -> dict[str, str]:
        return irregularities.waivers(seismic.hazard.site.hazard_zone, use_group(seismic.project), analyses)

    def least_modal_share(self, seismic: SeismicInput, irregularities: set[str], log: Log) -> float | None:
        """A.5.4.5: 80% of Vs for a regular building, and 90% for an irregular one."""
        return 0.9 if irregularities else 0.8

    def reductions(self, building: BuildingAnalysis, irregularities: set[str], log: Log) -> dict[str, Reduction]:
        return reduction.reductions(building, irregularities, log)

    def permissions(self, building: BuildingAnalysis, irregularities: Irregularities, log: Log) -> Permissions:
        seismic = building.seismic
        allowed = method.method_verdict(building, irregularities, method.soft_soil_objection(building), log)
        allowed = method.with_soil_named(allowed, building, log)
        by_system = [
            system_verdict(seismic, each, limits_verdict(seismic, each.axis), log) for each in building.analyses
        ]
        return Permissions(
            method=check(_("Equivalent lateral force method"), "A.3.4.2", allowed),
            system=check(_("System allowed"), "A.3.2", *by_system),
        )

    def drift_rules(self, seismic: SeismicInput, axis: str, irregularities: Irregularities, log: Log) -> DriftRules:
        return drift.drift_rules(seismic, axis, irregularities.counted, log)

    def torques(
        self, seismic: SeismicInput, analysis: DirectionAnalysis, irregularities: set[str], log: Log
    ) -> Torques:
        return torsion.torques(seismic.floors, analysis, log, is_irregular=bool(irregularities & TORSIONAL))

    def assess(
        self,
        seismic: SeismicInput,
        designs: list[DirectionDesign],
        irregularities: set[str],
        permissions: Permissions,
        log: Log,
    ) -> Assessment:
        return assessment.assess(seismic, designs, irregularities, permissions, log)

    def family(self, seismic: SeismicInput, axis: str) -> str:
        system = system_of(seismic, axis)
        if system.material == "masonry":
            return "masonry"
        if system.material == "steel" or system.period_class == "concrete_frame":
            return "other" if "walls" in system.lateral else "frame"
        if system.lateral.startswith("Concrete walls"):
            return "concrete_walls"
        return "other"

    def combinations(
        self, seismic: SeismicInput, designs: list[DirectionDesign], irregularities: set[str], log: Log
    ) -> list[Combination]:
        return combinations.load_combinations(seismic, designs, irregularities, log)

    def forces_title(self, kind: str, axis: str, r: float | None, importance: float) -> str:
        if kind == "drift":
            return _("Drift forces in {axis}: I = 1, not divided by R", axis=axis.upper())
        if kind == "reduced" and r:
            return _(
                "Reduced seismic design forces in {axis}, E = Fs/R, with R = {r}", axis=axis.upper(), r=brief(r, 4)
            )
        return _("Seismic forces Fs in {axis}, with I = {i}", axis=axis.upper(), i=brief(importance))

    def facts(self, results: Results, axis: str) -> list[Fact]:
        return [*system_facts(results, axis), nonstructural_grade(results)]

    def load_sources(self, results: Results, key: str, value: float, *, on_roof: bool) -> list[str]:
        if key == "live_kPa":
            return live_load_rows(value, on_roof=on_roof)
        return superimposed_load_rows(value, max(floor.height_m for floor in results.storeys))

    def least_section(self, results: Results, kind: str) -> tuple[float | None, float | None]:
        """C.21: `least_sections.py`."""
        return least_section(results, kind)

    def readings(self, results: Results) -> list[str]:
        return readings(results)

    def duties(self, results: Results) -> list[str]:
        return duties(results)

    def needs_review(self, results: Results) -> bool:
        return needs_review(results)

    def velocity_and_displacement(self, spectrum: Spectrum, period: float) -> tuple[float, float] | None:
        if isinstance(spectrum, Piecewise) and "Fv" in spectrum.inputs:
            return velocity_and_displacement(spectrum, period)
        return None


def _microzones(project: Project) -> list[Choice]:
    try:
        zones = microzones.zones_of(microzones.city_of(place_of(project.site)))
    except InputError:  # the municipality is unknown, so it has none
        return []
    choices = []
    for name, zone in zones.items():
        amplification = f"Fa {brief(zone.coefficients.fa)}  Fv {brief(zone.coefficients.fv)}"
        choices.append(Choice(name, zone.description or amplification))
    return choices


CODE = Nsr10()
