"""The least sides of concrete members in each grade of energy dissipation (C.21)."""

from cortante.core.codes.nsr10.systems import systems
from cortante.core.results import Results

_LEAST_COLUMN_SIDE = {"DMO": 0.25, "DES": 0.30}  # C.21.3.5 and C.21.6, in m
_LEAST_BEAM_WIDTH = {"DMO": 0.20, "DES": 0.25}  # C.21.3.4 and C.21.5


def least_section(results: Results, kind: str) -> tuple[float | None, float | None]:
    """A width and a depth, for the stricter of the two directions' grades."""
    grades = [systems()[each.system].concrete_frame_grade for each in results.directions.values() if each.system]
    by_grade = {"column": _LEAST_COLUMN_SIDE, "beam": _LEAST_BEAM_WIDTH}.get(kind, {})
    least = max((by_grade[grade] for grade in grades if grade in by_grade), default=None)
    if kind == "beam":
        return least, None
    return least, least
