"""The app: its screens, the keys that work on all of them, and what follows each edit."""

import asyncio
import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from textual.driver import Driver
from textual.filter import LineFilter
from textual.reactive import Reactive

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.project.records import AXES
from cortante.core.results import Results
from cortante.core.weights.overlap import holds_structure_twice
from cortante.tui.background import in_background
from cortante.tui.choices import Choosing
from cortante.tui.host import WIDE_COLUMNS, Cancelled, Host, flow
from cortante.tui.keys import bind
from cortante.tui.screens import SCREENS, all_tabs, screen_class
from cortante.tui.screens.work_screen import WorkScreen
from cortante.tui.session import BACKUPS_SEEN, Session, outcome_of
from cortante.tui.widgets.cleaning import Cleaning
from cortante.tui.widgets.grid import Grid
from cortante.tui.widgets.view import show_changes_in, views_in

if TYPE_CHECKING:
    from cortante.core.importing.e2k.text import ModelText


def _new_screen(name: str) -> WorkScreen:
    return screen_class(name)()


class Cortante(Host):
    """Dialogs are imported when they are first opened, so that the first screen comes sooner."""

    TITLE = "Cortante"
    CSS_PATH = "app.tcss"
    MODES = {name: partial(_new_screen, name) for name in SCREENS}
    HORIZONTAL_BREAKPOINTS = [(WIDE_COLUMNS, "wide")]
    ENABLE_COMMAND_PALETTE = False  # ours sends half the bytes
    ALLOW_SELECT = False
    theme = Reactive("ansi-dark")
    BINDINGS = [
        bind("ctrl+e", "export", N_("Export: report, forces, spectrum, plan, loads, project"), N_("Report")),
        bind("question_mark,f1", "help", N_("Help: the manual, at this page"), N_("Help")),
        bind("ctrl+p", "palette", N_("Commands: search all that can be done"), N_("Commands")),
        bind("ctrl+o", "import", N_("Import: tables, ETABS, SAP2000, DXF, project")),
        bind("ctrl+s", "save", N_("Save")),
        bind("ctrl+l", "preferences", N_("Settings: language, units, mouse")),
        bind("ctrl+q", "quit", N_("Quit")),
        bind("q,ctrl+c", "say_how_to_quit"),
    ]

    def __init__(self, session: Session, screen: str | None = None, tab: str | None = None) -> None:
        self.DEFAULT_MODE = screen or session.first_screen  # type: ignore[misc]
        if tab:
            session.tabs[self.DEFAULT_MODE] = tab
        super().__init__(session)
        self._disable_tooltips = True
        self._disable_notifications = True
        self.animation_level = "none"
        self.fault: Exception | None = None
        self._cleaning = Cleaning()
        self._solver: asyncio.Task[None] | None = None
        self._was_unsaved = False
        self._is_rescue_pending = False
        self._is_weighing_pending = False
        self._is_redraw_due = False

    def on_load(self) -> None:
        self.stylesheet.apply(self)  # the inks, which the first screen needs before the app is mounted

    def on_mount(self) -> None:
        self.session.on_change = self._follow_session
        self.call_after_refresh(self._follow_session)
        if not self.session.places and self.session.without_places:
            self.tell(f"{_('Your own coefficients are not being used.')} {self.session.without_places}", "bad")
        if not self.session.recall(BACKUPS_SEEN):
            self.call_after_refresh(self._offer_lost_backup)

    def on_resize(self) -> None:
        self.call_after_refresh(self.show_changes)

    # What follows an edit

    def _follow_session(self) -> None:
        session = self.session
        if session.is_stale and self._solver is None:
            self._solver = asyncio.create_task(self._solve())
        is_newly_unsaved = bool(session.unsaved) and not self._was_unsaved
        self._was_unsaved = bool(session.unsaved)
        self._is_rescue_pending |= is_newly_unsaved
        self._is_weighing_pending |= session.must_ask_weighing
        self.ask_what_is_pending()
        self.show_changes()

    def ask_what_is_pending(self) -> None:
        """A flow may go on to another screen after its edit, which would leave the question behind."""
        if self.flow_count or not self.is_running:
            return
        if self._is_rescue_pending:
            self._is_rescue_pending = False
            self._offer_rescue()
        elif self._is_weighing_pending:
            self._is_weighing_pending = False
            self._ask_what_to_weigh()

    async def _solve(self) -> None:
        """One solve at a time. An edit made meanwhile supersedes it, and only the newest project is solved next."""
        try:
            while self.session.is_stale:
                self.session.take(await in_background(partial(outcome_of, self.session.value)))
            self.show_changes()
        except Exception as error:
            self._handle_exception(error)
        finally:
            self._solver = None

    @flow
    async def _offer_rescue(self) -> None:
        from cortante.tui.dialogs.rescue import offer_rescue

        if self.session.unsaved:
            await offer_rescue(self)

    @flow
    async def _offer_lost_backup(self) -> None:
        from cortante.tui.dialogs.backups import offer_lost_backup

        await offer_lost_backup(self)

    @flow
    async def _ask_what_to_weigh(self) -> None:
        from cortante.tui.dialogs.weighing import ask_what_to_weigh

        if holds_structure_twice(self.session.value):
            await ask_what_to_weigh(self)

    # What the layers under it ask for

    @property
    def work_screen(self) -> WorkScreen:
        """The screen under any dialogs."""
        screen = self.screen_stack[0]
        assert isinstance(screen, WorkScreen)
        return screen

    def show_changes(self) -> None:
        for screen in self.screen_stack:
            if isinstance(screen, WorkScreen):
                screen.show_changes()
            else:
                show_changes_in(screen)

    def follow_cursor(self) -> None:
        for screen in self.screen_stack[-1:]:
            for view in views_in(screen):
                if view.follows_cursor:
                    view.forget()
                    view.redraw_soon()

    def redraw_soon(self) -> None:
        if not self._is_redraw_due:
            self._is_redraw_due = True
            self.call_next(self._redraw)

    def _redraw(self) -> None:
        self._is_redraw_due = False
        for screen in self.screen_stack:
            for view in views_in(screen):
                if view.is_due:
                    view.redraw()

    async def results(self) -> Results:
        self.session.require_project()
        if self._solver:
            await self.wait_for(asyncio.shield(self._solver), _("Solving the model."))
        results = self.session.results
        if results is None:
            raise self.session.outcome.error or Cancelled
        return results

    async def choose(self, choosing: Choosing) -> str:
        from cortante.tui.dialogs.picker import Picker

        return await self.ask(Picker(choosing))

    async def prompt(self, question: str, default: str = "", check: Callable[[str], object] | None = None) -> str:
        from cortante.tui.dialogs.prompt import Prompt

        return await self.ask(Prompt(question, default, check))

    async def show(self, screen: str, tab: str | None = None) -> None:
        if screen != "project":
            self.session.require_project()
        if isinstance(self.focused, Grid) and not self.focused.finish_typing():
            raise Cancelled
        if tab:
            self.session.tabs[screen] = tab
        with self.batch_update():
            for shown_before in self._screen_stacks.get(screen, [])[:1]:
                assert isinstance(shown_before, WorkScreen)
                await shown_before.show_tab()
            await self.switch_mode(screen)

    async def go_to(self, path: FieldPath) -> None:
        tabs = all_tabs()
        nearest = max(tabs, key=lambda tab: tab.claim(self.session, path))
        if path and path[0] in AXES:
            self.session.axis = str(path[0])
        if nearest.claim(self.session, path):
            await self.show(tabs[nearest], nearest.KEY)
            self.work_screen.tab.go_to(path)
        else:
            await self.show("parameters", "site")

    def use_mouse(self, is_wanted: bool) -> None:
        self.uses_mouse = is_wanted
        self.session.remember("mouse", "on" if is_wanted else "off")
        if self._driver is not None and hasattr(self._driver, "use_mouse"):
            self._driver.use_mouse(is_wanted)

    # The keys

    @flow
    async def action_export(self) -> None:
        from cortante.tui.dialogs.export import choose_export

        await choose_export(self, self.work_screen.tab.EXPORT)

    @flow
    async def action_import(self) -> None:
        from cortante.tui.dialogs.browse import choose_file

        await choose_file(self)

    @flow
    async def offer_model(self, text: "ModelText") -> None:
        """Show the ETABS model that the app was started on."""
        from cortante.tui.dialogs.etabs_model import open_model

        await open_model(self, text, is_new=True)

    @flow
    async def action_help(self) -> None:
        from cortante.tui.dialogs.dialog import Dialog
        from cortante.tui.dialogs.manual import Manual

        if not any(isinstance(screen, Manual) for screen in self.screen_stack):
            own_topic = self.screen.TOPIC if isinstance(self.screen, Dialog) else ""
            await self.ask(Manual(own_topic or self.work_screen.topic, self.screen))

    @flow
    async def action_palette(self) -> None:
        from cortante.tui.palette import run_a_command

        await run_a_command(self, self.work_screen)

    @flow
    async def action_preferences(self) -> None:
        from cortante.tui.dialogs.preferences import choose_preference

        await choose_preference(self)

    @flow
    async def action_save(self) -> None:
        from cortante.tui.dialogs.rescue import save

        await save(self)

    @flow
    async def action_quit(self) -> None:  # type: ignore[override]
        from cortante.tui.dialogs.rescue import quit_app

        await quit_app(self)

    def action_say_how_to_quit(self) -> None:
        self.tell(_("To quit, press Ctrl+Q."), "caution")

    # Textual's ways, where ours differ

    def get_driver_class(self) -> type[Driver]:
        if sys.platform == "win32":
            return super().get_driver_class()
        from cortante.tui.posix import QuietDriver

        return QuietDriver

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), self._cleaning]

    def refresh_css(self, animate: bool = True) -> None:
        """The theme never changes, and Textual would parse the stylesheet again for each new screen."""

    def delay_update(self, delay: float = 0.05) -> None:
        """Textual would paint each new screen late, and twice."""

    def _handle_exception(self, error: Exception) -> None:
        """Leave the terminal as it was. The command then writes the log."""
        if self.is_headless:
            super()._handle_exception(error)
        else:
            self.fault = self.fault or getattr(error, "error", error)
            self._close_messages_no_wait()
