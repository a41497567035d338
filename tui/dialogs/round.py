"""The form that takes one round of the period loop."""

from functools import partial
from typing import Annotated

from cortante.core.common.language import _
from cortante.core.common.units import figure, heading
from cortante.core.edits.rounds import with_round
from cortante.core.project.external_analysis import Round
from cortante.core.project.fields import DISPLACEMENT, Field, Record
from cortante.core.project.validation import required
from cortante.core.results import Results, applied_forces
from cortante.tui.dialogs.form import Form
from cortante.tui.widgets.record_sheet import Derived, FloorSheet


class Measurement(Record, frozen=True):
    force_kN: Annotated[
        float | None, Field("Force", "The force that you applied at this floor.", "A.4.2.1", (-1e9, 1e9))
    ] = None
    displacement_mm: Annotated[
        float | None,
        Field(
            "Displacement",
            "At the floor's centre of mass, from the base. Type them from the roof down, or paste a column. Ctrl+S accepts.",
            "A.4.2.1",
            DISPLACEMENT,
        ),
    ] = None


class Measurements(Record, frozen=True):
    storeys: tuple[Measurement, ...] = ()


class RoundForm(Form[Measurements]):
    """`applied` says which forces were applied. The user types them only if they are their own."""

    def __init__(self, results: Results, axis: str, applied: str) -> None:
        self._results = results
        self._axis = axis
        self._applied = applied
        self._forces = applied_forces(results, axis, applied)
        rows = tuple(Measurement(force_kN=None if applied == "own" else force) for force in self._forces)
        number = len(results.project.direction(axis).rounds) + 1
        super().__init__(_("Round {number} in {axis}", number=number, axis=axis.upper()), Measurements(storeys=rows))

    def sheet(self) -> FloorSheet:
        names = [floor.name for floor in self._results.storeys]
        force = "force_kN" if self._applied == "own" else Derived(heading(_("Force"), "kN"), self._force_text)
        return FloorSheet(self.draft, ("storeys",), names, (force, "displacement_mm"))

    async def accept(self, record: Measurements) -> None:
        forces = [required(row, "force_kN", ("storeys", index)) for index, row in enumerate(record.storeys)]
        moved = [required(row, "displacement_mm", ("storeys", index)) for index, row in enumerate(record.storeys)]
        entry = Round(applied=self._applied, forces_kN=tuple(forces), displacements_mm=tuple(moved))
        session = self.app.session
        session.edit(await self.app.with_answers(partial(with_round, session.value, self._results, self._axis, entry)))

    def _force_text(self, index: int) -> str:
        return figure(self._forces[index], "kN", 2)
