"""The hinges and the rigid zones at the ends of spans and columns."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import brief, exceeds
from cortante.core.geometry.layout import Layout, Span
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import point_text
from cortante.core.project.fields import Point
from cortante.core.project.members import ModelOptions

_LINTEL_REACH = 0.2  # of a beam's depth
MOST_RIGID = 0.9  # of a member's length


class Ends(NamedTuple):
    """At a member's start and at its end. A hinge sits at the inner end of its zone."""

    hinges: tuple[bool, bool] = (False, False)
    zones: Point = (0.0, 0.0)  # in m; a negative one goes on bending beyond the joint
    is_pinned: bool = False  # the start turns freely about all three axes


def span_ends(span: Span, layout: Layout, options: ModelOptions, storey: int) -> Ends:
    """Zones that leave it under a tenth of its length are refused."""
    zones = span_zones(span, layout, options)
    if exceeds(sum(zones), MOST_RIGID * span.length):
        beam = span.beam
        between = _(
            "{member}, from {start} to {end}", member=beam.label, start=point_text(span.start), end=point_text(span.end)
        )
        raise _too_rigid(between, storey, sum(zones), span.length, _cause(beam, any(span.beam_ends)))
    return Ends(span.hinges, zones)


def span_zones(span: Span, layout: Layout, options: ModelOptions) -> Point:
    """A span is rigid within the columns under it. A lintel of joined walls bends for some way inside them."""
    if span.in_wall:
        return 0.0, 0.0
    beam = span.beam
    zones = [0.0, 0.0]
    if options.rigid_zone_factor:
        zones = [options.rigid_zone_factor * face for face in layout.faces(span)]
    for end in (0, 1):
        if beam.rigid_ends and span.beam_ends[end]:
            zones[end] = beam.rigid_ends[end]
        if options.joined_walls and span.wall_ends[end] and not zones[end] and not span.hinges[end]:
            zones[end] = -_LINTEL_REACH * beam.shape.depth
    return zones[0], zones[1]


def upright_ends(
    members: Sequence[Member], height: float, above: Layout, options: ModelOptions, storey: int
) -> list[Ends]:
    """A column is rigid within the deepest beam at its head. A wall has neither zones nor hinges."""
    deepest: dict[Member, float] = defaultdict(float)
    for span in above.spans if options.rigid_zone_factor else ():
        for node in (span.start, span.end):
            if column := above.columns_at.get(node):
                deepest[column] = max(deepest[column], span.beam.shape.depth)
    found = []
    for member in members:
        zones = member.rigid_ends or (0.0, options.rigid_zone_factor * deepest[member])
        if exceeds(sum(zones), MOST_RIGID * height):
            raise _too_rigid(member.label, storey, sum(zones), height, _cause(member, True))
        found.append(Ends(member.hinges, zones, member.is_pinned and storey == 0))
    return found


def _cause(member: Member, has_its_ends: bool) -> FieldPath:
    if member.rigid_ends and has_its_ends:
        return (*member.path, "rigid_ends_m")
    return ("model", "rigid_zone_factor")


def _too_rigid(member: str, storey: int, rigid: float, length: float, path: FieldPath) -> InputError:
    message = _(
        "{member}, in storey {storey}: rigid zones take {rigid} m of its {length} m. Shorten them to leave a tenth of it, or lower the rigid zone factor.",
        member=member,
        storey=storey + 1,
        rigid=brief(rigid, 4),
        length=brief(length, 4),
    )
    return InputError(message, path)
