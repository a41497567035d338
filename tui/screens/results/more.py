"""The list of the pages that few projects need."""

from textual.app import ComposeResult

from cortante.core.common.language import N_, _
from cortante.core.report.blocks import Table, TableColumn
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.results.costs import Costs
from cortante.tui.screens.results.elements import Elements
from cortante.tui.screens.results.members import MemberForces
from cortante.tui.screens.results.modes import Modes
from cortante.tui.screens.results.points import Points
from cortante.tui.screens.results.pushover import Pushover
from cortante.tui.screens.results.spectra import Spectra
from cortante.tui.screens.results.tables import Combinations, Diaphragms, Torsion
from cortante.tui.screens.tab import Tab
from cortante.tui.widgets.grid import Grid
from cortante.tui.widgets.sheet import TableSheet

_PAGES: dict[type[Tab], str] = {
    MemberForces: N_("Shear and moment in the model's walls and columns"),
    Diaphragms: N_("Each floor's acceleration and diaphragm force"),
    Combinations: N_("The load combinations, case by case"),
    Spectra: N_("Accelerations, velocities and displacements"),
    Pushover: N_("Assess a capacity curve by FEMA 356 and ATC-40"),
    Costs: N_("Concrete, steel, and what they cost"),
    Elements: N_("Forces on façades, partitions and tanks"),
    Torsion: N_("Accidental torsion, and each storey's torque"),
    Points: N_("Displacements of the plan's corners"),
    Modes: N_("Periods and participating masses"),
}


class More(Tab):
    KEY = "more"
    TITLE = N_("More…")
    IMPORTS_TABLES = True
    BINDINGS = [bind("enter", "open", N_("Open the page"), N_("Open"))]

    def compose(self) -> ComposeResult:
        yield Grid(self._sheet, N_("More results"))

    @flow
    async def action_open(self) -> None:
        await self.app.show("results", self._pages()[self.grid.row].KEY)

    def _pages(self) -> list[type[Tab]]:
        return [page for page in _PAGES if page.is_offered(self.session)]

    def _sheet(self) -> TableSheet:
        rows = [[_(page.TITLE), _(_PAGES[page])] for page in self._pages()]
        note = _("Enter opens a page, and Esc comes back.")
        sheet = TableSheet(Table("", [TableColumn(""), TableColumn("")], rows, note), whole_rows=True)
        sheet.inks = {(row, 0): "strong" for row in range(len(rows))}
        return sheet
