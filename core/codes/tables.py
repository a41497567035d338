"""Reading the cells of the shipped tables."""


def optional_number(cell: str) -> float | None:
    """A cell's number, or None where it is blank."""
    return float(cell) if cell else None
