"""The forces in the model's members, a storey at a time."""

from typing import NamedTuple

from textual.app import ComposeResult

from cortante.core.common.language import N_, _
from cortante.core.common.messages import storey_label
from cortante.core.member_results import MemberResult
from cortante.core.report import charts
from cortante.core.report.blocks import Chart, Table
from cortante.core.report.tables.frame_forces import (
    beam_force_table,
    beam_gravity_table,
    brace_force_table,
    upright_gravity_table,
)
from cortante.core.report.tables.members import hand_method_table, member_table
from cortante.tui.keys import bind
from cortante.tui.screens.results.result_tab import ModelResultTab
from cortante.tui.widgets.charts import Charts


class MemberView(NamedTuple):
    """A table, and the wall or column of each of its rows if it has diagrams by storey."""

    table: Table
    members: list[MemberResult]


class MemberForces(ModelResultTab):
    KEY = "member_forces"
    TITLE = N_("Forces in members")
    BINDINGS = [
        bind("f", "turn_view", N_("Next table: walls, columns, beams, braces, gravity, hand method"), N_("Table")),
        bind("greater_than_sign,s", "turn_storey(1)", N_("Next storey"), N_("Storey")),
        bind("less_than_sign", "turn_storey(-1)", N_("Previous storey")),
    ]
    _turns = 0
    _storey = 0

    def compose(self) -> ComposeResult:
        self._charts = Charts(self._diagrams, classes="upper", follows=True)
        yield self._charts
        yield self.table_grid()

    def prepare(self) -> None:
        self._charts.display = self.has_model and bool(self._view().members)

    def table(self) -> Table:
        return self._view().table

    def action_turn_view(self) -> None:
        self._turns += 1
        self.app.show_changes()

    def action_turn_storey(self, step: int) -> None:
        self._storey += step
        self.app.show_changes()

    def _view(self) -> MemberView:
        results = self.results
        storey = self._storey % len(results.storeys)
        direction = results.directions[self.axis]
        names = {"axis": self.axis.upper(), "storey": storey_label(results.storeys[storey].name)}
        walls = [member for member in direction.walls if member.shear_kN[storey] is not None]
        columns = [member for member in direction.columns if member.shear_kN[storey] is not None]
        tables = [
            beam_force_table(_("Beams, forces in {axis}, {storey}", **names), results, self.axis, storey),
            brace_force_table(_("Braces, forces in {axis}, {storey}", **names), results, self.axis, [storey]),
        ]
        if gravity := results.gravity:
            title = _("Columns and walls, gravity, {storey}", **names)
            tables.append(upright_gravity_table(title, results.project, gravity, storey))
            tables.append(beam_gravity_table(_("Beams, gravity, {storey}", **names), results.project, gravity, storey))
        views = [
            MemberView(member_table(_("Walls, forces in {axis}, {storey}", **names), walls, storey), walls),
            MemberView(member_table(_("Columns, forces in {axis}, {storey}", **names), columns, storey), columns),
            *(MemberView(table, []) for table in tables),
            MemberView(hand_method_table(results, self.axis, storey), walls),
        ]
        filled = [view for view in views if view.table.rows] or views[:1]
        return filled[self._turns % len(filled)]

    def _diagrams(self) -> list[Chart]:
        members = self._view().members
        return charts.member_diagrams(self.results, members[self.main.row]) if members else []
