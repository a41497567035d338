"""The user's corrections and additions to the table of municipalities."""

from typing import Any

from textual.app import ComposeResult

from cortante.core.codes.nsr10.places import COEFFICIENTS, place_key, shipped_places
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import fixed
from cortante.core.project.fields import Record
from cortante.core.project.site import Place
from cortante.tui.document import Document
from cortante.tui.host import flow
from cortante.tui.screens.tab import Tab
from cortante.tui.session import Session
from cortante.tui.widgets.code_choices import place_choosing
from cortante.tui.widgets.lines import Line, wrapped
from cortante.tui.widgets.record_grid import RecordGrid
from cortante.tui.widgets.record_sheet import RecordSheet
from cortante.tui.widgets.view import Notes


class Places(Record, frozen=True):
    rows: tuple[Place, ...] = ()


class EditedPlaces(Document[Places]):
    def __init__(self, session: Session) -> None:
        super().__init__(Places(rows=tuple(session.places)))
        self._session = session
        self.on_change = session.announce

    def adopt(self, value: Places) -> None:
        old = self.value.rows
        removed = [place for place in old if place not in value.rows]
        added = [place for place in value.rows if place not in old]
        self._session.store.change_places(removed, added)
        self._session.forget_places()
        self.value = value


class PlaceGrid(RecordGrid):
    @flow
    async def action_add_row(self) -> None:
        """A correction starts from a shipped row."""
        key = await self.app.choose(place_choosing(self.app.session)._replace(current=""))
        places = self.sheet.records
        keys = [place_key(place) for place in places]
        if key not in keys:
            self.sheet.document.edit(Places(rows=(*places, shipped_places()[key])))
        self.place([*keys, key].index(key), self.sheet.column_of("aa"))


class Coefficients(Tab):
    KEY = "coefficients"
    TITLE = N_("Coefficients")
    PARENT = "projects"
    KEYWORDS = N_("municipalities table decree Aa Av")

    def __init__(self) -> None:
        super().__init__()
        self._places = EditedPlaces(self.session)

    @classmethod
    def is_offered(cls, session: Session) -> bool:
        return True

    @property
    def document(self) -> Document[Any]:
        return self._places

    def compose(self) -> ComposeResult:
        yield PlaceGrid(self._sheet, N_("Your own coefficients"))
        yield Notes(self._note_lines, follows=True)

    def _sheet(self) -> RecordSheet:
        empty = _(
            "Your own figures for municipalities, for when a decree changes them. Ctrl+A corrects a shipped one; typing here adds a place."
        )
        return RecordSheet(
            self._places, ("rows",), ("municipality", "department", *COEFFICIENTS, "dane_code", "note"), empty
        )

    def _note_lines(self, width: int) -> list[Line]:
        rows = self._places.value.rows
        if not rows:
            return []
        place = rows[min(self.grid.row, len(rows) - 1)]
        kept = _("Stored projects keep their figures until you update them.")
        return wrapped(f"{place.municipality}: {_against_the_table(place)} {kept}", width, "caution")


def _against_the_table(place: Place) -> str:
    shipped = shipped_places().get(place.dane_code)
    if shipped is None:
        return _("A place of your own.")
    changed = [
        f"{name.title()} = {fixed(getattr(shipped, name), 2)}"
        for name in COEFFICIENTS
        if getattr(shipped, name) != getattr(place, name)
    ]
    if not changed:
        return _("The same as the shipped table, so far.")
    return _("The shipped table has {figures}. Deleting the row restores it.", figures=", ".join(changed))
