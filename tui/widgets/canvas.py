"""A widget that shows lines, and repaints only those that changed: over SSH every byte counts."""

from collections.abc import Callable

from rich.segment import Segment
from rich.style import Style
from textual.geometry import Region
from textual.strip import Strip
from textual.widget import Widget

from cortante.tui.glyphs import terminal_glyphs
from cortante.tui.widgets.lines import Line

Painter = Callable[[int, int], list[Line]]


class Canvas(Widget):
    ALLOW_SELECT = False

    def __init__(self, painter: Painter, id: str) -> None:
        super().__init__(id=id)
        self._painter = painter
        self._lines: list[Line] = []
        self._painted_size = (0, 0)

    def redraw(self) -> None:
        old = self._lines
        self._paint()
        width, height = self._painted_size
        if not height and self.display:
            self.refresh()  # it is coming back into view, and Textual still holds the lines that it last had
        elif changed := [y for y in range(height) if old[y : y + 1] != self._lines[y : y + 1]]:
            self.refresh(*(Region(0, y, width, 1) for y in changed))

    def render_line(self, y: int) -> Strip:
        if self._painted_size != tuple(self.size):
            self._paint()
        plain, runs = terminal_glyphs().plain, self._lines[y] if y < len(self._lines) else []
        segments = [Segment(plain(text), Style.parse(style)) for text, style in runs]
        return Strip(segments).adjust_cell_length(self.size.width, Style.null()).simplify()

    def _paint(self) -> None:
        self._painted_size = width, height = self.size.width, self.size.height
        self._lines = self._painter(width, height) if width and height and self.display else []
