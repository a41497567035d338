"""A screen that spares the work which Textual would repeat each time that it is shown."""

from typing import TypeVar

from textual import events
from textual.screen import Screen

from cortante.tui.host import Host

T = TypeVar("T")


class QuietScreen(Screen[T], inherit_bindings=False):
    app: Host

    def on_screen_resume(self, event: events.ScreenResume) -> None:
        event.refresh_styles = False  # the stylesheet never changes
        self.app.follow_cursor()

    def _compositor_refresh(self) -> None:
        """Textual would paint while painting is held back, and again just before it repaints everything."""
        if self.app._batch_count:
            self.refresh()
            return
        if self._repaint_required and self.is_active:
            self._repaint_required = False
            self._compositor.update_widgets({self})
        super()._compositor_refresh()
