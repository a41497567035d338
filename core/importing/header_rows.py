"""Telling a header from the other rows, and joining the two or three rows that one may take."""

import re
from typing import Any

from cortante.core.importing.axes import axis_named
from cortante.core.importing.cells import cell_text, filled_texts, is_figure
from cortante.core.importing.headers import NOT_A_HEADER, Header, read_header, with_unit
from cortante.core.importing.sheets import MOST_COLUMNS
from cortante.core.importing.source_table import Heading
from cortante.core.importing.units import ALL_UNITS, unit_name

Headings = dict[int, Heading]

# One of these headings is enough to make a table.
_SUFFICIENT_ROLES = {"height", "elevation", "weight", "mass", "displacement", "ux", "uy"}
# What a column is under a title such as Earthquake X. UY under that one is no earthquake's own displacement.
_ROLES_UNDER_AN_AXIS = {
    "drift": {"x": "drift_x", "y": "drift_y"},
    "displacement": {"x": "ux", "y": "uy"},
    "ux": {"x": "ux"},
    "uy": {"y": "uy"},
}
_NO_UNIT = ("", "unitless", "text")
_NO_HEADING = Heading("", NOT_A_HEADER)


def headings_of(row: list[Any]) -> Headings:
    """What each filled cell of a row would mean as a heading."""
    texts = enumerate(map(cell_text, row[:MOST_COLUMNS]))
    return {column: Heading(text, read_header(text)) for column, text in texts if text}


def roles_of(headings: Headings) -> set[str]:
    """The different roles that some headings give."""
    return {heading.header.role for heading in headings.values()} - {""}


def is_header(headings: Headings) -> bool:
    """Whether some cells are mostly known headings. People calculate beside a header, so a few may be numbers."""
    roles = roles_of(headings)
    numbers = [heading for heading in headings.values() if is_figure(heading.text)]
    mostly_headings = len(roles) > len(numbers) + 1
    return mostly_headings or bool(roles & _SUFFICIENT_ROLES and not numbers)


def is_words(row: list[Any]) -> bool:
    """Whether a row has text, and no figure."""
    return not any(map(is_figure, row)) and bool(filled_texts(row))


def is_caption(row: list[Any]) -> bool:
    """Whether a row is one cell of text."""
    return is_words(row) and len(filled_texts(row)) == 1


def is_units_row(headings: Headings, row: list[Any]) -> bool:
    """Whether a row names a unit, and has no figure as far as the known headings go."""
    if not any(isinstance(cell, str) and unit_name(cell) in ALL_UNITS for cell in row):
        return False
    width = max((column for column, heading in headings.items() if heading.header.role), default=0) + 1
    return all(isinstance(cell, str) and not re.match(r"[\d?]", unit_name(cell)) for cell in row[:width])


def with_units(headings: Headings, row: list[Any]) -> Headings:
    """The headings with the units that a row under them gives."""
    joined = dict(headings)
    for column, cell in enumerate(row):
        unit = unit_name(cell_text(cell))
        if column in headings and unit not in _NO_UNIT:
            text = headings[column].text
            joined[column] = Heading(text, with_unit(text, unit))
    return joined


def stacked(upper: Headings, lower: Headings) -> Headings | None:
    """Two rows as one header, as Deriva over X and Y. None if no two cells make a known heading together.

    A cell that was merged over several columns is saved in the first of them.
    """
    joined = {}
    if len(upper) < 2 and any(axis_named(heading.text) for heading in upper.values()):
        return None  # a title
    is_gain = False
    over = _NO_HEADING
    for column in sorted(upper | lower):
        over = upper.get(column, over)
        if column not in lower:
            joined[column] = over
            continue
        joined[column] = _joined(over, lower[column], is_right_over=column in upper)
        is_made_of_both = joined[column].text not in (over.text, lower[column].text)
        is_gain = is_gain or (is_made_of_both and bool(joined[column].header.role))
    if is_gain:
        return joined
    return None


def _joined(upper: Heading, lower: Heading, *, is_right_over: bool) -> Heading:
    unit = unit_name(lower.text)
    if unit in ALL_UNITS and is_right_over:
        return Heading(upper.text, with_unit(upper.text, unit))
    text = f"{upper.text} {lower.text}".strip()
    header = read_header(text)
    axis = axis_named(upper.text)
    if axis and lower.header.role in _ROLES_UNDER_AN_AXIS and not upper.header.role:
        return Heading(text, Header(_ROLES_UNDER_AN_AXIS[lower.header.role].get(axis, ""), lower.header.unit))
    stands_alone = lower.header.role not in ("", "x", "y")
    if stands_alone and (not is_right_over or header.role in ("", "weight_part") or lower.header.role == "storey"):
        return lower
    return Heading(text, header)
