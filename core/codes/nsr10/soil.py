"""The soil profile and its amplification (A.2.4)."""

from collections.abc import Callable, Sequence

from cortante.core.common.errors import MissingInput
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief, exceeds
from cortante.core.common.series import interpolate
from cortante.core.common.steps import Log
from cortante.core.project.site import Layer
from cortante.core.project.validation import required

PROFILES = {
    "A": N_("Hard rock: vs of 1500 m/s or more"),
    "B": N_("Rock: vs from 760 to 1500 m/s"),
    "C": N_("Very dense soil or soft rock: vs from 360 to 760 m/s"),
    "D": N_("Stiff soil: vs from 180 to 360 m/s"),
    "E": N_("Soft soil: vs under 180 m/s, or 3 m of soft clay"),
    "F": N_("Needs a site study: liquefiable, peat, very plastic clay"),
}
DEPTH = 30.0
COLUMNS = (0.1, 0.2, 0.3, 0.4, 0.5)
FA = {
    "A": (0.8,) * 5,
    "B": (1.0,) * 5,
    "C": (1.2, 1.2, 1.1, 1.0, 1.0),
    "D": (1.6, 1.4, 1.2, 1.1, 1.0),
    "E": (2.5, 1.7, 1.2, 0.9, 0.9),
}
FV = {
    "A": (0.8,) * 5,
    "B": (1.0,) * 5,
    "C": (1.7, 1.6, 1.5, 1.4, 1.3),
    "D": (2.4, 2.0, 1.8, 1.6, 1.5),
    "E": (3.5, 3.2, 2.8, 2.4, 2.4),
}
_BY_VELOCITY = (("A", 1500.0), ("B", 760.0), ("C", 360.0), ("D", 180.0))
_BY_BLOWS = (("C", 50.0), ("D", 15.0))
_BY_STRENGTH = (("C", 100.0), ("D", 50.0))
Slices = list[tuple[float, Layer]]


def fa(profile: str, aa: float) -> float:
    """Table A.2.4-3, read with Aa."""
    return interpolate(aa, COLUMNS, FA[profile])


def fv(profile: str, av: float) -> float:
    """Table A.2.4-4, read with Av."""
    return interpolate(av, COLUMNS, FV[profile])


def profile_of(layers: Sequence[Layer], foundation_depth: float, log: Log) -> str:
    """A.2.4.5: the profile that a borehole shows."""
    whole: Slices = [
        (required(layer, "thickness_m", ("site", "layers", index)), layer) for index, layer in enumerate(layers)
    ]
    if _needs_study(whole):
        return "F"
    if exceeds(DEPTH, depth := _thickness(whole)):
        raise MissingInput(
            _("The layers reach {depth} m, and the profile needs 30 m. Add the layers below.", depth=brief(depth)),
            ("site", "layers"),
        )
    top = _between(whole, 0, DEPTH)
    if not exceeds(3, _thickness(top, lambda layer: _is_soft_clay(layer) and (layer.water_percent or 0) >= 40)):
        log.warn(_("The borehole has 3 m or more of soft clay, which makes it profile E."))
        return "E"
    if not exceeds(3, _thickness(top, lambda layer: _is_soft_clay(layer) and (layer.water_percent or 40) >= 40)):
        log.warn(_("The weak clay has no water content. If it is 40% or more, the profile is E: enter it."))
    if velocity := _mean(top, "vs_m_s", None, log, N_("Mean shear wave velocity"), "vs", "m/s", "A.2.4-1"):
        profile = _classed(velocity, _BY_VELOCITY)
        if profile in "AB" and exceeds(
            _thickness(_between(top, foundation_depth, DEPTH), lambda layer: (layer.vs_m_s or 0) < 760), 3
        ):
            log.warn(
                _("Over 3 m of soil lies under the foundation, which rules out profiles A and B. Profile C is used.")
            )
            return "C"
        return profile
    if blows := _mean(top, "n", 100, log, N_("Mean blow count"), "N", "", "A.2.4-2"):
        return _classed(blows, _BY_BLOWS)
    return _by_both_kinds(top, log)


def _by_both_kinds(top: Slices, log: Log) -> str:
    cohesive = [(d, layer) for d, layer in top if _is_cohesive(layer)]
    granular = [(d, layer) for d, layer in top if not _is_cohesive(layer)]
    blows = _mean(granular, "n", 100, log, N_("Mean blow count of the cohesionless layers"), "Nch", "", "A.2.4-3")
    strength = _mean(cohesive, "su_kPa", 250, log, N_("Mean undrained strength"), "su", "kPa", "A.2.4-4")
    if (granular and not blows) or (cohesive and not strength):
        raise MissingInput(
            _("Give vs for every layer, or N for every layer, or su for the cohesive ones and N for the rest."),
            ("site", "layers"),
        )
    return max(_classed(mean, bounds) for mean, bounds in ((blows, _BY_BLOWS), (strength, _BY_STRENGTH)) if mean)


def _needs_study(layers: Slices) -> bool:
    return (
        any(layer.unstable for _d, layer in layers)
        or exceeds(_thickness(layers, lambda layer: layer.organic), 3)
        or exceeds(_thickness(layers, lambda layer: (layer.plasticity_index or 0) > 75), 7.5)
        or exceeds(_thickness(layers, _is_soft_clay), 36)
    )


def _is_cohesive(layer: Layer) -> bool:
    return layer.su_kPa is not None if layer.plasticity_index is None else layer.plasticity_index > 20


def _is_soft_clay(layer: Layer) -> bool:
    return _is_cohesive(layer) and layer.su_kPa is not None and layer.su_kPa < 50


def _thickness(layers: Slices, counts: Callable[[Layer], bool] = lambda _layer: True) -> float:
    return sum(thickness for thickness, layer in layers if counts(layer))


def _between(layers: Slices, start: float, end: float) -> Slices:
    cut, depth = [], 0.0
    for thickness, layer in layers:
        if (inside := min(depth + thickness, end) - max(depth, start)) > 1e-9:
            cut.append((inside, layer))
        depth += thickness
    return cut


def _mean(
    layers: Slices, key: str, cap: float | None, log: Log, title: str, symbol: str, unit: str, clause: str
) -> float | None:
    """The thickness-weighted harmonic mean, if every layer has the figure."""
    if not layers or any(getattr(layer, key) is None for _d, layer in layers):
        return None
    total, slowness = _thickness(layers), sum(d / min(getattr(layer, key), cap or 1e9) for d, layer in layers)
    name = f"Σ(d/{symbol})"
    return log.step(
        title, f"{symbol} = {{Σ(d)}}/{{{name}}}", total / slowness, unit, clause, **{"Σ(d)": total, name: slowness}
    )


def _classed(mean: float, bounds: Sequence[tuple[str, float]]) -> str:
    return next((profile for profile, least in bounds if not exceeds(least, mean)), "E")
