"""What a calculation gives. Figures are unrounded and SI; None is one that the inputs do not determine."""

from typing import Any, Literal, NamedTuple

import msgspec
from msgspec import Struct

from cortante.core.common.errors import FieldPath, path_text
from cortante.core.common.language import N_
from cortante.core.common.steps import Step
from cortante.core.member_results import BeamResult, BraceResult, Gravity, MemberResult, SeismicReaction
from cortante.core.project.fields import Point
from cortante.core.project.records import Project
from cortante.core.spectrum import Spectrum

Status = Literal["pass", "fail", "not_checked"]
Nuance = Literal["iterating", "penalised"]
"""A failure that only asks for the next round of a loop, or a pass that the code charges for."""
PeriodSource = Literal["approximate", "typed", "rounds", "modes", "model"]
HAZARD_ZONES = {"low": N_("low"), "intermediate": N_("intermediate"), "high": N_("high")}
PERIOD_SOURCES = {
    "approximate": N_("approximate"),
    "typed": N_("typed"),
    "rounds": N_("from the rounds"),
    "modes": N_("from the modes"),
    "model": N_("from the model"),
}
_NOT_IN_JSON = ("project", "remarks", "examined", "spectra", "damage_spectrum", "elastic_spectrum")


class SiteResult(Struct, kw_only=True):
    """The place, and the coefficients that its spectrum was built from."""

    municipality: str | None = None
    department: str | None = None
    microzone: str | None = None
    soil: str | None = None
    hazard_zone: str
    aa: float
    av: float | None = None
    ae: float | None = None
    ad: float | None = None
    fa: float | None = None
    fv: float | None = None
    importance: float
    t0_s: float | None = None
    tc_s: float
    tl_s: float | None = None
    edited_coefficients: bool = False


class Floor(Struct, kw_only=True):
    """A storey and the floor on top of it."""

    name: str
    height_m: float
    elevation_m: float
    weight_kN: float
    weight_typed: bool
    itemised_kN: float | None
    by_kind_kN: dict[str, float]
    live_kN: float | None
    seismic_live_kN: float
    area_m2: float | None
    plan_m: Point | None
    mass_centre_m: Point | None
    unplaced_share: float | None
    gyration_m2: float | None
    separation_m: float | None = None


class RoundResult(Struct, kw_only=True):
    """One turn of the period loop: the forces applied, and the period that their displacements give."""

    forces_kN: list[float]
    out_of_date: bool = False
    period_s: float | None = None
    capped_period_s: float | None = None
    change_percent: float | None = None
    converged: bool = False
    base_shear_kN: float | None = None


class StoreyResult(Struct, kw_only=True):
    """A storey in one direction. Forces and torques act on its floor; shears and moments are at its foot."""

    cv: float
    force_kN: float
    shear_kN: float
    overturning_kNm: float
    drift_force_kN: float
    reduced_force_kN: float | None = None
    accidental_torque_kNm: float | None = None
    storey_torques_kNm: Point | None = None
    rigidity_centre_m: Point | None = None
    displacement_mm: float | None = None
    drift_ratio: float | None = None
    stability_index: float | None = None
    stiffness_kN_m: float | None = None
    torsion_ratio: float | None = None
    torsion_amplification: float | None = None
    acceleration_g: float | None = None
    diaphragm_force_kN: float | None = None
    damage_force_kN: float | None = None
    damage_drift_ratio: float | None = None
    modal_shear_kN: float | None = None
    modal_drift_ratio: float | None = None
    other_drift_ratio: float | None = None


class PointResult(Struct):
    """A point of the plan, and its drift in each storey. Only the model's points have a position."""

    name: str
    drift_mm: list[float | None]
    at_m: Point | None = None
    drift_ratio: list[float | None] | None = None  # as it is checked, where the points' drifts are


class ModeResult(Struct):
    """A mode of vibration. Only the model gives its shape: each floor's ux, uy and θ."""

    period_s: float
    mass_ratio_x: float
    mass_ratio_y: float
    shape: list[tuple[float, float, float]] | None = None


class PushoverResult(Struct, kw_only=True):
    """The assessment of a capacity curve, by FEMA 356's target and by ATC-40's performance point."""

    curve: list[Point]
    overstrength: float
    bilinear: list[Point] = []
    effective_period_s: float | None = None
    target_displacement_mm: float | None = None
    target_on_curve: bool = False
    target_level: str | None = None
    capacity_spectrum: list[Point] = []
    demand_spectrum: list[Point] = []
    performance_point: Point | None = None
    performance_displacement_mm: float | None = None
    performance_level: str | None = None
    effective_damping: float | None = None


class DirectionResult(Struct, kw_only=True):
    """The period, the base shear and all that follows from them, along X or along Y."""

    system: str | None = None
    ta_s: float
    period_cap_s: float
    period_s: float
    analytical_period_s: float | None
    period_source: PeriodSource
    curve: str
    sa_g: float
    k: float
    base_shear_kN: float
    mu: float | None = None
    top_force_kN: float | None = None
    r: float | None = None
    omega0: float | None = None
    drift_limit: float | None = None
    drift_factor: float = 1.0
    drift_at_points: bool = False
    p_delta_above: float | None = None
    damage_drift_limit: float | None = None
    flexibility_index: float | None = None
    modal_base_shear_kN: float | None = None
    modal_scale_factor: float | None = None
    wall_share: float | None = None
    rounds: list[RoundResult]
    storeys: list[StoreyResult]
    points: list[PointResult] = []
    walls: list[MemberResult] = []
    columns: list[MemberResult] = []
    beams: list[BeamResult] = []
    braces: list[BraceResult] = []
    reactions: list[SeismicReaction] = []
    pushover: PushoverResult | None = None


class ElementResult(Struct):
    """The seismic force on something that the building carries, such as a tank or a partition."""

    name: str
    acceleration_g: float
    ap: float | None
    rp: float
    force_kN: float


class Quantity(Struct):
    """The concrete and steel of one kind of member."""

    kind: str
    concrete_m3: float
    by_storey_m3: list[float]
    steel_kg: float | None
    cost: float | None


class Quantities(Struct):
    """The concrete and steel of the whole building, and of each kind of member."""

    kinds: list[Quantity]
    concrete_m3: float | None
    steel_kg: float | None
    cost: float | None
    area_m2: float | None


class Combination(Struct):
    """A load combination, as the factor on each load case."""

    group: str
    name: str
    clause: str
    factors: dict[str, float]


class Ratio(NamedTuple):
    """A storey's figure in one test of an irregularity. The limit is the most that is regular, unless it `is_least`."""

    name: str  # the irregularity's
    symbol: str  # translated where it is shown
    value: float
    limit: float
    storey: str
    axis: str = ""
    is_least: bool = False


class Evidence(NamedTuple):
    """What the data say of an irregularity: the worst ratio of each of its tests, or else a remark."""

    ratios: list[Ratio]
    remark: str = ""
    is_settled: bool = True  # false where they neither show it nor rule it out


class Measure(NamedTuple):
    """A checked figure beside its limit, as they are shown, and where in the building it is."""

    value: str
    sign: str
    limit: str
    storey: str = ""
    axis: str = ""
    limit_in_full: str = ""  # where the limit is shortened to fit the screen

    def __str__(self) -> str:
        return f"{self.value} {self.sign} {self.limit}"


class Check(Struct):
    """`margin` is the share of the limit that is left, and `place` the input that would settle or change the check.

    `finding` is the message without what it asks the user to do.
    """

    title: str
    clause: str
    status: Status
    message: str
    margin: float | None = None
    place: FieldPath = ()
    measure: Measure | None = None
    nuance: Nuance | None = None
    finding: str = ""


class Results(Struct, kw_only=True):
    """The figures of `as_dict`, by the same names, with the project and the spectra that gave them."""

    code: str
    weight_kN: float
    height_m: float
    site: SiteResult
    storeys: list[Floor]
    directions: dict[str, DirectionResult]
    modes: list[ModeResult]
    gravity: Gravity | None = None
    irregularities: list[str]
    detected: dict[str, str]
    examined: dict[str, Evidence] = {}  # for every type of irregularity
    waivers: dict[str, str]
    elements: list[ElementResult]
    quantities: Quantities
    combinations: list[Combination]
    checks: dict[str, Check]
    warnings: list[str]
    remarks: list[str] = []  # the warnings, without what they ask the user to do
    steps: list[Step]
    project: Project
    spectra: dict[str, Spectrum]
    damage_spectrum: Spectrum | None
    elastic_spectrum: Spectrum | None  # only under a code whose design spectrum and forces are already reduced

    def as_dict(self) -> dict[str, Any]:
        """The results as `cortante calc --json` prints them."""
        figures = {name: value for name, value in msgspec.structs.asdict(self).items() if name not in _NOT_IN_JSON}
        figures["steps"] = [step.as_dict() for step in self.steps]
        figures["checks"] = {name: _check_as_dict(check) for name, check in self.checks.items()}
        return _as_plain_json(figures)


class ModelResults(Struct, kw_only=True):
    """What a model gives with no site."""

    storeys: list[Floor]
    modes: list[ModeResult]
    gravity: Gravity | None
    warnings: list[str]
    project: Project

    @property
    def weight_kN(self) -> float:
        return sum(floor.weight_kN for floor in self.storeys)

    def as_dict(self) -> dict[str, Any]:
        """As `cortante calc FILE.e2k --json` prints them, with the keys of a whole calculation."""
        figures: dict[str, Any] = {
            "weight_kN": self.weight_kN,
            "height_m": self.storeys[-1].elevation_m,
            "site": None,
            "storeys": self.storeys,
            "directions": None,
            "modes": self.modes,
            "gravity": self.gravity,
            "checks": {},
            "warnings": self.warnings,
        }
        return _as_plain_json(figures)


def _as_plain_json(figures: dict[str, Any]) -> dict[str, Any]:
    plain: dict[str, Any] = msgspec.json.decode(msgspec.json.encode(figures))
    return plain


def _check_as_dict(check: Check) -> dict[str, Any]:
    return {
        "title": check.title,
        "clause": check.clause,
        "status": check.status,
        "message": check.message,
        "margin": check.margin,
        "place": path_text(check.place),
    }


def applied_forces(results: Results, axis: str, applied: str) -> list[float]:
    """Each floor's "design", "drift" or "reduced" force, in kN. A system with no R has only its design forces."""
    storeys = results.directions[axis].storeys
    if applied == "drift":
        return [storey.drift_force_kN for storey in storeys]
    if applied == "reduced":
        return [storey.reduced_force_kN or storey.force_kN for storey in storeys]
    return [storey.force_kN for storey in storeys]
