"""Whether entered displacements and weights are too small to be this building's, or its model is not whole."""

from cortante.core.codes.checks.verdicts import Verdict
from cortante.core.common.language import _
from cortante.core.common.numbers import exceeds, fixed
from cortante.core.common.text import quoted
from cortante.core.common.units import quantity
from cortante.core.project.origin import MISSING_STRUCTURE, STIFFER_WALLS
from cortante.core.seismic.analysis import DirectionAnalysis
from cortante.core.seismic.doubts import implied_period
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.response import LineDrifts
from cortante.core.weights.warnings import LEAST_SHARE_OF_ITEMS

IMPOSSIBLE_OVER_TA = 0.1  # metres typed as millimetres give 0.03
LEAST_MODAL_SHARE = 0.8  # a drift table may come from a spectral analysis, scaled to this share of the static forces
_MOST_ACROSS_WALLS = 0.1  # of the base shear
_LEAST_SHARE_OF_THE_OTHERS = 0.005  # a point typed in metres moves a thousandth of the rest


def impossible_figures(seismic: SeismicInput, analysis: DirectionAnalysis) -> Verdict | None:
    """No check that rests on the size of the displacements can pass while they, or the weights, cannot be true."""
    of_entered = _too_stiff(seismic, analysis) or _still_point(analysis)
    return of_entered or _lighter_than_the_model(seismic) or _incomplete_model(seismic, analysis)


def _incomplete_model(seismic: SeismicInput, analysis: DirectionAnalysis) -> Verdict | None:
    """An isolator or a leaning column that is left out may make the building move more, or less."""
    if not (seismic.model and analysis.response.from_model):
        return None
    for index, row in enumerate(seismic.project.left_out):
        place = ("left_out", index, "kind")
        if row.kind in MISSING_STRUCTURE:
            message = _(
                "Part of the structure was left out of the imported model.\nImport ETABS's drifts, or complete the model."
            )
            return Verdict("not_checked", message, place)
        if row.kind in STIFFER_WALLS:
            share = seismic.model.share_across_walls(analysis.axis, analysis.forces.by_floor)
            if share > _MOST_ACROSS_WALLS:
                message = _(
                    "Walls take {share} of the base shear across their planes, in which they are stiffer than in the ETABS model.\nImport ETABS's drifts.",
                    share=quantity(share, "%", 0),
                )
                return Verdict("not_checked", message, place)
    return None


def _too_stiff(seismic: SeismicInput, analysis: DirectionAnalysis) -> Verdict | None:
    ta = analysis.approximate.ta
    for deflection in analysis.entered.current_deflections:
        period = implied_period(seismic, deflection)
        if exceeds(IMPOSSIBLE_OVER_TA * ta, period):
            message = _(
                "{source}: the figures give T = {period} s, under a tenth of Ta = {ta} s.\nCorrect them: displacements go in mm, and drifts as ratios.",
                source=deflection.label,
                period=fixed(period, 3),
                ta=fixed(ta, 3),
            )
            return Verdict("not_checked", message, (analysis.axis, deflection.source))
    return None


def _lighter_than_the_model(seismic: SeismicInput) -> Verdict | None:
    """The members that give the building its stiffness also weigh, whatever weights are typed."""
    floors = seismic.floors
    typed = [index for index, floor in enumerate(floors) if floor.weight_typed]
    if not (seismic.model and typed):
        return None
    own = sum(seismic.model.own_weights[index] for index in typed)
    given = sum(floors[index].weight_kN - floors[index].seismic_live_kN for index in typed)
    if not exceeds(LEAST_SHARE_OF_ITEMS * own, given):
        return None
    message = _(
        "The typed weights add up to {typed}, but the model's own members weigh {model} there.\nCorrect or clear them.",
        typed=quantity(given, "kN", 1),
        model=quantity(own, "kN", 1),
    )
    return Verdict("not_checked", message, ("storeys", typed[0], "weight_kN"))


def _still_point(analysis: DirectionAnalysis) -> Verdict | None:
    """One point in the wrong unit is lost in the mean of them all."""
    lines = analysis.entered.all_lines
    if not lines:
        return None
    least = min(lines, key=_travel)
    if _travel(least) >= _LEAST_SHARE_OF_THE_OTHERS * max(map(_travel, lines)):
        return None
    message = _("Point {name} hardly moves beside the others.\nCheck that it is in mm.", name=quoted(least.name))
    return Verdict("not_checked", message, (analysis.axis, "points"))


def _travel(line: LineDrifts) -> float:
    return sum(abs(drift[0]) for drift in line.drifts if drift)
