"""What the database holds. Each method is one transaction."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import msgspec

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.project.files import from_document
from cortante.core.project.records import FORMAT, Project
from cortante.core.project.site import Place
from cortante.core.project.validation import read_record
from cortante.core.store.backups import back_up
from cortante.core.store.database import connect, database_of
from cortante.core.store.errors import Conflict, Locked, damaged, storage_errors
from cortante.core.store.names import id_named, unused_name, with_name

if TYPE_CHECKING:
    from sqlite_utils.db import Table


class Entry(NamedTuple):
    """A project as the list shows it. `summary` gives its municipality and code; a deleted one is in the bin."""

    id: int
    name: str
    summary: str
    modified: str
    locked: bool
    deleted: bool


class Stored(NamedTuple):
    """A project as it was read or last saved. Each save raises `version`, which reveals another terminal's."""

    id: int
    project: Project
    version: int
    locked: bool


class Revision(NamedTuple):
    """A named copy of a project as it once was, as the list of revisions shows it."""

    id: int
    name: str
    created: str


class Store:
    """An open database. With no path it is in memory, and is lost when it closes."""

    def __init__(self, path: Path | None) -> None:
        self.path = path
        self._connection = connect(path)

    def close(self) -> None:
        self._connection.close()

    def back_up(self) -> None:
        """Write today's backup."""
        if self.path:
            back_up(self._connection, self.path)

    def entries(self, deleted: bool = False) -> list[Entry]:
        """The projects in use, or those in the bin, most recently changed first."""
        query = """SELECT id, name, summary, modified, locked FROM projects
            WHERE deleted = ? ORDER BY modified DESC, id DESC"""
        return [
            Entry(id=project_id, name=name, summary=summary, modified=modified, locked=bool(locked), deleted=deleted)
            for project_id, name, summary, modified, locked in self._rows(query, deleted)
        ]

    def find(self, name: str) -> int:
        """The id of the project that the user means by a name."""
        return id_named(name, {entry.id: entry.name for entry in self.entries()})

    def load(self, project_id: int) -> Stored:
        """A project as it is stored now."""
        rows = self._rows("SELECT format, document, version, locked FROM projects WHERE id = ?", project_id)
        if not rows:
            raise InputError(_("That project is no longer in the database."))
        file_format, document, version, locked = rows[0]
        return Stored(id=project_id, project=self._project(file_format, document), version=version, locked=bool(locked))

    def create(self, project: Project) -> Stored:
        """Store a new project, numbering its name if another has it."""
        wanted = project.project.name.strip() or _("New project")
        taken = [entry.name for entry in self.entries()]
        project = with_name(project, unused_name(wanted, taken))
        row = {**_columns(project), "version": 1, "locked": False, "deleted": False}
        with self._writing():
            project_id = self._table("projects").insert(row).last_pk
        assert project_id is not None
        return Stored(id=project_id, project=project, version=1, locked=False)

    def save(self, stored: Stored, project: Project) -> Stored:
        """Replace a stored project, unless it is locked or another terminal has touched it since it was read."""
        name = stored.project.project.name
        if stored.locked:
            raise Locked(name)
        query = """UPDATE projects SET name = :name, summary = :summary, format = :format, document = :document,
            modified = :modified, version = version + 1
            WHERE id = :id AND version = :version AND NOT locked AND NOT deleted"""
        with self._writing():
            cursor = self._connection.execute(query, {**_columns(project), "id": stored.id, "version": stored.version})
        if cursor.rowcount == 0:
            raise Conflict(name)
        return stored._replace(project=project, version=stored.version + 1)

    def set_locked(self, project_id: int, locked: bool) -> None:
        """Lock a project against changes, or unlock it."""
        with self._writing():
            self._table("projects").update(project_id, {"locked": locked})

    def set_deleted(self, project_id: int, deleted: bool) -> None:
        """Move a project to the bin, or back. Nothing is ever erased."""
        query = "UPDATE projects SET deleted = ? WHERE id = ? AND NOT locked"
        with self._writing():
            cursor = self._connection.execute(query, [deleted, project_id])
            if cursor.rowcount == 0:
                raise Locked(self.load(project_id).project.project.name)

    def revisions(self, project_id: int) -> list[Revision]:
        """A project's revisions, newest first."""
        query = "SELECT id, name, created FROM revisions WHERE project_id = ? ORDER BY id DESC"
        return [Revision(*row) for row in self._rows(query, project_id)]

    def add_revision(self, project_id: int, name: str, project: Project) -> None:
        """Keep a named copy of a project."""
        row = {
            "project_id": project_id,
            "name": printable(name),
            "created": _now(),
            "format": FORMAT,
            "document": _encoded(project),
        }
        with self._writing():
            self._table("revisions").insert(row)

    def revision(self, revision_id: int) -> Project:
        """The project as a revision kept it."""
        file_format, document = self._rows("SELECT format, document FROM revisions WHERE id = ?", revision_id)[0]
        return self._project(file_format, document)

    def places(self) -> list[Place]:
        """The user's corrections and additions to the municipality table."""
        return list(self._places_by_id().values())

    def change_places(self, removed: Sequence[Place], added: Sequence[Place]) -> None:
        """Change only these rows of the user's table, so that those of another terminal stay."""
        with self._writing():
            table = self._table("places")
            for row_id, place in self._places_by_id().items():
                if place in removed:
                    table.delete(row_id)
            table.insert_all({"document": _encoded(place)} for place in added)

    def setting(self, key: str) -> str | None:
        """A preference, such as the language, or None if it was never set."""
        rows = self._rows("SELECT value FROM settings WHERE key = ?", key)
        if not rows:
            return None
        return str(rows[0][0])

    def set_setting(self, key: str, value: str) -> None:
        """Keep a preference. The app writes one before it first paints, so this does not load sqlite-utils."""
        if self.setting(key) != value:
            with self._writing():
                self._connection.execute("INSERT OR REPLACE INTO settings (key, value) VALUES (?, ?)", [key, value])

    @contextmanager
    def _writing(self) -> Iterator[None]:
        with storage_errors(self.path):
            self._connection.execute("BEGIN IMMEDIATE")  # a deferred one fails at once when two writers meet
            try:
                yield
                self._connection.commit()
            except BaseException:
                self._connection.rollback()
                raise

    def _table(self, name: str) -> "Table":
        return database_of(self._connection).table(name)

    def _rows(self, query: str, *values: object) -> list[Any]:
        with storage_errors(self.path):
            return self._connection.execute(query, values).fetchall()

    def _places_by_id(self) -> dict[int, Place]:
        rows = self._rows("SELECT id, document FROM places ORDER BY id")
        return {row_id: read_record(Place, self._decoded(document), ()) for row_id, document in rows}

    def _project(self, file_format: int, document: str) -> Project:
        return from_document({**self._decoded(document), "format": file_format})

    def _decoded(self, document: str) -> dict[str, Any]:
        try:
            return msgspec.json.decode(document, type=dict[str, Any])
        except (msgspec.DecodeError, TypeError):
            raise damaged(self.path) from None


def _columns(project: Project) -> dict[str, object]:
    """The columns of a project's row that every save writes."""
    summary = project.code
    if project.site.municipality:
        summary = f"{project.site.municipality} · {project.code}"
    return {
        "name": project.project.name,
        "summary": summary,
        "format": FORMAT,
        "document": _encoded(project),
        "modified": _now(),
    }


def _encoded(record: Project | Place) -> str:
    return msgspec.json.encode(record).decode()


def _now() -> str:
    return datetime.now().isoformat(" ", "seconds")
