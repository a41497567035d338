"""A question that is answered with a line of text."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.widgets import Input

from cortante.core.common.language import N_
from cortante.tui.dialogs.dialog import Dialog
from cortante.tui.keys import bind
from cortante.tui.widgets.hint import Help


def line_input(text: str, placeholder: str = "", *, replaces: bool = False) -> Input:
    """Its cursor does not blink, so that an idle app sends nothing. With `replaces`, typing replaces the text."""
    line = Input(text, placeholder, select_on_focus=replaces, compact=True)
    line.cursor_blink = False
    return line


class Prompt(Dialog[str]):
    BINDINGS = [bind("enter", "accept", N_("Accept"), N_("Accept"), priority=True)]

    def __init__(
        self, question: str, default: str, check: Callable[[str], object] | None = None, help: str = ""
    ) -> None:
        super().__init__(question)
        self._line = line_input(default, replaces=True)
        self._check = check
        self._help = help

    def contents(self) -> ComposeResult:
        yield self._line

    def help(self) -> Help:
        return Help(self._help)

    def action_accept(self) -> None:
        text = self._line.value.strip()
        if self._check:
            self._check(text)
        self.dismiss(text)
