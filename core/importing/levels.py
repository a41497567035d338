"""Which rows of a table are floors, and in what order they run."""

import math
import re
from collections import Counter
from itertools import pairwise

from cortante.core.common.answers import named
from cortante.core.common.language import _
from cortante.core.common.text import fold, quoted
from cortante.core.importing.cells import cell_text
from cortante.core.importing.source_table import SourceTable

DATUM = 0.0
"""The level from which a table's elevations are measured."""

_ROOF = re.compile(r"\b(cubierta|roof|techo|azotea|terraza|cub|rf)\b")
_BASE = re.compile(r"(nivel )?(base|cimentacion|cimiento|fundacion|foundation)")
_BASEMENT = re.compile(r"sotano|basement|b\d")
_GROUND_FLOOR = ("pb", "planta baja", "ground", "ground floor")
_TOTAL = re.compile(r"\W*((sub|peso |masa |gran |grand )?total(es|s)?|suma(toria)?|sum|σ|∑)(?!\w).*")
# The dash is a minus in "Piso -1" and "N-3.00", but not in "Piso-1".
_FLOOR_NUMBER = re.compile(r"(?:(?<![a-z\d])-|(?<=\bn)-)?\d+(?:[.,]\d+)?")

_ROOF_RANK = math.inf
_BASE_RANK = -math.inf
_BOTTOM_UP = "bottom-up"
_TOP_DOWN = "top-down"


def is_base(name: str) -> bool:
    """Whether a level's name says that it is the base or the foundation."""
    return bool(_BASE.fullmatch(fold(name)))


def is_total(table: SourceTable, row: int) -> bool:
    """Whether a row says Total, or the like, in or before the table's first two columns."""
    first_column = min(table.columns.values())
    leading_cells = table.sheet.rows[row][: first_column + 2]
    return any(isinstance(cell, str) and _TOTAL.fullmatch(fold(cell)) for cell in leading_cells)


def from_a_program(table: SourceTable) -> bool:
    """Whether an analysis program wrote a table. They list storeys top down, under names that need not sort."""
    if table.title or table.has_any("case", "diaphragm", "uz"):
        return True
    return any(fold(cell_text(cell)) == "master story" for cell in table.sheet.rows[table.header_row])


def elevation_of(table: SourceTable, row: int) -> float:
    """A row's elevation, in the table's unit. A level whose elevation is left blank is at the datum."""
    elevation = table.optional(row, "elevation")
    if elevation is None:
        return DATUM
    return elevation


def data_rows(table: SourceTable, figures: list[str], label: str = "") -> list[int]:
    """The rows up to a total, without the notes among and after them.

    A row counts if it fills one of the `figures` columns, or if its `label` column names a floor.
    """
    rows: list[int] = []
    for row in table.rows:
        if is_total(table, row):
            if rows and not _has_floor_after(table, row, figures, label):
                break
        elif _holds_data(table, row, figures, label):
            rows.append(row)
    return rows


def one_of_several(table: SourceTable, rows: list[int], role: str, prompt: str) -> list[int]:
    """The rows of one tower, diaphragm or case, and those that name none. If there are several, the user chooses."""
    names = dict.fromkeys(table.text(row, role) for row in rows)
    choices = [name for name in names if name]
    if len(choices) < 2:
        return rows
    chosen = table.answers.ask(role, prompt, named(choices))
    return [row for row in rows if table.text(row, role) in (chosen, "")]


def of_one_building(table: SourceTable, rows: list[int], label: str) -> list[int]:
    """The rows of one building. Floors that each have their own diaphragm are one; two on one floor are not."""
    rows = one_of_several(table, rows, "tower", _("There are several towers. Which one?"))
    diaphragms = {(table.text(row, label), table.text(row, "diaphragm")) for row in rows}
    diaphragms_per_floor = Counter(floor for floor, _diaphragm in diaphragms)
    if len(diaphragms_per_floor) == len(diaphragms):
        return rows
    contested = [row for row in rows if diaphragms_per_floor[table.text(row, label)] > 1]
    chosen = one_of_several(table, contested, "diaphragm", _("A storey has several diaphragms. Which one?"))
    dropped = set(contested) - set(chosen)
    return [row for row in rows if row not in dropped]


def bottom_up(table: SourceTable, rows: list[int], label: str) -> list[int]:
    """The rows from the lowest floor up: by their elevations, else by their names, else as the user says."""
    if table.has("elevation") and not any(table.is_blank(row, "elevation") for row in rows):
        return _by_elevation(table, rows)
    if len(rows) < 2:
        return rows
    options = [(_BOTTOM_UP, _("The first row is the lowest floor")), (_TOP_DOWN, _("The first row is the roof"))]
    order = table.answers.ask("order", _("Which way do the rows run?"), options, _evident_order(table, rows, label))
    if order == _BOTTOM_UP:
        return rows
    return rows[::-1]


def _rank(name: str) -> float | None:
    """A number that sorts floors by their names, from the base to the roof; None if a name does not tell."""
    text = fold(name)
    if is_base(text):
        return _BASE_RANK
    if _ROOF.search(text):
        return _ROOF_RANK
    if text in _GROUND_FLOOR:
        return 0.0
    found = _FLOOR_NUMBER.search(text)
    number = float(found[0].replace(",", ".")) if found else None
    if not _BASEMENT.match(text):
        return number
    if number:
        return -number
    return -1.0  # a basement with no number is the first one down


def _has_floor_after(table: SourceTable, total_row: int, figures: list[str], label: str) -> bool:
    """Whether a total is only a subtotal."""
    if not label:
        return False
    later_rows = (row for row in table.rows if row > total_row)
    return any(_names_a_floor(table, row, label) and not table.is_blank(row, *figures) for row in later_rows)


def _names_a_floor(table: SourceTable, row: int, label: str) -> bool:
    return _rank(table.text(row, label)) is not None


def _holds_data(table: SourceTable, row: int, figures: list[str], label: str) -> bool:
    if _is_note(table, row):
        return False
    return not table.is_blank(row, *figures) or _names_a_floor(table, row, label)


def _is_note(table: SourceTable, row: int) -> bool:
    """A lone cell with a comment's mark, or with more than two words."""
    texts = [text for text in map(cell_text, table.sheet.rows[row]) if text]
    if len(texts) != 1:
        return False
    return texts[0].startswith(("#", "*")) or len(texts[0].split()) > 2


def _by_elevation(table: SourceTable, rows: list[int]) -> list[int]:
    elevations = {row: table.number(row, "elevation") for row in rows}
    ordered = sorted(rows, key=elevations.__getitem__)
    for lower, upper in pairwise(ordered):
        if elevations[lower] == elevations[upper]:
            value = quoted(table.text(upper, "elevation"))
            reason = _("{value} is the elevation of two rows. Keep one row for each floor.", value=value)
            raise table.error(upper, "elevation", reason)
    return ordered


def _evident_order(table: SourceTable, rows: list[int], label: str) -> str | None:
    """Which way the rows run, if the table shows it. Floors whose names are out of order are an error."""
    if from_a_program(table):
        return _TOP_DOWN
    ranks = [_rank(table.text(row, label)) for row in rows]
    known = [rank for rank in ranks if rank is not None]
    different = len(set(known))
    if different > 1 and known == sorted(known):
        return _BOTTOM_UP
    if different > 1 and known == sorted(known, reverse=True):
        return _TOP_DOWN
    if different == len(rows) and "order" not in table.answers.given:
        reason = _("The storeys are not in order. Sort them from the base up, or from the roof down.")
        raise table.error(rows[0], label, reason)
    if len(known) != 1:
        return None
    if ranks[0] == _ROOF_RANK or ranks[-1] == _BASE_RANK:
        return _TOP_DOWN
    if ranks[0] == _BASE_RANK or ranks[-1] == _ROOF_RANK:
        return _BOTTOM_UP
    return None
