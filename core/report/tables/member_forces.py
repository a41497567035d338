"""The report's tables of the forces in walls and columns."""

from collections.abc import Sequence
from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.common.messages import storey_label
from cortante.core.geometry.grid_lines import grid_lines
from cortante.core.member_results import MemberResult
from cortante.core.report.blocks import FilledColumn, Table, TableColumn, table_of
from cortante.core.report.grid_names import line_name
from cortante.core.report.side_by_side import paired
from cortante.core.results import Results

_LOWEST_STOREY = 0
_LEAST_SHOWN_KN = 0.05


class _Row(NamedTuple):
    member: MemberResult
    storey: int


def wall_force_table(results: Results, axis: str) -> Table:
    """Every wall, storey by storey from the roof down.

    NSR-10: V, A.4.4.1; V/R, M/R and N/R, A.3.1.1, with the torsion of A.3.6.7 and the P-delta of A.6.2.3.2;
    modal forces, scaled by A.5.4.5.
    """
    rows = _rows(results.directions[axis].walls, range(len(results.storeys)))
    columns = [*_wall_and_storey(results, rows), *_seismic_columns(rows)]
    return table_of(_("Walls, forces in {axis}", axis=axis.upper()), columns)


def column_force_table(results: Results, axis: str) -> Table:
    """The columns of the lowest storey, by their grid lines. The clauses are those of the walls."""
    grid = grid_lines(results.project)
    rows = _rows(results.directions[axis].columns, [_LOWEST_STOREY])
    names = [line_name(grid, row.member.name, row.member.at_m) for row in rows]
    columns = [(TableColumn(_("Column")), names), *_seismic_columns(rows)]
    return table_of(_("Columns, forces in {axis}", axis=axis.upper()), columns)


def wall_gravity_table(results: Results) -> Table:
    """The dead and live load that each wall carries."""
    rows = _rows(results.directions["x"].walls, range(len(results.storeys)))
    columns = [
        *_wall_and_storey(results, rows),
        _column(TableColumn("D", "kN", 1), rows, "dead_kN"),
        _column(TableColumn("L", "kN", 1), rows, "live_kN"),
    ]
    return table_of(_("Vertical loads on the walls, by tributary area"), columns)


def hand_table(results: Results) -> Table:
    """Each wall's shear in the lowest storey as a free cantilever, beside the model's. No clause asks for it."""
    by_axis = {axis: _rows(direction.walls, [_LOWEST_STOREY]) for axis, direction in results.directions.items()}
    columns: list[FilledColumn] = [(TableColumn(_("Wall")), [row.member.name for row in by_axis["x"]])]
    figures = [
        (TableColumn("K", "kN/m", 0), "hand_stiffness_kN_m"),
        (TableColumn(_("V by hand"), "kN", 1), "hand_shear_kN"),
        (TableColumn(_("V of the model"), "kN", 1), "shear_kN"),
    ]
    for column, figure in figures:
        columns += paired(column, {axis: _figures(rows, figure) for axis, rows in by_axis.items()})
    title = _("Hand method: {storey}", storey=storey_label(results.storeys[_LOWEST_STOREY].name))
    note = _(
        "By hand each wall is a free cantilever, without flanges, and the worse accidental torsion is added. Neither shear is over R."
    )
    return table_of(title, columns, note)


def _rows(members: Sequence[MemberResult], storeys: Sequence[int]) -> list[_Row]:
    return [
        _Row(member, storey)
        for member in members
        for storey in reversed(storeys)
        if member.shear_kN[storey] is not None
    ]


def _wall_and_storey(results: Results, rows: list[_Row]) -> list[FilledColumn]:
    return [
        (TableColumn(_("Wall")), [row.member.name for row in rows]),
        (TableColumn(_("Storey")), [results.storeys[row.storey].name for row in rows]),
    ]


def _seismic_columns(rows: list[_Row]) -> list[FilledColumn]:
    return [
        _column(TableColumn("V", "kN", 1), rows, "shear_kN"),
        _column(TableColumn("V/R", "kN", 1), rows, "design_shear_kN"),
        _column(TableColumn("M/R", "kN·m", 1), rows, "design_moment_kNm"),
        _column(TableColumn("N/R", "kN", 1), rows, "design_axial_kN"),
        _column(TableColumn("Vm/R", "kN", 1), rows, "modal_shear_kN"),
        _column(TableColumn("Mm/R", "kN·m", 1), rows, "modal_moment_kNm"),
        _column(TableColumn("Nm/R", "kN", 1), rows, "modal_axial_kN"),
    ]


def _column(column: TableColumn, rows: list[_Row], figure: str) -> FilledColumn:
    """A force that no member has, such as the axial force of free walls, is left empty."""
    figures = _figures(rows, figure)
    if any(abs(value) >= _LEAST_SHOWN_KN for value in figures if value is not None):
        return column, figures
    return column, [None] * len(rows)


def _figures(rows: list[_Row], figure: str) -> list[float | None]:
    figures = []
    for member, storey in rows:
        by_storey = getattr(member, figure)
        figures.append(by_storey[storey] if by_storey else None)
    return figures
