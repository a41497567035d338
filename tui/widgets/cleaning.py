"""The last step before the terminal, for every line that any widget paints."""

from functools import lru_cache

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style
from textual.color import Color
from textual.filter import LineFilter

from cortante.core.common.text import printable
from cortante.tui.glyphs import terminal_glyphs


class Cleaning(LineFilter):
    """Takes out control characters, so that users' text cannot command the terminal, and what it cannot draw.

    It also leaves out the codes that only ask for the default colours, which would be half of the bytes sent.
    """

    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        glyphs = terminal_glyphs()
        cleaned = (Segment(glyphs.plain(_harmless(text)), _lean(style)) for text, style, _control in segments)
        return list(Segment.simplify(cleaned))


def _harmless(text: str) -> str:
    """The text is laid out already, so each stand-in takes the width of what it replaces."""
    if printable(text) == text:
        return text
    return "".join(letter if printable(letter) == letter else " " * cell_len(letter) for letter in text)


@lru_cache(maxsize=1024)
def _lean(style: Style | None) -> Style:
    if style is None:
        return Style.null()
    colours = [None if colour is None or colour.is_default else colour for colour in (style.color, style.bgcolor)]
    return style.without_color + Style.from_color(*colours) + Style.from_meta(style.meta)
