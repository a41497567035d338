"""The form that makes a whole regular frame."""

import re
from typing import Any

from msgspec.structs import replace

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.edits.regular_frame import RegularFrame, with_frame
from cortante.core.project.fields import FieldSpec
from cortante.core.project.records import Project
from cortante.tui.dialogs.form import Form
from cortante.tui.host import Host
from cortante.tui.widgets.editable_sheet import FormSheet
from cortante.tui.widgets.lines import Line, wrapped
from cortante.tui.widgets.plan import plan_lines
from cortante.tui.widgets.record_grid import whole_number

_ANY_SIZE_M = (0.3, 0.3)
_MOST_PLAN_ROWS = 12
_MOST_SPANS = 100
_COUNT_AND_SPAN = re.compile(r"(\d+(?:[.,]\d+)?)\s*(?:[x×*]|de|of)\s*(\d+(?:[.,]\d+)?)", re.IGNORECASE)


async def make_a_frame(app: Host) -> None:
    """Its sizes come next, with the drift beside them."""
    await app.ask(FrameForm(app.session.value))
    await app.show("model", "sections")


class FrameSheet(FormSheet):
    """Spans typed as 4x6 are four of 6 m, as storeys are."""

    def parse(self, key: FieldSpec, text: str) -> Any:
        if key.name.startswith("spans_"):
            text = _COUNT_AND_SPAN.sub(_written_out, text)
        return super().parse(key, text)


def _written_out(several: re.Match[str]) -> str:
    return " ".join([several[2]] * whole_number(several[1], _MOST_SPANS))


class FrameForm(Form[RegularFrame]):
    """It draws the grid as it is typed."""

    has_side = True

    def __init__(self, project: Project) -> None:
        super().__init__(_("Regular frame"), RegularFrame())
        if project.columns or project.beams or project.slabs:
            self.note = _("It replaces the present columns, beams and slabs.")

    def sheet(self) -> FrameSheet:
        return FrameSheet(self.draft, [(name,) for name in RegularFrame.__struct_fields__])

    def side(self, width: int, height: int) -> list[Line]:
        try:
            drawn = with_frame(Project(), replace(self.draft.value, column_m=_ANY_SIZE_M, beam_m=_ANY_SIZE_M))
        except InputError:
            return wrapped(_("The plan appears here once it has spans along X and Y."), width, "faint")
        return plan_lines(drawn, 0, None, {}, width=width, height=min(height, _MOST_PLAN_ROWS))

    async def accept(self, record: RegularFrame) -> None:
        self.app.session.edit(with_frame(self.app.session.value, record))
