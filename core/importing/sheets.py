"""A sheet of cells, which every source but a drawing is turned into, and the limits on its size."""

from collections.abc import Callable
from typing import Any, NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _

MOST_ROWS = 500_000
MOST_COLUMNS = 2000

Rows = list[list[Any]]
Progress = Callable[[str], None]
"""Told what is being read. It cancels the read by raising."""


class SourceSheet(NamedTuple):
    """The cells of a text, or of one sheet of a workbook. `delimiter` is empty for a workbook's."""

    name: str
    rows: Rows
    delimiter: str = ""


def no_progress(_what: str) -> None:
    """The Progress of a read that nobody watches."""


def limit_rows(count: int) -> None:
    """Refuse more rows than can be read in reasonable time."""
    if count > MOST_ROWS:
        raise InputError(_("There are over 500 000 rows. Export only the tables and cases that you need."))
