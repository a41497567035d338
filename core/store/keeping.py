"""What a project must carry with it before it is stored, so that later changes elsewhere cannot alter it silently."""

from collections.abc import Sequence
from contextlib import suppress

from msgspec.structs import replace

from cortante.core.calculate import calculate
from cortante.core.codes import design_code
from cortante.core.codes.nsr10.places import all_places, find_place, place_key, place_of, same_figures
from cortante.core.errors import InputError
from cortante.core.passes import with_applied_forces, with_drift_forces
from cortante.core.project.outside import Round
from cortante.core.project.paths import put
from cortante.core.project.records import AXES, Project
from cortante.core.project.site import Place
from cortante.core.results import Results, applied_forces
from cortante.core.store.store import Store, Stored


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


def measured_on(entry: Round, results: Results) -> Round:
    return replace(
        entry,
        heights_m=tuple(floor.height_m for floor in results.storeys),
        weights_kN=tuple(floor.weight_kN for floor in results.storeys),
    )


def with_measurements_dated(project: Project) -> Project:
    """Note beside a file's displacements the forces and the building that they belong to."""
    if not any(each.rounds or each.points or each.amplified_points or each.drifts for each in (project.x, project.y)):
        return project
    try:
        results = calculate(project)
        project = with_applied_forces(project)
    except InputError:
        return project  # the app shows what is wrong with it
    for axis in AXES:
        direction = with_drift_forces(project.direction(axis), tuple(applied_forces(results, axis, "drift")))
        rounds = tuple(
            entry if result.out_of_date else measured_on(replace(entry, forces_kN=tuple(result.forces_kN)), results)
            for entry, result in zip(direction.rounds, results.directions[axis].rounds, strict=True)
        )
        project = put(project, (axis,), replace(direction, rounds=rounds))
    return project


def adopt(store: Store, project: Project, name: str) -> Stored:
    """Copy a file's project into the database, unless the same one is there, unchanged."""
    project = with_measurements_dated(with_recorded_place(project, store.places()))
    project = put(project, ("project", "name"), project.project.name.strip() or name)
    for entry in store.entries():
        if entry.name.startswith(project.project.name):
            stored = store.load(entry.id)
            if stored.project == put(project, ("project", "name"), entry.name):
                return stored
    return store.create(project)
