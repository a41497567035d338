"""COVENIN's own verdicts: the method, the design level and structural type, and torsion."""

from __future__ import annotations

from typing import TYPE_CHECKING

from msgspec.structs import replace

from cortante.core.codes.checks.corners import READ_THE_CORNER
from cortante.core.codes.checks.drift import drift_verdict
from cortante.core.codes.checks.period import period_verdict
from cortante.core.codes.checks.plausibility import impossible_figures
from cortante.core.codes.checks.regularity import Size, resting_on_declaration
from cortante.core.codes.checks.stability import stability_verdict
from cortante.core.codes.checks.storeys import drift_over, model_place
from cortante.core.codes.checks.system import (
    braces_on_a_frame,
    lacks_beams,
    lacks_frames,
    lacks_walls,
    stiff_on_flexible,
    unwanted_braces,
    walls_in_a_frame,
    with_wall_share,
)
from cortante.core.codes.checks.verdicts import Verdict, check, least_favourable
from cortante.core.codes.covenin1756 import NAME
from cortante.core.codes.covenin1756.building import design_level, structural_type, use_group
from cortante.core.codes.covenin1756.torsion import MODEL_TORSION
from cortante.core.common.language import N_, _
from cortante.core.common.steps import Log
from cortante.core.project.records import AXES
from cortante.core.results import Check
from cortante.core.seismic.analysis import BuildingAnalysis, DirectionAnalysis
from cortante.core.seismic.design import DirectionDesign
from cortante.core.seismic.drift import measured_ratios
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.provisions import Permissions

if TYPE_CHECKING:
    from cortante.core.geometry.framing import Framing

_MEDIUM = Size(storeys=10, height=30)
_LOW = Size(storeys=2, height=8)


def method_verdict(building: BuildingAnalysis, irregularities: set[str]) -> Verdict:
    """The static method is for regular buildings of up to 10 storeys and 30 m."""
    place = ("building", "irregularities")
    if irregularities:
        names = ", ".join(sorted(irregularities))
        return Verdict(
            "fail", _("The static method is only for regular buildings; this has {names}.", names=names), place
        )
    wording = N_("A regular building may have {storeys} storeys and {limit} m; this has {count} and {height} m.")
    verdict = _MEDIUM.verdict(building.seismic, wording, place)
    return resting_on_declaration(verdict, building.survey.unevaluated)


def system_verdict(seismic: SeismicInput, analysis: DirectionAnalysis) -> Verdict:
    """The design level must be allowed, and the structural type must be the model's."""
    level = _level_verdict(seismic)
    if seismic.model is None:
        return level
    framing = seismic.model.framing
    verdict = least_favourable(
        level,
        _unlike_the_model(framing, analysis.axis, structural_type(seismic.project)),
        stiff_on_flexible(framing, seismic.floors, analysis.axis),
        braces_on_a_frame(framing, seismic.floors, analysis.axis),
    )
    return with_wall_share(verdict, analysis.wall_share)


def _level_verdict(seismic: SeismicInput) -> Verdict:
    level = design_level(seismic.project)
    zone = seismic.project.site.zone
    assert zone  # the hazard needed it
    place = ("building", "design_level")
    if level == "ND3" or (level == "ND2" and zone <= 2):
        return Verdict("pass", _("{level} is allowed for this group in zone {zone}.", level=level, zone=zone), place)
    if use_group(seismic.project) != "B2" or (level == "ND1" and zone > 2):
        message = _("{level} is not allowed for this group in zone {zone}.", level=level, zone=zone)
        return Verdict("fail", message, place)
    size = _LOW if zone >= 5 else _MEDIUM
    wording = N_("This level may have {storeys} storeys and {limit} m; the building has {count} and {height} m.")
    return size.verdict(seismic, wording, place)


def _unlike_the_model(framing: Framing, axis: str, kind: str) -> Verdict | None:
    """One type serves both directions, so walls or braces in either make a type with them. Type IV has the lowest R of all."""
    if kind == "IV":
        return None
    name = _("Type {kind}", kind=kind)
    place = ("building", "structural_type")
    if kind == "I":
        stiffened = walls_in_a_frame(framing, axis, name, place) or unwanted_braces(framing, axis, name, place)
        return stiffened or lacks_beams(framing, axis, name, place)
    if not (any(map(framing.has_walls, AXES)) or framing.all_braces):
        return lacks_walls(name, place)
    if kind == "II":
        return lacks_frames(framing, name, place) or lacks_beams(framing, axis, name, place)
    return None


def response_checks(
    seismic: SeismicInput, designs: list[DirectionDesign], irregularities: set[str], permissions: Permissions, log: Log
) -> dict[str, Check]:
    """COVENIN has no period loop: its Rayleigh period comes from one fixed pattern of forces."""
    periods = [period_verdict(seismic, design.analysis, has_loop=False) for design in designs]
    drifts = []
    for design in designs:
        as_shown = drift_verdict(seismic, design, log, needs_dynamic=permissions.needs_dynamic)
        drifts.append(least_favourable(as_shown, _drift_under_static_torsion(seismic, design)))
    stabilities = [stability_verdict(seismic, design) for design in designs]
    torsions = [torsion_verdict(seismic, design, irregularities) for design in designs]
    return {
        "period_converged": check(_("Period convergence"), NAME, *periods),
        "drift": check(_("Drift"), NAME, *drifts),
        "stability": check(_("Stability"), designs[0].rules.stability_clause, *stabilities),
        "torsion": check(_("Torsion"), NAME, *torsions),
    }


def _drift_under_static_torsion(seismic: SeismicInput, design: DirectionDesign) -> Verdict | None:
    """A failure, if the model's worst corner is over the limit under the storey torques."""
    analysis = design.analysis
    if not (seismic.model and analysis.modelled and design.torques.has_totals):
        return None
    lines = seismic.model.line_drifts(design.axis, seismic.model.design_cases(analysis, design.torques))
    ratios = measured_ratios(seismic, analysis, design.rules, replace(analysis.modelled, lines=lines), Log())
    wording = N_("Under the static torsion, the model's drift is {drift} at {storey}.")
    return drift_over(seismic.floors, ratios, design.rules.limit, wording, model_place(seismic.project))


def torsion_verdict(seismic: SeismicInput, design: DirectionDesign, irregularities: set[str]) -> Verdict:
    """Whether the static torsion applies, and drift has been read under it."""
    response = design.analysis.response
    place = (design.axis, "points")
    if response.lines_from_model and not response.table:
        return Verdict("not_checked", _(MODEL_TORSION), place)
    if not (response.lines or response.table):
        return Verdict("not_checked", _(READ_THE_CORNER), place)
    if not design.torques.has_totals:
        message = _("The static torsion needs each storey's plan, centres and torsional radius, within its limits.")
        return Verdict("not_checked", message, ("storeys", 0, "plan_m"))
    if irregularities & {"b.1", "b.2"}:
        message = _("The static torsion does not apply to a building with b.1 or b.2.")
        return Verdict("not_checked", message, ("building", "irregularities"))
    passed = Verdict("pass", _("The static torsion applies, and drift is read at the worst corner."), place)
    return least_favourable(passed, impossible_figures(seismic, design.analysis))
