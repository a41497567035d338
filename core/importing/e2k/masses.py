"""Each floor's seismic weight, its centre and its gyration, as the model's mass source gives them."""

import math
from itertools import pairwise
from statistics import fmean

from msgspec import Struct

from cortante.core.common.units import STANDARD_GRAVITY
from cortante.core.geometry.plan import midpoint, point_between
from cortante.core.geometry.polygons import polygon_properties
from cortante.core.importing.e2k.levels import Levels
from cortante.core.importing.e2k.loads import Load
from cortante.core.importing.e2k.objects import Corner, Drawn
from cortante.core.importing.e2k.units import Units
from cortante.core.project.fields import Point, Polygon
from cortante.core.weights.tally import Tally

_UPRIGHT = 0.01  # the share of its area that a panel covers in plan


class Extent(Struct, frozen=True, gc=False):
    """A length in m or an area in m², with its centre and its gyration in plan."""

    size: float
    in_plan: float  # the share of its size that is seen from above
    centre: Point
    gyration: float


def extent_of(drawn: Drawn, openings: tuple[Polygon, ...]) -> Extent:
    """Of a joint, a line, or an area less its openings."""
    corners = drawn.corners
    if drawn.family == "AREA":
        return _of_an_area(drawn, openings)
    start = corners[0]
    end = corners[-1]
    run = math.dist(start.at, end.at)
    length = math.hypot(run, end.z - start.z)
    return Extent(length, run / length if length else 0.0, midpoint(start.at, end.at), run**2 / 12)


def _of_an_area(drawn: Drawn, openings: tuple[Polygon, ...]) -> Extent:
    corners = drawn.corners
    plan = polygon_properties(tuple([corner.at for corner in corners]))
    closed = list(pairwise((*corners, corners[0])))
    seen_along_x, seen_along_y = (
        sum([(first.at[side] - second.at[side]) * (first.z + second.z) / 2 for first, second in closed])
        for side in (1, 0)
    )
    area = math.hypot(plan.area, seen_along_x, seen_along_y)
    if plan.area <= _UPRIGHT * area:
        centre = (fmean(corner.at[0] for corner in corners), fmean(corner.at[1] for corner in corners))
        return Extent(area, 0.0, centre, fmean(math.dist(corner.at, centre) ** 2 for corner in corners) / 3)
    if not openings:
        return Extent(area, plan.area / area, plan.centroid, plan.gyration)
    sums = _Sums()
    sums.add(area, plan.centroid, plan.gyration)
    for opening in map(polygon_properties, openings):
        sums.add(-opening.area, opening.centroid, opening.gyration)
    left = sums.tally()
    if left.centre is None:
        return Extent(0.0, 1.0, plan.centroid, 0.0)
    return Extent(left.placed, 1.0, left.centre, gyration_of(left))


class _Sums:
    """A running total of weights and of their moments about the origin."""

    def __init__(self) -> None:
        self.weight = 0.0
        self.moment_x = 0.0
        self.moment_y = 0.0
        self.polar = 0.0
        self.live = 0.0

    def add(self, weight: float, at: Point, gyration: float) -> None:
        x, y = at
        self.weight += weight
        self.moment_x += weight * x
        self.moment_y += weight * y
        self.polar += weight * (x * x + y * y + gyration)

    def tally(self) -> Tally:
        return Tally(
            live=self.live, placed=self.weight, moment_x=self.moment_x, moment_y=self.moment_y, polar=self.polar
        )


def gyration_of(tally: Tally) -> float:
    """The square of the polar radius of gyration about the centre, in m²."""
    assert tally.centre
    x, y = tally.centre
    return tally.polar / tally.placed - x * x - y * y


class FloorMasses:
    """Gathers weights. Each corner of an object gives its share to the floor nearest to it."""

    def __init__(self, floors: Levels) -> None:
        self._floors = floors
        self._sums = [_Sums() for _floor in floors.names]
        self._nearest: dict[float, list[int]] = {}

    def add_object(self, drawn: Drawn, extent: Extent, own_kN: float, loads: list[Load]) -> None:
        """`own_kN` is the part of its self-weight that is mass."""
        weight = own_kN
        live = 0.0
        for load in loads:
            force = load.size * extent.size if load.place is None else load.size
            as_live = force if load.pattern.case == "live" else 0.0
            if load.place is None:
                weight += force * load.pattern.mass_factor
                live += as_live
            else:
                self._add_along(drawn, load.place, force * load.pattern.mass_factor, as_live)
        if weight or live:
            self._add_spread(drawn, extent, weight, live)

    def add_joint_mass(self, joint: Drawn, units: Units) -> None:
        """A mass that is assigned to a joint, and its inertia about Z."""
        (corner,) = joint.corners
        weight = joint.assigned.number("MASSUXUY", 0.0) * units.per_length * STANDARD_GRAVITY
        polar = joint.assigned.number("MASSRZ", 0.0) * units.force * units.length * STANDARD_GRAVITY
        self._add(corner.z, weight, 0.0, corner.at, 0.0)
        floors = self._floors.nearest(corner.z)
        for floor in floors:
            self._sums[floor].polar += polar / len(floors)

    def tallies(self) -> list[Tally]:
        """From the first floor up. What goes to the base is no seismic weight."""
        return [sums.tally() for sums in self._sums[1:]]

    def _add_spread(self, drawn: Drawn, extent: Extent, weight: float, live: float) -> None:
        corners = drawn.corners
        if drawn.foot.z == drawn.head.z:
            self._add(corners[0].z, weight, live, extent.centre, extent.gyration)
            return
        for corner in corners:
            at, gyration = _share_of(drawn, corner, extent)
            self._add(corner.z, weight / len(corners), live / len(corners), at, gyration)

    def _add_along(self, drawn: Drawn, place: float, weight: float, live: float) -> None:
        start = drawn.corners[0]
        end = drawn.corners[-1]
        self._add(start.z + place * (end.z - start.z), weight, live, point_between(start.at, end.at, place), 0.0)

    def _add(self, z: float, weight: float, live: float, at: Point, gyration: float) -> None:
        if z not in self._nearest:
            self._nearest[z] = self._floors.nearest(z)
        floors = self._nearest[z]
        for floor in floors:
            self._sums[floor].add(weight / len(floors), at, gyration)
            self._sums[floor].live += live / len(floors)


def _share_of(drawn: Drawn, corner: Corner, extent: Extent) -> tuple[Point, float]:
    """Where a corner's share of an object lies, and its gyration. Half of a line that rises is at each end."""
    if drawn.family == "LINE":
        return corner.at, 0.0
    return extent.centre, extent.gyration
