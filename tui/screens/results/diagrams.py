"""The model along a chosen line, with a diagram of a chosen case."""

from __future__ import annotations

from typing import TYPE_CHECKING

from textual.app import ComposeResult
from textual.containers import Horizontal

from cortante.core.common.language import N_, _
from cortante.core.report.blocks import Table, TableColumn
from cortante.tui.choices import Choice, Choosing
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.results.result_tab import ModelResultTab
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line
from cortante.tui.widgets.view import Drawing

if TYPE_CHECKING:
    from cortante.tui.widgets.line_diagrams import Chosen, LineDiagrams


class Diagrams(ModelResultTab):
    KEY = "diagrams"
    TITLE = N_("Diagrams")
    KEYWORDS = N_("elevation moment shear axial deformed mode shape")
    HAS_DIRECTION = False
    BINDINGS = [
        bind("c", "choose_case", N_("Choose the case: gravity, the earthquake or a mode"), N_("Case")),
        bind("f", "turn_effect", N_("Switch between moment, shear, axial force and the deformed shape"), "M/V/N"),
        bind("greater_than_sign,s", "turn_storey(1)", N_("Next storey"), N_("Storey")),
        bind("less_than_sign", "turn_storey(-1)", N_("Previous storey")),
    ]
    _diagrams: LineDiagrams | None = None
    _case = ""  # until one is chosen, the earthquake along the line
    _turns = 0
    _lowest = 0

    def compose(self) -> ComposeResult:
        self._drawing = Drawing(self._lines, self._title, classes="aside right", follows=True)
        with Horizontal():
            yield self.table_grid()
            yield self._drawing

    def prepare(self) -> None:
        super().prepare()
        self.main.set_class(self.has_model, "lines")

    def table(self) -> Table:
        return Table(_("Lines"), [TableColumn("")], [[plane.name] for plane in self._solved().planes])

    def help(self) -> Help:
        if not self.has_model:
            return Help("")
        return Help(self._solved().remark(self._chosen(), self._drawing.size.height), may_grow=True, ink="")

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return self.has_model

    @flow
    async def action_choose_case(self) -> None:
        choices = [Choice(key, case.label) for key, case in self._solved().cases.items()]
        self._case = await self.app.choose(Choosing(_("Case"), choices, current=self._chosen().case))
        self.app.show_changes()

    def action_turn_effect(self) -> None:
        self._turns += 1
        self.app.show_changes()

    def action_turn_storey(self, step: int) -> None:
        self._lowest = self._solved().in_view(self._chosen(), self._lowest + step, self._drawing.size.height).start
        self.app.show_changes()

    def _solved(self) -> LineDiagrams:
        from cortante.tui.widgets.line_diagrams import LineDiagrams  # it loads numpy

        if self._diagrams is None or self._diagrams.results is not self.results:
            self._diagrams = LineDiagrams(self.results)
        return self._diagrams

    def _chosen(self) -> Chosen:
        return self._solved().chosen(self.main.row, self._case, self._turns)

    def _title(self) -> str:
        return self._solved().title(self._chosen()) if self.has_model else ""

    def _lines(self, width: int, height: int) -> list[Line]:
        if not self.has_model:
            return []
        return self._solved().lines(self._chosen(), self._lowest, width=width, height=height)
