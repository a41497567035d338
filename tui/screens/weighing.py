"""The question of which gives the structure's weight: the model, the take-off, or both."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

from msgspec.structs import replace

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.units import quantity
from cortante.core.project.records import WEIGHINGS
from cortante.core.weights.floors import floors_of
from cortante.core.weights.pieces import pieces_of
from cortante.tui.screens.dialogs import Picker
from cortante.tui.session import Session

if TYPE_CHECKING:
    from cortante.tui.app import Cortante


def ask_what_to_weigh(app: Cortante) -> None:
    session = app.session

    def choose(answer: str) -> None:
        session.edit(replace(session.value, weigh=answer))

    question = _("The take-off and the model both have beams, columns, walls or slabs. Which gives their weight?")
    options = [(answer, _with_total(_(label), session, answer)) for answer, label in WEIGHINGS]
    note = _("Stairs, loads and other items always count. Nothing is deleted, and Weights lets you choose again.")
    app.open(Picker(app, question, options, choose, current=session.value.weigh or "", help=note))


def _with_total(label: str, session: Session, answer: str) -> str:
    """With the building's weight under that answer, once the members are complete enough to be weighed."""
    project = replace(session.value, weigh=answer)
    with suppress(InputError):
        floors = floors_of(project, pieces_of(project), session.code.live_share)
        return f"{label}  (W = {quantity(sum(floor.weight_kN for floor in floors), 'kN', 1)})"
    return label
