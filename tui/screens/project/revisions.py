"""Named copies of the open project as it once was."""

from textual.app import ComposeResult

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.text import quoted
from cortante.core.project.fields import LONGEST_NAME
from cortante.core.report.blocks import Table, TableColumn
from cortante.core.store.store import Revision
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.tab import Tab
from cortante.tui.widgets.grid import Grid
from cortante.tui.widgets.sheet import TableSheet


class Revisions(Tab):
    KEY = "revisions"
    TITLE = N_("Revisions")
    PARENT = "projects"
    KEYWORDS = N_("history versions")
    BINDINGS = [
        bind("n", "new", N_("Save a revision"), N_("New")),
        bind("enter", "view", N_("View the revision"), N_("View")),
        bind("r", "restore", N_("Restore the revision"), N_("Restore")),
    ]

    def __init__(self) -> None:
        super().__init__()
        self._revisions: list[Revision] = []
        self._unreadable = ""  # why the database cannot be read

    def compose(self) -> ComposeResult:
        yield Grid(self._sheet, self.TITLE)

    def prepare(self) -> None:
        stored = self.session.stored
        try:
            self._revisions = self.session.store.revisions(stored.id) if stored else []
            self._unreadable = ""
        except InputError as error:
            self._revisions = []
            self._unreadable = str(error)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action == "new" or bool(self._revisions)

    @flow
    async def action_new(self) -> None:
        name = await self.app.prompt(_("Name of the revision"))
        stored = self.session.require_stored()
        self.session.store.add_revision(stored.id, name[:LONGEST_NAME] or _("Revision"), self.session.value)
        self.app.show_changes()

    @flow
    async def action_view(self) -> None:
        from cortante.tui.dialogs.revision import show_revision

        revision = self._revisions[self.grid.row]
        await show_revision(self.app, revision.name, self.session.store.revision(revision.id))

    def action_restore(self) -> None:
        session = self.session
        revision = self._revisions[self.grid.row]
        session.restore(session.store.revision(revision.id), _("Before restoring {name}", name=quoted(revision.name)))
        self.app.show_changes()
        self.app.tell(_("Restored. What was there before is kept as a revision."))

    def _sheet(self) -> TableSheet:
        rows = [[revision.name, revision.created[:16]] for revision in self._revisions]
        empty = _("Press n to keep the project as it is now, under a name such as “filed with the curaduría”.")
        return TableSheet(
            Table("", [TableColumn(_("Name")), TableColumn(_("Date"))], rows),
            whole_rows=True,
            empty=self._unreadable or empty,
        )
