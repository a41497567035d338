"""The dead and live load on each member of the model: its own weight, its line loads, and its part of the slabs."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.geometry.description import Description, description_of, members_of
from cortante.core.geometry.joints import layouts
from cortante.core.geometry.layout import Layout
from cortante.core.geometry.loads import CASES, DEAD, EVENLY, STATIONS, FloorLoads, GravityLoads, PointLoads
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import TOLERANCE, Array, point_along
from cortante.core.geometry.segments import Segment
from cortante.core.project.members import Slab
from cortante.core.project.records import Project
from cortante.core.weights.self_weight import WeighedFloor, brace_weight, weighed_floors
from cortante.core.weights.slab_loads import Region, slab_shares

MOST_SLABS = 1000  # on a floor


class _Rigid(NamedTuple):
    """A wall, a panel, a column, or a span that lies in a wall. Its load goes to the joints of its two ends."""

    line: Segment
    joints: tuple[int, int]


def has_gravity(project: Project) -> bool:
    """Whether there is a slab or a line load. The members' weight alone is not worth solving for."""
    return bool(project.slabs) or any(beam.dead_kN_m or beam.live_kN_m for beam in project.beams)


def gravity_loads(project: Project) -> GravityLoads:
    """Those of the two gravity cases. Typed weights and the take-off's items are not among them."""
    return _loads(description_of(project), project.slabs)


@lru_cache(maxsize=1)
def _loads(model: Description, slabs: tuple[Slab, ...]) -> GravityLoads:
    members = members_of(model)
    floors = []
    uprights = []
    for weighed in weighed_floors(model, slabs):
        first = weighed.storeys.start
        if len(weighed.slabs) > MOST_SLABS:
            message = _(
                "Storey {number} has over {most} slabs, which is the model's limit. Join those that are alike.",
                number=first + 1,
                most=MOST_SLABS,
            )
            raise InputError(message, ("slabs",))
        floors += [_floor_loads(weighed, layouts(members)[first])] * len(weighed.storeys)
        per_metre = [part.weight(1.0) for part in weighed.parts if part.span is None]
        uprights += [_as_dead(per_metre) * model.heights[index] for index in weighed.storeys]
    by_storey = zip(members.braces, model.heights, strict=True)
    braces = [_as_dead([brace_weight(brace, height) for brace in storey]) for storey, height in by_storey]
    return GravityLoads(floors, uprights, braces)


def _as_dead(weights: Sequence[float]) -> Array:
    loads = np.zeros((len(weights), len(CASES)))
    loads[:, DEAD] = weights
    return loads


def _floor_loads(weighed: WeighedFloor, layout: Layout) -> FloorLoads:
    """A span's own weight and line loads are spread evenly between its joints."""
    clear = layout.clear_spans
    in_walls = [span for span in layout.spans if span.in_wall]
    bearers = _walls_and_columns(layout)
    on_bearers = _from_slabs(weighed, (*((span.start, span.end) for span in clear), *(each.line for each in bearers)))

    own = {part.span: part.weight(math.inf) for part in weighed.parts if part.span}
    spans = clear + in_walls
    totals = _as_dead([own.get(span, 0.0) for span in spans])
    totals += np.array([np.multiply(span.beam.line_loads, span.length) for span in spans]).reshape(-1, len(CASES))
    even = EVENLY[:, None] * totals[:, None]

    rigid = bearers + [_Rigid((span.start, span.end), (span.start_joint, span.end_joint)) for span in in_walls]
    on_rigid = np.concatenate([on_bearers[len(clear) :], even[len(clear) :]])
    at_ends = np.stack([(1 - STATIONS) @ on_rigid, STATIONS @ on_rigid], axis=1)
    direct = PointLoads(
        joints=np.array([each.joints for each in rigid], dtype=np.intp).ravel(),
        points=np.array([each.line for each in rigid]).reshape(-1, 2),
        forces=at_ends.reshape(-1, len(CASES)),
    )
    return FloorLoads(on_bearers[: len(clear)] + even[: len(clear)], direct)


def _walls_and_columns(layout: Layout) -> list[_Rigid]:
    """A wall that continues another bears only beyond it, so that no stretch counts twice."""
    lower_walls = defaultdict(list)
    for upper, lower in layout.stacked:
        lower_walls[upper].append(lower)
    at_spans = {node for span in layout.clear_spans for node in (span.start, span.end)}
    found = []
    for part, joint in layout.joint_of.items():
        lines = [(part.start, part.end)]
        if isinstance(part, Member) and part in lower_walls:
            lines = list(_beyond(part, lower_walls[part]))
        elif part.start == part.end and part.start in at_spans:
            lines = []  # a column at a span's end is never nearer than that span
        found += [_Rigid(line, (joint, joint)) for line in lines]
    return found


def _beyond(wall: Member, lower_walls: Sequence[Member]) -> Iterator[Segment]:
    covered = sorted(sorted((wall.station(lower.start), wall.station(lower.end))) for lower in lower_walls)
    free_from = 0.0
    for first, last in [*covered, [wall.length, wall.length]]:
        if first - free_from > TOLERANCE:
            yield point_along(wall.start, wall.angle, free_from), point_along(wall.start, wall.angle, first)
        free_from = max(free_from, last)


def _from_slabs(weighed: WeighedFloor, bearers: tuple[Segment, ...]) -> Array:
    """Bearer × station × case. A slab's take-off weight is spread evenly over it."""
    total = np.zeros((len(bearers), len(STATIONS), len(CASES)))
    if not weighed.slabs:
        return total
    regions = tuple(Region(slab.row.outline_m, slab.row.openings_m, slab.row.span_deg) for slab in weighed.slabs)
    for slab, (loaded, shares) in zip(weighed.slabs, slab_shares(bearers, regions), strict=True):
        total[loaded] += shares[:, :, None] * (slab.weight, slab.area * slab.row.live_kPa)
    return total
