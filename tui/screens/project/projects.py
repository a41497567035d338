"""The list of stored projects, and its bin."""

from functools import partial

from textual.app import ComposeResult

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.text import fold, quoted
from cortante.core.project.paths import put
from cortante.core.project.validation import checked
from cortante.core.report.blocks import Table, TableColumn
from cortante.core.store.store import Entry
from cortante.tui.dialogs import projects
from cortante.tui.dialogs.rescue import settle_unsaved_edits
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.tab import Tab
from cortante.tui.session import Session
from cortante.tui.widgets.grid import Grid
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line, fit
from cortante.tui.widgets.sheet import TableSheet
from cortante.tui.widgets.view import Notes

_NEED_NO_ENTRY = ("new", "example", "search", "turn_bin")
_MINUTES = slice(16)  # of a date with its time
_ROAD = (
    ("n", N_("Start a project, and name it")),
    ("Ctrl+N", N_("Go on to the next screen: the site, then the storeys, then the results")),
    ("Ctrl+E", N_("Write the calculation report")),
    ("Ctrl+P", N_("Search all that can be done")),
    ("Ctrl+L", N_("Idioma, language, units")),
    ("Ctrl+Q", N_("Quit. Every edit is saved at once")),
)


class Projects(Tab):
    KEY = "projects"
    TITLE = N_("Projects")
    BINDINGS = [
        bind("enter", "open", N_("Open the project"), N_("Open")),
        bind("enter", "restore", N_("Take it out of the bin"), N_("Restore")),
        bind("n", "new", N_("New project"), N_("New")),
        bind("v", "duplicate", N_("Duplicate it as a variant"), N_("Duplicate")),
        bind("c", "compare", N_("Compare the marked projects"), N_("Compare")),
        bind("e", "example", N_("Open an example"), N_("Example")),
        bind("delete,x", "delete", N_("Move it to the bin"), N_("Delete")),
        bind("space", "mark", N_("Mark it, to compare"), N_("Mark")),
        bind("r", "rename", N_("Rename it"), N_("Rename")),
        bind("h", "revisions", N_("Its revisions"), N_("Revisions")),
        bind("l", "lock", N_("Lock or unlock it"), N_("Lock")),
        bind("slash", "search", N_("Search the projects")),
        bind("b", "turn_bin", N_("Enter or leave the bin")),
    ]

    def __init__(self) -> None:
        super().__init__()
        self._sought = ""
        self._is_in_bin = False
        self._entries: list[Entry] = []
        self._unreadable = ""  # why the database cannot be read

    @classmethod
    def is_offered(cls, session: Session) -> bool:
        return True

    def compose(self) -> ComposeResult:
        yield Grid(self._sheet, self._title)
        yield Notes(_road_lines, N_("The way through"))

    def prepare(self) -> None:
        try:
            entries = self.session.store.entries(self._is_in_bin)
            self._unreadable = ""
        except InputError as error:
            entries = []
            self._unreadable = str(error)
        self._entries = [entry for entry in entries if fold(self._sought) in fold(f"{entry.name} {entry.summary}")]

    def help(self) -> Help:
        if self._unreadable:
            return Help(_("The stored projects cannot be listed. Ctrl+S tries again."))
        if self._sought:
            return Help(_("Showing those that match {query}.", query=quoted(self._sought)))
        if self._is_in_bin:
            return Help(_("Enter restores a project, and b leaves the bin."))
        if not self._entries:
            return Help(_("Every edit is saved at once. Ctrl+L: idioma, language, units. Ctrl+P lists every command."))
        return Help(
            _(
                "▸ is open, and * is marked to compare. Space marks, r renames, h shows the revisions, l locks, Del deletes, b is the bin, and / searches."
            )
        )

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in _NEED_NO_ENTRY:
            return True
        return bool(self._entries) and self._is_in_bin == (action == "restore")

    @flow
    async def action_open(self) -> None:
        await projects.open_stored(self.app, self._entry.id)

    @flow
    async def action_new(self) -> None:
        await projects.new_project(self.app)

    @flow
    async def action_example(self) -> None:
        await projects.open_example(self.app)

    @flow
    async def action_duplicate(self) -> None:
        await projects.duplicate(self.app, self._entry.id)
        self._move_to(self.session.require_project().id)

    @flow
    async def action_compare(self) -> None:
        await projects.compare(self.app, self._entry.id)

    @flow
    async def action_revisions(self) -> None:
        if not self._is_open(self._entry):
            project_id = self._entry.id
            await settle_unsaved_edits(self.app)
            self.session.open(self.session.store.load(project_id))
        await self.app.show("project", "revisions")

    @flow
    async def action_rename(self) -> None:
        entry = self._entry
        await self.app.prompt(_("New name"), entry.name, partial(self._rename, entry))
        self._move_to(entry.id)

    @flow
    async def action_search(self) -> None:
        self._sought = await self.app.prompt(_("Search the projects"), self._sought)
        self.app.show_changes()

    def action_turn_bin(self) -> None:
        self._is_in_bin = not self._is_in_bin
        self.app.show_changes()

    @flow
    async def action_delete(self) -> None:
        entry = self._entry
        if self._is_open(entry):
            await settle_unsaved_edits(self.app)
        self.session.store.set_deleted(entry.id, True)
        self.session.marked = [marked for marked in self.session.marked if marked != entry.id]
        if self._is_open(entry):
            self.session.open(None)
        self.app.show_changes()
        self.app.tell(_("{name} is in the bin. Press b to find it there.", name=quoted(entry.name)))

    def action_restore(self) -> None:
        self.session.store.set_deleted(self._entry.id, False)
        self.app.show_changes()

    def action_lock(self) -> None:
        entry = self._entry
        if self._is_open(entry) and not entry.locked:
            self.session.save()  # a locked project could not take its unsaved edits afterwards
        self.session.store.set_locked(entry.id, not entry.locked)
        if self._is_open(entry):
            self.session.stored = self.session.require_project()._replace(locked=not entry.locked)
        self.app.show_changes()

    def action_mark(self) -> None:
        marked = self.session.marked
        if self._entry.id in marked:
            marked.remove(self._entry.id)
        else:
            marked.append(self._entry.id)
        self.app.show_changes()
        self.grid.action_jump(1, 0)

    @property
    def _entry(self) -> Entry:
        return self._entries[self.grid.row]

    def _is_open(self, entry: Entry) -> bool:
        return self.session.stored is not None and self.session.stored.id == entry.id

    def _move_to(self, project_id: int) -> None:
        self.app.show_changes()
        for row, entry in enumerate(self._entries):
            if entry.id == project_id:
                self.grid.place(row)

    def _rename(self, entry: Entry, name: str) -> None:
        if not name:
            raise InputError(_("{field} is missing: enter it.", field=_("Name")))
        if self._is_open(entry):
            self.session.edit(put(self.session.value, ("project", "name"), name))
        else:
            stored = self.session.store.load(entry.id)
            self.session.store.save(stored, checked(put(stored.project, ("project", "name"), name)))

    def _title(self) -> str:
        return _("In the bin") if self._is_in_bin else _("Projects")

    def _sheet(self) -> TableSheet:
        columns = [TableColumn(label) for label in (f"  {_('Name')}", _("Site"), _("Changed"), "")]
        empty = _("No projects yet. Press n to start one, or e to open an example.")
        if self._sought or self._is_in_bin:
            empty = _("Nothing here. Press / to search again, or b to enter or leave the bin.")
        table = Table("", columns, list(map(self._row, self._entries)))
        return TableSheet(table, whole_rows=True, empty=self._unreadable or empty)

    def _row(self, entry: Entry) -> list[str]:
        open_sign = "▸" if self._is_open(entry) else " "
        mark = "*" if entry.id in self.session.marked else " "
        lock = _("locked") if entry.locked else ""
        return [f"{open_sign}{mark}{entry.name}", entry.summary, entry.modified[_MINUTES], lock]


def _road_lines(width: int) -> list[Line]:
    return [[(fit(key, 8), "accent"), (_(what), "")] for key, what in _ROAD]
