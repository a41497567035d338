"""The lateral force on each floor, with the storey shears and overturning moments."""

from typing import NamedTuple

from cortante.core.codes import design_code
from cortante.core.common.language import _
from cortante.core.common.series import shears
from cortante.core.report.blocks import FilledColumn, Table, TableColumn
from cortante.core.report.tables.by_storey import storey_table
from cortante.core.results import Results, applied_forces


class _StepSymbols(NamedTuple):
    """The steps behind a kind of force. Only the design forces have steps for their shears and moments."""

    force: str
    shear: str = ""
    moment: str = ""


_STEP_SYMBOLS = {"design": _StepSymbols("F", "V", "M"), "drift": _StepSymbols("Fd"), "reduced": _StepSymbols("E")}
FORCE_KINDS = tuple(_STEP_SYMBOLS)


def forces_title(results: Results, axis: str, kind: str) -> str:
    """The heading of the "design", "drift" or "reduced" forces, which says whether I and R are in them."""
    r = results.directions[axis].r
    return design_code(results.code).forces_title(kind, axis, r, results.site.importance)


def force_table(results: Results, axis: str, kind: str = "design", *, beside: bool = False) -> Table:
    """One kind of force with its shears and moments; with `beside`, the code's other kinds follow.

    NSR-10: Cv, A.4.3-3; F, A.4.3-2; V, A.3.6-1; M, A.4.4.1; Fd, A.6.2.1.2; E, A.3.1.1.
    """
    floors = results.storeys
    storeys = results.directions[axis].storeys
    symbols = _STEP_SYMBOLS[kind]
    forces = applied_forces(results, axis, kind)
    share_of_design = forces[0] / storeys[0].force_kN
    moments = [share_of_design * storey.overturning_kNm for storey in storeys]
    columns: list[FilledColumn] = [
        (TableColumn("h", "m", 2), [floor.elevation_m for floor in floors]),
        (TableColumn("W", "kN", 1, symbol="w"), [floor.weight_kN for floor in floors]),
        (TableColumn("Cv", "", 3, symbol="Cv"), [storey.cv for storey in storeys]),
        (TableColumn(_force_label(kind), "kN", 1, symbol=symbols.force), forces),
        (TableColumn("V", "kN", 1, symbol=symbols.shear), shears(forces)),
        (TableColumn("M", "kN·m", 0, symbol=symbols.moment), moments),
    ]
    note = ""
    has_other_kinds = len(design_code(results.code).terms.force_kinds) > 1
    if beside and has_other_kinds:
        columns += [
            (TableColumn(_force_label("drift"), "kN", 1, symbol="Fd"), [storey.drift_force_kN for storey in storeys]),
            (TableColumn("E", "kN", 1, symbol="E"), [storey.reduced_force_kN for storey in storeys]),
        ]
        note = _("The force for drift has I = 1. E = F/R is the force for member design.")
    return storey_table(forces_title(results, axis, kind), floors, columns, note)


def _force_label(kind: str) -> str:
    if kind == "drift":
        return _("F drift")
    return _STEP_SYMBOLS[kind].force


def both_directions_force_table(results: Results) -> Table:
    """The rows of `force_table` for X, then those for Y, with every kind of force. The clauses are the same."""
    x = force_table(results, "x", beside=True)
    y = force_table(results, "y", beside=True)
    columns = [TableColumn(_("Direction"))]
    for column in x.columns:  # users' programs read this table, and know the force for drift as Fd
        columns.append(column._replace(label="Fd") if column.symbol == "Fd" else column)
    rows = [["X", *row] for row in x.rows]
    rows += [["Y", *row] for row in y.rows]
    return Table(_("Force table"), columns, rows, note=x.note)
