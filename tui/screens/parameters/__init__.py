"""Parameters: the site, what sets R, and what is rarely needed."""

from cortante.tui.screens.parameters.advanced import Advanced
from cortante.tui.screens.parameters.site import Site
from cortante.tui.screens.parameters.system import System
from cortante.tui.screens.tab import Tab
from cortante.tui.screens.work_screen import WorkScreen


class ParametersScreen(WorkScreen):
    KEY = "parameters"
    TABS = (Site, System, Advanced)

    @classmethod
    def pages(cls) -> tuple[type[Tab], ...]:
        from cortante.tui.screens.parameters.soil_study import Borehole, SiteStudy

        return Borehole, SiteStudy


SCREEN = ParametersScreen
