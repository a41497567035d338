"""The form that makes a whole regular frame."""

from msgspec.structs import replace

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.edits.regular_frame import RegularFrame, with_frame
from cortante.core.project.records import Project
from cortante.tui.dialogs.form import Form
from cortante.tui.host import Host
from cortante.tui.widgets.lines import Line, wrapped
from cortante.tui.widgets.plan import plan_lines

_ANY_SIZE_M = (0.3, 0.3)
_MOST_PLAN_ROWS = 12


async def make_a_frame(app: Host) -> None:
    """Its sizes come next, with the drift beside them."""
    await app.ask(FrameForm(app.session.value))
    await app.show("model", "sections")


class FrameForm(Form[RegularFrame]):
    """It draws the grid as it is typed."""

    has_side = True

    def __init__(self, project: Project) -> None:
        super().__init__(_("Regular frame"), RegularFrame())
        if project.columns or project.beams or project.slabs:
            self.note = _("It replaces the present columns, beams and slabs.")

    def side(self, width: int, height: int) -> list[Line]:
        try:
            drawn = with_frame(Project(), replace(self.draft.value, column_m=_ANY_SIZE_M, beam_m=_ANY_SIZE_M))
        except InputError:
            return wrapped(_("The plan appears here once it has spans along X and Y."), width, "faint")
        return plan_lines(drawn, 0, None, {}, width=width, height=min(height, _MOST_PLAN_ROWS))

    async def accept(self, record: RegularFrame) -> None:
        self.app.session.edit(with_frame(self.app.session.value, record))
