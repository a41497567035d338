"""Adding a round of the period loop, typed or imported."""

from collections.abc import Sequence

from cortante.core.codes import design_code
from cortante.core.common.answers import Answers
from cortante.core.common.language import _
from cortante.core.edits.measurements import measured_on
from cortante.core.project.external_analysis import Round
from cortante.core.project.paths import put
from cortante.core.project.records import Project
from cortante.core.results import Results
from cortante.core.seismic.doubts import doubts
from cortante.core.seismic.rayleigh import checked_rayleigh


def with_round(
    project: Project,
    results: Results,
    axis: str,
    applied: str,
    forces: Sequence[float],
    displacements: Sequence[float],
    answers: Answers,
) -> Project:
    """Asks before it takes displacements that look upside down, or in the wrong unit."""
    weights, values = [floor.weight_kN for floor in results.storeys], list(displacements)
    if all(value <= 0 for value in values) and all(force >= 0 for force in forces):
        values = [-value for value in values]  # the forces were applied towards the negative side
    is_frame = design_code(project.code).is_moment_frame(project, axis)
    for key in ("turn", "scale"):
        period = checked_rayleigh(weights, forces, values, project.gravity_m_s2).period
        for doubt in doubts(values, period, results.directions[axis].ta_s, is_frame):
            if doubt.key == key:
                remedies = {name: remedied for name, _label, remedied in doubt.remedies}
                options = [
                    *((name, label) for name, label, _values in doubt.remedies),
                    ("keep", _("Keep them as they are")),
                ]
                values = remedies.get(answers.ask(f"{key}-{axis}", f"{axis.upper()}: {doubt.message}", options), values)
    entry = measured_on(Round(applied=applied, forces_kN=tuple(forces), displacements_mm=tuple(values)), results)
    return put(project, (axis, "rounds"), (*project.direction(axis).rounds, entry))
