"""The list of the pages that few projects need."""

from textual.app import ComposeResult

from cortante.core.common.language import N_, _
from cortante.core.report.blocks import Table, TableColumn
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.tab import Tab
from cortante.tui.widgets.grid import Grid
from cortante.tui.widgets.sheet import TableSheet


class More(Tab):
    KEY = "more"
    TITLE = N_("More…")
    LISTS_PAGES = True
    IMPORTS_TABLES = True
    BINDINGS = [bind("enter", "open", N_("Open the page"), N_("Open"))]

    def compose(self) -> ComposeResult:
        yield Grid(self._sheet, N_("More results"))

    @flow
    async def action_open(self) -> None:
        await self.app.show("results", list(self._pages())[self.grid.row].KEY)

    def _pages(self) -> dict[type[Tab], str]:
        from cortante.tui.screens.results.pages import PAGES

        return {page: purpose for page, purpose in PAGES.items() if page.is_offered(self.session)}

    def _sheet(self) -> TableSheet:
        rows = [[_(page.TITLE), _(purpose)] for page, purpose in self._pages().items()]
        note = _("Enter opens a page, and Esc comes back.")
        sheet = TableSheet(Table("", [TableColumn(""), TableColumn("")], rows, note), whole_rows=True)
        sheet.inks = {(row, 0): "strong" for row in range(len(rows))}
        return sheet
