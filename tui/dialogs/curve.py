"""The form that takes a capacity curve."""

from itertools import zip_longest
from typing import Annotated

from cortante.core.common.language import _
from cortante.core.project.fields import DISPLACEMENT, Field, Record
from cortante.core.project.paths import put
from cortante.core.project.pushover import Pushover
from cortante.core.project.validation import required
from cortante.tui.dialogs.form import Form
from cortante.tui.widgets.record_sheet import RecordSheet


class PushoverStep(Record, frozen=True):
    roof_displacement_mm: Annotated[
        float | None,
        Field("Roof", "The displacement of the roof's centre of mass at each step.", "FEMA 356", DISPLACEMENT),
    ] = None
    base_shear_kN: Annotated[
        float | None, Field("Base shear", "The base shear at each step.", "FEMA 356", (-1e9, 1e9))
    ] = None


class Curve(Record, frozen=True):
    steps: tuple[PushoverStep, ...] = ()


class CurveForm(Form[Curve]):
    def __init__(self, pushover: Pushover, axis: str) -> None:
        pairs = zip_longest(pushover.roof_displacement_mm, pushover.base_shear_kN)
        steps = tuple(PushoverStep(roof_displacement_mm=roof, base_shear_kN=shear) for roof, shear in pairs)
        super().__init__(_("Capacity curve"), Curve(steps=steps))
        self._axis = axis

    def sheet(self) -> RecordSheet:
        return RecordSheet(self.draft, ("steps",), PushoverStep.__struct_fields__)

    async def accept(self, record: Curve) -> None:
        project = self.app.session.value
        for name in PushoverStep.__struct_fields__:
            values = tuple(required(step, name, ("steps", index)) for index, step in enumerate(record.steps))
            project = put(project, (self._axis, "pushover", name), values)
        self.app.session.edit(project)
