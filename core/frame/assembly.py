"""A storey's members, tied to the joints of their floors. A floor's matrices have three rows a joint: uz, rx and ry."""

from typing import NamedTuple

import numpy as np

from cortante.core.frame.elements import Elements, End, beam_elements, vertical_elements
from cortante.core.frame.inverse import checked_inverse
from cortante.core.geometry.joints import Layout, Span
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import Array, Indices
from cortante.core.project.fields import Point

# Among a member's 12 freedoms:
START_FLOOR = slice(0, 3)
START_JOINT = slice(3, 6)
END_FLOOR = slice(6, 9)
END_JOINT = slice(9, 12)
JOINT_FREEDOMS = np.array([3, 4, 5, 9, 10, 11])


class VerticalMembers(NamedTuple):
    """A storey's columns and walls, with the numbers of the joints at their feet and at their heads."""

    members: tuple[Member, ...]
    feet: Indices
    heads: Indices
    elements: Elements

    def pass_up(self, matrix: Array, joints_above: int) -> Array:
        """Kᵀ·matrix, K being the coupling of the feet's joints to the heads'. It has one 3×3 block for each member."""
        blocks = self.elements.stiffness[:, END_JOINT, START_JOINT]
        return _passed(blocks, matrix, self.feet, self.heads, joints_above)

    def pass_down(self, matrix: Array, joints_below: int) -> Array:
        """K·matrix."""
        blocks = self.elements.stiffness[:, START_JOINT, END_JOINT]
        return _passed(blocks, matrix, self.heads, self.feet, joints_below)


class FloorBeams(NamedTuple):
    """A floor's spans. `freedoms` is span × 6: the rows of its start's joint and of its end's."""

    spans: list[Span]
    freedoms: Indices
    elements: Elements

    def stiffness(self, joints: int) -> Array:
        """Both ends of a beam are on one rigid floor, so only its joints strain it."""
        blocks = self.elements.stiffness[:, JOINT_FREEDOMS[:, None], JOINT_FREEDOMS]
        matrix = np.zeros((3 * joints, 3 * joints))
        np.add.at(matrix, (self.freedoms[:, :, None], self.freedoms[:, None, :]), blocks)
        return matrix


def vertical_members(
    members: tuple[Member, ...], height: float, below: Layout, above: Layout, origin: Point
) -> VerticalMembers:
    """The columns and walls between two floors. A wall is one member, at its midpoint."""
    points = [member.centre for member in members]
    feet = [below.joint_of[member] for member in members]
    heads = [above.joint_of[member] for member in members]
    foot = End(points, [below.joints[joint] for joint in feet])
    head = End(points, [above.joints[joint] for joint in heads])
    elements = vertical_elements(members, height, foot, head, origin)
    return VerticalMembers(members, np.array(feet), np.array(heads), elements)


def floor_beams(layout: Layout, origin: Point) -> FloorBeams | None:
    """The spans that can bend, if there are any. One with both ends on one joint lies inside a wall."""
    spans = [span for span in layout.spans if span.start_joint != span.end_joint]
    if not spans:
        return None
    start = End([span.start for span in spans], [layout.joints[span.start_joint] for span in spans])
    end = End([span.end for span in spans], [layout.joints[span.end_joint] for span in spans])
    joints = np.array([(span.start_joint, span.end_joint) for span in spans])
    freedoms = (3 * joints[:, :, None] + np.arange(3)).reshape(-1, 6)
    return FloorBeams(spans, freedoms, beam_elements([span.beam for span in spans], start, end, origin))


def beam_stiffness(layout: Layout, origin: Point, storey: int) -> Array:
    """What a floor's beams add to the joints that have a column or wall. The joints with only beams are eliminated."""
    kept = 3 * layout.bearing
    beams = floor_beams(layout, origin)
    if beams is None:
        return np.zeros((kept, kept))
    matrix = beams.stiffness(len(layout.joints))
    if kept == len(matrix):
        return matrix
    return matrix[:kept, :kept] + matrix[kept:, :kept].T @ hanging_joints(matrix, kept, storey)


def hanging_joints(beams: Array, kept: int, storey: int) -> Array:
    """How the joints that have only beams move with the first `kept` freedoms, from the beams' stiffness."""
    return -checked_inverse(beams[kept:, kept:], storey) @ beams[kept:, :kept]


def summed_by_joint(blocks: Array, joints: Indices, count: int) -> Array:
    """From a block for each member to the sum at each of `count` joints."""
    if _in_order(joints, count):
        return blocks
    total = np.zeros((count, *blocks.shape[1:]))
    for joint, block in zip(joints.tolist(), blocks, strict=True):
        total[joint] += block
    return total


def _passed(blocks: Array, matrix: Array, sources: Indices, targets: Indices, count: int) -> Array:
    rows = matrix.reshape(-1, 3, matrix.shape[1])
    if not _in_order(sources, len(rows)):
        rows = rows[sources]
    return summed_by_joint(blocks @ rows, targets, count).reshape(-1, matrix.shape[1])


def _in_order(joints: Indices, count: int) -> bool:
    """Whether each member has the joint of its own number, as in most buildings. It saves copying."""
    return np.array_equal(joints, np.arange(count))
