"""The rows of screens and of tabs."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from rich.cells import cell_len
from textual import events

from cortante.tui.glyphs import terminal_glyphs
from cortante.tui.keys import bind
from cortante.tui.widgets.lines import Line, length, spread
from cortante.tui.widgets.view import View


class Entry(NamedTuple):
    """A label of a bar, and the action of the screen that a click on it runs."""

    label: str
    action: str
    is_chosen: bool = False


class BarContents(NamedTuple):
    """The entries at the left and at the right, and a reminder of the keys for when there is room."""

    left: Sequence[Entry]
    right: Sequence[Entry] = ()
    reminder: str = ""


class Bar(View):
    """A row of labels that scrolls to keep the chosen one in view."""

    follows_cursor = True
    FOCUS_ON_CLICK = False

    def __init__(self, contents: Callable[[], BarContents], ink: str) -> None:
        super().__init__()
        self._contents = contents
        self._ink = ink
        self._targets: list[tuple[range, str]] = []

    def lines(self, width: int, height: int) -> list[Line]:
        contents = self._contents()
        self._targets = []
        right_width = sum(map(_width, contents.right))
        shown = _in_view(contents.left, width - right_width - 2)
        left = self._labels(shown, 0)
        if len(shown) < len(contents.left):
            left.append(("…", "accent"))
        right = self._labels(contents.right, width - right_width)
        if not right and length(left) + len(contents.reminder) < width:
            right = [(contents.reminder, "faint")]
        return [spread(left, right, width)]

    async def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        for columns, action in self._targets:
            if offset is not None and offset.x in columns:
                await self.app.run_action(action, self.screen)
                return

    def _labels(self, entries: Sequence[Entry], start: int) -> Line:
        """The chosen label has ends that show without colour too."""
        opening, closing = "▐▌" if terminal_glyphs().level == "full" else "[]"
        ink = "caution" if self.has_focus else self._ink
        line: Line = []
        for entry in entries:
            column = start + length(line)
            self._targets.append((range(column, column + _width(entry)), entry.action))
            if entry.is_chosen:
                line += [(opening, ink), (entry.label, f"{ink} cursor"), (closing, ink)]
            else:
                line.append((f" {entry.label} ", ""))
        return line


class ScreenBar(Bar, can_focus=True):
    """While it has the focus, digits choose a screen even where a cell would take them."""

    BINDINGS = [
        bind("left", "screen.turn_tab(-1)"),
        bind("right", "screen.turn_tab(1)"),
        bind("down,enter,tab", "screen.focus_tab"),
    ]

    async def on_key(self, event: events.Key) -> None:
        """A key that means nothing here is for the page."""
        if event.key not in self.screen.active_bindings:
            event.stop()
            await self.run_action("screen.focus_tab")
            self.app.press_next(event.key, event.character)


def _width(entry: Entry) -> int:
    return cell_len(entry.label) + 2


def _in_view(entries: Sequence[Entry], width: int) -> Sequence[Entry]:
    """Drop the entries farthest from the chosen one, until the rest fit."""
    shown = list(entries)
    while sum(map(_width, shown)) > width and len(shown) > 1:
        chosen = [entry.is_chosen for entry in shown].index(True)
        shown.pop(0 if 2 * chosen >= len(shown) else -1)
    return shown
