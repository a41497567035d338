"""A grid of records that have more fields than a row can hold."""

from collections.abc import Awaitable, Callable

from cortante.core.common.language import N_, _
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.widgets.record_grid import RecordGrid
from cortante.tui.widgets.record_sheet import RecordSheet
from cortante.tui.widgets.view import Title


class FormRows(RecordGrid):
    """Enter opens a record's form, and a new record starts in one. `open_form` takes the record's index."""

    BINDINGS = [
        bind("enter", "accept_cell", N_("Accept"), N_("Accept")),
        bind("enter", "open", N_("Open its form"), N_("Open")),
    ]

    def __init__(
        self, build: Callable[[], RecordSheet], title: Title, open_form: Callable[[int], Awaitable[object]]
    ) -> None:
        super().__init__(build, title)
        self._open_form = open_form

    def begin(self, typed: str | None) -> None:
        if self.record_index is not None:
            super().begin(typed)
        elif typed is None:
            self.action_add_row()
        else:
            self.app.tell(_("A new row is typed in its form. Enter opens it."), "caution")

    def action_open(self) -> None:
        self._open(self.row)

    def action_add_row(self) -> None:
        self._open(len(self.sheet.records))

    @flow
    async def _open(self, index: int) -> None:
        await self._open_form(index)
        self.place(index)
