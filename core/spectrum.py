"""Acceleration spectra: Sa in g against the period in s."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief, exceeds
from cortante.core.common.series import interpolate
from cortante.core.common.steps import Log

TITLE = N_("Spectral acceleration")
DAMPING = 0.05  # of critical: every design spectrum is drawn for it


class Spectrum(ABC):
    """`corners` are the periods at which it bends. It has ordinates from `shortest` to `longest`."""

    corners: Sequence[float]
    plateau_end: float
    shortest = 0.0
    longest = float("inf")

    @abstractmethod
    def sa(self, period: float) -> float:
        """The ordinate for static forces and fundamental modes."""

    @abstractmethod
    def higher_mode(self, period: float) -> float:
        """The ordinate for the other modes."""

    @abstractmethod
    def explain(self, period: float, log: Log) -> float:
        """`sa`, with its step."""

    def require_start(self, period: float) -> None:
        """A fundamental period before the first point has no ordinate: the peak may lie there."""
        if exceeds(self.shortest, period):
            raise InputError(
                _(
                    "The site study's spectrum starts at {start} s, after T = {period} s. Add points at shorter periods.",
                    start=brief(self.shortest),
                    period=brief(period, 4),
                ),
                ("site", "spectrum"),
            )

    def periods(self, until: float, step: float) -> list[float]:
        """Evenly spaced periods over the spectrum's range, with the corners among them."""
        until = min(until, self.longest)
        from_zero = (round(index * step, 6) for index in range(int(until / step + 1e-9) + 1))
        even = {period for period in from_zero if period >= self.shortest}
        corners = {corner for corner in self.corners if corner <= until}
        return sorted(corners | (even - {round(corner, 6) for corner in corners}))


class Branch(NamedTuple):
    """A stretch of a spectrum, up to the input named by `until`. `at` gives its ordinate at a period."""

    until: str | None
    template: str
    clause: str
    at: Callable[[float], float]


class Piecewise(Spectrum):
    """A spectrum given by formulas. `ramp` is the period below which higher modes fall to 0.4 of the plateau."""

    def __init__(
        self,
        symbol: str,
        inputs: dict[str, float],
        branches: list[Branch],
        plateau_end: float,
        ramp: float | None = None,
    ) -> None:
        self.symbol = symbol
        self.inputs = inputs
        self.branches = branches
        self.plateau_end = plateau_end
        self.ramp = ramp
        corners = {inputs[branch.until] for branch in branches if branch.until}
        if ramp:
            corners.add(ramp)
        self.corners = sorted(corners)

    def _branch(self, period: float) -> Branch:
        return next(branch for branch in self.branches if branch.until is None or period <= self.inputs[branch.until])

    def sa(self, period: float) -> float:
        return self._branch(period).at(period)

    def higher_mode(self, period: float) -> float:
        if self.ramp and period < self.ramp:
            return self.sa(period) * (0.4 + 0.6 * period / self.ramp)
        return self.sa(period)

    def explain(self, period: float, log: Log) -> float:
        branch = self._branch(period)
        equation = f"{self.symbol} = {branch.template}"
        return log.step(TITLE, equation, branch.at(period), "g", branch.clause, T=period, **self.inputs)


class Averaged(Spectrum):
    """The mean of two spectra, period by period, as in a transition strip."""

    def __init__(self, first: Spectrum, second: Spectrum) -> None:
        self.first = first
        self.second = second
        self.corners = sorted({*first.corners, *second.corners})
        self.plateau_end = max(first.plateau_end, second.plateau_end)

    def sa(self, period: float) -> float:
        return (self.first.sa(period) + self.second.sa(period)) / 2

    def higher_mode(self, period: float) -> float:
        return (self.first.higher_mode(period) + self.second.higher_mode(period)) / 2

    def explain(self, period: float, log: Log) -> float:
        first = self.first.explain(period, log)
        second = self.second.explain(period, log)
        return log.step(
            N_("Mean of the two zones"), "Sa = ({Sa1} + {Sa2})/2", self.sa(period), "g", "A.2.9", Sa1=first, Sa2=second
        )


class Tabulated(Spectrum):
    """A site study's points, times I. Static forces keep the peak at shorter periods, as they keep the code's plateau."""

    def __init__(self, periods: list[float], ordinates: list[float], importance: float) -> None:
        self.corners = periods
        self.ordinates = ordinates
        self.importance = importance
        self.shortest = periods[0]
        self.longest = periods[-1]
        self.plateau_end = max(period for period, sa in zip(periods, ordinates, strict=True) if sa == max(ordinates))

    def sa(self, period: float) -> float:
        return self.higher_mode(max(period, self.plateau_end))

    def higher_mode(self, period: float) -> float:
        if period > self.longest:
            raise InputError(
                _(
                    "The site study's spectrum ends at {end} s, before T = {period} s. Add points at longer periods.",
                    end=brief(self.longest),
                    period=brief(period, 4),
                ),
                ("site", "spectrum"),
            )
        return self.importance * interpolate(period, self.corners, self.ordinates)

    def explain(self, period: float, log: Log) -> float:
        sa = self.sa(period)
        return log.step(TITLE, "Sa = {Sloc}·{I}", sa, "g", "A.2.10", Sloc=sa / self.importance, I=self.importance)
