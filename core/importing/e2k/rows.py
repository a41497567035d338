"""Rows of members, storey by storey, gathered into the project's tables."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from itertools import groupby
from typing import TypeVar

from msgspec.structs import replace

from cortante.core.geometry.description import description_of, members_of
from cortante.core.geometry.groups import Groups
from cortante.core.geometry.meetings import meetings
from cortante.core.geometry.members import Member
from cortante.core.geometry.slabs import unsound_slabs
from cortante.core.importing.e2k.findings import Findings
from cortante.core.project.members import Beam, Brace, Column, Slab, Wall
from cortante.core.project.records import Project

Row = TypeVar("Row", Column, Beam, Brace, Wall, Slab)


def merged_rows(rows: Iterable[tuple[Row, int]]) -> tuple[Row, ...]:
    """From each row with the number of its storey, one for each run of consecutive storeys that have it alike."""
    storeys_of = defaultdict(list)
    for row, storey in rows:
        storeys_of[row].append(storey)
    table = []
    for row, storeys in storeys_of.items():
        for _offset, numbered in groupby(enumerate(sorted(storeys)), lambda pair: pair[1] - pair[0]):
            run = [storey for _index, storey in numbered]
            table.append(replace(row, storeys=(run[0], run[-1])))
    return tuple(table)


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


def without_unsupported_beams(project: Project, findings: Findings) -> Project:
    """In ETABS a beam may rest on a shell slab, or on a stair that was left out."""
    members = members_of(description_of(project))
    unsupported_among = cache(_unsupported)
    rows = []
    for index, beams in enumerate(members.beams):
        heads = tuple(replace(brace, start=brace.end) for brace in members.braces[index])
        unsupported = unsupported_among(beams, members.uprights[index] + heads)
        for beam in beams:
            if beam in unsupported:
                findings.note("unsupported_beams", beam.name)
            else:
                rows.append((replace(project.beams[beam.row], storeys=None), index + 1))
    if len(rows) == sum(map(len, members.beams)):
        return project
    return replace(project, beams=merged_rows(rows))


def _unsupported(beams: tuple[Member, ...], supports: tuple[Member, ...]) -> set[Member]:
    connected = Groups(meetings(beams, beams + supports))
    held = {connected.leader(support) for support in supports}
    return {beam for beam in beams if connected.leader(beam) not in held}
