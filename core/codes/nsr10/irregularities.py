"""Irregularities (Tables A.3-6 and A.3-7): what they are, which the data show, and which may be waived."""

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
from cortante.core.common.language import N_
from cortante.core.common.numbers import exceeds
from cortante.core.common.series import largest_by_storey
from cortante.core.project.records import AXES
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.design_code import Irregularity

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
        N_("Weak storey"),
        N_("A storey has 65% to 80% of the strength of the one above, or the system changes in height."),
        0.9,
        "weak",
    ),
    "5bA": Irregularity(
        N_("Extreme weak storey"), N_("A storey has under 65% of the strength of the one above."), 0.8, "weak"
    ),
}
TORSIONAL = {"1aP", "1bP"}
DYNAMIC = {"1aA", "1bA", "2A", "3A"}
_ALWAYS_CHECKED = TORSIONAL | {"5aA", "5bA"}
_NOTCH = 0.15
Findings = Iterator[tuple[str, str]]


def detect(case: SeismicInput, analyses: list[DirectionAnalysis], weak_below: float = 0.8) -> dict[str, str]:
    """Each irregularity that any of the project's data show, with the first evidence for it."""
    findings = [*_of_mass(case), *_of_slabs(case)]
    for side, analysis in enumerate(analyses):
        findings += _of_widths(case, side)
        findings += _of_torsion(case, analysis)
        findings += _of_stiffness(case, analysis)
        findings += _of_strength(case, side, weak_below)
    found: dict[str, str] = {}
    for name, text in findings:
        found.setdefault(name, text)
    if "5bA" not in found and (change := change_of_system(case)):
        found.setdefault("5aA", change)
    return found


def _of_mass(case: SeismicInput) -> Findings:
    for storey, ratio in jumps(case.weights, 1.5):
        yield "2A", evidence(case, storey, ratio)


def _of_slabs(case: SeismicInput) -> Findings:
    for storey, floor in enumerate(case.diaphragms):
        if floor is None:
            continue
        notch = floor.widest_notch(_NOTCH)
        if exceeds(notch, _NOTCH):
            yield "2P", evidence(case, storey, notch)
        void = 1 - floor.area / floor.hull_area
        if exceeds(void, 0.5):
            yield "3P", evidence(case, storey, void)
    for storey, void in take_off_openings(case):
        if exceeds(void, 0.5):
            yield "3P", evidence(case, storey, void)


def _of_widths(case: SeismicInput, side: int) -> Findings:
    for widths in width_profiles(case, side):
        for storey, ratio in jumps(widths, 1.3):
            yield "3A", evidence(case, storey, ratio, AXES[side])


def _of_torsion(case: SeismicInput, analysis: DirectionAnalysis) -> Findings:
    for response in analysis.evidence:
        for storey, ratio in enumerate(
            largest_by_storey(response.torsion_ratios, response.extreme_torsion_ratios) or ()
        ):
            if ratio and exceeds(ratio, 1.2):
                yield "1bP" if exceeds(ratio, 1.4) else "1aP", evidence(case, storey, ratio, analysis.axis)


def _of_stiffness(case: SeismicInput, analysis: DirectionAnalysis) -> Findings:
    for stiffnesses in stiffness_profiles(analysis):
        for storey, to_next, to_three in over_storeys_above(stiffnesses):
            if soft := _soft_storey(to_next, to_three):
                name, ratio = soft
                yield name, evidence(case, storey, ratio, analysis.axis)


def _soft_storey(to_next: float, to_three: float | None) -> tuple[str, float] | None:
    """The type, and the ratio of stiffnesses that shows it."""
    for name, next_limit, three_limit in (("1bA", 0.6, 0.7), ("1aA", 0.7, 0.8)):
        if under(to_next, next_limit):
            return name, to_next
        if to_three is not None and under(to_three, three_limit):
            return name, to_three
    return None


def _of_strength(case: SeismicInput, side: int, weak_below: float) -> Findings:
    for storey, to_next, _to_three in over_storeys_above(strengths(case, side)):
        if under(to_next, weak_below):
            yield "5bA" if under(to_next, 0.65) else "5aA", evidence(case, storey, to_next, AXES[side])


def unevaluated(case: SeismicInput, analyses: list[DirectionAnalysis]) -> list[str]:
    """The irregularities for which the project has no data, in the tables' order."""
    framing = case.model.framing if case.model else None
    evaluated = {
        ("1aP", "1bP"): all(analysis.response.torsion_ratios for analysis in analyses),
        ("2P", "3P"): case.diaphragms and all(case.diaphragms),
        ("4P", "4A"): framing and not (framing.has_offsets or framing.stopping),
        ("5P",): framing and not framing.has_skew_walls,
        ("1aA", "1bA"): all(any(map(all, stiffness_profiles(analysis))) for analysis in analyses),
        ("3A",): all(floor.plan_m for floor in case.floors),
        ("5aA", "5bA"): all(storey.strength_kN for storey in case.project.storeys),
    }
    missing = {name for names, is_known in evaluated.items() if not is_known for name in names}
    return [name for name in IRREGULARITIES if name in missing]


def waivers(zone: str | None, group: str, analyses: list[DirectionAnalysis]) -> dict[str, str]:
    """The irregularities that may be taken as absent, each with its clause."""
    allowed: dict[str, str] = {}
    if all(map(_drifts_are_even, analyses)):
        allowed |= dict.fromkeys(sorted(DYNAMIC), "A.3.3.5.1")
    if zone == "intermediate" and group == "I":
        allowed |= dict.fromkeys(sorted(IRREGULARITIES.keys() - _ALWAYS_CHECKED - {"3P", "4P", "4A"}), "A.3.3.7")
    if zone == "low" and group in ("I", "II"):
        allowed |= dict.fromkeys(sorted(IRREGULARITIES.keys() - _ALWAYS_CHECKED), "A.3.3.6")
    return allowed


def _drifts_are_even(analysis: DirectionAnalysis) -> bool:
    """A.3.3.5.1: each storey but the top two drifts under 1.3 times the one above, at the centres and by every other source."""
    if analysis.centres is None:
        return False
    return all(
        min(each.drifts) > 0 and all(under(lower / upper, 1.3) for lower, upper in pairwise(each.drifts[:-1]))
        for each in analysis.deflections
        if each.source != "amplified_points"
    )


def least_factor(table: dict[str, Irregularity], present: set[str], kind: str) -> float:
    """φp for kind "P" and φa for "A": the smallest of those present, never their product."""
    return min((table[name].factor for name in present if name.endswith(kind)), default=1.0)
