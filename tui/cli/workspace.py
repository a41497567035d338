"""The database that a command works with, opened only when it is needed."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from cortante.core.common.disk import read_bytes, write_bytes
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import decode, quoted
from cortante.core.common.units import FORCE_UNITS, use_force_unit
from cortante.core.edits.place import with_recorded_place
from cortante.core.project.files import dump_project, has_comments, is_model_file, load_project
from cortante.core.project.records import Project
from cortante.core.project.site import Place
from cortante.core.store.backups import backup_of_another
from cortante.core.store.database import default_path
from cortante.core.store.errors import Locked, NotSaved
from cortante.core.store.names import name_of_file, with_name
from cortante.core.store.store import Entry, Store, Stored

if TYPE_CHECKING:
    from cortante.core.importing.e2k.model import ModelReading


class Editing(NamedTuple):
    """A project that a command may change, and the way to put it back."""

    project: Project
    save: Callable[[Project], object]


class Workspace:
    """Where a command finds projects and preferences. Looking things up never creates a database."""

    def __init__(self, database: str | None) -> None:
        self.path = Path(os.path.expanduser(database)) if database else default_path()  # noqa: PTH111 (Path's raises)
        self._store: Store | None = None
        self._failure: InputError | None = None

    @property
    def store(self) -> Store:
        """The open database, which is created if there is none."""
        if self._failure:
            raise self._failure  # a busy one is waited for only once
        if self._store is None:
            try:
                self._store = Store(self.path)
            except InputError as error:
                self._failure = error
                raise
        return self._store

    def patient_store(self) -> Store:
        """The database for the app, which starts even if it is busy, or cannot be created yet."""
        try:
            return self.store
        except NotSaved:
            self._store = Store(self.path, has_failed=True)
            self._failure = None
            return self._store

    def require_a_place(self) -> None:
        """Refuse a path in the home of a user who does not exist."""
        if self.path.parts[:1] and self.path.parts[0].startswith("~") and len(self.path.parts) > 1:
            user = quoted(self.path.parts[0])
            raise InputError(_("--db: {user} is nobody's home folder. Give the database's whole path.", user=user))

    def lost_note(self) -> str:
        """What to say if the database is gone and its backups are not; else nothing."""
        backup = None if self._has_database() else backup_of_another("", self.path)
        if backup is None:
            return ""
        return _(
            "There is no database at {path}. Start Cortante, which will offer the backup {backup}.",
            path=self.path,
            backup=backup,
        )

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
        if note := self.lost_note():
            raise InputError(note)
        store = self.store if self._has_database() else Store(None)  # an empty one words the error
        return store.load(store.find(name))

    def project(self, name: str) -> Project:
        """A file, with the user's own coefficients where there are any, an ETABS model, or a stored project."""
        if is_model(name):
            return model_named(name).accepted()
        if not is_file(name):
            return self.stored(name).project
        project = load_project(name)
        edited = self.places()
        if edited:
            project = with_recorded_place(project, edited)
        if project.project.name:
            return project
        return with_name(project, name_of_file(name))

    def editing(self, name: str, *, force: bool) -> Editing:
        """One that cannot be changed is refused now, before work that may be long. Only `force` drops a file's comments."""
        if not is_file(name):
            stored = self.stored(name)
            if stored.locked:
                raise Locked(stored.project.project.name)
            return Editing(stored.project, partial(self.store.save, stored))
        if is_model(name):
            raise InputError(_("An .e2k file is never changed. Import it into a project with --into and --model."))
        project = load_project(name)
        if not force and has_comments(decode(read_bytes(Path(name)))):
            raise InputError(_("Rewriting {name} would drop its comments. Pass --force to go on.", name=quoted(name)))
        return Editing(project, partial(_rewrite, Path(name)))

    def _has_database(self) -> bool:
        try:
            return self.path.exists()
        except (OSError, ValueError):
            return False  # as in a folder that this user may not enter


def _rewrite(path: Path, project: Project) -> None:
    write_bytes(path, dump_project(project).encode(), force=True)


def model_named(name: str, base: str | None = None, *, leave_out: bool = False) -> "ModelReading":
    """Read the ETABS model that is a command's PROJECT."""
    from cortante.core.importing.e2k.model import Choices, read_model  # it loads numpy
    from cortante.core.importing.e2k.text import load_text

    return read_model(load_text(Path(name)), Choices(base, leave_out))


def is_model(name: str) -> bool:
    """Whether a command's PROJECT means an ETABS model. A stored project may be named like one."""
    return is_model_file(name) and is_file(name)


def is_file(name: str) -> bool:
    """Whether a command's PROJECT means a file, and not a stored project."""
    if name.lower().endswith(".toml"):
        return True
    path = Path(name)
    try:
        return path.exists() and not path.is_dir()
    except (OSError, ValueError):
        return False  # no file can have such a name
