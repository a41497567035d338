"""Project: the stored projects, and the open one's details."""

from cortante.tui.screens.project.details import ProjectDetails
from cortante.tui.screens.project.projects import Projects
from cortante.tui.screens.tab import Tab
from cortante.tui.screens.work_screen import WorkScreen


class ProjectScreen(WorkScreen):
    KEY = "project"
    TABS = (Projects, ProjectDetails)

    @classmethod
    def pages(cls) -> tuple[type[Tab], ...]:
        from cortante.tui.screens.project.coefficients import Coefficients
        from cortante.tui.screens.project.revisions import Revisions

        return Revisions, Coefficients


SCREEN = ProjectScreen
