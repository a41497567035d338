"""The modes of the model or of an outside analysis."""

from functools import partial

from textual.app import ComposeResult
from textual.containers import Horizontal

from cortante.core.common.language import N_, _
from cortante.core.common.units import quantity
from cortante.core.project.external_analysis import Mode
from cortante.core.report import charts
from cortante.core.report.blocks import Chart, Table
from cortante.core.report.tables.modes import mode_table
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.results.result_tab import ResultTab
from cortante.tui.widgets.charts import Charts
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.record_sheet import RecordSheet


class Modes(ResultTab):
    KEY = "modes"
    TITLE = N_("Modes")
    PARENT = "period"
    TOPIC = "checks"
    PLACES = ("modes",)
    HAS_DIRECTION = False
    WHOLE_ROWS = True
    EMPTY = N_("Import a table of modal mass ratios with Ctrl+O, press e to type one, or describe the model.")
    NEEDS_RESULTS = False
    BINDINGS = [bind("e", "edit", N_("Edit the modes of an outside analysis"), N_("Edit"))]

    def compose(self) -> ComposeResult:
        with Horizontal():
            yield self.table_grid()
            yield Charts(self._shape, classes="aside right", follows=True)

    def table(self) -> Table:
        return mode_table(self.results)

    def help(self) -> Help:
        results = self.session.results
        sentences = []
        for axis, direction in results.directions.items() if results else ():
            if direction.modal_base_shear_kN:
                shear = quantity(direction.modal_base_shear_kN, "kN", 1)
                factor = quantity(direction.modal_scale_factor, "", 3) if direction.modal_scale_factor else "?"
                sentences.append(
                    _(
                        "{axis}: modal shear {shear}, scale factor {factor}.",
                        axis=axis.upper(),
                        shear=shear,
                        factor=factor,
                    )
                )
        return Help(" ".join(sentences))

    @flow
    async def action_edit(self) -> None:
        from cortante.tui.dialogs.form import ProjectForm

        sheet = partial(RecordSheet, path=("modes",), shown=Mode.__struct_fields__)
        await self.app.ask(ProjectForm(_("Modes of an outside analysis"), self.session.value, sheet))

    def _shape(self) -> list[Chart]:
        return [charts.mode_shape(self.results, self.main.row)] if self.main.row < len(self.results.modes) else []
