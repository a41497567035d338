"""The database that a command works with, opened only when it is needed."""

from contextlib import suppress
from functools import cached_property
from pathlib import Path

from cortante.core.common.errors import InputError
from cortante.core.common.units import FORCE_UNITS, use_force_unit
from cortante.core.edits.place import with_recorded_place
from cortante.core.project.files import load_project
from cortante.core.project.paths import put
from cortante.core.project.records import Project
from cortante.core.project.site import Place
from cortante.core.store.database import default_path
from cortante.core.store.store import Store, Stored


class Workspace:
    def __init__(self, database: str | None) -> None:
        self.path = Path(database).expanduser() if database else default_path()

    @cached_property
    def store(self) -> Store:
        return Store(self.path)

    @cached_property
    def existing(self) -> Store | None:
        """Looking things up never creates a database."""
        with suppress(OSError):
            return self.store if self.path.exists() else None
        return None

    def close(self) -> None:
        if "store" in vars(self):
            self.store.close()

    def setting(self, key: str) -> str | None:
        """A preference. A database that cannot be read is reported by the command that needs it."""
        with suppress(InputError):
            return self.existing.setting(key) if self.existing else None
        return None

    def use_units(self, asked: str | None = None) -> None:
        unit = asked or self.setting("force_unit")
        use_force_unit(unit if unit in FORCE_UNITS else "kN")

    def places(self) -> list[Place]:
        return self.existing.places() if self.existing else []

    def stored(self, name: str) -> Stored:
        store = self.existing or Store(None)
        return store.load(store.find(name))

    def project(self, name: str) -> Project:
        """A file, with the user's own coefficients where there are any, or a stored project."""
        if not is_file(name):
            return self.stored(name).project
        project = load_project(name)
        if places := self.places():
            project = with_recorded_place(project, places)
        return put(project, ("project", "name"), project.project.name or Path(name).stem[:200])


def is_file(name: str) -> bool:
    with suppress(OSError, ValueError):
        return name.lower().endswith(".toml") or (Path(name).exists() and not Path(name).is_dir())
    return False
