"""What the model's tabs share: the plan of a floor, and the form that makes a whole frame."""

from cortante.core.common.language import N_, _
from cortante.core.project.fields import Point
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.tab import Tab
from cortante.tui.widgets.lines import Line, wrapped
from cortante.tui.widgets.plan import plan_lines, plan_title
from cortante.tui.widgets.view import Drawing


class ModelTab(Tab):
    BINDINGS = [
        bind("ctrl+f", "frame", N_("Make a regular frame from its grid"), N_("Frame")),
        bind("greater_than_sign", "turn_floor(1)", N_("Show the floor above in the plan")),
        bind("less_than_sign", "turn_floor(-1)", N_("Show the floor below in the plan")),
    ]

    @property
    def selected(self) -> object:
        """The member that the plan lights up."""
        return None

    def plan(self, classes: str = "") -> Drawing:
        return Drawing(self._plan_lines, self._plan_title, classes=classes, follows=True)

    @flow
    async def action_frame(self) -> None:
        from cortante.tui.dialogs.frame import make_a_frame

        await make_a_frame(self.app)

    def action_turn_floor(self, step: int) -> None:
        self.session.floor = self._floor() + step
        self.app.follow_cursor()

    def _floor(self) -> int:
        """The chosen floor, or the nearest one that has the selected member."""
        count = len(self.session.value.storeys)
        first, last = getattr(self.selected, "storeys", None) or (1, count)
        return max(min(max(self.session.floor, first - 1), last - 1, count - 1), 0)

    def _plan_title(self) -> str:
        project = self.session.value
        if not project.storeys:
            return _("Plan")
        return plan_title(project, self._floor())

    def _plan_lines(self, width: int, height: int) -> list[Line]:
        project = self.session.value
        if not project.has_geometry:
            return wrapped(_("The plan is drawn here, with its grid."), width, "faint")
        return plan_lines(project, self._floor(), self.selected, self._centres(), width=width, height=height)

    def _centres(self) -> dict[str, Point]:
        results = self.session.results
        floor = self._floor()
        if results is None or floor >= len(results.storeys):
            return {}
        mass = results.storeys[floor].mass_centre_m
        rigidity = results.directions["x"].storeys[floor].rigidity_centre_m
        return {letter: point for letter, point in (("M", mass), ("R", rigidity)) if point}
