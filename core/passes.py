"""From a project to its forces and irregularities. Where R is inside the forces, the two depend on each other."""

from typing import NamedTuple

from msgspec.structs import replace

from cortante.core.codes import design_code
from cortante.core.common.steps import Log
from cortante.core.project.direction import Direction
from cortante.core.project.external_analysis import Round
from cortante.core.project.paths import put
from cortante.core.project.records import AXES, Project
from cortante.core.seismic.case import DirectionAnalysis, Response, SeismicInput
from cortante.core.seismic.lateral import analyse
from cortante.core.weights.floors import weigh
from cortante.core.weights.pieces import pieces_of


class Analysed(NamedTuple):
    """`detected` gives the evidence for each irregularity that the data show."""

    case: SeismicInput
    analyses: list[DirectionAnalysis]
    detected: dict[str, str]


def analysed(project: Project) -> Analysed:
    """The forces under the declared irregularities, and again if others are found that may lower them."""
    code = design_code(project.code)
    declared = code.declared_irregularities(project)
    case, analyses = _one_pass(project, declared, {})
    detected = code.detect_irregularities(case, analyses)
    if code.forces_are_reduced and not detected.keys() <= declared:
        earlier = {analysis.axis: analysis.drift_forces for analysis in analyses}
        case, analyses = _one_pass(project, declared | detected.keys(), earlier)
    return Analysed(case, analyses, detected)


def undisputed_irregularities(case: SeismicInput, analyses: list[DirectionAnalysis]) -> set[str]:
    """Those that count and would also count on the model alone. A rule that favours an irregularity takes only these."""
    if not any(analysis.entered.deflections or analysis.entered.torsion_ratios for analysis in analyses):
        return case.irregularities
    if case.model is None:
        return case.irregularities
    code = case.code
    alone = [replace(analysis, entered=Response()) for analysis in analyses]
    present = code.declared_irregularities(case.project) | code.detect_irregularities(case, alone).keys()
    waived = code.declared_irregularities(case.project, "waived") & code.waivers(case, alone).keys()
    return case.irregularities & (present - waived)


def with_applied_forces(project: Project) -> Project:
    """Note the forces of measurements that give none, under a code whose forces depend on what those reveal.

    Each was made under the forces known before it: the rounds in their order, then the points and the drift table.
    """
    if not design_code(project.code).forces_are_reduced:
        return project
    for number in range(max(len(project.direction(axis).rounds) for axis in AXES)):
        project = _with_forces_of_round(project, number)
    if any(_lacks_drift_forces(project.direction(axis)) for axis in AXES):
        for analysis in analysed(_up_to_round(project, None)).analyses:
            direction = with_drift_forces(project.direction(analysis.axis), tuple(analysis.drift_forces))
            project = put(project, (analysis.axis,), direction)
    return project


def with_drift_forces(direction: Direction, forces: tuple[float, ...]) -> Direction:
    """Note the drift forces beside the points and the drift table, unless they have their own."""
    if (direction.points or direction.amplified_points) and not direction.points_forces_kN:
        direction = replace(direction, points_forces_kN=forces)
    if direction.drifts and not direction.drifts.forces_kN:
        direction = replace(direction, drifts=replace(direction.drifts, forces_kN=forces))
    return direction


def _one_pass(
    project: Project, irregularities: set[str], earlier_forces: dict[str, list[float]]
) -> tuple[SeismicInput, list[DirectionAnalysis]]:
    code = design_code(project.code)
    log = Log()
    code.warn_of_foreign_keys(project, log)
    hazard = code.hazard(project, irregularities, log)
    pieces = pieces_of(project)
    case = SeismicInput(project, code, hazard, pieces, weigh(project, pieces, code.live_share, log), log)
    # numpy loads only for a project that needs it.
    if project.slabs:
        from cortante.core.geometry.diaphragm import diaphragms

        case.diaphragms = diaphragms(project.slabs, len(case.floors))
    if project.has_model:
        from cortante.core.seismic.model import Model

        case.model = Model(case)
    return case, [analyse(case, axis, earlier_forces.get(axis)) for axis in AXES]


def _lacks_drift_forces(direction: Direction) -> bool:
    return with_drift_forces(direction, (1.0,)) != direction


def _lacks_forces(entry: Round) -> bool:
    return not entry.forces_kN and entry.applied in (None, "design")


def _up_to_round(project: Project, count: int | None) -> Project:
    """The project as it was with its first rounds, before any points or drift table."""
    for axis in AXES:
        direction = project.direction(axis)
        earlier = replace(direction, rounds=direction.rounds[:count], points=(), amplified_points=(), drifts=None)
        project = put(project, (axis,), earlier)
    return project


def _with_forces_of_round(project: Project, number: int) -> Project:
    axes = [axis for axis in AXES if any(map(_lacks_forces, project.direction(axis).rounds[number : number + 1]))]
    if not axes:
        return project
    known = design_code(project.code).declared_irregularities(project)
    known |= analysed(_up_to_round(project, number)).detected.keys()
    _case, analyses = _one_pass(_up_to_round(project, number + 1), known, {})
    for analysis in analyses:
        if analysis.axis in axes:
            forces = tuple(analysis.result.rounds[number].forces_kN)
            project = put(project, (analysis.axis, "rounds", number, "forces_kN"), forces)
    return project
