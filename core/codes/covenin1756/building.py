"""The use group, the structural type and the design level, and the R that follows from them."""

from collections.abc import Iterable
from typing import NamedTuple

from cortante.core.codes.covenin1756 import NAME
from cortante.core.common.language import N_, _
from cortante.core.common.steps import Log, unconfirmed
from cortante.core.project.records import Project
from cortante.core.project.validation import one_of, required


class Group(NamedTuple):
    """A use group, and its importance factor α."""

    label: str
    alpha: float


GROUPS = {
    "A": Group(N_("Essential or high-risk buildings"), 1.30),
    "B1": Group(N_("Densely occupied buildings"), 1.15),
    "B2": Group(N_("Normal occupancy"), 1.00),
}
TYPES = {
    "I": N_("Frames"),
    "II": N_("Frames and walls together"),
    "III": N_("Walls or braces"),
    "IIIa": N_("Coupled walls or eccentric braces"),
    "IV": N_("Cantilevers, flat slabs, or no rigid diaphragm"),
}
CONCRETE_R = {
    "ND3": {"I": 6.0, "II": 5.0, "III": 4.5, "IIIa": 5.0, "IV": 2.0},
    "ND2": {"I": 4.0, "II": 3.5, "III": 3.0, "IIIa": 3.5, "IV": 1.5},
    "ND1": {"I": 2.0, "II": 1.75, "III": 1.5, "IIIa": 2.0, "IV": 1.25},
}
_ALWAYS_LOWER_R = {"a.4", "b.1", "b.2"}
_LOWER_R_IN_FRAMES = {"a.1", "a.2", "a.7", "a.8"}


def use_group(project: Project) -> str:
    """One of A, B1 and B2."""
    return _chosen(project, "use_group", GROUPS)


def structural_type(project: Project) -> str:
    """From I, frames, to IV."""
    return _chosen(project, "structural_type", TYPES)


def design_level(project: Project) -> str:
    """From ND1 to ND3, which has the most seismic detailing."""
    return _chosen(project, "design_level", CONCRETE_R)


def _chosen(project: Project, key: str, known: Iterable[str]) -> str:
    return one_of(required(project.building, key, ("building",)), known, ("building", key))


def reduction_factor(project: Project, irregularities: set[str], log: Log) -> float:
    """R, from the table for concrete unless it is typed, times 0.75 for some irregularities."""
    kind = structural_type(project)
    level = design_level(project)
    origin = _("concrete, type {kind}, {level}", kind=kind, level=level)
    r = log.choose(
        N_("Response reduction factor"), "R", project.building.r, CONCRETE_R[level][kind], NAME, origin=origin
    )
    is_lowered = irregularities & _ALWAYS_LOWER_R or (kind == "I" and irregularities & _LOWER_R_IN_FRAMES)
    if not is_lowered:
        return r
    title = N_("R, lowered for irregularity")
    return log.step(title, "R = max(0.75·{R0}; 1)", max(0.75 * r, 1.0), "", unconfirmed(NAME), R0=r)
