"""Model: the sizes beside the drift, and the members beside the plan."""

from cortante.tui.screens.model.members import Beams, Columns, Walls
from cortante.tui.screens.model.sections import Sections
from cortante.tui.screens.model.slabs import Slabs
from cortante.tui.screens.work_screen import WorkScreen


class ModelScreen(WorkScreen):
    KEY = "model"
    TABS = (Sections, Columns, Beams, Walls, Slabs)


SCREEN = ModelScreen
