"""What the model takes the structure to be, in the report's words."""

from collections.abc import Iterator

from cortante.core.common.language import _
from cortante.core.common.numbers import brief
from cortante.core.project.members import Beam, Column
from cortante.core.project.records import Project
from cortante.core.results import Results


def model_assumptions(results: Results) -> Iterator[str]:
    """Only those that bear on this model."""
    project = results.project
    yield _(
        "The model is three-dimensional and linear elastic, with rigid diaphragms and Timoshenko members. Slabs add no stiffness."
    )
    if any(column.base == "pinned" and (column.storeys or (1, 1))[0] == 1 for column in project.columns):
        yield _("Some columns are pinned at the base, and the other supports are fixed.")
    else:
        yield _("The base is fixed.")
    yield from _of_frames(project)
    if project.walls and project.model.joined_walls:
        yield _("Walls that touch work together, as panels that share their edges.")
    elif project.walls:
        yield _("Walls that touch form no flanges.")
    if results.gravity:
        yield _(
            "Gravity is solved on the same stiffness, with the live load on every span, unreduced, and no construction sequence."
        )


def _of_frames(project: Project) -> Iterator[str]:
    rows: list[Column | Beam] = [*project.columns, *project.beams]
    has_typed_zones = any(row.rigid_ends_m for row in rows)
    if project.model.rigid_zone_factor:
        yield _("Joints are rigid over {factor} times their size.", factor=brief(project.model.rigid_zone_factor))
    elif not has_typed_zones:
        yield _("Members run between centre lines.")
    if has_typed_zones:
        yield _("Some members have rigid ends of a given length.")
    if any(row.releases for row in rows):
        yield _("Some members have hinges.")
    if project.braces:
        yield _("Braces take axial force of either sign; the rigid floors leave the beams none.")
