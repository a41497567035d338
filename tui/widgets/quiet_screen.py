"""A screen that spares the work which Textual would repeat for each key, and each time that it is shown."""

from typing import TypeVar

from textual import events
from textual.binding import BindingsMap
from textual.dom import DOMNode
from textual.screen import Screen

from cortante.tui.host import Host
from cortante.tui.widgets.view import View

T = TypeVar("T")


class QuietScreen(Screen[T], inherit_bindings=False):
    app: Host

    def on_screen_resume(self, event: events.ScreenResume) -> None:
        event.refresh_styles = False  # the stylesheet never changes
        self.app.follow_cursor()

    @property
    def _binding_chain(self) -> list[tuple[DOMNode, BindingsMap]]:
        """Textual asks every widget whether it consumes each key, three times a key. No view does."""
        if isinstance(self.focused, View):
            return [(node, node._bindings) for node in self.focused.ancestors_with_self]
        return super()._binding_chain

    def _compositor_refresh(self) -> None:
        """Textual would paint while painting is held back, and again just before it repaints everything."""
        if self.app._batch_count:
            self.refresh()
            return
        if self._repaint_required and self.is_active:
            self._repaint_required = False
            self._compositor.update_widgets({self})
        super()._compositor_refresh()
