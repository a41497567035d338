"""The top line: the project, and whether it is saved."""

from cortante.core.common.language import _
from cortante.tui.widgets.lines import Line, spread
from cortante.tui.widgets.view import View

_NARROWEST = 60
_SHORTEST = 16


class Header(View):
    def lines(self, width: int, height: int) -> list[Line]:
        size = self.app.size
        if size.width < _NARROWEST or size.height < _SHORTEST:
            text = _("Enlarge the terminal to 80×24. It is {width}×{height}.", width=size.width, height=size.height)
            return [[(text, "strong")]]
        return [spread(self._project(), self._state(), width)]

    def _project(self) -> Line:
        session = self.app.session
        if session.stored is None:
            return [("Cortante", "strong"), (f" · {_('Seismic forces under NSR-10')}", "")]
        project = session.value
        place = (project.site.recorded or project.site).municipality
        details = "".join(f" · {part}" for part in (place, project.code) if part)
        return [(project.project.name, "strong"), (details, "")]

    def _state(self) -> Line:
        session = self.app.session
        if session.unsaved:
            return [(f" {_('NOT SAVING')} ", "alarm")]
        if self.app.has_draft:
            return [(f" {_('form not accepted yet')} ", "cursor")]
        if session.stored is None:
            return []
        if session.stored.locked:
            return [(f" {_('locked')} ", "cursor")]
        return [(_("saved"), "")]
