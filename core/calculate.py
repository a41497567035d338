"""The one way in: a project goes in, its results come out.

The clauses named here are NSR-10's. Each `code.…` is then a method in `codes/nsr10/code.py`, which names the module that
holds its equations: those of the base shear are in `codes/nsr10/lateral_forces.py`.
"""

from cortante.core.codes import design_code
from cortante.core.common.steps import Log
from cortante.core.member_results import Gravity
from cortante.core.project.records import AXES, Project
from cortante.core.project.validation import checked
from cortante.core.results import Check, ModelResults, PushoverResult, Results
from cortante.core.seismic.analysis import analyse_building
from cortante.core.seismic.design import DirectionDesign, design_directions
from cortante.core.seismic.direction_result import MemberResults, direction_result, floor_results
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.irregularities import settle_irregularities
from cortante.core.seismic.left_out import left_out_warnings
from cortante.core.seismic.modal import modal_response
from cortante.core.weights.floors import weigh
from cortante.core.weights.overlap import weighed
from cortante.core.weights.pieces import pieces_of
from cortante.core.weights.quantities import quantities


def calculate(project: Project) -> Results:
    """Calculate a project under its code. Raises InputError for input that is wrong or missing."""
    return calculated(project, with_member_forces=True)


def calculated(project: Project, *, with_member_forces: bool) -> Results:
    """No check rests on the members' forces, so a search among many sizes leaves them out."""
    project = checked(project)
    code = design_code(project.code)
    log = Log()

    # The spectrum (A.2), the weights, each direction's period and forces (A.4), and how the building moves.
    measured = code.with_applied_forces(project)  # only COVENIN changes anything here
    building = analyse_building(measured, code, log)
    seismic = building.seismic

    # The irregularities (A.3.3) set the modal scaling (A.5.4.5), R, and what is allowed (A.3.2, A.3.4.2).
    irregularities = settle_irregularities(building, log)
    modal_log = log.about("modal")
    modal = {
        each.axis: modal_response(seismic, each, irregularities, modal_log.of(each.axis)) for each in building.analyses
    }
    reductions = code.reductions(building, irregularities.counted, log.about("reduction"))
    permissions = code.permissions(building, irregularities, log)

    # Drift (A.6) and torsion (A.3.6.7), then the checks, with the forces on floors and elements (A.3.6.8, A.9).
    designs = design_directions(building, irregularities, modal, reductions, log)
    assessment = code.assess(seismic, designs, irregularities.counted, permissions, log)

    # What the design goes on with.
    members = dict.fromkeys(AXES, MemberResults(walls=[], columns=[], beams=[], braces=[], reactions=[]))
    gravity = None
    if seismic.model and with_member_forces:
        members, gravity = _member_forces(seismic, designs, log)
    pushovers, pushover_checks = _pushover(seismic, designs, log.about("pushover"))
    concrete = quantities(project, weighed(project, seismic.pieces), seismic.floors, log)
    combinations = code.combinations(seismic, designs, irregularities.counted, log)

    directions = {
        design.axis: direction_result(design, assessment, members[design.axis], pushovers.get(design.axis))
        for design in designs
    }
    allowed = {"elf_allowed": permissions.method, "system_allowed": permissions.system}
    return Results(
        code=project.code,
        weight_kN=seismic.weight,
        height_m=seismic.height,
        site=seismic.hazard.site,
        storeys=floor_results(seismic.floors, assessment),
        directions=directions,
        modes=seismic.modes,
        gravity=gravity,
        irregularities=sorted(irregularities.counted),
        detected=building.detected,
        examined=building.survey.examined,
        waivers=irregularities.waivers,
        elements=assessment.elements,
        quantities=concrete,
        combinations=combinations,
        checks=allowed | assessment.checks | pushover_checks,
        warnings=log.warnings,
        remarks=log.remarks,
        steps=log.steps,
        project=project,
        spectra=seismic.hazard.spectra,
        damage_spectrum=seismic.hazard.damage,
        elastic_spectrum=seismic.hazard.elastic,
    )


def calculate_model(project: Project) -> ModelResults:
    """All that a model gives with no earthquake, and so with no site: its weights, its modes and its gravity forces."""
    from cortante.core.seismic.gravity import gravity_results
    from cortante.core.seismic.model import Model
    from cortante.core.seismic.model_warnings import model_warnings

    project = checked(project)
    code = design_code(project.code)
    log = Log()
    for warning in left_out_warnings(project):
        log.warn(warning)
    pieces = pieces_of(project)
    floors = weigh(project, pieces, code.live_share, log)
    model = Model(project, code, pieces, floors)
    for warning in model_warnings(project, floors, model):
        log.warn(warning)
    gravity = gravity_results(project, floors, model, log)
    return ModelResults(storeys=floors, modes=model.modes, gravity=gravity, warnings=log.warnings, project=project)


def _member_forces(
    seismic: SeismicInput, designs: list[DirectionDesign], log: Log
) -> tuple[dict[str, MemberResults], Gravity | None]:
    from cortante.core.seismic.gravity import gravity_results  # numpy loads only for a project that needs it
    from cortante.core.seismic.member_forces import member_results

    assert seismic.model
    return member_results(seismic, designs), gravity_results(seismic.project, seismic.floors, seismic.model, log)


def _pushover(
    seismic: SeismicInput, designs: list[DirectionDesign], log: Log
) -> tuple[dict[str, PushoverResult], dict[str, Check]]:
    if not (seismic.project.x.pushover or seismic.project.y.pushover):
        return {}, {}
    from cortante.core.pushover.assessment import assess_pushover  # most projects never load it

    return assess_pushover(seismic, designs, log)
