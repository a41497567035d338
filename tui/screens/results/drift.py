"""Each storey's drift against its limit."""

from textual.app import ComposeResult

from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds
from cortante.core.project.paths import put
from cortante.core.report import charts
from cortante.core.report.tables.drift import drift_table, governing_drift
from cortante.tui.choices import Choice, Choosing
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.results.result_tab import ResultTab
from cortante.tui.session import Session
from cortante.tui.widgets.charts import side_by_side
from cortante.tui.widgets.edits import telling_change
from cortante.tui.widgets.lines import Line, titled_rule
from cortante.tui.widgets.sheet import TableSheet, with_bars
from cortante.tui.widgets.verdicts import verdict_lines
from cortante.tui.widgets.view import Drawing, Notes

_BAR_CELLS = 12


class Drift(ResultTab):
    KEY = "drift"
    TITLE = N_("Drift")
    TOPIC = "checks"
    KEYWORDS = N_("displacements stability")
    PLACES = ("*.drifts",)
    BINDINGS = [
        bind("p", "open_page('points')", N_("Points"), N_("Points")),
        bind("t", "open_page('torsion')", N_("Torsion"), N_("Torsion")),
        bind("i", "ask_of_p_delta", N_("Say whether the drift table includes P-delta"), "P-delta"),
        bind("delete,ctrl+x", "remove", N_("Remove the imported drifts"), N_("Remove")),
    ]

    @classmethod
    def is_offered(cls, session: Session) -> bool:
        project = session.value
        return bool(project.x.drifts or project.y.drifts or (session.results and governing_drift(session.results)))

    def compose(self) -> ComposeResult:
        yield Notes(self._verdict_lines, N_("Check"), classes="aside half")
        yield self.table_grid("most")
        yield Drawing(self._lower_lines, classes="aside")

    def sheet(self) -> TableSheet:
        """Only the drifts over the limit are coloured."""
        direction = self.results.directions[self.axis]
        table = drift_table(self.results, self.axis)
        symbols = [column.symbol for column in table.columns]
        if "Δ/hp" not in symbols:
            empty = _(
                "Drift needs displacements. Enter a round in the Period tab, import ETABS's tables with Ctrl+O, or describe the model."
            )
            return TableSheet(table, empty=empty)
        column = symbols.index("Δ/hp")
        limit = direction.drift_limit
        sheet = TableSheet(with_bars(table, column, _BAR_CELLS, limit))
        for row, storey in enumerate(reversed(direction.storeys)):
            if limit and storey.drift_ratio is not None and exceeds(storey.drift_ratio, limit):
                sheet.inks[row, column] = sheet.inks[row, column + 1] = "bad"
        return sheet

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action == "open_page" or self.session.value.direction(self.axis).drifts is not None

    def action_remove(self) -> None:
        with telling_change(self.app, self.session):
            self.session.edit(put(self.session.value, (self.axis, "drifts"), None))

    @flow
    async def action_ask_of_p_delta(self) -> None:
        question = _("Does the drift table in {axis} include P-delta?", axis=self.axis.upper())
        choices = [Choice("no", _("No, or I do not know")), Choice("yes", _("Yes, the analysis included it"))]
        answer = await self.app.choose(Choosing(question, choices))
        self.session.edit(put(self.session.value, (self.axis, "drifts", "includes_p_delta"), answer == "yes"))

    def _verdict_lines(self, width: int) -> list[Line]:
        return verdict_lines(self.results.checks["drift"], width)

    def _lower_lines(self, width: int, height: int) -> list[Line]:
        """The charts, or where they have no room, the checks that go with the drift."""
        results = self.results
        if governing_drift(results) is None:
            return []
        if lines := side_by_side([charts.drift(results, self.axis), charts.deflection(results)], width, height):
            return lines
        for name in ("stability", "torsion"):
            check = results.checks[name]
            panel = [titled_rule(check.title, width), *verdict_lines(check, width)]
            if len(lines + panel) <= height:
                lines += panel
        return lines
