"""Lines of text, as runs with an ink that the stylesheet colours. Nothing here reads markup."""

from collections.abc import Iterable, Sequence
from itertools import groupby, zip_longest
from operator import itemgetter

from rich.cells import cell_len, set_cell_size

from cortante.core.report.blocks import Table
from cortante.tui.plain_text import table_lines, wrap

Line = list[tuple[str, str]]
"""Runs of text, each with the name of its ink. Plain text has none."""

_EIGHTHS = " ▏▎▍▌▋▊▉"


def fit(text: str, width: int, right: bool = False) -> str:
    """Pad or cut to a width. A number is never shown cut, as it would read as another number."""
    spare = width - cell_len(text)
    if spare < 0 and right:
        return "#" * width
    if spare < 0:
        return set_cell_size(text, max(width - 1, 0)) + "…"
    if right:
        return " " * spare + text
    return text + " " * spare


def length(line: Line) -> int:
    return sum(cell_len(text) for text, _ink in line)


def clipped(line: Line, width: int) -> Line:
    kept: Line = []
    room = width
    for text, ink in line:
        if room > 0:
            kept.append((text if cell_len(text) <= room else fit(text, room), ink))
        room -= cell_len(text)
    return kept


def padded(line: Line, width: int) -> Line:
    kept = clipped(line, width)
    return [*kept, (" " * (width - length(kept)), "")]


def merged(cells: Line) -> Line:
    """Neighbours that have one ink become one run."""
    return [("".join(glyph for glyph, _ink in run), ink) for ink, run in groupby(cells, itemgetter(1))]


def glyph_along(right: float, up: float) -> str:
    """The character that best draws a line in a direction."""
    if abs(up) < abs(right) / 4:
        return "─"
    if abs(right) < abs(up) / 4:
        return "│"
    return "╱" if right * up > 0 else "╲"


def spread(left: Line, right: Line, width: int) -> Line:
    """The right part stays whole."""
    return [*padded(left, width - length(right) - 1), (" ", ""), *right]


def titled_rule(title: str, width: int, subtitle: str = "") -> Line:
    """A rule inside a panel, like those that the stylesheet draws over one."""
    words: Line = [("─ ", "rule"), (title, "strong"), (f"  {subtitle} " if subtitle else " ", "")]
    return padded([*words, ("─" * max(width - length(words), 0), "rule")], width)


def wrapped(text: str, width: int, ink: str = "", indent: str = "") -> list[Line]:
    return [[(line, ink)] for line in wrap(text, width, indent)]


def tick_box(*, is_ticked: bool) -> str:
    return "[x]" if is_ticked else "[ ]"


def warning_lines(warnings: Iterable[str], width: int) -> list[Line]:
    return [line for warning in warnings for line in wrapped(f"! {warning}", width, "caution", "  ")]


def within(lines: list[Line], height: int, width: int) -> list[Line]:
    """The lines that fit. The last is marked if some are left out."""
    if len(lines) <= height or height < 1:
        return lines
    return [*lines[: height - 1], spread(lines[height - 1], [("…", "accent")], width)]


def beside(left: Sequence[Line], right: Sequence[Line], left_width: int) -> list[Line]:
    blank: Line = []
    return [padded(first, left_width) + second for first, second in zip_longest(left, right, fillvalue=blank)]


def bar(cells: float, limit_at: int | None = None) -> str:
    """A bar of some length, to an eighth of a cell, with a mark after the cells that the limit takes."""
    whole, eighths = divmod(round(8 * cells), 8)
    drawn = "█" * whole + _EIGHTHS[eighths].strip()
    if limit_at is None:
        return drawn
    return f"{drawn[:limit_at]:{limit_at}}┊{drawn[limit_at:]}"


def table_text(table: Table, width: int) -> list[Line]:
    """A table outside a grid, with its title and its note."""
    if not table.rows:
        return []
    title, *rest = table_lines(table, width)
    body = [clipped([(line, "faint" if line.startswith("─") else "")], width) for line in rest]
    return [[(title, "accent")], *body, *wrapped(table.note, width, "faint"), []]
