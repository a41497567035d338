"""What happens on a fault of our own: a log for the maintainers, and a calm line for the user."""

import platform
import tempfile
import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from cortante.core.common.language import _
from cortante.core.common.shipped import version


def report_crash(error: BaseException, folder: Path) -> str:
    """Log the traceback, without any project data, and return what to tell the user."""
    entry = _log_entry(error)
    try:
        path = _write_log(entry, folder)
    except OSError:
        return entry  # with nowhere to write it, the user gets the details
    return _(
        "Cortante stopped on an unexpected error. Every edit shown as saved is kept. The details are in {path}.",
        path=path,
    )


def _log_entry(error: BaseException) -> str:
    when = datetime.now().isoformat(" ", "seconds")
    heading = f"{when} Cortante {version()}, Python {platform.python_version()}, {platform.system()}"
    details = "".join(traceback.format_exception(error))
    return f"{heading}\n{details}"


def _write_log(entry: str, folder: Path) -> Path:
    """Append to the private log in the folder, or failing that write a temporary file. Return the file."""
    with suppress(OSError):
        path = folder / "cortante.log"
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.touch(mode=0o600)
        with path.open("a", encoding="utf-8") as log:
            log.write(f"{entry}\n")
        return path
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", prefix="cortante-", suffix=".log", delete=False) as spare:
        spare.write(entry)
    return Path(spare.name)
