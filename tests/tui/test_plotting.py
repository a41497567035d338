"""A chart is read off its axes, so its ticks and its points must stand where they say."""

import re
from itertools import pairwise

import pytest

from cortante.core.report.blocks import Chart, Series
from cortante.tui.plotting import plot


def rows_of(value, height):
    """A line that rises to a value, with a mark at its end."""
    series = [Series("line", [(0, 0), (3, value)]), Series("mark", [(3, value)], "mark")]
    return ["".join(text for text, _ink in line) for line in plot(Chart("", "x", "y", series), 60, height)]


def ticks_of(rows):
    found = [re.match(r" *([\d. ]+)┤", row) for row in rows]
    return {row: float(tick[1].replace(" ", "")) for row, tick in enumerate(found) if tick}


@pytest.mark.parametrize("height", range(8, 16))
@pytest.mark.parametrize("value", [0.813, 0.07, 1.0, 17.3, 9999])
def test_ticks_are_even_and_a_mark_is_on_the_row_of_its_value(value, height):
    rows = rows_of(value, height)
    ticks = ticks_of(rows)
    assert len({below - above for above, below in pairwise(ticks)}) == 1
    top = min(ticks)
    bottom = max(ticks)
    per_row = (ticks[top] - ticks[bottom]) / (bottom - top)
    assert list(ticks.values()) == pytest.approx([(bottom - row) * per_row for row in ticks])
    marked = next(row for row, text in enumerate(rows) if "●" in text)
    assert abs((bottom - marked) * per_row - value) <= 0.5001 * per_row


def test_no_chart_is_drawn_in_fewer_than_8_rows_or_more_than_14():
    assert rows_of(1, 7) == []
    assert len(rows_of(1, 8)) == 8
    assert 8 <= len(rows_of(1, 60)) <= 14
