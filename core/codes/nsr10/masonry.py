"""The balance of a masonry building's stiffness between its two directions (D.1.4.1.1)."""

from collections.abc import Sequence

from cortante.core.codes.checks.measures import beside
from cortante.core.codes.checks.verdicts import at_least, check
from cortante.core.common.language import _
from cortante.core.common.units import quantity
from cortante.core.results import Check
from cortante.core.seismic.analysis import DirectionAnalysis
from cortante.core.seismic.direction_result import shown_stiffnesses
from cortante.core.seismic.inputs import SeismicInput


def least_stiffness_ratio(storeys: int) -> float:
    """D.1.4.1.1: the weaker direction needs 20% of the other's stiffness, or 10% with one or two storeys."""
    return 0.10 if storeys <= 2 else 0.20


def stiffness_balance(seismic: SeismicInput, x: DirectionAnalysis, y: DirectionAnalysis) -> Check:
    """D.1.4.1.1, storey by storey: by the model, with the same forces in both directions, and by the last rounds."""
    assert seismic.model
    forces = x.forces.by_floor
    ratios = _balances(seismic.model.drifts_mm("x", forces), seismic.model.drifts_mm("y", forces))
    if x.entered.drifts and y.entered.drifts:
        ratios += _balances(shown_stiffnesses(x), shown_stiffnesses(y))
    ratio = min(ratios)
    least = least_stiffness_ratio(len(seismic.floors))
    message = _(
        "The weaker direction has {ratio} of the other's stiffness; {least} is needed.",
        ratio=quantity(ratio, "%", 1),
        least=quantity(least, "%", 0),
    )
    verdict = at_least(ratio, least, message, ("walls",), beside(ratio, least, "%", 1))
    return check(_("Stiffness balance"), "D.1.4.1.1", verdict)


def _balances(along_x: Sequence[float | None] | None, along_y: Sequence[float | None] | None) -> list[float]:
    """Each storey's smaller figure over its larger. Drifts under equal forces give the same ratio as stiffnesses."""
    assert along_x and along_y
    sizes = [(abs(x), abs(y)) for x, y in zip(along_x, along_y, strict=True) if x and y]
    return [min(pair) / max(pair) for pair in sizes]
