"""The working state of one calculation."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from msgspec import Struct

from cortante.core.common.series import shears
from cortante.core.common.steps import Log
from cortante.core.project.fields import Point
from cortante.core.project.records import Project
from cortante.core.results import Check, DirectionResult, ElementResult, Floor, ModeResult, PeriodSource
from cortante.core.seismic.hazard import Curve, Hazard
from cortante.core.weights.pieces import Piece

if TYPE_CHECKING:
    from cortante.core.geometry.diaphragm import Diaphragm
    from cortante.core.seismic.design_code import DesignCode
    from cortante.core.seismic.model import Model
    from cortante.core.seismic.spectral import SpectralResponse


class LateralForces(Struct, kw_only=True):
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


class Deflection(NamedTuple):
    """The storey drifts in mm that one source gives, with the floor forces that caused them.

    A round and the model give them at the centres of mass, points as their mean, and a table at its worst point.
    """

    source: str  # the direction's key that holds them, or "model"
    forces: list[float]
    drifts: list[float]
    is_current: bool = True  # whether those are today's drift forces
    worst: list[float] | None = None  # of points: each storey's largest drift

    def under(self, forces: Sequence[float], *, at_points: bool) -> list[float]:
        """What the same structure would drift under other forces, in mm."""
        drifts = self.worst if at_points and self.worst else self.drifts
        return [
            abs(drift) * theirs / ours if ours > 0 else 0.0
            for drift, ours, theirs in zip(drifts, shears(self.forces), shears(forces), strict=True)
        ]

    @property
    def stiffnesses(self) -> list[float | None]:
        """Each storey's shear over its drift, in kN/m."""
        return [
            shear / drift * 1000 if drift > 1e-12 else None
            for shear, drift in zip(shears(self.forces), self.drifts, strict=True)
        ]


class Response(Struct, kw_only=True):
    """How the building moves under one direction's drift forces, as far as it is known."""

    displacements: list[float] | None = None
    drifts: list[float] | None = None
    lines: list[LineDrifts] = []
    amplified_lines: list[LineDrifts] = []
    table: list[float] | None = None
    deflections: list[Deflection] = []
    torsion_ratios: Sequence[float | None] | None = None
    extreme_torsion_ratios: Sequence[float | None] | None = None  # of the points that move most and least
    amplifications: Sequence[float] | None = None
    rigidity_centres: Sequence[Point | None] | None = None
    torsional_radii: Sequence[float | None] | None = None
    from_model: bool = False
    lines_from_model: bool = False

    @property
    def has_points(self) -> bool:
        """Whether any vertical line's drift is known."""
        return bool(self.lines or self.amplified_lines)


class DirectionAnalysis(Struct, kw_only=True):
    """One direction. The stages after the forces fill in its `result`.

    `entered` is what the user gave, and `modelled` what the model gives. `response` is the one that is shown: the
    entered figures, completed with the model's. A check looks at all three.
    """

    axis: str
    result: DirectionResult
    forces: LateralForces
    forces_at: Callable[[float], LateralForces]
    periods: dict[PeriodSource, float]  # every analytical period that the project gives, before the cap
    entered: Response
    modelled: Response | None
    response: Response
    log: Log
    spectral: SpectralResponse | None = None

    @property
    def across(self) -> int:
        """The index, in a plan point, of the coordinate at right angles to the force."""
        return 1 if self.axis == "x" else 0

    @property
    def drift_forces(self) -> list[float]:
        return [storey.drift_force_kN for storey in self.result.storeys]

    @property
    def drift_shears(self) -> list[float]:
        return shears(self.drift_forces)

    @property
    def longest_period(self) -> float:
        """The longest analytical period, or Ta where there is none."""
        return max(self.periods.values(), default=self.result.ta_s)

    @property
    def evidence(self) -> list[Response]:
        """Each independent account of how the building moves."""
        return [self.entered, self.modelled] if self.modelled else [self.entered]

    @property
    def deflections(self) -> list[Deflection]:
        return [deflection for response in self.evidence for deflection in response.deflections]

    @property
    def centres(self) -> Response | None:
        """What gives the movement of the centres of mass: the last round, or else the model."""
        return self.entered if self.entered.drifts else self.modelled

    @property
    def hidden_model(self) -> Response | None:
        """The model's response, where entered figures are shown in its place."""
        return None if self.response.from_model else self.modelled


class SeismicInput(Struct):
    project: Project
    code: DesignCode
    hazard: Hazard
    pieces: list[Piece]
    floors: list[Floor]
    log: Log
    model: Model | None = None
    diaphragms: list[Diaphragm | None] = []  # by floor, where the project has slabs
    irregularities: set[str] = set()
    undisputed: set[str] = (
        set()
    )  # the irregularities that count, less those that entered figures show and the model does not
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
