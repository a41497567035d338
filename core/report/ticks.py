"""The range and the round ticks of a chart's axis."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from cortante.core.common.numbers import fixed

_ROUND_FACTORS = (1, 2, 5, 10)
_ROUNDING_ERROR = 1e-9
_NEAR_ENOUGH = 0.999  # a round step that is only just too short is still taken


class Axis(NamedTuple):
    """An axis from `low` to `high`, with a label for each tick."""

    low: float
    high: float
    ticks: list[float]
    labels: list[str]


def axis_of(values: Sequence[float], intervals: int, factors: Sequence[float] = _ROUND_FACTORS) -> Axis:
    """A range that holds zero and the values, cut by round ticks into about so many intervals."""
    low = min(0.0, *values)
    high = max(0.0, *values)
    extent = max(high - low, _ROUNDING_ERROR)
    step = _round_step(extent / max(intervals, 1), factors)
    first = math.floor(low / step + _ROUNDING_ERROR)
    last = max(math.ceil(high / step - _ROUNDING_ERROR), first + 1)
    ticks = [index * step for index in range(first, last + 1)]
    exponent = math.floor(math.log10(step) + _ROUNDING_ERROR)
    if not math.isclose(step / 10**exponent, round(step / 10**exponent)):
        exponent -= 1  # as for 0.15
    decimals = max(-exponent, 0)
    return Axis(low=ticks[0], high=ticks[-1], ticks=ticks, labels=[fixed(tick, decimals) for tick in ticks])


def _round_step(least: float, factors: Sequence[float]) -> float:
    """The shortest step that reaches `least` and is one of some factors times a power of ten."""
    power: float = 10 ** math.floor(math.log10(least))
    steps = [factor * power for factor in factors]
    return min(step for step in steps if step >= least * _NEAR_ENOUGH)
