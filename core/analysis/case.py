"""The working state of one calculation."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, NamedTuple

from msgspec import Struct

from cortante.core.codes.spectrum import Spectrum
from cortante.core.project.fields import Point
from cortante.core.project.records import Project
from cortante.core.results import Check, DirectionResult, ElementResult, Floor, ModeResult, SiteResult
from cortante.core.steps import Log
from cortante.core.weights.pieces import Piece

if TYPE_CHECKING:
    from cortante.core.codes.base import DesignCode
    from cortante.core.structure.model import Model


class Curve(NamedTuple):
    """A design spectrum, with the figures that its period cap depends on."""

    name: str
    spectrum: Spectrum
    av: float | None = None
    fv: float | None = None


class Hazard(NamedTuple):
    """The site's demand. Where there are several curves, each must be met."""

    site: SiteResult
    curves: list[Curve]
    ground_g: float = 0.0
    damage: Spectrum | None = None
    elastic: Spectrum | None = None  # only where the design curves are reduced
    r: float | None = None

    @property
    def spectra(self) -> dict[str, Spectrum]:
        return {curve.name: curve.spectrum for curve in self.curves}


class Forces(Struct, kw_only=True):
    curve: Curve
    period: float
    cap: float = 0.0
    sa: float
    k: float
    base_shear: float
    cv: list[float]
    forces: list[float]
    mu: float | None = None
    top_force: float | None = None


class LineDrifts(NamedTuple):
    """A vertical line's storey drifts in mm, along the force and across it. None where it does not reach."""

    name: str
    drifts: Sequence[Point | None]


class Response(Struct, kw_only=True):
    """How the building moves under one direction's drift forces, as far as it is known."""

    displacements: list[float] | None = None
    drifts: list[float] | None = None
    lines: list[LineDrifts] = []
    amplified_lines: list[LineDrifts] = []
    table: list[float] | None = None
    torsion_ratios: Sequence[float | None] | None = None
    amplifications: list[float] | None = None
    rigidity_centres: Sequence[Point | None] | None = None
    torsional_radii: Sequence[float | None] | None = None
    from_model: bool = False


class Analysis(Struct):
    """One direction. The stages after the forces fill in its `result`."""

    axis: str
    result: DirectionResult
    forces: Forces
    forces_at: Callable[[float], Forces]
    response: Response
    log: Log
    drift_factor: float = 1.0

    @property
    def across(self) -> int:
        """The index, in a plan point, of the coordinate at right angles to the force."""
        return 1 if self.axis == "x" else 0

    @property
    def drift_shears(self) -> list[float]:
        return shears([storey.drift_force_kN for storey in self.result.storeys])

    @property
    def stiffnesses(self) -> list[float | None]:
        """Each storey's shear over its drift, in kN/m."""
        return [
            shear / drift * 1000 if drift > 1e-12 else None
            for shear, drift in zip(self.drift_shears, self.response.drifts or (), strict=False)
        ]


class Case(Struct):
    project: Project
    code: DesignCode
    hazard: Hazard
    pieces: list[Piece]
    floors: list[Floor]
    log: Log
    model: Model | None = None
    irregularities: set[str] = set()
    checks: dict[str, Check] = {}
    elements: list[ElementResult] = []

    @property
    def weights(self) -> list[float]:
        return [floor.weight_kN for floor in self.floors]

    @property
    def weight(self) -> float:
        return sum(self.weights)

    @property
    def height(self) -> float:
        return self.floors[-1].elevation_m

    @property
    def modes(self) -> list[ModeResult]:
        """Those from an outside analysis, or else the model's; longest first."""
        outside = [
            ModeResult(mode.period_s, mode.mass_ratio_x, mode.mass_ratio_y)
            for mode in self.project.modes
            if mode.period_s
        ]
        return sorted(outside, key=lambda mode: -mode.period_s) or (self.model.modes if self.model else [])


def shears(forces: Sequence[float]) -> list[float]:
    """Each storey's sum of what acts at and above its floor (A.3.6-1)."""
    return list(accumulate(reversed(forces)))[::-1]


def differences(displacements: Sequence[float]) -> list[float]:
    return [upper - lower for lower, upper in zip((0.0, *displacements), displacements, strict=False)]
