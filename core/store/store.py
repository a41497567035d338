"""What the database holds. Each method is one transaction."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import msgspec

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold, nearest, printable, quoted
from cortante.core.project.fields import LONGEST_NAME
from cortante.core.project.files import from_document
from cortante.core.project.paths import put
from cortante.core.project.records import FORMAT, Project
from cortante.core.project.site import Place
from cortante.core.project.validation import read_record
from cortante.core.store.database import back_up, connect, damaged, database_of, storage_errors

if TYPE_CHECKING:
    from sqlite_utils.db import Table


class Conflict(InputError):
    """Another terminal has changed, locked or deleted the project since it was read."""


class Locked(InputError):
    def __init__(self, name: str) -> None:
        super().__init__(_("{name} is locked. Unlock it first, in the project list.", name=quoted(name)))


class Entry(NamedTuple):
    id: int
    name: str
    summary: str
    modified: str
    locked: bool
    deleted: bool


class Stored(NamedTuple):
    id: int
    project: Project
    version: int
    locked: bool


class Revision(NamedTuple):
    id: int
    name: str
    created: str


class Store:
    def __init__(self, path: Path | None) -> None:
        self.path, self._connection = path, connect(path)

    def close(self) -> None:
        self._connection.close()

    def back_up(self) -> None:
        if self.path:
            back_up(self._connection, self.path)

    def entries(self, deleted: bool = False) -> list[Entry]:
        """Most recently changed first."""
        query = "SELECT id, name, summary, modified, locked, deleted FROM projects WHERE deleted = ? ORDER BY modified DESC, id DESC"
        return [Entry(*row) for row in self._rows(query, deleted)]

    def find(self, name: str) -> int:
        """A project's id from its name, or from "#" and the id where names repeat."""
        entries = self.entries()
        found = [entry for entry in entries if fold(entry.name) == fold(name)] or [
            entry for entry in entries if f"#{entry.id}" == name
        ]
        if len(found) == 1:
            return found[0].id
        if found:
            raise InputError(
                _(
                    "Several projects are called {name}. Give one of these instead: {ids}.",
                    name=quoted(name),
                    ids=", ".join(f"#{entry.id}" for entry in found),
                )
            )
        close = nearest(name, (entry.name for entry in entries))
        remedy = (
            _("Did you mean {name}?", name=quoted(close[0])) if close else _("`cortante list` shows the stored ones.")
        )
        raise InputError(_("{name} is neither a file nor a stored project. {remedy}", name=quoted(name), remedy=remedy))

    def load(self, project_id: int) -> Stored:
        rows = self._rows("SELECT format, document, version, locked FROM projects WHERE id = ?", project_id)
        if not rows:
            raise InputError(_("That project is no longer in the database."))
        file_format, document, version, locked = rows[0]
        return Stored(project_id, self._project(file_format, document), version, bool(locked))

    def create(self, project: Project) -> Stored:
        """Store a new project, numbering its name if another has it."""
        name, taken = project.project.name.strip() or _("New project"), {fold(entry.name) for entry in self.entries()}
        names = (name if number == 1 else f"{name[: LONGEST_NAME - 8]} ({number})" for number in count(1))
        project = put(
            project, ("project", "name"), next(candidate for candidate in names if fold(candidate) not in taken)
        )
        with self._writing():
            table = self._table("projects").insert(
                {**_columns(project), "version": 1, "locked": False, "deleted": False}
            )
        return Stored(int(table.last_pk or 0), project, 1, False)

    def save(self, stored: Stored, project: Project) -> Stored:
        if stored.locked:
            raise Locked(stored.project.project.name)
        query = """UPDATE projects SET name = :name, summary = :summary, format = :format, document = :document, modified = :modified,
            version = version + 1 WHERE id = :id AND version = :version AND NOT locked AND NOT deleted"""
        with self._writing():
            changed = self._connection.execute(
                query, {**_columns(project), "id": stored.id, "version": stored.version}
            ).rowcount
        if not changed:
            raise Conflict(
                _(
                    "Another terminal has changed, locked or deleted {name}. This edit was not saved over it.",
                    name=quoted(stored.project.project.name),
                )
            )
        return stored._replace(project=project, version=stored.version + 1)

    def set_locked(self, project_id: int, locked: bool) -> None:
        with self._writing():
            self._table("projects").update(project_id, {"locked": locked})

    def set_deleted(self, project_id: int, deleted: bool) -> None:
        """Deleting only moves a project to the bin."""
        with self._writing():
            if not self._connection.execute(
                "UPDATE projects SET deleted = ? WHERE id = ? AND NOT locked", [deleted, project_id]
            ).rowcount:
                raise Locked(self.load(project_id).project.project.name)

    def revisions(self, project_id: int) -> list[Revision]:
        return [
            Revision(*row)
            for row in self._rows(
                "SELECT id, name, created FROM revisions WHERE project_id = ? ORDER BY id DESC", project_id
            )
        ]

    def add_revision(self, project_id: int, name: str, project: Project) -> None:
        with self._writing():
            self._table("revisions").insert(
                {
                    "project_id": project_id,
                    "name": printable(name),
                    "created": _now(),
                    "format": FORMAT,
                    "document": _encoded(project),
                }
            )

    def revision(self, revision_id: int) -> Project:
        return self._project(*self._rows("SELECT format, document FROM revisions WHERE id = ?", revision_id)[0])

    def places(self) -> list[Place]:
        """The user's corrections and additions to the municipality table."""
        return [
            read_record(Place, self._decoded(document), ())
            for (document,) in self._rows("SELECT document FROM places ORDER BY id")
        ]

    def change_places(self, removed: Sequence[Place], added: Sequence[Place]) -> None:
        with self._writing():
            for row_id, document in self._rows("SELECT id, document FROM places"):
                if read_record(Place, self._decoded(document), ()) in removed:
                    self._table("places").delete(row_id)
            self._table("places").insert_all({"document": _encoded(place)} for place in added)

    def setting(self, key: str) -> str | None:
        return next((str(value) for (value,) in self._rows("SELECT value FROM settings WHERE key = ?", key)), None)

    def set_setting(self, key: str, value: str) -> None:
        if self.setting(key) != value:
            with self._writing():
                self._table("settings").upsert({"key": key, "value": value}, pk="key")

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

    def _decoded(self, document: str) -> dict[str, Any]:
        try:
            return msgspec.json.decode(document, type=dict[str, Any])
        except (msgspec.DecodeError, TypeError):
            raise damaged(self.path) from None

    def _project(self, file_format: int, document: str) -> Project:
        return from_document({**self._decoded(document), "format": file_format})


def _columns(project: Project) -> dict[str, object]:
    summary = " · ".join(filter(None, (project.site.municipality, project.code)))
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
