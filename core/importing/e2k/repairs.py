"""What ETABS allows and our model does not, mended with the least change. Each mending is listed."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from msgspec.structs import replace

from cortante.core.common.errors import InputError
from cortante.core.geometry.description import description_of, members_of
from cortante.core.geometry.ends import MOST_RIGID, span_zones
from cortante.core.geometry.groups import Groups
from cortante.core.geometry.joints import layouts
from cortante.core.geometry.layout import Layout, Span
from cortante.core.geometry.meetings import meetings
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import TOLERANCE
from cortante.core.geometry.slabs import unsound_slabs
from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.frames import LONGEST_ZONES, RELEASES
from cortante.core.importing.e2k.roles import Placed
from cortante.core.importing.e2k.rows import merged_rows
from cortante.core.project.fields import Point
from cortante.core.project.members import Beam, ModelOptions, Slab
from cortante.core.project.records import Project

_MOST_DROPPED = 100  # rows; with more, it is another building
_MEMBERS = ("columns", "beams", "braces", "walls")


def mended(project: Project, findings: Findings) -> Project:
    """With members that join as ours must. With the user's leave, a row that does not is dropped."""
    for _attempt in range(_MOST_DROPPED):
        try:
            project = _without_unsupported_beams(project, findings)
            return _with_zones_that_fit(project, findings)
        except InputError as error:
            if len(error.path) < 3 or error.path[0] not in _MEMBERS:
                raise
            table, index, _key = error.path
            rows = list(getattr(project, str(table)))
            dropped = rows.pop(int(index))
            findings.refuse_for(error.reason, dropped.name)
            findings.require_no_refusal()
            project = replace(project, **{str(table): tuple(rows)})
    return _with_zones_that_fit(project, findings)


def sound_slabs(rows: Iterable[tuple[Slab, int]], findings: Findings) -> list[tuple[Slab, int]]:
    """ETABS lets slabs overlap, as a drop panel does, and ours may not."""
    on_floor = defaultdict(list)
    for slab, storey in rows:
        on_floor[storey].append(slab)
    unsound_among = cache(unsound_slabs)  # floors are mostly alike
    sound = []
    for storey, slabs in on_floor.items():
        unsound = unsound_among(tuple(slabs))
        for index, slab in enumerate(slabs):
            if index in unsound:
                findings.note("odd_slabs", slab.name)
            else:
                sound.append((slab, storey))
    return sound


def over_stubs(rows: list[tuple[Beam, int]], stubs: list[Placed], findings: Findings) -> list[tuple[Beam, int]]:
    """A beam that goes on in line from a stub is lengthened over it, or it would end in the air."""
    ending = defaultdict(list)
    for index, (beam, storey) in enumerate(rows if stubs else ()):
        ending[beam.from_m, storey].append((index, "from_m", beam.to_m))
        ending[beam.to_m, storey].append((index, "to_m", beam.from_m))
    lengthened = list(rows)
    for stub, _first, storey in stubs:
        findings.note("stubs", stub.name)
        ends = sorted((corner.at for corner in stub.corners), key=lambda at: len(ending[at, storey]))
        for near, far in (ends, ends[::-1]):  # the end that has fewer beams moves, if it can
            in_line = [each for each in ending[near, storey] if each[2] and _lies_between(near, each[2], far)]
            if in_line:
                index, key, _other_end = in_line[0]
                lengthened[index] = (replace(lengthened[index][0], **{key: far}), storey)
                break
    return lengthened


def _lies_between(point: Point, start: Point, end: Point) -> bool:
    return math.dist(start, point) + math.dist(point, end) - math.dist(start, end) < TOLERANCE / 100


def _with_zones_that_fit(project: Project, findings: Findings) -> Project:
    """A joist that lands within a column's face leaves a span shorter than its zone. That beam gets ends of its own."""
    members = members_of(description_of(project))
    floors = layouts(members)
    parted = {id(layout): _parted_beams(project, layout) for layout in {id(each): each for each in floors}.values()}
    parts = [parted[id(layout)] for layout in floors]
    return _with_beams_replaced(project, members.beams, parts, "short_spans", findings)


def _with_beams_replaced(
    project: Project,
    beams: Sequence[Sequence[Member]],
    replacements: Sequence[Mapping[Member, list[Beam]]],
    kind: str,
    findings: Findings,
) -> Project:
    """On each floor, some beams give way to other rows, or to none, and are listed as a kind of finding."""
    if not any(replacements):
        return project
    rows = []
    for storey, (on_floor, instead) in enumerate(zip(beams, replacements, strict=True), 1):
        for beam in on_floor:
            if beam in instead:
                findings.note(kind, beam.name)
            rows += [(replace(row, storeys=None), storey) for row in instead.get(beam, [project.beams[beam.row]])]
    return replace(project, beams=merged_rows(rows))


def _parted_beams(project: Project, layout: Layout) -> dict[Member, list[Beam]]:
    """Those with a span that is too rigid, each as a row between every two columns."""
    options = project.model
    too_rigid = {
        span.beam for span in layout.spans if sum(span_zones(span, layout, options)) > MOST_RIGID * span.length
    }
    parts = defaultdict(list)
    for spans in layout.between_columns():
        first = spans[0]
        last = spans[-1]
        if first.beam in too_rigid:
            row = replace(
                project.beams[first.beam.row],
                from_m=first.start,
                to_m=last.end,
                releases=RELEASES[first.hinges[0], last.hinges[1]],
                rigid_ends_m=(_fitting_zones(first, layout, options)[0], _fitting_zones(last, layout, options)[1]),
            )
            parts[first.beam].append(row)
    return parts


def _fitting_zones(span: Span, layout: Layout, options: ModelOptions) -> Point:
    at_start, at_end = (max(zone, 0.0) for zone in span_zones(span, layout, options))
    room = LONGEST_ZONES * span.length
    share = room / max(at_start + at_end, room)
    return share * at_start, share * at_end


def _without_unsupported_beams(project: Project, findings: Findings) -> Project:
    """In ETABS a beam may rest on a shell slab, or on a stair that was left out."""
    members = members_of(description_of(project))
    unsupported_among = cache(_unsupported)
    dropped: list[dict[Member, list[Beam]]] = []
    for index, beams in enumerate(members.beams):
        heads = tuple(replace(brace, start=brace.end) for brace in members.braces[index])
        unsupported = unsupported_among(beams, members.uprights[index] + heads)
        dropped.append({beam: [] for beam in unsupported})
    return _with_beams_replaced(project, members.beams, dropped, "unsupported_beams", findings)


def _unsupported(beams: tuple[Member, ...], supports: tuple[Member, ...]) -> set[Member]:
    connected = Groups(meetings(beams, beams + supports))
    held = {connected.leader(support) for support in supports}
    return {beam for beam in beams if connected.leader(beam) not in held}
