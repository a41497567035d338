"""Bringing a backup's projects back into the database, beside those that it has."""

from contextlib import closing, suppress
from pathlib import Path
from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.store.names import with_name
from cortante.core.store.store import Entry, Store

_PREFERENCES = ("language", "force_unit", "mouse")


class Recovered(NamedTuple):
    """How many projects were added, and the names of those, or of their revisions, that the backup has damaged."""

    added: int
    damaged: list[str]


def recover(store: Store, backup: Path) -> Recovered:
    """Add each of a backup's projects that the database does not have just so. Nothing in it is replaced."""
    present = []
    for entry in (*store.entries(), *store.entries(deleted=True)):
        with suppress(InputError):
            present.append(with_name(store.load(entry.id).project, ""))
    added = 0
    damaged: list[str] = []
    with closing(Store.reading(backup)) as old:
        for entry in reversed((*old.entries(), *old.entries(deleted=True))):
            try:
                project = old.load(entry.id).project
            except InputError:
                damaged.append(entry.name)
                continue
            if with_name(project, "") not in present:
                _copy_the_rest(old, entry, store, store.create(project).id, damaged)
                added += 1
        towns = {(place.dane_code, place.municipality) for place in store.places()}
        store.change_places([], [place for place in old.places() if (place.dane_code, place.municipality) not in towns])
        for key in _PREFERENCES:
            if store.setting(key) is None and (value := old.setting(key)):
                store.set_setting(key, value)
    return Recovered(added, damaged)


def _copy_the_rest(old: Store, entry: Entry, store: Store, new_id: int, damaged: list[str]) -> None:
    """A project's revisions, and whether it is locked or in the bin."""
    for revision in reversed(old.revisions(entry.id)):
        try:
            project = old.revision(revision.id)
        except InputError:
            damaged.append(f"{entry.name}: {revision.name}")
        else:
            store.add_revision(new_id, revision.name, project, revision.created)
    store.set_deleted(new_id, entry.deleted)
    store.set_locked(new_id, entry.locked)
