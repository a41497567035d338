"""Gravity loads, placed on the members. They point down, in kN, and their last axis is the case: dead, then live."""

import math
from typing import NamedTuple

import numpy as np

from cortante.core.geometry.plan import Array, Indices

CASES = ("dead", "live")
DEAD = 0
STRETCHES = 24  # the equal parts of a span

# A span's load is a row of point loads: one at each end, and two in each stretch. Those two are Gauss's points, so a
# uniform load gives its exact end moments.
_IN_A_STRETCH = 0.5 + np.array([-1, 1]) / (2 * math.sqrt(3))
STATIONS: Array = np.concatenate([[0], (np.arange(STRETCHES)[:, None] + _IN_A_STRETCH).ravel() / STRETCHES, [1]])
"""As shares of the span's length."""
EVENLY: Array = np.concatenate([[0], np.full(2 * STRETCHES, 0.5 / STRETCHES), [0]])
"""The share of a uniform load that is at each station."""


class PointLoads(NamedTuple):
    """Loads at points in plan, each of which moves with a joint."""

    joints: Indices
    points: Array  # load × (x, y)
    forces: Array  # load × case


class FloorLoads(NamedTuple):
    """What lies on a floor's spans, and what goes straight to its walls and columns."""

    on_spans: Array  # clear span × station × case
    direct: PointLoads


class GravityLoads(NamedTuple):
    """By storey, from the bottom up. Floors that are alike have the very same loads."""

    floors: list[FloorLoads]
    uprights: list[Array]  # the weight of each column and wall: member × case
    braces: list[Array]  # brace × case
