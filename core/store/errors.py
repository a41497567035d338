"""Why a project could not be read or stored, in words that say what to do about it."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from cortante.core.common.disk import os_reason
from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.text import quoted
from cortante.core.store.backups import backups

# The failures of SQLite that leave the file sound. Any other is taken for damage.
_REASONS = {
    sqlite3.SQLITE_FULL: N_("the disk is full"),
    sqlite3.SQLITE_IOERR: N_("the disk is full, or failing"),
    sqlite3.SQLITE_READONLY: N_("it or its folder is read-only"),
    sqlite3.SQLITE_CANTOPEN: N_("it or its folder cannot be opened"),
    sqlite3.SQLITE_BUSY: N_("another program is holding it"),
}
_PRIMARY_CODE_BITS = 0xFF  # the higher bits of an error's code only add detail


class NotSaved(InputError):
    """The database cannot be written just now, or not even read. What it already holds is intact."""

    def __init__(self, database: Path | None, reason: str) -> None:
        super().__init__(
            _(
                "The database {path} cannot be used just now: {reason}. Try again, or choose another with --db.",
                path=database,
                reason=reason,
            )
        )


class Conflict(InputError):
    """Another terminal has changed, locked or deleted the project since it was read, or the database is another."""

    def __init__(self, name: str, *, is_gone: bool = False) -> None:
        message = _("Another terminal has changed, locked or deleted {name}. This edit was not saved over it.")
        if is_gone:
            message = _("The database has been replaced by one without {name}. For its backups, press Ctrl+P.")
        super().__init__(message.format(name=quoted(name)))
        self.is_gone = is_gone


class Locked(InputError):
    """The user has locked the project, so it can be neither changed nor moved to the bin."""

    def __init__(self, name: str) -> None:
        super().__init__(_("{name} is locked. Unlock it first, in the project list.", name=quoted(name)))


def damaged(path: Path | None) -> InputError:
    """The error for a file that cannot be read as a database. It names the newest backup, if there is one."""
    if path and backups(path):
        return InputError(
            _(
                "The database {path} is damaged, and was left as it is. Move it away and start Cortante, which will offer the backup {backup}.",
                path=path,
                backup=backups(path)[-1],
            )
        )
    return InputError(
        _(
            "{path} is damaged, or is not a Cortante database, and has no backup. It was left as it is. Move it away, or choose another with --db.",
            path=path,
        )
    )


def damaged_document(name: object) -> InputError:
    """The error for one project, revision or row of coefficients, in a database that is otherwise sound."""
    return InputError(
        _(
            "{name} is damaged in the database, and was not opened. In the app, press Ctrl+P and choose Restore a backup.",
            name=quoted(name),
        )
    )


@contextmanager
def storage_errors(path: Path | None) -> Iterator[None]:
    """Turn the failures of SQLite and of the disk into errors that the user can act on."""
    try:
        yield
    except OSError as error:
        raise NotSaved(path, os_reason(error)) from None
    except (UnicodeError, IndexError):  # SQLite's own message quotes a damaged schema, or a column is gone
        raise damaged(path) from None
    except sqlite3.DatabaseError as error:
        reason = _reason_not_saved(error)
        if reason is None:
            raise damaged(path) from None
        raise NotSaved(path, reason) from None


def _reason_not_saved(error: sqlite3.DatabaseError) -> str | None:
    if not hasattr(error, "sqlite_errorcode"):
        return None  # Python raised it, as for text that cannot be decoded
    if error.sqlite_errorcode == sqlite3.SQLITE_READONLY_DBMOVED:
        return _("it has been moved or removed")
    code = error.sqlite_errorcode & _PRIMARY_CODE_BITS
    if code not in _REASONS:
        return None
    return _(_REASONS[code])
