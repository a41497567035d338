"""The files that ship with the program."""

import csv
from functools import cache
from pathlib import Path

import cortante.data

DATA = Path(cortante.data.__file__).parent


@cache
def shipped_table(name: str) -> list[dict[str, str]]:
    with (DATA / "tables" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def version() -> str:
    from importlib import metadata

    return metadata.version("cortante")
