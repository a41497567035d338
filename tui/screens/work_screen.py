"""What the six screens share: the bars, the tabs, the hint, the status line, and the ways to move among them."""

from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.widgets import ContentSwitcher

from cortante.core.common.language import N_, _
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens import SCREENS
from cortante.tui.screens.attention import go_to_what_needs_attention
from cortante.tui.screens.tab import Tab
from cortante.tui.widgets.bars import Bar, BarContents, Entry, ScreenBar
from cortante.tui.widgets.edits import redo, undo
from cortante.tui.widgets.footer import Footer
from cortante.tui.widgets.grid import Grid
from cortante.tui.widgets.header import Header
from cortante.tui.widgets.hint import Help, Hint
from cortante.tui.widgets.quiet_screen import QuietScreen
from cortante.tui.widgets.status import Status
from cortante.tui.widgets.view import show_changes_in


class WorkScreen(QuietScreen[None], inherit_bindings=False):
    """A tab is built when it is first shown, and again for each project."""

    KEY: ClassVar[str]
    TABS: ClassVar[tuple[type[Tab], ...]]
    AUTO_FOCUS = ""
    BINDINGS = [
        bind("d", "turn_direction", N_("Switch between X and Y"), "X/Y"),
        bind("escape", "back", N_("Go back to the tab that this page opened from"), N_("Back")),
        bind("ctrl+z", "undo", N_("Undo"), N_("Undo")),
        bind("ctrl+n", "next_screen", N_("Next screen"), N_("Next")),
        bind("ctrl+t,right_square_bracket", "turn_tab(1)", N_("Next tab"), N_("Tab")),
        bind("left_square_bracket", "turn_tab(-1)", N_("Previous tab")),
        bind("escape", "focus_bar", N_("Go to the screen bar, where digits choose a screen")),
        bind("ctrl+y", "redo", N_("Redo")),
        bind("ctrl+g", "go_to_problem", N_("Go to what is missing, or to the worst check")),
        *(bind(f"{digit},alt+{digit}", f"show({key!r})", SCREENS[key]) for digit, key in enumerate(SCREENS, 1)),
    ]

    def __init__(self) -> None:
        super().__init__()
        self.tab = self._wanted_tab()()
        self._parent_key = self.tab.PARENT
        self._built = {type(self.tab): self.tab}
        self._project_id = self._open_id()
        self._switcher = ContentSwitcher(self.tab, initial=self.tab.id)
        self._bar = ScreenBar(self._screen_entries, "accent")

    @classmethod
    def pages(cls) -> tuple[type[Tab], ...]:
        """Those that open from a tab, and are not in the bar. They are imported when one is first needed."""
        return ()

    @property
    def topic(self) -> str:
        """Its page of the manual."""
        if self.app.session.stored is None:
            return "start"
        return self.tab.TOPIC or self.KEY

    def compose(self) -> ComposeResult:
        yield Header()
        yield self._bar
        yield Bar(self._tab_entries, "strong")
        yield self._switcher
        yield Hint(self._help)
        yield Status()
        yield Footer()

    def on_mount(self) -> None:
        self.show_changes()
        self.action_focus_tab()

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        self._paste(event.text)

    def show_changes(self) -> None:
        if self.tab.is_mounted:
            self.tab.prepare()
            show_changes_in(self)

    async def show_tab(self) -> None:
        """Show the tab that the session names for this screen."""
        wanted = self._wanted_tab()
        is_of_another_project = self._project_id != self._open_id()
        self.set_focus(None)
        self._switcher.current = None
        if is_of_another_project:
            self._project_id = self._open_id()
            self._built = {}
            await self._switcher.remove_children()
        if wanted not in self._built:
            self._built[wanted] = wanted()
            await self._switcher.add_content(self._built[wanted])
        if wanted is not type(self.tab):
            self._parent_key = self.tab.KEY if self.tab.LISTS_PAGES else wanted.PARENT
        self.tab = self._built[wanted]
        self._switcher.current = self.tab.id
        self.show_changes()
        self.action_focus_tab()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "turn_direction":
            return self.tab.HAS_DIRECTION
        if action == "back":
            return bool(self.tab.PARENT) and self.focused is not self._bar
        if action == "turn_tab":
            return len(self._tabs_in_the_bar()) > 1 or bool(self.tab.PARENT)
        if action in ("next_screen", "go_to_problem"):
            return self.app.session.stored is not None
        if action in ("undo", "redo"):
            return self.app.session.stored is not None or self.tab.document is not self.app.session
        return True

    @flow
    async def action_show(self, screen: str, tab: str | None = None) -> None:
        await self.app.show(screen, tab)

    def action_next_screen(self) -> None:
        keys = list(SCREENS)
        self.action_show(keys[keys.index(self.KEY) + 1])

    @flow
    async def action_turn_tab(self, step: int) -> None:
        tabs = self._tabs_in_the_bar()
        was_on_the_bar = self.focused is self._bar
        await self.app.show(self.KEY, tabs[(tabs.index(self._tab_in_the_bar()) + step) % len(tabs)].KEY)
        if was_on_the_bar:
            self.action_focus_bar()

    @flow
    async def action_back(self) -> None:
        """After Esc, a digit always chooses a screen."""
        await self.app.show(self.KEY, self._tab_in_the_bar().KEY)
        if self.tab.grid.is_editable:
            self.action_focus_bar()

    def action_focus_bar(self) -> None:
        self.set_focus(self._bar)

    def action_focus_tab(self) -> None:
        self.set_focus(self.tab.grid)

    def action_turn_direction(self, axis: str | None = None) -> None:
        session = self.app.session
        session.axis = axis or {"x": "y", "y": "x"}[session.axis]
        self.show_changes()

    def action_undo(self) -> None:
        undo(self.app, self.tab.document)

    def action_redo(self) -> None:
        redo(self.app, self.tab.document)

    @flow
    async def action_go_to_problem(self) -> None:
        await go_to_what_needs_attention(self.app)

    @flow
    async def _paste(self, text: str) -> None:
        from cortante.tui.dialogs.importing import has_header, import_from

        grid = self.tab.grid
        if self.tab.IMPORTS_TABLES and has_header(text):
            grid.action_cancel_cell()
            await import_from(self.app, text)
        else:
            grid.paste_block(text)

    def _open_id(self) -> int | None:
        stored = self.app.session.stored
        return stored.id if stored else None

    def _wanted_tab(self) -> type[Tab]:
        key = self.app.session.tabs.get(self.KEY)
        if key is None:
            return self.TABS[0]
        in_the_bar = {tab.KEY: tab for tab in self.TABS}
        return in_the_bar.get(key) or next(page for page in self.pages() if key == page.KEY)

    def _tab_in_the_bar(self) -> type[Tab]:
        """The one that is shown, or that it opens from. If that one is not offered, the last stands for it."""
        if not self.tab.PARENT:
            return type(self.tab)
        offered = [tab for tab in self.TABS if tab.is_offered(self.app.session)]
        return next((tab for tab in offered if self._parent_key == tab.KEY), offered[-1])

    def _tabs_in_the_bar(self) -> list[type[Tab]]:
        session = self.app.session
        return [tab for tab in self.TABS if tab.is_offered(session) or tab is type(self.tab)]

    def _screen_entries(self) -> BarContents:
        entries = [
            Entry(f"{digit} {_(title)}", f"show({key!r})", key == self.KEY)
            for digit, (key, title) in enumerate(SCREENS.items(), 1)
        ]
        grid = self.focused
        takes_digits = isinstance(grid, Grid) and grid.is_editable and not grid.is_typing  # else Esc cancels the cell
        return BarContents(entries, reminder="Esc 1-6" if takes_digits else "")

    def _tab_entries(self) -> BarContents:
        chosen = self._tab_in_the_bar()
        entries = []
        for tab in self._tabs_in_the_bar():
            page = f" › {_(self.tab.TITLE)}" if tab is chosen and self.tab.PARENT else ""
            entries.append(Entry(_(tab.TITLE) + page, f"show({self.KEY!r}, {tab.KEY!r})", tab is chosen))
        axis = self.app.session.axis
        axes = [Entry(each.upper(), f"turn_direction({each!r})", each == axis) for each in "xy"]
        return BarContents(entries, axes if self.tab.HAS_DIRECTION else ())

    def _help(self) -> Help:
        if self.focused is self._bar:
            return Help(_("1 to 6 choose a screen, ← → a tab, and ↓ goes back to the page."))
        return self.tab.help() if self.tab.grids else Help("")
