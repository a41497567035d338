"""The screens, in the order of the work. Each is a package with a module for each of its tabs."""

from importlib import import_module
from typing import TYPE_CHECKING

from cortante.core.common.language import N_

if TYPE_CHECKING:
    from cortante.tui.screens.tab import Tab
    from cortante.tui.screens.work_screen import WorkScreen

SCREENS = {
    "project": N_("Project"),
    "parameters": N_("Parameters"),
    "storeys": N_("Storeys"),
    "weights": N_("Weights"),
    "model": N_("Model"),
    "results": N_("Results"),
}


def screen_class(name: str) -> type["WorkScreen"]:
    """A screen is imported when it is first needed."""
    found: type[WorkScreen] = import_module(f"cortante.tui.screens.{name}").SCREEN
    return found


def all_tabs() -> dict[type["Tab"], str]:
    """Every tab and page, with its screen."""
    screens = map(screen_class, SCREENS)
    return {tab: screen.KEY for screen in screens for tab in (*screen.TABS, *screen.pages())}
