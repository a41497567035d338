"""Whether the declared structural system is the one that the model's members make (A.3.2.1, A.3.2.4)."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from cortante.core.codes.checks.verdicts import Verdict, with_remark
from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _
from cortante.core.common.messages import storeys_in_words
from cortante.core.common.text import printable
from cortante.core.common.units import quantity
from cortante.core.project.records import AXES, Project
from cortante.core.results import Floor

if TYPE_CHECKING:
    from cortante.core.geometry.framing import Framing

_MOST_NAMED = 8


def walls_in_a_frame(framing: Framing, axis: str, system: str, place: FieldPath) -> Verdict | None:
    """A.3.2.1.3: a moment frame takes the whole earthquake on its beams and columns."""
    if not framing.has_walls(axis):
        return None
    message = _("{system} is a moment frame, but the model has walls.\nChoose a system with walls.", system=system)
    return Verdict("fail", message, place)


def unwanted_braces(framing: Framing, axis: str, system: str, place: FieldPath) -> Verdict | None:
    """Braces take the earthquake ahead of the frames or walls whose R is being used."""
    if not framing.braces_along(axis):
        return None
    return Verdict(
        "fail", _("{system} has no braces, but the model has.\nChoose a braced system.", system=system), place
    )


def lacks_walls(system: str, place: FieldPath) -> Verdict:
    """The failure of a system whose model has none of the walls that it names."""
    message = _("{system} needs walls, and the model has none.\nAdd them, or choose a system of frames.", system=system)
    return Verdict("fail", message, place)


def lacks_frames(framing: Framing, system: str, place: FieldPath) -> Verdict | None:
    """For a system whose frames take part of the earthquake."""
    if framing.columns:
        return None
    message = _("{system} needs frames, and the model has no columns.\nChoose a system of walls.", system=system)
    return Verdict("fail", message, place)


def lacks_beams(framing: Framing, axis: str, system: str, place: FieldPath) -> Verdict | None:
    """Columns without beams are cantilevers, or carry flat slabs, and both have a lower R than a frame."""
    if framing.has_beams(axis):
        return None
    message = _(
        "{system} needs beams that take moment, and the model has none.\nAdd them, or choose another system.",
        system=system,
    )
    return Verdict("not_checked", message, place)


def stiff_on_flexible(framing: Framing, floors: list[Floor], axis: str) -> Verdict | None:
    """A.3.2.4.4 and Table A.3-5: a stiffer system may not stop before the base, in whole or in part."""
    for floor, (below, above) in zip(floors[1:], pairwise(framing.walls(axis)), strict=True):
        if above and not below:
            message = _(
                "The walls at {storey} stand on a storey that has none: a stiff system on a flexible one is not allowed.\nTake them to the base.",
                storey=storeys_in_words(floor.name),
            )
            return Verdict("fail", message, (*above[0].path, "storeys"))
    stopping = framing.stopping_walls(axis)
    if not stopping:
        return None
    names = [printable(wall.name) for wall in stopping[:_MOST_NAMED]]
    if len(stopping) > _MOST_NAMED:
        names.append("...")
    message = _(
        "These walls stop before the base: {names}.\nShow that they do not make a stiff system on a flexible one.",
        names=", ".join(names),
    )
    return Verdict("not_checked", message, (*stopping[0].path, "storeys"))


def braces_on_a_frame(framing: Framing, floors: list[Floor], axis: str) -> Verdict | None:
    """A.3.2.4.4 likewise, for a braced storey."""
    for floor, (below, above) in zip(floors[1:], pairwise(framing.stiffeners(axis)), strict=True):
        if above and not below and above[0].kind == "brace":
            message = _(
                "The braces at {storey} stand on a storey that has neither braces nor walls: a stiff system on a flexible one is not allowed.\nTake them to the base.",
                storey=storeys_in_words(floor.name),
            )
            return Verdict("fail", message, (*above[0].path, "storeys"))
    return None


def with_wall_share(verdict: Verdict, share: float | None) -> Verdict:
    """Add what the model's walls take of the base shear, where they take any."""
    if not share:
        return verdict
    return with_remark(verdict, _("The walls take {share} of the base shear.", share=quantity(share, "%", 0)))


def declaration_warnings(project: Project, framing: Framing) -> Iterator[str]:
    """Irregularities that the members suggest, and cracked sections (A.6.4.1.1) that they do not have."""
    if framing.has_skew_walls:
        yield _(
            "Some walls are skew, which may make the systems non-parallel.\nConsider declaring that among the irregularities."
        )
    if framing.has_offsets:
        yield _(
            "Some columns or walls do not continue those below, which may be an offset.\nConsider declaring it among the irregularities."
        )
    if not project.building.cracked_sections:
        return
    gross = [axis.upper() for axis in AXES if not framing.is_cracked(axis)]
    if gross:
        yield _(
            "Cracked sections are declared, but in {axes} no member of the model has an inertia factor under 1, so its drift is not multiplied by 0.7.\nEnter the factors, or take the declaration back.",
            axes=", ".join(gross),
        )
    elif any(max(framing.inertia_factors(axis)) >= 1 for axis in AXES):
        yield _(
            "Some members of the model keep their gross inertia. The 0.7 of cracked sections is meant for a model cracked throughout."
        )
