"""Geometry in plan."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from cortante.core.numbers import brief
from cortante.core.project.fields import Point, Polygon

Array = NDArray[np.float64]
TOLERANCE = 0.01  # points closer than this are one point
_SAMPLES = 64


def point_text(point: Point) -> str:
    return f"({brief(point[0], 6)}; {brief(point[1], 6)})"


def unit(start: Point, end: Point) -> Point:
    length = math.dist(start, end)
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def midpoint(start: Point, end: Point) -> Point:
    return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2


def cross(first: Point, second: Point) -> float:
    return first[0] * second[1] - first[1] * second[0]


def along_and_off(point: Point, start: Point, end: Point) -> Point:
    """A point's distance along a line from its start, and its signed distance from that line."""
    direction, offset = unit(start, end), (point[0] - start[0], point[1] - start[1])
    return direction[0] * offset[0] + direction[1] * offset[1], cross(direction, offset)


def distances(points: Array, starts: Array, ends: Array) -> Array:
    """From each point (rows) to each segment (columns). A segment may be a single point."""
    spans, offsets = ends - starts, points[:, None] - starts
    share = np.clip((offsets * spans).sum(axis=2) / np.maximum((spans**2).sum(axis=1), 1e-12), 0, 1)
    gaps: Array = np.sqrt(((offsets - share[..., None] * spans) ** 2).sum(axis=2))
    return gaps


def crossings(start: Point, end: Point, starts: Array, ends: Array, margin: float = TOLERANCE) -> Array:
    """How far along a segment others cross it. A negative margin leaves out those that only touch."""
    length, (x, y), spans, offsets = math.dist(start, end), unit(start, end), ends - starts, starts - start
    lengths, turn = np.hypot(*spans.T), x * spans[:, 1] - y * spans[:, 0]
    slanted = np.abs(turn) > 1e-3 * lengths
    turn = np.where(slanted, turn, 1)
    ours = (offsets[:, 0] * spans[:, 1] - offsets[:, 1] * spans[:, 0]) / turn
    theirs = (offsets[:, 0] * y - offsets[:, 1] * x) / turn * lengths
    found: Array = ours[
        slanted & (ours > -margin) & (ours < length + margin) & (theirs > -margin) & (theirs < lengths + margin)
    ]
    return found


def edges(polygon: Polygon) -> list[tuple[Point, Point]]:
    return [(a, b) for a, b in zip(polygon, (*polygon[1:], polygon[0]), strict=True) if a != b]


def crosses_itself(polygon: Polygon) -> bool:
    sides = edges(polygon)
    starts, ends = np.array([a for a, _b in sides]), np.array([b for _a, b in sides])
    touching = (distances(starts, starts, ends) < 1e-6).sum(axis=1) > 2  # a corner lies on its own two sides only
    return bool(touching.any()) or any(len(crossings(a, b, starts, ends, -1e-6)) for a, b in sides)


def polygon_properties(polygon: Polygon) -> tuple[float, Point, float]:
    """Area, centroid, and the squared polar radius of gyration about it."""
    x, y = (np.array(polygon) - polygon[0]).T
    x2, y2 = np.roll(x, -1), np.roll(y, -1)
    twice = x * y2 - x2 * y
    area = twice.sum() / 2
    if abs(area) < 1e-9:
        return 0.0, polygon[0], 0.0
    cx, cy = ((x + x2) * twice).sum() / (6 * area), ((y + y2) * twice).sum() / (6 * area)
    polar = ((x * x + x * x2 + x2 * x2 + y * y + y * y2 + y2 * y2) * twice).sum() / (12 * area)
    return float(abs(area)), (float(cx + polygon[0][0]), float(cy + polygon[0][1])), float(polar - cx**2 - cy**2)


def inside(points: Array, outline: Polygon, openings: Sequence[Polygon] = ()) -> NDArray[np.bool_]:
    x, y = points.T
    within = np.zeros(len(points), dtype=bool)
    for (x1, y1), (x2, y2) in edges(outline):
        if y1 != y2:
            within ^= ((y1 > y) != (y2 > y)) & (x < x1 + (y - y1) * (x2 - x1) / (y2 - y1))
    for opening in openings:
        within &= ~inside(points, opening)
    return within


def samples(outline: Polygon, openings: Sequence[Polygon] = ()) -> Array:
    """Evenly spread points that stand for a slab's area."""
    low, high = np.min(outline, axis=0), np.max(outline, axis=0)
    shares = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    grid: Array = low + np.stack(np.meshgrid(shares, shares), axis=-1).reshape(-1, 2) * (high - low)
    return grid[inside(grid, outline, openings)]
