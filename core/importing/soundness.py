"""Refusing an import that would leave a project that cannot be calculated."""

from msgspec.structs import replace

from cortante.core.calculate import calculate
from cortante.core.common.errors import InputError, MissingInput
from cortante.core.common.language import _
from cortante.core.importing.imported import Warnings
from cortante.core.project.building import Building, Storey
from cortante.core.project.records import Project
from cortante.core.project.site import Site

_ANY_SITE = Site(aa=0.2, av=0.2, soil="C")
_ANY_BUILDING = Building(use_group="I")
_ANY_STOREY = Storey(height_m=3.0, weight_kN=1000.0)


def require_no_worse(before: Project, after: Project, warnings: Warnings) -> None:
    """Refuse a new fault. Storeys may stay unfinished, as heights come before weights; the user is told what is lacking."""
    fault = _fault(after)
    if fault is None:
        return
    earlier = _fault(before)
    if earlier is None:
        is_new = not (isinstance(fault, MissingInput) and fault.path[:1] == ("storeys",))
    else:
        is_new = isinstance(earlier, MissingInput) and not isinstance(fault, MissingInput)
    if is_new:
        raise _refusal(fault)
    has_new_members = (after.walls, after.slabs) != (before.walls, before.slabs)
    if has_new_members and _fault(_model_alone(before)) is None:
        hidden = _fault(_model_alone(after))  # behind whatever else the project lacks
        if hidden:
            raise _refusal(hidden)
    warnings.add(_unfinished(fault))


def warn_if_unfinished(project: Project, warnings: Warnings) -> None:
    """Say what a project still lacks, or has wrong."""
    if fault := _fault(project):
        warnings.add(_unfinished(fault))


def _unfinished(fault: InputError) -> str:
    return _("The project cannot be calculated yet. {reason}", reason=fault)


def _model_alone(project: Project) -> Project:
    """The project's members, with stand-ins for all else that a calculation needs."""
    storeys = [replace(_ANY_STOREY, height_m=storey.height_m or _ANY_STOREY.height_m) for storey in project.storeys]
    return Project(
        site=_ANY_SITE,
        building=_ANY_BUILDING,
        storeys=tuple(storeys) or (_ANY_STOREY,),
        materials=project.materials,
        sections=project.sections,
        columns=project.columns,
        beams=project.beams,
        braces=project.braces,
        model=project.model,
        walls=project.walls,
        slabs=project.slabs,
    )


def _fault(project: Project) -> InputError | None:
    try:
        calculate(project)
    except InputError as error:
        return error
    return None


def _refusal(fault: InputError) -> InputError:
    return InputError(_("Nothing was imported, as the project could not be calculated with it. {reason}", reason=fault))
