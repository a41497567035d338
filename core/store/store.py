"""What the database holds. Each method is one transaction."""

import os
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.project.records import Project
from cortante.core.project.site import Place
from cortante.core.project.validation import read_record
from cortante.core.store.backups import back_up, read_only
from cortante.core.store.checksums import is_intact
from cortante.core.store.database import bring_up_to_date, connect, database_of
from cortante.core.store.errors import Conflict, Locked, storage_errors
from cortante.core.store.names import id_named, unused_name, with_name
from cortante.core.store.rows import document_columns, document_in, project_columns, project_in, revision_columns

if TYPE_CHECKING:
    from sqlite_utils.db import Table

BUSY_SECONDS = 5  # how long to wait for another terminal's write
_BRIEF_WAIT_SECONDS = 0.1  # once it has been found busy, no key waits long for it again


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
    uid: str | None = None


class Revision(NamedTuple):
    """A named copy of a project as it once was, as the list of revisions shows it."""

    id: int
    name: str
    created: str


class Store:
    """A database. With no path it is in memory, and is lost when it closes.

    After a failure, the next use opens the file afresh, as it may have been freed, mended or replaced meanwhile.
    """

    def __init__(self, path: Path | None, *, has_failed: bool = False) -> None:
        self.path = path
        self._has_failed = has_failed
        self._is_backup = False
        self._open = None if has_failed else connect(path, BUSY_SECONDS)

    @classmethod
    def reading(cls, backup: Path) -> "Store":
        """A backup, opened so that nothing can change it."""
        store = cls(backup, has_failed=True)
        store._is_backup = True
        return store

    def close(self) -> None:
        if self._open:
            self._open.close()
            self._open = None

    def back_up(self) -> None:
        """Write today's backup, if that can be done."""
        if self.path:
            with suppress(InputError):
                back_up(self._connection, self.path)

    def entries(self, deleted: bool = False) -> list[Entry]:
        """The projects in use, or those in the bin, most recently changed first."""
        query = """SELECT id, name, summary, modified, locked FROM projects
            WHERE (deleted IS NOT 0) = ? ORDER BY modified DESC, id DESC"""
        return [
            Entry(project_id, _text(name), _text(summary), _text(modified), locked=bool(locked), deleted=deleted)
            for project_id, name, summary, modified, locked in self._rows(query, deleted)
        ]

    def find(self, name: str) -> int:
        """The id of the project that the user means by a name."""
        return id_named(name, {entry.id: entry.name for entry in self.entries()})

    def load(self, project_id: int) -> Stored:
        """A project as it is stored now."""
        row = self._row("projects", project_id)
        with storage_errors(self.path):
            return Stored(
                id=project_id,
                project=project_in(row),
                version=row["version"],
                locked=bool(row["locked"]),
                uid=dict(row).get("uid"),
            )

    def create(self, project: Project) -> Stored:
        """Store a new project, numbering its name if another has it."""
        wanted = project.project.name.strip() or _("New project")
        taken = [entry.name for entry in self.entries()]
        project = with_name(project, unused_name(wanted, taken))
        uid = os.urandom(8).hex()
        row = {**project_columns(project), "uid": uid, "version": 1, "locked": False, "deleted": False}
        with self._writing():
            project_id = self._table("projects").insert(row).last_pk
        assert project_id is not None
        return Stored(id=project_id, project=project, version=1, locked=False, uid=uid)

    def save(self, stored: Stored, project: Project, keeping: tuple[str, Project] | None = None) -> Stored:
        """Replace a stored project, unless it is locked or another terminal has touched it since it was read.

        `keeping` is a revision, with its name, to add at once: either both are written or neither is.
        """
        name = stored.project.project.name
        if stored.locked:
            raise Locked(name)
        query = """UPDATE projects SET name = :name, summary = :summary, format = :format, document = :document,
            checksum = :checksum, modified = :modified, version = version + 1
            WHERE id = :id AND uid IS :uid AND version = :version AND NOT locked AND NOT deleted"""
        with self._writing():
            cursor = self._connection.execute(
                query, {**project_columns(project), "id": stored.id, "uid": stored.uid, "version": stored.version}
            )
            if cursor.rowcount == 0:
                is_there = self._rows("SELECT id FROM projects WHERE id = ? AND uid IS ?", stored.id, stored.uid)
                raise Conflict(name, is_gone=not is_there)
            if keeping:
                self._table("revisions").insert(revision_columns(stored.id, *keeping))
        return stored._replace(project=project, version=stored.version + 1)

    def set_locked(self, project_id: int, locked: bool) -> None:
        """Lock a project against changes, or unlock it."""
        with self._writing():
            self._connection.execute("UPDATE projects SET locked = ? WHERE id = ?", [locked, project_id])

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
        return [
            Revision(row_id, _text(name), _text(created)) for row_id, name, created in self._rows(query, project_id)
        ]

    def add_revision(self, project_id: int, name: str, project: Project, created: str | None = None) -> None:
        """Keep a named copy of a project. It is dated now, unless it comes from a backup."""
        row = revision_columns(project_id, name, project, created)
        with self._writing():
            self._table("revisions").insert(row)

    def revision(self, revision_id: int) -> Project:
        """The project as a revision kept it."""
        row = self._row("revisions", revision_id)
        with storage_errors(self.path):
            return project_in(row)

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
            table.insert_all(document_columns(place) for place in added)

    def drop_damaged_places(self) -> None:
        """Remove the rows of the user's table that cannot be read, so that a backup's can take their place."""
        with self._writing():
            for row in self._rows("SELECT * FROM places"):
                if not is_intact(row):
                    self._table("places").delete(row["id"])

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

    @property
    def _connection(self) -> sqlite3.Connection:
        if self._open is None and self._is_backup and self.path:
            self._open = read_only(self.path)
        if self._open is None:
            self._open = connect(self.path, _BRIEF_WAIT_SECONDS if self._has_failed else BUSY_SECONDS)
        return self._open

    @contextmanager
    def _using(self) -> Iterator[sqlite3.Connection]:
        with storage_errors(self.path):
            try:
                yield self._connection
            except sqlite3.Error:
                if self.path:
                    self._has_failed = True
                    self.close()
                raise

    @contextmanager
    def _writing(self) -> Iterator[None]:
        if self._has_failed:
            self.close()  # one that was opened while the file was read-only stays so
        with self._using() as connection:
            bring_up_to_date(connection, self.path)
            connection.execute("BEGIN IMMEDIATE")  # a deferred one fails at once when two writers meet
            try:
                yield
                connection.commit()
            except BaseException:
                if self._open:
                    connection.rollback()
                raise
            if self._has_failed:
                self._has_failed = False
                connection.execute(f"PRAGMA busy_timeout = {1000 * BUSY_SECONDS}")

    def _table(self, name: str) -> "Table":
        return database_of(self._connection).table(name)

    def _rows(self, query: str, *values: object) -> list[Any]:
        with self._using() as connection:
            return connection.execute(query, values).fetchall()

    def _row(self, table: Literal["projects", "revisions"], row_id: int) -> sqlite3.Row:
        """Every column, as a database that could not be migrated has no checksums."""
        rows: list[sqlite3.Row] = self._rows(f"SELECT * FROM {table} WHERE id = ?", row_id)
        if not rows:
            raise InputError(_("That project is no longer in the database."))
        return rows[0]

    def _places_by_id(self) -> dict[int, Place]:
        rows = self._rows("SELECT * FROM places ORDER BY id")
        with storage_errors(self.path):
            return {row["id"]: read_record(Place, document_in(row, _("Coefficients")), ()) for row in rows}


def _text(value: object) -> str:
    """A column that should hold text. Damage may have left anything in it."""
    return printable(str(value))
