"""Finding the sections' sizes, and showing them before they are taken."""

import asyncio
from collections.abc import Sequence
from functools import partial
from threading import Event

from cortante.core.common.language import N_, _
from cortante.core.common.numbers import editable
from cortante.core.report.tables.sizing import sizing_table
from cortante.core.sizing.limit import USUAL_LIMIT_M, typed_limit
from cortante.core.sizing.sizing import Sizing, size_sections
from cortante.tui.background import in_background
from cortante.tui.dialogs.reader import Reader
from cortante.tui.host import Cancelled, Host
from cortante.tui.keys import bind
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line, table_text, wrapped


async def find_sizes(app: Host, names: Sequence[str] = ()) -> None:
    """Only accepting them changes the project. Without names, all the concrete sections are sized."""
    await app.results()
    limit_m = USUAL_LIMIT_M
    while True:
        sizing = await _search(app, names, limit_m)
        if await app.ask(SizingPreview(sizing)) == "accept":
            app.session.edit(sizing.applied_to(app.session.value))
            app.tell(_("The sizes were changed. Ctrl+Z undoes it."))
            return
        limit_m = typed_limit(await app.prompt(_("Largest side of a section, in m"), editable(limit_m), typed_limit))


async def _search(app: Host, names: Sequence[str], limit_m: float) -> Sizing:
    loop = asyncio.get_running_loop()
    is_over = Event()

    def progress(number: int) -> None:
        if is_over.is_set():
            raise Cancelled
        loop.call_soon_threadsafe(app.tell_progress, _("Sizing: solve {number}.", number=number))

    try:
        work = in_background(partial(size_sections, app.session.value, names, limit_m, progress))
        return await app.wait_for(work, _("Sizing."))
    finally:
        is_over.set()


class SizingPreview(Reader):
    BINDINGS = [
        bind("enter,ctrl+s", "answer('accept')", N_("Take these sizes"), N_("Accept")),
        bind("l", "answer('limit')", N_("Size again, with another largest side"), N_("Limit")),
    ]

    def __init__(self, sizing: Sizing) -> None:
        self._table = sizing_table(sizing)
        self._sizing = sizing
        super().__init__(_("Sizing"), self._preview_lines, [self._table])

    def help(self) -> Help:
        return Help(
            _("Nothing changes until you accept, and Ctrl+Z undoes it in one step.") if self._sizing.found else ""
        )

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if parameters == ("accept",):
            return self._sizing.found
        return super().check_action(action, parameters)

    def _preview_lines(self, width: int) -> list[Line]:
        ink = "caution" if self._sizing.found else "bad"
        remarks = [line for remark in self._sizing.remarks() for line in wrapped(remark, width, ink)]
        return [*remarks, [], *table_text(self._table, width)]
