"""Matching a table's storeys to the project's."""

from collections.abc import Sequence

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold, quoted
from cortante.core.importing.imported import Displacements, Warnings
from cortante.core.importing.left_out import short_list
from cortante.core.project.records import Project


def folded_storey_names(project: Project) -> list[str]:
    """The project's storeys, from the bottom up, by the names under which they are compared."""
    return [fold(project.storey_name(index)) for index in range(len(project.storeys))]


def places_in_table(table_names: Sequence[str], project: Project) -> list[int]:
    """Where each of the project's storeys is among a table's: by name, or else from the bottom up."""
    wanted = folded_storey_names(project)
    all_named = all(storey.name for storey in project.storeys)  # mere numbers cannot pick from a longer table
    places = places_among(table_names, wanted)
    if places is not None and (all_named or len(table_names) == len(wanted)):
        return places
    reason = _(
        "The table has {given} storeys and the project {count}. Import the storeys first, or give them the same names.",
        given=len(table_names),
        count=len(wanted),
    )
    given = set(map(fold, table_names))
    lacking = [project.storey_name(index) for index, name in enumerate(wanted) if name not in given]
    if 0 < len(lacking) < len(wanted):
        reason += " " + _("It has no row for {names}.", names=short_list(map(quoted, lacking)))
    raise InputError(reason)


def name_surplus(table_names: Sequence[str], places: Sequence[int], warnings: Warnings) -> None:
    """Warn of a table's storeys that are none of the project's, which are at `places`."""
    unused = sorted(set(range(len(table_names))) - set(places))
    if names := short_list(quoted(table_names[place]) for place in unused):
        warnings.add(_("The project has no storey for these rows, which were left out: {names}.", names=names))


def places_among(names: Sequence[str], wanted: Sequence[str]) -> list[int] | None:
    """Where each wanted storey is among some: by name, or else from the bottom up. None if neither way will do."""
    place_of = {fold(name): place for place, name in enumerate(names) if name}
    if all(fold(name) in place_of for name in wanted):
        return [place_of[fold(name)] for name in wanted]
    if len(names) == len(wanted):
        return list(range(len(names)))
    return None


def displacements_from_base(found: Displacements, axis: str, project: Project) -> list[float]:
    """The displacement of each of the project's floors along an axis, in mm.

    Where the project's base is one of the table's floors, they are measured from that floor.
    """
    places = places_in_table(found.storeys, project)
    values = found.along(axis)
    if values is None:
        return [0.0] * len(places)  # a table without this column is of a building that moves only the other way
    has_lower_floors = places[0] > 0 and len(found.storeys) > len(places)
    if has_lower_floors and not found.by_joint:
        at_base = values[places[0] - 1]
        return [values[place] - at_base for place in places]
    return [values[place] for place in places]
