"""Putting an ETABS model together with a project."""

from typing import NamedTuple

from msgspec.structs import replace

from cortante.core.calculate import calculate_model
from cortante.core.codes import design_code
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.edits.storeys import loses_rows, with_storeys
from cortante.core.importing.e2k.model import ModelReading, in_the_files_words
from cortante.core.importing.imported import Warnings
from cortante.core.importing.merge import storey_origins
from cortante.core.importing.soundness import warn_if_unfinished
from cortante.core.project.direction import Direction
from cortante.core.project.records import Project
from cortante.core.results import ModelResults
from cortante.core.weights.overlap import holds_structure_twice


class ModelOutcome(NamedTuple):
    """What the model gives by itself, the project as it would be with it, and all that the user should know."""

    results: ModelResults
    project: Project
    warnings: list[str]


def model_outcome(reading: ModelReading, into: Project | None) -> ModelOutcome:
    """Solve a model, and put it into a project if one is given. One that is refused, or cannot be solved, is raised."""
    model = reading.accepted()
    try:
        results = calculate_model(model)
    except InputError as error:
        raise in_the_files_words(model, error) from None
    warnings = Warnings([*results.warnings, *reading.passed_over])
    if into is None:
        return ModelOutcome(results, model, list(warnings))
    project = with_model(into, model, warnings)
    warn_if_unfinished(project, warnings)
    return ModelOutcome(results, project, list(warnings))


def with_model(project: Project, model: Project, warnings: Warnings) -> Project:
    """The project with the model's storeys and members in place of its own. All else stays."""
    origins = storey_origins(list(model.storeys), project)
    changed = replace(
        with_storeys(project, model.storeys, origins),
        project=replace(project.project, load_sources=project.project.load_sources or model.project.load_sources),
        model=model.model,
        materials=model.materials,
        sections=model.sections,
        columns=model.columns,
        beams=model.beams,
        braces=model.braces,
        walls=model.walls,
        slabs=model.slabs,
        grid=model.grid,
        left_out=model.left_out,
    )
    if loses_rows(Project(items=project.items, elements=project.elements), origins):
        warnings.add(_("Items that stood only on storeys that are gone were removed with them."))
    if changed.items:
        warnings.add(_("The weights are now those of the model's mass source. The take-off stays, and does not count."))
    if holds_structure_twice(changed):
        changed = replace(changed, weigh="model")
    _warn_of_live_load(project, changed, warnings)
    return changed


def with_parameters_of(lender: Project, model: Project, warnings: Warnings) -> Project:
    """The model under another project's code, site and building, with each direction's system."""
    x, y = (Direction(system=each.system, redundant=each.redundant) for each in (lender.x, lender.y))
    borrowing = replace(model, code=lender.code, site=lender.site, building=lender.building, x=x, y=y)
    _warn_of_live_load(lender, borrowing, warnings)
    return borrowing


def _warn_of_live_load(before: Project, after: Project, warnings: Warnings) -> None:
    """The mass source may or may not have the share of live load that the code asks for."""
    if any(storey.storage for storey in before.storeys):
        warnings.add(_("The project had storage floors. Check that the mass source has their share of live load."))
    code = design_code(after.code)
    if any(storey.live_kN and code.live_share(storey, False) for storey in after.storeys[:-1]):
        warnings.add(
            _("This code adds a share of the live load to the weights. If the mass source has it, set live_share to 0.")
        )
