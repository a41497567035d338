"""Opening the database: privately, and never over a damaged or newer one."""

from __future__ import annotations

import os
import sqlite3
import stat
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.store.backups import ORIGIN, back_up, backups, is_sound, with_named_columns
from cortante.core.store.errors import NotSaved, damaged, storage_errors

if TYPE_CHECKING:
    from sqlite_utils import Database

VERSION = 2
APPLICATION_ID = int.from_bytes(b"Cort")  # in the file's header, it tells ours from other SQLite files


def default_path() -> Path:
    """Where the database is unless the user names another: in the system's folder for a user's data."""
    from platformdirs import user_data_path

    return user_data_path("cortante", appauthor=False) / "cortante.db"


def connect(path: Path | None, busy_seconds: float) -> sqlite3.Connection:
    """Open or create the file, or with no path a database in memory. The rollback journal stays: WAL fails on NFS.

    An older one that cannot be written just now is opened as it is, to be read.
    """
    with storage_errors(path):
        if path:
            _create_if_missing(path)
        connection = with_named_columns(sqlite3.connect(path or ":memory:", timeout=busy_seconds))
        try:
            version = _usable_version(connection, path)
            if path:
                _make_private(path)
            try:
                with storage_errors(path):
                    bring_up_to_date(connection, path)
            except NotSaved:
                if version == 0:
                    raise
            connection.execute("PRAGMA foreign_keys = ON")
        except BaseException:
            connection.close()
            raise
    return connection


def bring_up_to_date(connection: sqlite3.Connection, path: Path | None) -> None:
    """Migrate a new or an older database. An older one is backed up first."""
    (version,) = connection.execute("PRAGMA user_version").fetchone()
    if version >= VERSION:
        return
    if version and path:
        back_up(connection, path)
    _migrate(database_of(connection))


def database_of(connection: sqlite3.Connection) -> Database:
    """The connection, for sqlite-utils. That is slow to load and brings numpy, so only a write that needs it asks."""
    from sqlite_utils import Database

    return Database(connection, execute_plugins=False)


def _create_if_missing(path: Path) -> None:
    if path.is_dir():
        raise InputError(_("{path} is a folder. Give --db the name of a file in it.", path=printable(str(path))))
    if not path.exists():
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.touch(mode=0o600)
    elif path.stat().st_size == 0 and backups(path):
        raise damaged(path)  # SQLite would take it for a new database, and the backups would then be replaced


def _usable_version(connection: sqlite3.Connection, path: Path | None) -> int:
    """The version of the file's schema, which is 0 in a new file. A newer, foreign or damaged file is refused."""
    query = "SELECT * FROM pragma_application_id, pragma_user_version, (SELECT count(*) FROM sqlite_master)"
    application, version, table_count = connection.execute(query).fetchone()
    if application == APPLICATION_ID and version > VERSION:
        raise InputError(
            _(
                "The database {path} comes from a newer Cortante, and was left as it is. Install the newer one, or choose another database with --db.",
                path=path,
            )
        )
    is_foreign = table_count > 0 and application != APPLICATION_ID
    if is_foreign or not is_sound(connection):
        raise damaged(path)
    return int(version)


def _make_private(path: Path) -> None:
    """Take away any access but the owner's, where the system lets us."""
    mode = path.stat().st_mode
    if mode & (stat.S_IRWXG | stat.S_IRWXO):
        with suppress(OSError):
            path.chmod(mode & stat.S_IRWXU)


def _migrate(database: Database) -> None:
    from cortante.core.store.migrations import migrations

    database.execute("BEGIN IMMEDIATE")  # two first runs at once take turns
    try:
        is_new = not database.table_names()
        migrations.apply(database)
        if is_new:
            database.table("settings").insert({"key": ORIGIN, "value": os.urandom(8).hex()})
        database.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        database.execute(f"PRAGMA user_version = {VERSION}")
        database.commit()
    except BaseException:
        database.rollback()
        raise
