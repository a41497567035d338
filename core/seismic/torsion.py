"""Measures of torsion that hold under any code."""

from collections.abc import Sequence
from typing import NamedTuple

from cortante.core.common.series import ByStorey
from cortante.core.project.fields import Point

_PURE_TWIST = 100.0  # stands for the unbounded ratio of two ends that move equally and oppositely


class Torques(NamedTuple):
    """A code's torsion in one direction, in kN·m. A figure is None where the plan or the centres are unknown."""

    accidental: ByStorey  # at each floor, with either sign
    amplifications: Sequence[float] | None  # the Ax that is in those
    totals: list[Point | None]  # each storey's two torques about its centre of rigidity

    @property
    def has_totals(self) -> bool:
        return None not in self.totals


def torsion_ratio(first: float, second: float) -> float | None:
    """Δmax/Δavg (Table A.3-6): the larger of two ends' movements over their mean. None if neither moves."""
    largest = max(abs(first), abs(second))
    if largest <= 1e-12:
        return None
    mean = abs(first + second) / 2
    return largest / max(mean, largest / _PURE_TWIST)


def inherent_torque(forces: Sequence[float], arms: Sequence[float], storey: int, rigidity_centre: float) -> float:
    """A.3.6.7.3: the moment in kN·m, about a storey's centre of rigidity, of the floor forces at and above it."""
    return sum(force * (arm - rigidity_centre) for force, arm in zip(forces[storey:], arms[storey:], strict=True))
