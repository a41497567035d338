"""A floor's plan, with its grid, its dimensions, and its centres of mass and rigidity."""

import math
from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.common.messages import storey_label
from cortante.core.common.numbers import fixed
from cortante.core.geometry.grid_lines import GridLines
from cortante.core.project.fields import Point, Polygon
from cortante.core.report.drawing.drafting import (
    BEAM_STYLE,
    BRACE_STYLE,
    COLUMN_STYLE,
    ROW,
    SLAB_STYLE,
    SMALL,
    THIN_STYLE,
    WALL_STYLE,
    Edge,
    View,
    dimensions,
    grid,
    line,
    shortened,
    view_of,
)
from cortante.core.report.drawing.floor_plans import Contents, FloorPlan, Footprint
from cortante.core.report.drawing.svg import TO_MID_LETTER, document, text, text_width
from cortante.core.report.widths import TEXT_WIDTH_PT
from cortante.core.results import Results

_MARGIN = 48
_TOP = 36
_TALLEST = 190
_CHAIN_OFFSET = 17
_WHOLE_OFFSET = 37
_ARROW = 16
_LONGEST_NAME = 32  # of a storey, in the legend
_ASIDE = 0.25  # of a wall's length
_GROUP_COLOURS = ("#1f4e79", "#b3561e", "#2e7d4f", "#7b3f9e", "#8a6d00", "#00838f")
_MASS_MARK = (
    '<circle r="4.2" fill="white" stroke="#b3261e" stroke-width="0.8"/>'
    '<path d="M0 0V-4.2A4.2 4.2 0 0 1 4.2 0ZM0 0V4.2A4.2 4.2 0 0 1 -4.2 0Z" fill="#b3261e"/>'
)
# Larger than the other and hollow, so that both show where they coincide.
_RIGIDITY_MARK = '<path d="M0 -7.5L7.5 0L0 7.5L-7.5 0Z" fill="none" stroke="#2e7d4f" stroke-width="1.1"/>'


class _Centre(NamedTuple):
    label: str
    mark: str
    at: Point


def plan_title(results: Results, plan: FloorPlan) -> str:
    """Which storeys a plan is of, and what it was drawn from."""
    first = results.storeys[plan.storeys[0]].name
    last = results.storeys[plan.storeys[-1]].name
    if len(plan.storeys) == 1:
        title = _("Plan: {storey}", storey=storey_label(first))
    elif first.isdecimal() and last.isdecimal():
        title = _("Plan: storeys {first} to {last}", first=first, last=last)
    else:
        title = _("Plan: {first} to {last}", first=storey_label(first), last=storey_label(last))
    if any(wall.group for wall in plan.contents.walls):
        return _("{title}. Solid walls that touch work together. Dimensions in m", title=title)
    if results.project.has_geometry:
        return _("{title}. Dimensions in m", title=title)
    if plan.contents.slabs:
        return _("{title}, as the rectangle of its typed size, from the origin. Dimensions in m", title=title)
    return _("{title}, with the take-off's columns. Dimensions in m", title=title)


def plan_svg(results: Results, plan: FloorPlan, lines: GridLines) -> str:
    """The centres are those of the plan's lowest storey."""
    contents = plan.contents
    centres = _centres(results, plan.storeys[0]) if contents.has_centres else []
    points = [*contents.corners, *(centre.at for centre in centres)]
    view = view_of(points, corner=(_MARGIN, _TOP), room=(TEXT_WIDTH_PT - 2 * _MARGIN, _TALLEST))
    parts = [
        *(view.shape([slab.outline, *slab.openings], SLAB_STYLE) for slab in contents.slabs),
        *(_cross(view, opening) for slab in contents.slabs for opening in slab.openings if len(opening) == 4),
        *_grid_and_dimensions(view, "x", lines.lettered, contents),
        *_grid_and_dimensions(view, "y", lines.numbered, contents),
        *(view.shape([beam.outline], BEAM_STYLE) for beam in contents.beams),
        *(view.shape([brace], BRACE_STYLE) for brace in contents.braces),
        *(view.shape([wall.outline], _wall_style(wall)) for wall in contents.walls),
        *(view.shape([column.outline], COLUMN_STYLE) for column in contents.columns),
        *(_wall_name(view, wall) for wall in contents.walls),
        *(_mark(centre.mark, view.x_of(centre.at[0]), view.y_of(centre.at[1])) for centre in centres),
        *_axes(view.left - _MARGIN + 2, view.bottom + _WHOLE_OFFSET),
    ]
    y = view.bottom + _WHOLE_OFFSET
    for label, mark, _at in centres:
        y += ROW
        parts += [_mark(mark, _MARGIN + ROW, y), text(_MARGIN + 2 * ROW, y + TO_MID_LETTER, label, "start")]
    return document(parts, TEXT_WIDTH_PT, y + ROW - TO_MID_LETTER)


def rigidity_centre(results: Results, storey: int) -> Point | None:
    """Each coordinate is from the forces across it."""
    under_x = results.directions["x"].storeys[storey].rigidity_centre_m
    under_y = results.directions["y"].storeys[storey].rigidity_centre_m
    if not (under_x and under_y):
        return None
    return under_y[0], under_x[1]


def _centres(results: Results, storey: int) -> list[_Centre]:
    floor = results.storeys[storey]
    marks = [
        (_("Centre of mass"), _MASS_MARK, floor.mass_centre_m),
        (_("Centre of rigidity"), _RIGIDITY_MARK, rigidity_centre(results, storey)),
    ]
    name = storey_label(shortened(floor.name, _LONGEST_NAME))
    centres = []
    for title, mark, at in marks:
        if at:
            centres.append(_Centre(f"{title}, {name}: x = {fixed(at[0], 2)} m; y = {fixed(at[1], 2)} m", mark, at))
    return centres


def _grid_and_dimensions(view: View, edge: Edge, lines: dict[str, float], contents: Contents) -> list[str]:
    """The lines that cross this floor, the distances between them, and its whole size."""
    side = "xy".index(edge)
    crossing = {label: position for label, position in lines.items() if view.low[side] <= position <= view.high[side]}
    parts = grid(view, edge, crossing)
    positions = list(crossing.values())
    if len(positions) > 1:
        parts += dimensions(view, edge, positions, _CHAIN_OFFSET)
    edges = [corner[side] for slab in contents.slabs for corner in slab.outline]
    whole = edges or positions
    if whole and [min(whole), max(whole)] != positions and min(whole) < max(whole):
        parts += dimensions(view, edge, [min(whole), max(whole)], _WHOLE_OFFSET if positions else _CHAIN_OFFSET)
    return parts


def _wall_style(wall: Footprint) -> str:
    if not wall.group:
        return WALL_STYLE
    colour = _GROUP_COLOURS[(wall.group - 1) % len(_GROUP_COLOURS)]
    return f'fill="{colour}" stroke="{colour}" stroke-width="0.6"'


def _wall_name(view: View, wall: Footprint) -> str:
    """Along the wall, on the side of the plan's middle, if the wall is long enough for it."""
    start, end, far_corner, _last = [(view.x_of(x), view.y_of(y)) for x, y in wall.outline]
    name = shortened(wall.name)
    if text_width(name) > math.dist(start, end):
        return ""
    # Off the middle of a long wall, where another is most likely to meet it.
    aside = _ASIDE if text_width(name) < 2 * _ASIDE * math.dist(start, end) else 0.0
    x = (start[0] + far_corner[0]) / 2 + aside * (start[0] - end[0])
    y = (start[1] + far_corner[1]) / 2 + aside * (start[1] - end[1])
    angle = (math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])) + 90) % 180 - 90  # never upside down
    to_middle_x = (view.left + view.right) / 2 - x
    to_middle_y = (view.top + view.bottom) / 2 - y
    is_middle_below = to_middle_y * math.cos(math.radians(angle)) > to_middle_x * math.sin(math.radians(angle))
    clear = math.dist(end, far_corner) / 2 + 2
    baseline = clear + 2 * TO_MID_LETTER if is_middle_below else -clear
    return text(0, baseline, name, extra=f'{SMALL} transform="translate({x:.2f} {y:.2f}) rotate({angle:.1f})"')


def _cross(view: View, opening: Polygon) -> str:
    """The two diagonals by which a drawing shows a void."""
    first, second, third, fourth = opening
    return view.shape([(first, third), (second, fourth)], THIN_STYLE)


def _mark(mark: str, x: float, y: float) -> str:
    return f'<g transform="translate({x:.2f} {y:.2f})">{mark}</g>'


def _axes(x: float, y: float) -> list[str]:
    return [
        line((x, y), (x + _ARROW, y)),
        line((x, y), (x, y - _ARROW)),
        text(x + _ARROW + 2, y + TO_MID_LETTER, "X", "start", SMALL),
        text(x + 2, y - _ARROW - 2, "Y", extra=SMALL),
    ]
