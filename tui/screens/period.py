"""The period loop: its rounds, and the dialog that takes one."""

from functools import partial
from typing import Annotated

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.text import printable
from cortante.core.common.units import figure, heading, quantity
from cortante.core.edits.measurements import measured_on
from cortante.core.project.external_analysis import APPLIED, Round
from cortante.core.project.fields import DISPLACEMENT, Field, Record
from cortante.core.project.paths import put
from cortante.core.project.validation import required
from cortante.core.report import charts
from cortante.core.report.blocks import Table, TableColumn
from cortante.core.report.tables.period import round_displacement_table, rounds_table
from cortante.core.results import PERIOD_SOURCES, applied_forces
from cortante.tui.actions import Action
from cortante.tui.document import Document
from cortante.tui.screens.page import ResultPage, Split
from cortante.tui.widgets.lines import CAUTION, GOOD, PLAIN, Line, chart_lines
from cortante.tui.widgets.sheets import Derived, RecordSheet, Sheet, TableSheet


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
    rows: tuple[Measurement, ...] = ()


class Period(ResultPage):
    label = N_("Period")
    topic = "period"
    places = ("*.rounds",)
    whole_rows = True

    @property
    def rounds(self) -> tuple[Round, ...]:
        return self.session.value.direction(self.session.axis).rounds

    def sheet(self) -> Sheet:
        """A round that stops the calculation can still be removed."""
        if self.is_ready or not self.rounds:
            return super().sheet()
        rows = [[str(number), str(len(entry.displacements_mm))] for number, entry in enumerate(self.rounds, 1)]
        return TableSheet(Table("", [TableColumn(_("Round")), TableColumn(_("Storeys"))], rows), whole_rows=True)

    def table(self) -> Table:
        return rounds_table(self.results, self.session.axis)

    def empty(self) -> str:
        if self.results.directions[self.session.axis].period_source == "model":
            return _("The model closes the loop by itself. A round entered here, with n, would win over it.")
        return _("Apply the forces in your analysis program, then press n to enter the displacements that it gives.")

    def style(self, row: int, column: int) -> str:
        return (
            (GOOD if self.results.directions[self.session.axis].rounds[row].converged else CAUTION)
            if column == 5
            else PLAIN
        )

    def drawing(self, width: int, height: int) -> Split:
        return "upper", min(max(height - max(len(self.rounds), 2) - 2, 9), 26)

    def side(self, width: int, height: int) -> list[Line]:
        direction = self.results.directions[self.session.axis]
        verdict = self.verdict("period_converged", width)
        used = f"T = {quantity(direction.period_s, 's', 3)} ({_(PERIOD_SOURCES[direction.period_source])})   Tmax = {quantity(direction.period_cap_s, 's', 3)}"
        return [
            *chart_lines(charts.spectrum(self.results), min(width, 120), height - 1 - len(verdict)),
            [(used, "bold")],
            *verdict,
        ]

    def actions(self) -> list[Action]:
        question = _("Which forces were applied?")
        actions = [
            Action(
                "n ctrl+a",
                _("Enter a new round"),
                lambda: self.app.pick(question, [(name, _(label)) for name, label in APPLIED], self._enter),
                _("New round"),
            )
        ]
        found = self.results.directions[self.session.axis].rounds[self.grid.row : self.grid.row + 1]
        if found:
            actions.append(Action("enter", _("View the round"), self._view, _("View")))
        if found and found[0].out_of_date:
            actions.append(
                Action("k", _("Keep the round: the structure has not changed"), self._confirm, _("Still valid"))
            )
        return actions

    def all_actions(self) -> list[Action]:
        remove = Action("delete ctrl+x", _("Remove the round"), partial(self._replace_round, ()), _("Remove"))
        return [*super().all_actions(), *([remove] if self.rounds else [])]

    def _replace_round(self, others: tuple[Round, ...]) -> None:
        row = self.grid.row
        self.session.edit(
            put(
                self.session.value,
                (self.session.axis, "rounds"),
                (*self.rounds[:row], *others, *self.rounds[row + 1 :]),
            )
        )

    def _confirm(self) -> None:
        entry, results = self.rounds[self.grid.row], self.session.current_results()
        if len(entry.displacements_mm) != len(results.storeys):
            raise InputError(_("This round has another number of storeys. Enter a new one."))
        self._replace_round((measured_on(entry, results),))

    def _view(self) -> None:
        from cortante.tui.screens.dialogs import Form

        table = round_displacement_table(self.results, self.session.axis, self.grid.row)
        self.app.open(
            Form(
                self.app,
                table.title,
                self.session,
                lambda: TableSheet(table),
                note=_(dict(APPLIED).get(self.rounds[self.grid.row].applied or "", "")),
            )
        )

    def _enter(self, applied: str) -> None:
        from cortante.core.edits.rounds import with_round
        from cortante.tui.screens.dialogs import Form

        session, axis, results = self.session, self.session.axis, self.session.current_results()
        forces = applied_forces(results, axis, applied)
        draft = Document(
            Measurements(rows=tuple(Measurement(force_kN=None if applied == "own" else force) for force in forces))
        )
        names = Derived(_("Storey"), lambda index: printable(results.storeys[index].name), False)
        force = (
            "force_kN"
            if applied == "own"
            else Derived(heading(_("Force"), "kN"), lambda index: figure(forces[index], "kN", 2))
        )

        def accept() -> None:
            given, moved = (
                [required(row, key, ("storeys", index)) for index, row in enumerate(draft.value.rows)]
                for key in Measurement.__struct_fields__
            )
            entry = Round(applied=applied, forces_kN=tuple(given), displacements_mm=tuple(moved))
            self.app.with_answers(
                lambda answers: session.edit(with_round(session.value, results, axis, entry, answers))
            )
            self.grid.row = len(self.rounds)

        title = _("Round {number} in {axis}", number=len(self.rounds) + 1, axis=axis.upper())
        self.app.open(
            Form(
                self.app,
                title,
                draft,
                lambda: RecordSheet(draft, ("rows",), (names, force, "displacement_mm"), by_storey=True, fixed=True),
                accept,
            )
        )
