"""The figures that were typed or looked up, not calculated."""

from collections.abc import Sequence

from cortante.core.common.language import _
from cortante.core.common.steps import Step
from cortante.core.report.blocks import Table, TableColumn


def origin_table(steps: Sequence[Step]) -> Table:
    """The steps without a formula, each with where it came from and its own clause.

    NSR-10, mainly: Aa and Av, A.2.2; Fa and Fv, Tables A.2.4-3 and A.2.4-4; I, A.2.5; R0, A.3.2; φa, φp and φr, A.3.3;
    Ct and α, Table A.4.2-1.
    """
    columns = [
        TableColumn(""),
        TableColumn(""),
        TableColumn(_("Value"), decimals=3),
        TableColumn(_("Origin")),
        TableColumn(_("Clause")),
    ]
    rows = [[_(step.title), step.symbol, step.result, step.origin, step.clause] for step in steps if not step.template]
    return Table(_("Figures and their origin"), columns, rows)
