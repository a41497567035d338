"""A project's results, and a comparison of several."""

from __future__ import annotations

from typing import TYPE_CHECKING

from cortante.core.common.language import _
from cortante.core.common.messages import storeys_in_words
from cortante.core.common.text import printable
from cortante.core.report import charts, inputs
from cortante.core.report.blocks import Table, TableColumn
from cortante.core.report.tables.checks import status_text
from cortante.core.report.tables.drift import drift_table
from cortante.core.report.tables.forces import force_table
from cortante.core.report.tables.frame_forces import beam_gravity_table, upright_gravity_table
from cortante.core.report.tables.irregularities import irregularity_table
from cortante.core.report.tables.model_alone import model_tables
from cortante.core.report.tables.period import rounds_table
from cortante.core.report.tables.pushover import pushover_table
from cortante.core.report.tables.summary import summary_table
from cortante.core.results import Check, ModelResults, Results
from cortante.tui.cli.printing.blocks import print_chart, print_lines, print_paragraphs, print_table, print_warnings

if TYPE_CHECKING:
    from cortante.core.report.comparison import Comparison


def print_results(results: Results) -> None:
    """Print the inputs, the spectrum, each direction's forces and drifts, and then the checks and warnings."""
    name = printable(results.project.project.name)
    print_lines([f"{name} · {results.code}"])
    print_table(inputs.parameter_table(results))
    print_table(_site_table(results))
    print_chart(charts.spectrum(results))
    print_table(summary_table(results))
    for axis in results.directions:
        print_table(rounds_table(results, axis))
        print_table(force_table(results, axis, beside=True))
        print_table(drift_table(results, axis))
        print_table(pushover_table(results, axis))
    print_table(irregularity_table(results))
    print_paragraphs(_("Checks"), [_check_text(check) for check in results.checks.values()])
    print_warnings(results.warnings)


def print_model_results(results: ModelResults) -> None:
    """Print the weights and modes of a model that has no site, and the gravity forces of its first storey."""
    project = results.project
    print_lines([printable(project.project.name)])
    for table in model_tables(results):
        print_table(table)
    if results.gravity:
        title = _("Gravity at {storey}", storey=storeys_in_words(results.storeys[0].name))
        print_table(upright_gravity_table(title, project, results.gravity, 0))
        print_table(beam_gravity_table(title, project, results.gravity, 0))
    print_warnings(results.warnings)
    remark = _(
        "Nothing was checked, as the file has no site: pass --with PROJECT. With --json, every storey's forces are given."
    )
    print_paragraphs(_("Notes"), [remark])


def print_comparison(comparison: Comparison) -> None:
    """Print the letter of each project, the inputs in which they differ, and their figures and charts."""
    print_lines(f"{letter}  {name}" for letter, name in comparison.legend())
    print_table(comparison.difference_table())
    print_table(comparison.figure_table())
    for chart in comparison.charts():
        print_chart(chart)


def _site_table(results: Results) -> Table:
    """The figures that belong to no one direction or storey, each with its origin and clause."""
    columns = [TableColumn(""), TableColumn(_("Value"), decimals=3), TableColumn(_("Origin")), TableColumn(_("Clause"))]
    steps = [step for step in results.steps if not step.direction and step.storey is None]
    return Table(_("Site"), columns, [[step.symbol, step.result, step.origin, step.clause] for step in steps])


def _check_text(check: Check) -> str:
    status = status_text(check)
    return f"{status} · {check.title} ({check.clause}): {check.message}"
