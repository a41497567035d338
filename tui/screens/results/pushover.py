"""The assessment of a capacity curve."""

from functools import partial

from textual.app import ComposeResult

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.project.paths import put
from cortante.core.project.pushover import Pushover as PushoverInputs
from cortante.core.report import charts
from cortante.core.report.blocks import Chart, Table
from cortante.core.report.tables.pushover import pushover_table
from cortante.tui.dialogs.curve import CurveForm, PushoverStep
from cortante.tui.dialogs.form import ProjectForm
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.results.result_tab import ResultTab
from cortante.tui.session import Session
from cortante.tui.widgets.charts import Charts
from cortante.tui.widgets.editable_sheet import FormSheet
from cortante.tui.widgets.edits import telling_change

_OPTIONS = [name for name in PushoverInputs.__struct_fields__ if name not in PushoverStep.__struct_fields__]


class Pushover(ResultTab):
    KEY = "pushover"
    TITLE = N_("Pushover")
    PARENT = "more"
    TOPIC = "compare"
    PLACES = ("*.pushover",)
    WHOLE_ROWS = True
    EMPTY = N_("Press c to type or paste a capacity curve, or import one with Ctrl+O.")
    NEEDS_RESULTS = False
    BINDINGS = [
        bind("c", "curve", N_("Type or paste the curve"), N_("Curve")),
        bind("o", "options", N_("Period, mode shape, behaviour and factors"), N_("Options")),
        bind("delete,ctrl+x", "remove", N_("Remove the curve")),
    ]

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return [(session.axis, "pushover", name) for name in _OPTIONS]

    def compose(self) -> ComposeResult:
        yield Charts(self._charts, classes="aside upper")
        yield self.table_grid()

    def prepare(self) -> None:
        results = self.session.results
        self.query_one(Charts).display = results is not None and results.directions[self.axis].pushover is not None

    def table(self) -> Table:
        return pushover_table(self.results, self.axis)

    @flow
    async def action_curve(self) -> None:
        await self.app.ask(CurveForm(self.session.value.direction(self.axis).pushover or PushoverInputs(), self.axis))

    @flow
    async def action_options(self) -> None:
        sheet = partial(FormSheet, paths=self.fields(self.session))
        await self.app.ask(ProjectForm(_("Pushover"), self.session.value, sheet))

    def action_remove(self) -> None:
        with telling_change(self.app, self.session):
            self.session.edit(put(self.session.value, (self.axis, "pushover"), None))

    def _charts(self) -> list[Chart]:
        return charts.pushover(self.results, self.axis)
