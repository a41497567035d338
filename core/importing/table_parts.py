"""Parting what was found under one header into the tables that stand side by side, or one under another."""

from collections import defaultdict
from itertools import pairwise

from msgspec.structs import replace

from cortante.core.importing.cells import filled_texts
from cortante.core.importing.header_rows import is_caption, is_words
from cortante.core.importing.source_table import Account, SourceTable

# The roles that a table's first column has: each of its rows is a floor, a mode or a point of a curve.
_UNIQUE_KEY_ROLES = ("storey", "mode", "step", "period", "roof", "displacement")
_KEY_ROLES = (*_UNIQUE_KEY_ROLES, "thickness", "kind")  # two layers or items may be alike


def parts_of(table: SourceTable) -> list[SourceTable]:
    """The tables under one header. An analysis program writes only one."""
    if table.is_from_a_program:
        return [table]
    return [part for beside in _side_by_side(table) for under in _stacked(beside) for part in _by_direction(under)]


def _side_by_side(table: SourceTable) -> list[SourceTable]:
    starts = _first_columns(table)
    if len(starts) == 1:
        return [table]
    parts = []
    for start, stop in pairwise([*starts, table.span.stop]):
        span = range(start, stop)
        headings = {column: heading for column, heading in table.headings.items() if column in span}
        part = replace(table.with_headings(headings), span=span, account=Account())
        rows = [row for row in table.rows if filled_texts(part.cells(row))]
        parts.append(replace(part, rows=rows, caption=_caption_over(part)))
    return parts


def _first_columns(table: SourceTable) -> list[int]:
    """Another table starts at a key column that repeats the first one's heading, or that follows an empty one."""
    starts = [table.span.start]
    known: list[str] = []  # the headings of the table so far
    for column, heading in table.headings.items():
        role = heading.header.role
        is_apart = column - 1 not in table.headings
        may_start = len(known) > 1 and role in _KEY_ROLES and column < max(table.headings)
        if may_start and (heading.text == known[0] or is_apart):
            starts.append(column)
            known = []
        if role:
            known.append(heading.text)
    return starts


def _caption_over(part: SourceTable) -> str:
    if part.header_row and is_words(part.cells(part.header_row - 1)):
        return " ".join(filled_texts(part.cells(part.header_row - 1)))
    return part.caption if part.span.start == 0 else ""


def _stacked(table: SourceTable) -> list[SourceTable]:
    """Another table starts where, after a title, a blank row or a page break, the key column starts over."""
    key = table.first(*_UNIQUE_KEY_ROLES)
    if not key:
        return [table]
    parts = [replace(table, rows=[])]
    seen: set[str] = set()
    caption = ""
    previous = table.header_row
    for row in table.rows:
        if is_caption(table.cells(row)):
            (caption,) = filled_texts(table.cells(row))
        else:
            name = table.text(row, key)
            if name in seen and row > previous + 1:
                parts.append(replace(table, header_row=row - 1, rows=[], caption=caption, account=Account()))
                seen = set()
            elif not seen and caption:
                parts[-1].caption = caption
            seen.add(name)
            caption = ""
            previous = row
        parts[-1].rows.append(row)
    return parts


def _by_direction(table: SourceTable) -> list[SourceTable]:
    """A column of directions makes a table for each, with the direction as its title. It may be written only once."""
    if not table.has("direction", "storey"):
        return [table]
    rows_by_direction: dict[str, list[int]] = defaultdict(list)
    direction = ""
    for row in table.rows:
        if not is_words(table.cells(row)):
            direction = table.text(row, "direction") or direction
        rows_by_direction[direction].append(row)
    return [
        replace(table.without("direction"), rows=rows, caption=direction, account=Account())
        for direction, rows in rows_by_direction.items()
    ] or [table]
