"""The dialog that sets variants side by side."""

from collections.abc import Sequence

from cortante.core.common.disk import write_bytes
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.project.records import Project
from cortante.core.report.comparison import Comparison
from cortante.core.report.writers import render
from cortante.tui.actions import Action
from cortante.tui.app import Cortante
from cortante.tui.screens.dialogs import Reader, table_text
from cortante.tui.screens.files import ask_path, file_name
from cortante.tui.widgets.lines import ACCENT, PLAIN, Line, chart_lines


def show_comparison(app: Cortante, projects: Sequence[Project]) -> None:
    if len(projects) < 2:
        raise InputError(_("Mark two projects or more with Space, then press c."))
    comparison = Comparison.of(projects)
    tables = [comparison.figure_table(), comparison.difference_table()]

    def lines(width: int) -> list[Line]:
        shown: list[Line] = [*([(f"{letter}  ", ACCENT), (name, PLAIN)] for letter, name in comparison.legend()), []]
        shown += [line for table in tables for line in table_text(table, width)]
        for chart in comparison.charts():
            shown += [[(chart.title, ACCENT)], *chart_lines(chart, min(width, 100), 15), []]
        return shown

    def write() -> None:
        ask_path(
            app,
            file_name(_("Comparison of variants"), ".pdf"),
            lambda path, force: write_bytes(path, render(comparison.report(), path.suffix), force=force),
        )

    app.open(
        Reader(
            app,
            _("Comparison of variants"),
            lines,
            [Action("ctrl+e", _("Write the comparison as a report"), write, _("Export"))],
            tables,
        )
    )
