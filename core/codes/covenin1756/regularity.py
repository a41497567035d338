"""COVENIN's irregularities."""

from itertools import pairwise

from cortante.core.analysis.case import Analysis, Case
from cortante.core.analysis.regularity import evidence, jumps, over_storeys_above, under
from cortante.core.codes.base import Irregularity
from cortante.core.codes.covenin1756.static import twists
from cortante.core.language import N_
from cortante.core.numbers import exceeds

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


def detect(case: Case, analyses: list[Analysis]) -> dict[str, str]:
    found: dict[str, str] = {}
    weights = case.weights
    for storey, ratio in jumps(weights[:-1], 1.3, small_top_counts=True):
        found.setdefault("a.3", evidence(case, storey, ratio))
    if len(weights) > 2 and all(exceeds(upper, lower) for lower, upper in pairwise(weights)):
        found["a.4"] = evidence(case, len(weights) - 1, weights[-1] / weights[0])
    if (base := case.floors[0].plan_m) and exceeds(case.height / min(base), 4):
        found["a.6"] = evidence(case, 0, case.height / min(base))
    for storey, floor in enumerate(case.floors):
        if floor.plan_m and exceeds(aspect := max(floor.plan_m) / min(floor.plan_m), 5):
            found.setdefault("b.4", evidence(case, storey, aspect))
    for side, analysis in enumerate(analyses):
        strengths = [storey.strength_kN[side] if storey.strength_kN else None for storey in case.project.storeys]
        for name, values in (("a.1", analysis.stiffnesses), ("a.2", strengths)):
            for storey, to_next, to_three in over_storeys_above(values):
                if under(to_next, 0.7) or under(to_three, 0.8):
                    found.setdefault(name, evidence(case, storey, min(to_next, to_three or to_next), analysis.axis))
        for storey, ratio in jumps(
            [floor.plan_m[side] if floor.plan_m else None for floor in case.floors[:-1]], 1.3, small_top_counts=True
        ):
            found.setdefault("a.5", evidence(case, storey, ratio, analysis.axis))
        for storey, twist in enumerate(twists(case, analysis)):
            if twist and twist.is_eccentric:
                found.setdefault("b.1", evidence(case, storey, abs(twist.eccentricity) / twist.gyration, analysis.axis))
            if twist and (twist.is_flexible or exceeds(abs(twist.eccentricity), 0.3 * twist.torsional_radius)):
                found.setdefault("b.2", evidence(case, storey, twist.torsional_radius / twist.gyration, analysis.axis))
    return found
