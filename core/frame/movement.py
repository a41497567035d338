"""How a whole frame has moved under some load cases: its floors, and from them its joints."""

from typing import NamedTuple

import numpy as np

from cortante.core.frame.condensation import Frame
from cortante.core.frame.structure import Structure
from cortante.core.geometry.loads import GravityLoads
from cortante.core.geometry.plan import Array


class Movement(NamedTuple):
    """Each array is freedom × case. Under lateral forces alone there are no loads on the members."""

    frame: Frame
    floors: Array  # about the frame's origin
    loads: GravityLoads | None = None
    sag: list[Array] | None = None  # by floor: how those loads move its joints while the floors cannot sway
    held: list[Array] | None = None  # by floor: its beams' forces under those loads while their joints are fixed

    def of_floor(self, index: int) -> Array:
        """A floor's ux, uy and θ. The base, −1, does not move."""
        if index < 0:
            return np.zeros((3, self.floors.shape[1]))
        return self.floors[3 * index : 3 * index + 3]

    def of_joints(self, index: int) -> Array:
        """All the freedoms of a floor's joints. The base has as many as the floor above it, and they are zero."""
        if index < 0:
            return np.zeros((self.frame.floors[0].level.freedoms.total, self.floors.shape[1]))
        kept = self.frame.joints[index] @ self.floors
        joints = np.vstack([kept, self.frame.floors[index].following @ kept])
        if self.sag:
            joints += self.sag[index]
        return joints


def lateral_movement(structure: Structure, displacements: Array) -> Movement:
    """From the floors' displacements at their centres of mass."""
    return Movement(structure.frame, structure.to_origin @ displacements)
