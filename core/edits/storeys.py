"""Keeping things on their floors when storeys come, go or move."""

from collections.abc import Sequence
from typing import TypeVar

from msgspec.structs import replace

from cortante.core.project.building import Element, Storey
from cortante.core.project.fields import StoreySpan
from cortante.core.project.items import Item
from cortante.core.project.members import Beam, Brace, Column, Slab, Wall
from cortante.core.project.records import Project

Origins = Sequence[int | None]
"""For each storey after the change, from the bottom up, its old index from 0. A new storey has None."""

Ranged = TypeVar("Ranged", Item, Column, Beam, Brace, Wall, Slab)
"""A row that stands on a range of storeys, counted from 1."""


def with_storeys(project: Project, storeys: Sequence[Storey], origins: Origins) -> Project:
    """Replace the storeys; `origins` gives each one's old index, or None for a new one.

    A new storey inside a range joins it, as a row does in a spreadsheet. A range that gets broken is split, and a row
    whose storeys are all gone goes with them.
    """
    return replace(
        project,
        storeys=tuple(storeys),
        items=_moved_rows(project.items, origins),
        columns=_moved_rows(project.columns, origins),
        beams=_moved_rows(project.beams, origins),
        braces=_moved_rows(project.braces, origins),
        walls=_moved_rows(project.walls, origins),
        slabs=_moved_rows(project.slabs, origins),
        elements=_moved_elements(project.elements, origins),
    )


def loses_rows(project: Project, origins: Origins) -> bool:
    """Whether some item, member or element stands only on storeys that are gone."""
    tables = (project.items, project.columns, project.beams, project.braces, project.walls, project.slabs)
    spans = {row.storeys for table in tables for row in table if row.storeys}
    spans |= {(element.floor, element.floor) for element in project.elements if element.floor}
    return any(not _moved_spans(span, origins) for span in spans)


def _moved_rows(rows: Sequence[Ranged], origins: Origins) -> tuple[Ranged, ...]:
    moved = []
    for row in rows:
        if row.storeys is None:
            moved.append(row)  # it is on every storey, however many there are
            continue
        for span in _moved_spans(row.storeys, origins):
            if span == row.storeys:
                moved.append(row)
            else:
                moved.append(replace(row, storeys=span))
    return tuple(moved)


def _moved_elements(elements: Sequence[Element], origins: Origins) -> tuple[Element, ...]:
    moved = []
    for element in elements:
        if not element.floor:
            moved.append(element)  # it is at the base, or has no floor yet
        elif element.floor - 1 in origins:
            index = origins.index(element.floor - 1)
            moved.append(replace(element, floor=index + 1))
    return tuple(moved)


def _moved_spans(span: StoreySpan, origins: Origins) -> list[StoreySpan]:
    """The unbroken ranges that a range's storeys make after the change."""
    first, last = span
    old_indices = range(first - 1, last)
    spans: list[StoreySpan] = []
    for index in range(len(origins)):
        if not _belongs(index, old_indices, origins):
            continue
        number = index + 1
        start = number
        if spans and spans[-1][1] == number - 1:
            start, _end = spans.pop()  # it continues the range below it
        spans.append((start, number))
    return spans


def _belongs(index: int, old_indices: range, origins: Origins) -> bool:
    """Whether a storey is in a range. A new one is if the nearest old ones, below and above it, both are."""
    if origins[index] is not None:
        return origins[index] in old_indices
    below = _first_old(origins[:index][::-1])
    above = _first_old(origins[index:])
    return below in old_indices and above in old_indices


def _first_old(origins: Origins) -> int | None:
    return next((origin for origin in origins if origin is not None), None)
