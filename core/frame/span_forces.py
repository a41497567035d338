"""The bending moments and shears along a floor's clear spans, in their vertical planes. Sagging is positive."""

from typing import NamedTuple

import numpy as np

from cortante.core.frame.elements import ABOUT_U, ABOUT_V, JOINT_FREEDOMS, TWIST
from cortante.core.frame.floors import rows_of
from cortante.core.frame.movement import Movement
from cortante.core.geometry.loads import STATIONS
from cortante.core.geometry.plan import Array


class SpanForces(NamedTuple):
    """In kN and m. The rigid floor leaves a beam no axial force."""

    lengths: Array
    start_moment: Array  # span × case, at the joint's centre
    end_moment: Array
    torque: Array
    loads: Array | None  # span × station × case

    @property
    def sway_shear(self) -> Array:
        """The upward force at the start that balances the end moments: span × case."""
        return (self.end_moment - self.start_moment) / self.lengths[:, None]

    def moments_at(self, shares: Array) -> Array:
        """Span × place × case. The places are shares of the length: a row for each span, or one row for all."""
        at = shares[:, :, None]
        moments: Array = (1 - at) * self.start_moment[:, None] + at * self.end_moment[:, None]
        if self.loads is not None:
            if_simply_supported = np.minimum(at * (1 - STATIONS), STATIONS * (1 - at))
            moments += self.lengths[:, None, None] * (if_simply_supported @ self.loads)
        return moments

    def shears_at(self, shares: Array) -> Array:
        """Likewise, the upward force on all that is before a place. At the two ends it is the support's whole force."""
        at = shares[:, :, None]
        shears: Array = self.sway_shear[:, None] * np.ones_like(at)
        if self.loads is not None:
            is_passed = (at > STATIONS) | (at == 1)
            shears += (1 - STATIONS - is_passed) @ self.loads
        return shears


def span_forces(movement: Movement, floor: int) -> SpanForces:
    """Those of the clear spans on top of a storey, in their order."""
    beams = movement.frame.floors[floor]
    count = len(beams.spans)
    loads = movement.loads.floors[floor].on_spans if movement.loads else None
    if beams.elements is None:
        nothing = np.zeros((0, movement.floors.shape[1]))
        return SpanForces(np.zeros(0), nothing, nothing, nothing, loads)
    forces = beams.elements.forces[:, :, JOINT_FREEDOMS] @ movement.of_joints(floor)[rows_of(beams.elements)]
    if movement.held:
        forces += movement.held[floor]
    turn = beams.elements.turns[:, None, None]
    about_the_horizontal = np.cos(turn) * forces[:, ABOUT_U] - np.sin(turn) * forces[:, ABOUT_V]
    return SpanForces(
        lengths=beams.elements.about_u.lengths[:count],
        start_moment=about_the_horizontal[:count, 0],
        end_moment=-about_the_horizontal[:count, 1],
        torque=forces[:count, TWIST],
        loads=loads,
    )
