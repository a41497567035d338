"""The displacements of column lines, from an outside analysis or from the model."""

from functools import partial

from msgspec.structs import replace
from textual.app import ComposeResult

from cortante.core.common.language import N_, _
from cortante.core.project.external_analysis import PointDisplacements
from cortante.core.project.paths import put
from cortante.core.report.blocks import Cell, Table, TableColumn
from cortante.core.report.tables.drift import point_drift_table
from cortante.tui.dialogs.form import ProjectForm
from cortante.tui.dialogs.point import PointEntry, PointForm
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.results.result_tab import ResultTab
from cortante.tui.widgets.editable_sheet import FormSheet
from cortante.tui.widgets.edits import telling_change
from cortante.tui.widgets.lines import Line, wrapped
from cortante.tui.widgets.sheet import Sheet, TableSheet
from cortante.tui.widgets.verdicts import verdict_lines
from cortante.tui.widgets.view import Notes


class Points(ResultTab):
    KEY = "points"
    TITLE = N_("Points")
    PARENT = "drift"
    TOPIC = "checks"
    PLACES = ("*.points", "*.amplified_points", "*.ends")
    WHOLE_ROWS = True
    EMPTY = N_(
        "Press n to enter a column line's displacements, under the drift forces with accidental torsion: one sign of it for all the points. Or import Joint Displacements with Ctrl+O."
    )
    NEEDS_RESULTS = False
    BINDINGS = [
        bind("n,ctrl+a", "new('points')", N_("Enter a point"), N_("New")),
        bind("a", "new('amplified_points')", N_("Enter a point under the amplified torsion"), N_("Amplified")),
        bind("p", "pair", N_("Pair the points at opposite ends"), N_("Pair ends")),
        bind("enter", "edit", N_("Edit the point")),
        bind("delete,ctrl+x", "remove", N_("Remove the point"), N_("Remove")),
    ]

    def compose(self) -> ComposeResult:
        yield self.table_grid()
        yield Notes(self._verdict_lines, N_("Torsion"), classes="aside half")

    def table(self) -> Table:
        return point_drift_table(self.results, self.axis)

    def sheet_or_reason(self) -> Sheet:
        """Points that were entered are listed even if they stop the calculation."""
        entries = self._entries()
        if not entries:
            return super().sheet_or_reason()
        columns = [
            TableColumn(_("Point")),
            TableColumn(_("Torsion")),
            TableColumn(_("Roof ux"), "mm", 2),
            TableColumn(_("Roof uy"), "mm", 2),
        ]
        return TableSheet(Table("", columns, list(map(_row, entries))), whole_rows=True)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action == "new" or bool(self._entries())

    @flow
    async def action_new(self, table: str) -> None:
        results = await self.app.results()
        name = await self.app.prompt(_("Name of the point"))
        position = len(getattr(self.session.value.direction(self.axis), table))
        await self.app.ask(PointForm(results, self.axis, PointEntry(table, position, PointDisplacements(name=name))))

    @flow
    async def action_edit(self) -> None:
        await self.app.ask(PointForm(await self.app.results(), self.axis, self._entries()[self.main.row]))

    @flow
    async def action_pair(self) -> None:
        await self.app.ask(ProjectForm(_("Ends"), self.session.value, partial(FormSheet, paths=[(self.axis, "ends")])))

    def action_remove(self) -> None:
        """Its pairs go with it, and the forces go with the last point."""
        entries = self._entries()
        table, position, point = entries[self.main.row]
        direction = self.session.value.direction(self.axis)
        points = getattr(direction, table)
        direction = put(direction, (table,), points[:position] + points[position + 1 :])
        if table == "points":
            direction = replace(direction, ends=tuple(pair for pair in direction.ends if point.name not in pair))
        if len(entries) == 1:
            direction = replace(direction, points_forces_kN=())
        with telling_change(self.app, self.session):
            self.session.edit(put(self.session.value, (self.axis,), direction))

    def _entries(self) -> list[PointEntry]:
        direction = self.session.value.direction(self.axis)
        return [
            PointEntry(table, position, point)
            for table in ("points", "amplified_points")
            for position, point in enumerate(getattr(direction, table))
        ]

    def _verdict_lines(self, width: int) -> list[Line]:
        pairs = "; ".join(" – ".join(pair) for pair in self.session.value.direction(self.axis).ends)
        ends = wrapped(f"{_('Ends')}: {pairs}", width) if pairs else []
        return ends + verdict_lines(self.results.checks["torsion"], width)


def _row(entry: PointEntry) -> list[Cell]:
    point = entry.point
    torsion = "Ax = 1" if entry.table == "points" else _("amplified by Ax")
    at_the_roof = [values[-1] if values else None for values in (point.ux_mm, point.uy_mm)]
    return [point.name, torsion, *at_the_roof]
