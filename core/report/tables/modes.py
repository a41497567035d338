"""The modes of vibration."""

from itertools import accumulate

from cortante.core.common.language import _
from cortante.core.report.blocks import FilledColumn, Table, TableColumn, table_of
from cortante.core.results import ModelResults, Results


def mode_table(results: Results | ModelResults, most: int | None = None) -> Table:
    """The period and the participating mass of every mode, or of the first `most`.

    NSR-10: the 90% of the mass, A.5.4.2.
    """
    modes = results.modes[:most]
    masses_x = [mode.mass_ratio_x for mode in modes]
    masses_y = [mode.mass_ratio_y for mode in modes]
    columns: list[FilledColumn] = [
        (TableColumn(_("Mode")), [str(number) for number in range(1, len(modes) + 1)]),
        (TableColumn("T", "s", 3), [mode.period_s for mode in modes]),
        (TableColumn("X", "%", 1), masses_x),
        (TableColumn("Y", "%", 1), masses_y),
        (TableColumn("ΣX", "%", 1), list(accumulate(masses_x))),
        (TableColumn("ΣY", "%", 1), list(accumulate(masses_y))),
    ]
    return table_of(_("Modes and participating mass"), columns)
