"""Charts as lines of text, drawn by plotext."""

import re

from cortante.core.report.blocks import Chart
from cortante.core.report.ticks import axis_of
from cortante.tui.glyphs import terminal_glyphs

Line = list[tuple[str, int | None]]
"""Runs of text, each with its ANSI colour number."""

_LINE_COLOURS, _MARK_COLOURS, _LIMIT_COLOUR = (6, 3, 5, 2, 4), (3, 5, 2, 4), 1
# Colour is never the only signal: only the first line is drawn in Braille.
_LINE_MARKERS, _MARKS = "*+x#%", "●◆▲■"
_COLOURED = re.compile(r"\x1b\[(?:38;5;(\d+)|[\d;]*)m")


def draw(chart: Chart, width: int, height: int) -> list[Line]:
    """The axis titles and the legend take the first and last lines."""
    points = [point for series in chart.series for point in series.points]
    styles = _styles(chart)
    entries: list[Line] = [
        [(f"{'⠉⠉' if marker == 'braille' else marker} ", colour), (f"{series.label}  ", None)]
        for series, (marker, colour) in zip(chart.series, styles, strict=True)
        if series.style != "line" or _line_count(chart) > 1
    ]
    top, *legend = _flowed([[(f"{chart.y_label} · {chart.x_label}   ", None)], *entries], width)
    rows = height - 1 - len(legend)
    if not points or rows < 4 or width < 16:
        return [top, *legend][:height]

    import plotext

    x_axis, y_axis = (
        axis_of([x for x, _y in points], width // 11),
        axis_of([y for _x, y in points], max(rows // 2 - 1, 2)),
    )
    plotext.clear_figure()
    plotext.limit_size(False, False)
    plotext.plot_size(width, rows)
    plotext.theme("clear")
    plotext.xlim(x_axis.low, x_axis.high)
    plotext.ylim(y_axis.low, y_axis.high)
    plotext.xticks(x_axis.ticks, x_axis.labels)
    plotext.yticks(y_axis.ticks, y_axis.labels)
    plotext.xaxes(True, False)
    plotext.yaxes(True, False)
    for series, (marker, colour) in sorted(
        zip(chart.series, styles, strict=True), key=lambda pair: (pair[0].style == "mark", pair[1][0] == "braille")
    ):
        if series.points:
            xs, ys = zip(*series.points, strict=True)
            (plotext.scatter if series.style == "mark" else plotext.plot)(
                list(xs), list(ys), marker=marker, color=colour
            )
    return [top, *legend, *map(_runs, plotext.build().splitlines()[:rows])]


def _line_count(chart: Chart) -> int:
    return sum(series.style == "line" for series in chart.series)


def _styles(chart: Chart) -> list[tuple[str, int]]:
    markers = ["braille", "·", *_LINE_MARKERS] if terminal_glyphs().level == "full" else list(_LINE_MARKERS)
    styles, lines, marks = [], 0, 0
    for series in chart.series:
        if series.style == "line":
            styles.append((markers[lines % len(markers)], _LINE_COLOURS[lines % len(_LINE_COLOURS)]))
            lines += 1
        elif series.style == "mark":
            styles.append((_MARKS[marks % len(_MARKS)], _MARK_COLOURS[marks % len(_MARK_COLOURS)]))
            marks += 1
        else:
            styles.append(("│", _LIMIT_COLOUR))
    return styles


def _flowed(entries: list[Line], width: int) -> list[Line]:
    lines: list[Line] = [[]]
    for entry in entries:
        if lines[-1] and sum(len(text) for text, _colour in (*lines[-1], *entry)) > width + 1:
            lines.append([])
        lines[-1] += entry
    return lines


def _runs(text: str) -> Line:
    first, *rest = _COLOURED.split(text)
    return [
        (first, None),
        *((run, int(colour) if colour else None) for colour, run in zip(rest[::2], rest[1::2], strict=True) if run),
    ]
