"""COVENIN's irregularities."""

from collections.abc import Iterator
from itertools import pairwise

from cortante.core.codes.checks.regularity import (
    change_of_system,
    evidence,
    jumps,
    over_storeys_above,
    stiffness_profiles,
    strengths,
    take_off_openings,
    under,
    width_profiles,
)
from cortante.core.codes.covenin1756.static import twists
from cortante.core.common.language import N_
from cortante.core.common.numbers import exceeds
from cortante.core.project.records import AXES
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.design_code import Irregularity

IRREGULARITIES = {
    "a.1": Irregularity(
        N_("Soft storey"),
        N_(
            "A storey has under 70% of the stiffness of the one above, or 80% of the mean of the three above. It lowers R in frames."
        ),
        0.75,
        "soft",
    ),
    "a.2": Irregularity(
        N_("Weak storey"),
        N_(
            "A storey has under 70% of the strength of the one above, or 80% of the mean of the three above. It lowers R in frames."
        ),
        0.75,
        "weak",
    ),
    "a.3": Irregularity(
        N_("Mass"), N_("A floor has over 1.3 times the mass of an adjacent one, the roof excepted."), 1.0, "mass"
    ),
    "a.4": Irregularity(
        N_("Mass growing with height"), N_("The floors' masses grow steadily with height."), 0.75, "mass"
    ),
    "a.5": Irregularity(
        N_("Geometric"),
        N_("A plan dimension is over 1.3 times that of an adjacent floor, the top one excepted."),
        1.0,
        "setback",
    ),
    "a.6": Irregularity(N_("Slender"), N_("The height is over 4 times the least plan dimension."), 1.0, ""),
    "a.7": Irregularity(
        N_("In-plane offset"),
        N_(
            "A vertical member stops, is over 20% narrower than the one above, or is offset by over a third of its width. It lowers R in frames."
        ),
        0.75,
        "in_plane",
    ),
    "a.8": Irregularity(
        N_("Untied member"), N_("A vertical member is not tied to a diaphragm. It lowers R in frames."), 0.75, ""
    ),
    "a.9": Irregularity(N_("Short columns"), N_("Walls or other parts shorten the columns' free length."), 1.0, ""),
    "b.1": Irregularity(
        N_("Large eccentricity"), N_("The eccentricity is over 20% of the floor's radius of gyration."), 0.75, "torsion"
    ),
    "b.2": Irregularity(
        N_("High torsional risk"),
        N_("The torsional radius is under half the radius of gyration, or the eccentricity is over 30% of it."),
        0.75,
        "torsion",
    ),
    "b.3": Irregularity(N_("Non-parallel systems"), N_("The frames are not at right angles."), 1.0, "skew"),
    "b.4": Irregularity(
        N_("Flexible diaphragm"),
        N_(
            "It is less stiff than 4 cm of concrete, has deep recesses, openings over 20%, or a length over 5 times its width."
        ),
        1.0,
        "opening",
    ),
}
_LEAST_RECESS = 0.10  # of the side that it is in: a narrower gap is a joint, or a slanted edge
Findings = Iterator[tuple[str, str]]


def detect(case: SeismicInput, analyses: list[DirectionAnalysis]) -> dict[str, str]:
    """Each irregularity that any of the project's data show, with the first evidence for it."""
    findings = [*_of_masses(case), *_of_proportions(case), *_of_slabs(case), *_of_members(case)]
    for side, analysis in enumerate(analyses):
        findings += _of_storeys(case, analysis, side)
        findings += _of_torsion(case, analysis)
    found: dict[str, str] = {}
    for name, text in findings:
        found.setdefault(name, text)
    return found


def _of_masses(case: SeismicInput) -> Findings:
    weights = case.weights
    for storey, ratio in jumps(weights[:-1], 1.3, small_top_counts=True):
        yield "a.3", evidence(case, storey, ratio)
    if len(weights) > 2 and all(exceeds(upper, lower) for lower, upper in pairwise(weights)):
        yield "a.4", evidence(case, len(weights) - 1, weights[-1] / weights[0])


def _of_proportions(case: SeismicInput) -> Findings:
    if (base := case.floors[0].plan_m) and exceeds(case.height / min(base), 4):
        yield "a.6", evidence(case, 0, case.height / min(base))
    for storey, floor in enumerate(case.floors):
        if floor.plan_m and exceeds(aspect := max(floor.plan_m) / min(floor.plan_m), 5):
            yield "b.4", evidence(case, storey, aspect)
    for side, axis in enumerate(AXES):
        for widths in width_profiles(case, side):
            for storey, ratio in jumps(widths[:-1], 1.3, small_top_counts=True):
                yield "a.5", evidence(case, storey, ratio, axis)


def _of_slabs(case: SeismicInput) -> Findings:
    """b.4: openings over 20% of the floor, or recesses over 30% of its bounding area or 40% of its dimension."""
    for storey, floor in enumerate(case.diaphragms):
        if floor is None:
            continue
        shares = (
            (1 - floor.area / floor.outline_area, 0.2),
            (1 - floor.outline_area / (floor.size[0] * floor.size[1]), 0.3),
            (floor.widest_notch(0.4), _LEAST_RECESS),
        )
        yield from (("b.4", evidence(case, storey, share)) for share, limit in shares if exceeds(share, limit))
    for storey, share in take_off_openings(case):
        if exceeds(share, 0.2):
            yield "b.4", evidence(case, storey, share)


def _of_members(case: SeismicInput) -> Findings:
    """a.7: a column or wall that does not go on below, a column on a narrower one, or walls that all end part way up."""
    if case.model is None:
        return
    framing = case.model.framing
    for member in (*framing.stopping, *framing.narrowing):
        yield "a.7", member.label
    if change := change_of_system(case):
        yield "a.7", change


def _of_storeys(case: SeismicInput, analysis: DirectionAnalysis, side: int) -> Findings:
    profiles = [("a.1", stiffnesses) for stiffnesses in stiffness_profiles(analysis)]
    for name, values in (*profiles, ("a.2", strengths(case, side))):
        for storey, to_next, to_three in over_storeys_above(values):
            if under(to_next, 0.7) or under(to_three, 0.8):
                yield name, evidence(case, storey, min(to_next, to_three or to_next), analysis.axis)


def _of_torsion(case: SeismicInput, analysis: DirectionAnalysis) -> Findings:
    for response in analysis.evidence:
        for storey, twist in enumerate(twists(case, analysis, response)):
            if twist is None:
                continue
            if twist.is_eccentric:
                yield "b.1", evidence(case, storey, abs(twist.eccentricity) / twist.gyration, analysis.axis)
            if twist.is_flexible or exceeds(abs(twist.eccentricity), 0.3 * twist.torsional_radius):
                yield "b.2", evidence(case, storey, twist.torsional_radius / twist.gyration, analysis.axis)


def unevaluated(case: SeismicInput, analyses: list[DirectionAnalysis]) -> list[str]:
    """The irregularities for which the project has no data. It never has any for a.8 and a.9."""
    framing = case.model.framing if case.model else None
    has_plans = all(floor.plan_m for floor in case.floors)
    has_twists = all(all(twists(case, analysis, analysis.response)) for analysis in analyses)
    evaluated = {
        "a.1": all(any(map(all, stiffness_profiles(analysis))) for analysis in analyses),
        "a.2": all(storey.strength_kN for storey in case.project.storeys),
        "a.3": True,
        "a.4": True,
        "a.5": has_plans,
        "a.6": has_plans,
        "a.7": framing and not framing.has_offsets,
        "b.1": has_twists,
        "b.2": has_twists,
        "b.3": framing and not framing.has_skew_walls,
        "b.4": case.diaphragms and all(case.diaphragms),
    }
    return [name for name in IRREGULARITIES if not evaluated.get(name)]
