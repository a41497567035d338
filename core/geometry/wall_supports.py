"""What a wall that starts at a floor stands on."""

from collections import defaultdict
from collections.abc import Sequence
from operator import attrgetter
from typing import NamedTuple

from cortante.core.geometry.meetings import SNAP, Meetings, meetings, overlap_error
from cortante.core.geometry.members import PARALLEL, Member, columns_among, walls_among


class WallSupports(NamedTuple):
    """Pairs of a wall that starts at a floor and a member under it."""

    tied: list[tuple[Member, Member]]  # every pair that moves as one
    stacked: list[tuple[Member, Member]]  # those in which the wall continues the lower one, by growing overlap


class _Overlap(NamedTuple):
    """A stretch of a wall that lies along another wall, between two of its own stations."""

    wall: Member
    other: Member
    start: float
    end: float

    @property
    def length_to_the_mm(self) -> float:
        return round(self.end - self.start, 3)

    def covers_any(self, stations: Sequence[float], margin: float) -> bool:
        return any(self.start - margin <= station <= self.end + margin for station in stations)


def wall_supports(below: Sequence[Member], starting: Sequence[Member]) -> WallSupports:
    """A wall that starts at a floor joins those that it continues. Beyond them it bears on whatever is under it."""
    _require_walls_apart(walls_among(below))
    walls = walls_among(starting)
    met = meetings(walls, below)
    overlaps = _overlaps(met)
    continuing = [(overlap.wall, overlap.other) for overlap in overlaps]
    bearing = _beyond_overlaps(met | _on_columns(walls, columns_among(below)), overlaps)
    by_length = sorted(overlaps, key=attrgetter("length_to_the_mm"))
    return WallSupports(
        tied=continuing + bearing,
        stacked=[(overlap.wall, overlap.other) for overlap in by_length],
    )


def _require_walls_apart(walls: Sequence[Member]) -> None:
    """Refuse two walls of one storey that lie along each other."""
    overlaps = _overlaps(meetings(walls, walls))
    if overlaps:
        earlier, later = sorted((overlaps[0].wall, overlaps[0].other), key=attrgetter("path"))
        raise overlap_error(later, earlier)


def _overlaps(met: Meetings) -> list[_Overlap]:
    """The meetings in which a wall runs along another, and does not merely touch or cross it."""
    overlaps = []
    for (wall, other), stations in met.items():
        start = stations[0]
        end = stations[-1]
        if other.kind == "wall" and wall.slant(other) < PARALLEL and end - start > SNAP:
            overlaps.append(_Overlap(wall=wall, other=other, start=start, end=end))
    return overlaps


def _on_columns(walls: Sequence[Member], columns: Sequence[Member]) -> Meetings:
    """Where walls pass over columns: anywhere within their thickness, not only on their centre lines."""
    return {(wall, column): [wall.station(column.start)] for column, wall in meetings(columns, walls)}


def _beyond_overlaps(met: Meetings, overlaps: Sequence[_Overlap]) -> list[tuple[Member, Member]]:
    """The pairs that meet only where the wall continues no other."""
    overlaps_of = defaultdict(list)
    for overlap in overlaps:
        overlaps_of[overlap.wall].append(overlap)
    pairs = []
    for (wall, other), stations in met.items():
        margin = max(wall.reach, other.reach)
        if not any(overlap.covers_any(stations, margin) for overlap in overlaps_of[wall]):
            pairs.append((wall, other))
    return pairs
