"""A line of the model in elevation, with one diagram of forces or its deformed shape."""

from collections.abc import Iterator, Sequence

import numpy as np

from cortante.core.common.series import clamp
from cortante.core.geometry.plan import Array
from cortante.core.report.diagrams.elevation import Bar
from cortante.core.report.diagrams.picture import Label, largest, picture_of
from cortante.core.report.diagrams.planes import Plane
from cortante.core.report.drawing.drafting import View, grid, shortened
from cortante.core.report.drawing.svg import TO_MID_LETTER, document, text, text_width
from cortante.core.report.widths import TEXT_WIDTH_PT
from cortante.core.results import Floor

_TOP = 60  # room for the title, two rows of grid labels, and the roof's diagram
_LEFT = 34
_RIGHT = 16
_FOOT = 8
_STOREY_HEIGHT = 30
_HEIGHTS = (70, 540)
_MOST_STRETCH = 2.5
_MOST_UPRIGHTS_IN_HALF = 8  # of a page's width
_REACH = 0.3  # of a storey
_MOST_REACH = 12
_LEAST_SIZE_M = 0.1
_LONGEST_NAME = 5
_LONGEST_TITLE = 56
_FIGURE_SIZE = 6
_FIGURE_SCALE = 0.75  # of the ordinary letters' width
_FIGURE_STYLE = f'font-size="{_FIGURE_SIZE}"'
_BEAM_FIGURE_STYLE = f'{_FIGURE_STYLE} font-style="italic" fill="#9a3b00"'
_MEMBER_STYLE = 'fill="none" stroke="#555" stroke-width="0.6"'
_AT_REST_STYLE = 'fill="none" stroke="#b5b5b5" stroke-width="0.5"'
_DIAGRAM_STYLE = 'fill="#1f4e79" fill-opacity="0.22" stroke="#1f4e79" stroke-width="0.4"'
_DEFORMED_STYLE = 'fill="none" stroke="#1f4e79" stroke-width="0.9"'


def _in_a_row(bars: Sequence[Bar]) -> int:
    """How many of a line's drawings share the width of a page."""
    uprights = {bar.start[0] for bar in bars if bar.member.kind in ("column", "wall")}
    return 2 if len(uprights) <= _MOST_UPRIGHTS_IN_HALF else 1


def diagram_svg(title: str, plane: Plane, bars: Sequence[Bar], effect: str, floors: Sequence[Floor]) -> str:
    """It is stretched upwards, to make room for its figures."""
    width = TEXT_WIDTH_PT / _in_a_row(bars)
    corners = np.vstack([bar.outline for bar in bars])
    low = corners.min(axis=0)
    high = corners.max(axis=0)
    storeys = sorted({bar.storey for bar in bars})
    room = np.array([width - _LEFT - _RIGHT, clamp(_STOREY_HEIGHT * len(storeys), *_HEIGHTS)])
    across, up = room / np.maximum(high - low, _LEAST_SIZE_M)
    scale = (min(across, _MOST_STRETCH * up), min(up, _MOST_STRETCH * across))
    size = (high - low) * scale
    left = _LEFT + (room[0] - size[0]) / 2
    origin = np.array([left - low[0] * scale[0], _TOP + high[1] * scale[1]])
    reach = min(_REACH * size[1] / len(storeys), _MOST_REACH) or _MOST_REACH
    picture = picture_of(bars, effect, scale, reach, largest(bars, effect))

    across_only = View((low[0], 0.0), (high[0], 0.0), scale[0], left, _TOP - _MOST_REACH)
    marks = {name: at for name, at in plane.marks.items() if low[0] <= at <= high[0]}
    parts = [
        text(width / 2, 10, shortened(title, _LONGEST_TITLE), extra='font-weight="bold"'),
        *grid(across_only, "x", marks),
        _path(origin, picture.members, _AT_REST_STYLE if picture.deformed else _MEMBER_STYLE),
        _path(origin, [np.vstack([axis[:1], curve, axis[-1:]]) for axis, curve in picture.diagrams], _DIAGRAM_STYLE),
        _path(origin, picture.deformed, _DEFORMED_STYLE),
        *_figures(origin, picture.labels, reach),
    ]
    for floor in (floors[storey] for storey in storeys):
        y = origin[1] - floor.elevation_m * scale[1] + TO_MID_LETTER
        parts.append(text(left - _RIGHT, y, shortened(floor.name, _LONGEST_NAME), "end", _FIGURE_STYLE))
    return document(parts, width, _TOP + size[1] + _FOOT)


def _path(origin: Array, lines: Sequence[Array], style: str) -> str:
    moves = []
    for line in lines:
        # A point in a straight run adds nothing.
        turns = np.abs(line[2:] - 2 * line[1:-1] + line[:-2]).sum(axis=1) > 1e-6
        points = line[[True, *turns.tolist(), True]] * (1, -1) + origin
        moves.append("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points.tolist()))
    return f'<path d="{"".join(moves)}" {style}/>' if moves else ""


def _figures(origin: Array, labels: Sequence[Label], reach: float) -> Iterator[str]:
    """Each is on white. One that would touch a larger one is left out."""
    taken: list[tuple[float, float, float]] = []
    for words, at, side in labels:
        half = _FIGURE_SCALE * text_width(words) / 2 + 0.5
        x = origin[0] + at[0]
        y = origin[1] - at[1] - side * max(reach / 2, _FIGURE_SIZE * 0.7)
        if all(abs(y - y2) > _FIGURE_SIZE or abs(x - x2) > half + half2 for x2, y2, half2 in taken):
            taken.append((x, y, half))
            box = f'x="{x - half:.1f}" y="{y - _FIGURE_SIZE / 2:.1f}" width="{2 * half:.1f}" height="{_FIGURE_SIZE}"'
            yield f'<rect {box} fill="white" fill-opacity="0.8"/>'
            style = _BEAM_FIGURE_STYLE if side else _FIGURE_STYLE
            yield text(x, y + _FIGURE_SCALE * TO_MID_LETTER, words, extra=style)
