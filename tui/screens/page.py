"""A page: a grid, something drawn beside it, a hint, and its actions."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _, language
from cortante.core.common.units import force_unit
from cortante.core.project.fields import FieldSpec
from cortante.core.project.paths import dotted
from cortante.core.report.blocks import Table
from cortante.core.report.tables.checks import status_text
from cortante.core.results import Results
from cortante.tui import editing
from cortante.tui.actions import Action
from cortante.tui.chrome import located
from cortante.tui.document import Document
from cortante.tui.widgets.grid import Grid
from cortante.tui.widgets.lines import STATUS_STYLES, Line, wrapped
from cortante.tui.widgets.sheets import Sheet, TableSheet

if TYPE_CHECKING:
    from cortante.tui.app import Cortante
    from cortante.tui.screens.dialogs import Search

_VERDICT_ROWS = 3
Split = tuple[str, int]
"""Where the drawing goes ("upper", "lower", "right", "all" or "none"), and its rows or columns."""


class Page:
    label: ClassVar[str] = ""
    topic: ClassVar[str] = ""  # its page of the manual, where that is not its screen's
    places: ClassVar[tuple[str, ...]] = ()  # the project's keys that it stands for; * is either direction
    has_direction: ClassVar[bool] = False
    imports_tables: ClassVar[bool] = True  # a pasted table with a header goes to the import dialog

    def __init__(self, app: Cortante) -> None:
        self.app, self.session, self.grid = app, app.session, Grid()
        self._built_from: tuple[object, ...] = ()

    @property
    def title(self) -> str:
        return _(self.label)

    @property
    def document(self) -> Document[Any]:
        return self.session

    @property
    def is_ready(self) -> bool:
        return True

    def is_offered(self) -> bool:
        return self.session.stored is not None

    def sheet(self) -> Sheet:
        return Sheet()

    def state(self) -> tuple[object, ...]:
        """Whatever else the sheet depends on."""
        return ()

    def split(self, width: int, height: int) -> Split:
        return "none", 0

    def side(self, width: int, height: int) -> list[Line]:
        return []

    def actions(self) -> list[Action]:
        return []

    def search(self, key: FieldSpec) -> Search | None:
        """A better search than the picker's own, for one field."""
        return None

    def hint(self) -> str:
        key = self.grid.key
        return f"{_(key.field.help)}{f' ({key.field.clause})' if key.field.clause else ''}" if key else ""

    def claim(self, path: FieldPath) -> float:
        """How surely a place in the project belongs to this page."""
        general = ("*", *path[1:]) if path[:1] in (("x",), ("y",)) else path
        names = tuple(part for part in general if isinstance(part, str))
        return max((len(own) for own in map(dotted, self.places) if names[: len(own)] == own), default=0)

    def prepare(self) -> None:
        """Build the sheet again if anything that it shows has changed. Moving the cursor changes nothing."""
        session = self.session
        sources = (self.document.value, session.value, session.outcome, session.stored)
        settings = (session.axis, language(), force_unit(), *self.state())
        if (
            not self._built_from
            or settings != self._built_from[len(sources) :]
            or any(new is not old for new, old in zip(sources, self._built_from, strict=False))
        ):
            self._built_from = (*sources, *settings)
            self.grid.show(self.sheet())

    def rebuild(self) -> None:
        self._built_from = ()
        self.prepare()

    def all_actions(self) -> list[Action]:
        turn = [Action("d", _("Switch between X and Y"), self._turn, "X/Y")] if self.has_direction else []
        return [*(self.actions() if self.is_ready else []), *turn, *editing.grid_actions(self)]

    def press(self, key: str, character: str | None) -> bool:
        """Whether the grid took the key."""
        if self.grid.editor and editing.press_in_editor(self, key, character):
            return True
        return self.grid.move(key) or bool(character and editing.type_into(self, character))

    def paste(self, text: str) -> None:
        from cortante.tui.screens.files import has_header, start_import

        one_cell = not any(mark in text.strip() for mark in "\t\r\n")
        if one_cell and (self.grid.editor or (self.grid.key and self.grid.key.type not in (float, int))):
            if not self.grid.editor:
                self.grid.start_editing("")
            assert self.grid.editor
            self.grid.editor.insert(text.strip())
        elif self.imports_tables and has_header(text):
            self.grid.stop_editing()
            start_import(self.app, text)
        elif self.grid.is_editable and text.strip():
            self.grid.stop_editing()
            editing.paste_block(self, text)

    def _turn(self) -> None:
        self.session.axis = "y" if self.session.axis == "x" else "x"


class ResultPage(Page):
    """A table of results. Without results it says what is missing."""

    has_direction: ClassVar[bool] = True
    whole_rows: ClassVar[bool] = False

    @property
    def is_ready(self) -> bool:
        return self.session.outcome.results is not None

    @property
    def results(self) -> Results:
        assert self.session.outcome.results
        return self.session.outcome.results

    def verdict(self, name: str, width: int) -> list[Line]:
        """A long one is cut, and marked so. The Checks tab has it whole."""
        check = self.results.checks[name]
        style = STATUS_STYLES[check.status]
        lines = wrapped(f"{status_text(check)}. {check.message}", width - 2, style)
        if len(lines) > _VERDICT_ROWS:
            return [*lines[: _VERDICT_ROWS - 1], [*lines[_VERDICT_ROWS - 1], (" …", style)]]
        return lines

    def table(self) -> Table:
        raise NotImplementedError

    def empty(self) -> str:
        """What to say while the table has no figures."""
        return ""

    def style(self, row: int, column: int) -> str:
        return ""

    def drawing(self, width: int, height: int) -> Split:
        return "none", 0

    def split(self, width: int, height: int) -> Split:
        return self.drawing(width, height) if self.is_ready else ("none", 0)

    def sheet(self) -> Sheet:
        if not self.is_ready:
            error = self.session.outcome.error
            return TableSheet(Table("", [], []), empty=f"{located(error)} {_('Ctrl+G goes there.')}" if error else "")
        table = self.table()
        return TableSheet(
            table if len(table.columns) > 1 else Table("", [], []),
            whole_rows=self.whole_rows,
            styles=self.style,
            empty=self.empty(),
        )

    def hint(self) -> str:
        """The step behind the figure under the cursor, or the table's note."""
        sheet = self.grid.sheet
        if not (self.is_ready and isinstance(sheet, TableSheet) and len(sheet)):
            return ""
        symbol, storey = sheet.table.columns[self.grid.column].symbol, len(sheet) - 1 - self.grid.row
        steps = (
            step
            for step in self.results.steps
            if (step.symbol, step.storey) == (symbol, storey) and step.direction in ("", self.session.axis)
        )
        return next((f"{_(step.title)}: {step}" for step in steps if sheet.by_storey), sheet.table.note)
