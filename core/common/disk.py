"""Reading users' files within a limit, and writing them whole or not at all."""

import errno
import os
from contextlib import suppress
from pathlib import Path

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.text import printable

LARGEST_FILE = 50_000_000  # bytes
_PERMISSION_BITS = 0o777
_WRITE_BITS = 0o222
_REASONS = {
    errno.ENOENT: N_("there is no such file or folder"),
    errno.EACCES: N_("permission is denied, or another program has it open"),
    errno.EISDIR: N_("it is a folder"),
    errno.ENOSPC: N_("the disk is full"),
    errno.EDQUOT: N_("the disk is full"),
    errno.EROFS: N_("the folder is read-only"),
}


class FileExists(InputError):
    """Writing would replace a file that the user has not agreed to lose."""


def os_reason(error: OSError) -> str:
    """Why a file could not be used: in the user's language for the usual causes, and else as the system says."""
    if error.errno in _REASONS:
        return _(_REASONS[error.errno])
    return error.strerror or str(error)


def read_bytes(path: Path) -> bytes:
    """A file's contents. One that cannot be read, or is too large, is refused."""
    shown = printable(str(path))
    try:
        data = _read_within_limit(path)
    except OSError as error:
        raise InputError(
            _("{path} cannot be read: {reason}. Check the path.", path=shown, reason=os_reason(error))
        ) from None
    if data is None:
        raise InputError(_("{path} is over 50 MB. Export only the tables and cases that you need.", path=shown))
    return data


def _read_within_limit(path: Path) -> bytes | None:
    """A file's contents, or None if it is too large."""
    if path.stat().st_size > LARGEST_FILE:
        return None
    with path.open("rb") as file:
        data = file.read(LARGEST_FILE + 1)  # a pipe has no size to go by
    if len(data) > LARGEST_FILE:
        return None
    return data


def refuse_to_replace(path: Path, force: bool) -> None:
    """Raise FileExists if something is at the path, unless the user has agreed to replace it."""
    if os.path.lexists(path) and not force:
        raise FileExists(
            _("{path} already exists. Choose another name, or pass --force to replace it.", path=printable(str(path)))
        )


def write_bytes(path: Path, data: bytes, *, force: bool = False) -> None:
    """Write a file whole or not at all. A symbolic link stays, and its target is written."""
    refuse_to_replace(path, force)
    try:
        target = Path(os.path.realpath(path)) if path.is_symlink() else path
        reason = _why_not_to_replace(target)
        if not reason:
            return _replace(target, data)
    except OSError as error:
        reason = os_reason(error)
    raise InputError(
        _("{path} cannot be written: {reason}. Choose another place.", path=printable(str(path)), reason=reason)
    )


def _why_not_to_replace(path: Path) -> str:
    """A rename would replace anything, even what cannot be opened for writing."""
    if not os.path.lexists(path):
        return ""
    if path.is_dir():
        return _("it is a folder")
    if not path.is_file():
        return _("it is not an ordinary file")
    if not path.stat().st_mode & _WRITE_BITS or not os.access(path, os.W_OK):
        return _("it is read-only")
    return ""


def _replace(path: Path, data: bytes) -> None:
    """Write beside the file and rename, so that a failure leaves the old one as it was."""
    draft = path.parent / f".cortante-{os.urandom(6).hex()}.tmp"
    try:
        with draft.open("xb") as file:
            if path.is_file():
                draft.chmod(path.stat().st_mode & _PERMISSION_BITS)  # a private file stays private
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
