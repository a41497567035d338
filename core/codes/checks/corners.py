"""Whether the entered figures hold the drift of the worst corner, with Ax where it applies."""

import math
from collections.abc import Sequence
from itertools import accumulate

from cortante.core.codes.checks.plausibility import LEAST_MODAL_SHARE
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds
from cortante.core.seismic.case import DirectionAnalysis, LineDrifts, Response, SeismicInput
from cortante.core.seismic.drift import DriftRules, worst_line
from cortante.core.seismic.torsion import amplification
from cortante.core.seismic.verdicts import Verdict

PAIR_THE_ENDS = N_("Ax is unknown: enter the displacements of points at opposite ends, and pair them.")
SAME_MOVEMENT = 0.02
_VISIBLE_AX = 1.05  # a smaller one may be lost in the rounding of the displacements


def missing_corner(case: SeismicInput, analysis: DirectionAnalysis, rules: DriftRules) -> Verdict | None:
    """What is lacking, if neither a drift table nor the points give the worst corner."""
    response = analysis.response
    by_points = _missing_from_points(analysis, rules)
    if not response.table:
        return by_points
    if by_points is None or not _table_is_under_the_displacements(case, response, response.table):
        return None
    message = _(
        "The drift table is well under the entered displacements, so it is not the worst corner's. Correct one."
    )
    return Verdict("not_checked", message, (analysis.axis, "drifts"))


def _missing_from_points(analysis: DirectionAnalysis, rules: DriftRules) -> Verdict | None:
    response = analysis.response
    place = (analysis.axis, "points")
    if not response.lines:
        if rules.amplified:
            message = _("The building is torsionally irregular: enter the displacements of its corner points.")
        else:
            message = _("Drift must be read at the worst corner: enter the corner points, or import a drift table.")
        return Verdict("not_checked", message, place)
    if response.lines_from_model:
        return None
    corner = _travel([*response.lines, *response.amplified_lines])
    if response.drifts and corner < (1 - SAME_MOVEMENT) * sum(response.drifts):
        return Verdict("not_checked", _("No point moves as much as the centre of mass: enter the worst corner."), place)
    return _missing_amplification(analysis) if rules.amplified else None


def _missing_amplification(analysis: DirectionAnalysis) -> Verdict | None:
    response = analysis.response
    factor = _largest_amplification(response)
    place = (analysis.axis, "amplified_points")
    if response.amplified_lines:
        if (factor and factor < _VISIBLE_AX) or exceeds(_travel(response.amplified_lines), _travel(response.lines)):
            return None
        message = _(
            "No amplified point moves more than the plain ones. Enter the worst corner under the amplified torsion."
        )
        return Verdict("not_checked", message, place)
    if factor and not exceeds(factor, 1):
        return None
    if not response.amplifications:
        return Verdict("not_checked", _(PAIR_THE_ENDS), (analysis.axis, "points"))
    return Verdict(
        "not_checked", _("Ax is above 1: enter the points' displacements under the amplified torsion."), place
    )


def _largest_amplification(response: Response) -> float | None:
    """Ax, from the paired ends and from the points that move most and least. One point alone gives none."""
    along = [accumulate(drift[0] if drift else 0.0 for drift in line.drifts) for line in response.lines]
    if len(along) < 2:
        return None
    extreme = [amplification(min(floor), max(floor)) for floor in zip(*along, strict=True)]
    return max([*extreme, *(response.amplifications or ())])


def _table_is_under_the_displacements(case: SeismicInput, response: Response, table: list[float]) -> bool:
    """On a rigid floor the worst corner moves at least as much as the centre of mass, and as any point."""
    tabled = sum(1000 * ratio * floor.height_m for ratio, floor in zip(table, case.floors, strict=True))
    measured = max(_travel([*response.lines, *response.amplified_lines]), sum(response.drifts or ()))
    return tabled < (1 - SAME_MOVEMENT) * LEAST_MODAL_SHARE * measured


def _travel(lines: Sequence[LineDrifts]) -> float:
    """The sum of each storey's worst drift, in mm."""
    storeys = range(len(lines[0].drifts) if lines else 0)
    return sum(math.hypot(*drift) for storey in storeys if (drift := worst_line(lines, storey)))
