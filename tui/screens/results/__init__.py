"""Results: six tabs, and the pages that open from them."""

from cortante.tui.keys import bind
from cortante.tui.screens.results.costs import Costs
from cortante.tui.screens.results.drift import Drift
from cortante.tui.screens.results.elements import Elements
from cortante.tui.screens.results.forces import Forces
from cortante.tui.screens.results.members import MemberForces
from cortante.tui.screens.results.modes import Modes
from cortante.tui.screens.results.more import More
from cortante.tui.screens.results.period import Period
from cortante.tui.screens.results.points import Points
from cortante.tui.screens.results.pushover import Pushover
from cortante.tui.screens.results.spectra import Spectra
from cortante.tui.screens.results.steps import Steps
from cortante.tui.screens.results.summary import Summary
from cortante.tui.screens.results.tables import Combinations, Diaphragms, Torsion
from cortante.tui.screens.work_screen import WorkScreen


class ResultsScreen(WorkScreen):
    KEY = "results"
    TABS = (
        Summary,
        Forces,
        Period,
        Drift,
        Steps,
        More,
        Modes,
        Points,
        Torsion,
        MemberForces,
        Diaphragms,
        Combinations,
        Spectra,
        Pushover,
        Costs,
        Elements,
    )
    BINDINGS = [bind("ctrl+n", "next_screen")]

    def action_next_screen(self) -> None:
        """After the results comes the report."""
        self.app.press_next("ctrl+e")


SCREEN = ResultsScreen
