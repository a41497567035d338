"""The modes of vibration of floors with known stiffness and mass."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.geometry.plan import Array

_SOFTEST = 1e-12  # of the stiffest mode's eigenvalue
_LEAST_EIGENVALUE = 1e-8  # in 1/s²: a period of 17 hours is rounding, even where every mode has one
_SAME_PERIOD = 1e-7


class Modes(NamedTuple):
    """All the modes, longest first."""

    periods: Array  # in s
    eigenvalues: Array  # ω², in 1/s²
    shapes: Array  # freedom × mode, each with a generalised mass of 1
    participations: Array  # (X, Y) × mode
    mass_ratios: Array  # (X, Y) × mode
    drawn: Array  # mode × floor × freedom, with θ as the movement at the radius of gyration, and the largest at 1


def modes_of(stiffness: Array, masses: Array) -> Modes:
    """Solve K·φ = ω²·M·φ. Both are for ux, uy and θ at each floor's centre of mass, where M is diagonal."""
    scale = 1 / np.sqrt(masses)
    eigenvalues, vectors = np.linalg.eigh(scale[:, None] * stiffness * scale)
    if not eigenvalues[0] > max(_SOFTEST * eigenvalues[-1], _LEAST_EIGENVALUE):
        raise _mechanism(vectors, masses)
    vectors = _aligned(eigenvalues, vectors, masses)
    shapes = scale[:, None] * vectors
    participations = np.array([masses[side::3] @ shapes[side::3] for side in (0, 1)])
    movements = _as_movements(vectors, masses)
    largest = movements[np.arange(len(movements)), np.abs(movements).argmax(axis=1)]
    return Modes(
        periods=2 * np.pi / np.sqrt(eigenvalues),
        eigenvalues=eigenvalues,
        shapes=shapes,
        participations=participations,
        mass_ratios=participations**2 / masses[::3].sum(),
        drawn=(movements / largest[:, None]).reshape(len(movements), -1, 3),
    )


def _as_movements(vectors: Array, masses: Array) -> Array:
    """Mode × freedom, with each rotation as the movement that it gives at the floor's radius of gyration."""
    floor_masses = np.repeat(masses[::3], 3)
    return (vectors / np.sqrt(floor_masses)[:, None]).T


def _mechanism(vectors: Array, masses: Array) -> InputError:
    """It names the storey that drifts most in the first mode, and which way."""
    sway = _as_movements(vectors, masses)[0].reshape(-1, 3)
    drifts = np.abs(np.diff(sway, axis=0, prepend=0))
    storey, freedom = divmod(int(drifts.argmax()), 3)
    message = _(
        "Storey {number} moves almost freely {way}, so the model is a mechanism. Brace it or remove some hinges, or check its sections and materials.",
        number=storey + 1,
        way=(_("along X"), _("along Y"), _("in torsion"))[freedom],
    )
    return InputError(message, ("sections",))


def _aligned(eigenvalues: Array, vectors: Array, masses: Array) -> Array:
    """Modes of one period, as a square plan has, come in any mixture. Make one take X, and the next Y."""
    is_new_period = np.diff(eigenvalues, prepend=0) > _SAME_PERIOD * eigenvalues
    bounds = [*np.flatnonzero(is_new_period).tolist(), len(vectors)]
    aligned = vectors.copy(order="K")
    for first, last in pairwise(bounds):
        if last - first > 1:
            equal = vectors[:, first:last]
            participations = np.array([np.sqrt(masses[side::3]) @ equal[side::3] for side in (0, 1)])
            aligned[:, first:last] = equal @ np.linalg.qr(participations.T, mode="complete").Q
    return aligned
