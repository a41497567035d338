"""Dialogs: a question, a list to pick from, a form, and text to read."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from cortante.core.common.answers import Options
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold
from cortante.core.report.blocks import Table, TableColumn
from cortante.tui.actions import Action
from cortante.tui.document import Document
from cortante.tui.editing import copy_tables_action, grid_actions
from cortante.tui.plain_text import table_lines
from cortante.tui.screens.page import Page, Split
from cortante.tui.widgets.line_edit import LineEdit
from cortante.tui.widgets.lines import ACCENT, FAINT, PLAIN, Line, clipped, spread, wrapped
from cortante.tui.widgets.sheets import Sheet, TableSheet

if TYPE_CHECKING:
    from cortante.core.common.answers import Question
    from cortante.tui.app import Cortante

Search = Callable[[str], Options]
_LONGEST_TITLE = 56


class Dialog(Page):
    imports_tables = False

    def __init__(self, app: Cortante, heading: str) -> None:
        super().__init__(app)
        self.heading = heading

    @property
    def title(self) -> str:
        return self.heading if len(self.heading) <= _LONGEST_TITLE else _("A question")

    def question_lines(self, width: int) -> list[Line]:
        return [] if self.title == self.heading else [*wrapped(self.heading, width), []]

    def close(self) -> None:
        self.app.close(self)

    def finish(self, work: Callable[[], object]) -> None:
        """Close and do the work. If it is refused, come back, so that nothing typed is lost."""
        self.close()
        try:
            work()
        except InputError:
            self.app.open(self)
            raise

    def all_actions(self) -> list[Action]:
        return [*self.actions(), Action("escape", _("Close this dialog"), self.close, _("Close")), *grid_actions(self)]


class Prompt(Dialog):
    def __init__(self, app: Cortante, question: str, default: str, done: Callable[[str], object]) -> None:
        super().__init__(app, question)
        self.editor, self.done = LineEdit(default, replacing=bool(default)), done

    def split(self, width: int, height: int) -> Split:
        return "all", 0

    def side(self, width: int, height: int) -> list[Line]:
        return [*self.question_lines(width), [("› ", ACCENT), *self.editor.line(width - 2)]]

    def press(self, key: str, character: str | None) -> bool:
        return self.editor.press(key, character)

    def paste(self, text: str) -> None:
        self.editor.insert(text.strip())

    def actions(self) -> list[Action]:
        return [
            Action("enter", _("Accept"), lambda: self.finish(lambda: self.done(self.editor.text.strip())), _("Accept"))
        ]


class Picker(Prompt):
    """A list that narrows as the user types, whatever the case and accents."""

    def __init__(
        self,
        app: Cortante,
        question: str,
        options: Options,
        done: Callable[[str], object],
        *,
        query: str = "",
        current: str = "",
        search: Search | None = None,
        help: str = "",
        show_values: bool | None = None,
    ) -> None:
        super().__init__(app, question, "", done)
        self.editor, self.options, self.help, self._search = LineEdit(query), options, help, search or self._filtered
        # Our own identifiers mean nothing to a user; a code's do.
        self.show_values = (
            any(not label or not value.replace("_", "").replace("-", "").islower() for value, label in options)
            if show_values is None
            else show_values
        )
        self.found: Options = options
        self.grid.row = (
            0 if query else next((index for index, (value, _label) in enumerate(options) if value == current), 0)
        )

    def state(self) -> tuple[object, ...]:
        return (self.editor.text,)

    def sheet(self) -> Sheet:
        self.found = self._search(self.editor.text) if self.editor.text else self.options
        rows = [pair if self.show_values else pair[1:] for pair in self.found]
        sheet = TableSheet(
            Table("", [TableColumn("")] * (1 + self.show_values), rows),
            whole_rows=True,
            empty=_("Nothing matches. Try fewer letters."),
        )
        sheet.widths[-1] = 200
        return sheet

    def split(self, width: int, height: int) -> Split:
        return "upper", len(self.question_lines(width)) + 1

    def hint(self) -> str:
        label = self.found[self.grid.row][1] if self.found else ""
        return label if len(label) > self.app.size.width - 12 else self.help or _("Type to search, then Enter.")

    def press(self, key: str, character: str | None) -> bool:
        if key in ("up", "down", "pageup", "pagedown"):
            return self.grid.move(key)
        if self.editor.press(key, character):
            self.grid.row = 0
            return True
        return False

    def actions(self) -> list[Action]:
        def choose() -> None:
            if self.found:
                self.close()
                self.done(self.found[self.grid.row][0])

        return [Action("enter", _("Choose"), choose, _("Choose"))]

    def _filtered(self, query: str) -> Options:
        wanted = fold(query)
        found = [
            (value, label)
            for value, label in self.options
            if all(word in fold(f"{value if self.show_values else ''} {label}") for word in wanted.split())
        ]
        return sorted(
            found,
            key=lambda pair: (
                fold(pair[0]) != wanted,
                not fold(pair[0] if self.show_values else pair[1]).startswith(wanted),
            ),
        )


class Form(Dialog):
    """Edits a draft, which counts only once it is accepted. Without `accept`, it edits its document directly."""

    def __init__(
        self,
        app: Cortante,
        heading: str,
        document: Document[Any],
        sheet: Callable[[], Sheet],
        accept: Callable[[], object] | None = None,
        *,
        note: str = "",
    ) -> None:
        super().__init__(app, heading)
        self._document, self._sheet, self._accept, self.note = document, sheet, accept, note

    @property
    def document(self) -> Document[Any]:
        return self._document

    def sheet(self) -> Sheet:
        return self._sheet()

    def split(self, width: int, height: int) -> Split:
        return ("upper", len(self.side(width, height))) if self.note else ("none", 0)

    def side(self, width: int, height: int) -> list[Line]:
        return wrapped(self.note, width)

    def actions(self) -> list[Action]:
        return [Action("ctrl+s f10", _("Accept"), lambda: self.finish(self._accept or self.close), _("Accept"))]


class Scrolling(Page):
    """Text longer than the screen."""

    top = 0
    _page_rows = 10
    _cached: tuple[object, list[Line]] = (None, [])

    def lines(self, width: int) -> list[Line]:
        raise NotImplementedError

    def split(self, width: int, height: int) -> Split:
        return "all", 0

    def side(self, width: int, height: int) -> list[Line]:
        if self._cached[0] != (key := (width, id(self.grid.sheet))):
            self._cached = (key, self.lines(width - 2))
        lines, self._page_rows = self._cached[1], height - 1
        self.top = max(min(self.top, len(lines) - height), 0)
        shown = lines[self.top : self.top + height]
        if self.top + height < len(lines):
            shown[-1] = spread(shown[-1], [("↓", ACCENT)], width)
        return shown

    def press(self, key: str, character: str | None) -> bool:
        steps = {
            "up": -1,
            "down": 1,
            "pageup": -self._page_rows,
            "pagedown": self._page_rows,
            "space": self._page_rows,
            "home": -100_000,
            "end": 100_000,
        }
        self.top = max(self.top + steps.get(key, 0), 0)
        return key in steps


class Reader(Scrolling, Dialog):
    def __init__(
        self,
        app: Cortante,
        heading: str,
        lines: Callable[[int], list[Line]],
        actions: Sequence[Action] = (),
        tables: Sequence[Table] = (),
    ) -> None:
        super().__init__(app, heading)
        self._lines, self._actions = lines, [*actions, *([copy_tables_action(self, tables)] if tables else [])]

    def lines(self, width: int) -> list[Line]:
        return self._lines(width)

    def actions(self) -> list[Action]:
        return self._actions


def ask(app: Cortante, question: Question, done: Callable[[str], object]) -> None:
    if question.options:
        app.pick(question.prompt, question.options, done)
    else:
        app.prompt(question.prompt, "", done)


def table_text(table: Table, width: int) -> list[Line]:
    if not table.rows:
        return []
    title, *rest = table_lines(table, width)
    return [
        [(title, ACCENT)],
        *(clipped([(line, FAINT if line.startswith("─") else PLAIN)], width) for line in rest),
        *wrapped(table.note, width, FAINT),
        [],
    ]
