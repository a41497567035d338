"""Bringing a backup's projects back into the database, beside those that it has."""

from contextlib import closing, suppress
from pathlib import Path
from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.project.records import Project
from cortante.core.store.names import with_name
from cortante.core.store.store import Entry, Store

_PREFERENCES = ("language", "force_unit", "mouse")


class Recovered(NamedTuple):
    """How many projects were added, or got a revision back, and the names of those, or of their revisions, that the backup has damaged."""

    added: int
    damaged: list[str]


def recover(store: Store, backup: Path) -> Recovered:
    """Add what a backup has and the database lacks, or has damaged. Nothing that can be read is replaced."""
    present = {}
    for entry in _all_entries(store):
        with suppress(InputError):
            present[entry.id] = with_name(store.load(entry.id).project, "")
    added = 0
    damaged: list[str] = []
    with closing(Store.reading(backup)) as old:
        for entry in reversed(_all_entries(old)):
            try:
                project = old.load(entry.id).project
            except InputError:
                damaged.append(entry.name)
                continue
            twins = [key for key, other in present.items() if other == with_name(project, "")]
            project_id = twins[0] if twins else _copy_of(entry, project, store)
            revisions = _copy_revisions(old, entry, store, project_id, damaged)
            added += bool(revisions or not twins)
        _copy_preferences(old, store, damaged)
    return Recovered(added, damaged)


def _all_entries(store: Store) -> list[Entry]:
    return store.entries() + store.entries(deleted=True)


def _copy_of(entry: Entry, project: Project, store: Store) -> int:
    project_id = store.create(project).id
    store.set_deleted(project_id, entry.deleted)
    store.set_locked(project_id, entry.locked)
    return project_id


def _copy_revisions(old: Store, entry: Entry, store: Store, project_id: int, damaged: list[str]) -> int:
    """Returns how many the project lacked."""
    present = []
    for revision in store.revisions(project_id):
        with suppress(InputError):
            present.append((revision.name, store.revision(revision.id)))
    copied = 0
    for revision in reversed(old.revisions(entry.id)):
        try:
            project = old.revision(revision.id)
        except InputError:
            damaged.append(f"{entry.name}: {revision.name}")
            continue
        if (revision.name, project) not in present:
            store.add_revision(project_id, revision.name, project, revision.created)
            copied += 1
    return copied


def _copy_preferences(old: Store, store: Store, damaged: list[str]) -> None:
    """The user's coefficients and settings, where the database has none of its own."""
    for key in _PREFERENCES:
        if store.setting(key) is None and (value := old.setting(key)):
            store.set_setting(key, value)
    try:
        places = old.places()
    except InputError:
        damaged.append(_("Coefficients"))
        return
    store.drop_damaged_places()
    towns = {(place.dane_code, place.municipality) for place in store.places()}
    store.change_places([], [place for place in places if (place.dane_code, place.municipality) not in towns])
