"""Rayleigh's period of a building whose displacements under some forces are known (A.4.2-1)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import N_, _
from cortante.core.common.steps import Force, Log


class Rayleigh(NamedTuple):
    """The sums of A.4.2-1: Σ(w·δ²) in kN·m² and Σ(f·δ) in kN·m, with g in m/s²."""

    inertia: float
    work: float
    gravity: float

    @property
    def is_defined(self) -> bool:
        """False where the building does not move, or moves against the forces."""
        return self.work > 1e-12 and self.inertia > 1e-24

    @property
    def period(self) -> float:
        """T = 2·π·√(Σ(w·δ²)/(g·Σ(f·δ))), in s."""
        return 2 * math.pi * math.sqrt(self.inertia / (self.gravity * self.work))

    def explain(self, clause: str, log: Log) -> float:
        """The period, with its step."""
        inputs = {"Σ(w·δ²)": Force(self.inertia), "Σ(f·δ)": Force(self.work), "g": self.gravity}
        equation = "Tr = 2·π·√({Σ(w·δ²)}/({g}·{Σ(f·δ)}))"
        return log.step(N_("Rayleigh period"), equation, self.period, "s", clause, **inputs)


def rayleigh_sums(
    weights: Sequence[float], forces: Sequence[float], displacements_mm: Sequence[float], gravity: float
) -> Rayleigh:
    """From each floor's weight and force in kN, and its displacement."""
    inertia = sum(weight * (moved / 1000) ** 2 for weight, moved in zip(weights, displacements_mm, strict=True))
    work = sum(force * moved / 1000 for force, moved in zip(forces, displacements_mm, strict=True))
    return Rayleigh(inertia, work, gravity)


def checked_rayleigh(
    weights: Sequence[float],
    forces: Sequence[float],
    displacements_mm: Sequence[float],
    gravity: float,
    path: FieldPath = (),
) -> Rayleigh:
    """The same, refusing displacements that give no period. `path` is the field that holds them."""
    sums = rayleigh_sums(weights, forces, displacements_mm, gravity)
    if not sums.is_defined:
        message = _(
            "The displacements are zero, or oppose the forces. Give them the sign of the forces that caused them."
        )
        raise InputError(message, path)
    return sums
