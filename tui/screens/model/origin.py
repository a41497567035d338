"""What a model keeps of its ETABS file: the grid lines, and what was left out."""

from textual.app import ComposeResult
from textual.containers import Horizontal

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.seismic.left_out import left_out_warning
from cortante.tui.screens.model.model_tab import ModelTab
from cortante.tui.screens.tab import Tab, columns_of
from cortante.tui.session import Session
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.record_grid import RecordGrid
from cortante.tui.widgets.record_sheet import RecordSheet

_GRID_KEYS = ("name", "x_m", "y_m")


class OwnGrid(ModelTab):
    KEY = "grid"
    TITLE = N_("Grid lines")
    PARENT = "columns"
    TOPIC = "etabs"
    PLACES = ("grid",)

    @classmethod
    def is_offered(cls, session: Session) -> bool:
        return super().is_offered(session) and session.value.has_model

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return columns_of("grid", _GRID_KEYS)

    def compose(self) -> ComposeResult:
        with Horizontal():
            yield RecordGrid(self._sheet, self.TITLE)
            yield self.plan("plan right")

    def _sheet(self) -> RecordSheet:
        empty = _(
            "The grid runs through the columns. To label the plan as the drawings do, give each line a name and its x or its y."
        )
        return RecordSheet(self.session, ("grid",), _GRID_KEYS, empty)


class LeftOutOfTheModel(Tab):
    KEY = "left_out"
    TITLE = N_("Left out of the ETABS model")
    PARENT = "columns"
    TOPIC = "etabs"
    PLACES = ("left_out",)

    @classmethod
    def is_offered(cls, session: Session) -> bool:
        return super().is_offered(session) and bool(session.value.left_out)

    def compose(self) -> ComposeResult:
        self._rows = RecordGrid(self._sheet, self.TITLE)
        yield self._rows

    def help(self) -> Help:
        index = self._rows.record_index
        if index is None or self.session.value.left_out[index].kind is None:
            return super().help()
        return Help(f"{left_out_warning(self.session.value.left_out[index])} {super().help().text}")

    def _sheet(self) -> RecordSheet:
        return RecordSheet(self.session, ("left_out",), ("kind", "count"))
