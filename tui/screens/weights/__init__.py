"""Weights: the take-off, and what each floor adds up to."""

from cortante.tui.screens.weights.subtotals import Subtotals
from cortante.tui.screens.weights.take_off import TakeOff
from cortante.tui.screens.work_screen import WorkScreen


class WeightsScreen(WorkScreen):
    KEY = "weights"
    TABS = (TakeOff, Subtotals)


SCREEN = WeightsScreen
