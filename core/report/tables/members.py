"""The forces in the walls and columns of one storey."""

from collections.abc import Sequence

from cortante.core.common.language import _
from cortante.core.common.messages import storey_label
from cortante.core.member_results import MemberResult
from cortante.core.report.blocks import FilledColumn, Table, TableColumn, table_of
from cortante.core.results import Results


def member_table(title: str, members: Sequence[MemberResult], storey: int) -> Table:
    """The seismic and gravity forces in the walls, or the columns, that stand in a storey.

    NSR-10: V, A.4.4.1; V/R, M/R and N/R, A.3.1.1, with the torsion of A.3.6.7 and the P-delta of A.6.2.3.2;
    modal V, scaled by A.5.4.5.
    """
    present = _present_in(storey, members)
    columns: list[FilledColumn] = [
        (TableColumn(_("Name")), [member.name for member in present]),
        (TableColumn("V", "kN", 1), [member.shear_kN[storey] for member in present]),
        (TableColumn("V/R", "kN", 1), [member.design_shear_kN[storey] for member in present]),
        (TableColumn("M/R", "kN·m", 1), [member.design_moment_kNm[storey] for member in present]),
        (TableColumn("N/R", "kN", 1), [member.design_axial_kN[storey] for member in present]),
        (TableColumn(_("Modal V"), "kN", 1), [member.modal_shear_kN[storey] for member in present]),
        (TableColumn("D", "kN", 1), [_if_known(member.dead_kN, storey) for member in present]),
        (TableColumn("L", "kN", 1), [_if_known(member.live_kN, storey) for member in present]),
    ]
    note = _(
        "V is under the forces Fs at the centres of mass. V/R, M/R and N/R are envelopes with accidental torsion; the modal shear is scaled, and over R. A wall's D and L are by tributary area."
    )
    return table_of(title, columns, note)


def hand_method_table(results: Results, axis: str, storey: int) -> Table:
    """Each wall's shear as a free cantilever, beside the model's.

    NSR-10 does not ask for this comparison. The shear by hand has the accidental torsion of A.3.6.7.1.
    """
    walls = _present_in(storey, results.directions[axis].walls)
    columns: list[FilledColumn] = [
        (TableColumn(_("Wall")), [wall.name for wall in walls]),
        (TableColumn("K", "kN/m", 0), [_if_known(wall.hand_stiffness_kN_m, storey) for wall in walls]),
        (TableColumn(_("V by hand"), "kN", 1), [_if_known(wall.hand_shear_kN, storey) for wall in walls]),
        (TableColumn(_("V of the model"), "kN", 1), [wall.shear_kN[storey] for wall in walls]),
    ]
    title = _("Hand method in {axis}, {storey}", axis=axis.upper(), storey=storey_label(results.storeys[storey].name))
    note = _(
        "By hand each wall is a free cantilever, without flanges; columns take nothing, and the worse accidental torsion is added. Neither shear is over R."
    )
    return table_of(title, columns, note)


def _present_in(storey: int, members: Sequence[MemberResult]) -> list[MemberResult]:
    return [member for member in members if member.shear_kN[storey] is not None]


def _if_known(by_storey: Sequence[float | None] | None, storey: int) -> float | None:
    """One storey's value of a figure that some members lack altogether."""
    if not by_storey:
        return None
    return by_storey[storey]
