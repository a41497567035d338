"""The structural systems of Tables A.3-1 to A.3-4, and where each is allowed."""

import math
from functools import cache
from typing import NamedTuple

from cortante.core.codes.checks.measures import beside
from cortante.core.codes.checks.verdicts import Verdict, at_most
from cortante.core.codes.nsr10.use_groups import use_group
from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief, exceeds
from cortante.core.common.shipped import optional_number, shipped_table
from cortante.core.project.records import Project
from cortante.core.project.validation import one_of
from cortante.core.results import HAZARD_ZONES
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.provisions import SystemChoice

FAMILIES = {
    "bearing_wall": N_("bearing walls"),
    "combined": N_("combined"),
    "moment_frame": N_("moment frame"),
    "dual": N_("dual"),
}
LEAST_FRAMES = {"low": "A.3-3/3a", "intermediate": "A.3-3/2a", "high": "A.3-3/1a"}
LEAST_WALLS = {"low": "A.3-1/2c", "intermediate": "A.3-1/2b", "high": "A.3-1/2a"}
MASONRY_WALLS = "A.3-1/2e"  # the least reinforced masonry that every zone allows
_USUAL = (
    *("A.3-3/1a", "A.3-3/2a", "A.3-3/3a"),  # concrete frames
    *("A.3-1/2a", "A.3-1/2b", "A.3-1/2c"),  # concrete walls
    *("A.3-2/2a", "A.3-2/2b", "A.3-4/1a", "A.3-4/1c"),  # the two together
    *("A.3-1/2d", "A.3-1/2e", "A.3-1/2g"),  # masonry
)
_SHED_HEIGHTS = {"one_storey_20m": 20.0, "one_storey_12m": 12.0}
_OPTIONS = {"one_storey_20m": ("shed",), "one_storey_12m": ("shed",), "field_welded_R0_x0.9": ("field_welded",)}


class Allowance(NamedTuple):
    """Whether a hazard zone permits a system ("yes", "no" or "group_I_only"), and up to what height in m and storeys."""

    permitted: str
    height: float
    storeys: float


class System(NamedTuple):
    """A row of the tables. `lateral` and `gravity` describe its two systems, and `flag` names a footnote."""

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
    def parts(self) -> str:
        if self.gravity in ("", "same"):
            return _(self.lateral)
        return f"{_(self.lateral)} + {_(self.gravity)}"

    @property
    def name(self) -> str:
        """As short as will tell it from the others."""
        if self.family in ("combined", "dual"):
            return f"{self.parts} ({_(FAMILIES[self.family])})"
        return self.parts

    @property
    def description(self) -> str:
        return f"{self.parts} ({_(FAMILIES[self.family])}), {self.table}"

    @property
    def table(self) -> str:
        number, _row = self.id.split("/")
        return _("Table {number}", number=number)

    @property
    def title(self) -> str:
        """As a sentence names it."""
        return f"“{_(self.lateral)}” ({self.table})"

    @property
    def is_braced(self) -> bool:
        return "bracing" in self.lateral

    @property
    def concrete_frame_grade(self) -> str | None:
        """That of its concrete frames where it names some, or else its own if it is of concrete."""
        if self.gravity.startswith(("Concrete frames", "Slab-column frames")):
            return next(word for word in self.gravity.split() if word in ("DMI", "DMO", "DES"))
        return self.grade if self.material == "concrete" else None

    @property
    def has_concrete_dmo_frames(self) -> bool:
        """As the seismic system, or beside its walls or braces."""
        frames = self.lateral if self.family == "moment_frame" else self.gravity
        return "frames DMO" in frames and frames.startswith(("Concrete", "Slab-column"))


@cache
def systems() -> dict[str, System]:
    """A.3.2: every system, by its table and row, such as "A.3-3/1a"."""
    return {row["id"]: _system(row) for row in shipped_table("systems")}


def _system(row: dict[str, str]) -> System:
    return System(
        id=row["id"],
        family=row["family"],
        lateral=row["lateral_system"],
        gravity=row["gravity_system"],
        material=row["lateral_material"],
        grade=row["grade"],
        r0=optional_number(row["R0"]),
        omega0=optional_number(row["Omega0"]),
        zones={zone: _allowance(row, zone) for zone in HAZARD_ZONES},
        flag=row["flags"],
        period_class=row["period_class"],
    )


def _allowance(row: dict[str, str], zone: str) -> Allowance:
    return Allowance(row[f"{zone}_permitted"], _limit(row[f"{zone}_max_height_m"]), _limit(row[f"{zone}_max_storeys"]))


def _limit(cell: str) -> float:
    if cell in ("", "unlimited"):
        return math.inf
    return float(cell)


def system_choices(zone: str | None) -> list[SystemChoice]:
    """Every system, the usual ones first, with what a hazard zone allows of it."""
    usual = [systems()[name] for name in _USUAL]
    others = [system for system in systems().values() if system.id not in _USUAL]
    choices = []
    for system in usual + others:
        allowed = system.zones[zone] if zone else None
        is_forbidden = allowed is not None and allowed.permitted == "no"
        limit = _limit_text(allowed)
        options = _OPTIONS.get(system.flag, ())
        choices.append(
            SystemChoice(system.id, system.name, system.description, system.r0, limit, is_forbidden, options)
        )
    return choices


def _limit_text(allowed: Allowance | None) -> str:
    if allowed is None:
        return ""
    if allowed.permitted == "no":
        return _("not permitted")
    if math.isfinite(allowed.height):
        return _("up to {height} m", height=brief(allowed.height))
    if math.isfinite(allowed.storeys):
        return _("up to {count} storeys", count=brief(allowed.storeys))
    return _("no limit")


def system_path(project: Project, axis: str) -> FieldPath:
    """The field that sets a direction's system."""
    if project.direction(axis).system:
        return (axis, "system")
    return ("building", "system")


def chosen_system(project: Project, axis: str) -> System | None:
    """The direction's own system, or else the building's. None while both are blank."""
    name = project.direction(axis).system or project.building.system
    if not name:
        return None
    return systems()[one_of(name, systems(), system_path(project, axis))]


def system_of(seismic: SeismicInput, axis: str) -> System:
    """Left blank, it is the zone's least frame. Walls in the model make it bearing walls, until the user chooses."""
    if chosen := chosen_system(seismic.project, axis):
        return chosen
    zone = seismic.hazard.site.hazard_zone
    if not (seismic.model and seismic.model.framing.has_walls(axis)):
        return systems()[LEAST_FRAMES[zone]]
    if seismic.model.framing.other_than_concrete(axis):
        return systems()[MASONRY_WALLS]
    return systems()[LEAST_WALLS[zone]]


def is_shed_exception(seismic: SeismicInput, system: System) -> bool:
    """Whether the system is used outside its zones or heights, as the tables' notes allow in one-storey sheds."""
    is_shed = seismic.project.building.shed and len(seismic.floors) == 1
    if not is_shed or system.flag not in _SHED_HEIGHTS or use_group(seismic.project) == "IV":
        return False
    zone = seismic.hazard.site.hazard_zone
    allowed = system.zones[zone]
    is_too_tall = zone != "low" and exceeds(seismic.height, allowed.height)
    return allowed.permitted == "no" or is_too_tall


def limits_verdict(seismic: SeismicInput, axis: str) -> Verdict:
    """A.3.2.3: whether the system is permitted in this zone, and at this height."""
    project = seismic.project
    count = len(seismic.floors)
    if project.building.shed and count > 1:
        message = _("A shed has one storey, and this building has {count}. Turn the option off.", count=count)
        raise InputError(message, ("building", "shed"))
    system = system_of(seismic, axis)
    site = seismic.hazard.site
    allowed = system.zones[site.hazard_zone]
    if is_shed_exception(seismic, system):
        allowed = Allowance("yes", _SHED_HEIGHTS[system.flag], 1)
    place = system_path(project, axis)
    names = {"system": system.title, "zone": _(HAZARD_ZONES[site.hazard_zone])}
    if allowed.permitted == "no":
        return Verdict("fail", _("{system} is not permitted in the {zone} hazard zone.", **names), place)
    if allowed.permitted == "group_I_only" and use_group(project) != "I":
        message = _("{system} is permitted in the {zone} hazard zone only for use group I.", **names)
        return Verdict("fail", message, place)
    if system.flag == "only_if_Aa_le_0.05" and exceeds(site.aa, 0.05):
        return Verdict("fail", _("{system} is permitted only where Aa is 0.05 or less.", **names), place)
    if math.isfinite(allowed.height):
        message = _(
            "{system} may reach {limit} m in the {zone} hazard zone; the building has {height} m.",
            limit=brief(allowed.height),
            height=brief(seismic.height),
            **names,
        )
        return at_most(seismic.height, allowed.height, message, place, beside(seismic.height, allowed.height, "m", 1))
    if math.isfinite(allowed.storeys):
        message = _(
            "{system} may have {limit} storeys in the {zone} hazard zone; the building has {count}.",
            limit=brief(allowed.storeys),
            count=count,
            **names,
        )
        return at_most(count, allowed.storeys, message, place, beside(count, allowed.storeys, "", 0))
    return Verdict("pass", _("{system} has no height limit in the {zone} hazard zone.", **names), place)
