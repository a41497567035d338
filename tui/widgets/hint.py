"""The lines of help for whatever is under the cursor, and the app's notices."""

from collections.abc import Callable
from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.project.fields import FieldSpec
from cortante.tui.widgets.lines import Line, within, wrapped
from cortante.tui.widgets.view import View

_USUAL_ROWS = 2


class Help(NamedTuple):
    """Unless it may grow, it is kept to two lines, so that moving the cursor does not move the panels."""

    text: str
    may_grow: bool = False
    ink: str = "faint"


def field_help(key: FieldSpec | None) -> Help:
    """A field's line of help, with its clause."""
    if key is None:
        return Help("")
    clause = f" ({key.field.clause})" if key.field.clause else ""
    return Help(f"{_(key.field.help)}{clause}", may_grow=True)


class Hint(View):
    follows_cursor = True

    def __init__(self, help: Callable[[], Help]) -> None:
        super().__init__()
        self._help = help

    def lines(self, width: int, height: int) -> list[Line]:
        if self.app.notices and self.screen.is_active:
            lines = [line for text, ink in self.app.notices for line in wrapped(text, width, ink)]
            return within(lines, height, width)
        text, may_grow, ink = self._help()
        return within(wrapped(text, width, ink), height if may_grow else _USUAL_ROWS, width)

    def rows_needed(self, width: int) -> int:
        return max(super().rows_needed(width), _USUAL_ROWS)
