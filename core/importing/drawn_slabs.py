"""The slabs on a layer of a drawing. Lengths are in m."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.geometry.plan import point_text
from cortante.core.geometry.polygons import boundary, crosses_itself, net_area, shared_area
from cortante.core.geometry.slabs import MOST_CORNERS, SLIVER
from cortante.core.importing.dxf import Polyline, is_closed
from cortante.core.importing.imported import Warnings
from cortante.core.project.fields import Polygon

_SMALLEST_AREA = 0.01  # m²
_MOST_OPEN = 0.5
_NEARLY_ALL = 1 - SLIVER


class Panel(NamedTuple):
    """A slab's outline, and the outlines that lie inside it."""

    outline: Polygon
    openings: list[Polygon]


def drawn_slabs(polylines: list[Polyline], standing: Sequence[Polygon], warnings: Warnings) -> list[Panel]:
    """An outline inside a larger one is an opening in it. `standing` are those that the project has already."""
    closed = [_checked_outline(polyline) for polyline in polylines if is_closed(polyline)]
    outlines = [outline for outline in closed if net_area(outline) >= _SMALLEST_AREA]
    if len(outlines) < len(polylines):
        warnings.add(_("Lines of the slab layer that are not closed polylines were left out."))
    known = list(standing)
    panels: list[Panel] = []
    for outline in sorted(outlines, key=net_area, reverse=True):
        if any(_are_the_same(outline, other) for other in known):
            warnings.add(_("Slab outlines that are drawn twice, or that the project already has, were taken once."))
        else:
            known.append(outline)
            _place(outline, panels)
    for outline, openings in panels:
        if net_area(outline, openings) < _MOST_OPEN * net_area(outline):
            message = _("Openings take most of the slab at {point}. If its edge is drawn twice, remove one line.")
            warnings.add(message.format(point=point_text(outline[0])))
    return panels


def _checked_outline(polyline: Polyline) -> Polygon:
    outline = tuple(corner for corner, following in pairwise(polyline) if corner != following)
    if len(outline) > MOST_CORNERS:
        reason = _("The slab outline at {point} has over {most} corners. Simplify it in the drawing.")
        raise InputError(reason.format(point=point_text(polyline[0]), most=MOST_CORNERS))
    if len(set(outline)) > 3 and crosses_itself(outline):
        reason = _("The slab outline at {point} crosses itself. Draw it again, once around its edge.")
        raise InputError(reason.format(point=point_text(polyline[0])))
    return outline or (polyline[0],)


def _are_the_same(outline: Polygon, other: Polygon) -> bool:
    smaller, larger = sorted([net_area(outline), net_area(other)])
    return smaller >= _NEARLY_ALL * larger and shared_area(boundary(outline), boundary(other)) >= _NEARLY_ALL * larger


def _place(outline: Polygon, panels: list[Panel]) -> None:
    """Add an outline to the panels, as an opening in one or as a panel of its own."""
    area = net_area(outline)
    for panel in panels:
        shared = shared_area(boundary(outline), boundary(panel.outline, panel.openings))
        if shared >= _NEARLY_ALL * area:
            panel.openings.append(outline)
            return
        if shared > SLIVER * area:
            raise InputError(
                _(
                    "The slab outlines at {point} and {other} overlap in part. Make them meet at their edges in the drawing.",
                    point=point_text(outline[0]),
                    other=point_text(panel.outline[0]),
                )
            )
    panels.append(Panel(outline, []))
