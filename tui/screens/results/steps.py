"""Every step of the calculation, with its formula, its numbers and its clause."""

from textual.app import ComposeResult

from cortante.core.common.language import N_, _
from cortante.core.common.steps import Step
from cortante.core.report.blocks import Table, TableColumn
from cortante.tui.screens.results.result_tab import ResultTab
from cortante.tui.widgets.lines import Line, within, wrapped
from cortante.tui.widgets.view import Drawing


class Steps(ResultTab):
    KEY = "steps"
    TITLE = N_("Step by step")
    KEYWORDS = N_("formulas hand calculation")
    WHOLE_ROWS = True

    def compose(self) -> ComposeResult:
        yield self.table_grid()
        yield Drawing(self._working_lines, N_("Working"), classes="aside", follows=True)

    def prepare(self) -> None:
        """The building's steps come before each storey's."""
        super().prepare()
        results = self.session.results
        steps = [step for step in results.steps if step.direction in ("", self.axis)] if results else []
        self._steps = sorted(steps, key=_storey_order)

    def table(self) -> Table:
        columns = [
            TableColumn(_("Step")),
            TableColumn(_("Storey")),
            TableColumn(" "),
            TableColumn(_("Value"), decimals=3),
            TableColumn(_("Clause")),
        ]
        rows = []
        for step in self._steps:
            storey = "" if step.storey is None else self.results.storeys[step.storey].name
            rows.append([_(step.title), storey, step.symbol, step.result, step.clause])
        return Table(_("Step by step, in {axis}", axis=self.axis.upper()), columns, rows)

    def _working_lines(self, width: int, height: int) -> list[Line]:
        step = self._steps[self.main.row]
        blank = " " * len(step.symbol)
        sides = [side for side in (step.formula, step.substitution) if side]
        lines: list[Line] = []
        for side in sides:
            lines += wrapped(f"{blank if lines else step.symbol} = {side}", width, indent=f"{blank}   ")
        result = wrapped(f"{blank if lines else step.symbol} = {step.result}", width, "accent")
        origin = wrapped(step.origin, width)
        return [*within(lines, height - len(result), width), *result, *origin]


def _storey_order(step: Step) -> int:
    return -1 if step.storey is None else step.storey
