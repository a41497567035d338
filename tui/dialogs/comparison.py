"""The dialog that sets variants side by side."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from cortante.core.common.disk import write_bytes
from cortante.core.common.language import N_, _
from cortante.core.common.text import printable
from cortante.core.project.records import Project
from cortante.core.report.comparison import Comparison
from cortante.core.report.writers import render
from cortante.tui.background import in_background
from cortante.tui.dialogs.export import file_name, write_to_a_path
from cortante.tui.dialogs.reader import Reader
from cortante.tui.host import Host, flow
from cortante.tui.keys import bind
from cortante.tui.plotting import MOST_ROWS
from cortante.tui.widgets.charts import titled_chart
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line, table_text


async def show_comparison(app: Host, projects: Sequence[Project]) -> None:
    comparison = await app.wait_for(in_background(partial(Comparison.of, projects)), _("Calculating."))
    await app.ask(ComparisonReader(comparison))


class ComparisonReader(Reader):
    BINDINGS = [bind("ctrl+e", "write", N_("Write the comparison as a report"), N_("Export"))]

    def __init__(self, comparison: Comparison) -> None:
        self._comparison = comparison
        self._shown = [comparison.difference_table(), comparison.figure_table()]
        super().__init__(_("Comparison of variants"), self._comparison_lines, self._shown)

    def help(self) -> Help:
        return Help(_("↑ ↓ and Space scroll. The charts are at the end."))

    @flow
    async def action_write(self) -> None:
        await write_to_a_path(self.app, file_name(self.heading, ".pdf"), self._write)

    def _write(self, path: Path, force: bool) -> str:
        write_bytes(path, render(self._comparison.report(), path.suffix), force=force)
        return _("Written: {path}.", path=printable(str(path)))

    def _comparison_lines(self, width: int) -> list[Line]:
        lines: list[Line] = [[(f"{letter}  ", "accent"), (name, "")] for letter, name in self._comparison.legend()]
        lines.append([])
        for table in self._shown:
            lines += table_text(table, width)
        for chart in self._comparison.charts():
            lines += [*titled_chart(chart, width - 1, MOST_ROWS + 2), []]
        return lines
