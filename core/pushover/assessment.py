"""Both methods on a project's curves, and the performance that they show."""

import math
from collections.abc import Sequence
from itertools import accumulate

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds, fixed
from cortante.core.common.steps import Force, Log, unconfirmed
from cortante.core.project.pushover import Pushover
from cortante.core.project.validation import one_per_storey, required
from cortante.core.pushover import atc40
from cortante.core.pushover.curve import Capacity, capacity_of
from cortante.core.pushover.fema356 import Subject, Target, target_displacement
from cortante.core.pushover.levels import Demand, Performance, performance
from cortante.core.pushover.verdict import curve_period, period_objection, safety_verdict
from cortante.core.results import PushoverResult
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.verdicts import Verdict, check, least_favourable
from cortante.core.spectrum import Spectrum


def assess_pushover(case: SeismicInput, analyses: list[DirectionAnalysis]) -> None:
    """Assess each direction that has a curve. The check passes only when both do."""
    verdicts = []
    for analysis in analyses:
        options = case.project.direction(analysis.axis).pushover
        if options and (options.roof_displacement_mm or options.base_shear_kN):
            analysis.result.pushover, verdict = _assess(case, analysis, options)
        else:
            verdict = Verdict("not_checked", _("Import or paste the pushover curve."), (analysis.axis, "pushover"))
        verdicts.append(verdict)
    if any(analysis.result.pushover for analysis in analyses):
        case.checks["pushover"] = check(_("Pushover: life safety"), "FEMA 356, ATC-40", *verdicts)


def _assess(case: SeismicInput, analysis: DirectionAnalysis, options: Pushover) -> tuple[PushoverResult, Verdict]:
    log = analysis.log
    path = (analysis.axis, "pushover")
    period = (
        options.elastic_period_s or analysis.result.analytical_period_s or required(options, "elastic_period_s", path)
    )
    capacity = capacity_of(options, path, log)
    mode = _first_mode(case, analysis, options)
    factors = atc40.modal_factors(case.weights, mode) if mode else None
    target = _target(case, analysis, capacity, period, factors[0] if factors else None)
    result = _result(analysis, capacity, target)
    if factors:
        _add_performance_point(case, result, capacity, factors, options, log)
    else:
        log.warn(_("The ATC-40 point needs the first mode's shape: enter it."))
    shapes = _shapes(analysis, mode)
    _warn_of_the_shape(case, bool(shapes))

    def reach(roof_mm: float) -> Performance:
        demand = Demand(roof_mm, roof_mm - target.bilinear.yield_displacement, capacity.force_at(roof_mm))
        return performance(demand, case.floors, shapes)

    reached = []
    if result.target_on_curve:
        reached.append(reach(target.displacement))
        result.target_level = reached[-1].level
    if result.performance_displacement_mm:
        reached.append(reach(result.performance_displacement_mm))
        result.performance_level = reached[-1].level
    objection = period_objection(analysis, period, curve_period(case, capacity, mode, log))
    return result, least_favourable(safety_verdict(case, result, capacity, reached, path), objection)


def _target(
    case: SeismicInput, analysis: DirectionAnalysis, capacity: Capacity, period: float, participation: float | None
) -> Target:
    """Where the site has two curves, each method takes the one that displaces the building more."""
    indices = [storey.stability_index for storey in analysis.result.storeys if storey.stability_index is not None]
    options = case.project.direction(analysis.axis).pushover
    assert options
    subjects = []
    for spectrum in _spectra(case):
        spectrum.require_start(period)
        subjects.append(
            Subject(
                options=options,
                capacity=capacity,
                spectrum=spectrum,
                period=period,
                weight=case.weight,
                storeys=len(case.floors),
                family=case.code.family(case, analysis.axis),
                participation=participation,
                stability_index=max(indices, default=None),
                gravity=case.project.gravity_m_s2,
            )
        )
    if len(subjects) > 1:
        subjects.sort(key=lambda subject: -target_displacement(subject, Log()).displacement)
    return target_displacement(subjects[0], analysis.log)


def _result(analysis: DirectionAnalysis, capacity: Capacity, target: Target) -> PushoverResult:
    log = analysis.log
    bilinear = target.bilinear
    on_curve = not exceeds(target.displacement, capacity.end)
    if not on_curve:
        log.warn(
            _(
                "The pushover curve ends at {end} mm, before the target of {target} mm. It is not extrapolated.",
                end=fixed(capacity.end, 1),
                target=fixed(target.displacement, 1),
            )
        )
    elif exceeds(1.5 * target.displacement, capacity.end):
        log.warn(unconfirmed(_("The push should reach 1.5 times the target displacement")) + ".")
    peak = Force(max(capacity.forces))
    design = Force(sum(storey.reduced_force_kN or storey.force_kN for storey in analysis.result.storeys))
    return PushoverResult(
        curve=list(zip(capacity.displacements, capacity.forces, strict=True)),
        overstrength=log.step(
            N_("Overstrength"), "Ω = {Vmax}/{Vd}", peak / design, "", atc40.SOURCE, Vmax=peak, Vd=design
        ),
        bilinear=[(0.0, 0.0), (bilinear.yield_displacement, bilinear.yield_force), bilinear.anchor],
        effective_period_s=target.period,
        target_displacement_mm=target.displacement,
        target_on_curve=on_curve,
    )


def _spectra(case: SeismicInput) -> list[Spectrum]:
    return [case.hazard.elastic] if case.hazard.elastic else [curve.spectrum for curve in case.hazard.curves]


def _add_performance_point(
    case: SeismicInput,
    result: PushoverResult,
    capacity: Capacity,
    factors: tuple[float, float],
    options: Pushover,
    log: Log,
) -> None:
    (participation, mass), gravity = factors, case.project.gravity_m_s2
    log.given(N_("Roof participation"), "PF", participation, "", atc40.SOURCE, origin=_("first mode"))
    log.given(N_("Modal mass coefficient"), "α1", mass, "", atc40.SOURCE, origin=_("first mode"))
    behaviour = options.behaviour or "C"
    if not options.behaviour:
        log.warn(_("No hysteretic behaviour is chosen, so ATC-40's poorest, C, is used."))
    spectral = Capacity(
        [d / participation for d in capacity.displacements], [v / (case.weight * mass) for v in capacity.forces]
    )
    point, spectrum = max(
        ((atc40.performance_point(spectral, spectrum, behaviour, gravity), spectrum) for spectrum in _spectra(case)),
        key=lambda pair: pair[0].sd if pair[0] else math.inf,
    )
    damping = point.damping_percent if point else atc40.effective_damping(spectral, spectral.end, behaviour)
    demands = [(t, atc40.reduced_demand(spectrum, t, damping, behaviour)) for t in spectrum.periods(6, 0.05)]
    result.capacity_spectrum = list(zip(spectral.displacements, spectral.forces, strict=True))
    result.demand_spectrum = [
        (sd, sa) for t, sa in demands if (sd := atc40.spectral_displacement(sa, t, gravity)) <= 1.3 * spectral.end
    ]
    if point is None:
        log.warn(_("The capacity never meets ATC-40's demand, so there is no performance point."))
        if atc40.secant_period(spectral, spectral.end, gravity) > spectrum.longest:
            log.warn(_("The site study's spectrum ends before the curve does. Add points at longer periods."))
        return
    origin = _("behaviour {behaviour}", behaviour=behaviour)
    result.effective_damping = log.given(
        N_("Effective damping"), "βeff", damping / 100, "%", atc40.SOURCE, origin=origin
    )
    result.performance_point = (point.sd, point.sa)
    result.performance_displacement_mm = log.step(
        N_("Performance displacement"),
        "δp = {PF}·{Sd}",
        participation * point.sd,
        "mm",
        atc40.SOURCE,
        PF=participation,
        Sd=point.sd,
    )


def _is_first_mode(shape: Sequence[float]) -> bool:
    return abs(shape[-1]) >= max(abs(shape[0]), 1e-12) and all(value * shape[-1] >= 0 for value in shape)


def _first_mode(case: SeismicInput, analysis: DirectionAnalysis, options: Pushover) -> Sequence[float] | None:
    """The typed shape, or else the centres' displacements if they look like one."""
    path = (analysis.axis, "pushover")
    if options.mode_shape:
        typed = one_per_storey(options.mode_shape, len(case.floors), (*path, "mode_shape"))
        if not _is_first_mode(typed):
            message = _("This is not a first mode's shape. List it from the bottom up, all with one sign.")
            raise InputError(message, (*path, "mode_shape"))
        return typed
    displacements = analysis.centres.displacements if analysis.centres else None
    if displacements and _is_first_mode(displacements):
        return displacements
    if options.c0_row == "modal":
        required(options, "mode_shape", path)
    return None


def _shapes(analysis: DirectionAnalysis, mode: Sequence[float] | None) -> list[list[float]]:
    """Every shape that the project gives, with the roof at 1. A typed mode does not hide a soft storey in the others."""
    shapes = [list(accumulate(deflection.drifts)) for deflection in analysis.deflections]
    if mode:
        shapes.insert(0, list(mode))
    return [[value / shape[-1] for value in shape] for shape in shapes if _is_first_mode(shape)]


def _warn_of_the_shape(case: SeismicInput, is_known: bool) -> None:
    if is_known:
        message = _(
            "Performance levels take the roof's displacement as the elastic shape shares it out. A storey mechanism would concentrate it further"
        )
    else:
        message = _("Performance levels are read from the roof's drift, though ATC-40's limits are for storey drifts")
    case.log.warn(f"{unconfirmed(message)}.")
