"""Keeping things on their floors when storeys come, go or move."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from msgspec.structs import replace

from cortante.core.project.building import Storey
from cortante.core.project.fields import StoreySpan
from cortante.core.project.records import Project

RANGED_TABLES = ("items", "columns", "beams", "walls", "slabs")


def with_storeys(project: Project, storeys: Sequence[Storey], origins: Sequence[int | None]) -> Project:
    """Replace the storeys; `origins` gives each one's old index, or None for a new one.

    A new storey inside a range joins it, as a row does in a spreadsheet. A range that gets broken is split, and a row
    whose storeys are all gone goes with them.
    """
    tables: dict[str, Any] = {
        name: tuple(
            replace(row, storeys=span) if span != row.storeys else row
            for row in getattr(project, name)
            for span in _moved(row.storeys, origins)
        )
        for name in RANGED_TABLES
    }
    elements = tuple(
        replace(element, floor=origins.index(element.floor - 1) + 1) if element.floor else element
        for element in project.elements
        if not element.floor or element.floor - 1 in origins
    )
    return replace(project, storeys=tuple(storeys), elements=elements, **tables)


def _moved(span: StoreySpan | None, origins: Sequence[int | None]) -> list[StoreySpan | None]:
    if span is None:
        return [None]
    inside = range(span[0] - 1, span[1])

    def has_it(index: int) -> bool:
        if origins[index] is not None:
            return origins[index] in inside
        below = next((origin for origin in reversed(origins[:index]) if origin is not None), None)
        above = next((origin for origin in origins[index:] if origin is not None), None)
        return below in inside and above in inside

    runs = [list(run) for member, run in groupby(range(len(origins)), has_it) if member]
    return [(run[0] + 1, run[-1] + 1) for run in runs]
