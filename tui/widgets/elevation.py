"""The building from the side, with an arrow for the force on each floor."""

from collections.abc import Sequence

from cortante.tui.widgets.lines import Line

_ROOF = "┌──┬──┐"
_FLOOR = "├──┼──┤"
_COLUMNS = "│  │  │"
_BREAK = "┊  ┊  ┊"
_MOST_ROWS_A_STOREY = 3
_LONGEST_ARROW = 24


def elevation_lines(count: int, forces: Sequence[float], width: int, height: int) -> list[Line]:
    """`forces` run from the bottom up, and may be none. A building too tall for the room is broken in the middle."""
    room = min(width - len(_FLOOR) - 1, _LONGEST_ARROW)
    rows_each = max(min((height - 1) // max(count, 1), _MOST_ROWS_A_STOREY), 1)
    lines: list[Line] = []
    for row in range(count):
        arrow = ""
        if forces:
            arrow = "─" * (round(room * forces[-1 - row] / max(forces)) - 1) + "►"
        lines.append([(arrow.rjust(room), "mark"), (_FLOOR if row else _ROOF, "beam")])
        lines += [[(" " * room + _COLUMNS, "beam")]] * (rows_each - 1)
    if count:
        lines.append([(" " * (room - 1) + "═" * (len(_FLOOR) + 2), "faint")])
    if len(lines) > height > 2:
        upper = height // 2
        return [*lines[:upper], [(" " * room + _BREAK, "faint")], *lines[upper + 1 - height :]]
    return lines
