"""The one way in: a project goes in, its results come out."""

from cortante.core.codes import design_code
from cortante.core.passes import analysed, undisputed_irregularities, with_applied_forces
from cortante.core.project.records import Project
from cortante.core.project.validation import checked
from cortante.core.pushover.assessment import assess_pushover
from cortante.core.results import Results
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.modal import mass_check, scale_modal_results
from cortante.core.weights.overlap import weighed
from cortante.core.weights.quantities import quantities


def calculate(project: Project) -> Results:
    """Calculate a project under its code. Raises InputError for input that is wrong or missing."""
    project = checked(project)
    code = design_code(project.code)
    case, analyses, detected = analysed(with_applied_forces(project))
    waivers = code.waivers(case, analyses)
    present = code.declared_irregularities(project) | detected.keys()
    case.irregularities = code.counted_irregularities(case, present, waivers)
    case.undisputed = undisputed_irregularities(case, analyses)

    scale_modal_results(case, analyses)
    _add_spectral_responses(case, analyses)
    code.assess(case, analyses)
    if case.modes:
        case.checks["modal_mass"] = mass_check(case)
    if case.model:
        from cortante.core.seismic.member_forces import report_members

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
        quantities=quantities(project, weighed(project, case.pieces), case.floors, case.log),
        combinations=code.combinations(case, analyses),
        checks=case.checks,
        warnings=case.log.warnings,
        steps=code.cited(case.log.steps),
        project=project,
        spectra=case.hazard.spectra,
        damage_spectrum=case.hazard.damage,
        elastic_spectrum=case.hazard.elastic,
    )


def _add_spectral_responses(case: SeismicInput, analyses: list[DirectionAnalysis]) -> None:
    if case.model is None:
        return
    from cortante.core.seismic.spectral import SpectralResponse

    for analysis in analyses:
        analysis.spectral = SpectralResponse(case.model, case, analysis)
        for storey, shear in zip(analysis.result.storeys, analysis.spectral.shears, strict=True):
            storey.modal_shear_kN = shear
