"""Our floors are rigid, and hold every column that reaches them. This finds where the file's are otherwise."""

from collections import defaultdict

import numpy as np

from cortante.core.geometry.plan import TOLERANCE
from cortante.core.geometry.polygons import edges, inside
from cortante.core.geometry.segments import distances, segments
from cortante.core.importing.e2k.base import Floors
from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.joints import Joints
from cortante.core.importing.e2k.objects import Drawn
from cortante.core.importing.e2k.roles import Cast, Role
from cortante.core.importing.e2k.text import Entry, ModelText
from cortante.core.project.fields import Point

_DISCONNECTED = "DISCONNECTED"
_NO_DIAPHRAGM = ("", "NONE", "FROMSHELLOBJECT", _DISCONNECTED)


def check_diaphragms(text: ModelText, cast: Cast, floors: Floors, findings: Findings) -> None:
    """A floor with two is refused, and one that is not rigid is listed."""
    defined = text.by_name("DIAPHRAGM")
    in_use: dict[int | None, dict[str, str]] = defaultdict(dict)
    for drawn, role in cast.roles.items():
        if role in (Role.JOINT, Role.SLAB, Role.NULL) and _is_in_a_diaphragm(drawn.assigned):
            name = drawn.assigned.keys["DIAPH"]
            in_use[floors.number(drawn.corners[0])][name.upper()] = name
    for floor, storey in enumerate(floors.levels.names[1:], 1):
        names = in_use[floor]
        if len(names) > 1:
            findings.refuse("diaphragms", storey, ", ".join(names.values()))
        elif not any(name in defined and defined[name].choice("TYPE") in ("RIGID", "") for name in names):
            findings.note("diaphragms", storey)


def list_loose_columns(cast: Cast, joints: Joints, findings: Findings) -> None:
    """Those that go through a floor with no joint there, and those whose joint is outside its diaphragm."""
    slabs = defaultdict(list)
    for slab in cast.members[Role.SLAB]:
        slabs[slab.last].append(slab.drawn)
    outside = defaultdict(list)
    with_a_diaphragm = {floor for floor, own in slabs.items() if any(_is_in_a_diaphragm(each.assigned) for each in own)}
    for column, first, last in cast.members[Role.COLUMN]:
        joint = column.head.joint
        if last - first > 1 or joint.choice("DIAPH") == _DISCONNECTED:
            findings.note("passing_columns", column.name)
        elif _is_in_a_diaphragm(joint):
            with_a_diaphragm.add(last)
        else:
            outside[last].append(column)
    for floor, columns in outside.items():
        rigid = [slab for slab in slabs[floor] if _is_in_a_diaphragm(slab.assigned)]
        loose = _off_the_slabs(columns, rigid)
        free = _off_the_slabs([column for column in loose if not joints.has_a_beam(column, floor)], slabs[floor])
        for column in loose:
            if column in free:
                findings.note("passing_columns", column.name)
            elif floor in with_a_diaphragm:
                findings.note("diaphragms", column.name)


def _is_in_a_diaphragm(assigned: Entry) -> bool:
    return assigned.choice("DIAPH") not in _NO_DIAPHRAGM


def _off_the_slabs(columns: list[Drawn], slabs: list[Drawn]) -> list[Drawn]:
    corners: set[Point] = {corner.at for slab in slabs for corner in slab.corners}
    columns = [column for column in columns if column.head.at not in corners]
    if not (columns and slabs):
        return columns
    heads = np.array([column.head.at for column in columns])
    sides = segments([side for slab in slabs for side in edges(slab.plan)])
    is_held = distances(heads, sides).min(axis=1, initial=np.inf) <= TOLERANCE
    for slab in slabs:
        is_held |= inside(heads, slab.plan)
    return [column for column, held in zip(columns, is_held.tolist(), strict=True) if not held]
