"""Tables that are not laid out as a header over rows: those that run across the columns, and a bare spectrum."""

from itertools import pairwise, zip_longest
from typing import Any

from cortante.core.common.numbers import read_literal
from cortante.core.importing.cells import cell_text, filled_texts, is_blank, is_figure
from cortante.core.importing.floor_names import names_a_floor, starts_as_a_floor
from cortante.core.importing.headers import read_header
from cortante.core.importing.sheets import Rows, SourceSheet

_KEY_ROLES = ("storey", "elevation", "mode", "period", "roof")
_MOST_ROWS = 2000  # a longer sheet is a program's, and they write none of these


def upright(sheet: SourceSheet) -> list[SourceSheet]:
    """The sheet without the blocks that run across its columns, and then each of those turned on its side."""
    if len(sheet.rows) > _MOST_ROWS:
        return [sheet]
    rest = list(sheet.rows)
    turned = []
    for top in range(len(rest)):
        if block := _block_across(rest, top):
            columns = [list(column) for column in zip_longest(*block, fillvalue="")]
            turned.append(sheet._replace(rows=_with_corner(columns), turned_from=top))
            rest[top : top + len(block)] = [[]] * len(block)
    return [sheet._replace(rows=rest), *turned]


def is_bare_spectrum(rows: Rows) -> bool:
    """Whether rows are pairs of a rising period and a positive ordinate, as ETABS and SAP2000 take a spectrum."""
    lines = (texts for texts in map(filled_texts, rows) if texts and not texts[0].startswith(("$", "#")))
    pairs = ([read_literal(text.replace(",", "."), ".") for text in texts] for texts in lines)
    periods = []
    for pair in pairs:
        match pair:
            case [float(period), float(sa)] if period >= 0 and sa > 0:
                periods.append(period)
            case _:
                return False
    return len(periods) > 1 and periods[0] < 1 and all(earlier < later for earlier, later in pairwise(periods))


def _block_across(rows: Rows, top: int) -> Rows:
    """The rows of a table that starts at `top` with its headings down one column; empty if none starts there."""
    if top + 1 == len(rows):
        return []
    below = rows[top + 1]
    column = next((index for index, cell in enumerate(below) if not is_blank(cell)), None)
    if column is None or not _is_row_of_figures(below, column) or not _is_row_of_keys(rows[top], column):
        return []
    if top and is_blank(rows[top][column]) and any(map(is_figure, rows[top - 1])):
        return []  # an unnamed row of an upright table
    end = top + 1
    while end < len(rows) and _is_row_of_figures(rows[end], column):
        end += 1
    block = rows[top:end]
    roles = {read_header(row[column]).role for row in block[1:]} - {"", "storey", "total"}
    return block if roles else []


def _is_row_of_figures(row: list[Any], column: int) -> bool:
    """A word, and figures after it."""
    if column >= len(row) or is_blank(row[column]) or is_figure(row[column]):
        return False
    return any(map(is_figure, row[column + 1 :]))


def _is_row_of_keys(row: list[Any], column: int) -> bool:
    """A heading such as Storey, or none, and after it the floors' names or other keys."""
    keys = filled_texts(row[column + 1 :])
    known_keys = [key for key in keys if names_a_floor(key)]
    if len(known_keys) < 2 or 2 * len(known_keys) < len(keys):
        return False
    if all(starts_as_a_floor(key) and not is_figure(key) for key in known_keys) and not is_figure(row[column]):
        return True  # whatever their heading
    return is_blank(row[column]) or read_header(cell_text(row[column])).role in _KEY_ROLES


def _with_corner(rows: Rows) -> Rows:
    """Floors that have no known heading get one."""
    header = next(row for row in rows if filled_texts(row))
    if read_header(cell_text(header[0])).role not in _KEY_ROLES:
        header[0] = "Storey"
    return rows
