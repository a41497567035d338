"""Charts as SVG."""

from collections.abc import Sequence
from html import escape

from cortante.core.common.text import printable
from cortante.core.report.blocks import Chart
from cortante.core.report.charts import axis_of

# Lines differ by dash too, so that they survive a photocopier.
_LINES = (("#1f4e79", ""), ("#c55a11", "5 3"), ("#2e7d4f", "1.5 2"), ("#7a4a9e", "7 2 1.5 2"), ("#666666", "3 3"))
_LIMIT = ("#b3261e", "2 2")
_MARKS = (
    "M0 -3.2A3.2 3.2 0 1 0 0.01 -3.2Z",
    "M-2.8 -2.8H2.8V2.8H-2.8Z",
    "M0 -3.6L3.4 2.6H-3.4Z",
    "M0 -3.6L3.6 0L0 3.6L-3.6 0Z",
)
_FONT = "Libertinus Serif, Linux Libertine, Georgia, serif"
_LEFT, _RIGHT, _TOP, _AXIS_LABELS, _LEGEND_ROW = 42, 14, 22, 32, 12


def chart_svg(chart: Chart, width: float = 470, height: float = 220) -> str:
    """Sizes are in points. The legend goes below, and adds to the height."""
    points = [point for series in chart.series for point in series.points]
    x_axis, y_axis = axis_of([x for x, _y in points], 8 if width > 300 else 3), axis_of([y for _x, y in points], 7)
    right, bottom = width - _RIGHT, height - _AXIS_LABELS

    def at(x: float, y: float) -> tuple[float, float]:
        return (
            round(_LEFT + (x - x_axis.low) / (x_axis.high - x_axis.low) * (right - _LEFT), 2),
            round(bottom - (y - y_axis.low) / (y_axis.high - y_axis.low) * (bottom - _TOP), 2),
        )

    parts = [_text((_LEFT + right) / 2, 12, chart.title, extra='font-weight="bold" font-size="9.5"')]
    for tick, label in zip(x_axis.ticks, x_axis.labels, strict=True):
        x = at(tick, 0)[0]
        parts += [f'<path d="M{x} {_TOP}V{bottom}" stroke="#dde2e8" stroke-width="0.5"/>', _text(x, bottom + 11, label)]
    for tick, label in zip(y_axis.ticks, y_axis.labels, strict=True):
        y = at(0, tick)[1]
        parts += [
            f'<path d="M{_LEFT} {y}H{right}" stroke="#dde2e8" stroke-width="0.5"/>',
            _text(_LEFT - 4, y + 3, label, "end"),
        ]
    origin = at(0, 0)
    parts.append(
        f'<path d="M{origin[0]} {_TOP}V{bottom}M{_LEFT} {origin[1]}H{right}" stroke="#444" stroke-width="0.7"/>'
    )
    parts.append(_text((_LEFT + right) / 2, bottom + 24, chart.x_label))
    parts.append(_text(-(_TOP + bottom) / 2, 9, chart.y_label, extra='transform="rotate(-90)"'))

    legend_x, legend_y, counts = float(_LEFT), height + 4, {"line": 0, "mark": 0, "limit": 0}
    for series in chart.series:
        number, label_width = counts[series.style], 28 + 4.1 * len(series.label)
        counts[series.style] += 1
        if legend_x + label_width > width and legend_x > _LEFT:
            legend_x, legend_y = _LEFT, legend_y + _LEGEND_ROW
        if series.style == "mark":
            (x, y), colour = at(*series.points[0]), _LINES[(number + 1) % len(_LINES)][0]
            parts.append(
                f'<path d="M{x} {origin[1]}V{y}" stroke="{colour}" stroke-width="0.6" stroke-dasharray="2 2"/>'
            )
            parts += [
                f'<path transform="translate({a} {b})" d="{_MARKS[number % len(_MARKS)]}" fill="{colour}"/>'
                for a, b in ((x, y), (legend_x + 11, legend_y - 3))
            ]
        else:
            colour, dashes = _LIMIT if series.style == "limit" else _LINES[number % len(_LINES)]
            line = "L".join("{} {}".format(*at(*point)) for point in series.points)
            parts.append(
                f'<path d="M{line}M{legend_x} {legend_y - 3}h16" fill="none" stroke="{colour}" stroke-width="1.4" stroke-linejoin="round" stroke-dasharray="{dashes or "none"}"/>'
            )
        parts.append(_text(legend_x + 19, legend_y, series.label, "start"))
        legend_x += label_width
    total = legend_y + 6
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{total}pt" viewBox="0 0 {width} {total}" font-family="{_FONT}" font-size="8.5">'
        f'<rect width="{width}" height="{total}" fill="white"/>{"".join(parts)}</svg>'
    )


def row_svgs(charts: Sequence[Chart]) -> list[str]:
    """Charts that share the width of a page."""
    return [chart_svg(chart, 470 / len(charts)) for chart in charts]


def _text(x: float, y: float, text: str, anchor: str = "middle", extra: str = "") -> str:
    return f'<text x="{x:.2f}" y="{y:.2f}" text-anchor="{anchor}" {extra}>{escape(printable(text))}</text>'
