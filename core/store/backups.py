"""Copies of the database, one for each of the last days of use, in a folder beside it."""

import os
import sqlite3
from contextlib import closing, suppress
from datetime import date
from pathlib import Path

BACKUPS_KEPT = 7


def backups(path: Path) -> list[Path]:
    """The backups of a database, oldest first. Each is named for its day."""
    return sorted(_backup_folder(path).glob("????-??-??.db"))


def is_backed_up_today(path: Path) -> bool:
    """Whether the database has a backup with today's date."""
    return _todays_backup(path) in backups(path)


def back_up(connection: sqlite3.Connection, path: Path) -> None:
    """Write today's backup and drop the oldest. Failing to must never stop the work."""
    with suppress(OSError, sqlite3.Error):
        if not is_sound(connection):
            return  # a damaged copy would replace a sound one
        _copy(connection, _todays_backup(path))
        for old in backups(path)[:-BACKUPS_KEPT]:
            old.unlink()


def is_sound(connection: sqlite3.Connection) -> bool:
    """Whether SQLite's own check finds no damage in the file."""
    (verdict,) = connection.execute("PRAGMA quick_check(1)").fetchone()
    return bool(verdict == "ok")


def _backup_folder(path: Path) -> Path:
    return path.with_name(f"{path.name}.backups")


def _todays_backup(path: Path) -> Path:
    return _backup_folder(path) / f"{date.today()}.db"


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
