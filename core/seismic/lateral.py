"""One direction's period and storey forces."""

from functools import partial

from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds
from cortante.core.common.series import shears
from cortante.core.common.steps import Force, Log
from cortante.core.results import DirectionResult, PeriodSource, RoundResult, StoreyResult
from cortante.core.seismic.case import DirectionAnalysis, LateralForces, SeismicInput
from cortante.core.seismic.entered import DriftForces, entered_response
from cortante.core.seismic.hazard import Curve
from cortante.core.seismic.modal import dominant_mode
from cortante.core.seismic.period import ForcesAt, model_period, run_rounds
from cortante.core.seismic.response import shown_response


def analyse(case: SeismicInput, axis: str, earlier_forces: list[float] | None = None) -> DirectionAnalysis:
    """`earlier_forces` are the drift forces before an irregularity lowered R, under a code that has R inside them."""
    log = case.log.of(axis)
    ta, cap_basis = case.code.approximate_period(case, axis, log)

    def on_curve(curve: Curve, analytical: float | None, log: Log) -> LateralForces:
        cap = case.code.period_cap(curve, cap_basis, log)
        if analytical is None:
            period = log.step(N_("Period used"), "T = {Ta}", ta, "s", case.code.clauses["period"], Ta=ta)
        else:
            period = log.step(
                N_("Period used"),
                "T = min({Tr}; {Tmax})",
                min(analytical, cap),
                "s",
                case.code.clauses["period"],
                Tr=analytical,
                Tmax=cap,
            )
        forces = case.code.forces(case, curve, period, log)
        forces.cap = cap
        return forces

    def forces_at(analytical: float | None) -> LateralForces:
        return max(
            (on_curve(curve, analytical, Log()) for curve in case.hazard.curves), key=lambda forces: forces.base_shear
        )

    rounds = run_rounds(case, axis, forces_at, log)
    periods = _analytical_periods(case, axis, rounds, forces_at, log)
    source: PeriodSource = next(iter(periods), "approximate")
    analytical = periods.get(source)

    forces = on_curve(forces_at(analytical).curve, analytical, log)
    forces.curve.spectrum.require_start(forces.period)
    for curve in case.hazard.curves:
        if curve is not forces.curve:
            _report_other_curve(forces, on_curve(curve, analytical, Log()), log)
    result = DirectionResult(
        ta_s=ta,
        period_cap_s=forces.cap,
        period_s=forces.period,
        analytical_period_s=analytical,
        period_source=source,
        curve=forces.curve.name,
        sa_g=forces.sa,
        k=forces.k,
        base_shear_kN=forces.base_shear,
        mu=forces.mu,
        top_force_kN=forces.top_force,
        wall_share=_wall_share(case, axis, forces, log),
        rounds=rounds,
        storeys=_storeys(case, forces, log),
    )
    drift_forces = [storey.drift_force_kN for storey in result.storeys]
    entered = entered_response(case, axis, rounds, DriftForces(drift_forces, earlier_forces), log)
    modelled = case.model.response(axis, drift_forces) if case.model else None
    return DirectionAnalysis(
        axis=axis,
        result=result,
        forces=forces,
        forces_at=forces_at,
        periods=periods,
        entered=entered,
        modelled=modelled,
        response=shown_response(entered, modelled, log),
        log=log,
    )


def _analytical_periods(
    case: SeismicInput, axis: str, rounds: list[RoundResult], forces_at: ForcesAt, log: Log
) -> dict[PeriodSource, float]:
    """Every period that the project gives, in order of precedence. The first sets the forces, and only it gets a step."""
    periods: dict[PeriodSource, float] = {}
    title = N_("Analytical period")
    if typed := case.project.direction(axis).period_s:
        periods["typed"] = log.given(title, "Tr", typed, "s", "A.4.2.1", origin=_("typed"))
    if measured := [entry.period_s for entry in rounds if entry.period_s]:
        periods["rounds"] = measured[-1]
    if case.project.modes and (mode := dominant_mode(case.modes, axis)):
        if not periods:
            log.given(title, "Tr", mode.period_s, "s", "A.4.2.1", origin=_("the mode with most mass"))
        periods["modes"] = mode.period_s
    if case.model:
        displace = partial(case.model.displacements, axis)
        periods["model"] = model_period(case, displace, forces_at, Log() if periods else log)
    return periods


def _wall_share(case: SeismicInput, axis: str, forces: LateralForces, log: Log) -> float | None:
    if not (case.model and case.project.walls):
        return None
    share = case.model.wall_share(axis, forces.forces)
    return log.given(N_("Walls' share of the base shear"), "Vw/Vs", share, "%", "A.3.2.1", origin=_("from the model"))


def _storeys(case: SeismicInput, forces: LateralForces, log: Log) -> list[StoreyResult]:
    importance = case.code.drift_divisor(case.hazard)
    storeys: list[StoreyResult] = []
    shear = moment = 0.0
    for index in reversed(range(len(case.floors))):
        step, force, height = log.of(storey=index).step, Force(forces.forces[index]), case.floors[index].height_m
        shear = step(
            N_("Storey shear"),
            "V = {Vsup} + {F}",
            shear + force,
            "kN",
            case.code.clauses["shear"],
            Vsup=Force(shear),
            F=force,
        )
        moment = step(
            N_("Overturning moment"),
            "M = {Msup} + {V}·{hp}",
            moment + shear * height,
            "kN·m",
            case.code.clauses["overturning"],
            Msup=Force(moment),
            V=Force(shear),
            hp=height,
        )
        drift_force = step(
            N_("Force for drift"),
            "Fd = {F}/{I}",
            force / importance,
            "kN",
            case.code.clauses["drift_force"],
            F=force,
            I=importance,
        )
        storeys.append(
            StoreyResult(
                cv=forces.cv[index],
                force_kN=float(force),
                shear_kN=shear,
                overturning_kNm=moment,
                drift_force_kN=drift_force,
            )
        )
    return storeys[::-1]


def _report_other_curve(governing: LateralForces, other: LateralForces, log: Log) -> None:
    title = _("Base shear on curve {curve}, which does not govern", curve=other.curve.name)
    log.given(title, "Vs", other.base_shear, "kN", "A.2.9", origin=_("checked separately"))
    if any(exceeds(theirs, ours) for theirs, ours in zip(shears(other.forces), shears(governing.forces), strict=True)):
        log.warn(
            _(
                "Curve {curve} gives a smaller base shear but a larger shear in some storeys. Check those with its Fa and Fv too.",
                curve=other.curve.name,
            )
        )
