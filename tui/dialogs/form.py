"""A form, whose changes count only once it is accepted."""

from collections.abc import Callable
from typing import Generic

from textual import events
from textual.app import ComposeResult
from textual.containers import Horizontal

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.project.records import Project
from cortante.tui.choices import Choice, Choosing
from cortante.tui.dialogs.dialog import Dialog
from cortante.tui.document import Document, R
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.widgets.edit_grid import EditGrid
from cortante.tui.widgets.editable_sheet import EditableSheet, FormSheet
from cortante.tui.widgets.edits import redo, undo
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line, wrapped
from cortante.tui.widgets.record_grid import RecordGrid
from cortante.tui.widgets.record_sheet import RecordSheet
from cortante.tui.widgets.view import Drawing, Notes


class Form(Dialog[bool], Generic[R]):
    """It edits a draft of a record. A subclass says what it shows, and what accepting it does."""

    BINDINGS = [
        bind("ctrl+s,f10", "accept", N_("Accept"), N_("Accept")),
        bind("ctrl+z", "undo", N_("Undo")),
        bind("ctrl+y", "redo", N_("Redo")),
    ]
    note = ""
    has_side = False

    def __init__(self, heading: str, record: R) -> None:
        super().__init__(heading)
        self.draft = Document(record)
        self.draft.on_change = self._follow_draft
        self._original = record

    def sheet(self) -> EditableSheet:
        return FormSheet(self.draft, [(name,) for name in self.draft.value.__struct_fields__])

    def side(self, width: int, height: int) -> list[Line]:
        """What is drawn beside a form that `has_side`."""
        return []

    async def accept(self, record: R) -> None:
        """Put the draft in the project. If it is refused, the form stays open with all that was typed."""
        raise NotImplementedError

    def contents(self) -> ComposeResult:
        self.grid = RecordGrid(self.sheet) if isinstance(self.sheet(), RecordSheet) else EditGrid(self.sheet)
        if self.note:
            yield Notes(self._note_lines)
        with Horizontal():
            yield self.grid
            if self.has_side:
                yield Drawing(self.side, classes="side right")

    def help(self) -> Help:
        return self.grid.help()

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        self.grid.paste_block(event.text)

    def action_undo(self) -> None:
        undo(self.app, self.draft)

    def action_redo(self) -> None:
        redo(self.app, self.draft)

    @flow
    async def action_accept(self) -> None:
        await self._accept()

    @flow
    async def action_close(self) -> None:
        if self.draft.value == self._original:
            self._close(None)
            return
        choices = [Choice("keep", _("Keep them in the project")), Choice("discard", _("Discard them"))]
        question = Choosing(_("This form has changes."), choices, help=_("Esc goes back to the form."))
        if await self.app.choose(question) == "keep":
            await self._accept()
        else:
            self._close(None)

    async def _accept(self) -> None:
        try:
            await self.accept(self.draft.value)
        except InputError as error:
            if cell := self.grid.sheet.find(error.path):
                self.grid.place(*cell)
            raise
        self._close(True)

    def _close(self, answer: bool | None) -> None:
        self.app.has_draft = False
        self.dismiss(answer)
        self.app.show_changes()

    def _follow_draft(self) -> None:
        self.app.has_draft = self.draft.value != self._original
        self.app.show_changes()

    def _note_lines(self, width: int) -> list[Line]:
        return [*wrapped(self.note, width, "caution"), []]


class ProjectForm(Form[Project]):
    """Some fields or rows of the project, which have no tab of their own."""

    def __init__(self, heading: str, project: Project, sheet: Callable[[Document[Project]], EditableSheet]) -> None:
        super().__init__(heading, project)
        self._sheet = sheet

    def sheet(self) -> EditableSheet:
        return self._sheet(self.draft)

    async def accept(self, record: Project) -> None:
        self.app.session.edit(record)
