"""The user's corrections and additions to the municipality table."""

from typing import Any

from cortante.core.codes.nsr10.places import (
    COEFFICIENTS,
    all_places,
    is_edited,
    place_key,
    place_label,
    search_places,
    shipped_places,
)
from cortante.core.common.answers import Options
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import fixed
from cortante.core.project.fields import Record
from cortante.core.project.site import Place
from cortante.tui.actions import Action
from cortante.tui.app import Cortante
from cortante.tui.document import Document
from cortante.tui.screens.page import Page, Split
from cortante.tui.session import Session
from cortante.tui.widgets.lines import CAUTION, Line, wrapped
from cortante.tui.widgets.sheets import RecordSheet, Sheet


class Places(Record, frozen=True):
    rows: tuple[Place, ...] = ()


class EditedPlaces(Document[Places]):
    def __init__(self, session: Session) -> None:
        super().__init__(Places(rows=tuple(session.places)))
        self.session = session

    def adopt(self, value: Places) -> None:
        old = self.value.rows
        self.session.store.change_places(
            [place for place in old if place not in value.rows], [place for place in value.rows if place not in old]
        )
        self.value, self.session.places = value, list(value.rows)


def place_options(session: Session, query: str = "") -> Options:
    return [
        (
            place_key(place),
            f"{place_label(place):48} Aa {fixed(place.aa or 0, 2)}  Av {fixed(place.av or 0, 2)}{' *' if is_edited(place) else ''}",
        )
        for place in search_places(query, all_places(session.places))
        if place.municipality
    ]


class Coefficients(Page):
    label = N_("Coefficients")
    imports_tables = False

    def __init__(self, app: Cortante) -> None:
        super().__init__(app)
        self._places = EditedPlaces(self.session)

    @property
    def document(self) -> Document[Any]:
        return self._places

    def is_offered(self) -> bool:
        return True

    def sheet(self) -> Sheet:
        empty = _(
            "Your own figures for municipalities, for when a decree changes them. Ctrl+F corrects a shipped one; typing here adds a place."
        )
        return RecordSheet(
            self._places, ("rows",), ("municipality", "department", *COEFFICIENTS, "dane_code", "note"), empty=empty
        )

    def split(self, width: int, height: int) -> Split:
        return "lower", 3

    def side(self, width: int, height: int) -> list[Line]:
        rows = self._places.value.rows
        if not rows:
            return []
        place, text = rows[min(self.grid.row, len(rows) - 1)], _("A place of your own.")
        if shipped := shipped_places().get(place.dane_code):
            changed = [
                f"{name.title()} = {fixed(getattr(shipped, name), 2)}"
                for name in COEFFICIENTS
                if getattr(shipped, name) != getattr(place, name)
            ]
            text = (
                _("The shipped table has {figures}. Deleting the row restores it.", figures=", ".join(changed))
                if changed
                else _("The same as the shipped table, so far.")
            )
        return wrapped(
            f"{place.municipality}: {text} {_('Stored projects keep their figures until you update them.')}",
            width,
            CAUTION,
        )

    def actions(self) -> list[Action]:
        return [Action("ctrl+f", _("Correct a municipality"), self._correct, _("Correct"))]

    def _correct(self) -> None:
        from cortante.tui.screens.dialogs import Picker

        def add(key: str) -> None:
            keys = [place_key(place) for place in self._places.value.rows]
            if key not in keys:
                self._places.edit(Places(rows=(*self._places.value.rows, shipped_places()[key])))
            self.rebuild()
            self.grid.go_to([*keys, key].index(key), 2)

        self.app.open(
            Picker(
                self.app,
                _("Municipality"),
                place_options(self.session),
                add,
                search=lambda query: place_options(self.session, query),
                show_values=False,
            )
        )
