"""Comparing a storey with its neighbours, as the codes' irregularity tables do."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from cortante.core.analysis.case import Case
from cortante.core.language import _
from cortante.core.numbers import exceeds, fixed
from cortante.core.text import printable


def over_storeys_above(values: Sequence[float | None]) -> Iterator[tuple[int, float, float | None]]:
    """Each storey, its value over the next one's, and over the mean of the next three where there are three."""
    for index, (value, above) in enumerate(pairwise(values)):
        if value and above:
            three = [other for other in values[index + 1 : index + 4] if other]
            yield index, value / above, 3 * value / sum(three) if len(three) == 3 else None


def under(ratio: float | None, limit: float) -> bool:
    return ratio is not None and exceeds(limit, ratio)


def jumps(values: Sequence[float | None], limit: float, small_top_counts: bool = False) -> Iterator[tuple[int, float]]:
    """The storeys whose value is over `limit` times a neighbour's. A smaller top storey is exempt unless asked for."""
    for index, (lower, upper) in enumerate(pairwise(values)):
        if lower and upper:
            if exceeds(upper / lower, limit):
                yield index + 1, upper / lower
            elif exceeds(lower / upper, limit) and (small_top_counts or index + 2 < len(values)):
                yield index, lower / upper


def evidence(case: Case, storey: int, ratio: float, axis: str = "") -> str:
    text = _("storey {storey}, ratio {ratio}", storey=printable(case.floors[storey].name), ratio=fixed(ratio, 2))
    return f"{axis.upper()}, {text}" if axis else text
