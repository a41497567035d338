"""The forces under which measurements were made, where the project does not say.

R is inside COVENIN's forces, and a measurement may reveal an irregularity that lowers R. So today's forces need not be
the ones that it was made under.
"""

from msgspec.structs import replace

from cortante.core.common.steps import Log
from cortante.core.project.direction import Direction
from cortante.core.project.paths import put
from cortante.core.project.records import AXES, Project
from cortante.core.seismic.analysis import analyse_building, analyse_direction
from cortante.core.seismic.design_code import DesignCode
from cortante.core.seismic.drift_forces import with_drift_forces
from cortante.core.seismic.inputs import seismic_input


def with_applied_forces(project: Project, code: DesignCode) -> Project:
    """Each was made under the forces known before it: the rounds in their order, then the points and the drift table."""
    for index in range(max(len(project.x.rounds), len(project.y.rounds))):
        project = _with_forces_of_round(project, code, index)
    if not (_lacks_drift_forces(project.x) or _lacks_drift_forces(project.y)):
        return project
    for analysis in analyse_building(_with_only_rounds(project, None), code, Log()).analyses:
        direction = with_drift_forces(project.direction(analysis.axis), tuple(analysis.actions.drift_forces))
        project = put(project, (analysis.axis,), direction)
    return project


def _with_forces_of_round(project: Project, code: DesignCode, index: int) -> Project:
    axes = [axis for axis in AXES if _round_lacks_forces(project.direction(axis), index)]
    if not axes:
        return project
    before = analyse_building(_with_only_rounds(project, index), code, Log())
    known = code.declared_irregularities(project) | before.detected.keys()
    seismic = seismic_input(_with_only_rounds(project, index + 1), code, known, Log())
    for axis in axes:
        applied = analyse_direction(seismic, axis, Log()).rounds[index].forces_kN
        project = put(project, (axis, "rounds", index, "forces_kN"), tuple(applied))
    return project


def _round_lacks_forces(direction: Direction, index: int) -> bool:
    if index >= len(direction.rounds):
        return False
    entry = direction.rounds[index]
    return not entry.forces_kN and entry.applied in (None, "design")


def _lacks_drift_forces(direction: Direction) -> bool:
    points_lack_them = (direction.points or direction.amplified_points) and not direction.points_forces_kN
    table_lacks_them = direction.drifts and not direction.drifts.forces_kN
    return bool(points_lack_them or table_lacks_them)


def _with_only_rounds(project: Project, count: int | None) -> Project:
    """The project as it was with its first rounds, or with all of them, before any points or drift table."""
    for axis in AXES:
        direction = project.direction(axis)
        earlier = replace(direction, rounds=direction.rounds[:count], points=(), amplified_points=(), drifts=None)
        project = put(project, (axis,), earlier)
    return project
