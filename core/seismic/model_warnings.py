"""Warnings about a model that can be solved, but may not be the building that was meant."""

from collections.abc import Iterator
from itertools import islice

from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.frame.condensation import Frame
from cortante.core.geometry.framing import Framing
from cortante.core.geometry.members import Member, plan_box, slabs_on
from cortante.core.geometry.plan import point_text
from cortante.core.project.records import AXES
from cortante.core.seismic.case import SeismicInput

_MOST_OF_A_KIND = 5


def warn_of_doubts(case: SeismicInput, frame: Frame, framing: Framing, uprights: list[Member]) -> None:
    for message in (*_of_members(frame, uprights), *_of_weights(case), *_of_declarations(case, framing)):
        case.log.warn(message)


def _of_members(frame: Frame, uprights: list[Member]) -> Iterator[str]:
    free_ends = dict.fromkeys(end for layout in frame.layouts for end in layout.free_ends)
    for beam, point in islice(free_ends, _MOST_OF_A_KIND):
        yield _(
            "{member} has a free end at {point}, so it is a cantilever. Members join only on their centre lines.",
            member=beam.label,
            point=point_text(point),
        )
    misses = dict.fromkeys(miss for layout in frame.layouts for miss in layout.near_misses)
    for beam, column in islice(misses, _MOST_OF_A_KIND):
        yield _(
            "{member} misses the centre of a column that it touches, so they are not joined: {column}. Put both on one centre line.",
            member=beam.label,
            column=column.label,
        )
    stubby = (member for member in uprights if member.kind == "wall" and member.shape.depth > member.length)
    for wall in islice(stubby, _MOST_OF_A_KIND):
        yield _("{member} is thicker than it is long. Check its thickness, which is in metres.", member=wall.label)


def _of_weights(case: SeismicInput) -> Iterator[str]:
    project, bare, outside = case.project, [], []
    for index, floor in enumerate(case.floors):
        others = floor.by_kind_kN.keys() - {"beam", "column", "wall"}
        if not (floor.weight_typed or others or slabs_on(project.slabs, index)):
            bare.append(floor.name)
        box, centre = plan_box(project, index), floor.mass_centre_m
        if (
            box
            and centre
            and not all(low - 0.5 <= at <= high + 0.5 for low, high, at in zip(*box, centre, strict=True))
        ):
            outside.append(floor.name)
    if bare:
        yield _(
            "Storeys {names} weigh only their members. Add their slabs, or type their weights.",
            names=printable(", ".join(bare)),
        )
    if outside:
        yield _(
            "The centre of mass of storeys {names} is outside their members and slabs. Check that all share one origin.",
            names=printable(", ".join(outside)),
        )
    if any(storey.weight_kN and storey.mass_centre_m is None for storey in project.storeys):
        yield _("A typed weight without a centre of mass acts at the centre of the floor's members and items.")


def _of_declarations(case: SeismicInput, framing: Framing) -> Iterator[str]:
    if framing.has_skew_walls:
        yield _("Some walls are skew. Consider declaring non-parallel systems among the irregularities.")
    if framing.has_offsets:
        yield _(
            "Some columns or walls do not continue those below. Consider declaring an offset among the irregularities."
        )
    if not case.project.building.cracked_sections:
        return
    if gross := [axis.upper() for axis in AXES if not framing.is_cracked(axis)]:
        yield _(
            "Cracked sections are declared, but in {axes} no member of the model has an inertia factor under 1, so its drift is not multiplied by 0.7. Enter the factors, or take the declaration back.",
            axes=", ".join(gross),
        )
    elif any(max(framing.inertia_factors(axis)) >= 1 for axis in AXES):
        yield _(
            "Some members of the model keep their gross inertia. The 0.7 of cracked sections is meant for a model cracked throughout."
        )
