"""Storeys: their heights and weights, and their plans."""

from cortante.tui.screens.storeys.heights import Heights
from cortante.tui.screens.storeys.plans import Plans
from cortante.tui.screens.work_screen import WorkScreen


class StoreysScreen(WorkScreen):
    KEY = "storeys"
    TABS = (Heights, Plans)


SCREEN = StoreysScreen
