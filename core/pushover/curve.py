"""A capacity curve, and its bilinear form."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.series import interpolate
from cortante.core.common.steps import Log
from cortante.core.project.fields import Point
from cortante.core.project.pushover import Pushover
from cortante.core.project.validation import required

_STRAIGHT = 1e-3
_UNDER_GRAVITY = 1e-3  # of the peak shear: leading points with less are the state before the push
_ELASTIC_SHARE = 0.2
_LEAST_SHEAR = 1e-9  # kN
_LEAST_STEP = 1e-6  # mm
_SEARCH_STEPS = 100
_HALVINGS = 36
_MOST_PASSES = 100


class Bilinear(NamedTuple):
    """Two lines that stand for a curve: from the origin to yield, and from there to `anchor`."""

    stiffness: float
    yield_force: float
    hardening: float  # the second line's slope over the first's
    anchor: Point

    @property
    def yield_displacement(self) -> float:
        return self.yield_force / self.stiffness


class Capacity(NamedTuple):
    """Force against displacement, from the origin, with the displacements rising."""

    displacements: list[float]
    forces: list[float]

    @property
    def points(self) -> list[Point]:
        return list(zip(self.displacements, self.forces, strict=True))

    @property
    def end(self) -> float:
        return self.displacements[-1]

    @property
    def initial_stiffness(self) -> float:
        """The secant at a fifth of the peak, so that a rounded first step cannot set it."""
        return self.secant_at(_ELASTIC_SHARE * max(self.forces))

    def peak_before(self, displacement: float) -> float:
        """The greatest force up to a displacement."""
        passed = [force for at, force in self.points if at <= displacement]
        return max(self.force_at(displacement), *passed)

    def force_at(self, displacement: float) -> float:
        return interpolate(displacement, self.displacements, self.forces)

    def area_to(self, displacement: float) -> float:
        points = [(at, force) for at, force in self.points if at < displacement]
        points.append((displacement, self.force_at(displacement)))
        return sum((d2 - d1) * (f1 + f2) / 2 for (d1, f1), (d2, f2) in pairwise(points))

    def secant_at(self, force: float) -> float:
        """The stiffness to the point at which the curve first reaches a force."""
        for (d1, f1), (d2, f2) in pairwise(self.points):
            if f2 >= force > f1:
                return force / (d1 + (d2 - d1) * (force - f1) / (f2 - f1))
        return self.forces[1] / self.displacements[1]

    def first_where(self, holds: Callable[[float], bool]) -> float | None:
        """The least displacement at which something holds. Plain iteration can oscillate, or skip to a later one."""
        peak = self.displacements[self.forces.index(max(self.forces))]  # a brittle curve may hold only just before it
        even = [self.end * step / _SEARCH_STEPS for step in range(_SEARCH_STEPS)]
        for low, high in pairwise(sorted({peak, self.end, *even})):
            if holds(high):
                return _bisected(holds, low, high)
        return None

    def bilinear(self, anchor: float) -> Bilinear:
        """FEMA 356: the first line is the secant at 0.6·Vy, the second ends on the curve, and the areas balance."""
        force = self.force_at(anchor)
        over_the_chord = 2 * self.area_to(anchor) - force * anchor
        stiffness = self.initial_stiffness
        for _pass in range(_MOST_PASSES):
            past_elastic = anchor - force / stiffness
            if past_elastic <= _STRAIGHT * anchor or over_the_chord <= 0:
                return self._unyielded(anchor)
            yield_force = min(over_the_chord / past_elastic, max(self.forces))
            previous = stiffness
            stiffness = self.secant_at(0.6 * yield_force)
            if abs(stiffness / previous - 1) < 1e-9:
                break
        plastic = anchor - yield_force / stiffness
        hardening = (force - yield_force) / (plastic * stiffness) if plastic > 0 else 0.0
        return Bilinear(stiffness=stiffness, yield_force=yield_force, hardening=hardening, anchor=(anchor, force))

    def _unyielded(self, anchor: float) -> Bilinear:
        """One line, as far as the curve stays on it: the shear at the anchor is not yet the yield shear."""
        stiffness = self.force_at(anchor) / anchor
        end = anchor
        for at, force in self.points:
            if at <= anchor:
                continue
            if force < (1 - _STRAIGHT) * stiffness * at:
                break
            end = at
        force = min(stiffness * end, max(self.forces))
        return Bilinear(stiffness=stiffness, yield_force=force, hardening=0.0, anchor=(force / stiffness, force))


def _bisected(holds: Callable[[float], bool], low: float, high: float) -> float:
    """Where something starts to hold, between a displacement at which it does not and one at which it does."""
    for _halving in range(_HALVINGS):
        middle = (low + high) / 2
        if holds(middle):
            high = middle
        else:
            low = middle
    return high


def capacity_of(pushover: Pushover, path: FieldPath, log: Log) -> Capacity:
    """The entered curve in mm and kN, with its displacements rising from the origin."""
    displacements = required(pushover, "roof_displacement_mm", path)
    base_shears = required(pushover, "base_shear_kN", path)
    if len(displacements) != len(base_shears):
        message = _(
            "There are {shears} shears for {count} displacements. Give one for each.",
            shears=len(base_shears),
            count=len(displacements),
        )
        raise InputError(message, (*path, "base_shear_kN"))
    kept_mm = [0.0]
    kept_kN = [0.0]
    for displacement, shear in _from_rest(displacements, base_shears):
        has_started = len(kept_mm) > 1
        if displacement > kept_mm[-1] + _LEAST_STEP:
            kept_mm.append(displacement)
            kept_kN.append(shear)
        elif has_started and shear <= kept_kN[-1]:  # a sudden loss of strength, which may snap back a little
            kept_mm.append(kept_mm[-1] + _LEAST_STEP)
            kept_kN.append(shear)
        elif has_started:
            log.warn(_("Steps of the pushover curve that turn back were left out."))
    if len(kept_kN) < 2 or kept_kN[1] <= 0:
        message = _(
            "The curve does not rise from the origin. Give the steps in order, with the roof's displacement in mm."
        )
        raise InputError(message, (*path, "roof_displacement_mm"))
    if kept_kN[1] < _LEAST_SHEAR:
        message = _("The first step's shear, {value}, is next to nothing. Remove that step, or check the unit.")
        raise InputError(message.format(value=f"{kept_kN[1]:.3g}"), (*path, "base_shear_kN"))
    return Capacity(kept_mm, [max(shear, 0.0) for shear in kept_kN])


def _from_rest(displacements: Sequence[float], base_shears: Sequence[float]) -> list[Point]:
    """The steps of the push itself. One to the negative side is turned over, and an offset from gravity is taken out."""
    peak = max(base_shears, key=abs)
    is_pushed = [abs(shear) >= _UNDER_GRAVITY * abs(peak) for shear in base_shears]
    first = is_pushed.index(True)
    offset = displacements[first - 1] if first else 0.0
    moved = [displacement - offset for displacement in displacements]
    side = 1 if max(moved, key=abs) > 0 else -1
    sense = 1 if peak > 0 else -1
    return [(side * at, sense * shear) for at, shear in zip(moved[first:], base_shears[first:], strict=True)]
