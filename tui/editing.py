"""What the keys do in a grid."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import editable, parse_number, read_literal
from cortante.core.common.text import quoted
from cortante.core.project.fields import MOST_ROWS
from cortante.core.report.blocks import Table
from cortante.tui.actions import Action
from cortante.tui.widgets.sheets import RecordSheet

if TYPE_CHECKING:
    from cortante.core.common.answers import Answers
    from cortante.tui.screens.page import Page

_NOT_TYPED = "?[]"  # help and tabs keep their keys until a cell is being edited


def press_in_editor(page: Page, key: str, character: str | None) -> bool:
    """Any key that does not edit first stores the cell, then does what it always does."""
    grid = page.grid
    assert grid.editor
    if key == "escape":
        grid.stop_editing()
    elif grid.editor.press(key, character):
        grid.error = ""
    elif key == "ctrl+q" and not grid.commit():
        return False
    elif grid.commit():
        page.rebuild()
        if key != "enter":
            return False
        grid.next_row()
    return True


def type_into(page: Page, character: str) -> bool:
    key = page.grid.key
    if key is None or character in _NOT_TYPED:
        return page.grid.is_editable and character not in _NOT_TYPED and not character.isdigit()
    if key.type is bool:
        if character.lower() in "ysn ":
            _write(
                page,
                str(
                    character.lower() != "n"
                    and (character != " " or not page.grid.sheet.value(page.grid.row, page.grid.column))
                ),
            )
        return not character.isdigit()
    if character != " ":
        edit(page, character)
    return True


def edit(page: Page, typed: str | None = None) -> None:
    grid, key = page.grid, page.grid.key
    if key is None:
        return
    if key.type is bool:
        _write(page, str(not grid.sheet.value(grid.row, grid.column)))
    elif options := grid.sheet.options(key):
        from cortante.tui.screens.dialogs import Picker

        def choose(value: str) -> None:
            _write(page, value)
            grid.move("tab" if isinstance(grid.sheet, RecordSheet) else "down")

        page.app.open(
            Picker(
                page.app,
                _(key.field.label),
                options,
                choose,
                query=typed or "",
                current=grid.sheet.exact(grid.row, grid.column),
                search=page.search(key),
                help=_(key.field.help),
            )
        )
    else:
        grid.start_editing(typed)


def grid_actions(page: Page) -> list[Action]:
    grid, app, sheet = page.grid, page.app, page.grid.sheet
    actions = (
        [Action("ctrl+c", _("Copy the table, or the rows selected with Shift"), partial(copy, page, grid.copied))]
        if len(sheet)
        else []
    )
    if not grid.is_editable:
        return actions
    actions += [
        Action("enter f2", _("Edit the cell"), partial(edit, page)),
        Action(
            "delete backspace",
            _("Clear the cell"),
            lambda: sheet.write([(row, grid.column, "") for row in grid.selection]),
        ),
        Action("ctrl+v", _("Paste what was copied here"), lambda: page.paste(app.clipboard)),
    ]
    if not isinstance(sheet, RecordSheet):
        return actions
    below = grid.selection[1:] or range(grid.row + 1, len(sheet))
    actions.append(
        Action(
            "ctrl+d",
            _("Fill the column down from this cell"),
            lambda: sheet.fill(grid.selection.start, below, grid.column),
            _("Fill down"),
        )
    )
    if sheet.fixed:
        return actions

    def move(by: int) -> None:
        grid.row += by * sheet.move(grid.row, by)

    def insert() -> None:
        grid.row = sheet.insert(grid.row)

    def delete() -> None:
        chosen, grid.anchor = grid.selection, None
        sheet.delete(chosen)

    return [
        Action("ctrl+a insert", _("Add a row"), insert, _("Add")),
        Action("ctrl+x", _("Delete the row"), delete, _("Delete")),
        *actions,
        Action("ctrl+w", _("Duplicate the row"), lambda: sheet.repeat(grid.selection, 1), _("Duplicate")),
        Action(
            "ctrl+r",
            _("Repeat the row several times"),
            lambda: app.prompt(
                _("How many more of this row?"),
                "",
                lambda text: sheet.repeat(grid.selection, whole_number(text, MOST_ROWS // len(grid.selection))),
            ),
        ),
        Action("ctrl+u ctrl+up", _("Move the row up"), partial(move, -1)),
        Action("ctrl+k ctrl+down", _("Move the row down"), partial(move, 1)),
    ]


def whole_number(text: str, most: int) -> int:
    count = parse_number(text)
    if count != int(count) or not 1 <= count <= most:
        raise InputError(_("{value} should be a whole number from 1 to {most}.", value=quoted(text), most=most))
    return int(count)


def paste_block(page: Page, text: str) -> None:
    """Cells without a header go in at the cursor. Their decimal mark is decided over the whole block."""
    from cortante.core.importing.cells import decimal_mark
    from cortante.core.importing.sources import pasted_block

    grid, sheet, block = page.grid, page.grid.sheet, pasted_block(text)
    start = 0 if isinstance(sheet, RecordSheet) and len(block[0]) == len(sheet.columns) else grid.column

    def attempt(answers: Answers) -> None:
        rows, top = block, grid.row
        if sheet.by_storey and len(rows) > 1 and text != page.app.clipboard:
            options = [
                ("top-down", _("The first row is the roof")),
                ("bottom-up", _("The first row is the lowest floor")),
            ]
            rows = rows if answers.ask("order", _("Which way do the rows run?"), options) == "top-down" else rows[::-1]
        top = 0 if sheet.by_storey and len(rows) == len(sheet) else top
        cells = [
            (top + row, start + column, re.sub(r"^'(?=[-+=@])", "", cell))
            for row, line in enumerate(rows)
            for column, cell in enumerate(line)
        ]
        numeric = {
            column
            for column in range(len(sheet.numeric))
            if (key := sheet.key(grid.row, column)) and key.type in (float, int)
        }
        mark = decimal_mark(
            (cell for _row, column, cell in cells if column in numeric),
            answers,
            "." if text == page.app.clipboard and "," not in text else "," if text == page.app.clipboard else None,
        )
        sheet.write(
            [
                (
                    row,
                    column,
                    editable(value) if column in numeric and (value := read_literal(cell, mark)) is not None else cell,
                )
                for row, column, cell in cells
            ]
        )

    page.app.with_answers(attempt)


def _write(page: Page, text: str) -> None:
    page.grid.sheet.write([(page.grid.row, page.grid.column, text)])
    page.rebuild()


def copy(page: Page, text: Callable[[], str]) -> None:
    page.app.copy_to_clipboard(text())
    page.app.tell(_("Copied. It reaches your clipboard if the terminal allows it (OSC 52)."))


def copy_tables_action(page: Page, tables: Sequence[Table]) -> Action:
    """For tables that are shown outside a grid."""

    def text() -> str:
        from cortante.core.exporting.csv import table_text

        return "\r\n".join(table_text(table, "\t") for table in tables if table.rows)

    return Action("ctrl+c", _("Copy the tables"), partial(copy, page, text))
