"""Arithmetic on lists of figures. Those of storeys run from the bottom up."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise

ByStorey = list[float | None]
"""A figure for each storey, or None where it has none."""


def shears(forces: Sequence[float]) -> list[float]:
    """Each storey's sum of what acts at and above its floor."""
    return list(accumulate(reversed(forces)))[::-1]


def differences(displacements: Sequence[float]) -> list[float]:
    """Each floor's displacement less that of the floor below. The base does not move."""
    return [upper - lower for lower, upper in pairwise((0.0, *displacements))]


def products(values: Sequence[float], factors: Sequence[float]) -> list[float]:
    """Each value times its own factor."""
    return [value * factor for value, factor in zip(values, factors, strict=True)]


def largest_by_storey(*series: Sequence[float | None] | None) -> list[float | None] | None:
    """Each storey's largest known figure. None if no series is given."""
    given = [values for values in series if values]
    if not given:
        return None
    return [max(filter(None, storey), default=None) for storey in zip(*given, strict=True)]


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """A straight line between the nearest two points. The end values hold beyond them."""
    if x <= xs[0]:
        return ys[0]
    if x >= xs[-1]:
        return ys[-1]
    upper = bisect_left(xs, x)
    lower = upper - 1
    return ys[upper] + (ys[lower] - ys[upper]) * (xs[upper] - x) / (xs[upper] - xs[lower])


def clamp(value: float, least: float, most: float) -> float:
    """The value, kept between two limits."""
    return min(max(value, least), most)


def along_axis(pairs: Sequence[tuple[float, float] | None], side: int) -> ByStorey:
    """Of each storey's pair of figures, that for X (side 0) or for Y (side 1)."""
    return [pair[side] if pair else None for pair in pairs]


def runs(numbers: Iterable[int]) -> list[tuple[int, int]]:
    """The first and the last of each run of consecutive numbers."""
    found: list[tuple[int, int]] = []
    for number in numbers:
        if found and found[-1][1] == number - 1:
            found[-1] = (found[-1][0], number)
        else:
            found.append((number, number))
    return found
