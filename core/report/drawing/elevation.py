"""The building seen from the side, with every member projected on one plane."""

from collections.abc import Iterable, Sequence

from cortante.core.common.language import _
from cortante.core.common.numbers import fixed
from cortante.core.common.units import quantity
from cortante.core.geometry.grid_lines import GridLines
from cortante.core.project.fields import Polygon
from cortante.core.report.drawing.drafting import (
    BEAM_STYLE,
    BRACE_STYLE,
    COLUMN_STYLE,
    SLAB_STYLE,
    SMALL,
    THIN_STYLE,
    WALL_STYLE,
    View,
    dimensions,
    grid,
    line,
    shortened,
    view_of,
)
from cortante.core.report.drawing.floor_plans import Contents, FloorPlan
from cortante.core.report.drawing.svg import TO_MID_LETTER, document, text, text_width
from cortante.core.report.widths import TEXT_WIDTH_PT
from cortante.core.results import Floor, Results

_WIDTH = TEXT_WIDTH_PT / 2
_TOP = 48
_TALLEST = 150
_LEVEL_ROOM = 38
_LABEL_GAP = 4
_LEAST_LABEL_SPACING = 8
_CHAIN_OFFSET = 17
_FOOT = 28
_STICK_TOP = 12
_STICK_REACH = 30  # of a floor's line, to each side
_GROUND_STYLE = 'stroke="#222" stroke-width="1.4"'


def has_outlines(results: Results, plans: Sequence[FloorPlan]) -> bool:
    """Whether every storey has a width to draw."""
    return sum(len(plan.storeys) for plan in plans if plan.contents.corners) == len(results.storeys)


def elevation_svgs(results: Results, plans: Sequence[FloorPlan], lines: GridLines) -> list[str]:
    """One along X and one along Y. A building whose width is unknown is a stick, with a mass at each floor."""
    if not has_outlines(results, plans):
        return [_stick(results)]
    views = [_view(results, plans, side, _TALLEST) for side in (0, 1)]
    height = min(view.bottom - view.top for view in views)  # so that both have one scale
    return [
        _elevation(results, plans, 0, _view(results, plans, 0, height), lines.lettered),
        _elevation(results, plans, 1, _view(results, plans, 1, height), lines.numbered),
    ]


def _view(results: Results, plans: Sequence[FloorPlan], side: int, height: float) -> View:
    name_room = 2 * _LABEL_GAP + max(text_width(shortened(floor.name)) for floor in results.storeys)
    along = [corner[side] for plan in plans for corner in plan.contents.corners]
    box = [(min(along), 0.0), (max(along), results.height_m)]
    return view_of(box, corner=(name_room, _TOP), room=(_WIDTH - name_room - _LEVEL_ROOM, height))


def _elevation(results: Results, plans: Sequence[FloorPlan], side: int, view: View, lines: dict[str, float]) -> str:
    title = _("Elevation along {axis}", axis="XY"[side])
    parts = [text((view.left + view.right) / 2, 10, title, extra='font-weight="bold"'), *grid(view, "x", lines)]
    for plan in plans:
        for index in plan.storeys:
            parts += _storey(view, results.storeys[index], plan.contents, side)
    positions = list(lines.values()) if len(lines) > 1 else [view.low[0], view.high[0]]
    parts += dimensions(view, "x", positions, _CHAIN_OFFSET)
    parts += _levels(view, results.storeys, [_level(floor.elevation_m) for floor in results.storeys])
    return document(parts, _WIDTH, view.bottom + _FOOT)


def _storey(view: View, floor: Floor, contents: Contents, side: int) -> list[str]:
    """Members that hide one another are drawn once."""
    top = floor.elevation_m
    foot = top - floor.height_m
    has_uprights = bool(contents.walls or contents.columns)
    slab_foot = top if has_uprights else foot  # an outline alone stands for the whole storey
    boxes = [
        *((_box(wall.outline, side, foot, top), WALL_STYLE) for wall in contents.walls),
        *((_box(beam.outline, side, top - beam.depth, top), BEAM_STYLE) for beam in contents.beams),
        *((_box(column.outline, side, foot, top), COLUMN_STYLE) for column in contents.columns),
        *(
            (_box(slab.outline, side, slab_foot, top), THIN_STYLE if has_uprights else SLAB_STYLE)
            for slab in contents.slabs
        ),
    ]
    widest_first = sorted(dict.fromkeys(boxes), key=_drawing_order)
    braces = dict.fromkeys(((start[side], foot), (end[side], top)) for start, end in contents.braces)
    slanted = [view.shape([(start, end)], BRACE_STYLE) for start, end in braces if start[0] != end[0]]
    return [view.shape([box], style) for box, style in widest_first] + slanted


def _drawing_order(styled: tuple[Polygon, str]) -> tuple[bool, float]:
    """Walls go behind the rest, and anything wide behind what is narrow."""
    ((left, _foot), (right, _same), *_top), style = styled
    return style != WALL_STYLE, left - right


def _box(outline: Polygon, side: int, foot: float, top: float) -> Polygon:
    along = [round(corner[side], 3) for corner in outline]
    return (min(along), foot), (max(along), foot), (max(along), top), (min(along), top)


def _stick(results: Results) -> str:
    middle = TEXT_WIDTH_PT / 2
    scale = _TALLEST / results.height_m
    reach = _STICK_REACH / scale
    view = View((-reach, 0.0), (reach, results.height_m), scale, left=middle - _STICK_REACH, top=_STICK_TOP)
    parts = [line((middle, view.top), (middle, view.bottom), _GROUND_STYLE)]
    labels = []
    for floor in results.storeys:
        y = view.y_of(floor.elevation_m)
        radius = min(4, scale * floor.height_m / 3)
        parts += [
            line((view.left, y), (view.right, y)),
            f'<circle cx="{middle}" cy="{y}" r="{radius:.2f}" {COLUMN_STYLE}/>',
        ]
        labels.append(f"{_level(floor.elevation_m)} m · W = {quantity(floor.weight_kN, 'kN', 1)}")
    parts += _levels(view, results.storeys, labels)
    return document(parts, TEXT_WIDTH_PT, view.bottom + _STICK_TOP)


def _levels(view: View, floors: Sequence[Floor], labels: Iterable[str]) -> list[str]:
    """The ground, and each floor's name and label, from the roof down as far as there is room for them."""
    parts = [
        line((view.left - _LABEL_GAP, view.bottom), (view.right + _LABEL_GAP, view.bottom), _GROUND_STYLE),
        text(view.right + 2 * _LABEL_GAP, view.bottom + TO_MID_LETTER, fixed(0, 2), "start", SMALL),
    ]
    next_free = 0.0
    for floor, label in reversed(list(zip(floors, labels, strict=True))):
        y = view.y_of(floor.elevation_m)
        if next_free <= y <= view.bottom - _LEAST_LABEL_SPACING:
            parts.append(text(view.left - _LABEL_GAP, y + TO_MID_LETTER, shortened(floor.name), "end", SMALL))
            parts.append(text(view.right + _LABEL_GAP, y + TO_MID_LETTER, label, "start", SMALL))
            next_free = y + _LEAST_LABEL_SPACING
    return parts


def _level(elevation: float) -> str:
    return f"+{fixed(elevation, 2)}"
