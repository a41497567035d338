"""Comparing a storey with its neighbours, as the codes' irregularity tables do."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from cortante.core.common.language import _
from cortante.core.common.numbers import exceeds, fixed
from cortante.core.common.text import printable
from cortante.core.common.units import quantity
from cortante.core.project.records import AXES
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.verdicts import Verdict, with_remark

_LEAST_MASS_ABOVE = 0.10  # A.3.2.4.2


def over_storeys_above(values: Sequence[float | None]) -> Iterator[tuple[int, float, float | None]]:
    """Each storey, its value over the next one's, and over the mean of the next three where there are three."""
    for index, (value, above) in enumerate(pairwise(values)):
        if value and above:
            three = [other for other in values[index + 1 : index + 4] if other]
            yield index, value / above, 3 * value / sum(three) if len(three) == 3 else None


def under(ratio: float | None, limit: float) -> bool:
    return ratio is not None and exceeds(limit, ratio)


def jumps(values: Sequence[float | None], limit: float, small_top_counts: bool = False) -> Iterator[tuple[int, float]]:
    """The storeys whose value is over `limit` times a neighbour's. A smaller top storey is exempt unless asked for."""
    for index, (lower, upper) in enumerate(pairwise(values)):
        if lower and upper:
            if exceeds(upper / lower, limit):
                yield index + 1, upper / lower
            elif exceeds(lower / upper, limit) and (small_top_counts or index + 2 < len(values)):
                yield index, lower / upper


def evidence(case: SeismicInput, storey: int, ratio: float, axis: str = "") -> str:
    text = _("storey {storey}, ratio {ratio}", storey=printable(case.floors[storey].name), ratio=fixed(ratio, 2))
    return f"{axis.upper()}, {text}" if axis else text


def stiffness_profiles(analysis: DirectionAnalysis) -> list[list[float | None]]:
    """The storeys' stiffnesses by each source that gives them. A soft storey in any one of them counts."""
    return [each.stiffnesses for each in analysis.deflections if each.source != "amplified_points"]


def width_profiles(case: SeismicInput, side: int) -> list[list[float | None]]:
    """The floors' sizes along one axis: as they are taken, and by the model where a typed plan stands in for it."""
    profiles = [[floor.plan_m for floor in case.floors]]
    if case.model and any(storey.plan_m for storey in case.project.storeys):
        from cortante.core.geometry.members import plan_size

        profiles.append([plan_size(case.project, index) for index in range(len(case.floors))])
    return [[plan[side] if plan else None for plan in plans] for plans in profiles]


def strengths(case: SeismicInput, side: int) -> list[float | None]:
    """The storeys' typed strengths along one axis."""
    return [storey.strength_kN[side] if storey.strength_kN else None for storey in case.project.storeys]


def take_off_openings(case: SeismicInput) -> Iterator[tuple[int, float]]:
    """The storeys whose slabs in the take-off have openings, with the share of their area that those take."""
    items = [piece for piece in case.pieces if piece.floor_area and not piece.from_model]
    if all(piece.floor_area > 0 for piece in items):
        return
    for index in range(len(case.floors)):
        areas = [piece.floor_area for piece in items if index in piece.storeys]
        if gross := sum(area for area in areas if area > 0):
            yield index, 1 - sum(areas) / gross


def change_of_system(case: SeismicInput) -> str | None:
    """A.3.2.4.1: the evidence, where all the walls of a direction end with 10% of the mass or more above them."""
    if case.model is None:
        return None
    for axis in AXES:
        with_walls = [index for index, walls in enumerate(case.model.framing.walls(axis)) if walls]
        if not with_walls:
            continue
        above = sum(case.weights[with_walls[-1] + 1 :]) / case.weight
        if not under(above, _LEAST_MASS_ABOVE):
            return _(
                "{axis}, the walls end at storey {storey}, under {share} of the mass",
                axis=axis.upper(),
                storey=printable(case.floors[with_walls[-1]].name),
                share=quantity(above, "%", 0),
            )
    return None


def resting_on_declaration(verdict: Verdict, unevaluated: Sequence[str]) -> Verdict:
    """A pass that needs a regular building says which irregularities are absent only on the user's word."""
    if verdict.status != "pass" or not unevaluated:
        return verdict
    remark = _("It rests on the declared regularity: {names} could not be evaluated.", names=", ".join(unevaluated))
    return with_remark(verdict, remark)
