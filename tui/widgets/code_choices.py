"""The lists that a design code gives for its fields."""

from functools import partial

from cortante.core.codes.nsr10.places import all_places, is_edited, place_key, place_label, search_places
from cortante.core.common.language import _
from cortante.core.common.numbers import fixed
from cortante.core.project.fields import FieldSpec
from cortante.tui.choices import Choice, Choosing, choices_of, field_choosing
from cortante.tui.session import Session


def code_choosing(session: Session, key: FieldSpec) -> Choosing | None:
    """The field's own choices, or else the code's."""
    if key.field.choices:
        return field_choosing(key)
    options = session.code.choices(session.value, key.name)
    return Choosing(_(key.field.label), choices_of(options)) if options else None


def place_choosing(session: Session) -> Choosing:
    """The municipalities. One that the user has corrected is starred."""
    kept = session.value.site.recorded
    search = partial(_places_like, session)
    return Choosing(_("Municipality"), search(""), current=place_key(kept) if kept else "", search=search)


def _places_like(session: Session, query: str) -> list[Choice]:
    choices = []
    for place in search_places(query, all_places(session.places)):
        if place.municipality:
            star = "* " if is_edited(place) else ""
            figures = f"{star}Aa {coefficient_text(place.aa)}  Av {coefficient_text(place.av)}"
            choices.append(Choice(place_key(place), place_label(place), figures))
    return choices


def coefficient_text(value: float | None) -> str:
    """A place of the user's own may lack one."""
    return "?" if value is None else fixed(value, 2)
