"""What a project must carry with it before it is stored, so that later changes elsewhere cannot alter it silently."""

from cortante.core.edits.measurements import with_measurements_dated
from cortante.core.edits.place import with_recorded_place
from cortante.core.project.paths import put
from cortante.core.project.records import Project
from cortante.core.store.store import Store, Stored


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
