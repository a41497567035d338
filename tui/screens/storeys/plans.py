"""What the torsion and regularity checks need of each floor's plan."""

from textual.app import ComposeResult

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.common.text import printable
from cortante.tui.screens.tab import Tab, columns_of
from cortante.tui.session import Session
from cortante.tui.widgets.lines import Line, wrapped
from cortante.tui.widgets.record_grid import RecordGrid
from cortante.tui.widgets.record_sheet import FloorSheet
from cortante.tui.widgets.view import Notes


def _keys(session: Session) -> tuple[str, ...]:
    """Only a model has a use for the rotational inertia."""
    project = session.value
    if project.has_model or any(storey.gyration_m2 for storey in project.storeys):
        return (*session.code.storey_keys, "gyration_m2")
    return session.code.storey_keys


class PlanSheet(FloorSheet):
    """A blank size or centre of mass shows the one that the take-off or the model gives."""

    def __init__(self, session: Session) -> None:
        project = session.value
        names = [printable(project.storey_name(index)) for index in range(len(project.storeys))]
        super().__init__(session, ("storeys",), names, _keys(session))
        self.empty = _("The building has no storeys: add them.")
        self._floors = session.floors

    def placeholder(self, index: int, name: str) -> str:
        found = getattr(self._floors[index], name) if self._floors and name in ("plan_m", "mass_centre_m") else None
        return " ".join(brief(round(figure, 2)) for figure in found) if found else ""


class Plans(Tab):
    KEY = "plans"
    TITLE = N_("Plans")

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return columns_of("storeys", _keys(session))

    def compose(self) -> ComposeResult:
        yield RecordGrid(self._sheet, N_("Plans and centres"))
        yield Notes(_purpose_lines, N_("What they are for"))

    def _sheet(self) -> PlanSheet:
        return PlanSheet(self.session)


def _purpose_lines(width: int) -> list[Line]:
    text = _(
        "All are optional, and the forces do not need them. The plan's size gives the accidental torsion, the centres give each storey's torque, and the strengths reveal a weak storey."
    )
    return wrapped(text, width, "faint")
