"""The database that a command works with, opened only when it is needed."""

from pathlib import Path

from cortante.core.common.errors import InputError
from cortante.core.common.units import FORCE_UNITS, use_force_unit
from cortante.core.edits.place import with_recorded_place
from cortante.core.project.fields import LONGEST_NAME
from cortante.core.project.files import load_project
from cortante.core.project.records import Project
from cortante.core.project.site import Place
from cortante.core.store.database import default_path
from cortante.core.store.names import with_name
from cortante.core.store.store import Entry, Store, Stored


class Workspace:
    """Where a command finds projects and preferences. Looking things up never creates a database."""

    def __init__(self, database: str | None) -> None:
        self.path = Path(database).expanduser() if database else default_path()
        self._store: Store | None = None

    @property
    def store(self) -> Store:
        """The open database, which is created if there is none."""
        if self._store is None:
            self._store = Store(self.path)
        return self._store

    def close(self) -> None:
        """Close the database, if it was opened."""
        if self._store is not None:
            self._store.close()

    def setting(self, key: str) -> str | None:
        """A preference, or None if there is none to read."""
        if not self._has_database():
            return None
        try:
            return self.store.setting(key)
        except InputError:
            return None  # a database that cannot be read is reported by the command that needs it

    def use_units(self, asked: str | None = None, *, for_json: bool = False) -> None:
        """Show forces in the unit asked for, or else the one chosen in the app. JSON is in kN, even in its messages."""
        if for_json:
            use_force_unit("kN")
            return
        unit = asked or self.setting("force_unit")
        use_force_unit(unit if unit in FORCE_UNITS else "kN")

    def entries(self) -> list[Entry]:
        """The stored projects, most recently changed first."""
        if not self._has_database():
            return []
        return self.store.entries()

    def places(self) -> list[Place]:
        """The user's corrections and additions to the municipality table."""
        if not self._has_database():
            return []
        return self.store.places()

    def stored(self, name: str) -> Stored:
        """The stored project of that name."""
        store = self.store if self._has_database() else Store(None)  # an empty one words the error
        return store.load(store.find(name))

    def project(self, name: str) -> Project:
        """A file, with the user's own coefficients where there are any, or a stored project."""
        if not is_file(name):
            return self.stored(name).project
        project = load_project(name)
        edited = self.places()
        if edited:
            project = with_recorded_place(project, edited)
        if project.project.name:
            return project
        return with_name(project, Path(name).stem[:LONGEST_NAME])

    def _has_database(self) -> bool:
        try:
            return self.path.exists()
        except OSError:
            return False  # as in a folder that this user may not enter


def is_file(name: str) -> bool:
    """Whether a command's PROJECT means a file, and not a stored project."""
    if name.lower().endswith(".toml"):
        return True
    path = Path(name)
    try:
        return path.exists() and not path.is_dir()
    except (OSError, ValueError):
        return False  # no file can have such a name
