"""Opening the database: privately, never over a damaged or newer one, and with backups."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from cortante.core.common.disk import os_reason
from cortante.core.common.errors import InputError
from cortante.core.common.language import _

if TYPE_CHECKING:
    from sqlite_utils import Database

VERSION = 1
APPLICATION_ID = int.from_bytes(b"Cort")
BACKUPS_KEPT = 7
BUSY_SECONDS = 5


class NotSaved(InputError):
    """The database cannot be written just now. What it already holds is intact."""


def default_path() -> Path:
    from platformdirs import user_data_path

    return user_data_path("cortante", appauthor=False) / "cortante.db"


def connect(path: Path | None) -> sqlite3.Connection:
    """Open or create the file, or with no path a database in memory. The rollback journal stays: WAL fails on NFS."""
    with storage_errors(path):
        if path:
            _create_private(path)
        connection = sqlite3.connect(path or ":memory:", timeout=BUSY_SECONDS)
        try:
            if _stored_version(connection, path) < VERSION:
                _migrate(database_of(connection))
            connection.execute("PRAGMA foreign_keys = ON")
        except BaseException:
            connection.close()
            raise
    return connection


def database_of(connection: sqlite3.Connection) -> Database:
    """sqlite-utils is slow to load and brings numpy with it, so it loads only when a write needs it."""
    from sqlite_utils import Database

    return Database(connection, execute_plugins=False)


@contextmanager
def storage_errors(path: Path | None) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise NotSaved(
            _("{path} cannot be written: {reason}. Choose another place.", path=path, reason=os_reason(error))
        ) from None
    except sqlite3.OperationalError as error:
        reasons = {
            sqlite3.SQLITE_FULL: _("the disk is full"),
            sqlite3.SQLITE_IOERR: _("the disk is full, or failing"),
            sqlite3.SQLITE_READONLY: _("the folder is read-only"),
            sqlite3.SQLITE_CANTOPEN: _("the folder is read-only"),
            sqlite3.SQLITE_BUSY: _("another program is holding it"),
        }
        if (reason := reasons.get(error.sqlite_errorcode & 0xFF if hasattr(error, "sqlite_errorcode") else 0)) is None:
            raise damaged(path) from None
        raise NotSaved(
            _("{path} cannot be written: {reason}. Choose another place.", path=path, reason=reason)
        ) from None
    except sqlite3.DatabaseError:
        raise damaged(path) from None


def damaged(path: Path | None) -> InputError:
    if path and (found := backups(path)):
        return InputError(
            _(
                "The database {path} is damaged, and was left as it is. To recover, move it away and copy the backup {backup} to its name.",
                path=path,
                backup=found[-1],
            )
        )
    return InputError(
        _(
            "{path} is damaged, or is not a Cortante database, and has no backup. It was left as it is. Move it away, or choose another with --db.",
            path=path,
        )
    )


def backups(path: Path) -> list[Path]:
    """Oldest first."""
    return sorted(_backup_folder(path).glob("????-??-??.db"))


def back_up(connection: sqlite3.Connection, path: Path) -> None:
    """Keep a copy for each of the last few days of use. Failing to must never stop the work."""
    folder = _backup_folder(path)
    draft = folder / f"{os.getpid()}.tmp"
    with suppress(OSError, sqlite3.Error):
        if _is_sound(connection):
            folder.mkdir(mode=0o700, exist_ok=True)
            draft.touch(mode=0o600)
            with closing(sqlite3.connect(draft)) as copy:
                connection.backup(copy)
            draft.replace(folder / f"{date.today()}.db")
            for old in backups(path)[:-BACKUPS_KEPT]:
                old.unlink()
    with suppress(OSError):
        draft.unlink()


def _backup_folder(path: Path) -> Path:
    return path.with_name(f"{path.name}.backups")


def _create_private(path: Path) -> None:
    if not path.exists():
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.touch(mode=0o600)
    elif path.stat().st_size == 0 and backups(path):
        raise damaged(path)  # SQLite would take it for a new database, and the backups would then be replaced


def _is_sound(connection: sqlite3.Connection) -> bool:
    return bool(connection.execute("PRAGMA quick_check(1)").fetchone()[0] == "ok")


def _stored_version(connection: sqlite3.Connection, path: Path | None) -> int:
    query = "SELECT * FROM pragma_application_id, pragma_user_version, (SELECT count(*) FROM sqlite_master)"
    application, version, tables = connection.execute(query).fetchone()
    if application == APPLICATION_ID and version > VERSION:
        raise InputError(
            _(
                "The database {path} comes from a newer Cortante, and was left as it is. Install the newer one, or choose another database with --db.",
                path=path,
            )
        )
    if (tables and application != APPLICATION_ID) or not _is_sound(connection):
        raise damaged(path)
    if path and path.stat().st_mode & 0o077:
        with suppress(OSError):
            path.chmod(path.stat().st_mode & 0o700)
    return int(version)


def _migrate(database: Database) -> None:
    from cortante.core.store.migrations import migrations

    database.execute("BEGIN IMMEDIATE")  # two first runs at once take turns
    try:
        migrations.apply(database)
        database.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        database.execute(f"PRAGMA user_version = {VERSION}")
        database.commit()
    except BaseException:
        database.rollback()
        raise
