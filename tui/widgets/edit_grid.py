"""A grid whose cells can be typed in, as in a spreadsheet."""

from collections.abc import Callable
from functools import partial
from typing import Any

from textual import events

from cortante.core.codes.nsr10.loads import has_listed_loads
from cortante.core.common.answers import Answers, Question
from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.project.fields import FieldSpec
from cortante.tui.choices import Choosing
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.widgets.clipboard import pasted_cells
from cortante.tui.widgets.doubts import clarified, kept_decimal_mark
from cortante.tui.widgets.editable_sheet import EditableSheet, Typed
from cortante.tui.widgets.edits import telling_change
from cortante.tui.widgets.grid import Grid
from cortante.tui.widgets.grid_layout import Shown
from cortante.tui.widgets.hint import Help, field_help
from cortante.tui.widgets.line_edit import LineEdit
from cortante.tui.widgets.lines import Line, clipped
from cortante.tui.widgets.listed_loads import picked_text
from cortante.tui.widgets.view import Title

_NEVER_STARTS_A_CELL = "?[]<>/"  # they keep their meaning until a cell is being edited
_YES = "ysx"
_STAY_IN_THE_TABLE = ("up", "down", "pageup", "pagedown", "tab", "shift+tab", "ctrl+s", "ctrl+z", "ctrl+d")
_DEAL_WITH_THE_TEXT = ("enter", "escape", "ctrl+q")


class EditGrid(Grid):
    """A bad value stays in its cell, with the reason beside it."""

    BINDINGS = [
        bind("enter", "accept_cell", N_("Accept"), N_("Accept")),
        bind("escape", "cancel_cell", N_("Cancel"), N_("Cancel")),
        bind("enter,f2", "edit", N_("Edit the cell")),
        bind("delete,backspace", "clear", N_("Clear the cell")),
        bind("ctrl+v", "paste", N_("Paste what was copied here")),
        bind("slash", "look_up", N_("Pick a figure from Título B"), "Título B"),
    ]
    sheet: EditableSheet
    is_editable = True

    def __init__(self, build: Callable[[], EditableSheet], title: Title = "", *, classes: str = "") -> None:
        super().__init__(build, title, classes=classes)
        self.editor: LineEdit | None = None
        self._error = ""
        self._given: dict[str, str] = {}  # the answers about the text in the editor

    @property
    def key(self) -> FieldSpec | None:
        return self.sheet.key(*self.cursor) if len(self.sheet) else None

    @property
    def is_typing(self) -> bool:
        return self.editor is not None

    @property
    def has_typed_text(self) -> bool:
        return self.editor is not None and self.editor.text != self.sheet.exact(*self.cursor)

    @property
    def edited_column(self) -> Shown | None:
        return Shown(self.cursor.column, len(self.editor.text) + 1) if self.editor else None

    def help(self) -> Help:
        return field_help(self.key)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("accept_cell", "cancel_cell"):
            return self.is_typing
        if action == "look_up":
            return self.key is not None and has_listed_loads(self.key.name)
        if action in ("edit", "clear", "paste"):
            return self.key is not None
        return super().check_action(action, parameters)

    # Typing

    def on_key(self, event: events.Key) -> None:
        """Any key that does not edit first stores the cell, then does what it always does."""
        character = event.character if event.is_printable else None
        if self.editor is None:
            with self.app.telling_errors():
                if character and self._starts_with(character):
                    event.stop()
        elif self.editor.press(event.key, character):
            event.stop()
            self._error = ""
            self.redraw_soon()
        elif event.key in _STAY_IN_THE_TABLE:
            event.stop(not self.finish_typing(event.key))
        elif event.key not in _DEAL_WITH_THE_TEXT:
            with telling_change(self.app, self.sheet.document):  # the cell is about to go out of sight
                event.stop(not self.finish_typing(event.key))

    def on_blur(self) -> None:
        if not self.finish_typing():
            self.focus()

    def on_paste(self, event: events.Paste) -> None:
        """One cell's text goes to the editor. A block goes up to the screen, which may import it."""
        text = event.text.strip()
        is_block = any(mark in text for mark in "\t\r\n")
        if not is_block and not self.editor and self.key and self.sheet.choosing(self.key):
            event.stop()
            self.begin(text)
        elif not is_block and (self.editor or (self.key and self.key.type is not bool)):
            event.stop()
            is_typed = self.editor is not None or (self.key is not None and self.key.type not in (float, int))
            self.editor = self.editor or LineEdit("")
            self.editor.insert(text)
            self.place(*self.cursor)
            if not is_typed:
                self.finish_typing()

    def action_edit(self) -> None:
        self.begin(None)

    def action_accept_cell(self) -> None:
        if self.finish_typing("enter"):
            self.go_on()

    def action_cancel_cell(self) -> None:
        self._stop_typing()

    def begin(self, typed: str | None) -> None:
        """Open the cell's list, turn its yes or no, or start typing in it."""
        key = self.key
        if key is None:
            return
        if key.type is bool:
            self.store(str(not self.sheet.value(*self.cursor)))
        elif choosing := self.sheet.choosing(key):
            self._pick(key, choosing, typed or "")
        else:
            self.editor = LineEdit(self.sheet.exact(*self.cursor) if typed is None else typed)
            self.anchor_row = None
            self.place(*self.cursor)

    def finish_typing(self, key: str | None = None) -> bool:
        """Store what is being typed. If it raises a question, `key` is pressed again after the answer."""
        if self.editor is None or self.key is None:
            return True
        try:
            if self.has_typed_text:
                self._store_typed(self.key, self.editor.text)
        except Question as question:
            self._clarify(question, key)
            return False
        except InputError as error:
            self._error = error.reason
            self.app.tell(error.reason, "bad")
            self.redraw_soon()
            return False
        self._stop_typing()
        return True

    def store(self, text: str) -> None:
        self.sheet.write([Typed(*self.cursor, text)])

    def go_on(self) -> None:
        """To the next row. After a run of Tabs, to the column where it began, as a spreadsheet does."""
        row, column = self.cursor
        if self.tabbed_from and self.tabbed_from.row == row:
            column = self.tabbed_from.column
        self.tabbed_from = None
        self.place(row + 1, column)

    def chosen(self, value: str) -> None:
        """A value was picked from the cell's list."""
        self.store(value)
        self.place(self.row + 1)

    def _starts_with(self, character: str) -> bool:
        """Whether the character belongs to the cell. A digit always does, so that it never changes the screen."""
        key = self.key
        if character in _NEVER_STARTS_A_CELL or not len(self.sheet):
            return False
        if key is None:
            self.app.tell(_("This column is worked out, and cannot be typed in."), "caution")
        elif character == "q" and key.type is not str:
            return False
        elif key.type is bool:
            self._type_yes_or_no(character)
        elif character != " ":
            self.begin(character)
        return True

    def _type_yes_or_no(self, character: str) -> None:
        if character == " ":
            self.begin(None)
        elif character.lower() in f"{_YES}n":
            self.store(str(character.lower() in _YES))
        else:
            self.app.tell(_("Space changes between yes and no."), "caution")

    def _store_typed(self, key: FieldSpec, text: str) -> None:
        session = self.app.session
        kept = kept_decimal_mark(self.sheet.exact(*self.cursor), text)
        answers = Answers({"decimal": kept or session.decimal_answer} | self._given)
        self.store(clarified(key, text, answers, sizes_in_cm=session.types_sizes_in_cm))
        if "decimal" in answers.asked and "decimal" not in self._given and not kept:
            question, answer = answers.asked["decimal"]
            reading = dict(question.options)[answer]
            self.app.tell(_("{reading}, as you answered before. Ctrl+L changes that.", reading=reading), "caution")

    @flow
    async def _clarify(self, question: Question, key: str | None) -> None:
        answer = await self.app.answer(question)
        self._given[question.key] = answer
        if question.key == "decimal":
            self.app.session.remember_decimal(answer)
        if question.key == "size":
            self.app.session.types_sizes_in_cm = answer == "cm"
        if key:
            self.app.press_next(key)
        else:
            self.finish_typing()

    @flow
    async def _pick(self, key: FieldSpec, choosing: Choosing, query: str) -> None:
        current = choosing.current or self.sheet.exact(*self.cursor)
        help = choosing.help or _(key.field.help)
        self.chosen(await self.app.choose(choosing._replace(query=query, current=current, help=help)))

    def _stop_typing(self) -> None:
        self.editor = None
        self._error = ""
        self._given = {}
        self.place(*self.cursor)

    # Other edits

    def action_clear(self) -> None:
        with telling_change(self.app, self.sheet.document):
            self.sheet.write([Typed(row, self.cursor.column, "") for row in self.selection if len(self.sheet)])

    def action_paste(self) -> None:
        self.post_message(events.Paste(self.app.clipboard))

    @flow
    async def paste_block(self, text: str) -> None:
        self._stop_typing()
        if text.strip() and len(self.sheet):
            is_ours = text == self.app.clipboard
            cells = await self.app.with_answers(partial(pasted_cells, self.sheet, self.cursor, text, is_ours=is_ours))
            self.sheet.write(cells)

    @flow
    async def action_look_up(self) -> None:
        """Superimposed loads add up. Other figures replace the cell's."""
        key = self.key
        assert key
        before: Any = self.sheet.value(*self.cursor) if key.name == "superimposed_kPa" else None
        self.store(await picked_text(self.app, key, added_to=before))

    # The picture

    def cursor_runs(self, width: int) -> Line:
        return self.editor.line(width) if self.editor else super().cursor_runs(width)

    def row_line(self, row: int, shown: list[Shown], width: int) -> Line:
        if not (self._error and row == self.row and self.editor):
            return super().row_line(row, shown, width)
        *before, edited = [each for each in shown if each.column <= self.cursor.column]
        narrow = edited._replace(width=min(edited.width, len(self.editor.text) + 1))
        return clipped([*super().row_line(row, [*before, narrow], width), (f" ✗ {self._error}", "bad")], width)
