"""A tab: some panels, the help for what is under the cursor, and the places in the project that it shows."""

from collections.abc import Iterable
from typing import Any, ClassVar

from textual import events
from textual.widget import Widget

from cortante.core.common.errors import FieldPath
from cortante.core.project.paths import dotted
from cortante.core.project.records import AXES
from cortante.tui.document import Document
from cortante.tui.host import Host
from cortante.tui.session import Session
from cortante.tui.widgets.grid import Grid
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.view import views_in


class Tab(Widget):
    """A subclass composes its panels, of which one at least is a grid, and binds its own keys."""

    app: Host
    KEY: ClassVar[str]
    TITLE: ClassVar[str]
    PARENT: ClassVar[str] = ""  # a page that is not in the bar has the key of the tab that it opens from
    TOPIC: ClassVar[str] = ""  # its page of the manual, where that is not its screen's
    KEYWORDS: ClassVar[str] = ""  # other words that find it in the palette
    PLACES: ClassVar[tuple[str, ...]] = ()  # the keys that it stands for, besides its fields; * is either direction
    EXPORT: ClassVar[str] = ""  # what the list of exports starts on, with its suffix
    LISTS_PAGES: ClassVar[bool] = False  # a page that is opened from it goes back to it, whatever its parent
    HAS_DIRECTION: ClassVar[bool] = False
    IMPORTS_TABLES: ClassVar[bool] = False  # a pasted table with a header goes to the import's preview

    def __init__(self) -> None:
        super().__init__(id=self.KEY)
        self._last_grid: Grid | None = None

    @classmethod
    def is_offered(cls, session: Session) -> bool:
        """Whether it has something to show or to take."""
        return session.stored is not None

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        """Those that it edits. A table's columns are given by their place in its first row."""
        return []

    @classmethod
    def claim(cls, session: Session, path: FieldPath) -> int:
        """How surely a place in the project belongs to it: the length of the longest key that it has in common."""
        names = _names(path)
        in_either_direction = ("*", *names[1:]) if path and path[0] in AXES else names
        own = [*map(_names, cls.fields(session)), *map(dotted, cls.PLACES)]
        return max((len(key) for key in own if key in (names[: len(key)], in_either_direction[: len(key)])), default=0)

    @property
    def session(self) -> Session:
        return self.app.session

    @property
    def document(self) -> Document[Any]:
        """What Ctrl+Z undoes."""
        return self.session

    @property
    def grids(self) -> list[Grid]:
        return [view for view in views_in(self) if isinstance(view, Grid)]

    @property
    def grid(self) -> Grid:
        """The one that has the cursor, or had it last."""
        grids = self.grids
        return self._last_grid if self._last_grid in grids and self._last_grid else grids[0]

    def prepare(self) -> None:
        """Something has changed, and the panels are about to be painted."""

    def help(self) -> Help:
        return self.grid.help()

    def go_to(self, path: FieldPath) -> None:
        for grid in self.grids:
            if cell := grid.sheet.find(path):
                self.screen.set_focus(grid)
                grid.place(*cell)
                return

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if isinstance(event.widget, Grid):
            self._last_grid = event.widget
            self.app.follow_cursor()


def columns_of(table: str, names: Iterable[str]) -> list[FieldPath]:
    """A table's columns, as `Tab.fields` gives them."""
    return [(*dotted(table), 0, name) for name in names]


def _names(path: FieldPath) -> FieldPath:
    return tuple(part for part in path if isinstance(part, str))
