"""Charts in a panel."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from cortante.core.common.language import _
from cortante.core.report.blocks import Chart
from cortante.tui.plotting import FEWEST_ROWS, axes_title, flowed, legend, plot
from cortante.tui.widgets.lines import Line, beside, fit, length, padded, titled_rule, wrapped
from cortante.tui.widgets.view import View

_WIDEST = 110
_GAP = 2
_RULE_WIDTH = 5  # its start, and the spaces around the title
_LEGEND_GAP = 5  # so that its signs are not taken for points


class Charts(View):
    """Charts side by side, each under its own rule. Where they would be too small to trust, it is blank."""

    def __init__(
        self, charts: Callable[[], Sequence[Chart]], empty: str = "", *, classes: str = "", follows: bool = False
    ) -> None:
        super().__init__(classes=classes)
        self._charts = charts
        self._empty = empty
        self.follows_cursor = follows

    def lines(self, width: int, height: int) -> list[Line]:
        if height <= FEWEST_ROWS:
            return []
        charts = self._charts()
        if not charts and self._empty:
            return [[("─" * width, "rule")], *wrapped(_(self._empty), width, "faint")]
        return side_by_side(charts, width, height)


def side_by_side(charts: Sequence[Chart], width: int, height: int) -> list[Line]:
    """Those that have something to draw, sharing a width."""
    drawn = [chart for chart in charts if chart.series]
    lines: list[Line] = []
    for index, chart in enumerate(drawn):
        each = (width + _GAP) // len(drawn)
        lines = beside(lines, titled_chart(chart, each - _GAP, height), index * each)
    return lines


def titled_chart(chart: Chart, width: int, height: int) -> list[Line]:
    """A chart under a rule that names it and its axes."""
    series = tuple(each._replace(points=tuple(each.points)) for each in chart.series)
    drawn = _drawn(chart._replace(series=series), min(width, _WIDEST), height - 1)
    if not drawn:
        return []
    axes = axes_title(chart)
    title = fit(chart.title, min(len(chart.title), width - len(axes) - _RULE_WIDTH))  # the units are never cut
    return [titled_rule(title, width, axes), *drawn]


@lru_cache(maxsize=16)
def _drawn(chart: Chart, width: int, height: int) -> list[Line]:
    """The legend goes in the plot's empty corner if it has one, and otherwise over it."""
    entries = legend(chart)
    drawn = plot(chart, width, height)
    widest = max(map(length, entries), default=0)
    is_free = [length(_trimmed(line)) + _LEGEND_GAP + widest <= width for line in drawn]
    for first in range(len(drawn) - len(entries)):
        if all(is_free[first : first + len(entries)]):
            for row, entry in enumerate(entries, first):
                drawn[row] = padded(_trimmed(drawn[row]), width - widest) + entry
            return drawn
    top = flowed(entries, width)
    drawn = plot(chart, width, height - len(top))
    return top + drawn if drawn else []


def _trimmed(line: Line) -> Line:
    """Without the blanks at its end."""
    kept = list(line)
    while kept and not kept[-1][0].strip():
        kept.pop()
    if kept:
        text, ink = kept[-1]
        kept[-1] = (text.rstrip(), ink)
    return kept
