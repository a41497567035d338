"""The forces on what the floors carry: façades, partitions, equipment, stairs and tanks."""

from cortante.core.common.language import _
from cortante.core.report.blocks import Cell, Table, TableColumn
from cortante.core.results import Results


def carried_element_table(results: Results) -> Table:
    """Each carried element's acceleration, coefficients and design force.

    NSR-10: ax, A.9.4.2; ap, Tables A.9.5-1 and A.9.6-1; Rp, A.9.4.9; Fp, A.9.4-1, or A.8.2-2 for a structural member.
    """
    columns = [
        TableColumn(_("Name")),
        TableColumn("ax", "g", 3),
        TableColumn("ap", "", 1),
        TableColumn("Rp, R0", "", 1),
        TableColumn("Fp", "kN", 2),
    ]
    rows: list[list[Cell]] = [
        [element.name, element.acceleration_g, element.ap, element.rp, element.force_kN] for element in results.elements
    ]
    note = _(
        "Fp is already reduced. Façade connectors take 1.33·Fp, and their bolts and welds 3·Fp. Mechanical and electrical items also take a vertical force of a third of their weight."
    )
    return Table(_("Forces on carried elements"), columns, rows, note=note)
