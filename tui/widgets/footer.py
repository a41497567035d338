"""The bottom line: the keys that work now. A click on one presses it."""

from textual import events
from textual.app import App
from textual.screen import Screen

from cortante.core.common.language import _
from cortante.tui.keys import Offered, key_name, offered_on
from cortante.tui.widgets.lines import Line, length, spread
from cortante.tui.widgets.view import View

_ALWAYS = ("export", "help", "palette")  # they lead to all the others
_WHILE_TYPING = ("accept_cell", "cancel_cell")


class Footer(View):
    follows_cursor = True

    def __init__(self) -> None:
        super().__init__()
        self._targets: list[tuple[range, str]] = []

    def lines(self, width: int, height: int) -> list[Line]:
        """The tab's keys as far as they fit, then those that are always there."""
        shown = sorted((each for each in offered_on(self.screen) if each.binding.show), key=self._importance)
        typing = [each for each in shown if each.binding.action in _WHILE_TYPING]
        always = [each for each in shown if each.binding.action.removeprefix("app.") in _ALWAYS]
        own = typing or [each for each in shown if each not in always]
        room = width - length(_entries(always)) - 2
        while length(_entries(own)) > room and own:
            own.pop()
        self._targets = _targets(own, 0) + _targets(always, room + 2)
        return [spread(_entries(own), _entries(always), width)]

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        for columns, key in self._targets:
            if offset is not None and offset.x in columns:
                self.app.press_next(key)

    def _importance(self, offered: Offered) -> int:
        """A dialog's or a tab's own keys, then the table's, then those of every screen."""
        owner = offered.owner
        if (
            offered.binding.action == "close"
            or isinstance(owner, App)
            or (isinstance(owner, Screen) and not owner.is_modal)
        ):
            return 2
        return 1 if owner is self.screen.focused else 0


def _entry(offered: Offered) -> Line:
    return [(key_name(offered.keys[0]), "accent"), (f" {_(offered.binding.description)}", "")]


def _entries(offers: list[Offered]) -> Line:
    return [run for offered in offers for run in (("  ", ""), *_entry(offered))][1:]


def _targets(offers: list[Offered], start: int) -> list[tuple[range, str]]:
    """The columns of each entry, with its key."""
    targets = []
    for offered in offers:
        end = start + length(_entry(offered))
        targets.append((range(start, end), offered.keys[0]))
        start = end + 2
    return targets
