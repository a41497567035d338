"""Which members meet in plan, and where."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.geometry.members import Member, lines_of
from cortante.core.geometry.plan import TOLERANCE
from cortante.core.geometry.segments import contacts

SNAP = 1.5 * TOLERANCE  # m: two lines that pass within tolerance of a column cross within this of it

Meetings = dict[tuple[Member, Member], list[float]]


def meetings(members: Sequence[Member], others: Sequence[Member], reach: Sequence[float] | None = None) -> Meetings:
    """For each member and other that meet, how far along the member they do so, in m and in order.

    `reach` says how near a member must come to each of the others, in place of that one's own reach.
    """
    if not members or not others:
        return {}
    if reach is None:
        reach = [other.reach for other in others]
    met = contacts(lines_of(members), lines_of(others), np.array(reach))
    found: Meetings = defaultdict(list)
    for line, other_line, station in zip(met.lines.tolist(), met.others.tolist(), met.stations.tolist(), strict=True):
        member = members[line]
        other = others[other_line]
        if member is not other:
            found[member, other].append(station)
    return dict(found)


def overlap_error(member: Member, other: Member) -> InputError:
    """The refusal of a member that lies where another does."""
    return InputError(
        _(
            "{member} overlaps another: {other}. Remove one, or give them different storeys.",
            member=member.label,
            other=other.label,
        ),
        (*member.path, "storeys"),
    )
