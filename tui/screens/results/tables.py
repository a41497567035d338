"""The pages that are one table."""

from cortante.core.common.language import N_
from cortante.core.report.blocks import Table
from cortante.core.report.tables.combinations import combination_table
from cortante.core.report.tables.floor_actions import floor_action_table
from cortante.core.report.tables.reactions import reaction_table
from cortante.core.report.tables.torsion import torsion_table
from cortante.tui.screens.results.result_tab import ModelResultTab, ResultTab


class Torsion(ResultTab):
    KEY = "torsion"
    TITLE = N_("Torsion")
    PARENT = "drift"
    TOPIC = "checks"
    EMPTY = N_("Accidental torsion needs each floor's size in plan: enter it under Storeys, in Plans.")

    def table(self) -> Table:
        return torsion_table(self.results, self.axis)


class Diaphragms(ResultTab):
    KEY = "diaphragms"
    TITLE = N_("Diaphragms")
    PARENT = "more"
    TOPIC = "checks"
    EMPTY = N_("The program has no rule for floor accelerations under this code.")

    def table(self) -> Table:
        return floor_action_table(self.results, self.axis)


class Combinations(ResultTab):
    KEY = "combinations"
    TITLE = N_("Combinations")
    PARENT = "more"
    TOPIC = "checks"
    HAS_DIRECTION = False

    def table(self) -> Table:
        return combination_table(self.results)


class Reactions(ModelResultTab):
    KEY = "reactions"
    TITLE = N_("Reactions")
    KEYWORDS = N_("foundations supports geotechnical")
    EXPORT = "reactions .xlsx"
    HAS_DIRECTION = False

    def table(self) -> Table:
        return reaction_table(self.results)
