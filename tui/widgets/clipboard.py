"""Tables to and from the clipboard."""

import re
from collections.abc import Sequence

from cortante.core.common.answers import Answers
from cortante.core.common.language import _
from cortante.core.common.numbers import editable, read_literal
from cortante.core.project.fields import SIZE
from cortante.core.report.blocks import Table
from cortante.tui.host import Host
from cortante.tui.widgets.doubts import clarified
from cortante.tui.widgets.editable_sheet import EditableSheet, Typed
from cortante.tui.widgets.record_sheet import RecordSheet
from cortante.tui.widgets.sheet import Cell, Sheet

_SPREADSHEET_APOSTROPHE = re.compile(r"^'(?=[-+=@])")


def copy(app: Host, text: str) -> None:
    """Ctrl+C ends other programs, so the notice says what ends this one."""
    app.copy_to_clipboard(text)
    app.tell(_("Copied. It reaches your clipboard if the terminal allows it (OSC 52). To quit, press Ctrl+Q."))


def copy_tables(app: Host, tables: Sequence[Table]) -> None:
    """For tables that are shown outside a grid."""
    from cortante.core.exporting.csv import table_text

    copy(app, "\r\n".join(table_text(table, "\t") for table in tables if table.rows))


def sheet_text(sheet: Sheet, selected: range | None) -> str:
    """The selected rows, or else the whole table with its headings, as a spreadsheet pastes it."""
    from cortante.core.exporting.csv import inert

    count = len(sheet.records) if isinstance(sheet, RecordSheet) else len(sheet)
    columns = [index for index, column in enumerate(sheet.columns) if not column.is_drawing]

    def cell_text(row: int, column: int) -> str:
        text = sheet.exact(row, column)
        if selected is None:
            text = text or sheet.text(row, column)
        if sheet.columns[column].is_numeric and not text.strip("-0123456789., "):
            return text.replace(" ", "")
        return inert(text)

    lines = []
    if selected is None and sheet.has_headings:
        lines.append([inert(sheet.columns[column].heading) for column in columns])
    for row in range(count) if selected is None else range(selected.start, min(selected.stop, count)):
        spanning = sheet.spanning(row)
        if spanning:
            lines.append([inert("".join(text for text, _ink in spanning))])
        else:
            lines.append([cell_text(row, column) for column in columns])
    return "".join("\t".join(cells) + "\n" for cells in lines)


def pasted_cells(sheet: EditableSheet, cursor: Cell, text: str, answers: Answers, *, is_ours: bool) -> list[Typed]:
    """Cells without a header go in at the cursor. Their decimal mark is decided over the whole block."""
    from cortante.core.importing.cells import decimal_mark

    cells = _placed(sheet, cursor, text, answers, is_ours=is_ours)
    keys = [sheet.key(cursor.row, column) for column in range(len(sheet.columns))]
    numeric = {column for column, key in enumerate(keys) if key and key.type in (float, int)}
    likely = None
    if is_ours:
        likely = "," if "," in text else "."
    mark = decimal_mark((cell.text for cell in cells if cell.column in numeric), answers, likely)
    for index, cell in enumerate(cells):
        value = read_literal(cell.text, mark) if cell.column in numeric else None
        if value is not None:
            cells[index] = cell._replace(text=editable(value))
        key = keys[cell.column] if cell.column in numeric else None
        if key and key.field.limits == SIZE and not is_ours:
            cells[index] = cell._replace(text=clarified(key, cells[index].text, answers, sizes_in_cm=False))
    return cells


def _placed(sheet: EditableSheet, cursor: Cell, text: str, answers: Answers, *, is_ours: bool) -> list[Typed]:
    """A block as wide as the table starts at its left, and one as tall as the building at its roof."""
    from cortante.core.importing.sources import pasted_block

    block = pasted_block(text)
    top, left = cursor
    if isinstance(sheet, RecordSheet) and len(block[0]) == len(sheet.columns):
        left = 0
    if sheet.by_storey and len(block) == len(sheet):
        top = 0
    if sheet.by_storey and len(block) > 1 and not is_ours and _runs_upwards(answers):
        block = block[::-1]
    return [
        Typed(top + row, left + column, _SPREADSHEET_APOSTROPHE.sub("", cell))
        for row, line in enumerate(block)
        for column, cell in enumerate(line)
    ]


def _runs_upwards(answers: Answers) -> bool:
    options = [("top-down", _("The first row is the roof")), ("bottom-up", _("The first row is the lowest floor"))]
    return answers.ask("order", _("Which way do the rows run?"), options) == "bottom-up"
