"""What every dialog has: a titled box, a hint, and a footer."""

from typing import ClassVar, TypeVar

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.screen import ModalScreen

from cortante.core.common.language import N_
from cortante.tui.keys import bind
from cortante.tui.widgets.footer import Footer
from cortante.tui.widgets.hint import Help, Hint
from cortante.tui.widgets.lines import Line, wrapped
from cortante.tui.widgets.quiet_screen import QuietScreen
from cortante.tui.widgets.view import Notes

T = TypeVar("T")
_LONGEST_TITLE = 60


class Dialog(ModalScreen[T | None], QuietScreen[T | None], inherit_bindings=False):
    """It is dismissed with its answer, or with None if the user closes it."""

    TOPIC: ClassVar[str] = ""  # its page of the manual, where that is not its screen's
    BINDINGS = [
        bind("escape", "close", N_("Close this dialog"), N_("Close")),
        bind("question_mark,f1", "app.help", N_("Help: the manual, at this page"), N_("Help")),
        bind("ctrl+q", "app.quit", N_("Quit")),
        bind("ctrl+c", "app.say_how_to_quit"),
    ]

    def __init__(self, heading: str) -> None:
        super().__init__()
        self.heading = heading

    def contents(self) -> ComposeResult:
        raise NotImplementedError

    def help(self) -> Help:
        return Help("")

    def compose(self) -> ComposeResult:
        """A heading too long for the border stands inside the box."""
        with Vertical(id="box") as self.box:
            if len(self.heading) > _LONGEST_TITLE:
                yield Notes(self._heading_lines)
            else:
                self.box.border_title = Text(self.heading)
            yield from self.contents()
            yield Hint(self.help)
        yield Footer()

    def action_close(self) -> None:
        self.dismiss(None)

    def _heading_lines(self, width: int) -> list[Line]:
        return wrapped(self.heading, width, "accent")
