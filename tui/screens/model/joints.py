"""How the members are joined: the two choices that bear on the whole model."""

from textual.app import ComposeResult
from textual.containers import Horizontal

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_
from cortante.core.project.members import ModelOptions
from cortante.tui.screens.model.model_tab import ModelTab
from cortante.tui.session import Session
from cortante.tui.widgets.edit_grid import EditGrid
from cortante.tui.widgets.editable_sheet import FormSheet


class Joints(ModelTab):
    KEY = "joints"
    TITLE = N_("Joints")
    PARENT = "walls"
    TOPIC = "analysis"

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return [("model", name) for name in ModelOptions.__struct_fields__]

    def compose(self) -> ComposeResult:
        with Horizontal():
            yield EditGrid(self._sheet, self.TITLE)
            yield self.plan("plan right")

    def _sheet(self) -> FormSheet:
        return FormSheet(self.session, self.fields(self.session))
