"""The table behind every list, form and result: its cursor and its picture."""

from collections.abc import Callable
from functools import cached_property

from textual import events

from cortante.core.common.language import N_, _
from cortante.tui.keys import bind
from cortante.tui.widgets.grid_layout import GAP, Shown, column_widths, columns_in_view
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line, fit, padded, wrapped
from cortante.tui.widgets.sheet import Cell, Sheet, TableSheet
from cortante.tui.widgets.view import Title, View

_FAR = 1_000_000
_WHEEL_ROWS = 3


class Grid(View, can_focus=True):
    """It owns only the cursor. `build` gives the sheet again after each change."""

    BINDINGS = [
        bind("up", "step(-1, 0)"),
        bind("down", "step(1, 0)"),
        bind("left", "step(0, -1)"),
        bind("right", "step(0, 1)"),
        bind("pageup", "page(-1)"),
        bind("pagedown", "page(1)"),
        bind("home", f"jump(0, {-_FAR})"),
        bind("end", f"jump(0, {_FAR})"),
        bind("ctrl+home", f"jump({-_FAR}, {-_FAR})"),
        bind("ctrl+end", f"jump({_FAR}, {_FAR})"),
        bind("shift+up", "select(-1)"),
        bind("shift+down", "select(1)"),
        bind("tab", "tab(1)"),
        bind("shift+tab", "tab(-1)"),
        bind("ctrl+c", "copy", N_("Copy the table, or the rows selected with Shift")),
    ]

    is_editable = False

    def __init__(self, build: Callable[[], Sheet], title: Title = "", *, classes: str = "") -> None:
        super().__init__(title, classes=classes)
        self._build = build
        self._cursor: Cell | None = None
        self.anchor_row: int | None = None  # where a selection began
        self.tabbed_from: Cell | None = None
        self._top = 0
        self._skipped = 0
        self._shown: list[Shown] = []

    @cached_property
    def sheet(self) -> Sheet:
        return self._build()

    def forget(self) -> None:
        self.__dict__.pop("sheet", None)

    # The cursor

    @property
    def cursor(self) -> Cell:
        sheet = self.sheet
        row, column = self._cursor or Cell(0, sheet.first_column)
        leftmost = sheet.first_column if sheet.stretched == sheet.first_column else 0  # a form's labels are not cells
        return Cell(max(min(row, len(sheet) - 1), 0), max(min(column, len(sheet.columns) - 1), leftmost))

    @property
    def row(self) -> int:
        return self.cursor.row

    @property
    def selection(self) -> range:
        anchor = self.row if self.anchor_row is None else min(self.anchor_row, len(self.sheet) - 1)
        return range(min(anchor, self.row), max(anchor, self.row) + 1)

    @property
    def edited_column(self) -> Shown | None:
        """The column that is being typed in, with the width that its text needs."""
        return None

    def place(self, row: int, column: int | None = None) -> None:
        """Put the cursor on a cell, or on the nearest that there is."""
        self._cursor = Cell(row, self.cursor.column if column is None else column)
        self._cursor = self.cursor
        self.redraw_soon()
        self.app.follow_cursor()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action != "copy" or not self.sheet.is_blank

    def action_step(self, rows: int, columns: int) -> None:
        """Past the edge, the cursor goes to the table that lies that way."""
        before = self.cursor
        self.action_jump(rows, 0 if self.sheet.whole_rows else columns)
        if self.cursor == before and (neighbour := self._neighbour(rows, columns)):
            self.screen.set_focus(neighbour)

    def action_jump(self, rows: int, columns: int) -> None:
        """In a list or a form, whose rows have one cell, Home and End go to the first and last row."""
        if abs(columns) == _FAR and (self.sheet.whole_rows or self.sheet.stretched == self.sheet.first_column):
            rows = columns
        self.anchor_row = None
        self.tabbed_from = None
        self.place(self.row + rows, self.cursor.column + columns)

    def action_page(self, step: int) -> None:
        self.action_jump(step * max(self.size.height - 2, 1), 0)

    def action_select(self, step: int) -> None:
        if self.anchor_row is None:
            self.anchor_row = self.row
        self.place(self.row + step)

    def action_tab(self, step: int) -> None:
        """The next cell, row after row, and after the last one the next table."""
        sheet = self.sheet
        self.anchor_row = None
        if self.tabbed_from is None or self.tabbed_from.row != self.row:
            self.tabbed_from = self.cursor
        count = len(sheet.columns)
        end = len(sheet) * count if step > 0 else -1
        for position in range(self.row * count + self.cursor.column + step, end, step):
            cell = Cell(*divmod(position, count))
            if sheet.can_rest_on(cell) and (cell.row != self.row or not sheet.whole_rows):
                self.place(*cell)
                return
        grids = self._grids()
        self.screen.set_focus(grids[(grids.index(self) + step) % len(grids)])

    def action_copy(self) -> None:
        from cortante.tui.widgets.clipboard import copy, sheet_text

        copy(self.app, sheet_text(self.sheet, None if self.anchor_row is None else self.selection))

    def _grids(self) -> list["Grid"]:
        return [widget for widget in self.screen.focus_chain if isinstance(widget, Grid)]

    def _neighbour(self, rows: int, columns: int) -> "Grid | None":
        own = self.region
        distances = {}
        for grid in self._grids():
            other = grid.region
            gaps = {
                (1, 0): other.y - own.bottom,
                (-1, 0): own.y - other.bottom,
                (0, 1): other.x - own.right,
                (0, -1): own.x - other.right,
            }
            if gaps[rows, columns] >= 0 and len(grid.sheet):
                distances[grid] = gaps[rows, columns]
        return min(distances, key=distances.__getitem__, default=None)

    # The mouse

    def on_click(self, event: events.Click) -> None:
        """A double click does what Enter does."""
        offset = event.get_content_offset(self)
        if offset is None or offset.y < self.sheet.has_headings:
            return
        row = self._top + offset.y - self.sheet.has_headings
        if row >= len(self.sheet) or not self.finish_typing():
            return
        self.anchor_row = None
        self.tabbed_from = None
        self.place(row, self._column_at(offset.x))
        if event.chain == 2:
            self.app.press_next("enter")

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self._scroll(_WHEEL_ROWS)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self._scroll(-_WHEEL_ROWS)

    def _scroll(self, rows: int) -> None:
        """The view moves, and takes the cursor along only as far as it must."""
        room = self._room(self.size.height)
        if self.finish_typing():
            self._top = max(min(self._top + rows, len(self.sheet) - room), 0)
            self.place(min(max(self.row, self._top), self._top + room - 1))

    def _column_at(self, x: int) -> int:
        for column, width in self._shown:
            x -= width + GAP
            if x < 0:
                return column
        return self._shown[-1].column

    # What a grid that can be edited does in its own way

    @property
    def is_typing(self) -> bool:
        return False

    @property
    def has_typed_text(self) -> bool:
        """Whether the cell holds text that is not stored yet."""
        return False

    def finish_typing(self) -> bool:
        """Whether the cursor is free to leave its cell."""
        return True

    def action_cancel_cell(self) -> None:
        """Drop what is being typed."""

    def paste_block(self, text: str) -> None:
        if text.strip():
            self.app.tell(_("Nothing here takes what was pasted. A table needs its header."), "caution")

    def help(self) -> Help:
        return Help(self.sheet.table.note if isinstance(self.sheet, TableSheet) else "")

    # The picture

    def rows_needed(self, width: int) -> int:
        sheet = self.sheet
        table = len(sheet) + sheet.has_headings if len(sheet) else 0
        return table + len(self._advice(width))

    def lines(self, width: int, height: int) -> list[Line]:
        sheet = self.sheet
        if not len(sheet):
            return self._advice(width)
        rows = self._rows_in_view(height)
        self._shown = self._columns_in_view(rows, width - 1)
        lines = [self.row_line(row, self._shown, width) for row in rows]
        if sheet.has_headings:
            lines.insert(0, self._heading_line())
        if marks := self._marks_above():
            lines[0] = _marked(lines[0], marks, width)
        if rows.stop < len(sheet):
            lines[-1] = _marked(lines[-1], "↓", width)
        return lines + self._advice(width)

    def row_line(self, row: int, shown: list[Shown], width: int) -> Line:
        is_lit = self._is_lit(row)
        if spanning := self.sheet.spanning(row):
            return [(text, "cursor" if is_lit else ink) for text, ink in spanning]
        cursor = self.cursor
        line: Line = []
        for column, size in shown:
            if (row, column) == cursor and not is_lit:
                line += self.cursor_runs(size)
            else:
                line.append((self._cell_text(row, column, size), "cursor" if is_lit else self.sheet.ink(row, column)))
            line.append((" " * GAP, "cursor" if is_lit else ""))
        return line[:-1]

    def cursor_runs(self, width: int) -> Line:
        """The cell under the cursor."""
        row, column = self.cursor
        return [(self._cell_text(row, column, width), "cursor" if self.has_focus else self.sheet.ink(row, column))]

    def _cell_text(self, row: int, column: int, width: int) -> str:
        return fit(self.sheet.texts(row)[column], width, self.sheet.columns[column].is_numeric)

    def _is_lit(self, row: int) -> bool:
        """Whether the whole row is under the cursor."""
        return self.has_focus and (self.sheet.whole_rows or self.anchor_row is not None) and row in self.selection

    def _advice(self, width: int) -> list[Line]:
        return wrapped(self.sheet.empty, width) if self.sheet.is_blank else []

    def _room(self, height: int) -> int:
        return max(height - self.sheet.has_headings, 1)

    def _rows_in_view(self, height: int) -> range:
        room = self._room(height)
        if not self._top <= self.row < self._top + room:
            self._top = self.row - room // 2  # half a page at a time: scrolling repaints every line
        self._top = max(min(self._top, len(self.sheet) - room), 0)
        return range(self._top, min(self._top + room, len(self.sheet)))

    def _columns_in_view(self, rows: range, width: int) -> list[Shown]:
        """The table scrolls sideways as far as it takes to show the cursor."""
        widths = column_widths(self.sheet, rows, self.edited_column)
        last = len(self.sheet.columns) - 1
        column = self.cursor.column
        self._skipped = min(self._skipped, max(column - 1, 0))
        while self._skipped and columns_in_view(widths, width, self._skipped - 1)[-1].column == last:
            self._skipped -= 1
        while (shown := columns_in_view(widths, width, self._skipped))[-1].column < column:
            self._skipped += 1
        return shown

    def _heading_line(self) -> Line:
        columns = self.sheet.columns
        headings = [fit(columns[column].heading, size, columns[column].is_numeric) for column, size in self._shown]
        return [((" " * GAP).join(headings).rstrip(), "accent")]

    def _marks_above(self) -> str:
        """How many columns are out of view, and on which side."""
        dropped = len(self.sheet.columns) - len(self._shown)
        left = "‹" if self._skipped else ""
        right = "›" if dropped > self._skipped else ""
        up = "↑" if self._top else ""
        count = str(dropped) if dropped else ""
        return f"{left}{count}{right}{up}"


def _marked(line: Line, marks: str, width: int) -> Line:
    return [*padded(line, width - len(marks)), (marks, "caution")]
