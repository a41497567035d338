"""The force on each floor, under the spectrum that gives it."""

from textual.app import ComposeResult

from cortante.core.common.language import N_, _
from cortante.core.common.steps import Step
from cortante.core.common.units import figure, quantity, shown_unit
from cortante.core.report import charts
from cortante.core.report.blocks import Chart, Series, Table
from cortante.core.report.tables.forces import force_table
from cortante.tui.host import WIDE_COLUMNS
from cortante.tui.keys import bind
from cortante.tui.plotting import flowed
from cortante.tui.screens.results.result_tab import ResultTab
from cortante.tui.widgets.charts import titled_chart
from cortante.tui.widgets.lines import Line, beside, titled_rule
from cortante.tui.widgets.sheet import TableSheet, with_bars
from cortante.tui.widgets.view import Drawing

_SYMBOLS = ("Ta", "Tmax", "T", "Sa", "Ad", "k", "μ", "W", "Vs", "V0", "R")
_FIGURES_WIDTH = 28
_LONGEST_CLAUSE = 7
_FORCE_COLUMN = 4


class Forces(ResultTab):
    KEY = "forces"
    TITLE = N_("Forces")
    BINDINGS = [bind("f", "turn_kind", N_("Switch between design, drift and reduced forces"), N_("Design/drift"))]
    _turns = 0

    def compose(self) -> ComposeResult:
        yield Drawing(self._upper_lines, classes="aside")
        yield self.table_grid("fitted")

    def table(self) -> Table:
        kinds = self.session.code.terms.force_kinds
        kind = kinds[self._turns % len(kinds)]
        is_wide = self.app.size.width >= WIDE_COLUMNS
        table = force_table(self.results, self.axis, kind, beside=is_wide and kind == "design")
        table.note = _("Move onto a figure to see its formula.")
        return with_bars(table, _FORCE_COLUMN, 24 if is_wide else 12)

    def sheet(self) -> TableSheet:
        sheet = TableSheet(self.table())
        sheet.inks = {(row, _FORCE_COLUMN): "strong" for row in range(len(sheet))}
        return sheet

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return len(self.session.code.terms.force_kinds) > 1

    def action_turn_kind(self) -> None:
        self._turns += 1
        self.app.show_changes()

    def _steps(self) -> list[Step]:
        worked = {
            step.symbol: step
            for step in self.results.steps
            if step.storey is None and step.direction in ("", self.axis) and (step.template or step.symbol == "W")
        }
        return [worked[symbol] for symbol in _SYMBOLS if symbol in worked]

    def _spectrum(self) -> Chart:
        """This direction's curve and period. Its figures stand beside it."""
        direction = self.results.directions[self.axis]
        curve = {direction.curve: self.results.spectra[direction.curve]}
        mark = Series(f"T = {quantity(direction.period_s, 's', 3)}", [(direction.period_s, direction.sa_g)], "mark")
        return charts.spectra_chart(curve, [mark], self.session.code.terms.acceleration)

    def _upper_lines(self, width: int, height: int) -> list[Line]:
        """Where the table leaves no room for the spectrum, the figures take its place."""
        title = _("In {axis}", axis=self.axis.upper())
        steps = self._steps()
        room = width - _FIGURES_WIDTH
        if chart := titled_chart(self._spectrum(), room - 2, height):
            return beside(chart, [titled_rule(title, _FIGURES_WIDTH), *map(_figure_line, steps)], room)
        entries = [
            [(f"{step.symbol} ", ""), (f"{_value(step)} {shown_unit(step.unit)}".strip() + "   ", "strong")]
            for step in steps
        ]
        return [titled_rule(title, width), *flowed(entries, width)]


def _value(step: Step) -> str:
    return figure(step.value, step.unit, 1 if step.unit == "kN" else 3)


def _figure_line(step: Step) -> Line:
    ink = "strong" if step.symbol in ("Vs", "V0") else ""
    clause = step.clause if len(step.clause) <= _LONGEST_CLAUSE else ""
    return [(f"{step.symbol:5}", ""), (f"{_value(step):>10} {shown_unit(step.unit):4}", ink), (clause, "faint")]
