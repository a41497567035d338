"""Whether the system matches the model's members (A.3.2.1, A.3.2.4), direction by direction."""

from cortante.core.codes.checks.system import (
    lacks_beams,
    lacks_frames,
    lacks_walls,
    stiff_on_flexible,
    walls_in_a_frame,
    with_wall_share,
)
from cortante.core.codes.nsr10.systems import System, chosen_system, system_of, system_path
from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _
from cortante.core.common.numbers import exceeds
from cortante.core.common.text import quoted
from cortante.core.common.units import quantity
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.verdicts import Verdict, least_favourable

_LEAST_WALL_SHARE = 0.75  # A.3.2.1.4
_SOFTEST_STEEL = 100e6  # kN/m²


def system_verdict(case: SeismicInput, analysis: DirectionAnalysis, limits: Verdict) -> Verdict:
    """`limits` is what the code's tables say of the system in this zone, at this height."""
    axis = analysis.axis
    _warn_of_weak_walls(analysis, system_of(case, axis))
    verdict = least_favourable(limits, _unlike_the_model(case, axis), stiff_on_flexible(case, axis))
    return with_wall_share(verdict, analysis)


def _unlike_the_model(case: SeismicInput, axis: str) -> Verdict | None:
    if case.model is None:
        return None
    system = system_of(case, axis)
    place = system_path(case.project, axis)
    has_walls = case.model.framing.has_walls(axis)
    if has_walls and chosen_system(case.project, axis) is None:
        message = _(
            "The model has walls, so the system must be chosen. Meanwhile the figures take {system}.", system=system.id
        )
        return Verdict("fail", message, place)
    if system.family == "moment_frame":
        return _unlike_a_frame(case, axis, system, place)
    if system.is_braced:
        message = _(
            "{system} needs braces, which the model cannot hold. Remove the model, or choose another system.",
            system=system.id,
        )
        return Verdict("fail", message, place)
    if not has_walls:
        return lacks_walls(system.id, place)
    return _without_its_frames(case, axis, system, place) or _other_material(case, axis, system)


def _unlike_a_frame(case: SeismicInput, axis: str, system: System, place: FieldPath) -> Verdict | None:
    if mismatch := walls_in_a_frame(case, axis, system.id, place) or lacks_frames(case, system.id, place):
        return mismatch
    needs_beams = "slab-column" not in system.lateral and "pendulum" not in system.lateral
    return _other_columns(case, system, place) or (lacks_beams(case, axis, system.id, place) if needs_beams else None)


def _other_columns(case: SeismicInput, system: System, place: FieldPath) -> Verdict | None:
    """Steel and concrete frames differ in Ta, and their moduli tell them apart."""
    columns = case.model.framing.columns if case.model else []
    materials = {"steel" if column.modulus > _SOFTEST_STEEL else "concrete" for column in columns}
    if system.material not in ("steel", "concrete") or system.material in materials:
        return None
    message = _(
        "The material of {system} is not that of the model's columns, whose modulus is {modulus}. Correct one of them.",
        system=system.id,
        modulus=quantity(columns[0].modulus / 1000, "MPa"),
    )
    return Verdict("fail", message, place)


def _without_its_frames(case: SeismicInput, axis: str, system: System, place: FieldPath) -> Verdict | None:
    """A combined system's frames may carry only gravity, and so may have been left out of the model."""
    missing = lacks_frames(case, system.id, place)
    if system.family == "dual":
        return missing or lacks_beams(case, axis, system.id, place)
    if system.family == "combined" and missing:
        return missing._replace(status="not_checked")
    return None


def _other_material(case: SeismicInput, axis: str, system: System) -> Verdict | None:
    """Masonry has a lower R0 than concrete, and half its drift limit."""
    others = case.model.framing.other_than_concrete(axis) if case.model else []
    if system.material != "concrete" or not others:
        return None
    material = others[0].material
    message = _(
        "{system} has concrete walls, but the material {name} does not count as concrete. Mark it as concrete, or choose another system.",
        system=system.id,
        name=quoted(material.name),
    )
    place = ("materials", case.project.materials.index(material), "concrete")
    return Verdict("fail" if material.concrete is False else "not_checked", message, place)


def _warn_of_weak_walls(analysis: DirectionAnalysis, system: System) -> None:
    share = analysis.result.wall_share
    if system.family == "dual" and share and exceeds(_LEAST_WALL_SHARE, share):
        analysis.log.warn(
            _(
                "The walls take {share} of the base shear. In a dual system, design them for at least 75% of it, and the frames alone for 25% (A.3.2.1.4).",
                share=quantity(share, "%", 0),
            )
        )
