"""Both methods on a project's curves, and the performance that they show."""

import math

from cortante.core.analysis.case import Analysis, Case
from cortante.core.analysis.period import one_per_storey
from cortante.core.analysis.verdicts import Verdict, at_most, check
from cortante.core.codes.base import unconfirmed
from cortante.core.codes.spectrum import Spectrum
from cortante.core.errors import InputError
from cortante.core.language import N_, _
from cortante.core.numbers import exceeds, fixed
from cortante.core.project.outside import Pushover
from cortante.core.project.validation import required
from cortante.core.pushover import atc40
from cortante.core.pushover.curve import Capacity, capacity_of
from cortante.core.pushover.fema356 import Subject, target_displacement
from cortante.core.results import PushoverResult
from cortante.core.steps import Force, Log

LEVELS = {
    "immediate_occupancy": N_("Immediate occupancy"),
    "damage_control": N_("Damage control"),
    "life_safety": N_("Life safety"),
    "structural_stability": N_("Structural stability"),
    "beyond_stability": N_("Beyond structural stability"),
}
_LIFE_SAFETY_DRIFT = 0.02


def performance_level(drift: float, inelastic_drift: float, shear_over_weight: float) -> str:
    """ATC-40's drift limits, on the roof's drift. No level holds once the stability limit is passed."""
    if exceeds(drift, 0.33 * shear_over_weight):
        return "beyond_stability"
    for level, total, inelastic in (
        ("immediate_occupancy", 0.01, 0.005),
        ("damage_control", 0.02, 0.015),
        ("life_safety", _LIFE_SAFETY_DRIFT, 1.0),
    ):
        if not exceeds(drift, total) and not exceeds(inelastic_drift, inelastic):
            return level
    return "structural_stability"


def assess_pushover(case: Case, analyses: list[Analysis]) -> None:
    for analysis in analyses:
        options = case.project.direction(analysis.axis).pushover
        if options and (options.roof_displacement_mm or options.base_shear_kN):
            analysis.result.pushover = _assess(case, analysis, options)
    if any(analysis.result.pushover for analysis in analyses):
        case.log.warn(
            unconfirmed(
                _("Performance levels are read from the roof's drift, though ATC-40's limits are for storey drifts")
            )
            + "."
        )
        case.checks["pushover"] = check(
            _("Pushover: life safety"), "FEMA 356, ATC-40", *(_verdict(case, analysis) for analysis in analyses)
        )


def _assess(case: Case, analysis: Analysis, options: Pushover) -> PushoverResult:
    """Where the site has two curves, each method takes the one that displaces the building more."""
    log, path, storeys = analysis.log, (analysis.axis, "pushover"), analysis.result.storeys
    period = (
        options.elastic_period_s or analysis.result.analytical_period_s or required(options, "elastic_period_s", path)
    )
    capacity, factors = capacity_of(options, path, log), _modal_factors(case, analysis, options)
    stability = max((storey.stability_index for storey in storeys if storey.stability_index is not None), default=None)
    subjects = [
        Subject(
            options,
            capacity,
            spectrum,
            period,
            case.weight,
            len(case.floors),
            case.code.family(case, analysis.axis),
            factors[0] if factors else None,
            stability,
            case.project.gravity_m_s2,
        )
        for spectrum in _spectra(case)
    ]
    if len(subjects) > 1:
        subjects.sort(key=lambda subject: -target_displacement(subject, Log()).displacement)
    target = target_displacement(subjects[0], log)
    bilinear, on_curve = target.bilinear, not exceeds(target.displacement, capacity.end)

    def level(displacement: float) -> str:
        height = 1000 * case.height
        return performance_level(
            displacement / height,
            (displacement - bilinear.yield_displacement) / height,
            capacity.force_at(displacement) / case.weight,
        )

    peak = Force(max(capacity.forces))
    design = Force(sum(storey.reduced_force_kN or storey.force_kN for storey in storeys))
    result = PushoverResult(
        curve=list(zip(capacity.displacements, capacity.forces, strict=True)),
        overstrength=log.step(
            N_("Overstrength"), "Ω = {Vmax}/{Vd}", peak / design, "", atc40.SOURCE, Vmax=peak, Vd=design
        ),
        bilinear=[(0.0, 0.0), (bilinear.yield_displacement, bilinear.yield_force), bilinear.anchor],
        effective_period_s=target.period,
        target_displacement_mm=target.displacement,
        target_on_curve=on_curve,
        target_level=level(target.displacement) if on_curve else None,
    )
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
    if factors is None:
        log.warn(_("The ATC-40 point needs the first mode's shape: enter it."))
        return result
    _add_performance_point(case, result, capacity, factors, options, log)
    if result.performance_displacement_mm:
        result.performance_level = level(result.performance_displacement_mm)
    return result


def _spectra(case: Case) -> list[Spectrum]:
    return [case.hazard.elastic] if case.hazard.elastic else [curve.spectrum for curve in case.hazard.curves]


def _add_performance_point(
    case: Case, result: PushoverResult, capacity: Capacity, factors: tuple[float, float], options: Pushover, log: Log
) -> None:
    (participation, mass), gravity = factors, case.project.gravity_m_s2
    log.given(N_("Roof participation"), "PF", participation, "", atc40.SOURCE, _("first mode"))
    log.given(N_("Modal mass coefficient"), "α1", mass, "", atc40.SOURCE, _("first mode"))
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
    result.effective_damping = log.given(N_("Effective damping"), "βeff", damping / 100, "%", atc40.SOURCE, origin)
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


def _modal_factors(case: Case, analysis: Analysis, options: Pushover) -> tuple[float, float] | None:
    path = (analysis.axis, "pushover")
    typed = options.mode_shape and one_per_storey(options.mode_shape, len(case.floors), (*path, "mode_shape"))
    shape = typed or analysis.response.displacements
    if shape and abs(shape[-1]) >= max(abs(shape[0]), 1e-12) and all(value * shape[-1] >= 0 for value in shape):
        return atc40.modal_factors(case.weights, shape)
    if typed:
        raise InputError(
            _("This is not a first mode's shape. List it from the bottom up, all with one sign."), (*path, "mode_shape")
        )
    if options.c0_row == "modal":
        required(options, "mode_shape", path)
    return None


def _verdict(case: Case, analysis: Analysis) -> Verdict:
    result, place = analysis.result.pushover, (analysis.axis, "pushover")
    if result is None:
        return Verdict("not_checked", _("Import or paste the pushover curve."), place)
    if not result.target_on_curve:
        return Verdict("fail", _("The curve ends before the target displacement."), place)
    if result.capacity_spectrum and not result.performance_point:
        return Verdict("fail", _("The capacity never meets the demand."), place)
    _origin, (_dy, yield_shear), (_dt, shear_at_target) = result.bilinear
    if exceeds(0.8 * yield_shear, shear_at_target):
        lost = _("The shear at the target is under 80% of the yield shear, which FEMA 356 does not allow")
        return Verdict("fail", f"{unconfirmed(lost)}.", place)
    roof, level = max(
        (result.target_displacement_mm or 0, result.target_level),
        (result.performance_displacement_mm or 0, result.performance_level),
        key=lambda pair: (pair[1] == "beyond_stability", pair[0]),
    )
    message = _(
        "{level}, with the roof at {roof} mm.", level=_(LEVELS[level or "beyond_stability"]), roof=fixed(roof, 1)
    )
    if level == "beyond_stability":
        return Verdict("fail", message, place)
    return at_most(roof / 1000 / case.height, _LIFE_SAFETY_DRIFT, message, place)
