"""What happens on a fault of our own: a log for the maintainers, and a calm line for the user."""

import platform
import tempfile
import traceback
from datetime import datetime
from pathlib import Path

from cortante.core.common.language import _
from cortante.core.common.shipped import version


def report_crash(error: BaseException, folder: Path) -> str:
    """Append the traceback, without any project data, to a private log."""
    entry = (
        f"{datetime.now():%Y-%m-%d %H:%M:%S} Cortante {version()}, Python {platform.python_version()}, {platform.system()}\n"
        + "".join(traceback.format_exception(error))
    )
    try:
        path = folder / "cortante.log"
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.touch(mode=0o600)
        with path.open("a", encoding="utf-8") as log:
            log.write(entry + "\n")
    except OSError:
        try:
            with tempfile.NamedTemporaryFile(
                "w", encoding="utf-8", prefix="cortante-", suffix=".log", delete=False
            ) as spare:
                spare.write(entry)
            path = Path(spare.name)
        except OSError:
            return entry
    return _(
        "Cortante stopped on an unexpected error. Every edit shown as saved is kept. The details are in {path}.",
        path=path,
    )
