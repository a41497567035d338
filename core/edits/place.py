"""Setting a project's municipality, and keeping that place's figures with it."""

from collections.abc import Sequence
from contextlib import suppress

from msgspec.structs import replace

from cortante.core.codes import design_code
from cortante.core.codes.nsr10.places import all_places, find_place, place_key, place_of, same_figures
from cortante.core.common.errors import InputError
from cortante.core.project.paths import put
from cortante.core.project.records import Project
from cortante.core.project.site import Place


def with_place(project: Project, place: Place | None) -> Project:
    """Move the project to a municipality. A microzone belongs to its city, and does not come along."""
    site = project.site
    if not (place and site.recorded and place_key(site.recorded) == place_key(place)):
        site = replace(site, microzone=None, adjoining_microzone=None)
    return replace(
        project,
        site=replace(
            site,
            municipality=place and place.municipality,
            department=place and (place.department or None),
            recorded=place,
        ),
    )


def with_recorded_place(project: Project, edited: Sequence[Place]) -> Project:
    """Give a project that has no figures of its own those of the user's table."""
    site = project.site
    if not site.municipality or not design_code(project.code).uses("site.municipality"):
        return project
    with suppress(InputError):
        if site.recorded and place_of(site) is site.recorded:
            return project
    return put(project, ("site", "recorded"), find_place(site.municipality, site.department, all_places(edited)))


def newer_place(project: Project, edited: Sequence[Place]) -> Place | None:
    """The table's figures for the project's municipality, where they are no longer the ones that it keeps."""
    kept = project.site.recorded
    current = (
        next((place for place in all_places(edited) if place_key(place) == place_key(kept)), None) if kept else None
    )
    return None if kept is None or same_figures(kept, current) else current
