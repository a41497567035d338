"""Charts as lines of text, drawn by plotext. Every tick falls on a whole row or column."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from cortante.core.report.blocks import Chart, Series
from cortante.core.report.ticks import Axis, axis_of
from cortante.tui.glyphs import terminal_glyphs

Line = list[tuple[str, str]]
"""Runs of text, each with the name of its ink."""

FEWEST_ROWS = 8  # of the plot and its axis: in fewer, a point is drawn far from its value
MOST_ROWS = 14
_FEWEST_COLUMNS = 20
_AXIS_ROWS = 1
_LABEL_GAP = 4
_FINE_FACTORS = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
_MOST_INTERVALS = 12
_LINE_INKS = ("line-1", "line-2", "line-3", "line-4")
_INKS = (*_LINE_INKS, "mark", "bad")  # plotext is given an ink as its place here, plus one
# Colour is never the only signal: only the first line is drawn in Braille.
_LINE_MARKERS = "*+x#%"
_MARKS = "●◆▲■"
_COLOURED = re.compile(r"\x1b\[(?:38;5;(\d+)|[\d;]*)m")


class _Pen(NamedTuple):
    """How one series is drawn."""

    series: Series
    marker: str
    ink: str


class _FittedAxis(NamedTuple):
    """An axis, and the rows or columns from its first tick to its last."""

    axis: Axis
    cells: int


def draw(chart: Chart, width: int, height: int) -> list[Line]:
    """The plot, under a line that names its axes and its series."""
    names: Line = [(f"{axes_title(chart)}   ", "")]
    top = flowed([names, *legend(chart)], width)
    return top + plot(chart, width, height - len(top))


def axes_title(chart: Chart) -> str:
    return f"{chart.y_label} · {chart.x_label}"


def legend(chart: Chart) -> list[Line]:
    """An entry for each series. A single line needs none."""
    has_several = sum(series.style == "line" for series in chart.series) > 1
    entries = []
    for series, marker, ink in _pens(chart):
        if series.style != "line" or has_several:
            entries.append([(marker.replace("braille", "⠉⠉"), ink), (f" {series.label}  ", "")])
    return entries


def flowed(entries: Sequence[Line], width: int) -> list[Line]:
    """As many entries on each line as fit."""
    lines: list[Line] = []
    for entry in entries:
        if not lines or sum(len(text) for text, _ink in (*lines[-1], *entry)) > width + 1:
            lines.append([])
        lines[-1] += entry
    return lines


def plot(chart: Chart, width: int, height: int) -> list[Line]:
    """The plot and its ticks, in at most that room. Nothing is drawn where there is too little."""
    points = [point for series in chart.series for point in series.points]
    if not points or height < FEWEST_ROWS or width < _FEWEST_COLUMNS:
        return []
    rows = min(height, MOST_ROWS) - _AXIS_ROWS
    up = _upright_axis([y for _x, y in points], rows)
    margin = max(map(len, up.axis.labels)) + 1
    across = _level_axis([x for x, _y in points], width - margin - 2)

    import plotext

    plotext.clear_figure()
    plotext.limit_size(False, False)
    plotext.plot_size(margin + across.cells, up.cells + 2)  # it keeps two rows for its own axis, which ours replaces
    plotext.theme("clear")
    plotext.xlim(across.axis.low, across.axis.high)
    plotext.ylim(up.axis.low, up.axis.high)
    plotext.xticks(across.axis.ticks, [""] * len(across.axis.ticks))
    plotext.yticks(up.axis.ticks, up.axis.labels)
    plotext.xaxes(True, False)
    plotext.yaxes(True, False)
    for series, marker, ink in sorted(_pens(chart), key=_depth):
        if series.points:
            xs, ys = zip(*series.points, strict=True)
            add = plotext.scatter if series.style == "mark" else plotext.plot
            add(list(xs), list(ys), marker=marker, color=_INKS.index(ink) + 1)
    drawn = plotext.build().splitlines()[: up.cells]
    headroom = ["│".rjust(margin)] * (FEWEST_ROWS - _AXIS_ROWS - up.cells)
    return [*map(_runs, headroom + drawn), [(_axis_line(across, margin), "faint")]]


def _upright_axis(values: Sequence[float], rows: int) -> _FittedAxis:
    """Of the round axes whose ticks fall on whole rows, the one that gives the values the most rows."""
    axes = [axis_of(values, intervals) for intervals in range(1, rows)]
    axes.append(axis_of(values, rows - 1, _FINE_FACTORS))
    axes.append(axis_of(values, rows - 2, _FINE_FACTORS))  # values on both sides of zero may take one more
    return max((_fitted(axis, rows) for axis in axes if len(axis.ticks) <= rows), key=_merit)


def _level_axis(values: Sequence[float], columns: int) -> _FittedAxis:
    """The same, with room between the ticks for their labels."""
    axes = [axis_of(values, intervals) for intervals in range(1, _MOST_INTERVALS + 1)]
    axes.append(axis_of(values, 2, _FINE_FACTORS))  # a narrow chart has room for one tick between its ends
    legible = [axis for axis in axes if len(axis.ticks) * (max(map(len, axis.labels)) + _LABEL_GAP) <= columns]
    return max((_fitted(axis, columns) for axis in legible or axes[:1]), key=_merit)


def _fitted(axis: Axis, room: int) -> _FittedAxis:
    intervals = len(axis.ticks) - 1
    return _FittedAxis(axis, intervals * ((room - 1) // intervals) + 1)


def _merit(fitted: _FittedAxis) -> float:
    """Cells for each unit, with a little more for an axis that has some ticks between its ends."""
    axis = fitted.axis
    resolution = (fitted.cells - 1) / (axis.high - axis.low)
    return resolution * (1 + math.log(min(len(axis.ticks), 6)) / 4)


def _axis_line(across: _FittedAxis, margin: int) -> str:
    """Each label stands in the axis, centred on its tick, which saves the plot a row."""
    between = (across.cells - 1) // (len(across.axis.labels) - 1)
    text = "└".rjust(margin)
    for index, label in enumerate(across.axis.labels):
        shown = "0" if across.axis.ticks[index] == 0 else label
        start = min(margin + index * between - len(shown) // 2, margin + across.cells + 2 - len(shown))
        text = text.ljust(start, "─") + shown
    return text


def _pens(chart: Chart) -> list[_Pen]:
    markers = list(_LINE_MARKERS)
    if terminal_glyphs().level == "full":
        markers = ["braille", "·", *markers]
    pens: list[_Pen] = []
    for series in chart.series:
        count = sum(pen.series.style == series.style for pen in pens)
        if series.style == "line":
            pens.append(_Pen(series, markers[count % len(markers)], _LINE_INKS[count % len(_LINE_INKS)]))
        elif series.style == "mark":
            pens.append(_Pen(series, _MARKS[count % len(_MARKS)], "mark"))
        else:
            pens.append(_Pen(series, "│", "bad"))
    return pens


def _depth(pen: _Pen) -> tuple[bool, bool]:
    """Marks are drawn last, and Braille over the other lines."""
    return pen.series.style == "mark", pen.marker == "braille"


def _runs(text: str) -> Line:
    first, *rest = _COLOURED.split(text)
    line = [(first, "faint")]
    for colour, run in zip(rest[::2], rest[1::2], strict=True):
        if run:
            line.append((run, _INKS[int(colour) - 1] if colour else "faint"))
    return line
