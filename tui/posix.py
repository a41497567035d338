"""What Textual's driver for Linux and macOS needs to survive real SSH sessions."""

import codecs
import signal
import sys
from functools import partial


def prepare_terminal() -> None:
    if sys.platform == "win32":
        return
    from textual.drivers import linux_driver

    signal.signal(signal.SIGHUP, signal.SIG_DFL)  # if it were ignored, the driver would spin on the dead terminal
    # An ñ from a terminal set to Latin-1, as PuTTY often is, would otherwise end the app.
    codecs.register_error("cp1252", _as_cp1252)
    vars(linux_driver)["getincrementaldecoder"] = lambda name: partial(codecs.getincrementaldecoder(name), "cp1252")


def _as_cp1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end
