"""The one way in: a project goes in, its results come out."""

from cortante.core.analysis.case import Analysis, Case
from cortante.core.analysis.lateral import analyse
from cortante.core.analysis.modal import scale_modal_results
from cortante.core.codes import design_code
from cortante.core.project.records import AXES, Project
from cortante.core.project.validation import checked
from cortante.core.pushover.assessment import assess_pushover
from cortante.core.results import Results
from cortante.core.steps import Log
from cortante.core.weights.floors import weigh
from cortante.core.weights.pieces import pieces_of
from cortante.core.weights.quantities import quantities


def calculate(project: Project) -> Results:
    """Calculate a project under its code. Raises InputError for input that is wrong or missing."""
    project = checked(project)
    code = design_code(project.code)
    declared = code.declared_irregularities(project)
    case, analyses = _analyse(project, declared)
    detected = code.detect_irregularities(case, analyses)
    if code.forces_are_reduced and not detected.keys() <= declared:
        case, analyses = _analyse(project, declared | detected.keys())  # they lower R, which is inside these forces
    waivers = code.waivers(case, analyses)
    case.irregularities = code.counted_irregularities(case, declared | detected.keys(), waivers)

    code.assess(case, analyses)
    scale_modal_results(case, analyses)
    if case.model:
        from cortante.core.structure.member_forces import report_members

        report_members(case.model, case, analyses)
    assess_pushover(case, analyses)
    return Results(
        code=project.code,
        weight_kN=case.weight,
        height_m=case.height,
        site=case.hazard.site,
        storeys=case.floors,
        directions={analysis.axis: analysis.result for analysis in analyses},
        modes=case.modes,
        irregularities=sorted(case.irregularities),
        detected=detected,
        waivers=waivers,
        elements=case.elements,
        quantities=quantities(project, case.pieces, case.floors, case.log),
        combinations=code.combinations(case, analyses),
        checks=case.checks,
        warnings=case.log.warnings,
        steps=code.cited(case.log.steps),
        project=project,
        spectra=case.hazard.spectra,
        damage_spectrum=case.hazard.damage,
        elastic_spectrum=case.hazard.elastic,
    )


def _analyse(project: Project, irregularities: set[str]) -> tuple[Case, list[Analysis]]:
    code, log = design_code(project.code), Log()
    code.warn_of_foreign_keys(project, log)
    hazard = code.hazard(project, irregularities, log)
    pieces = pieces_of(project)
    case = Case(project, code, hazard, pieces, weigh(project, pieces, code.live_share, log), log)
    if project.has_model:
        from cortante.core.structure.model import Model  # numpy loads only for a project that needs it

        case.model = Model(case)
    return case, [analyse(case, axis) for axis in AXES]
