"""The load combinations."""

from cortante.core.codes import design_code
from cortante.core.codes.combinations import GROUPS
from cortante.core.common.language import _
from cortante.core.report.blocks import FilledColumn, Table, TableColumn, table_of
from cortante.core.results import Results

# The earthquake's factors hold 1/R, and so need more decimals.
_DECIMALS_BY_LOAD = {"D": 2, "L": 2, "Lr": 2, "W": 2, "EX": 4, "EY": 4}


def combination_table(results: Results) -> Table:
    """Each combination's factor on each load, with its own clause.

    NSR-10: strength and drift, B.2.4.2; foundations, B.2.3; 100/30, A.3.6.3; shear in concrete DMO frames, C.21.3.3,
    with the vertical term of A.3.3-2.
    """
    combinations = results.combinations
    columns: list[FilledColumn] = [
        (TableColumn(_("Set")), [_(GROUPS[combination.group]) for combination in combinations]),
        (TableColumn(_("Name")), [combination.name for combination in combinations]),
    ]
    for load, decimals in _DECIMALS_BY_LOAD.items():
        factors = [combination.factors.get(load) for combination in combinations]
        columns.append((TableColumn(load, "", decimals), factors))
    columns.append((TableColumn(_("Clause")), [combination.clause for combination in combinations]))
    note = _(design_code(results.code).terms.combinations_note)
    return table_of(_("Load combinations"), columns, note)
