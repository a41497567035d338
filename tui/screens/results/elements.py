"""What the building carries, with the seismic force on each."""

from typing import Any

from textual.app import ComposeResult

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.units import figure, heading
from cortante.core.project.fields import FieldSpec
from cortante.core.report.inputs import described
from cortante.tui.choices import Choosing
from cortante.tui.screens.tab import Tab, columns_of
from cortante.tui.session import Session
from cortante.tui.widgets.code_choices import code_choosing
from cortante.tui.widgets.record_grid import RecordGrid
from cortante.tui.widgets.record_sheet import Derived, RecordSheet

_EDITED = ("name", "kind", "floor", "weight_kN", "anchor", "r0")


class ElementSheet(RecordSheet):
    def __init__(self, session: Session) -> None:
        empty = _(
            "Façades, partitions, tanks and the like, for the force on each and its anchors. They add nothing to the floors' weight."
        )
        super().__init__(session, ("elements",), (*_EDITED, Derived(heading("Fp", "kN"), self._force_text)), empty)
        self._session = session

    def choosing(self, key: FieldSpec) -> Choosing | None:
        return code_choosing(self._session, key)

    def describe(self, key: FieldSpec, value: Any) -> str:
        return described(self._session.value, key, value)

    def _force_text(self, index: int) -> str:
        results = self._session.results
        if results is None or self._session.is_stale or index >= len(results.elements):
            return ""
        return figure(results.elements[index].force_kN, "kN", 2)


class Elements(Tab):
    KEY = "elements"
    TITLE = N_("Carried elements")
    PARENT = "more"
    TOPIC = "checks"
    PLACES = ("elements",)

    @classmethod
    def is_offered(cls, session: Session) -> bool:
        return super().is_offered(session) and session.code.uses("elements")

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return columns_of("elements", _EDITED)

    def compose(self) -> ComposeResult:
        yield RecordGrid(self._sheet, self.TITLE)

    def _sheet(self) -> ElementSheet:
        return ElementSheet(self.session)
