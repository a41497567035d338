"""What the tabs of results share."""

from typing import ClassVar

from textual.app import ComposeResult

from cortante.core.common.language import _
from cortante.core.report.blocks import Table
from cortante.core.results import Results
from cortante.tui.host import flow
from cortante.tui.screens.tab import Tab
from cortante.tui.session import Session
from cortante.tui.widgets.grid import Grid
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.sheet import Sheet, TableSheet


class ResultTab(Tab):
    """Without results, its grid says what is missing, and the panels of the class "aside" are hidden."""

    HAS_DIRECTION = True
    IMPORTS_TABLES = True
    EMPTY: ClassVar[str] = ""  # what to say while its table has no figures
    WHOLE_ROWS: ClassVar[bool] = False
    NEEDS_RESULTS: ClassVar[bool] = True  # else any open project has it, as it takes input or says what is missing

    @classmethod
    def is_offered(cls, session: Session) -> bool:
        if cls.NEEDS_RESULTS:
            return session.results is not None
        return super().is_offered(session)

    @property
    def results(self) -> Results:
        assert self.session.results
        return self.session.results

    @property
    def axis(self) -> str:
        return self.session.axis

    def table(self) -> Table:
        raise NotImplementedError

    def sheet(self) -> Sheet:
        return TableSheet(self.table(), whole_rows=self.WHOLE_ROWS, empty=_(self.EMPTY) if self.EMPTY else "")

    def table_grid(self, classes: str = "") -> Grid:
        self.main = Grid(self.sheet_or_reason, self.heading, classes=classes)
        return self.main

    def compose(self) -> ComposeResult:
        yield self.table_grid()

    def prepare(self) -> None:
        for panel in self.query(".aside"):
            panel.display = self.session.results is not None

    def sheet_or_reason(self) -> Sheet:
        error = self.session.outcome.error
        if self.session.results:
            return self.sheet()
        if error is None or self.session.is_stale:
            return Sheet(_("Solving the model."))
        return Sheet(f"{self.app.located(error)} {_('Ctrl+G goes there.')}")

    def heading(self) -> str:
        sheet = self.main.sheet
        return (isinstance(sheet, TableSheet) and sheet.table.title) or _(self.TITLE)

    def help(self) -> Help:
        """The step behind the figure under the cursor, or else the table's note."""
        sheet = self.main.sheet
        if not isinstance(sheet, TableSheet) or not len(sheet):
            return Help("")
        if sheet.by_storey:
            row, column = self.main.cursor
            place = (sheet.table.columns[column].symbol, len(sheet) - 1 - row)
            for step in self.results.steps:
                if (step.symbol, step.storey) == place and step.direction in ("", self.axis):
                    return Help(f"{_(step.title)}: {step}", may_grow=True, ink="")
        return Help(sheet.table.note, may_grow=True)

    @flow
    async def action_open_page(self, key: str) -> None:
        await self.app.show("results", key)


class ModelResultTab(ResultTab):
    """A page that only a project with a model has."""

    PARENT = "more"
    TOPIC = "analysis"
    WHOLE_ROWS = True

    @classmethod
    def is_offered(cls, session: Session) -> bool:
        return super().is_offered(session) and session.value.has_model

    def prepare(self) -> None:
        for panel in self.query(".aside"):
            panel.display = self.has_model

    @property
    def has_model(self) -> bool:
        """It may be on screen when an undo takes the model away."""
        return self.session.results is not None and self.session.results.project.has_model

    def sheet_or_reason(self) -> Sheet:
        if self.session.results and not self.has_model:
            return Sheet(_("The project has no model."))
        return super().sheet_or_reason()
