"""Rays in plan: where they cross segments, how much of a region they pass over, and how far they stay nearest home."""

from typing import NamedTuple

import numpy as np

from cortante.core.geometry.plan import Array
from cortante.core.geometry.segments import distances, lengths_of, vectors_of

_FIRST_NEIGHBOURS = 16
_PAIRS_AT_ONCE = 20_000
_TINY = 1e-12


class Rays(NamedTuple):
    """Where each one starts, and its unit vector. The four arrays have one shape."""

    x: Array
    y: Array
    dx: Array
    dy: Array

    def chosen(self, which: np.ndarray | slice) -> "Rays":
        return Rays(self.x[which], self.y[which], self.dx[which], self.dy[which])

    def crossings(self, segment: Array) -> tuple[Array, Array]:
        """How far ahead each crosses a segment, and which way: 1 if it leaves the segment's left, −1, or 0 for a miss."""
        (x1, y1), (x2, y2) = segment.tolist()
        first = self.dx * (y1 - self.y) - self.dy * (x1 - self.x)  # how far each end is to the left of the ray
        second = self.dx * (y2 - self.y) - self.dy * (x2 - self.x)
        ways = (second > 0) * 1.0 - (first > 0)
        share = first / np.where(ways, first - second, 1)
        ahead = self.dx * (x1 + share * (x2 - x1) - self.x) + self.dy * (y1 + share * (y2 - y1) - self.y)
        return ahead, ways * (ahead > 0)

    def between(self, normal: Array, low: float, high: float) -> tuple[Array, Array]:
        """How far ahead each enters and leaves the band of the points whose coordinate along a unit vector is in a range."""
        start = self.x * normal[0] + self.y * normal[1]
        rate = self.dx * normal[0] + self.dy * normal[1]
        rate = np.where(np.abs(rate) < _TINY, _TINY, rate)
        at_low = (low - start) / rate
        at_high = (high - start) / rate
        return np.minimum(at_low, at_high).clip(0), np.maximum(at_low, at_high).clip(0)


def first_crossings(rays: Rays, lines: Array) -> Array:
    """How far each ray goes before it crosses one of some segments. It is infinite if it crosses none."""
    nearest = np.full(rays.x.shape, np.inf)
    for line in lines:
        ahead, ways = rays.crossings(line)
        nearest = np.where(ways != 0, np.minimum(nearest, ahead), nearest)
    return nearest


def over_a_region(rays: Rays, sides: Array, near: Array, far: Array) -> tuple[Array, Array]:
    """Between two distances t along each ray, the integrals of 1 and of t over the part that is inside a region.

    The region is on the left of its sides. Each side that a ray leaves by adds all that came before it, and each that
    it enters by takes that off.
    """
    length = np.zeros(rays.x.shape)
    moment = np.zeros(rays.x.shape)
    for side in sides:
        ahead, ways = rays.crossings(side)
        until = ahead.clip(near, far)
        length += ways * (until - near)
        moment += ways * (until**2 - near**2) / 2
    return length, moment


def nearest_home(rays: Rays, lines: Array, longest: Array) -> Array:
    """How far along each ray its own start stays nearer than any of the segments, up to the longest that matters.

    The rays are bundle × ray. A bundle is tried against its nearest segments, and against more while others could count.
    """
    centres = np.column_stack([rays.x.mean(axis=1), rays.y.mean(axis=1)])
    from_centre = np.hypot(rays.x - centres[:, :1], rays.y - centres[:, 1:])
    gaps = distances(centres, lines)  # bundle × segment
    by_distance = np.argsort(gaps, axis=1)
    reach = longest.copy()
    unsure = np.arange(len(centres))
    tried = 0
    while len(unsure):
        more = slice(tried, max(2 * tried, _FIRST_NEIGHBOURS))
        blocks = 1 + len(unsure) * rays.x.shape[1] * (more.stop - tried) // _PAIRS_AT_ONCE
        for block in np.array_split(unsure, min(blocks, len(unsure))):
            limits = _touching_radii(rays.chosen(block), lines[by_distance[block, more]])
            reach[block] = np.minimum(reach[block], limits)
        tried = more.stop
        if tried >= len(lines):
            break
        next_gap = gaps[unsure, by_distance[unsure, tried]]
        unsure = unsure[next_gap < (from_centre + 2 * reach)[unsure].max(axis=1)]
    return reach


def _touching_radii(rays: Rays, lines: Array) -> Array:
    """A circle through a ray's start, with its centre on the ray, grows until it touches a segment. This is its radius.

    `lines` has the segments of each bundle: bundle × segment × end × coordinate.
    """
    flat = lines.reshape(-1, 2, 2)
    lengths = lengths_of(flat)
    cos, sin = (vectors_of(flat) / np.maximum(lengths, _TINY)[:, None]).T
    cos = np.where(lengths > 0, cos, 1.0)  # a column has no direction of its own
    lengths, cos, sin, x1, y1 = (each.reshape(len(lines), -1, 1) for each in (lengths, cos, sin, *flat[:, 0].T))

    # Each ray in each segment's axes: bundle × segment × ray.
    x = rays.x[:, None] - x1
    y = rays.y[:, None] - y1
    along = x * cos + y * sin
    across = y * cos - x * sin
    forwards = rays.dx[:, None] * cos + rays.dy[:, None] * sin
    sideways = rays.dy[:, None] * cos - rays.dx[:, None] * sin

    # It would touch the endless line here. If that is beyond an end, it touches that end instead.
    to_the_line = np.abs(across) / np.maximum(1 - np.sign(across) * sideways, _TINY)
    offset = (along + to_the_line * forwards).clip(0, lengths) - along
    approach = offset * forwards - across * sideways
    radii: Array = ((offset**2 + across**2) / np.maximum(2 * approach, _TINY**2)).min(axis=1)
    return radii
