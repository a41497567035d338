"""Copying a file's project into the database."""

from collections.abc import Sequence
from contextlib import suppress

from cortante.core.common.errors import InputError
from cortante.core.edits.measurements import with_measurements_dated
from cortante.core.edits.place import with_recorded_place
from cortante.core.project.records import Project
from cortante.core.project.site import Place
from cortante.core.store.names import with_name
from cortante.core.store.store import Store, Stored


def ready_to_store(project: Project, edited_places: Sequence[Place], name: str) -> Project:
    """With its municipality's figures and the forces behind its displacements, so that no later change alters it."""
    project = with_recorded_place(project, edited_places)
    project = with_measurements_dated(project)
    return with_name(project, project.project.name.strip() or name)


def stored_once(store: Store, project: Project) -> Stored:
    """The stored project that is just like this one, or else a new one."""
    for entry in store.entries():
        if entry.name.startswith(project.project.name):  # an earlier copy may have been numbered
            with suppress(InputError):  # a damaged copy is not like it
                stored = store.load(entry.id)
                if stored.project == with_name(project, entry.name):
                    return stored
    return store.create(project)
