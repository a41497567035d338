"""Which of the file's levels are the building's base and floors."""

import math
from bisect import bisect
from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import matching, printable, quoted
from cortante.core.geometry.plan import TOLERANCE
from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.levels import ON_A_LEVEL, Levels
from cortante.core.importing.e2k.objects import Corner, Drawn

FREEDOMS = frozenset(("UX", "UY", "UZ", "RX", "RY", "RZ"))
_STANDING = ("COLUMN", "BRACE", "PANEL")


class Floors(NamedTuple):
    """The base, numbered 0, and the floors over it."""

    levels: Levels
    number_of: dict[int | None, int]  # by the file's level

    @property
    def storey_count(self) -> int:
        return len(self.levels.names) - 1

    def is_under(self, drawn: Drawn) -> bool:
        """Whether none of it is over the base."""
        return drawn.head.z <= self.levels.elevations[0] + ON_A_LEVEL

    def number(self, corner: Corner) -> int | None:
        """The floor that a corner is on. What comes up through the base is cut there."""
        if corner.z < self.levels.elevations[0]:
            return 0
        return self.number_of.get(corner.level)


def floors_of(levels: Levels, objects: list[Drawn], base: str | None, findings: Findings) -> Floors:
    """The base is the lowest level that a member stands on, unless one is named. Levels with nothing are passed over."""
    members = [drawn for drawn in objects if drawn.family != "POINT" and drawn.has_section]
    standing = [drawn for drawn in members if _stands(drawn)]
    feet = {_level_under(drawn, levels) for drawn in standing}
    heads = {drawn.head.level for drawn in standing if drawn.kind != "BRACE"}  # over them, braces are rafters
    if not heads:
        raise InputError(_("The model has no members that stand: no column or wall. Export the whole model."))
    lowest = _level_named(levels, base) if base is not None else min(_known(feet), default=0)
    highest = max(_known(heads), default=len(levels.names) - 1)
    if highest <= lowest:
        message = _("No column or wall rises over {name}. Choose a lower base.", name=quoted(levels.names[lowest]))
        raise InputError(message)
    in_use = {corner.level for drawn in members for corner in drawn.corners}
    kept = [lowest, *(level for level in range(lowest + 1, highest + 1) if level in in_use)]
    for level in range(lowest + 1, len(levels.names)):
        if level not in kept:
            findings.note("empty_levels", levels.names[level])
    if base is None:
        _refuse_foundations(members, levels.elevations[lowest], findings)
    own = Levels([levels.names[level] for level in kept], [levels.elevations[level] for level in kept])
    return Floors(own, {level: number for number, level in enumerate(kept)})


def restraints(corner: Corner) -> frozenset[str]:
    """The freedoms that a joint's support holds."""
    return FREEDOMS.intersection(corner.joint.choice("RESTRAINT").split())


def feet_of(drawn: Drawn) -> list[Corner]:
    """Its lowest corners."""
    return [corner for corner in drawn.corners if corner.z <= drawn.foot.z + ON_A_LEVEL]


def _stands(drawn: Drawn) -> bool:
    if drawn.head.z - drawn.foot.z <= ON_A_LEVEL:
        return False
    return drawn.kind in _STANDING or math.dist(drawn.foot.at, drawn.head.at) <= TOLERANCE


def _level_under(drawn: Drawn, levels: Levels) -> int | None:
    """That of its foot. If it starts between levels, the first that it goes through."""
    if drawn.foot.level is not None:
        return drawn.foot.level
    above = bisect(levels.elevations, drawn.foot.z)
    if above < len(levels.names) and levels.elevations[above] < drawn.head.z - ON_A_LEVEL:
        return above
    return None


def _known(levels: set[int | None]) -> list[int]:
    return [level for level in levels if level is not None]


def _level_named(levels: Levels, name: str) -> int:
    choices = levels.names[:-1]
    found = name if name in choices else matching(name, choices)
    if found is None:
        remedy = _("Use one of: {names}.", names=printable(", ".join(choices)))
        raise InputError("--base: " + _("{value} is unknown. {remedy}", value=quoted(name), remedy=remedy))
    return levels.names.index(found)


def _refuse_foundations(members: list[Drawn], base_z: float, findings: Findings) -> None:
    for drawn in members:
        is_on_the_base = drawn.foot.z <= base_z + ON_A_LEVEL and drawn.kind != "BRACE" and _stands(drawn)
        if drawn.foot.z < base_z - ON_A_LEVEL:
            findings.refuse("hung", drawn.name, drawn.storey)
        elif is_on_the_base and any("UZ" not in restraints(foot) for foot in feet_of(drawn)):
            findings.refuse("unrestrained", drawn.name, drawn.storey)
