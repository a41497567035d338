"""Results: six tabs, and the pages that open from them."""

from cortante.tui.keys import bind
from cortante.tui.screens.results.drift import Drift
from cortante.tui.screens.results.forces import Forces
from cortante.tui.screens.results.more import More
from cortante.tui.screens.results.period import Period
from cortante.tui.screens.results.steps import Steps
from cortante.tui.screens.results.summary import Summary
from cortante.tui.screens.tab import Tab
from cortante.tui.screens.work_screen import WorkScreen


class ResultsScreen(WorkScreen):
    KEY = "results"
    TABS = (Summary, Forces, Period, Drift, Steps, More)
    BINDINGS = [bind("ctrl+n", "next_screen")]

    @classmethod
    def pages(cls) -> tuple[type[Tab], ...]:
        from cortante.tui.screens.results.pages import PAGES

        return tuple(PAGES)

    def action_next_screen(self) -> None:
        """After the results comes the report."""
        self.app.press_next("ctrl+e")


SCREEN = ResultsScreen
