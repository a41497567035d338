"""Which slabs each floor has, and the checks on their shapes."""

from collections.abc import Iterator, Sequence

import numpy as np

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.geometry.polygons import boundary, crosses_itself, net_area, shared_area
from cortante.core.project.fields import Polygon
from cortante.core.project.members import Slab
from cortante.core.project.storeys import storey_range
from cortante.core.project.validation import required

MOST_CORNERS = 1000
SLIVER = 0.01  # the share of an area that may overlap, as outlines taken from a drawing do


def slabs_on(slabs: Sequence[Slab], storey: int) -> tuple[Slab, ...]:
    """The slabs of the floor on top of a storey, which is counted from 0."""
    return tuple(slab for slab in slabs if _is_on(slab, storey))


def _is_on(slab: Slab, storey: int) -> bool:
    if slab.storeys is None:
        return True
    first, last = slab.storeys
    return first <= storey + 1 <= last


def slabs_by_storey(slabs: Sequence[Slab], count: int) -> list[list[int]]:
    """The rows of the table of slabs that each of `count` floors has. A slab that is not sound is refused."""
    floors: list[list[int]] = [[] for _storey in range(count)]
    for row, slab in enumerate(slabs):
        path = ("slabs", row)
        for storey in storey_range(slab.storeys, count, path):
            floors[storey].append(row)
        _check_slab(slab, _name(slabs, row), path)
    distinct_floors = dict.fromkeys(tuple(rows) for rows in floors)
    for rows in distinct_floors:
        if len(rows) > 1:
            _require_apart(slabs, rows)
    return floors


def _name(slabs: Sequence[Slab], row: int) -> str:
    return printable(slabs[row].name or str(row + 1))


def _check_slab(slab: Slab, name: str, path: FieldPath) -> None:
    if slab.ways and slab.thickness_m:
        raise InputError(
            _("Slab {name} has both a thickness and ribs. Remove one of them.", name=name), (*path, "thickness_m")
        )
    corners = len(slab.outline_m) + sum(len(opening) for opening in slab.openings_m)
    if corners > MOST_CORNERS:
        raise InputError(
            _("Slab {name} has over {most} corners. Simplify its curves, or split it.", name=name, most=MOST_CORNERS),
            (*path, "outline_m"),
        )
    _check_polygon(required(slab, "outline_m", path), name, (*path, "outline_m"))
    _check_openings(slab, name, (*path, "openings_m"))


def _check_openings(slab: Slab, name: str, path: FieldPath) -> None:
    for index, opening in enumerate(slab.openings_m):
        _check_polygon(opening, name, path)
        remaining = boundary(slab.outline_m, slab.openings_m[:index])
        area_in_slab = shared_area(boundary(opening), remaining)
        if area_in_slab < (1 - SLIVER) * net_area(opening):
            raise InputError(
                _("An opening of slab {name} leaves its outline or overlaps another. Move its corners.", name=name),
                path,
            )
    if net_area(slab.outline_m, slab.openings_m) < SLIVER * net_area(slab.outline_m):
        raise InputError(_("The openings of slab {name} take all of it. Remove them, or the slab.", name=name), path)


def _check_polygon(polygon: Polygon, name: str, path: FieldPath) -> None:
    corners = len(set(polygon))
    if corners > 3 and crosses_itself(polygon):
        raise InputError(_("Slab {name} crosses itself. List its corners in order around the edge.", name=name), path)
    if corners < 3 or net_area(polygon) == 0:
        raise InputError(_("Slab {name} has no area. Give three corners or more, not in a line.", name=name), path)


def _require_apart(slabs: Sequence[Slab], rows: Sequence[int]) -> None:
    for earlier_row, row in _overlapping(slabs, rows):
        raise InputError(
            _(
                "Slabs {first} and {second} overlap, and would weigh twice. Change an outline, or their storeys.",
                first=_name(slabs, earlier_row),
                second=_name(slabs, row),
            ),
            ("slabs", row, "outline_m"),
        )


def unsound_slabs(slabs: Sequence[Slab]) -> set[int]:
    """Which of one floor's slabs would be refused. Of two that overlap, it is the smaller."""
    unsound = set()
    for row, slab in enumerate(slabs):
        try:
            _check_slab(slab, "", ())
        except InputError:
            unsound.add(row)
    areas = {row: net_area(slab.outline_m, slab.openings_m) for row, slab in enumerate(slabs) if row not in unsound}
    largest_first = sorted(areas, key=areas.__getitem__, reverse=True)
    for larger, smaller in _overlapping(slabs, largest_first):
        if larger not in unsound:
            unsound.add(smaller)
    return unsound


def _overlapping(slabs: Sequence[Slab], rows: Sequence[int]) -> Iterator[tuple[int, int]]:
    """Each pair of rows that overlap, in their order. Only those whose bounding boxes do are compared."""
    low = np.array([np.min(slabs[row].outline_m, axis=0) for row in rows])  # slab × coordinate
    high = np.array([np.max(slabs[row].outline_m, axis=0) for row in rows])
    for index, row in enumerate(rows):
        ranges_overlap = (low[:index] < high[index]) & (high[:index] > low[index])  # earlier slab × coordinate
        for earlier in np.flatnonzero(ranges_overlap.all(axis=1)).tolist():
            if _overlap(slabs[rows[earlier]], slabs[row]):
                yield rows[earlier], row


def _overlap(first: Slab, second: Slab) -> bool:
    """Whether two slabs share more than a sliver of the smaller one."""
    shared = shared_area(boundary(first.outline_m, first.openings_m), boundary(second.outline_m, second.openings_m))
    smaller = min(net_area(first.outline_m, first.openings_m), net_area(second.outline_m, second.openings_m))
    return shared > SLIVER * smaller
