"""Model: the sizes beside the drift, and the members beside the plan."""

from cortante.tui.screens.model.joints import Joints
from cortante.tui.screens.model.members import Beams, Braces, Columns, Walls
from cortante.tui.screens.model.origin import LeftOutOfTheModel, OwnGrid
from cortante.tui.screens.model.sections import Sections
from cortante.tui.screens.model.slabs import Slabs
from cortante.tui.screens.tab import Tab
from cortante.tui.screens.work_screen import WorkScreen


class ModelScreen(WorkScreen):
    KEY = "model"
    TABS = (Sections, Columns, Beams, Walls, Slabs)

    @classmethod
    def pages(cls) -> tuple[type[Tab], ...]:
        return Braces, Joints, OwnGrid, LeftOutOfTheModel


SCREEN = ModelScreen
