"""Floor accelerations, diaphragm forces and the other figures of each floor."""

from cortante.core.common.language import _
from cortante.core.report.blocks import FilledColumn, Table, TableColumn
from cortante.core.report.tables.by_storey import storey_table
from cortante.core.results import Results


def floor_action_table(results: Results, axis: str) -> Table:
    """Each floor's acceleration, its diaphragm and damage-threshold forces, the modal shear and the separation.

    NSR-10: a, A.3.6-3; diaphragm force, A.3.6.8; damage-threshold force, A.12.4; modal shear, A.5.4;
    separation from the lot line, A.6.5.2.
    """
    floors = results.storeys
    storeys = results.directions[axis].storeys
    columns: list[FilledColumn] = [
        (TableColumn("a", "g", 3, symbol="a"), [storey.acceleration_g for storey in storeys]),
        (TableColumn(_("Diaphragm"), "kN", 1), [storey.diaphragm_force_kN for storey in storeys]),
        (TableColumn(_("Damage"), "kN", 1), [storey.damage_force_kN for storey in storeys]),
        (TableColumn(_("Modal V"), "kN", 1), [storey.modal_shear_kN for storey in storeys]),
        (TableColumn(_("Separation"), "m", 3), [floor.separation_m for floor in floors]),
    ]
    title = _("Floor accelerations and other actions in {axis}", axis=axis.upper())
    return storey_table(title, floors, columns, _("The diaphragm force is a·W, not divided by R."))
