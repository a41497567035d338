"""Which rows of a table are floors, and in what order they run."""

import math
import re
from itertools import pairwise

from cortante.core.common.answers import named
from cortante.core.common.language import _
from cortante.core.common.text import fold, quoted
from cortante.core.importing.tables import SourceTable, cell_text

_ROOF = re.compile(r"\b(cubierta|roof|techo|azotea|terraza|cub|rf)\b")
_BASE = re.compile(r"(nivel )?(base|cimentacion|cimiento|fundacion|foundation)")
_TOTAL = re.compile(r"\W*((sub|peso |masa |gran |grand )?total(es|s)?|suma(toria)?|sum|σ|∑)(?!\w).*")


def is_base(name: str) -> bool:
    return bool(_BASE.fullmatch(fold(name)))


def is_total(table: SourceTable, row: int) -> bool:
    return any(
        isinstance(cell, str) and _TOTAL.fullmatch(fold(cell))
        for cell in table.sheet.rows[row][: min(table.columns.values()) + 2]
    )


def rank(name: str) -> float | None:
    """How high a name says that its floor is."""
    text = fold(name)
    number = re.search(r"(?:(?<![a-z\d])-|(?<=\bn)-)?\d+(?:[.,]\d+)?", text)
    if _ROOF.search(text) or is_base(text):
        return -math.inf if is_base(text) else math.inf
    if text in ("pb", "planta baja", "ground", "ground floor"):
        return 0.0
    value = float(number[0].replace(",", ".")) if number else None
    return -(value or 1) if re.match(r"sotano|basement|b\d", text) else value


def data_rows(table: SourceTable, label: str, figures: list[str]) -> list[int]:
    """The rows up to a total, without the notes among and after them. A floor's row is kept even when it is empty."""
    rows: list[int] = []
    for row in table.rows:
        if is_total(table, row):
            if rows and not any(
                label and rank(table.text(later, label)) is not None and not table.is_blank(later, *figures)
                for later in table.rows
                if later > row
            ):
                break
            continue
        name = table.text(row, label)
        filled = [cell for cell in map(cell_text, table.sheet.rows[row]) if cell]
        is_note = len(filled) == 1 and (filled[0].startswith(("#", "*")) or len(filled[0].split()) > 2)
        if not is_note and (not table.is_blank(row, *figures) or rank(name) is not None):
            rows.append(row)
    return rows


def one_of_several(table: SourceTable, rows: list[int], role: str, prompt: str) -> list[int]:
    """The rows of one tower or diaphragm."""
    names = list(dict.fromkeys(filter(None, (table.text(row, role) for row in rows))))
    if len(names) < 2:
        return rows
    chosen = table.answers.ask(role, prompt, named(names))
    return [row for row in rows if table.text(row, role) in (chosen, "")]


def of_one_building(table: SourceTable, rows: list[int], label: str) -> list[int]:
    """Floors that each have their own diaphragm are still one building; two on one floor are not."""
    rows = one_of_several(table, rows, "tower", _("There are several towers. Which one?"))
    floors = {(table.text(row, label), table.text(row, "diaphragm")) for row in rows}
    if len(floors) == len({name for name, _diaphragm in floors}):
        return rows
    shared = {name for name, _diaphragm in floors if sum(other == name for other, _own in floors) > 1}
    kept = set(
        one_of_several(
            table,
            [row for row in rows if table.text(row, label) in shared],
            "diaphragm",
            _("A storey has several diaphragms. Which one?"),
        )
    )
    return [row for row in rows if row in kept or table.text(row, label) not in shared]


def from_a_program(table: SourceTable) -> bool:
    """Analysis programs list storeys top down, under names that need not sort."""
    headings = {fold(cell_text(cell)) for cell in table.sheet.rows[table.header_row]}
    return bool(table.title or table.first("case", "diaphragm", "uz") or "master story" in headings)


def bottom_up(table: SourceTable, rows: list[int], label: str) -> list[int]:
    if table.has("elevation") and not any(table.is_blank(row, "elevation") for row in rows):
        ordered = sorted(rows, key=lambda row: table.number(row, "elevation"))
        for lower, upper in pairwise(ordered):
            if table.number(lower, "elevation") == table.number(upper, "elevation"):
                raise table.error(
                    upper,
                    "elevation",
                    _(
                        "{value} is the elevation of two rows. Keep one row for each floor.",
                        value=quoted(table.text(upper, "elevation")),
                    ),
                )
        return ordered
    if len(rows) < 2:
        return rows
    ranks = [value for row in rows if (value := rank(table.text(row, label))) is not None]
    ends = [rank(table.text(row, label)) for row in (rows[0], rows[-1])]
    order = None
    if from_a_program(table):
        order = "top-down"
    elif len(ranks) > 1 and len(set(ranks)) > 1 and ranks in (sorted(ranks), sorted(ranks, reverse=True)):
        order = "bottom-up" if ranks[0] < ranks[-1] else "top-down"
    elif len(set(ranks)) == len(rows) and "order" not in table.answers.given:
        raise table.error(
            rows[0], label, _("The storeys are not in order. Sort them from the base up, or from the roof down.")
        )
    elif len(ranks) == 1 and (math.inf in ends or -math.inf in ends):
        order = "top-down" if ends[0] == math.inf or ends[1] == -math.inf else "bottom-up"
    options = [("bottom-up", _("The first row is the lowest floor")), ("top-down", _("The first row is the roof"))]
    return (
        rows
        if table.answers.ask("order", _("Which way do the rows run?"), options, order) == "bottom-up"
        else rows[::-1]
    )
