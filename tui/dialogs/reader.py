"""Text and tables that are longer than the screen."""

from collections.abc import Callable, Sequence

from textual.app import ComposeResult
from textual.containers import VerticalScroll

from cortante.core.common.language import N_
from cortante.core.report.blocks import Table
from cortante.tui.dialogs.dialog import Dialog
from cortante.tui.keys import bind
from cortante.tui.widgets.clipboard import copy_tables
from cortante.tui.widgets.lines import Line
from cortante.tui.widgets.view import Notes


class Page(VerticalScroll, inherit_bindings=False):
    """It scrolls only up and down, which leaves ← and → to its dialog."""

    BINDINGS = [
        bind("up", "scroll_up"),
        bind("down", "scroll_down"),
        bind("pageup", "page_up"),
        bind("pagedown,space", "page_down"),
        bind("home", "scroll_home"),
        bind("end", "scroll_end"),
    ]


class Reader(Dialog[str]):
    BINDINGS = [bind("ctrl+c", "copy", N_("Copy the tables"), N_("Copy"))]

    def __init__(self, heading: str, write: Callable[[int], list[Line]], tables: Sequence[Table] = ()) -> None:
        super().__init__(heading)
        self.text = Notes(write)
        self.page = Page(self.text)
        self._tables = tables

    def contents(self) -> ComposeResult:
        yield self.page

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action != "copy" or bool(self._tables)

    def action_answer(self, answer: str) -> None:
        self.dismiss(answer)

    def action_copy(self) -> None:
        copy_tables(self.app, self._tables)
