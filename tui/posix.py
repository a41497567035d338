"""Textual's driver for Linux and macOS, fit for shared servers and slow links."""

import codecs
import os
import re
import select
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from textual import events
from textual._xterm_parser import XTermParser
from textual.drivers.linux_driver import LinuxDriver
from textual.message import Message

_TICK_SECONDS = 0.02
_TICKS_AFTER_A_KEY = 25
_TICKS_FOR_A_SEQUENCE = 5  # a lone Esc is known only once nothing has followed it for so long
_CLICKS_ON = "\x1b[?1000h\x1b[?1006h"
_CLICKS_OFF = "\x1b[?1000l\x1b[?1006l"
_PASTE_START = "\x1b[200~"
_LONE_ESCAPE = "\x1b"
# What Textual would misread: an Esc that starts no sequence, and an Enter typed before the terminal was in raw mode.
_MISREAD = re.compile(r"(\x1b\[200~|\x1b(?![\[O])|\n)")


def _as_cp1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("cp1252", _as_cp1252)


class KeyReader:
    """Textual's parser, except that Esc with a key close behind it is two keys, and not Alt with that key."""

    def __init__(self) -> None:
        self._parser = XTermParser()
        self._is_pasting = False
        self._has_escape = False

    def read(self, text: str) -> Iterator[Message]:
        """With no text, time has passed: an Esc that was kept back is then a key."""
        if self._has_escape and not text:
            yield events.Key("escape", None)
        elif self._has_escape:
            text = _LONE_ESCAPE + text
        self._has_escape = text.endswith(_LONE_ESCAPE) and _PASTE_START not in text and not self._is_pasting
        if self._has_escape:
            text = text[:-1]
        for part in filter(None, _MISREAD.split(text)):
            yield from self._read_part(part)
        yield from self._parser.tick()

    def _read_part(self, part: str) -> Iterator[Message]:
        if part == _PASTE_START:
            self._is_pasting = True
        if part == _LONE_ESCAPE and not self._is_pasting:
            yield events.Key("escape", None)
        elif part == "\n" and not self._is_pasting:
            yield events.Key("enter", "\r")
        else:
            for event in self._parser.feed(part):
                self._is_pasting = self._is_pasting and not isinstance(event, events.Paste)
                yield event


class QuietDriver(LinuxDriver):
    """Textual's own reader wakes ten times a second, spins on a dead terminal, and fails on an ñ in Latin-1."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self._alarm = os.pipe()  # wakes the reader, to end it

    def use_mouse(self, is_wanted: bool) -> None:
        """Ask the terminal for clicks and the wheel. Textual would ask for every motion too."""
        self._mouse = is_wanted
        self.write(_CLICKS_ON if is_wanted else _CLICKS_OFF)
        self.flush()

    def _enable_mouse_support(self) -> None:
        if self._mouse:
            self.use_mouse(True)

    def _enable_mouse_pixels(self) -> None:
        """Cells are enough."""

    def disable_input(self) -> None:
        os.write(self._alarm[1], b"!")
        super().disable_input()
        os.read(self._alarm[0], 64)

    def run_input_thread(self) -> None:
        reader = KeyReader()
        decoder = codecs.getincrementaldecoder("utf-8")("cp1252")
        ticks = 0
        while True:
            ready, _writable, _failed = select.select([self.fileno, self._alarm[0]], [], [], _wait(ticks))
            if self._alarm[0] in ready:
                return
            ticks = _TICKS_AFTER_A_KEY if ready else ticks - 1
            data = self._read_terminal() if ready else b""
            if data or ticks <= _TICKS_AFTER_A_KEY - _TICKS_FOR_A_SEQUENCE:
                for event in reader.read(decoder.decode(data, final=not ticks)):
                    self.process_message(event)

    def _read_terminal(self) -> bytes:
        with suppress(OSError):
            if data := os.read(self.fileno, 4096):
                return data
        os._exit(1)  # the terminal is gone: every edit is stored, and there is nothing to restore


def _wait(ticks: int) -> float | None:
    """The seconds to wait for a key. An idle app waits without end."""
    return _TICK_SECONDS if ticks else None
