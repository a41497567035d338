"""Copies of the database, one for each of the last days of use, in a folder beside it.

A backup is replaced or dropped only if the database still holds all that it does.
"""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, suppress
from datetime import date
from functools import partial
from itertools import count
from pathlib import Path
from typing import NamedTuple

from cortante.core.store.checksums import is_intact

BACKUPS_KEPT = 7
ORIGIN = "origin"
"""The setting that tells a database, with its copies, from another that was started in its place."""


class _Contents(NamedTuple):
    """What a database holds intact. Nothing is ever erased from one, and each save raises a project's version."""

    origin: str | None
    project_versions: dict[tuple[int, str | None], int]  # by id and uid
    revisions: set[tuple[int, str]]  # each one's id and date
    damaged_places: int

    def covers(self, other: "_Contents") -> bool:
        if not other.project_versions:
            return True
        are_as_new = all(
            self.project_versions.get(key, 0) >= version for key, version in other.project_versions.items()
        )
        has_the_rest = self.revisions >= other.revisions and self.damaged_places <= other.damaged_places
        return are_as_new and has_the_rest


def backups(path: Path) -> list[Path]:
    """The backups of a database, oldest first. Each is named for its day."""
    try:
        return sorted(_backup_folder(path).glob("????-??-??*.db"))
    except (OSError, ValueError):
        return []


def is_backed_up_today(path: Path) -> bool:
    """Whether the database has a backup with today's date."""
    return next(_names_for_today(path)) in backups(path)


def back_up(connection: sqlite3.Connection, path: Path) -> None:
    """Write today's backup and drop the oldest. Failing to must never stop the work."""
    with suppress(OSError, sqlite3.Error, UnicodeDecodeError):
        if not is_sound(connection):
            return  # a damaged copy would replace a sound one
        held = _contents(connection)
        if not held.project_versions and backups(path):
            return  # an empty one would pass for the newest
        _copy(connection, next(name for name in _names_for_today(path) if held.covers(_contents_of(name))))
        for old in backups(path)[:-BACKUPS_KEPT]:
            if held.covers(_contents_of(old)):
                old.unlink()


def backup_of_another(origin: str | None, path: Path) -> Path | None:
    """The newest backup with projects of a database that was at this path before the one of this origin."""
    for backup in reversed(backups(path)):
        contents = _contents_of(backup)
        if contents.project_versions and contents.origin != origin:
            return backup
    return None


def is_sound(connection: sqlite3.Connection) -> bool:
    """Whether SQLite's own check finds no damage in the file."""
    (verdict,) = connection.execute("PRAGMA quick_check(1)").fetchone()
    return bool(verdict == "ok")


def read_only(path: Path) -> sqlite3.Connection:
    """A connection that cannot change a backup, nor create one."""
    return with_named_columns(sqlite3.connect(f"{path.absolute().as_uri()}?mode=ro", uri=True))


def with_named_columns(connection: sqlite3.Connection) -> sqlite3.Connection:
    """The connection, giving rows by their columns' names. A byte that is no UTF-8 spoils its own row alone."""
    connection.row_factory = sqlite3.Row
    connection.text_factory = partial(bytes.decode, errors="surrogateescape")
    return connection


def _backup_folder(path: Path) -> Path:
    return path.with_name(f"{path.name}.backups")


def _names_for_today(path: Path) -> Iterator[Path]:
    yield _backup_folder(path) / f"{date.today()}.db"
    for number in count(2):
        yield _backup_folder(path) / f"{date.today()}_{number:02}.db"


def _contents(connection: sqlite3.Connection) -> _Contents:
    origin = connection.execute("SELECT value FROM settings WHERE key = ?", [ORIGIN]).fetchone()
    projects = [dict(row) for row in connection.execute("SELECT * FROM projects") if is_intact(row)]
    revisions = filter(is_intact, connection.execute("SELECT * FROM revisions"))
    return _Contents(
        origin=origin["value"] if origin else None,
        project_versions={
            (row["id"], row.get("uid")): row["version"] for row in projects if isinstance(row["version"], int)
        },
        revisions={(row["id"], row["created"]) for row in revisions},
        damaged_places=sum(not is_intact(row) for row in connection.execute("SELECT * FROM places")),
    )


def _contents_of(backup: Path) -> _Contents:
    """Nothing, for a file that is missing or cannot be read as a database."""
    with suppress(sqlite3.Error, UnicodeDecodeError, LookupError), closing(read_only(backup)) as connection:
        return _contents(connection)
    return _Contents(origin=None, project_versions={}, revisions=set(), damaged_places=0)


def _copy(connection: sqlite3.Connection, target: Path) -> None:
    """Write a private draft and rename it, so that a failure leaves the earlier copy as it was."""
    draft = target.with_name(f"{os.getpid()}.tmp")
    try:
        target.parent.mkdir(mode=0o700, exist_ok=True)
        draft.touch(mode=0o600)
        with closing(sqlite3.connect(draft)) as copy:
            connection.backup(copy)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
