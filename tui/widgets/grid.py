"""The spreadsheet-like grid behind every table and form: its cursor, its editor and its picture."""

from cortante.core.common.errors import InputError
from cortante.core.project.fields import FieldSpec
from cortante.tui.widgets.line_edit import LineEdit
from cortante.tui.widgets.lines import ACCENT, BAD, CURSOR, FAINT, PLAIN, Line, clipped, fit, length, spread, wrapped
from cortante.tui.widgets.sheets import EditableSheet, FormSheet, Sheet

_GAP, _NARROWEST_EDITOR, _NARROWEST_TEXT = 2, 14, 12


class Grid:
    def __init__(self) -> None:
        self.sheet = Sheet()
        self.row = self.column = self._top = self._left = 0
        self.anchor: int | None = None
        self.editor: LineEdit | None = None
        self.error = ""
        self._height, self._placed = 10, False
        self._tabbed_from: tuple[int, int] | None = None

    def show(self, sheet: Sheet) -> None:
        self.sheet = sheet
        if not self._placed:
            self.column, self._placed = sheet.first_column, len(sheet) > 0
        self.go_to(self.row, self.column)

    def go_to(self, row: int, column: int) -> None:
        self.row = max(min(row, len(self.sheet) - 1), 0)
        self.column = 1 if isinstance(self.sheet, FormSheet) else max(min(column, len(self.sheet.numeric) - 1), 0)

    @property
    def key(self) -> FieldSpec | None:
        return self.sheet.key(self.row, self.column) if len(self.sheet) else None

    @property
    def is_editable(self) -> bool:
        return isinstance(self.sheet, EditableSheet) and len(self.sheet) > 0

    @property
    def selection(self) -> range:
        ends = (self.row, self.row if self.anchor is None else min(self.anchor, len(self.sheet) - 1))
        return range(min(ends), max(ends) + 1)

    def move(self, key: str) -> bool:
        """Whether the key was one that moves the cursor."""
        page, far = max(self._height - 2, 1), len(self.sheet) + 100
        steps = {
            "up": (-1, 0),
            "down": (1, 0),
            "left": (0, -1),
            "right": (0, 1),
            "pageup": (-page, 0),
            "pagedown": (page, 0),
            "home": (-far, 0),
            "end": (far, 0),
            "shift+up": (-1, 0),
            "shift+down": (1, 0),
        }
        if key in ("tab", "shift+tab"):
            self._tab(1 if key == "tab" else -1)
        elif key in steps:
            self._tabbed_from = None
            self.anchor = (self.row if self.anchor is None else self.anchor) if key.startswith("shift") else None
            self.go_to(self.row + steps[key][0], self.column + steps[key][1])
        else:
            return False
        return True

    def next_row(self) -> None:
        """After a run of Tabs, go back to the column where it began, as a spreadsheet does."""
        row, column = self._tabbed_from or (self.row, self.column)
        self.column = column if row == self.row else self.column
        self.move("down")

    def start_editing(self, text: str | None = None) -> None:
        self.editor, self.anchor = LineEdit(self.sheet.exact(self.row, self.column) if text is None else text), None

    def stop_editing(self) -> None:
        self.editor, self.error = None, ""

    def commit(self) -> bool:
        """Store what is being typed. A bad value stays in its cell, with the reason."""
        if self.editor and self.editor.text != self.sheet.exact(self.row, self.column):
            try:
                self.sheet.write([(self.row, self.column, self.editor.text)])
            except InputError as error:
                self.error = error.reason
                return False
        self.stop_editing()
        return True

    def copied(self) -> str:
        """The selected rows, or else the whole table with its headings, as a spreadsheet pastes it."""
        from cortante.core.exporting.csv import inert

        sheet, rows = self.sheet, range(len(self.sheet)) if self.anchor is None else self.selection
        if hasattr(sheet, "records"):
            rows = range(rows.start, min(rows.stop, len(sheet.records)))

        def text(row: int, column: int) -> str:
            cell = sheet.exact(row, column) or ("" if self.anchor is not None else sheet.text(row, column))
            return cell.replace(" ", "") if sheet.numeric[column] and not cell.strip("-0123456789., ") else inert(cell)

        lines = [list(map(inert, sheet.headings))] if self.anchor is None and sheet.headings else []
        return "".join(
            "\t".join(cells) + "\n"
            for cells in [*lines, *([text(row, column) for column in range(len(sheet.numeric))] for row in rows)]
        )

    def paint(self, width: int, height: int, active: bool) -> list[Line]:
        sheet = self.sheet
        if not len(sheet):
            return wrapped(sheet.empty, width)
        self._height = room = max(height - bool(sheet.headings), 1)
        if not self._top <= self.row < self._top + room:
            self._top = self.row - room // 2  # half a page at a time: scrolling repaints every line
        self._top = max(min(self._top, len(sheet) - room), 0)
        rows = range(self._top, min(self._top + room, len(sheet)))
        columns = self._visible_columns(rows, width - 1)
        lines = [self._row_line(row, columns, width, active) for row in rows]
        if sheet.headings:
            lines.insert(
                0,
                [
                    (
                        "".join(
                            fit(sheet.headings[column], size, sheet.numeric[column]) + " " * _GAP
                            for column, size in columns
                        ).rstrip(),
                        ACCENT,
                    )
                ],
            )
        more = (
            ("‹" if self._left else "")
            + ("›" if columns[-1][0] < len(sheet.numeric) - 1 and sheet.widths[-1] else "")
            + ("↑" if self._top else "")
        )
        for index, signs in ((0, more), (-1, "↓" if rows.stop < len(sheet) else "")):
            if signs:
                lines[index] = (
                    spread(lines[index], [(signs, ACCENT)], width)
                    if length(lines[index]) + len(signs) < width
                    else [*clipped(lines[index], width - len(signs)), (signs, ACCENT)]
                )
        return lines + (
            wrapped(sheet.empty, width, FAINT) if len(sheet) == 1 and sheet.text(0, sheet.first_column) == "+" else []
        )

    def _tab(self, step: int) -> None:
        count, self.anchor = len(self.sheet.numeric), None
        if not self._tabbed_from or self._tabbed_from[0] != self.row:
            self._tabbed_from = self.row, self.column
        cells = range(self.row * count + self.column + step, len(self.sheet) * count if step > 0 else -1, step)
        self.go_to(
            *next(
                (divmod(cell, count) for cell in cells if not self.is_editable or self.sheet.key(*divmod(cell, count))),
                (self.row, self.column),
            )
        )

    def _visible_columns(self, rows: range, width: int) -> list[tuple[int, int]]:
        """Text gives way first; then the table scrolls sideways, and the first column stays."""
        sheet = self.sheet
        sizes = list(sheet.widths if isinstance(sheet, FormSheet) else map(max, sheet.widths, sheet.widths_of(rows)))
        if self.editor:
            sizes[self.column] = max(sizes[self.column], _NARROWEST_EDITOR)
        if isinstance(sheet, FormSheet):
            sizes[1] = min(sizes[1], width - sizes[0] - _GAP)
        while sum(sizes) + _GAP * (len(sizes) - 1) > width and not isinstance(sheet, FormSheet):
            widest = max(
                range(len(sizes)),
                key=lambda column: (
                    0 if sheet.numeric[column] or (self.editor and column == self.column) else sizes[column]
                ),
            )
            if sheet.numeric[widest] or sizes[widest] <= _NARROWEST_TEXT or (self.editor and widest == self.column):
                break
            sizes[widest] -= 1
        self._left = min(self._left, max(self.column - 1, 0))
        while True:
            shown: list[tuple[int, int]] = []
            used = 0
            for column in (0, *range(self._left + 1, len(sizes))):
                size = (
                    sizes[column] if sheet.numeric[column] else min(sizes[column], max(width - used, _NARROWEST_TEXT))
                )
                if shown and used + size > width:
                    break
                shown.append((column, size))
                used += size + _GAP
            if shown[-1][0] >= self.column or self._left + 1 >= self.column:
                return shown
            self._left += 1

    def _row_line(self, row: int, columns: list[tuple[int, int]], width: int, active: bool) -> Line:
        sheet, line = self.sheet, []
        whole = active and (row in self.selection if self.anchor is not None else sheet.whole_rows and row == self.row)
        for column, size in columns:
            here = active and row == self.row and column == self.column
            if here and self.editor:
                line += self.editor.line(min(size, _NARROWEST_EDITOR) if self.error else size)
                if self.error:
                    return clipped([*line, (f" ✗ {self.error}", BAD)], width)
            else:
                line.append(
                    (
                        fit(sheet.cells(row)[column], size, sheet.numeric[column]),
                        CURSOR if whole or here else sheet.style(row, column),
                    )
                )
            line.append((" " * _GAP, CURSOR if whole else PLAIN))
        return line[:-1]
