"""A list that narrows as the user types."""

from collections.abc import Sequence

from rich.cells import cell_len
from textual.app import ComposeResult
from textual.content import Content
from textual.reactive import reactive
from textual.strip import Strip
from textual.widgets import OptionList

from cortante.core.common.language import N_, _
from cortante.core.common.text import printable
from cortante.tui.choices import Choice, Choosing
from cortante.tui.dialogs.dialog import Dialog
from cortante.tui.dialogs.prompt import line_input
from cortante.tui.host import Host
from cortante.tui.keys import bind
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import fit

_MOST_LISTED = 120  # a longer list is slow to open, and is searched anyway
_ROWS_AROUND = 11  # of the box, the hint, the footer and a long heading
_WIDEST_BOX = 104  # as the stylesheet has it
_FRAME_WIDTH = 6  # of the border, the padding and the scroll bar
_TAIL = 16
_FEW = 4  # choices, which need no line to search them until something is typed
_FEWEST_ROWS = 3
_MOST_ROWS = 24


class ChoiceList(OptionList, can_focus=False):
    """It repaints two lines when its cursor moves, and not all of them."""

    app: Host
    highlighted: reactive[int | None] = reactive(None, repaint=False)

    def watch_highlighted(self, before: int | None, highlighted: int | None) -> None:  # type: ignore[override]
        super().watch_highlighted(highlighted)
        for row in (before, highlighted):
            if row is not None:
                self.refresh_line(row)

    def render_line(self, y: int) -> Strip:
        """Textual's own highlight is only a colour."""
        line = super().render_line(y)
        return line.apply_style(self.app.style_of("cursor")) if y + self.scroll_offset.y == self.highlighted else line


class Picker(Dialog[str]):
    BINDINGS = [
        bind("enter", "choose", N_("Choose"), N_("Choose"), priority=True),
        bind("up", "step(-1)"),
        bind("down", "step(1)"),
        bind("pageup", "step(-10)"),
        bind("pagedown", "step(10)"),
    ]

    def __init__(self, choosing: Choosing) -> None:
        super().__init__(choosing.question)
        self._choosing = choosing
        self._line = line_input(choosing.query, _("Type to search"))
        self._list = ChoiceList(compact=True)
        self._found: Sequence[Choice] = []
        self._sought: str | None = None

    @property
    def query_text(self) -> str:
        return self._line.value

    @property
    def _row(self) -> int:
        return 0 if self._list.highlighted is None else self._list.highlighted

    def contents(self) -> ComposeResult:
        """The list keeps its height as it narrows, so that the box stays still."""
        room = min(max(self.app.size.height - _ROWS_AROUND, _FEWEST_ROWS), _MOST_ROWS)
        needed = room if self._choosing.search else len(self._choosing.choices)
        self._list.styles.height = min(max(needed, 1), room)
        yield self._line
        yield self._list

    def help(self) -> Help:
        """A label that the list had to cut is given whole."""
        if not self._found:
            return Help(_("Nothing matches. Try fewer letters, or press ↓ to see them all."))
        choice = self._found[self._row]
        if choice.help or cell_len(choice.label) > self._label_width(choice):
            return Help(choice.help or choice.label)
        return Help(self._choosing.help or _("↑ ↓ and Enter choose."))

    def on_mount(self) -> None:
        self._search()

    def on_input_changed(self) -> None:
        self._search()

    def on_option_list_option_selected(self) -> None:
        self.action_choose()

    def action_step(self, rows: int) -> None:
        if not self._found:
            self._line.clear()
            return
        self._list.highlighted = self._row + rows
        self.app.follow_cursor()

    def action_choose(self) -> None:
        if self._found:
            self.dismiss(self._found[self._row].value)

    def _search(self) -> None:
        query = self._line.value
        if query == self._sought:
            return
        self._sought = query
        self._line.set_class(not (query or self._choosing.search or len(self._choosing.choices) > _FEW), "unused")
        found = self._choosing.found(query)
        current = [choice for choice in found if not query and choice.value == self._choosing.current]
        self._found = found[:_MOST_LISTED]
        if current and current[0] not in self._found:
            self._found = [*current, *self._found]
        self._list.set_options(map(self._option, self._found))
        self._list.highlighted = self._found.index(current[0]) if current else 0
        self._list.call_after_refresh(self._list.scroll_to_highlight)
        is_cut = len(found) > len(self._found)
        self.box.border_subtitle = _("{shown} of {all}", shown=len(self._found), all=len(found)) if is_cut else ""
        self.app.follow_cursor()

    def _label_width(self, choice: Choice) -> int:
        inside = min(self.app.size.width, _WIDEST_BOX) - _FRAME_WIDTH
        return inside - cell_len(choice.detail) - bool(choice.detail)

    def _option(self, choice: Choice) -> Content:
        """A long label loses its middle, since similar ones differ at their ends."""
        label = printable(choice.label)
        width = self._label_width(choice)
        if cell_len(label) > width:
            label = fit(label, width - _TAIL) + label[-_TAIL:]
        label = fit(label, width)
        option = Content(f"{label} {choice.detail}")
        return option.stylize("dim") if choice.is_dim else option
