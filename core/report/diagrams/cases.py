"""The cases that a diagram can show: gravity, the earthquake along each axis, and the modes."""

from typing import NamedTuple

import numpy as np

from cortante.core.common.language import _
from cortante.core.common.numbers import fixed
from cortante.core.frame.gravity import gravity_movement
from cortante.core.frame.movement import Movement, lateral_movement
from cortante.core.frame.structure import displacements_under, lateral_loads
from cortante.core.geometry.loads import CASES
from cortante.core.project.records import AXES
from cortante.core.results import Results, applied_forces
from cortante.core.seismic.model import weighed_structure
from cortante.core.weights.gravity_loads import gravity_loads

MOST_MODES = 12


class DiagramCase(NamedTuple):
    """One column of a movement. A mode has a shape, but neither a size nor forces."""

    label: str
    movement: Movement
    column: int
    is_mode: bool = False


def diagram_cases(results: Results) -> dict[str, DiagramCase]:
    """By key: "dead" and "live" if they were solved, "x", "y", and each mode's number."""
    structure = weighed_structure(results.project, results.storeys)
    cases = {}
    if results.gravity:
        gravity = gravity_movement(structure.frame, gravity_loads(results.project))
        for column, (key, label) in enumerate(zip(CASES, (_("Dead load"), _("Live load")), strict=True)):
            cases[key] = DiagramCase(label, gravity, column)
    no_torques = np.zeros((len(results.storeys), 1))
    for side, axis in enumerate(AXES):
        loads = lateral_loads(side, applied_forces(results, axis, "design"), no_torques)
        movement = lateral_movement(structure, displacements_under(structure, loads))
        cases[axis] = DiagramCase(_("Earthquake in {axis}", axis=axis.upper()), movement, 0)
    modes = lateral_movement(structure, structure.modes.shapes[:, :MOST_MODES])
    for column, period in enumerate(structure.modes.periods[:MOST_MODES].tolist()):
        label = _("Mode {number}, T = {period} s", number=column + 1, period=fixed(period, 3))
        cases[str(column + 1)] = DiagramCase(label, modes, column, is_mode=True)
    return cases
