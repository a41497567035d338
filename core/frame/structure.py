"""A frame with its floors' masses, and its displacements under load cases.

Loads and displacements are freedom × case. The freedoms are each floor's ux, uy and anticlockwise θ at its centre of
mass, from the bottom up. A `side` is 0 for X and 1 for Y.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cortante.core.frame.condensation import Frame
from cortante.core.frame.modes import Modes, modes_of
from cortante.core.geometry.plan import Array


class Structure(NamedTuple):
    """What any number of load cases can be solved on, with one product each."""

    frame: Frame
    centres: Array  # floor × (x, y): the centres of mass, from the frame's origin
    to_origin: Array  # from displacements at the centres of mass to those about the frame's origin
    masses: Array  # by freedom, in t and t·m²
    modes: Modes
    flexibility: Array


def structure_of(frame: Frame, masses: Array, centres: Array) -> Structure:
    """`masses` has a row a floor: along X and Y in t, and in rotation in t·m². `centres` are where they are in plan."""
    offsets = centres - frame.origin
    rows = 3 * np.arange(len(masses))
    to_origin = np.eye(3 * len(masses))
    to_origin[rows, rows + 2] = offsets[:, 1]
    to_origin[rows + 1, rows + 2] = -offsets[:, 0]
    by_freedom = masses.ravel()
    modes = modes_of(to_origin.T @ frame.stiffness @ to_origin, by_freedom)
    return Structure(
        frame=frame,
        centres=offsets,
        to_origin=to_origin,
        masses=by_freedom,
        modes=modes,
        flexibility=(modes.shapes / modes.eigenvalues) @ modes.shapes.T,
    )


def lateral_loads(side: int, forces: Sequence[float], torques: Array) -> Array:
    """Load cases with the same floor forces in kN, and one column each of floor torques in kN·m."""
    loads = np.zeros((3 * len(forces), torques.shape[1]))
    loads[side::3] = np.array(forces)[:, None]
    loads[2::3] = torques
    return loads


def displacements_under(structure: Structure, loads: Array) -> Array:
    """In m and rad, a column for each load case."""
    return structure.flexibility @ loads


def anticlockwise(side: int) -> int:
    """The sign of the torque of a force on the positive side of a centre: along X it turns the floor clockwise."""
    return 1 if side else -1
