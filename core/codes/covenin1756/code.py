"""COVENIN 1756-2001 behind the interface of a design code."""

from typing import ClassVar

from msgspec.structs import replace

from cortante.core.analysis.case import Analysis, Case, Curve, Forces, Hazard
from cortante.core.analysis.drift import DriftRules, add_drifts, drift_limit, drift_verdict, stability_verdict
from cortante.core.analysis.verdicts import Verdict, at_most, check
from cortante.core.codes.base import Choice, DesignCode, unconfirmed
from cortante.core.codes.combinations import earthquakes, spell_out
from cortante.core.codes.covenin1756 import NAME, regularity, site, static
from cortante.core.codes.nsr10 import elf
from cortante.core.language import N_, _
from cortante.core.numbers import brief
from cortante.core.project.building import Storey
from cortante.core.project.records import Project
from cortante.core.results import Combination
from cortante.core.steps import Log, Step

# For non-structural parts that are liable to damage, and for those that are not.
DRIFT_LIMITS = {"A": (0.012, 0.016), "B1": (0.015, 0.020), "B2": (0.018, 0.024)}
_MODEL_TORSION = N_(
    "The model's drifts and design forces carry a 5% eccentricity, not COVENIN's static torsion. Verify them under the storey torques."
)


class Covenin1756(DesignCode):
    name = NAME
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

    def live_share(self, storey: Storey, is_roof: bool) -> float:
        return (
            storey.live_share if storey.live_share is not None else 1.0 if storey.storage else 0.0 if is_roof else 0.25
        )

    def hazard(self, project: Project, irregularities: set[str], log: Log) -> Hazard:
        return site.hazard(project, irregularities, log)

    def approximate_period(self, case: Case, axis: str, log: Log) -> tuple[float, float]:
        kind = site.chosen(case.project, "structural_type")
        ct = log.choose(
            elf.CT_TITLE,
            "Ct",
            case.project.building.ct,
            0.07 if kind == "I" else 0.05,
            NAME,
            "" if kind == "I" else unconfirmed(kind),
        )
        ta = elf.power_period(ct, 0.75, case.height, NAME, log)
        return ta, ta

    def period_cap(self, curve: Curve, basis: float, log: Log) -> float:
        return log.step(elf.CAP_TITLE, "Tmax = 1.4·{Ta}", 1.4 * basis, "s", NAME, Ta=basis)

    def forces(self, case: Case, curve: Curve, period: float, log: Log) -> Forces:
        return static.lateral_forces(case, curve, period, log)

    def drift_divisor(self, hazard: Hazard) -> float:
        return 1.0

    def detect_irregularities(self, case: Case, analyses: list[Analysis]) -> dict[str, str]:
        return regularity.detect(case, analyses)

    def least_modal_share(self, case: Case, log: Log) -> float | None:
        case.log.warn(_("COVENIN's rule for scaling modal results is not in the program, so they are not scaled."))
        return None

    def cited(self, steps: list[Step]) -> list[Step]:
        return [replace(step, clause=NAME) if step.clause.startswith("A.") else step for step in steps]

    def family(self, case: Case, axis: str) -> str:
        return {"I": "frame", "III": "concrete_walls", "IIIa": "concrete_walls"}.get(
            site.chosen(case.project, "structural_type"), "other"
        )

    def combinations(self, case: Case, analyses: list[Analysis]) -> list[Combination]:
        """Only the seismic part: the sources do not give the gravity factors."""
        return spell_out("strength", [(unconfirmed(NAME), {"E": 1})], earthquakes(1.0, 1.0, True))

    def assess(self, case: Case, analyses: list[Analysis]) -> None:
        building, r = case.project.building, case.hazard.r or 1.0
        listed = DRIFT_LIMITS[site.chosen(case.project, "use_group")][building.flexible_partitions]
        rules = DriftRules(
            limit=drift_limit(building.drift_limit, listed, listed),
            factor=0.8 * r,
            gravity_loads=case.weights,
            p_delta_above=0.08,
            stability_limit=building.stability_limit or min(0.625 / r, 0.25),
            at_points=True,
            needs_points=False,
            drift_clause=NAME,
            stability_clause=unconfirmed("COVENIN 1756, 8.5"),
        )
        for analysis in analyses:
            analysis.result.r = r
            for storey in analysis.result.storeys:
                storey.reduced_force_kN = storey.force_kN
            add_drifts(case, analysis, rules)
            static.add_torques(case, analysis)
            if analysis.response.from_model:
                case.log.warn(_(_MODEL_TORSION))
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
        case.checks["elf_allowed"] = check(_("Method allowed"), NAME, _method_verdict(case))
        case.checks["system_allowed"] = check(_("Design level allowed"), unconfirmed(NAME), _level_verdict(case))
        case.checks["period_converged"] = check(_("Period convergence"), NAME, *map(_period_verdict, analyses))
        case.checks["drift"] = check(_("Drift"), NAME, *(drift_verdict(case, analysis, rules) for analysis in analyses))
        case.checks["stability"] = check(
            _("Stability"), rules.stability_clause, *(stability_verdict(case, analysis, rules) for analysis in analyses)
        )
        case.checks["torsion"] = check(_("Torsion"), NAME, *map(_torsion_verdict, analyses))


def _within(case: Case, storeys: int, height: float, wording: str, key: str) -> Verdict:
    message = wording.format(storeys=storeys, limit=brief(height), count=len(case.floors), height=brief(case.height))
    return at_most(max(len(case.floors) / storeys, case.height / height), 1, message, ("building", key))


def _method_verdict(case: Case) -> Verdict:
    if case.irregularities:
        return Verdict(
            "fail",
            _(
                "The static method is only for regular buildings; this has {names}.",
                names=", ".join(sorted(case.irregularities)),
            ),
            ("building", "irregularities"),
        )
    return _within(
        case,
        10,
        30,
        _("A regular building may have {storeys} storeys and {limit} m; this has {count} and {height} m."),
        "irregularities",
    )


def _level_verdict(case: Case) -> Verdict:
    level, zone, place = (
        site.chosen(case.project, "design_level"),
        case.project.site.zone or 7,
        ("building", "design_level"),
    )
    ordinary = site.chosen(case.project, "use_group") == "B2"
    if level == "ND3" or (level == "ND2" and zone <= 2):
        return Verdict("pass", _("{level} is allowed for this group in zone {zone}.", level=level, zone=zone), place)
    if not ordinary or (level == "ND1" and zone > 2):
        return Verdict(
            "fail", _("{level} is not allowed for this group in zone {zone}.", level=level, zone=zone), place
        )
    storeys, height = (2, 8) if zone >= 5 else (10, 30)
    return _within(
        case,
        storeys,
        height,
        _("This level may have {storeys} storeys and {limit} m; the building has {count} and {height} m."),
        "design_level",
    )


def _period_verdict(analysis: Analysis) -> Verdict:
    """COVENIN has no loop: its Rayleigh period comes from one fixed pattern of forces."""
    if analysis.result.period_source == "approximate":
        return Verdict("not_checked", _("Enter the displacements, to verify the period."), (analysis.axis, "rounds"))
    return Verdict("pass", _("The forces are those of the analytical period."), (analysis.axis, "rounds"))


def _torsion_verdict(analysis: Analysis) -> Verdict:
    if analysis.response.from_model:
        return Verdict("not_checked", _(_MODEL_TORSION), (analysis.axis, "points"))
    if not (analysis.response.lines or analysis.response.table):
        return Verdict(
            "not_checked",
            _("Drift must be read at the worst corner: enter the corner points' displacements."),
            (analysis.axis, "points"),
        )
    if any(storey.storey_torques_kNm is None for storey in analysis.result.storeys):
        return Verdict(
            "not_checked",
            _("The static torsion needs each storey's plan, centres and torsional radius, within its limits."),
            ("storeys", 0, "plan_m"),
        )
    return Verdict(
        "pass", _("The static torsion applies, and drift is read at the worst corner."), (analysis.axis, "points")
    )


CODE = Covenin1756()
