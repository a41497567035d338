"""The app: one screen whose body shows the current page, or the dialog on top of it."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

from textual import events
from textual.app import App, ComposeResult
from textual.containers import Container
from textual.driver import Driver

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.tui import chrome
from cortante.tui.actions import Action, reachable
from cortante.tui.navigation import Navigation
from cortante.tui.session import Outcome, Session, outcome_of
from cortante.tui.widgets.canvas import Canvas
from cortante.tui.widgets.lines import BAD, FAINT, GOOD, Line, wrapped

if TYPE_CHECKING:
    from cortante.core.common.answers import Answers
    from cortante.tui.screens.page import Page

SMALLEST = (60, 16)
_CHROME_ROWS, _HINT_ROWS, _LEAST_GRID_ROWS = 5, (2, 6), 3


class Cortante(App[None]):
    CSS_PATH = "app.tcss"
    TITLE = "Cortante"
    ENABLE_COMMAND_PALETTE = False  # ours lists the same actions as the footer and the key list

    def __init__(self, session: Session, screen: str | None = None) -> None:
        super().__init__(ansi_color=True)  # else NO_COLOR would paint the default colours black on black
        self.theme = "ansi-dark"
        self.session, self.navigation = session, Navigation(self, screen)
        self.dialogs: list[Page] = []
        self.notice = ("", GOOD)
        self.fault: Exception | None = None
        self._solving, self._warned_unsaved = False, False
        self._layout: tuple[object, ...] = ()
        self._canvases = {
            "top": Canvas(self._paint_top, "top"),
            **{side: Canvas(self._paint_side, side) for side in ("upper", "right", "lower")},
            "grid": Canvas(
                lambda width, height: self.page.grid.paint(
                    width, height, not self.navigation.active or bool(self.dialogs)
                ),
                "grid",
            ),
            "hint": Canvas(lambda width, _height: self._hint(width), "hint"),
            "bottom": Canvas(self._paint_bottom, "bottom"),
        }
        self._middle = Container(self._canvases["grid"], self._canvases["right"], id="middle")

    def get_driver_class(self) -> type[Driver]:
        if sys.platform == "win32":
            return super().get_driver_class()
        from cortante.tui.posix import QuietDriver

        return QuietDriver

    def compose(self) -> ComposeResult:
        yield from (
            self._canvases["top"],
            self._canvases["upper"],
            self._middle,
            *(self._canvases[name] for name in ("lower", "hint", "bottom")),
        )

    def on_mount(self) -> None:
        self.session.solve = self._solve
        self.attempt(self.session.recalculate if self.session.is_stale else None)

    def on_resize(self, event: events.Resize) -> None:
        self.call_after_refresh(self.redraw)

    @property
    def page(self) -> Page:
        return self.dialogs[-1] if self.dialogs else self.navigation.page

    def open(self, dialog: Page) -> None:
        self.dialogs.append(dialog)

    def close(self, dialog: Page) -> None:
        with suppress(ValueError):
            self.dialogs.remove(dialog)

    def tell(self, message: str, style: str = GOOD) -> None:
        """Shown in place of the hint until the next key."""
        self.notice = (message, style)

    def prompt(self, question: str, default: str, done: Callable[[str], object]) -> None:
        from cortante.tui.screens.dialogs import Prompt

        self.open(Prompt(self, question, default, done))

    def pick(self, question: str, options: Sequence[tuple[str, str]], done: Callable[[str], object]) -> None:
        from cortante.tui.screens.dialogs import Picker

        self.open(Picker(self, question, options, done))

    def ask_what_to_weigh(self) -> None:
        from cortante.tui.screens.weighing import ask_what_to_weigh

        self.session.must_ask_weighing = False
        ask_what_to_weigh(self)

    def with_answers(self, work: Callable[[Answers], object], given: dict[str, str] | None = None) -> None:
        """Do some work that may raise questions: each is asked, and the work starts again with its answer."""
        from cortante.core.common.answers import Answers, Question
        from cortante.tui.screens.dialogs import ask

        known = given or {}
        try:
            work(Answers(known))
        except Question as question:
            key = question.key
            ask(self, question, lambda answer: self.with_answers(work, known | {key: answer}))

    def actions(self) -> list[Action]:
        """All that can be done now, the page's own first."""
        from cortante.tui.general import general_actions

        return reachable(
            [*self.page.all_actions(), *([] if self.dialogs else self.navigation.actions()), *general_actions(self)]
        )

    async def on_event(self, event: events.Event) -> None:
        """Keys are handled here, in order, so that those typed ahead over a slow link reach the dialog that they were meant for."""
        if isinstance(event, events.Key | events.Paste):
            self.notice = ("", GOOD)
            self.attempt(
                partial(self._press, event.key, event.character if event.is_printable else None)
                if isinstance(event, events.Key)
                else partial(self.page.paste, event.text)
            )
        else:
            await super().on_event(event)

    def attempt(self, work: Callable[[], object] | None = None) -> None:
        """Do something for the user, show its error if it has one, and bring the screen up to date."""
        try:
            if work:
                work()
        except InputError as error:
            self.tell(chrome.located(error), BAD)
        if self.session.must_ask_weighing:
            self.ask_what_to_weigh()
        if self.session.unsaved and not self._warned_unsaved:
            from cortante.tui.general import offer_rescue

            offer_rescue(self)
        self._warned_unsaved = bool(self.session.unsaved)
        self.redraw()

    def redraw(self) -> None:
        page, (width, height) = self.page, self.size
        page.prepare()
        hint = (
            min(max(len(self._hint(width - 2)), _HINT_ROWS[0]), _HINT_ROWS[1])
            if self.notice[0] or page.grid.error
            else _HINT_ROWS[0]
        )
        rows = height - _CHROME_ROWS - hint
        side, size = ("all", 0) if self._is_too_small else page.split(width - 2, rows)
        if side in ("upper", "lower"):
            size = max(min(size, rows - _LEAST_GRID_ROWS), 1)
        if (layout := (side, size, hint)) != self._layout:
            self._layout = layout
            self._arrange(side, size, hint)
        for canvas in self._canvases.values():
            canvas.redraw()

    def _handle_exception(self, error: Exception) -> None:
        """Leave the terminal as it was; the command then writes the log."""
        if self.is_headless:
            super()._handle_exception(error)
        else:
            self.fault = self.fault or getattr(error, "error", error)
            self._close_messages_no_wait()

    def _press(self, key: str, character: str | None) -> None:
        self.page.prepare()
        if not self.dialogs and self.navigation.press(key, character):
            return
        if self.page.press(key, character):
            return
        if action := next((action for action in self.actions() if key in action.keys.split()), None):
            action.run()

    def _arrange(self, side: str, size: int, hint: int) -> None:
        canvases = self._canvases
        for name in ("upper", "right", "lower"):
            canvases[name].display = name == side or (name, side) == ("upper", "all")
        self._middle.display = side != "all"
        canvases["upper"].styles.height = canvases["lower"].styles.height = size or "1fr"
        canvases["right"].styles.width, canvases["hint"].styles.height = size, hint

    @property
    def _is_too_small(self) -> bool:
        return self.size.width < SMALLEST[0] or self.size.height < SMALLEST[1]

    def _paint_top(self, width: int, _height: int) -> list[Line]:
        return [
            chrome.title_line(self.session, width),
            *(chrome.dialog_lines(self.page.title, width) if self.dialogs else self.navigation.lines(width)),
        ]

    def _paint_side(self, width: int, height: int) -> list[Line]:
        if self._is_too_small:
            return wrapped(
                _(
                    "Enlarge the terminal to 80×24. It is {width}×{height}.",
                    width=self.size.width,
                    height=self.size.height,
                ),
                width,
                BAD,
            )
        return self.page.side(width, height) if self.page.is_ready else []

    def _paint_bottom(self, width: int, _height: int) -> list[Line]:
        footer = chrome.editing_line() if self.page.grid.editor else chrome.footer_line(self.actions(), width)
        return [chrome.status_line(self.session, width), footer]

    def _hint(self, width: int) -> list[Line]:
        if self.notice[0] or self.page.grid.error:
            return (
                wrapped(self.notice[0], width, self.notice[1])
                if self.notice[0]
                else wrapped(self.page.grid.error, width, BAD)
            )
        text = (
            _("1 to 6 choose a screen, ← → a tab, and ↓ goes back to the page.")
            if self.navigation.active and not self.dialogs
            else self.page.hint()
        )
        return [] if self._is_too_small else wrapped(text, width, FAINT)

    def _solve(self) -> None:
        """One solve at a time. Edits made meanwhile supersede it: its outcome is dropped, and the newest project is solved."""
        if not self._solving:
            self._solving, project = True, self.session.value
            self.run_worker(lambda: self.call_from_thread(self._solved, outcome_of(project)), thread=True)

    def _solved(self, outcome: Outcome) -> None:
        self._solving = False
        if outcome.project is self.session.value:
            self.session.outcome, self.session.is_stale = outcome, False
        elif self.session.is_stale:
            self._solve()
        self.redraw()
