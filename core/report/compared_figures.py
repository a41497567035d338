"""The results by which variants are compared."""

from collections.abc import Sequence
from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.project.records import AXES
from cortante.core.report.blocks import TableColumn
from cortante.core.results import DirectionResult, Results


class ComparedFigure(NamedTuple):
    """One figure in every variant. `key` is its name in JSON, and `column` holds its label, unit and decimals."""

    key: str
    column: TableColumn
    values: list[float | None]
    comparable: bool = True

    @property
    def changes(self) -> list[float | None]:
        """In percent, from the first variant."""
        return [self._change(value) for value in self.values]

    def _change(self, value: float | None) -> float | None:
        first = self.values[0]
        if not self.comparable or not first or value is None:
            return None
        return 100 * (value / first - 1)


def compared_figures(variants: Sequence[Results], shears_compare: bool) -> list[ComparedFigure]:
    """The figures that at least one variant has. Base shears compare only if all or none are already over R."""
    weights: list[float | None] = [variant.weight_kN for variant in variants]
    figures = [ComparedFigure("weight_kN", TableColumn(_("Seismic weight"), "kN", 1), weights)]
    for axis in AXES:
        figures += _direction_figures(variants, axis, shears_compare)
    drifts = [_worst_drift(variant) for variant in variants]
    totals = [variant.quantities for variant in variants]
    figures += [
        ComparedFigure("drift_ratio", TableColumn(_("Worst drift"), "%", 3), drifts),
        ComparedFigure("concrete_m3", TableColumn(_("Concrete"), "m³", 1), [total.concrete_m3 for total in totals]),
        ComparedFigure("steel_kg", TableColumn(_("Steel"), "kg", 0), [total.steel_kg for total in totals]),
        ComparedFigure("cost", TableColumn(_("Cost"), "", 0), [total.cost for total in totals]),
    ]
    return [figure for figure in figures if any(value is not None for value in figure.values)]


def _direction_figures(variants: Sequence[Results], axis: str, shears_compare: bool) -> list[ComparedFigure]:
    directions = [variant.directions[axis] for variant in variants]
    name = axis.upper()
    return [
        ComparedFigure(
            key=f"period_{axis}_s",
            column=TableColumn(f"T {name}", "s", 3),
            values=[direction.period_s for direction in directions],
        ),
        ComparedFigure(
            key=f"base_shear_{axis}_kN",
            column=TableColumn(_("Base shear {axis}", axis=name), "kN", 1),
            values=[direction.base_shear_kN for direction in directions],
            comparable=shears_compare,
        ),
        ComparedFigure(
            key=f"reduced_base_shear_{axis}_kN",
            column=TableColumn(_("Shear over R {axis}", axis=name), "kN", 1),
            values=[_reduced_base_shear(direction) for direction in directions],
        ),
    ]


def _reduced_base_shear(direction: DirectionResult) -> float | None:
    """In kN. It is unknown where R is."""
    forces = [storey.reduced_force_kN for storey in direction.storeys if storey.reduced_force_kN is not None]
    if not forces:
        return None
    return sum(forces)


def _worst_drift(results: Results) -> float | None:
    ratios = []
    for direction in results.directions.values():
        ratios += [storey.drift_ratio for storey in direction.storeys if storey.drift_ratio is not None]
    return max(ratios, default=None)
