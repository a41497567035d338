"""The checks and their verdicts."""

from typing import NamedTuple

from cortante.core.common.language import N_, _
from cortante.core.report.blocks import Cell, Table, TableColumn
from cortante.core.results import Check, Measure, Results


class StatusLabel(NamedTuple):
    """How a check's status is shown. The word is translated where it is shown."""

    sign: str
    word: str


STATUSES = {
    "pass": StatusLabel("✓", N_("passed")),
    "fail": StatusLabel("✗", N_("FAILED")),
    "not_checked": StatusLabel("?", N_("not checked")),
}
_NUANCES = {
    "iterating": StatusLabel("→", N_("Another round is needed")),
    "penalised": StatusLabel("!", N_("irregular")),
}


def status_label(check: Check) -> StatusLabel:
    """A round that is not the last is a step, not a failure. A pass that lowers R is not a plain one."""
    if check.nuance:
        return _NUANCES[check.nuance]
    return STATUSES[check.status]


def measure_place(measure: Measure) -> str:
    """Where the checked figure is, such as "Y, storey 3"."""
    storey = _("storey {name}", name=measure.storey) if measure.storey else ""
    return ", ".join(filter(None, (measure.axis.upper(), storey)))


def status_text(check: Check) -> str:
    """A check's status as a sign and a word, such as "✓ passed"."""
    label = status_label(check)
    return f"{label.sign} {_(label.word)}"


def checks_table(results: Results, *, messages: bool = True) -> Table:
    """Each check's verdict, its value beside its limit, and its clause, and with `messages`, what it found.

    NSR-10: spectrum, A.2.9; system, A.3.2; method, A.3.4.2; torsion, A.3.6.7; period, A.4.2.3; modal mass, A.5.4.2;
    stability, A.6.2.3; drift, A.6.4; separation, A.6.5.2; anchors, Table A.9.5-1; damage threshold, A.12.5;
    stiffness balance, D.1.4.1.1.
    """
    columns = [
        TableColumn(_("Check")),
        TableColumn(_("Result")),
        TableColumn(_("Value and limit")),
        TableColumn(_("Clause")),
    ]
    if messages:
        columns.append(TableColumn(_("Finding")))
    rows = []
    for check in results.checks.values():
        row: list[Cell] = [check.title, status_text(check), str(check.measure or ""), check.clause]
        if messages:
            row.append(check.message)
        rows.append(row)
    return Table(_("Checks"), columns, rows)
