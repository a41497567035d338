"""Project: the stored projects, and the open one's details and revisions."""

from collections.abc import Callable
from functools import partial

from cortante.core.calculate import calculate
from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.text import fold, quoted
from cortante.core.project.paths import put
from cortante.core.project.records import Details, Project
from cortante.core.project.validation import checked
from cortante.core.report.blocks import Table, TableColumn
from cortante.core.store.store import Entry, Stored
from cortante.tui.actions import Action
from cortante.tui.app import Cortante
from cortante.tui.screens.coefficients import Coefficients
from cortante.tui.screens.page import Page
from cortante.tui.widgets.lines import CAUTION, Line, wrapped
from cortante.tui.widgets.sheets import FormSheet, Sheet, TableSheet


def open_project(app: Cortante, find: Callable[[], Stored], screen: str | None = None) -> None:
    """Edits that are not saved are never dropped by opening something else."""
    session = app.session
    if session.unsaved and session.unsaved is not session.unwritable:
        from cortante.tui.general import offer_rescue

        offer_rescue(app)
        return
    session.open(find())
    app.navigation.start_over(screen or ("parameters" if session.outcome.error else "results"))


class Projects(Page):
    label = N_("Projects")

    def __init__(self, app: Cortante) -> None:
        super().__init__(app)
        self.query, self.in_bin, self.changes = "", False, 0
        self.marked: list[int] = []
        self.entries: list[Entry] = []

    def is_offered(self) -> bool:
        return True

    def state(self) -> tuple[object, ...]:
        return self.query, self.in_bin, self.changes, tuple(self.marked)

    def sheet(self) -> Sheet:
        self.entries = [
            entry
            for entry in self.session.store.entries(self.in_bin)
            if fold(self.query) in fold(f"{entry.name} {entry.summary}")
        ]
        stored = self.session.stored
        rows = [
            [
                f"{'▸' if stored and entry.id == stored.id else ' '}{'*' if entry.id in self.marked else ' '}{entry.name}",
                entry.summary,
                entry.modified[:16],
                _("locked") if entry.locked else "",
            ]
            for entry in self.entries
        ]
        columns = [
            TableColumn("  " + (_("In the bin") if self.in_bin else _("Name"))),
            TableColumn(_("Site")),
            TableColumn(_("Changed")),
            TableColumn(""),
        ]
        empty = (
            _("Nothing here. Press / to search again, or b to enter or leave the bin.")
            if self.query or self.in_bin
            else _("No projects yet. Press n to start one, or e to open an example.")
        )
        return TableSheet(Table("", columns, rows), whole_rows=True, empty=empty)

    def hint(self) -> str:
        return (
            _("Showing those that match {query}.", query=quoted(self.query))
            if self.query
            else _("Every edit is saved at once. Ctrl+L: idioma, language, units. Ctrl+P lists every command.")
        )

    def actions(self) -> list[Action]:
        always = [
            Action(
                "n",
                _("New project"),
                lambda: self.app.prompt(_("Name of the new project"), _("New project"), self._new),
                _("New"),
            ),
            Action("e", _("Open an example"), self._example, "" if self.entries else _("Example")),
            Action(
                "slash",
                _("Search the projects"),
                lambda: self.app.prompt(_("Search the projects"), self.query, partial(setattr, self, "query")),
            ),
            Action(
                "b",
                _("Enter or leave the bin"),
                partial(setattr, self, "in_bin", not self.in_bin),
                _("Bin") if self.in_bin else "",
            ),
        ]
        if not self.entries:
            return always
        entry = self.entries[self.grid.row]
        if self.in_bin:
            return [
                Action("enter", _("Take it out of the bin"), partial(self._set_deleted, entry, False), _("Restore")),
                *always,
            ]
        load = partial(self.session.store.load, entry.id)
        return [
            Action("enter", _("Open the project"), partial(open_project, self.app, load), _("Open")),
            always[0],
            Action("v", _("Duplicate it as a variant"), partial(self._duplicate, entry), _("Duplicate")),
            Action("delete x", _("Move it to the bin"), partial(self._set_deleted, entry, True), _("Delete")),
            Action(
                "r",
                _("Rename it"),
                lambda: self.app.prompt(_("New name"), entry.name, partial(self._rename, entry)),
                _("Rename"),
            ),
            Action("l", _("Lock or unlock it"), partial(self._lock, entry), _("Lock")),
            Action("space", _("Mark it, to compare"), partial(self._mark, entry), _("Mark")),
            Action("c", _("Compare the marked projects"), partial(self._compare, entry), _("Compare")),
            *always[1:],
        ]

    def _is_open(self, entry: Entry) -> bool:
        return self.session.stored is not None and self.session.stored.id == entry.id

    def _new(self, name: str) -> None:
        open_project(
            self.app, partial(self.session.store.create, checked(Project(project=Details(name=name)))), "parameters"
        )

    def _example(self) -> None:
        from cortante.tui.examples import EXAMPLES, example_path
        from cortante.tui.screens.files import open_file

        self.app.pick(
            _("Open an example"),
            [(name, _(label)) for name, label in EXAMPLES.items()],
            lambda name: open_file(self.app, example_path(name)),
        )

    def _duplicate(self, entry: Entry) -> None:
        open_project(self.app, lambda: self.session.store.create(self.session.store.load(entry.id).project), "project")
        self.marked = [*(self.marked or [entry.id]), self.session.stored.id] if self.session.stored else []
        self.grid.row = 0
        self.app.tell(_("The copy is open, and both are marked. Change it, then press c here to compare them."))

    def _rename(self, entry: Entry, name: str) -> None:
        if not name:
            raise InputError(_("{field} is missing: enter it.", field=_("Name")))
        if self._is_open(entry):
            self.session.edit(put(self.session.value, ("project", "name"), name))
        else:
            stored = self.session.store.load(entry.id)
            self.session.store.save(stored, checked(put(stored.project, ("project", "name"), name)))
        self.changes, self.grid.row = self.changes + 1, 0

    def _set_deleted(self, entry: Entry, deleted: bool) -> None:
        self.session.store.set_deleted(entry.id, deleted)
        self.changes, self.marked = self.changes + 1, [marked for marked in self.marked if marked != entry.id]
        if self._is_open(entry):
            self.session.open(None)
        if deleted:
            self.app.tell(_("{name} is in the bin. Press b to find it there.", name=quoted(entry.name)))

    def _lock(self, entry: Entry) -> None:
        self.session.store.set_locked(entry.id, not entry.locked)
        self.changes += 1
        if self.session.stored and self._is_open(entry):
            self.session.stored = self.session.stored._replace(locked=not entry.locked)

    def _mark(self, entry: Entry) -> None:
        self.marked = (
            [marked for marked in self.marked if marked != entry.id]
            if entry.id in self.marked
            else [*self.marked, entry.id]
        )
        self.grid.move("down")

    def _compare(self, entry: Entry) -> None:
        from cortante.tui.screens.compare import show_comparison

        show_comparison(
            self.app,
            [
                self.session.store.load(project_id).project
                for project_id in (self.marked if len(self.marked) > 1 else dict.fromkeys((*self.marked, entry.id)))
            ],
        )


class ProjectDetails(Page):
    label = N_("Details")
    places = ("project",)
    imports_tables = False

    def sheet(self) -> Sheet:
        return FormSheet(self.session, [("project", name) for name in Details.__struct_fields__])


class Revisions(Page):
    label = N_("Revisions")
    saved = 0

    def state(self) -> tuple[object, ...]:
        return (self.saved,)

    def sheet(self) -> Sheet:
        self.revisions = self.session.store.revisions(self.session.stored.id) if self.session.stored else []
        rows = [[revision.name, revision.created[:16]] for revision in self.revisions]
        return TableSheet(
            Table("", [TableColumn(_("Name")), TableColumn(_("Date"))], rows),
            whole_rows=True,
            empty=_("Press n to keep the project as it is now, under a name such as “filed with the curaduría”."),
        )

    def actions(self) -> list[Action]:
        actions = [
            Action(
                "n", _("Save a revision"), lambda: self.app.prompt(_("Name of the revision"), "", self._save), _("New")
            )
        ]
        if self.revisions:
            actions += [
                Action("enter", _("View the revision"), self._view, _("View")),
                Action("r", _("Restore the revision"), self._restore, _("Restore")),
            ]
        return actions

    def _save(self, name: str) -> None:
        if self.session.stored:
            self.session.store.add_revision(self.session.stored.id, name[:200] or _("Revision"), self.session.value)
        self.saved += 1

    def _restore(self) -> None:
        revision, before = self.revisions[self.grid.row], self.session.value
        self.session.edit(self.session.store.revision(revision.id))
        if self.session.stored and self.session.value != before:
            self.session.store.add_revision(
                self.session.stored.id, _("Before restoring {name}", name=quoted(revision.name)), before
            )
            self.saved += 1
        self.app.tell(_("Restored. What was there before is kept as a revision."))

    def _view(self) -> None:
        from cortante.core.report import inputs
        from cortante.core.report.tables.checks import checks_table
        from cortante.core.report.tables.forces import force_table
        from cortante.core.report.tables.summary import summary_table
        from cortante.tui.screens.dialogs import Reader, table_text

        revision = self.revisions[self.grid.row]
        project = self.session.store.revision(revision.id)
        try:
            results, fault = calculate(project), ""
            shown = [
                inputs.parameter_table(results),
                summary_table(results),
                *(force_table(results, axis) for axis in results.directions),
                checks_table(results, messages=False),
            ]
        except InputError as error:
            shown, fault = [inputs.record_table(_("Storeys, roof first"), project.storeys[::-1])], str(error)

        def lines(width: int) -> list[Line]:
            return [*wrapped(fault, width, CAUTION), *(line for table in shown for line in table_text(table, width))]

        self.app.open(Reader(self.app, revision.name[:50], lines, tables=shown))


PAGES = (Projects, ProjectDetails, Revisions, Coefficients)
