"""A capacity curve, and its bilinear form."""

from collections.abc import Callable
from itertools import pairwise, takewhile
from typing import NamedTuple

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.series import interpolate
from cortante.core.common.steps import Log
from cortante.core.project.pushover import Pushover
from cortante.core.project.validation import required

_STRAIGHT = 1e-3
_UNDER_GRAVITY = 1e-3  # of the peak shear: leading points with less are the state before the push
_ELASTIC_SHARE = 0.2


class Bilinear(NamedTuple):
    stiffness: float
    yield_force: float
    hardening: float  # the second line's slope over the first's
    anchor: tuple[float, float]

    @property
    def yield_displacement(self) -> float:
        return self.yield_force / self.stiffness


class Capacity(NamedTuple):
    """Force against displacement, from the origin, with the displacements rising."""

    displacements: list[float]
    forces: list[float]

    @property
    def end(self) -> float:
        return self.displacements[-1]

    @property
    def initial_stiffness(self) -> float:
        """The secant at a fifth of the peak, so that a rounded first step cannot set it."""
        return self.secant_at(_ELASTIC_SHARE * max(self.forces))

    def peak_before(self, displacement: float) -> float:
        """The greatest force up to a displacement."""
        passed = (force for at, force in zip(self.displacements, self.forces, strict=True) if at <= displacement)
        return max(self.force_at(displacement), *passed)

    def force_at(self, displacement: float) -> float:
        return interpolate(displacement, self.displacements, self.forces)

    def area_to(self, displacement: float) -> float:
        points = [point for point in zip(self.displacements, self.forces, strict=True) if point[0] < displacement]
        return sum(
            (d2 - d1) * (f1 + f2) / 2
            for (d1, f1), (d2, f2) in pairwise([*points, (displacement, self.force_at(displacement))])
        )

    def secant_at(self, force: float) -> float:
        """The stiffness to the point at which the curve first reaches a force."""
        for (d1, f1), (d2, f2) in pairwise(zip(self.displacements, self.forces, strict=True)):
            if f2 >= force > f1:
                return force / (d1 + (d2 - d1) * (force - f1) / (f2 - f1))
        return self.forces[1] / self.displacements[1]

    def first_where(self, holds: Callable[[float], bool]) -> float | None:
        """The least displacement at which something holds. Plain iteration can oscillate, or skip to a later one."""
        peak = self.displacements[self.forces.index(max(self.forces))]  # a brittle curve may hold only just before it
        for low, high in pairwise(sorted({peak, self.end, *(self.end * step / 100 for step in range(100))})):
            if holds(high):
                for _halving in range(36):
                    middle = (low + high) / 2
                    low, high = (low, middle) if holds(middle) else (middle, high)
                return high
        return None

    def _unyielded(self, anchor: float) -> Bilinear:
        """One line, as far as the curve stays on it: the shear at the anchor is not yet the yield shear."""
        stiffness = self.force_at(anchor) / anchor
        ahead = (d for d in self.displacements if d > anchor)
        end = max(takewhile(lambda d: self.force_at(d) >= (1 - _STRAIGHT) * stiffness * d, ahead), default=anchor)
        force = min(stiffness * end, max(self.forces))
        return Bilinear(stiffness, force, 0.0, (force / stiffness, force))

    def bilinear(self, anchor: float) -> Bilinear:
        """FEMA 356: the first line is the secant at 0.6·Vy, the second ends on the curve, and the areas balance."""
        force, area, peak = self.force_at(anchor), self.area_to(anchor), max(self.forces)
        stiffness = self.initial_stiffness
        for _pass in range(100):
            beyond, bulge = anchor - force / stiffness, 2 * area - force * anchor
            if beyond <= _STRAIGHT * anchor or bulge <= 0:
                return self._unyielded(anchor)
            yield_force = min(bulge / beyond, peak)
            stiffness, previous = self.secant_at(0.6 * yield_force), stiffness
            if abs(stiffness / previous - 1) < 1e-9:
                break
        plastic = anchor - yield_force / stiffness
        return Bilinear(
            stiffness,
            yield_force,
            (force - yield_force) / (plastic * stiffness) if plastic > 0 else 0.0,
            (anchor, force),
        )


def capacity_of(pushover: Pushover, path: FieldPath, log: Log) -> Capacity:
    """The curve in mm and kN. A push to the negative side is turned over, and an offset from gravity is taken out."""
    displacements, shears = required(pushover, "roof_displacement_mm", path), required(pushover, "base_shear_kN", path)
    if len(displacements) != len(shears):
        raise InputError(
            _(
                "There are {shears} shears for {count} displacements. Give one for each.",
                shears=len(shears),
                count=len(displacements),
            ),
            (*path, "base_shear_kN"),
        )
    peak = max(shears, key=abs)
    at_rest = len(list(takewhile(lambda shear: abs(shear) < _UNDER_GRAVITY * abs(peak), shears)))
    start = displacements[at_rest - 1] if at_rest else 0.0
    side = 1 if max((d - start for d in displacements), key=abs) > 0 else -1
    kept = [(0.0, 0.0)]
    for displacement, shear in zip(displacements[at_rest:], shears[at_rest:], strict=True):
        point = (side * (displacement - start), shear if peak > 0 else -shear)
        if point[0] > kept[-1][0] + 1e-6:
            kept.append(point)
        elif len(kept) > 1 and point[1] <= kept[-1][1]:
            kept.append((kept[-1][0] + 1e-6, point[1]))  # a sudden loss of strength, which may snap back a little
        elif len(kept) > 1:
            log.warn(_("Steps of the pushover curve that turn back were left out."))
    if len(kept) < 2 or kept[1][1] <= 0:
        raise InputError(
            _("The curve does not rise from the origin. Give the steps in order, with the roof's displacement in mm."),
            (*path, "roof_displacement_mm"),
        )
    return Capacity([point[0] for point in kept], [max(point[1], 0.0) for point in kept])
