"""Reading users' files within a limit, and writing them whole or not at all."""

import errno
import os
from contextlib import suppress
from pathlib import Path

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.text import printable

LARGEST_FILE = 50_000_000
_REASONS = {
    errno.ENOENT: N_("there is no such file or folder"),
    errno.EACCES: N_("permission is denied, or another program has it open"),
    errno.EISDIR: N_("it is a folder"),
    errno.ENOSPC: N_("the disk is full"),
    errno.EROFS: N_("the folder is read-only"),
}


class FileExists(InputError):
    """Writing would replace a file that the user has not agreed to lose."""


def os_reason(error: OSError) -> str:
    return _(_REASONS.get(error.errno or 0, "")) or error.strerror or str(error)


def read_bytes(path: Path) -> bytes:
    try:
        if path.stat().st_size <= LARGEST_FILE:
            with path.open("rb") as file:
                data = file.read(LARGEST_FILE + 1)  # a pipe has no size to go by
            if len(data) <= LARGEST_FILE:
                return data
    except OSError as error:
        raise InputError(
            _("{path} cannot be read: {reason}. Check the path.", path=printable(str(path)), reason=os_reason(error))
        ) from None
    raise InputError(
        _("{path} is over 50 MB. Export only the tables and cases that you need.", path=printable(str(path)))
    )


def refuse_to_replace(path: Path, force: bool) -> None:
    if os.path.lexists(path) and not force:
        raise FileExists(
            _("{path} already exists. Choose another name, or pass --force to replace it.", path=printable(str(path)))
        )


def write_bytes(path: Path, data: bytes, *, force: bool = False) -> None:
    """Write beside the target and rename, so that a failure leaves the old file as it was."""
    shown = printable(str(path))
    draft = path.parent / f".cortante-{os.urandom(6).hex()}.tmp"
    try:
        refuse_to_replace(path, force)
        with draft.open("xb") as file:
            if path.is_file():
                draft.chmod(path.stat().st_mode & 0o777)  # a private file stays private
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        raise InputError(
            _("{path} cannot be written: {reason}. Choose another place.", path=shown, reason=os_reason(error))
        ) from None
    finally:
        with suppress(OSError):
            draft.unlink()
