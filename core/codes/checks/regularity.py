"""Comparing a storey with its neighbours, as the codes' irregularity tables do."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from cortante.core.codes.checks.verdicts import Verdict, at_most, with_remark
from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.messages import storeys_in_words
from cortante.core.common.numbers import brief, exceeds
from cortante.core.common.series import ByStorey, along_axis
from cortante.core.common.units import quantity
from cortante.core.project.records import AXES, Project
from cortante.core.results import Floor, Measure, Ratio
from cortante.core.seismic.analysis import DirectionAnalysis
from cortante.core.seismic.inputs import SeismicInput

# What the codes' tests compare, and why a type that has no ratio is absent.
MASSES = N_("m/m adjacent")
WIDTHS = N_("width/width adjacent")
OPENINGS = N_("openings/area")
VOIDS = N_("(openings + notches)/area")
NOTCH = N_("notch/side")
NOTHING_TO_COMPARE = N_("No storey has to be compared")
NO_OFFSETS = N_("Every column and wall goes on to the base")
NOTHING_SKEW = N_("Every column, wall and beam is parallel to X or Y")
_LEAST_MASS_ABOVE = 0.10  # A.3.2.4.2


class OverThoseAbove(NamedTuple):
    """A storey's stiffness or strength over the next one's, and over the mean of the next three where there are three."""

    storey: int
    to_next: float
    to_three: float | None

    def against(self, name: str, symbol: str, limits: tuple[float, float], storey: str, axis: str) -> list[Ratio]:
        """Both, each with the least that is regular. `symbol` is K for stiffness, or V for strength."""
        next_limit, three_limit = limits
        ratios = [Ratio(name, f"{symbol}/{symbol}sup", self.to_next, next_limit, storey, axis, is_least=True)]
        if self.to_three is not None:
            ratios.append(Ratio(name, f"{symbol}/{symbol}3", self.to_three, three_limit, storey, axis, is_least=True))
        return ratios


class Size(NamedTuple):
    """The most storeys that a rule allows, and the greatest height in m."""

    storeys: int
    height: float

    def share_taken(self, seismic: SeismicInput) -> float:
        return max(len(seismic.floors) / self.storeys, seismic.height / self.height)

    def verdict(self, seismic: SeismicInput, wording: str, place: FieldPath) -> Verdict:
        """`wording` takes the storeys and the limit allowed, and the building's count and height."""
        message = _(
            wording,
            storeys=self.storeys,
            limit=brief(self.height),
            count=len(seismic.floors),
            height=brief(seismic.height),
        )
        share = self.share_taken(seismic)
        built = _("{count} storeys, {height} m", count=len(seismic.floors), height=brief(seismic.height))
        allowed = _("{count} storeys, {height} m", count=self.storeys, height=brief(self.height))
        sign = ">" if exceeds(share, 1) else "≤"
        measure = Measure(built, sign, f"{self.storeys}, {brief(self.height)} m", limit_in_full=allowed)
        return at_most(share, 1, message, place, measure)


def over_storeys_above(values: Sequence[float | None]) -> Iterator[OverThoseAbove]:
    """For each storey whose value is known, and that of the one above."""
    for index, (value, above) in enumerate(pairwise(values)):
        if value and above:
            three = [other for other in values[index + 1 : index + 4] if other]
            to_three = 3 * value / sum(three) if len(three) == 3 else None
            yield OverThoseAbove(index, value / above, to_three)


def under(ratio: float | None, limit: float) -> bool:
    """Whether a ratio is known, and under a limit by more than rounding."""
    return ratio is not None and exceeds(limit, ratio)


def jumps(values: Sequence[float | None], *, small_top_counts: bool = False) -> Iterator[tuple[int, float]]:
    """Of each two adjacent storeys, the one with the larger value, and its ratio. A smaller top one may be exempt."""
    for index, (lower, upper) in enumerate(pairwise(values)):
        if not (lower and upper):
            continue
        upper_is_top = index + 2 == len(values)
        if upper >= lower:
            yield index + 1, upper / lower
        elif small_top_counts or not upper_is_top:
            yield index, lower / upper


def stiffness_profiles(analysis: DirectionAnalysis) -> list[ByStorey]:
    """The storeys' stiffnesses by each source that gives them. A soft storey in any one of them counts."""
    return [each.stiffnesses for each in analysis.deflections if each.source != "amplified_points"]


def has_stiffnesses(analysis: DirectionAnalysis) -> bool:
    """Whether some source gives every storey's stiffness."""
    return any(all(profile) for profile in stiffness_profiles(analysis))


def has_slabs(seismic: SeismicInput) -> bool:
    """Whether every floor has a slab in the model."""
    return bool(seismic.diaphragms) and all(seismic.diaphragms)


def width_profiles(seismic: SeismicInput, side: int) -> list[ByStorey]:
    """The floors' sizes along one axis: as they are taken, and by the model where a typed plan stands in for it.

    Last comes the spread of the model's columns and walls, which a slab may overhang.
    """
    project = seismic.project
    profiles = [along_axis([floor.plan_m for floor in seismic.floors], side)]
    if seismic.model and any(storey.plan_m for storey in project.storeys):
        from cortante.core.geometry.extent import plan_size

        profiles.append(along_axis([plan_size(project, index) for index in range(len(project.storeys))], side))
    if seismic.model:
        profiles.append(list(seismic.model.framing.spreads(side)))
    return profiles


def doubt_of_offsets(seismic: SeismicInput) -> str | None:
    """None where the model rules offsets out. Without a model there is nothing to say, and nothing is ruled out."""
    if seismic.model is None:
        return ""
    framing = seismic.model.framing
    if framing.has_offsets or framing.stopping:
        return _("Some columns or walls do not continue those below")
    return None


def doubt_of_skew(seismic: SeismicInput) -> str | None:
    """The same for members that are not parallel to the axes."""
    if seismic.model is None:
        return ""
    if seismic.model.framing.has_skew_members:
        return _("Some members are not parallel to X or Y")
    return None


def strengths(project: Project, side: int) -> ByStorey:
    """The storeys' typed strengths along one axis."""
    return along_axis([storey.strength_kN for storey in project.storeys], side)


def take_off_openings(seismic: SeismicInput) -> Iterator[tuple[Floor, float]]:
    """The floors whose slabs in the take-off have openings, with the share of their area that those take."""
    items = [piece for piece in seismic.pieces if piece.floor_area and not piece.from_model]
    if all(piece.floor_area > 0 for piece in items):
        return
    for index, floor in enumerate(seismic.floors):
        areas = [piece.floor_area for piece in items if index in piece.storeys]
        gross = sum(area for area in areas if area > 0)
        if gross:
            yield floor, 1 - sum(areas) / gross


def change_of_system(seismic: SeismicInput) -> str | None:
    """A.3.2.4.1: the evidence, where all the walls and braces of a direction end with 10% of the mass or more above them."""
    if seismic.model is None:
        return None
    for axis in AXES:
        stiffeners = seismic.model.framing.stiffeners(axis)
        stiffened = [index for index, members in enumerate(stiffeners) if members]
        if not stiffened:
            continue
        last = stiffened[-1]
        above = sum(seismic.weights[last + 1 :]) / seismic.weight
        if not under(above, _LEAST_MASS_ABOVE):
            wordings = {
                "wall": N_("{axis}, the walls end at {storey}, under {share} of the mass"),
                "brace": N_("{axis}, the braces end at {storey}, under {share} of the mass"),
            }
            return _(
                wordings[stiffeners[last][0].kind],
                axis=axis.upper(),
                storey=storeys_in_words(seismic.floors[last].name),
                share=quantity(above, "%", 0),
            )
    return None


def resting_on_declaration(verdict: Verdict, unevaluated: Sequence[str]) -> Verdict:
    """A pass that needs a regular building says which irregularities are absent only on the user's word."""
    if verdict.status != "pass" or not unevaluated:
        return verdict
    remark = _("It rests on the declared regularity: {names} could not be evaluated.", names=", ".join(unevaluated))
    return with_remark(verdict, remark)
