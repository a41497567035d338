"""The structural systems of Tables A.3-1 to A.3-4, and where each is allowed."""

import math
from functools import cache
from typing import NamedTuple

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief, exceeds
from cortante.core.common.shipped import shipped_table
from cortante.core.project.records import Project
from cortante.core.project.validation import one_of
from cortante.core.results import HAZARD_ZONES
from cortante.core.seismic.case import SeismicInput
from cortante.core.seismic.verdicts import Verdict, at_most

FAMILIES = {
    "bearing_wall": N_("bearing walls"),
    "combined": N_("combined"),
    "moment_frame": N_("moment frame"),
    "dual": N_("dual"),
}
LEAST_FRAMES = {"low": "A.3-3/3a", "intermediate": "A.3-3/2a", "high": "A.3-3/1a"}
LEAST_WALLS = {"low": "A.3-1/2c", "intermediate": "A.3-1/2b", "high": "A.3-1/2a"}
MASONRY_WALLS = "A.3-1/2e"  # the least reinforced masonry that every zone allows
_SHED_HEIGHTS = {"one_storey_20m": 20.0, "one_storey_12m": 12.0}


class Allowance(NamedTuple):
    permitted: str
    height: float
    storeys: float


class System(NamedTuple):
    id: str
    family: str
    lateral: str
    gravity: str
    material: str
    grade: str
    r0: float | None
    omega0: float | None
    zones: dict[str, Allowance]
    flag: str
    period_class: str

    @property
    def description(self) -> str:
        gravity = f" + {_(self.gravity)}" if self.gravity not in ("", "same") else ""
        return f"{_(self.lateral)}{gravity} ({_(FAMILIES[self.family])})"

    @property
    def is_braced(self) -> bool:
        return "bracing" in self.lateral

    @property
    def has_concrete_dmo_frames(self) -> bool:
        """As the seismic system, or beside its walls or braces."""
        frames = self.lateral if self.family == "moment_frame" else self.gravity
        return "frames DMO" in frames and frames.startswith(("Concrete", "Slab-column"))


@cache
def systems() -> dict[str, System]:
    def limit(text: str) -> float:
        return math.inf if text in ("", "unlimited") else float(text)

    return {
        row["id"]: System(
            row["id"],
            row["family"],
            row["lateral_system"],
            row["gravity_system"],
            row["lateral_material"],
            row["grade"],
            float(row["R0"]) if row["R0"] else None,
            float(row["Omega0"]) if row["Omega0"] else None,
            {
                zone: Allowance(
                    row[f"{zone}_permitted"], limit(row[f"{zone}_max_height_m"]), limit(row[f"{zone}_max_storeys"])
                )
                for zone in HAZARD_ZONES
            },
            row["flags"],
            row["period_class"],
        )
        for row in shipped_table("systems")
    }


def system_path(project: Project, axis: str) -> FieldPath:
    return (axis if project.direction(axis).system else "building", "system")


def chosen_system(project: Project, axis: str) -> System | None:
    """The direction's own system, or else the building's. None while both are blank."""
    name = project.direction(axis).system or project.building.system
    return systems()[one_of(name, systems(), system_path(project, axis))] if name else None


def system_of(case: SeismicInput, axis: str) -> System:
    """Left blank, it is the zone's least frame. Walls in the model make it bearing walls, until the user chooses."""
    if chosen := chosen_system(case.project, axis):
        return chosen
    zone = case.hazard.site.hazard_zone or "high"
    if not (case.model and case.model.framing.has_walls(axis)):
        return systems()[LEAST_FRAMES[zone]]
    return systems()[MASONRY_WALLS if case.model.framing.other_than_concrete(axis) else LEAST_WALLS[zone]]


def is_shed_exception(case: SeismicInput, system: System, group: str) -> bool:
    """Whether the system is used outside its zones or heights, as the tables' notes allow in one-storey sheds."""
    zone = case.hazard.site.hazard_zone or "high"
    allowed = system.zones[zone]
    outside = allowed.permitted == "no" or (zone != "low" and exceeds(case.height, allowed.height))
    is_shed = case.project.building.shed and len(case.floors) == 1
    return outside and is_shed and group != "IV" and system.flag in _SHED_HEIGHTS


def limits_verdict(case: SeismicInput, axis: str, group: str) -> Verdict:
    """A.3.2.3: whether the system is permitted in this zone, and at this height."""
    system, zone, place = system_of(case, axis), case.hazard.site.hazard_zone or "high", system_path(case.project, axis)
    allowed, names = system.zones[zone], {"system": system.id, "zone": _(HAZARD_ZONES[zone])}
    if case.project.building.shed and len(case.floors) > 1:
        raise InputError(
            _("A shed has one storey, and this building has {count}. Turn the option off.", count=len(case.floors)),
            ("building", "shed"),
        )
    if is_shed_exception(case, system, group):
        allowed = Allowance("yes", _SHED_HEIGHTS[system.flag], 1)
    if allowed.permitted == "no":
        return Verdict("fail", _("{system} is not permitted in the {zone} hazard zone.", **names), place)
    if allowed.permitted == "group_I_only" and group != "I":
        return Verdict(
            "fail", _("{system} is permitted in the {zone} hazard zone only for use group I.", **names), place
        )
    if system.flag == "only_if_Aa_le_0.05" and exceeds(case.hazard.site.aa or 0, 0.05):
        return Verdict("fail", _("{system} is permitted only where Aa is 0.05 or less.", **names), place)
    if math.isfinite(allowed.height):
        message = _(
            "{system} may reach {limit} m in the {zone} hazard zone; the building has {height} m.",
            limit=brief(allowed.height),
            height=brief(case.height),
            **names,
        )
        return at_most(case.height, allowed.height, message, place)
    if math.isfinite(allowed.storeys):
        message = _(
            "{system} may have {limit} storeys in the {zone} hazard zone; the building has {count}.",
            limit=brief(allowed.storeys),
            count=len(case.floors),
            **names,
        )
        return at_most(len(case.floors), allowed.storeys, message, place)
    return Verdict("pass", _("{system} has no height limit in the {zone} hazard zone.", **names), place)
