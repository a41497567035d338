"""Widgets that show lines, and repaint only those that changed: over SSH every byte counts."""

from collections.abc import Callable, Iterator

from rich.segment import Segment
from rich.style import Style
from rich.text import Text
from textual.geometry import Region, Size
from textual.strip import Strip
from textual.widget import Widget

from cortante.core.common.language import _
from cortante.tui.host import Host
from cortante.tui.widgets.lines import Line, within

Title = str | Callable[[], str]
"""A message to translate, or a function that words the title."""
_NO_LIMIT = 1_000_000


class View(Widget):
    """It holds no project data: `lines` reads what it shows. With a title, the stylesheet draws a rule over it."""

    app: Host
    follows_cursor = False  # whether it changes when the cursor moves

    def __init__(self, title: Title = "", *, classes: str = "") -> None:
        super().__init__(classes=f"{classes} titled" if title else classes)
        self._title = title
        self._shown_title = ""
        self._lines: list[Line] = []
        self._painted_size = Size(0, 0)
        self._base_style = Style.null()
        self._measured = Size(0, 0)
        self.is_due = False

    def lines(self, width: int, height: int) -> list[Line]:
        raise NotImplementedError

    def rows_needed(self, width: int) -> int:
        """For a view whose height is `auto`."""
        return len(self.lines(width, _NO_LIMIT))

    def forget(self) -> None:
        """What it shows may have changed."""

    def redraw_soon(self) -> None:
        """Once, however many times a key asks for it."""
        self.is_due = True
        self.app.redraw_soon()

    def redraw(self) -> None:
        self.is_due = False
        self._retitle()
        if self._measured.width and self.rows_needed(self._measured.width) != self._measured.height:
            self.refresh(layout=True)
        old = self._lines
        self._paint()
        width, height = self._painted_size
        if not height:
            self.refresh()  # it may be coming back into view, and Textual still holds the lines that it last had
        elif changed := [y for y in range(height) if old[y : y + 1] != self._lines[y : y + 1]]:
            self.refresh(*(Region(0, y, width, 1) for y in changed))

    def watch_has_focus(self, has_focus: bool) -> None:
        super().watch_has_focus(has_focus)
        if self.is_attached:
            self.redraw_soon()
            self.app.follow_cursor()

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        self._measured = Size(width, self.rows_needed(width))
        return self._measured.height

    def render_line(self, y: int) -> Strip:
        size = self.size
        if self._painted_size != size:
            self._paint()
        runs = self._lines[y] if y < len(self._lines) else []
        segments = [Segment(text, self.app.style_of(ink)) for text, ink in runs]
        return Strip(segments).adjust_cell_length(size.width).apply_style(self._base_style)

    def _paint(self) -> None:
        self._painted_size = self.size
        self._base_style = self.rich_style
        self._lines = self.lines(*self.size) if self.size.area else []

    def _retitle(self) -> None:
        title = _(self._title) if isinstance(self._title, str) else self._title()
        if title != self._shown_title:
            self._shown_title = title
            self.border_title = Text(f" {title} ")


class Drawing(View):
    """Lines that a function draws to fit the room that there is."""

    def __init__(
        self, draw: Callable[[int, int], list[Line]], title: Title = "", *, classes: str = "", follows: bool = False
    ) -> None:
        super().__init__(title, classes=classes)
        self._draw = draw
        self.follows_cursor = follows

    def lines(self, width: int, height: int) -> list[Line]:
        return self._draw(width, height)


class Notes(View):
    """Text that a function wraps to the width. It takes the rows that it needs."""

    def __init__(
        self, write: Callable[[int], list[Line]], title: Title = "", *, classes: str = "", follows: bool = False
    ) -> None:
        super().__init__(title, classes=classes)
        self.follows_cursor = follows
        self._write = write
        self._written: dict[int, list[Line]] = {}

    def forget(self) -> None:
        self._written = {}

    def lines(self, width: int, height: int) -> list[Line]:
        if width not in self._written:
            self._written[width] = self._write(width)
        return within(self._written[width], height, width)


def views_in(widget: Widget) -> Iterator[View]:
    """Those that are displayed, so not those of another tab."""
    for child in widget.displayed_children:
        if isinstance(child, View):
            yield child
        else:
            yield from views_in(child)


def show_changes_in(widget: Widget) -> None:
    for view in views_in(widget):
        view.forget()
        view.redraw_soon()
