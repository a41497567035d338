"""ETABS draws an opening over the slabs that it cuts. Ours each belong to one slab."""

from functools import cache

from cortante.core.geometry.polygons import boundary, clipped, convex_hull, net_area, shared_area
from cortante.core.geometry.slabs import SLIVER
from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.objects import Drawn
from cortante.core.importing.e2k.roles import Cast, Role
from cortante.core.project.fields import Polygon

_NO_AREA = 1e-4  # m²


def openings_in_slabs(cast: Cast, findings: Findings) -> dict[Drawn, tuple[Polygon, ...]]:
    """The parts of the openings that are in each slab."""
    on_floor = cast.by_floor(Role.OPENING)
    plans = {floor: tuple(opening.plan for opening in openings) for floor, openings in on_floor.items()}
    fitted = cache(_fitted)  # floors are mostly alike
    found = {}
    for slab in cast.members[Role.SLAB]:
        if slab.last in plans:
            found[slab.drawn], misfits = fitted(slab.drawn.plan, plans[slab.last])
            for index in misfits:
                findings.note("openings", on_floor[slab.last][index].name)
    return found


def _fitted(outline: Polygon, openings: tuple[Polygon, ...]) -> tuple[tuple[Polygon, ...], list[int]]:
    """Their parts within an outline, and the indices of those whose part there could not be found."""
    parts: list[Polygon] = []
    misfits = []
    for index, opening in enumerate(openings):
        if not (_boxes_overlap(outline, opening) and net_area(outline) and net_area(opening)):
            continue
        shared = shared_area(boundary(opening), boundary(outline, parts))
        if shared < _NO_AREA:
            continue
        candidates = [opening, clipped(outline, convex_hull(opening)), clipped(opening, convex_hull(outline))]
        fitting = [part for part in candidates if part and abs(net_area(part) - shared) <= SLIVER * shared]
        if fitting:
            parts.append(fitting[0])
        else:
            misfits.append(index)
    return tuple(parts), misfits


def _boxes_overlap(first: Polygon, second: Polygon) -> bool:
    by_axis = zip(zip(*first, strict=True), zip(*second, strict=True), strict=True)
    return all(min(ours) < max(theirs) and min(theirs) < max(ours) for ours, theirs in by_axis)
