"""The spectra as a table, and the chart of the column under the cursor."""

from textual.app import ComposeResult

from cortante.core.common.language import N_, _
from cortante.core.report import charts
from cortante.core.report.blocks import Chart, Table
from cortante.core.report.tables.spectrum import spectrum_table
from cortante.tui.screens.results.result_tab import ResultTab
from cortante.tui.widgets.charts import Charts
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.sheet import TableSheet

_PERIOD_STEP_S = 0.1


class Spectra(ResultTab):
    KEY = "spectra"
    TITLE = N_("Spectra")
    PARENT = "more"
    TOPIC = "parameters"
    HAS_DIRECTION = False

    def compose(self) -> ComposeResult:
        yield Charts(self._chart, classes="aside upper", follows=True)
        yield self.table_grid()

    def table(self) -> Table:
        return spectrum_table(self.results, _PERIOD_STEP_S)

    def help(self) -> Help:
        return Help(f"{_('← → choose the spectrum that is drawn.')} {super().help().text}")

    def _chart(self) -> list[Chart]:
        sheet = self.main.sheet
        assert isinstance(sheet, TableSheet)
        return [charts.column_chart(sheet.table, max(self.main.cursor.column, 1))]
