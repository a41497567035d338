"""One direction's period and storey forces."""

from functools import partial

from cortante.core.analysis.case import Analysis, Case, Curve, Forces, shears
from cortante.core.analysis.modal import dominant_mode
from cortante.core.analysis.period import model_period, run_rounds
from cortante.core.analysis.response import response_of
from cortante.core.language import N_, _
from cortante.core.numbers import exceeds
from cortante.core.results import DirectionResult, PeriodSource, StoreyResult
from cortante.core.steps import Force, Log


def analyse(case: Case, axis: str) -> Analysis:
    log, typed = case.log.of(axis), case.project.direction(axis).period_s
    ta, cap_basis = case.code.approximate_period(case, axis, log)

    def on_curve(curve: Curve, analytical: float | None, log: Log) -> Forces:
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

    def forces_at(analytical: float | None) -> Forces:
        return max(
            (on_curve(curve, analytical, Log()) for curve in case.hazard.curves), key=lambda forces: forces.base_shear
        )

    rounds = run_rounds(case, axis, forces_at, log)
    measured = [entry.period_s for entry in rounds if entry.period_s]
    outside = dominant_mode(case.modes, axis) if case.project.modes else None
    source: PeriodSource
    if typed:
        source, period = "typed", log.given(N_("Analytical period"), "Tr", typed, "s", "A.4.2.1", _("typed"))
    elif measured:
        source, period = "rounds", measured[-1]
    elif outside:
        source, period = (
            "modes",
            log.given(N_("Analytical period"), "Tr", outside.period_s, "s", "A.4.2.1", _("the mode with most mass")),
        )
    elif case.model:
        source, period = "model", model_period(case, partial(case.model.displacements, axis), forces_at, log)
    else:
        source, period = "approximate", 0.0
    analytical = period or None

    forces = on_curve(forces_at(analytical).curve, analytical, log)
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
        rounds=rounds,
        storeys=_storeys(case, forces, log),
    )
    return Analysis(axis, result, forces, forces_at, response_of(case, axis, result, log), log)


def _storeys(case: Case, forces: Forces, log: Log) -> list[StoreyResult]:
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


def _report_other_curve(governing: Forces, other: Forces, log: Log) -> None:
    title = _("Base shear on curve {curve}, which does not govern", curve=other.curve.name)
    log.given(title, "Vs", other.base_shear, "kN", "A.2.9", _("checked separately"))
    if any(exceeds(theirs, ours) for theirs, ours in zip(shears(other.forces), shears(governing.forces), strict=True)):
        log.warn(
            _(
                "Curve {curve} gives a smaller base shear but a larger shear in some storeys. Check those with its Fa and Fv too.",
                curve=other.curve.name,
            )
        )
