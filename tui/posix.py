"""Textual's driver for Linux and macOS, with a keyboard reader fit for shared servers."""

import codecs
import os
import select
from contextlib import suppress
from typing import Any

from textual._xterm_parser import XTermParser
from textual.drivers.linux_driver import LinuxDriver

_TICK_SECONDS, _TICKS_AFTER_A_KEY = 0.02, 25  # a lone Esc is known only once nothing has followed it


def _as_cp1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("cp1252", _as_cp1252)


class QuietDriver(LinuxDriver):
    """Textual's own reader wakes ten times a second, spins on a dead terminal, and fails on an ñ in Latin-1."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self._alarm = os.pipe()  # wakes the reader, to end it

    def disable_input(self) -> None:
        os.write(self._alarm[1], b"!")
        super().disable_input()
        os.read(self._alarm[0], 64)

    def run_input_thread(self) -> None:
        parser, decoder, ticks = XTermParser(), codecs.getincrementaldecoder("utf-8")("cp1252"), 0
        sources = [self.fileno, self._alarm[0]]
        while self._alarm[0] not in (ready := select.select(sources, [], [], _TICK_SECONDS if ticks else None)[0]):
            ticks, data = _TICKS_AFTER_A_KEY if ready else ticks - 1, b""
            with suppress(OSError):
                data = os.read(self.fileno, 4096) if ready else b""
            if ready and not data:
                os._exit(1)  # the terminal is gone: every edit is stored, and there is nothing to restore
            text = decoder.decode(data, final=not ticks)
            for event in (*(parser.feed(text) if text else ()), *parser.tick()):
                self.process_message(event)
