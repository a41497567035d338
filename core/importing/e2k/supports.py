"""How the members stand. Ours are fixed on the base, or pinned there if they are columns."""

from cortante.core.importing.e2k.base import FREEDOMS, Floors, feet_of, restraints
from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.levels import ON_A_LEVEL
from cortante.core.importing.e2k.objects import Drawn
from cortante.core.importing.e2k.roles import Cast, Role
from cortante.core.importing.e2k.text import ModelText
from cortante.core.project.fields import Point

_PINNED = frozenset(("UX", "UY", "UZ"))
_AGAINST_TIPPING = frozenset(("RX", "RY"))


def inactive_freedoms(text: ModelText) -> frozenset[str]:
    """Those that the analysis holds at every joint, as for a plane frame."""
    for entry in text.all("ACTIVEDOF"):
        return FREEDOMS.difference(" ".join(entry.words).upper().split())
    return frozenset()


def pinned_points(cast: Cast, inactive: frozenset[str]) -> set[Point]:
    """Where columns turn freely on the base. One that a chosen base has parted from what was under it is fixed."""
    feet = [column.foot for column, first, _last in cast.members[Role.COLUMN] if first == 0]
    return {foot.at for foot in feet if _is_pinned(restraints(foot), inactive)}


def list_supports(cast: Cast, floors: Floors, inactive: frozenset[str], findings: Findings) -> None:
    """Those that are not as ours."""
    uprights = cast.members[Role.COLUMN] + cast.members[Role.WALL]
    tops = {(corner.at, placed.last) for placed in uprights for corner in placed.drawn.corners}
    for role in (Role.COLUMN, Role.WALL, Role.BRACE):
        for member, first, _last in cast.members[role]:
            if member.foot.z < floors.levels.elevations[0] - ON_A_LEVEL:
                findings.note("cut", member.name)
            elif first == 0:
                _list_on_the_base(member, role, inactive, findings)
            elif (member.foot.at, first) not in tops and "UZ" in restraints(member.foot):
                findings.note("stepped", member.name)


def _list_on_the_base(member: Drawn, role: Role, inactive: frozenset[str], findings: Findings) -> None:
    held = [restraints(foot) for foot in feet_of(member)]
    slides = any(not each | inactive >= _PINNED for each in held)
    is_in_between = role is Role.COLUMN and held[0] != _PINNED and held[0] | inactive != FREEDOMS
    if slides or is_in_between:
        findings.note("supports", member.name)
    if role is Role.WALL and any(_is_pinned(each, inactive) for each in held):
        findings.note("pinned_walls", member.name)


def _is_pinned(held: frozenset[str], inactive: frozenset[str]) -> bool:
    return "UZ" in held and not held | inactive >= _AGAINST_TIPPING
