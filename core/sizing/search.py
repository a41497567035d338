"""A search among sizes that come in steps, for the least volume that passes. Each trial is a whole calculation.

Near the best trial so far, every demand and the volume go as some power of each size. One trial a size measures those
powers, and they point to the next sizes worth trying. Nothing is accepted on their word: only a trial passes.
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from cortante.core.geometry.plan import Array

Size = tuple[int, ...]
"""A section's sides, or its diameter, in steps."""
Sizes = tuple[Size, ...]

# In steps: how far each next guess may go, after those before it have failed.
_REACHES = (6, 6, 4, 4, 3, 3, 2, 2, 2, 2, 1, 1, 1)
_OVER_THE_LIMIT = 1000  # what a guess pays for each unit of demand over it, beside its volume
_BENEFIT_OF_THE_DOUBT = 0.002  # a guess this near the limit is worth a trial
_SWEEPS = 3
_VOLUME_DECIMALS = 6


class Trial(NamedTuple):
    """Some sizes, and what they give. `demands` are over their limits, and are none where there is no result."""

    sizes: Sizes
    passes: bool
    demands: Sequence[float]
    volume: float

    @property
    def demand(self) -> float:
        return max(self.demands, default=math.inf)

    @property
    def rank(self) -> tuple[bool, float, float]:
        """The lower the better: first to pass, or else to come near, and then to be light."""
        excess = 1.0 if self.passes else max(self.demand, 1.0)
        return not self.passes, excess, round(self.volume, _VOLUME_DECIMALS)

    @property
    def logarithms(self) -> Array:
        """Of the demands, and last of the volume."""
        return np.log([*self.demands, self.volume])


class Search:
    """`choices` are the sizes that each section may have, and `attempt` calculates with one of each."""

    def __init__(self, choices: Sequence[Sequence[Size]], attempt: Callable[[Sizes], Trial]) -> None:
        self._choices = choices
        self._attempt = attempt
        self._tried: dict[Sizes, Trial] = {}

    def best(self, present: Sequence[Sequence[float]]) -> Trial:
        """The best that is found, from the present sizes or from equal ones. No single step back from it passes."""
        best = min(self._trial(self._nearest(present)), self._all_alike(), key=_rank)
        while better := self._better_than(best):
            best = better
        while best.passes and (lesser := next(filter(_passes, map(self._trial, self._steps(best.sizes, -1))), None)):
            best = lesser
        return best

    def _trial(self, sizes: Sizes) -> Trial:
        if sizes not in self._tried:
            self._tried[sizes] = self._attempt(sizes)
        return self._tried[sizes]

    def _nearest(self, wanted: Sequence[Sequence[float]]) -> Sizes:
        gaps = [np.abs(np.subtract(own, size)).sum(axis=1) for own, size in zip(self._choices, wanted, strict=True)]
        return tuple(own[int(gap.argmin())] for own, gap in zip(self._choices, gaps, strict=True))

    def _all_alike(self) -> Trial:
        """The least side that is enough if every section has it, by bisection. Sizes too big to fit count as enough."""

        def with_side(side: int) -> Trial:
            return self._trial(self._nearest([[side] * len(own[0]) for own in self._choices]))

        def is_enough(side: int) -> bool:
            return with_side(side).demand <= 1 or not with_side(side).demands

        sides = sorted({side for own in self._choices for size in own for side in size})
        found = bisect_left(sides, True, key=is_enough)
        return min(map(with_side, sides[max(found - 1, 0) : found + 1]), key=_rank)

    def _steps(self, sizes: Sizes, step: int) -> Iterator[Sizes]:
        """Those that differ by one step of one side."""
        for section, size in enumerate(sizes):
            for side in range(len(size)):
                yield from self._stepped(sizes, section, side, step)

    def _stepped(self, sizes: Sizes, section: int, side: int, step: int) -> Iterator[Sizes]:
        size = tuple(steps + step * (index == side) for index, steps in enumerate(sizes[section]))
        if size in self._choices[section]:
            yield (*sizes[:section], size, *sizes[section + 1 :])

    def _better_than(self, best: Trial) -> Trial | None:
        if not best.demands:
            return None
        powers = [self._powers(best, section) for section in range(len(best.sizes))]
        for reach in _REACHES:
            guess = self._guess(best, powers, reach)
            if guess and self._trial(guess).rank < best.rank:
                break
        found = min(self._tried.values(), key=_rank)
        return found if found.rank < best.rank else None

    def _powers(self, best: Trial, section: int) -> Array:
        """Side × figure, from a step back, or else from a step on. They are zero where neither gives a result."""
        size = best.sizes[section]
        powers = np.zeros((len(size), len(best.logarithms)))
        for side in range(len(size)):
            beside = (sizes for step in (-1, 1) for sizes in self._stepped(best.sizes, section, side, step))
            for trial in map(self._trial, beside):
                if len(trial.demands) == len(best.demands):
                    powers[side] = (trial.logarithms - best.logarithms) / math.log(
                        trial.sizes[section][side] / size[side]
                    )
                    break
        return powers

    def _guess(self, best: Trial, powers: list[Array], reach: int) -> Sizes | None:
        """The untried sizes that promise most, if they promise more than the best. Sections change two at a time."""
        near = [
            [size for size in own if np.abs(np.subtract(size, present)).max() <= reach]
            for own, present in zip(self._choices, best.sizes, strict=True)
        ]
        effects = [
            np.log(np.divide(own, size)) @ power for own, size, power in zip(near, best.sizes, powers, strict=True)
        ]
        chosen = [own.index(size) for own, size in zip(near, best.sizes, strict=True)]
        cost = float(_cost(best.logarithms))
        groups = list(combinations(range(len(near)), min(len(near), 2)))
        for group in groups * _SWEEPS:
            others = sum(effects[section][row] for section, row in enumerate(chosen) if section not in group)
            figures = best.logarithms + others
            for section in group:
                figures = figures[..., None, :] + effects[section]
            costs = _cost(figures)
            for place in np.argsort(costs, axis=None)[: (costs < cost - 1e-9).sum()]:
                rows = dict(enumerate(chosen)) | dict(zip(group, np.unravel_index(place, costs.shape), strict=True))
                if tuple(near[section][row] for section, row in rows.items()) not in self._tried:
                    chosen = [int(row) for row in rows.values()]
                    cost = float(costs.flat[place])
                    break
        guess = tuple(own[row] for own, row in zip(near, chosen, strict=True))
        return None if guess in self._tried else guess


def _cost(logarithms: Array) -> Array:
    over = np.maximum(logarithms[..., :-1].max(axis=-1) - _BENEFIT_OF_THE_DOUBT, 0)
    cost: Array = _OVER_THE_LIMIT * over + logarithms[..., -1]
    return cost


def _rank(trial: Trial) -> tuple[bool, float, float]:
    return trial.rank


def _passes(trial: Trial) -> bool:
    return trial.passes
