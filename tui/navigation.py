"""Which screen and tab are shown, and the ways to reach another."""

from __future__ import annotations

from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import N_, _
from cortante.core.weights.overlap import may_weigh_twice
from cortante.tui import chrome
from cortante.tui.actions import Action
from cortante.tui.widgets.lines import CAUTION, CURSOR, FAINT, Line, length, spread

if TYPE_CHECKING:
    from cortante.tui.app import Cortante
    from cortante.tui.screens.page import Page

# Each is a module of `screens` with a tuple of PAGES, imported when it is first shown.
SCREENS = {
    "project": N_("Project"),
    "parameters": N_("Parameters"),
    "storeys": N_("Storeys"),
    "weights": N_("Weights"),
    "model": N_("Model"),
    "results": N_("Results"),
}
_ESCAPED_DIGITS = "¡™£¢∞§"  # how Textual reports Esc with a digit close behind it


class Navigation:
    """While it is `active`, the keys belong to the screen bar."""

    def __init__(self, app: Cortante, screen: str | None) -> None:
        self.app, self.active = app, False
        self.screen = screen or "project"
        self._pages: dict[str, list[Page]] = {}
        self._shown: dict[str, Page] = {}

    @property
    def page(self) -> Page:
        tabs = self.tabs(self.screen)
        return shown if (shown := self._shown.get(self.screen)) in tabs and shown else tabs[0]

    def tabs(self, screen: str) -> list[Page]:
        if screen not in self._pages:
            self._pages[screen] = [page(self.app) for page in import_module(f"cortante.tui.screens.{screen}").PAGES]
        return [page for page in self._pages[screen] if page.is_offered()]

    def start_over(self, screen: str) -> None:
        """Another project is open: its pages start afresh."""
        self._pages, self._shown = {"project": self._pages["project"]} if "project" in self._pages else {}, {}
        self.show(screen)

    def show(self, screen: str, page: Page | None = None) -> None:
        if screen != "project" and self.app.session.stored is None:
            raise InputError(_("Open a project first, or start one."))
        self.screen, self.active = screen, False
        if page:
            self._shown[screen] = page

    def go_to(self, path: FieldPath) -> None:
        """Show the field at a path, or the page nearest to it."""
        claims = [(page.claim(path), screen, page) for screen in SCREENS for page in self.tabs(screen)]
        strength, screen, page = max(claims, key=lambda claim: claim[0])
        if path[:1] in (("x",), ("y",)):
            self.app.session.axis = str(path[0])
        self.show(*((screen, page) if strength else ("parameters",)))
        self.page.prepare()
        if cell := self.page.grid.sheet.find(path):
            self.page.grid.go_to(*cell)

    def press(self, key: str, character: str | None) -> bool:
        if self.page.grid.editor:
            return False
        if character and character in _ESCAPED_DIGITS:
            self.show(list(SCREENS)[_ESCAPED_DIGITS.index(character)])
            return True
        if not self.active:
            return False
        if key in ("left", "right"):
            self._turn_tab(1 if key == "right" else -1)
            self.active = True
        elif character and character in "123456":
            self.show(list(SCREENS)[int(character) - 1])
        elif key != "escape":
            self.active = False
            return key in ("down", "enter", "tab")
        return True

    def actions(self) -> list[Action]:
        return [
            Action("ctrl+n", _("Next screen"), partial(self._turn_screen, 1), _("Next")),
            Action("ctrl+t right_square_bracket", _("Next tab"), partial(self._turn_tab, 1), _("Tab")),
            Action("left_square_bracket", _("Previous tab"), partial(self._turn_tab, -1)),
            Action(
                "escape",
                _("Go to the screen bar, where digits choose a screen"),
                partial(setattr, self, "active", True),
                _("Screens"),
            ),
            Action("ctrl+g", _("Go to what is missing, or to the worst check"), self._go_to_problem),
            *(
                Action(f"{number} alt+{number}", _("Screen: {name}", name=_(title)), partial(self.show, screen))
                for number, (screen, title) in enumerate(SCREENS.items(), 1)
            ),
        ]

    def lines(self, width: int) -> list[Line]:
        tabs, page = self.tabs(self.screen), self.page
        screens = chrome.choice_line(
            [f"{number} {_(title)}" for number, title in enumerate(SCREENS.values(), 1)],
            list(SCREENS).index(self.screen),
            f"{CURSOR} {'yellow' if self.active else 'cyan'}",
            width,
        )
        axes = (
            chrome.choice_line(("X", "Y"), "xy".index(self.app.session.axis), CURSOR, width)
            if page.has_direction
            else []
        )
        takes_digits = page.grid.is_editable and not self.active
        return [
            spread(screens, [("Esc 1-6", FAINT)], width) if takes_digits and length(screens) + 8 <= width else screens,
            spread(
                chrome.choice_line([tab.title for tab in tabs], tabs.index(page), CURSOR, width - length(axes) - 1),
                axes,
                width,
            ),
        ]

    def _turn_screen(self, step: int) -> None:
        screens = list(SCREENS)
        self.show(screens[(screens.index(self.screen) + step) % len(screens)])

    def _turn_tab(self, step: int) -> None:
        tabs = self.tabs(self.screen)
        self.show(self.screen, tabs[(tabs.index(self.page) + step) % len(tabs)])

    def _go_to_problem(self) -> None:
        try:
            results = self.app.session.current_results()
        except InputError as error:
            self._go_with(error.path, error.reason)
            return
        if may_weigh_twice(results.project):
            self.go_to(("weigh",))
            self.app.ask_what_to_weigh()
        else:
            check = chrome.worst_check(results)
            self._go_with(check.place, f"{check.title}: {check.message}")

    def _go_with(self, place: FieldPath, message: str) -> None:
        self.go_to(place)
        self.app.tell(message, CAUTION)
