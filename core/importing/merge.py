"""Putting what was read into a project, as one change."""

import math
from contextlib import suppress

from msgspec.structs import replace

from cortante.core.calculate import calculate
from cortante.core.common.answers import Answers
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold
from cortante.core.edits.storeys import with_storeys
from cortante.core.importing.axes import direction_question
from cortante.core.importing.imported import Imported, Warnings
from cortante.core.importing.matching import folded_storey_names, name_surplus, places_in_table
from cortante.core.importing.merge_case import earthquake_case, with_case
from cortante.core.importing.merge_spectrum import with_spectrum
from cortante.core.importing.storeys import filled
from cortante.core.project.building import Storey
from cortante.core.project.paths import put
from cortante.core.project.records import AXES, Project
from cortante.core.project.validation import checked


def with_imported(project: Project, imported: Imported, answers: Answers, warnings: Warnings) -> Project:
    """The project with all that was read.

    Raises Question for what only the user knows, and InputError for what does not fit the project.
    """
    if imported.storeys:
        project = _with_storeys(project, imported.storeys, warnings)
    project = _with_records(project, imported, answers)
    if imported.spectrum:
        project = with_spectrum(project, imported, answers, warnings)
    for axis in AXES:
        if case := earthquake_case(imported, axis, answers, warnings):
            project = with_case(project, case, answers, warnings)
    return checked(project)


def _with_records(project: Project, imported: Imported, answers: Answers) -> Project:
    """Items are added to the project's. Modes, layers and a capacity curve replace its own."""
    project = replace(project, items=(*project.items, *imported.items))
    if imported.modes:
        project = replace(project, modes=tuple(imported.modes))
    if imported.layers:
        project = put(project, ("site", "layers"), tuple(imported.layers))
    if imported.pushover:
        axis = answers.ask(*direction_question())
        project = put(project, (axis, "pushover", "roof_displacement_mm"), imported.pushover.roof_displacement_mm)
        project = put(project, (axis, "pushover", "base_shear_kN"), imported.pushover.base_shear_kN)
    return project


def _with_storeys(project: Project, new: list[Storey], warnings: Warnings) -> Project:
    """Storeys keep what the file does not give. A file without heights cannot change what storeys there are."""
    checked(Project(storeys=tuple(new)))  # too many are refused before anything is matched with them
    if project.storeys and not any(storey.height_m for storey in new):
        places = places_in_table([storey.name for storey in new], project)
        name_surplus([storey.name for storey in new], places, warnings)
        new = [new[place] for place in places]
    if _are_the_projects_own(new, project):
        warnings.add(_("These are the weights that the project already works out, so its own stay."))
        new = [replace(storey, weight_kN=None) for storey in new]
    origins = storey_origins(new, project)
    storeys = []
    for storey, origin in zip(new, origins, strict=True):
        if origin is None:
            storeys.append(storey)
        else:
            storeys.append(filled(storey, project.storeys[origin]))
    changed = with_storeys(project, storeys, origins)
    if len(changed.items) < len(project.items):
        warnings.add(_("Items that stood only on storeys that are gone were removed with them."))
    return changed


def _are_the_projects_own(new: list[Storey], project: Project) -> bool:
    """As in its table of forces. Typed in, they would count a store's live load twice, and freeze the take-off."""
    weights = [storey.weight_kN for storey in new if storey.weight_kN]
    if not len(weights) == len(new) == len(project.storeys):
        return False
    with suppress(InputError):
        own = [floor.weight_kN for floor in calculate(project).storeys]
        are_typed = own == [storey.weight_kN for storey in project.storeys]
        return not are_typed and all(map(math.isclose, weights, own))
    return False


def storey_origins(new: list[Storey], project: Project) -> list[int | None]:
    """The index of the project's storey that each new one replaces; None for one that is added.

    They are matched by name if their number changes and some names agree, or else from the bottom up.
    """
    count = len(project.storeys)
    index_of_name = {name: index for index, name in enumerate(folded_storey_names(project))}
    if len(new) != count and any(fold(storey.name) in index_of_name for storey in new):
        return [index_of_name.get(fold(storey.name)) for storey in new]
    return [index if index < count else None for index in range(len(new))]
