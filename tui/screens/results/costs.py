"""The quantities of concrete and steel, and the prices that give their cost."""

from textual.app import ComposeResult

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.project.items import Cost
from cortante.core.report.tables.quantities import quantity_table
from cortante.tui.screens.tab import Tab, columns_of
from cortante.tui.session import Session
from cortante.tui.widgets.grid import Grid
from cortante.tui.widgets.record_grid import RecordGrid
from cortante.tui.widgets.record_sheet import RecordSheet
from cortante.tui.widgets.sheet import Sheet, TableSheet


class CostSheet(RecordSheet):
    def placeholder(self, index: int, name: str) -> str:
        return _("all") if name == "kind" else ""


class Costs(Tab):
    KEY = "costs"
    TITLE = N_("Quantities and cost")
    PARENT = "more"
    TOPIC = "compare"
    PLACES = ("costs",)

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return columns_of("costs", Cost.__struct_fields__)

    def compose(self) -> ComposeResult:
        yield RecordGrid(self._price_sheet, N_("Prices"), classes="half")
        yield Grid(self._quantity_sheet, self.TITLE, classes="spaced")

    def _price_sheet(self) -> CostSheet:
        return CostSheet(
            self.session, ("costs",), Cost.__struct_fields__, _("Type your prices and reinforcement here.")
        )

    def _quantity_sheet(self) -> Sheet:
        results = self.session.results
        empty = _("Quantities follow from the items or the model, once the project can be calculated.")
        return TableSheet(quantity_table(results), empty=empty) if results else Sheet(empty)
