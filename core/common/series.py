"""Arithmetic on lists of figures. Those of storeys run from the bottom up."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate


def shears(forces: Sequence[float]) -> list[float]:
    """Each storey's sum of what acts at and above its floor (A.3.6-1)."""
    return list(accumulate(reversed(forces)))[::-1]


def differences(displacements: Sequence[float]) -> list[float]:
    return [upper - lower for lower, upper in zip((0.0, *displacements), displacements, strict=False)]


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """A straight line between the nearest two points; the end values hold beyond them."""
    if x <= xs[0] or x >= xs[-1]:
        return ys[0] if x <= xs[0] else ys[-1]
    upper = bisect_left(xs, x)
    return ys[upper] + (ys[upper - 1] - ys[upper]) * (xs[upper] - x) / (xs[upper] - xs[upper - 1])


def largest_by_storey(*series: Sequence[float | None] | None) -> list[float | None] | None:
    """Each storey's largest known figure. None if no series is given."""
    given = [values for values in series if values]
    if not given:
        return None
    return [max(filter(None, storey), default=None) for storey in zip(*given, strict=True)]
