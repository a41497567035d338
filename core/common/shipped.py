"""The files that ship with the program."""

import csv
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import cortante.data

DATA = Path(cortante.data.__file__).parent


def shipped_rows(name: str) -> Iterator[dict[str, str]]:
    """The rows of one of the program's own CSV tables, each by column name."""
    path = DATA / "tables" / f"{name}.csv"
    with path.open(encoding="utf-8", newline="") as file:
        yield from csv.DictReader(file)


@cache
def shipped_table(name: str) -> list[dict[str, str]]:
    """Those rows, read once and kept."""
    return list(shipped_rows(name))


def optional_number(cell: str) -> float | None:
    """A cell's number, or None where it is blank."""
    return float(cell) if cell else None


def version() -> str:
    """The installed version of Cortante."""
    from importlib import metadata  # it is slow to load, and seldom needed

    return metadata.version("cortante")
