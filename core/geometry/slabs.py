"""Checks on the slabs' shapes."""

from collections.abc import Sequence

import numpy as np

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.geometry.plan import boundary, crosses_itself, net_area, shared_area
from cortante.core.project.fields import Polygon
from cortante.core.project.members import Slab
from cortante.core.project.storeys import storey_range
from cortante.core.project.validation import required

MOST_CORNERS = 1000
_SLIVER = 0.01  # the share of an area that may overlap, as outlines taken from a drawing do


def slabs_by_storey(slabs: Sequence[Slab], count: int) -> list[list[int]]:
    """The rows that each floor has, once all are known to be sound."""
    floors: list[list[int]] = [[] for _storey in range(count)]
    for index, slab in enumerate(slabs):
        for storey in storey_range(slab.storeys, count, ("slabs", index)):
            floors[storey].append(index)
        _check_slab(slab, _name(slabs, index), ("slabs", index))
    for rows in dict.fromkeys(tuple(rows) for rows in floors if len(rows) > 1):
        _require_apart(slabs, rows)
    return floors


def _name(slabs: Sequence[Slab], index: int) -> str:
    return printable(slabs[index].name or str(index + 1))


def _check_slab(slab: Slab, name: str, path: FieldPath) -> None:
    if slab.ways and slab.thickness_m:
        raise InputError(
            _("Slab {name} has both a thickness and ribs. Remove one of them.", name=name), (*path, "thickness_m")
        )
    if len(slab.outline_m) + sum(map(len, slab.openings_m)) > MOST_CORNERS:
        raise InputError(
            _("Slab {name} has over {most} corners. Simplify its curves, or split it.", name=name, most=MOST_CORNERS),
            (*path, "outline_m"),
        )
    _check_polygon(required(slab, "outline_m", path), name, (*path, "outline_m"))
    for number, opening in enumerate(slab.openings_m):
        _check_polygon(opening, name, (*path, "openings_m"))
        left = boundary(slab.outline_m, slab.openings_m[:number])
        if shared_area(boundary(opening), left) < (1 - _SLIVER) * net_area(opening):
            raise InputError(
                _("An opening of slab {name} leaves its outline or overlaps another. Move its corners.", name=name),
                (*path, "openings_m"),
            )
    if net_area(slab.outline_m, slab.openings_m) < _SLIVER * net_area(slab.outline_m):
        raise InputError(
            _("The openings of slab {name} take all of it. Remove them, or the slab.", name=name), (*path, "openings_m")
        )


def _check_polygon(polygon: Polygon, name: str, path: FieldPath) -> None:
    if len(set(polygon)) > 3 and crosses_itself(polygon):
        raise InputError(_("Slab {name} crosses itself. List its corners in order around the edge.", name=name), path)
    if len(set(polygon)) < 3 or not net_area(polygon):
        raise InputError(_("Slab {name} has no area. Give three corners or more, not in a line.", name=name), path)


def _require_apart(slabs: Sequence[Slab], rows: Sequence[int]) -> None:
    regions = [(slabs[row].outline_m, slabs[row].openings_m) for row in rows]
    low, high = (np.array([extreme(outline, axis=0) for outline, _holes in regions]) for extreme in (np.min, np.max))
    for second, other in enumerate(regions):
        for first in np.flatnonzero(
            ((low[:second] < high[second]) & (high[:second] > low[second])).all(axis=1)
        ).tolist():
            one = regions[first]
            if shared_area(boundary(*one), boundary(*other)) > _SLIVER * min(net_area(*one), net_area(*other)):
                raise InputError(
                    _(
                        "Slabs {first} and {second} overlap, and would weigh twice. Change an outline, or their storeys.",
                        first=_name(slabs, rows[first]),
                        second=_name(slabs, rows[second]),
                    ),
                    ("slabs", rows[second], "outline_m"),
                )
