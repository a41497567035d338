"""Copying a file's project into the database."""

from cortante.core.edits.measurements import with_measurements_dated
from cortante.core.edits.place import with_recorded_place
from cortante.core.project.records import Project
from cortante.core.store.names import with_name
from cortante.core.store.store import Store, Stored


def adopt(store: Store, project: Project, name: str) -> Stored:
    """Store a file's project, unless the same one is there, unchanged. `name` is for a project that has none.

    It first gets a copy of its municipality's figures, and of the forces behind its displacements, so that no later
    change to those can alter it silently.
    """
    project = with_recorded_place(project, store.places())
    project = with_measurements_dated(project)
    project = with_name(project, project.project.name.strip() or name)
    for entry in store.entries():
        if entry.name.startswith(project.project.name):  # an earlier copy may have been numbered
            stored = store.load(entry.id)
            if stored.project == with_name(project, entry.name):
                return stored
    return store.create(project)
