"""A grid of records, whose rows can be added, removed, repeated and moved."""

from functools import partial

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import parse_number
from cortante.core.common.text import quoted
from cortante.core.project.fields import MOST_ROWS
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.widgets.edit_grid import EditGrid
from cortante.tui.widgets.edits import telling_change
from cortante.tui.widgets.record_sheet import RecordSheet

_CHANGE_ROWS = ("add_row", "delete_rows", "duplicate_rows", "repeat_rows", "move_row")


class RecordGrid(EditGrid):
    BINDINGS = [
        bind("ctrl+a,insert", "add_row", N_("Add a row"), N_("Add")),
        bind("ctrl+d", "fill_down", N_("Fill the column down from this cell"), N_("Fill down")),
        bind("ctrl+x", "delete_rows", N_("Delete the row"), N_("Delete")),
        bind("ctrl+w", "duplicate_rows", N_("Duplicate the row")),
        bind("ctrl+r", "repeat_rows", N_("Repeat the row several times")),
        bind("ctrl+u,ctrl+up", "move_row(-1)", N_("Move the row up")),
        bind("ctrl+k,ctrl+down", "move_row(1)", N_("Move the row down")),
    ]
    sheet: RecordSheet

    @property
    def record_index(self) -> int | None:
        """Of the record under the cursor. The spare row has none."""
        return self.sheet.index(self.row)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in _CHANGE_ROWS and self.sheet.fixed:
            return False
        if action == "fill_down":
            return self.sheet.by_storey or len(self.sheet.records) > 2 or self.anchor_row is not None or self.row > 0
        if action in _CHANGE_ROWS[1:]:
            return not self.sheet.is_blank
        return super().check_action(action, parameters)

    def chosen(self, value: str) -> None:
        self.store(value)
        self.action_tab(1)

    def action_add_row(self) -> None:
        self.place(self.sheet.insert(self.row))

    def action_delete_rows(self) -> None:
        chosen = self.selection
        self.anchor_row = None
        with telling_change(self.app, self.sheet.document):
            self.sheet.delete(chosen)

    def action_duplicate_rows(self) -> None:
        self._repeat(1)

    @flow
    async def action_repeat_rows(self) -> None:
        count_of = partial(whole_number, most=MOST_ROWS // len(self.selection))
        self._repeat(count_of(await self.app.prompt(_("How many more of this row?"), check=count_of)))

    def action_move_row(self, by: int) -> None:
        row = self.row
        if self.sheet.move(row, by):
            self.place(row + by)

    def action_fill_down(self) -> None:
        """From the first selected cell to the others, or else to the end. A blank cell takes the one above it."""
        sheet = self.sheet
        row, column = self.cursor
        source = self.selection.start
        targets = self.selection[1:] or range(row + 1, len(sheet))
        if len(self.selection) == 1 and sheet.is_blank_at(row, column):
            filled = [below for below in range(row, len(sheet)) if not sheet.is_blank_at(below, column)]
            source = row - 1
            targets = range(row, min(filled, default=len(sheet)))
        if source < 0 or sheet.is_blank_at(source, column):
            raise InputError(_("There is nothing above to fill down. Type a value first."))
        with telling_change(self.app, sheet.document):
            sheet.fill(source, targets, column)

    def _repeat(self, times: int) -> None:
        sheet = self.sheet
        with telling_change(self.app, sheet.document):
            sheet.commit(sheet.repeated(sheet.rows(), self.selection, times))


def whole_number(text: str, most: int) -> int:
    count = parse_number(text)
    if count != int(count) or not 1 <= count <= most:
        raise InputError(_("{value} should be a whole number from 1 to {most}.", value=quoted(text), most=most))
    return int(count)
