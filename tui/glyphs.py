"""What the terminal can draw, and stand-ins of the same width for the rest."""

import os
import sys
import unicodedata
from functools import cache

_LINES = "─-━=╌-│|┃|┊:╎:┌+┐+└+┘+├+┤+┬+┴+┼+╭+╮+╰+╯+╱/╲\\═=║|█#▓#▒:░.■#"
_SHAPES = '╌-╎:━═╭┌╮┐╰└╯┘┊:►>▏|▎|▍|▌#▋#▊#▉#▐#▁_▂_▃_▄_▅#▆#▇#▀-▔-●o○o◆@▲^▼v▸>‹<›>✓+✗x…~−-–-—-“"”"’\'√V'
_LETTERS = 'ΔDδdΣSφfαaβbγgθtμuνvτtΩOπp·.×x²2³3°o±+«"»"¿?¡!←<→>≤<↑^↓v\ufffd?'


class Glyphs(dict[int, str]):
    """A table for str.translate. `level` is "full", "console" for the Linux console's font, or "ascii"."""

    def __init__(self, level: str) -> None:
        pairs = {"full": "", "console": _SHAPES, "ascii": _SHAPES + _LINES + _LETTERS}[level]
        super().__init__({ord(glyph): stand_in for glyph, stand_in in zip(pairs[::2], pairs[1::2], strict=True)})
        self.level = level

    def __missing__(self, code: int) -> str:
        letter = chr(code)
        if self.level == "ascii" and code > 127:
            unaccented = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
            letter = (unaccented[:1] or "?") * _width(letter)
        self[code] = letter
        return letter

    def plain(self, text: str) -> str:
        return text if self.level == "full" else text.translate(self)


def _width(letter: str) -> int:
    if unicodedata.combining(letter):
        return 0
    return 2 if unicodedata.east_asian_width(letter) in "WF" else 1


def terminal_glyphs() -> Glyphs:
    """CORTANTE_GLYPHS overrides the guess. Under the C locale Python writes UTF-8 all the same, so the names are read too."""
    if (asked := os.environ.get("CORTANTE_GLYPHS")) in ("full", "console", "ascii"):
        return _glyphs(asked)
    locale = os.environ.get("LC_ALL") or os.environ.get("LANG") or "utf-8"
    if "utf" not in (getattr(sys.__stdout__, "encoding", None) or "utf").lower() or locale in ("C", "POSIX"):
        return _glyphs("ascii")
    return _glyphs("console" if os.environ.get("TERM", "").startswith(("linux", "vt")) else "full")


_glyphs = cache(Glyphs)
