"""Rows of members, storey by storey, gathered into the project's tables."""

from collections import defaultdict
from collections.abc import Iterable
from typing import TypeVar

from msgspec.structs import replace

from cortante.core.common.series import runs
from cortante.core.project.members import Beam, Brace, Column, Slab, Wall

Row = TypeVar("Row", Column, Beam, Brace, Wall, Slab)


def merged_rows(rows: Iterable[tuple[Row, int]]) -> tuple[Row, ...]:
    """From each row with the number of its storey, one for each run of consecutive storeys that have it alike."""
    storeys_of = defaultdict(list)
    for row, storey in rows:
        storeys_of[row].append(storey)
    table = []
    for row, storeys in storeys_of.items():
        table += [replace(row, storeys=run) for run in runs(sorted(storeys))]
    return tuple(table)
