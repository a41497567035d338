"""Choosing, of all a model's joints, the few column lines that a project keeps to check drift and torsion."""

import math
from itertools import accumulate
from typing import NamedTuple

from msgspec.structs import replace

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.series import differences, products
from cortante.core.common.text import printable
from cortante.core.importing.imported import Displacements, Warnings
from cortante.core.importing.matching import displacements_from_base
from cortante.core.project.external_analysis import PointDisplacements
from cortante.core.project.paths import put
from cortante.core.project.records import Project


class _PointDrifts(NamedTuple):
    """A column line's drift in each storey, in mm."""

    x: list[float]
    y: list[float]

    def roof_displacement(self, axis: str) -> float:
        return sum({"x": self.x, "y": self.y}[axis])

    def resultant(self, storey: int) -> float:
        return math.hypot(self.x[storey], self.y[storey])


def with_points(
    project: Project, axis: str, points: dict[str, Displacements], factors: list[float], warnings: Warnings
) -> Project:
    """Keep the two points that move least and most, which are the ends of the plan, and each storey's worst.

    Each storey's drift is multiplied by its factor.
    """
    drifts = _drifts_by_point(project, points, factors, warnings)
    if not drifts:
        return project
    at_roof = {name: point.roof_displacement(axis) for name, point in drifts.items()}
    by_roof = sorted(at_roof, key=at_roof.__getitem__)
    ends = (by_roof[0], by_roof[-1])
    worst = [_worst_point(drifts, storey) for storey in range(len(factors))]
    names = list(dict.fromkeys([*ends, *worst]))
    warnings.add(
        _(
            "Points kept for {axis}, as the ends and the worst: {names}.",
            axis=axis.upper(),
            names=printable(", ".join(names)),
        )
    )
    kept = tuple(_displacements(name, drifts[name]) for name in names)
    pairs_of_ends = (ends,) if len(drifts) > 1 else ()
    direction = replace(project.direction(axis), points=kept, amplified_points=(), ends=pairs_of_ends)
    return put(project, (axis,), direction)


def _drifts_by_point(
    project: Project, points: dict[str, Displacements], factors: list[float], warnings: Warnings
) -> dict[str, _PointDrifts]:
    drifts = {}
    for name, point in points.items():
        try:
            ux = displacements_from_base(point, "x", project)
            uy = displacements_from_base(point, "y", project)
        except InputError:
            warnings.add(
                _("Joints that do not reach every floor were left out. Import the Story Drifts table to check them.")
            )
        else:
            drifts[name] = _PointDrifts(_scaled_drifts(ux, factors), _scaled_drifts(uy, factors))
    return drifts


def _scaled_drifts(displacements: list[float], factors: list[float]) -> list[float]:
    return products(differences(displacements), factors)


def _worst_point(drifts: dict[str, _PointDrifts], storey: int) -> str:
    resultants = {name: point.resultant(storey) for name, point in drifts.items()}
    return max(resultants, key=resultants.__getitem__)


def _displacements(name: str, drifts: _PointDrifts) -> PointDisplacements:
    return PointDisplacements(name=name, ux_mm=tuple(accumulate(drifts.x)), uy_mm=tuple(accumulate(drifts.y)))
