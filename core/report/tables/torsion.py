"""Accidental torsion, and each storey's torque."""

from cortante.core.common.language import _
from cortante.core.report.blocks import FilledColumn, Table, TableColumn, unpaired
from cortante.core.report.tables.by_storey import storey_table
from cortante.core.results import Results


def torsion_table(results: Results, axis: str) -> Table:
    """Each floor's accidental torque, and each storey's centre of rigidity with the torques about it.

    NSR-10: Ax, A.3.6-2; Mta, A.3.6.7.1; Mt1 and Mt2, A.3.6.7.3.
    """
    storeys = results.directions[axis].storeys
    centres_x, centres_y = unpaired([storey.rigidity_centre_m for storey in storeys])
    first_torques, second_torques = unpaired([storey.storey_torques_kNm for storey in storeys])
    columns: list[FilledColumn] = [
        (TableColumn("Ax", "", 2), [storey.torsion_amplification for storey in storeys]),
        (TableColumn("±Mta", "kN·m", 1, symbol="Mta"), [storey.accidental_torque_kNm for storey in storeys]),
        (TableColumn("xcr", "m", 2), centres_x),
        (TableColumn("ycr", "m", 2), centres_y),
        (TableColumn("Mt1", "kN·m", 1, symbol="Mt1"), first_torques),
        (TableColumn("Mt2", "kN·m", 1, symbol="Mt2"), second_torques),
    ]
    note = _("Apply Mta at each floor, with either sign.")
    if any(storey.storey_torques_kNm for storey in storeys):
        note += " " + _("Mt1 and Mt2 are storey totals about the centre of rigidity, not floor loads.")
    return storey_table(_("Torsion under the forces in {axis}", axis=axis.upper()), results.storeys, columns, note)
