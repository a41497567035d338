"""Which columns of a sheet fit in a width, and how wide each is."""

from typing import NamedTuple

from rich.cells import cell_len

from cortante.tui.widgets.sheet import Sheet

GAP = 2
_MARK_WIDTH = 3  # for the count of the columns that are out of view
_WIDEST_EDITOR = 28
_NARROWEST_TEXT = 9
_WIDEST_STRETCH = 90


class Shown(NamedTuple):
    """A column in view."""

    column: int
    width: int


class ColumnWidths(NamedTuple):
    """What each column would like, and the least that it can do with."""

    natural: list[int]
    least: list[int]


def column_widths(sheet: Sheet, rows: range, edited: Shown | None) -> ColumnWidths:
    """Text gives way, but never a figure, a heading or the cell that is being edited."""
    natural = list(map(max, sheet.widths, sheet.widths_of(rows)))
    least = []
    for column, width in zip(sheet.columns, natural, strict=True):
        is_rigid = column.is_numeric or column.is_drawing or column.is_rigid
        least.append(width if is_rigid else min(width, max(cell_len(column.heading), _NARROWEST_TEXT)))
    if sheet.stretched is not None:
        natural[sheet.stretched] = max(natural[sheet.stretched], _WIDEST_STRETCH)
        least[sheet.stretched] = 1
    elif edited is not None:
        least[edited.column] = max(least[edited.column], min(edited.width, _WIDEST_EDITOR))
        natural[edited.column] = max(natural[edited.column], least[edited.column])
    return ColumnWidths(natural, least)


def columns_in_view(widths: ColumnWidths, room: int, skipped: int) -> list[Shown]:
    """The first column always stays. Some after it may be `skipped`, and the rest follow as far as they fit."""
    natural, least = widths
    if skipped or _total(least) > room:
        room -= _MARK_WIDTH
    shown = {0: least[0]}
    for column in range(skipped + 1, len(least)):
        if _total([*shown.values(), least[column]]) > room and len(shown) > 1:
            break
        shown[column] = least[column]
    for _spare in range(room - _total(list(shown.values()))):
        cut = [column for column, width in shown.items() if width < natural[column]]
        if not cut:
            break
        shown[min(cut, key=shown.__getitem__)] += 1
    return [Shown(column, width) for column, width in shown.items()]


def _total(widths: list[int]) -> int:
    return sum(widths) + GAP * (len(widths) - 1)
