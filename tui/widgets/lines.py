"""Lines of styled text. Nothing here reads markup, so users' text is always only text."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import zip_longest

from rich.cells import cell_len, set_cell_size

from cortante.core.report.blocks import Chart
from cortante.tui.plain_text import wrap

Line = list[tuple[str, str]]
"""Runs of text, each with its style."""

PLAIN, STRONG, FAINT, ACCENT, CURSOR = "", "bold", "dim", "bold cyan", "bold reverse"
GOOD, CAUTION, BAD = "green", "yellow", "bold red"
STATUS_STYLES = {"pass": GOOD, "not_checked": CAUTION, "fail": BAD}


def fit(text: str, width: int, right: bool = False) -> str:
    """Pad or cut to a width. A number is never shown cut, as it would read as another number."""
    size = cell_len(text)
    if size > width:
        return "#" * width if right else set_cell_size(text, max(width - 1, 0)) + "…"
    return " " * (width - size) + text if right else text + " " * (width - size)


def length(line: Line) -> int:
    return sum(cell_len(text) for text, _style in line)


def clipped(line: Line, width: int) -> Line:
    kept: Line = []
    for text, style in line:
        room = width - length(kept)
        if room > 0:
            kept.append((text if cell_len(text) <= room else fit(text, room), style))
    return kept


def spread(left: Line, right: Line, width: int) -> Line:
    """The right part stays whole."""
    left = clipped(left, width - length(right) - 1)
    return [*left, (" " * (width - length(left) - length(right)), PLAIN), *right]


def wrapped(text: str, width: int, style: str = PLAIN, indent: str = "") -> list[Line]:
    return [[(line, style)] for line in wrap(text, width, indent)]


def beside(left: Sequence[Line], right: Sequence[Line], left_width: int) -> list[Line]:
    blank: Line = []
    return [
        [*(cut := clipped(a, left_width)), (" " * (left_width - length(cut)), PLAIN), *b]
        for a, b in zip_longest(left, right, fillvalue=blank)
    ]


def chart_lines(chart: Chart, width: int, height: int) -> list[Line]:
    frozen = chart._replace(series=tuple(series._replace(points=tuple(series.points)) for series in chart.series))
    return _drawn(frozen, width, height)


def charts_lines(charts: Sequence[Chart], width: int, height: int) -> list[Line]:
    """Side by side."""
    lines: list[Line] = []
    for index, chart in enumerate(charts):
        lines = beside(lines, chart_lines(chart, width // len(charts) - 2, height), index * (width // len(charts)))
    return lines


@lru_cache(maxsize=16)
def _drawn(chart: Chart, width: int, height: int) -> list[Line]:
    from cortante.tui.plotting import draw

    return [
        [(text, PLAIN if colour is None else f"color({colour})") for text, colour in line]
        for line in draw(chart, width, height)
    ]
