"""Each storey's height and weight, beside the building's elevation."""

import re
from collections.abc import Sequence
from itertools import accumulate, takewhile
from typing import Any

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import fixed
from cortante.core.common.units import figure, heading, quantity
from cortante.core.edits.storeys import loses_rows, with_storeys
from cortante.core.project.building import Storey
from cortante.core.project.entry import value_text
from cortante.core.project.fields import MOST_STOREYS
from cortante.core.weights.warnings import is_implausible
from cortante.tui.host import Host, flow
from cortante.tui.screens.tab import Tab, columns_of
from cortante.tui.session import Session
from cortante.tui.widgets.editable_sheet import Typed
from cortante.tui.widgets.elevation import elevation_lines
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line, warning_lines
from cortante.tui.widgets.listed_loads import picked_load
from cortante.tui.widgets.record_grid import RecordGrid, whole_number
from cortante.tui.widgets.record_sheet import Derived, RecordSheet, Row
from cortante.tui.widgets.view import Drawing, Notes

_EDITED = ("name", "height_m", "weight_kN", "live_kN", "storage")
_COUNT_AND_HEIGHT = re.compile(r"\s*(\d+)\s*(?:[x×]|[^\W\d]+ (?:de|of) )\s*([\d.,]+)\s*m?\s*", re.IGNORECASE)


def _known_levels(storeys: Sequence[Storey]) -> list[float]:
    """Each floor's height over the base, up to the first storey that lacks its own."""
    heights = takewhile(bool, (storey.height_m for storey in storeys))
    return list(accumulate(filter(None, heights)))


class StoreySheet(RecordSheet):
    """A height typed as 5x3 makes five storeys of 3 m."""

    by_storey = True

    def __init__(self, app: Host) -> None:
        self._app = app
        self._floors = app.session.floors
        self._levels = _known_levels(app.session.value.storeys)
        level = Derived(heading("h", "m"), self._level_text)
        empty = _("Type how many storeys and how high, such as 5x3 for five of 3 m. Or paste a table with its header.")
        super().__init__(app.session, ("storeys",), (*_EDITED, level), empty)

    def new_record(self, neighbour: Any) -> Storey:
        return Storey(height_m=neighbour.height_m if neighbour else None)

    def placeholder(self, index: int, name: str) -> str:
        """A blank weight shows what the take-off and the model give."""
        if name == "name":
            return str(index + 1)
        if not self._floors or name not in ("weight_kN", "live_kN"):
            return ""
        floor = self._floors[index]
        summed = floor.itemised_kN if name == "weight_kN" else floor.live_kN
        return f"Σ {figure(summed, 'kN', 1)}" if summed else ""

    def with_rows(self, root: Any, rows: Sequence[Row]) -> Any:
        origins = [row.origin for row in rows]
        if loses_rows(root, origins):
            self._app.tell(_("Items that stood only on storeys that are gone were removed with them."), "caution")
        return with_storeys(root, [row.record for row in rows], origins)

    def write(self, typed: Sequence[Typed]) -> None:
        several = _COUNT_AND_HEIGHT.fullmatch(typed[0].text) if len(typed) == 1 else None
        if several is None or typed[0].column != self.column_of("height_m"):
            super().write(typed)
            return
        row = typed[0].row
        count = whole_number(several[1], MOST_STOREYS)
        rows = self.rows_with([typed[0]._replace(text=several[2])])
        self.commit(self.repeated(rows, range(row, row + 1), count - 1))
        if self.records:
            self._app.tell(_("That storey is now {count} storeys. Ctrl+Z undoes it.", count=count), "caution")

    def _level_text(self, index: int) -> str:
        return fixed(self._levels[index], 2) if index < len(self._levels) else "?"


class StoreyGrid(RecordGrid):
    _has_made_storeys = False

    def go_on(self) -> None:
        """Storeys that were made at once have their heights, so their weights come next."""
        has_made_storeys = self._has_made_storeys
        self._has_made_storeys = False
        if has_made_storeys and not any(storey.weight_kN for storey in self.sheet.records):
            self.place(0, self.sheet.column_of("weight_kN"))
        else:
            super().go_on()

    def store(self, text: str) -> None:
        self._has_made_storeys = bool(_COUNT_AND_HEIGHT.fullmatch(text))
        super().store(text)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "look_up":
            return self.key is not None and self.key.name == "live_kN" and self._area is not None
        return super().check_action(action, parameters)

    @flow
    async def action_look_up(self) -> None:
        """A live load from Título B, over the floor's area."""
        key = self.key
        area = self._area
        assert key
        assert area
        self.store(value_text(key, area * await picked_load(self.app, "live_kPa"), exact=True))

    @property
    def _area(self) -> float | None:
        floors = self.app.session.floors
        return (floors[-1 - self.row].area_m2 or None) if floors else None


class Heights(Tab):
    KEY = "heights"
    TITLE = N_("Heights and weights")
    PLACES = ("storeys",)
    IMPORTS_TABLES = True

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return columns_of("storeys", _EDITED)

    def compose(self) -> ComposeResult:
        with Horizontal():
            with Vertical(classes="table"):
                yield StoreyGrid(self._sheet, N_("Storeys, roof first"))
                yield Notes(self._total_lines, N_("Building"))
            yield Drawing(self._elevation_lines, N_("Elevation view"), classes="elevation right")

    def help(self) -> Help:
        grid = self.grid
        assert isinstance(grid, StoreyGrid)
        if grid.key is None:
            return Help(_("The floor's height over the base."))
        advice = {
            "height_m": _("5x3 makes five storeys of 3 m."),
            "weight_kN": _("Ctrl+D copies it down. Leave it blank to weigh a take-off or a model."),
        }
        return Help(f"{advice.get(grid.key.name, '')} {super().help().text}".strip(), may_grow=True)

    def _sheet(self) -> StoreySheet:
        return StoreySheet(self.app)

    def _elevation_lines(self, width: int, height: int) -> list[Line]:
        count = len(self.session.value.storeys)
        results = self.session.results
        forces = []
        if results and len(results.storeys) == count:
            forces = [storey.force_kN for storey in results.directions["x"].storeys]
        return elevation_lines(count, forces, width, height)

    def _total_lines(self, width: int) -> list[Line]:
        storeys = self.session.value.storeys
        floors = self.session.floors
        levels = _known_levels(storeys)
        height = quantity(levels[-1], "m", 2) if 0 < len(levels) == len(storeys) else "?"
        weight = quantity(sum(floor.weight_kN for floor in floors), "kN", 1) if floors else "?"
        totals: Line = [(f"{_('Storeys')} ", ""), (str(len(storeys)), "strong"), (f"   {_('Height')} ", "")]
        totals += [(height, "strong"), (f"   {_('Total')} {weight}", "strong")]
        lines = [totals]
        if any(floor.itemised_kN and not floor.weight_typed for floor in floors):
            lines.append([(_("Σ is from the take-off or the model."), "faint")])
        if any(map(is_implausible, floors)):
            lines += warning_lines([_("The weight per m² is unusual. Was a mass typed?")], width)
        return lines
