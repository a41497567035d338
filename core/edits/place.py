"""Setting a project's municipality, and keeping that place's figures with it."""

from collections.abc import Sequence

from msgspec.structs import replace

from cortante.core.codes import design_code
from cortante.core.codes.nsr10.places import all_places, find_place, place_key, place_of, same_figures
from cortante.core.common.errors import InputError
from cortante.core.project.paths import put
from cortante.core.project.records import Project
from cortante.core.project.site import Place, Site


def with_place(project: Project, place: Place | None) -> Project:
    """Move the project to a municipality, or to none. A microzone belongs to its city, and does not come along."""
    site = project.site
    if not _is_same_place(site.recorded, place):
        site = replace(site, microzone=None, adjoining_microzone=None)
    if place is None:
        site = replace(site, municipality=None, department=None, recorded=None)
    else:
        site = replace(site, municipality=place.municipality, department=place.department or None, recorded=place)
    return replace(project, site=site)


def with_recorded_place(project: Project, edited: Sequence[Place]) -> Project:
    """Give a project that has no figures of its own those of the table, with the user's `edited` rows over it."""
    site = project.site
    if not site.municipality or not design_code(project.code).uses("site.municipality"):
        return project
    if _has_its_own_figures(site):
        return project
    place = find_place(site.municipality, site.department, all_places(edited))
    return put(project, ("site", "recorded"), place)


def newer_place(project: Project, edited: Sequence[Place]) -> Place | None:
    """The table's figures for the project's municipality, where they are no longer the ones that it keeps."""
    kept = project.site.recorded
    if kept is None:
        return None
    key = place_key(kept)
    current = next((place for place in all_places(edited) if place_key(place) == key), None)
    if same_figures(kept, current):
        return None
    return current


def _is_same_place(first: Place | None, second: Place | None) -> bool:
    if first is None or second is None:
        return False
    return place_key(first) == place_key(second)


def _has_its_own_figures(site: Site) -> bool:
    """Whether the site keeps figures, and they are those of the municipality that it names now."""
    if site.recorded is None:
        return False
    try:
        return place_of(site) is site.recorded
    except InputError:
        return False  # it names a place that the shipped table lacks, though the user's may have it
