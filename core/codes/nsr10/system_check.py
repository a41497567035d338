"""Whether the system matches the model's members (A.3.2.1, A.3.2.4), direction by direction."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from cortante.core.codes.checks.system import (
    braces_on_a_frame,
    lacks_beams,
    lacks_frames,
    lacks_walls,
    stiff_on_flexible,
    unwanted_braces,
    walls_in_a_frame,
    with_wall_share,
)
from cortante.core.codes.checks.verdicts import Verdict, least_favourable
from cortante.core.codes.nsr10.systems import System, chosen_system, system_of, system_path
from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds
from cortante.core.common.steps import Log
from cortante.core.common.text import quoted
from cortante.core.common.units import quantity
from cortante.core.geometry.materials import is_steel
from cortante.core.project.records import Project
from cortante.core.seismic.analysis import DirectionAnalysis
from cortante.core.seismic.inputs import SeismicInput

if TYPE_CHECKING:
    from cortante.core.geometry.framing import Framing
    from cortante.core.geometry.members import Member

_LEAST_SHARE = 0.75  # A.3.2.1.4
_MOMENT_CONNECTIONS = re.compile("(?<!non-)moment.*connect")


def system_verdict(seismic: SeismicInput, analysis: DirectionAnalysis, limits: Verdict, log: Log) -> Verdict:
    """A.3.2. `limits` is what the code's tables say of the system in this zone, at this height."""
    if seismic.model is None:
        return limits
    axis = analysis.axis
    framing = seismic.model.framing
    system = system_of(seismic, axis)
    if system.family == "dual":
        _warn_of_weak_walls(analysis.wall_share, log.of(axis))
        if framing.braces_along(axis):
            _warn_of_weak_braces(seismic.model.brace_share(axis, analysis.forces.by_floor), log.of(axis))
    verdict = least_favourable(
        limits,
        _unlike_the_model(seismic.project, framing, axis, system),
        stiff_on_flexible(framing, seismic.floors, axis),
        braces_on_a_frame(framing, seismic.floors, axis),
    )
    return with_wall_share(verdict, analysis.wall_share)


def _unlike_the_model(project: Project, framing: Framing, axis: str, system: System) -> Verdict | None:
    place = system_path(project, axis)
    if framing.has_walls(axis) and chosen_system(project, axis) is None:
        message = _(
            "The model has walls, and no system was chosen. The figures take {system}.\nChoose the system.",
            system=system.title,
        )
        return Verdict("fail", message, place)
    if system.is_braced:
        return _unlike_a_braced_frame(framing, axis, system, place)
    if braced := unwanted_braces(framing, axis, system.title, place):
        return braced
    if system.family == "moment_frame":
        return _unlike_a_frame(framing, axis, system, place)
    if not framing.has_walls(axis):
        return lacks_walls(system.title, place)
    return _without_its_frames(framing, axis, system, place) or _other_material(project, framing, axis, system)


def _unlike_a_frame(framing: Framing, axis: str, system: System, place: FieldPath) -> Verdict | None:
    mismatch = (
        walls_in_a_frame(framing, axis, system.title, place)
        or lacks_frames(framing, system.title, place)
        or _other_columns(framing, system, place)
    )
    if mismatch or "slab-column" in system.lateral or "pendulum" in system.lateral:
        return mismatch
    return lacks_beams(framing, axis, system.title, place)


def _unlike_a_braced_frame(framing: Framing, axis: str, system: System, place: FieldPath) -> Verdict | None:
    braces = framing.braces_along(axis)
    if not braces:
        message = _(
            "{system} needs braces, and the model has none.\nAdd them, or choose another system.", system=system.title
        )
        return Verdict("fail", message, place)
    if framing.has_walls(axis):
        message = _(
            "{system} has no walls, but the model has.\nChoose the system with the lower R0.", system=system.title
        )
        return Verdict("not_checked", message, place)
    if "Tension-only" in system.lateral:
        message = _(
            "The braces of {system} take only tension, and the model's take compression too.\nModel one diagonal of each pair.",
            system=system.title,
        )
        return Verdict("not_checked", message, place)
    wording = N_(
        "The material of {system} is not that of the model's braces, whose modulus is {modulus}.\nCorrect one of them."
    )
    return (
        _of_another_material(braces, system, wording, place)
        or _without_links(framing, axis, system, place)
        or _without_its_frames(framing, axis, system, place)
    )


def _without_links(framing: Framing, axis: str, system: System, place: FieldPath) -> Verdict | None:
    """An eccentric brace ends on a beam, away from the columns and from the other braces, and has a higher R0 for it."""
    if "eccentric" not in system.lateral:
        return None
    have_links = framing.have_links(axis)
    if all(have_links):
        return None
    if any(have_links):
        message = _(
            "{system} needs a link at each brace, and some have none.\nEnd them by themselves on a beam, or choose a system of concentric braces.",
            system=system.title,
        )
        return Verdict("not_checked", message, place)
    message = _(
        "{system} needs links, and no brace of the model ends by itself on a beam.\nChoose a system of concentric braces.",
        system=system.title,
    )
    return Verdict("fail", message, place)


def _other_columns(framing: Framing, system: System, place: FieldPath) -> Verdict | None:
    wording = N_(
        "The material of {system} is not that of the model's columns, whose modulus is {modulus}.\nCorrect one of them."
    )
    return _of_another_material(framing.columns, system, wording, place)


def _of_another_material(members: list[Member], system: System, wording: str, place: FieldPath) -> Verdict | None:
    """Steel and concrete systems differ in Ta and in R0, and their moduli tell them apart."""
    materials = {"steel" if is_steel(member.material) else "concrete" for member in members}
    if system.material not in ("steel", "concrete") or system.material in materials:
        return None
    return Verdict("fail", _(wording, system=system.title, modulus=quantity(members[0].modulus / 1000, "MPa")), place)


def _without_its_frames(framing: Framing, axis: str, system: System, place: FieldPath) -> Verdict | None:
    """A combined system's frames may carry only gravity, and so may have been left out of the model."""
    missing = lacks_frames(framing, system.title, place)
    if system.family == "dual" or _MOMENT_CONNECTIONS.search(system.lateral):
        return missing or lacks_beams(framing, axis, system.title, place)
    if system.family == "combined" and missing:
        return missing._replace(status="not_checked")
    return None


def _other_material(project: Project, framing: Framing, axis: str, system: System) -> Verdict | None:
    """Masonry has a lower R0 than concrete, and half its drift limit."""
    others = framing.other_than_concrete(axis)
    if system.material != "concrete" or not others:
        return None
    material = others[0].material
    message = _(
        "{system} has concrete walls, but the material {name} does not count as concrete.\nMark it as concrete, or choose another system.",
        system=system.title,
        name=quoted(material.name),
    )
    place = ("materials", project.materials.index(material), "concrete")
    if material.concrete is None:  # only its unit weight says so
        return Verdict("not_checked", message, place)
    return Verdict("fail", message, place)


def _warn_of_weak_walls(share: float | None, log: Log) -> None:
    if share and exceeds(_LEAST_SHARE, share):
        log.warn(
            _(
                "The walls take {share} of the base shear. In a dual system they must resist at least 75% of it, and the frames alone 25% (A.3.2.1.4).",
                share=quantity(share, "%", 0),
            )
        )


def _warn_of_weak_braces(share: float, log: Log) -> None:
    if exceeds(_LEAST_SHARE, share):
        log.warn(
            _(
                "The braces take {share} of the base shear. In a dual system the braced frames must resist at least 75% of it, and the moment frames alone 25% (A.3.2.1.4).",
                share=quantity(share, "%", 0),
            )
        )
