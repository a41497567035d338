"""COVENIN's own verdicts: the method, the design level and structural type, and torsion."""

from msgspec.structs import replace

from cortante.core.codes.checks.drift import model_place, over_limit
from cortante.core.codes.checks.plausibility import impossible_figures
from cortante.core.codes.checks.regularity import resting_on_declaration
from cortante.core.codes.checks.system import (
    lacks_beams,
    lacks_frames,
    lacks_walls,
    stiff_on_flexible,
    walls_in_a_frame,
    with_wall_share,
)
from cortante.core.codes.covenin1756 import regularity, site
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.common.steps import Log
from cortante.core.project.records import AXES
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.drift import DriftRules, measured_ratios
from cortante.core.seismic.verdicts import Verdict, at_most, least_favourable

MODEL_TORSION = N_(
    "The model's drifts are shown with a 5% eccentricity, not COVENIN's static torsion. Where that torsion applies, the drift check tries it too."
)


def method_verdict(case: SeismicInput, analyses: list[DirectionAnalysis]) -> Verdict:
    """The static method is for regular buildings of up to 10 storeys and 30 m."""
    if case.irregularities:
        message = _(
            "The static method is only for regular buildings; this has {names}.",
            names=", ".join(sorted(case.irregularities)),
        )
        return Verdict("fail", message, ("building", "irregularities"))
    wording = _("A regular building may have {storeys} storeys and {limit} m; this has {count} and {height} m.")
    verdict = _within(case, 10, 30, wording, "irregularities")
    return resting_on_declaration(verdict, regularity.unevaluated(case, analyses))


def system_verdict(case: SeismicInput, analysis: DirectionAnalysis) -> Verdict:
    """The design level must be allowed, and the structural type must be the model's."""
    axis = analysis.axis
    verdict = least_favourable(_level_verdict(case), _unlike_the_model(case, axis), stiff_on_flexible(case, axis))
    return with_wall_share(verdict, analysis)


def static_torsion_drift(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> Verdict | None:
    """A failure, if the model's worst corner is over the limit under the storey torques."""
    if not (case.model and analysis.modelled):
        return None
    if any(storey.storey_torques_kNm is None for storey in analysis.result.storeys):
        return None
    lines = case.model.lines(analysis.axis, case.model.design_cases(analysis))
    ratios = measured_ratios(case, analysis, rules, replace(analysis.modelled, lines=lines), Log())
    wording = N_("Under the static torsion, the model's drift is {drift} at storey {storey}.")
    return over_limit(case, ratios, rules.limit, wording, model_place(case))


def torsion_verdict(case: SeismicInput, analysis: DirectionAnalysis) -> Verdict:
    """Whether the static torsion applies, and drift has been read under it."""
    response = analysis.response
    place = (analysis.axis, "points")
    if response.lines_from_model and not response.table:
        return Verdict("not_checked", _(MODEL_TORSION), place)
    if not (response.lines or response.table):
        message = _("Drift must be read at the worst corner: enter the corner points, or import a drift table.")
        return Verdict("not_checked", message, place)
    if any(storey.storey_torques_kNm is None for storey in analysis.result.storeys):
        message = _("The static torsion needs each storey's plan, centres and torsional radius, within its limits.")
        return Verdict("not_checked", message, ("storeys", 0, "plan_m"))
    if case.irregularities & {"b.1", "b.2"}:
        message = _("The static torsion does not apply to a building with b.1 or b.2.")
        return Verdict("not_checked", message, ("building", "irregularities"))
    passed = Verdict("pass", _("The static torsion applies, and drift is read at the worst corner."), place)
    return least_favourable(passed, impossible_figures(case, analysis))


def _within(case: SeismicInput, storeys: int, height: float, wording: str, key: str) -> Verdict:
    message = wording.format(storeys=storeys, limit=brief(height), count=len(case.floors), height=brief(case.height))
    return at_most(max(len(case.floors) / storeys, case.height / height), 1, message, ("building", key))


def _level_verdict(case: SeismicInput) -> Verdict:
    level = site.chosen(case.project, "design_level")
    zone = case.project.site.zone
    assert zone  # the hazard needed it
    place = ("building", "design_level")
    ordinary = site.chosen(case.project, "use_group") == "B2"
    if level == "ND3" or (level == "ND2" and zone <= 2):
        return Verdict("pass", _("{level} is allowed for this group in zone {zone}.", level=level, zone=zone), place)
    if not ordinary or (level == "ND1" and zone > 2):
        message = _("{level} is not allowed for this group in zone {zone}.", level=level, zone=zone)
        return Verdict("fail", message, place)
    storeys, height = (2, 8) if zone >= 5 else (10, 30)
    wording = _("This level may have {storeys} storeys and {limit} m; the building has {count} and {height} m.")
    return _within(case, storeys, height, wording, "design_level")


def _unlike_the_model(case: SeismicInput, axis: str) -> Verdict | None:
    """One type serves both directions, so walls in either make a type with walls. Type IV has the lowest R of all."""
    kind = site.chosen(case.project, "structural_type")
    if case.model is None or kind == "IV":
        return None
    name = _("Type {kind}", kind=kind)
    place = ("building", "structural_type")
    if kind == "I":
        return walls_in_a_frame(case, axis, name, place) or lacks_beams(case, axis, name, place)
    if not any(map(case.model.framing.has_walls, AXES)):
        return lacks_walls(name, place)
    if kind == "II":
        return lacks_frames(case, name, place) or lacks_beams(case, axis, name, place)
    return None
