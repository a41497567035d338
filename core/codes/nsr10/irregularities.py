"""Irregularities (Tables A.3-6 and A.3-7): what they are, which the data show, and which may be waived."""

from itertools import pairwise

from cortante.core.analysis.case import Analysis, Case
from cortante.core.analysis.regularity import evidence, jumps, over_storeys_above, under
from cortante.core.codes.base import Irregularity
from cortante.core.language import N_
from cortante.core.numbers import exceeds

IRREGULARITIES = {
    "1aP": Irregularity(
        N_("Torsional"),
        N_("With a rigid diaphragm, one end's storey drift is over 1.2 and up to 1.4 times the mean of both ends."),
        0.9,
        "torsion",
    ),
    "1bP": Irregularity(
        N_("Extreme torsional"),
        N_("With a rigid diaphragm, one end's storey drift is over 1.4 times the mean of both ends."),
        0.8,
        "torsion",
    ),
    "2P": Irregularity(
        N_("Re-entrant corner"),
        N_("Both sides of a notch in the plan exceed 15% of the plan's size in their direction."),
        0.9,
        "corner",
    ),
    "3P": Irregularity(
        N_("Diaphragm discontinuity"),
        N_(
            "Openings or notches take over 50% of the floor, or its stiffness changes by over 50% from one floor to the next."
        ),
        0.9,
        "opening",
    ),
    "4P": Irregularity(
        N_("Out-of-plane offset"),
        N_("A plane of vertical members shifts at right angles to itself. One-storey attics are exempt."),
        0.8,
        "out_of_plane",
    ),
    "5P": Irregularity(
        N_("Non-parallel systems"),
        N_("Vertical members are neither parallel to the main axes nor symmetric about them."),
        0.9,
        "skew",
    ),
    "1aA": Irregularity(
        N_("Soft storey"),
        N_("A storey has 60% to 70% of the stiffness of the one above, or 70% to 80% of the mean of the three above."),
        0.9,
        "soft",
    ),
    "1bA": Irregularity(
        N_("Extreme soft storey"),
        N_("A storey has under 60% of the stiffness of the one above, or under 70% of the mean of the three above."),
        0.8,
        "soft",
    ),
    "2A": Irregularity(
        N_("Mass"), N_("A floor has over 1.5 times the mass of an adjacent one. A lighter roof is exempt."), 0.9, "mass"
    ),
    "3A": Irregularity(
        N_("Geometric"),
        N_("The seismic system is over 1.3 times as wide as in an adjacent storey. One-storey attics are exempt."),
        0.9,
        "setback",
    ),
    "4A": Irregularity(
        N_("In-plane offset"),
        N_(
            "A vertical member is offset within its plane by more than its own width, unless it carries only a bare roof."
        ),
        0.8,
        "in_plane",
    ),
    "5aA": Irregularity(
        N_("Weak storey"), N_("A storey has 65% to 80% of the strength of the one above."), 0.9, "weak"
    ),
    "5bA": Irregularity(
        N_("Extreme weak storey"), N_("A storey has under 65% of the strength of the one above."), 0.8, "weak"
    ),
}
TORSIONAL = {"1aP", "1bP"}
DYNAMIC = {"1aA", "1bA", "2A", "3A"}
_ALWAYS_CHECKED = TORSIONAL | {"5aA", "5bA"}


def detect(case: Case, analyses: list[Analysis]) -> dict[str, str]:
    found: dict[str, str] = {}
    for storey, ratio in jumps(case.weights, 1.5):
        found.setdefault("2A", evidence(case, storey, ratio))
    for side, analysis in enumerate(analyses):
        axis = analysis.axis
        for storey, ratio in jumps([floor.plan_m[side] if floor.plan_m else None for floor in case.floors], 1.3):
            found.setdefault("3A", evidence(case, storey, ratio, axis))
        for storey, twist in enumerate(analysis.response.torsion_ratios or ()):
            if twist and exceeds(twist, 1.2):
                found.setdefault("1bP" if exceeds(twist, 1.4) else "1aP", evidence(case, storey, twist, axis))
        for storey, to_next, to_three in over_storeys_above(analysis.stiffnesses):
            for name, next_limit, three_limit in (("1bA", 0.6, 0.7), ("1aA", 0.7, 0.8)):
                if under(to_next, next_limit) or under(to_three, three_limit):
                    found.setdefault(
                        name, evidence(case, storey, to_next if under(to_next, next_limit) else to_three or 0, axis)
                    )
                    break
        for storey, to_next, _to_three in over_storeys_above(
            [entry.strength_kN[side] if entry.strength_kN else None for entry in case.project.storeys]
        ):
            if under(to_next, 0.8):
                found.setdefault("5bA" if under(to_next, 0.65) else "5aA", evidence(case, storey, to_next, axis))
    return found


def waivers(zone: str | None, group: str, analyses: list[Analysis]) -> dict[str, str]:
    allowed: dict[str, str] = {}
    if all(_drifts_are_even(analysis.response.drifts) for analysis in analyses):
        allowed |= dict.fromkeys(sorted(DYNAMIC), "A.3.3.5.1")
    if zone == "intermediate" and group == "I":
        allowed |= dict.fromkeys(sorted(IRREGULARITIES.keys() - _ALWAYS_CHECKED - {"3P", "4P", "4A"}), "A.3.3.7")
    if zone == "low" and group in ("I", "II"):
        allowed |= dict.fromkeys(sorted(IRREGULARITIES.keys() - _ALWAYS_CHECKED), "A.3.3.6")
    return allowed


def _drifts_are_even(drifts: list[float] | None) -> bool:
    """A.3.3.5.1: each storey but the top two drifts under 1.3 times the one above."""
    return (
        drifts is not None
        and min(drifts) > 0
        and all(under(lower / upper, 1.3) for lower, upper in pairwise(drifts[:-1]))
    )


def least_factor(present: set[str], kind: str) -> float:
    """φp for kind "P" and φa for "A": the smallest of those present, never their product."""
    return min((IRREGULARITIES[name].factor for name in present if name.endswith(kind)), default=1.0)
