"""The period, and the rounds in which it is brought to agree with the displacements."""

from textual.app import ComposeResult

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.units import quantity
from cortante.core.edits.measurements import measured_on
from cortante.core.project.external_analysis import APPLIED, Round
from cortante.core.project.paths import put
from cortante.core.report import charts
from cortante.core.report.blocks import Chart, Table, TableColumn
from cortante.core.report.tables.period import round_displacement_table, rounds_table
from cortante.core.results import PERIOD_SOURCES, RoundResult
from cortante.tui.choices import Choice, Choosing
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.results.result_tab import ResultTab
from cortante.tui.session import Session
from cortante.tui.widgets.charts import Charts
from cortante.tui.widgets.edits import telling_change
from cortante.tui.widgets.lines import Line, table_text, wrapped
from cortante.tui.widgets.sheet import Sheet, TableSheet
from cortante.tui.widgets.verdicts import verdict_lines
from cortante.tui.widgets.view import Notes

_STATE_COLUMN = 5


class Period(ResultTab):
    KEY = "period"
    TITLE = N_("Period")
    TOPIC = "period"
    KEYWORDS = N_("rounds Rayleigh displacements")
    PLACES = ("*.rounds",)
    BINDINGS = [
        bind("n,ctrl+a", "new", N_("Enter a new round"), N_("New round")),
        bind("k", "keep", N_("Keep the round: the structure has not changed"), N_("Still valid")),
        bind("m", "open_page('modes')", N_("Modes"), N_("Modes")),
        bind("enter", "view", N_("View the round"), N_("View")),
        bind("delete,ctrl+x", "remove", N_("Remove the round"), N_("Remove")),
    ]

    @classmethod
    def is_offered(cls, session: Session) -> bool:
        return super().is_offered(session) or bool(session.value.x.rounds or session.value.y.rounds)

    def compose(self) -> ComposeResult:
        yield Notes(self._verdict_lines, self._verdict_title, classes="aside half")
        yield self.table_grid("half")
        yield Charts(self._spectrum, classes="aside")

    def sheet(self) -> TableSheet:
        direction = self.results.directions[self.axis]
        empty = _("Apply the forces in your analysis program, then press n to enter the displacements that it gives.")
        if direction.period_source == "model":
            empty = _("The model closes the loop by itself. A round entered here, with n, would win over it.")
        sheet = TableSheet(rounds_table(self.results, self.axis), whole_rows=True, empty=empty)
        for row, entry in enumerate(direction.rounds):
            sheet.inks[row, _STATE_COLUMN] = "good" if entry.converged else "caution"
        return sheet

    def sheet_or_reason(self) -> Sheet:
        """A round that stops the calculation can still be removed."""
        if self.session.results or not self._rounds:
            return super().sheet_or_reason()
        rows = [[str(number), str(len(entry.displacements_mm))] for number, entry in enumerate(self._rounds, 1)]
        return TableSheet(Table("", [TableColumn(_("Round")), TableColumn(_("Storeys"))], rows), whole_rows=True)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        chosen = self._chosen_round
        if action == "remove":
            return bool(self._rounds)
        if action == "view":
            return chosen is not None
        if action == "keep":
            return chosen is not None and chosen.out_of_date
        return True

    @flow
    async def action_new(self) -> None:
        from cortante.tui.dialogs.round import RoundForm

        results = await self.app.results()
        choices = [Choice(name, _(label), keywords=name) for name, label in APPLIED]
        applied = await self.app.choose(Choosing(_("Which forces were applied?"), choices))
        await self.app.ask(RoundForm(results, self.axis, applied))
        self.main.place(len(self._rounds))

    @flow
    async def action_view(self) -> None:
        from cortante.tui.dialogs.reader import Reader

        results = await self.app.results()
        table = round_displacement_table(results, self.axis, self.main.row)
        applied = dict(APPLIED).get(self._rounds[self.main.row].applied or "")

        def lines(width: int) -> list[Line]:
            return [*wrapped(_(applied) if applied else "", width), *table_text(table, width)[1:]]

        await self.app.ask(Reader(table.title, lines, [table]))

    @flow
    async def action_keep(self) -> None:
        results = await self.app.results()
        entry = self._rounds[self.main.row]
        if len(entry.displacements_mm) != len(results.storeys):
            raise InputError(_("This round has another number of storeys. Enter a new one."))
        self._replace_round(measured_on(entry, results))

    def action_remove(self) -> None:
        with telling_change(self.app, self.session):
            self._replace_round()

    @property
    def _rounds(self) -> tuple[Round, ...]:
        return self.session.value.direction(self.axis).rounds

    @property
    def _chosen_round(self) -> RoundResult | None:
        results = self.session.results
        rounds = results.directions[self.axis].rounds if results else []
        return rounds[self.main.row] if self.main.row < min(len(rounds), len(self._rounds)) else None

    def _replace_round(self, *others: Round) -> None:
        row = self.main.row
        rounds = (*self._rounds[:row], *others, *self._rounds[row + 1 :])
        self.session.edit(put(self.session.value, (self.axis, "rounds"), rounds))

    def _spectrum(self) -> list[Chart]:
        return [charts.spectrum(self.results)]

    def _verdict_title(self) -> str:
        return _("Period in {axis}", axis=self.axis.upper())

    def _verdict_lines(self, width: int) -> list[Line]:
        direction = self.results.directions[self.axis]
        used = f"T = {quantity(direction.period_s, 's', 3)} ({_(PERIOD_SOURCES[direction.period_source])})"
        bounds = f"   Ta = {quantity(direction.ta_s, 's', 3)}   Tmax = {quantity(direction.period_cap_s, 's', 3)}"
        return [[(used, "strong"), (bounds, "")], *verdict_lines(self.results.checks["period_converged"], width)]
