"""A floor's beams, and what they add to the joints that have a column, a wall or a brace."""

from typing import NamedTuple

import numpy as np

from cortante.core.frame.elements import JOINT_FREEDOMS, Elements, Placement, beam_elements
from cortante.core.frame.freedoms import add_blocks
from cortante.core.frame.inverse import checked_inverse
from cortante.core.frame.storeys import Level, Storey
from cortante.core.geometry.ends import span_ends
from cortante.core.geometry.layout import Span
from cortante.core.geometry.plan import Array, Indices
from cortante.core.project.fields import Point
from cortante.core.project.members import ModelOptions

_UNRESISTED = 1e-10  # of the stiffest rotation that only beams resist


class SpanLabels(NamedTuple):
    """What tells each clear span from the others: its beam's name, and its two ends."""

    names: list[str]
    starts: list[Point]
    ends: list[Point]


class FloorBeams(NamedTuple):
    """A floor's spans. The joints that have only beams hang from the others, and are eliminated first."""

    level: Level
    spans: list[Span]  # the clear ones, which are the first of the elements
    labels: SpanLabels
    elements: Elements | None
    following: Array  # hanging freedom × kept freedom: how the first move with the second
    hanging_flexibility: Array  # hanging × hanging, while the kept ones are held
    dropped: Array  # freedom × rotation that nothing resists


def rows_of(beams: Elements) -> Indices:
    """Span × 6: the freedoms at its start and at its end."""
    return np.hstack([beams.placement.start.rows, beams.placement.end.rows])


def loose_rotations(level: Level, below: Storey, above: Storey | None) -> tuple[int, ...]:
    """The freedoms rx and ry that no column or wall resists."""
    held = np.zeros(level.freedoms.total)
    for links in below.links:
        np.add.at(held, links.heads, links.stiffness.diagonal(axis1=1, axis2=2)[:, links.head])
    for links in above.links if above else ():
        np.add.at(held, links.feet, links.stiffness.diagonal(axis1=1, axis2=2)[:, links.foot])
    rotations = level.freedoms.rows[:, 1:].ravel()
    return tuple(rotations[held[rotations] == 0].tolist())


def floor_beams(
    level: Level, loose: tuple[int, ...], options: ModelOptions, origin: Point, storey: int
) -> tuple[FloorBeams, Array]:
    """The beams on top of a storey, and their stiffness on the kept freedoms."""
    layout, freedoms = level
    clear = layout.clear_spans
    under_walls = [span for span in layout.spans if span.in_wall and span.start_joint != span.end_joint]
    spans = clear + under_walls
    matrix = np.zeros((freedoms.total, freedoms.total))
    elements = None
    if spans:
        start = freedoms.end([span.start for span in spans], [span.start_joint for span in spans])
        end = freedoms.end([span.end for span in spans], [span.end_joint for span in spans])
        ends = [span_ends(span, layout, options, storey) for span in spans]
        elements = beam_elements([span.beam for span in spans], Placement(start, end, origin), ends)
        # Both ends of a beam are on one rigid floor, so only its joints strain it.
        add_blocks(matrix, rows_of(elements), elements.stiffness[:, JOINT_FREEDOMS[:, None], JOINT_FREEDOMS])

    has_hinges = any(any(span.hinges) for span in spans)
    dropped = _unresisted(matrix, [row for row in loose if has_hinges or row < freedoms.kept])
    if dropped.size:  # a spring on a rotation that strains nothing changes no other figure
        matrix += max(matrix.max(), 1.0) * dropped @ dropped.T

    kept = freedoms.kept
    hanging = matrix[kept:, kept:]
    flexibility = checked_inverse(hanging, hanging.diagonal(), level, storey, first_row=kept)
    following = -flexibility @ matrix[kept:, :kept]
    labels = SpanLabels(
        [span.beam.name for span in clear], [span.start for span in clear], [span.end for span in clear]
    )
    beams = FloorBeams(level, clear, labels, elements, following, flexibility, dropped)
    return beams, matrix[:kept, :kept] + matrix[:kept, kept:] @ following


def _unresisted(matrix: Array, loose: list[int]) -> Array:
    """The ways in which joints can turn and strain nothing, as a line of hinged beams can spin about its own axis."""
    if not loose:
        return np.zeros((len(matrix), 0))
    among_them = matrix[np.ix_(loose, loose)]
    stiffnesses, shapes = np.linalg.eigh(among_them)
    scale = np.abs(shapes).T @ among_them.diagonal()
    is_free = stiffnesses <= _UNRESISTED * np.maximum(scale, _UNRESISTED**0.5 * stiffnesses[-1])
    dropped = np.zeros((len(matrix), int(is_free.sum())))
    dropped[loose] = shapes[:, is_free]
    return dropped
