"""Projects, revisions and coefficients as the database's rows."""

import sqlite3
from contextlib import suppress
from datetime import datetime
from typing import Any

import msgspec

from cortante.core.common.text import printable
from cortante.core.project.files import from_document
from cortante.core.project.records import FORMAT, Project
from cortante.core.project.site import Place
from cortante.core.store.checksums import checksum, is_intact
from cortante.core.store.errors import damaged_document


def project_in(row: sqlite3.Row) -> Project:
    """The project that a row of projects or of revisions holds."""
    return from_document({**document_in(row, row["name"]), "format": row["format"]})


def document_in(row: sqlite3.Row, name: object) -> dict[str, Any]:
    """A row's document, if it is as it was written. `name` is for the error if it is not."""
    with suppress(msgspec.DecodeError, TypeError, UnicodeError):
        if is_intact(row):
            return msgspec.json.decode(row["document"], type=dict[str, Any])
    raise damaged_document(name)


def project_columns(project: Project) -> dict[str, object]:
    """The columns of a project's row that every save writes."""
    summary = project.code
    if project.site.municipality:
        summary = f"{project.site.municipality} · {project.code}"
    return {
        "name": project.project.name,
        "summary": summary,
        "format": FORMAT,
        "modified": _now(),
        **document_columns(project),
    }


def revision_columns(project_id: int, name: str, project: Project, created: str | None = None) -> dict[str, object]:
    """A revision's row. It is dated now, unless its date is given."""
    return {
        "project_id": project_id,
        "name": printable(name),
        "created": created or _now(),
        "format": FORMAT,
        **document_columns(project, project_id),
    }


def document_columns(record: Project | Place, project_id: int | None = None) -> dict[str, object]:
    """A record as JSON, with its checksum."""
    document = msgspec.json.encode(record).decode()
    return {"document": document, "checksum": checksum(document, project_id)}


def _now() -> str:
    return datetime.now().isoformat(" ", "seconds")
