"""Figures typed in place of the code's, and the options that few projects need."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import Horizontal

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.common.steps import Step
from cortante.core.common.units import figure
from cortante.core.project.paths import dotted, get, key_at
from cortante.core.project.records import Project
from cortante.tui.screens.parameters.preview import ParameterTab
from cortante.tui.screens.parameters.sheets import REDUNDANCY_INPUTS, SYSTEM_INPUTS, ParameterSheet
from cortante.tui.session import Session
from cortante.tui.widgets.edit_grid import EditGrid
from cortante.tui.widgets.hint import Help


def _manual_paths(session: Session) -> list[FieldPath]:
    return list(map(dotted, (*session.code.override_inputs, "x.modal_base_shear_kN", "y.modal_base_shear_kN")))


def _option_paths(session: Session) -> list[FieldPath]:
    return [dotted(key) for key in session.code.design_inputs if key not in (*SYSTEM_INPUTS, *REDUNDANCY_INPUTS)]


class ManualSheet(ParameterSheet):
    """A blank figure shows the code's, and a typed one is starred."""

    def __init__(self, session: Session, steps: Sequence[Step]) -> None:
        super().__init__(session, _manual_paths(session))
        self._steps = steps

    def step_of(self, path: FieldPath) -> Step | None:
        label = key_at(Project, path).field.label
        symbol = self.session.code.terms.importance if label == "Importance" else label
        return next((step for step in self._steps if step.symbol == symbol), None)

    def is_typed(self, row: int) -> bool:
        return bool(self.value(row, 1) != get(Project(), self.paths[row]))

    def placeholder(self, path: FieldPath) -> str:
        step = self.step_of(path)
        return brief(step.value) if step else ""

    def text(self, row: int, column: int) -> str:
        star = " *" if column == 1 and self.is_typed(row) else ""
        return super().text(row, column) + star

    def ink(self, row: int, column: int) -> str:
        if column == 0:
            return ""
        return "mark" if self.is_typed(row) else "faint"


class OptionSheet(ParameterSheet):
    def placeholder(self, path: FieldPath) -> str:
        results = self.session.results
        limit = results.directions["x"].drift_limit if results and path[-1] == "drift_limit" else None
        return "" if limit is None else figure(limit, "%", 1)


class Advanced(ParameterTab):
    KEY = "advanced"
    TITLE = N_("Advanced")
    KEYWORDS = N_("overrides options")

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return _manual_paths(session) + _option_paths(session)

    def compose(self) -> ComposeResult:
        with Horizontal():
            yield EditGrid(self._manual_sheet, N_("Overrides"), classes="manual")
            yield EditGrid(self._option_sheet, N_("Options"), classes="right")

    def help(self) -> Help:
        """With what a typed figure replaces, or a choice that the narrow column cuts."""
        sheet = self.grid.sheet
        row = self.grid.row
        text = super().help().text
        if isinstance(sheet, ManualSheet) and sheet.is_typed(row):
            step = sheet.step_of(sheet.paths[row])
            return Help(f"* {(step and step.origin) or _('typed')}. {text}", may_grow=True)
        if isinstance(sheet, OptionSheet) and isinstance(sheet.value(row, 1), str):
            return Help(f"{sheet.text(row, 1)}. {text}", may_grow=True)
        return Help(text, may_grow=True)

    def _manual_sheet(self) -> ManualSheet:
        results = self.session.results
        return ManualSheet(self.session, [*self.preview.log.steps, *(results.steps if results else ())])

    def _option_sheet(self) -> OptionSheet:
        return OptionSheet(self.session, _option_paths(self.session))
