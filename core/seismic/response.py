"""The response that is shown: entered figures replace only what they hold, and the model gives the rest."""

from collections.abc import Sequence
from typing import TypeVar

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.common.series import largest_by_storey
from cortante.core.common.steps import Log
from cortante.core.seismic.case import LineDrifts, Response

T = TypeVar("T")


def shown_response(entered: Response, modelled: Response | None, log: Log) -> Response:
    """Where both give a measure of torsion, the larger counts."""
    if modelled is None:
        return entered
    if entered.drifts or entered.table or entered.has_points:
        response = _completed(entered, modelled)
    else:
        response = modelled
        if any(entered.rigidity_centres or ()):
            log.of("").warn(_("The storey torques take the model's centres of rigidity, not the typed ones."))
    return replace(
        response,
        torsion_ratios=largest_by_storey(entered.torsion_ratios, modelled.torsion_ratios),
        amplifications=_larger(entered.amplifications, modelled.amplifications),
    )


def _completed(entered: Response, modelled: Response) -> Response:
    response = replace(
        entered,
        rigidity_centres=_first_known(entered.rigidity_centres, modelled.rigidity_centres),
        torsional_radii=_first_known(entered.torsional_radii, modelled.torsional_radii),
    )
    if entered.has_points or not (entered.drifts and modelled.drifts):
        return response
    # A round has no torsion: its corners drift as the model's do, in proportion to the centres.
    ratios = [_ratio(ours, theirs) for ours, theirs in zip(entered.drifts, modelled.drifts, strict=True)]
    return replace(
        response,
        lines=[_scaled(line, ratios) for line in modelled.lines],
        amplified_lines=[_scaled(line, ratios) for line in modelled.amplified_lines],
        lines_from_model=True,
    )


def _ratio(entered_mm: float, modelled_mm: float) -> float:
    return abs(entered_mm / modelled_mm) if abs(modelled_mm) > 1e-9 else 1.0


def _scaled(line: LineDrifts, ratios: list[float]) -> LineDrifts:
    drifts = [
        (drift[0] * ratio, drift[1] * ratio) if drift else None
        for drift, ratio in zip(line.drifts, ratios, strict=True)
    ]
    return LineDrifts(line.name, drifts)


def _first_known(typed: Sequence[T | None] | None, others: Sequence[T | None] | None) -> Sequence[T | None] | None:
    if not (typed and others):
        return typed or others
    return [value or other for value, other in zip(typed, others, strict=True)]


def _larger(first: Sequence[float] | None, second: Sequence[float] | None) -> Sequence[float] | None:
    if not (first and second):
        return first or second
    return list(map(max, first, second))
