"""Our floors are rigid, and hold every column that reaches them. This finds where the file's are otherwise."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from cortante.core.geometry.groups import Groups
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
    slabs = cast.by_floor(Role.SLAB)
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
        loose = _off_the_slabs({column.head.at for column in columns}, rigid)
        free = _off_the_slabs(loose, slabs[floor])
        for column in columns:
            if column.head.at in free and not joints.has_a_beam(column, floor):
                findings.note("passing_columns", column.name)
            elif column.head.at in loose and floor in with_a_diaphragm:
                findings.note("diaphragms", column.name)


def list_loose_walls(cast: Cast, findings: Findings) -> None:
    """Those that touch nothing of their floor, either themselves or through other walls."""
    slabs = cast.by_floor(Role.SLAB)
    beams = cast.by_floor(Role.BEAM)
    for floor, walls in cast.by_floor(Role.WALL).items():
        heads = [corner for wall in walls for corner in wall.corners if corner.level == wall.head.level]
        tied = {corner.at for corner in heads if _is_in_a_diaphragm(corner.joint)}
        others = {corner.at for corner in heads if corner.joint.choice("DIAPH") != _DISCONNECTED} - tied
        tied |= others - _off_the_slabs(others, slabs[floor], beams[floor])
        joined = Groups((wall.plan[0], wall.plan[1]) for wall in walls)
        held = {joined.leader(point) for point in tied}
        has_a_floor = slabs[floor] or beams[floor]
        for wall in walls:
            if has_a_floor and joined.leader(wall.plan[0]) not in held:
                findings.note("loose_walls", wall.name)


def _is_in_a_diaphragm(assigned: Entry) -> bool:
    return assigned.choice("DIAPH") not in _NO_DIAPHRAGM


def _off_the_slabs(points: set[Point], slabs: Sequence[Drawn], beams: Sequence[Drawn] = ()) -> set[Point]:
    """The points that are on none of some slabs, nor on any of some beams."""
    left = list(points - {corner.at for drawn in (*slabs, *beams) for corner in drawn.corners})
    if not left:
        return set()
    places = np.array(left)
    sides = segments([side for drawn in (*slabs, *beams) for side in edges(drawn.plan)])
    is_held = distances(places, sides).min(axis=1, initial=np.inf) <= TOLERANCE
    for slab in slabs:
        is_held |= inside(places, slab.plan)
    return {point for point, held in zip(left, is_held.tolist(), strict=True) if not held}
