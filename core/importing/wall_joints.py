"""Tidying the walls of a drawing: none lies on another, and those that touch meet at their centre lines."""

from collections.abc import Sequence

from cortante.core.geometry.plan import TOLERANCE
from cortante.core.importing.wall_lines import LONGEST_END, THICKEST_WALL, THINNEST_WALL, Line, Neighbours, less

_LEAST_CORNER = 0.25  # the sine of the least angle at which walls are brought to meet


def without_overlaps(lines: Sequence[Line], standing: Sequence[Line] = ()) -> list[Line]:
    """The lines in their order, less what lies on a `standing` one, or on a thicker or longer one among them."""
    everything = [*standing, *lines]
    neighbours = Neighbours(everything)
    kept: dict[int, list[Line]] = {index: [line] for index, line in enumerate(standing)}
    new = range(len(standing), len(everything))
    for index in sorted(new, key=lambda each: (-round(everything[each].thickness, 2), -everything[each].length)):
        line = everything[index]
        stretches = [(0.0, line.length)]
        for other in (part for near in neighbours.of(line, THICKEST_WALL) for part in kept.get(near, [])):
            beside = line.beside(other)
            clearance = max((line.thickness + other.thickness) / 2 - TOLERANCE, THINNEST_WALL)
            if beside and abs(beside[1]) < clearance:
                stretches = less(stretches, beside[0])
        kept[index] = [line.part(stretch) for stretch in stretches]
    return [part for index in new for part in kept[index]]


def joined(walls: Sequence[Line]) -> list[Line]:
    """Walls found between faces stop at each other's faces. Bring them to the centre lines, and mend those so cut."""
    neighbours = Neighbours(walls)
    extended = []
    for wall in walls:
        others = [walls[index] for index in neighbours.of(wall, 2 * THICKEST_WALL)]
        extended.append(wall.part((_end(wall, 0.0, others), _end(wall, wall.length, others))))
    return _mended([wall for wall in extended if wall.length >= TOLERANCE])


def is_covered(line: Line, walls: Sequence[Line], neighbours: Neighbours) -> bool:
    """Whether a line is a wall's end or corner: it is short, and lies on the wall or against it."""
    if line.length > LONGEST_END:
        return False
    for wall in (walls[index] for index in neighbours.of(line, THICKEST_WALL)):
        along, left = wall.place_of(line.point_at(line.length / 2))
        margin = wall.thickness + TOLERANCE
        if abs(left) <= wall.thickness / 2 + THINNEST_WALL and -margin <= along <= wall.length + margin:
            return True
    return False


def _end(wall: Line, end: float, others: Sequence[Line]) -> float:
    """Where along a wall one of its ends should be: at the centre line of a wall that it runs into, if there is one."""
    for other in others:
        sine = wall.sine_to(other)
        if abs(sine) < _LEAST_CORNER:
            continue
        crossing = other.place_of(wall.start)[1] / sine
        reach = (wall.thickness + other.thickness) / 2 / abs(sine) + TOLERANCE
        along_other = other.place_of(wall.point_at(crossing))[0]
        if abs(crossing - end) <= min(reach, wall.length / 2) and -reach <= along_other <= other.length + reach:
            return crossing
    return end


def _mended(walls: list[Line]) -> list[Line]:
    """Join walls of one thickness that go on from each other in a straight line."""
    neighbours = Neighbours(walls)
    whole: dict[int, Line] = dict(enumerate(walls))
    for index in range(len(walls)):
        waiting = [index] if index in whole else []
        while waiting:
            for near in neighbours.of(walls[waiting.pop()], TOLERANCE):
                if near != index and near in whole and (longer := _continued(whole[index], whole[near])):
                    whole[index] = longer
                    del whole[near]
                    waiting.append(near)
    return list(whole.values())


def _continued(wall: Line, other: Line) -> Line | None:
    first, last = wall.shadow_of(other)
    is_in_line = all(abs(wall.place_of(point)[1]) < TOLERANCE for point in (other.start, other.end))
    touches = first <= wall.length + TOLERANCE and last >= -TOLERANCE
    if is_in_line and touches and abs(wall.thickness - other.thickness) < TOLERANCE:
        return wall.part((min(first, 0.0), max(last, wall.length)))
    return None
