"""The form that takes the displacements of one column line."""

from typing import Annotated, NamedTuple

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.project.external_analysis import PointDisplacements
from cortante.core.project.fields import DISPLACEMENT, Field, Record, Series
from cortante.core.project.paths import put
from cortante.core.project.validation import required
from cortante.core.results import Results, applied_forces
from cortante.tui.dialogs.form import Form
from cortante.tui.widgets.record_sheet import FloorSheet


class Movement(Record, frozen=True):
    ux_mm: Annotated[
        float | None,
        Field(
            "ux",
            "Displacement along X at each floor, under the drift forces with accidental torsion.",
            "A.6.3.1",
            DISPLACEMENT,
        ),
    ] = None
    uy_mm: Annotated[
        float | None,
        Field(
            "uy",
            "Displacement along Y at each floor, under the drift forces with accidental torsion.",
            "A.6.3.1",
            DISPLACEMENT,
        ),
    ] = None


class Movements(Record, frozen=True):
    storeys: tuple[Movement, ...] = ()


class PointEntry(NamedTuple):
    """A point, and its place in a direction's "points" or "amplified_points"."""

    table: str
    position: int
    point: PointDisplacements


class PointForm(Form[Movements]):
    def __init__(self, results: Results, axis: str, entry: PointEntry) -> None:
        self._results = results
        self._axis = axis
        self._entry = entry
        count = len(results.storeys)
        along_x, along_y = (
            values if len(values) == count else (None,) * count for values in (entry.point.ux_mm, entry.point.uy_mm)
        )
        rows = tuple(Movement(ux_mm=x, uy_mm=y) for x, y in zip(along_x, along_y, strict=True))
        super().__init__(f"{_('Point')} {entry.point.name[:40]}", Movements(storeys=rows))

    def sheet(self) -> FloorSheet:
        return FloorSheet(self.draft, ("storeys",), [floor.name for floor in self._results.storeys], ("ux_mm", "uy_mm"))

    async def accept(self, record: Movements) -> None:
        """The first point fixes the forces that they all belong to."""
        session = self.app.session
        table, position, old = self._entry
        point = PointDisplacements(name=old.name, ux_mm=self._along(record, "x"), uy_mm=self._along(record, "y"))
        direction = session.value.direction(self._axis)
        points = getattr(direction, table)
        forces = direction.points_forces_kN or tuple(applied_forces(self._results, self._axis, "drift"))
        direction = replace(direction, points_forces_kN=forces)
        direction = put(direction, (table,), (*points[:position], point, *points[position + 1 :]))
        session.edit(put(session.value, (self._axis,), direction))
        if len(direction.points) == 2 and not direction.ends and all(each.name for each in direction.points):
            self.app.tell(_("If these two are at opposite ends of the plan, press p and pair them."))

    def _along(self, record: Movements, axis: str) -> Series:
        """Those across the force may be left blank, all of them."""
        name = f"u{axis}_mm"
        if axis != self._axis and all(getattr(row, name) is None for row in record.storeys):
            return ()
        return tuple(required(row, name, ("storeys", index)) for index, row in enumerate(record.storeys))
