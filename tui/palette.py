"""The palette: every key that works now, every page, every field, and the commands that have no key."""

from collections.abc import Awaitable, Callable, Iterator
from functools import partial
from typing import NamedTuple

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.project.labels import row_kind
from cortante.core.project.paths import key_at
from cortante.core.project.records import Project
from cortante.core.report.inputs import input_label
from cortante.core.weights.overlap import holds_structure_twice
from cortante.tui.choices import Choice, Choosing
from cortante.tui.dialogs import projects
from cortante.tui.dialogs.backups import choose_backup
from cortante.tui.dialogs.concrete import ConcreteForm
from cortante.tui.dialogs.frame import make_a_frame
from cortante.tui.dialogs.weighing import ask_what_to_weigh
from cortante.tui.host import Host
from cortante.tui.keys import offered_on
from cortante.tui.screens import SCREENS, all_tabs
from cortante.tui.screens.tab import Tab
from cortante.tui.screens.work_screen import WorkScreen

# The words that people try, for the actions whose labels lack them.
_KEYWORDS = {
    "export": N_("write print pdf word excel etabs sap2000"),
    "import": N_("read load file excel csv"),
    "save": N_("store keep"),
    "preferences": N_("preferences options english español tonnes"),
    "delete_rows": N_("remove erase storey item member"),
    "add_row": N_("insert new storey item member"),
    "quit": N_("exit close"),
}


class Command(NamedTuple):
    """A line of the palette. `detail` is its key, or where it leads."""

    label: str
    run: Callable[[], Awaitable[object]]
    detail: str = ""
    keywords: str = ""


async def run_a_command(app: Host, screen: WorkScreen) -> None:
    commands = [*_project_commands(app), *_key_commands(app, screen), *_page_commands(app), *_field_commands(app)]
    by_label = {command.label: command for command in commands}
    choices = [Choice(label, label, command.detail, command.keywords) for label, command in by_label.items()]
    help = _("Type a command, a page or a field: report, compare, redundancy…")
    await by_label[await app.choose(Choosing(_("Commands"), choices, help=help))].run()


def _project_commands(app: Host) -> Iterator[Command]:
    session = app.session
    if session.stored:
        words = _("print report pdf memoria")
        yield Command(_("Write the calculation report as a PDF"), partial(_write_report, app), keywords=words)
    yield Command(_("New project"), partial(projects.new_project, app), keywords=_("create start building"))
    yield Command(_("Open a project"), partial(projects.choose_project, app))
    yield Command(_("Open an example"), partial(projects.open_example, app))
    yield Command(_("Restore a backup"), partial(choose_backup, app), keywords=_("recover damaged lost database"))
    if session.stored is None:
        return
    yield Command(_("Duplicate this project"), partial(projects.duplicate, app), keywords=_("copy variant save as"))
    yield Command(_("Compare projects"), partial(projects.compare, app), keywords=_("variants"))
    yield Command(_("Make a regular frame from its grid"), partial(make_a_frame, app))
    yield Command(_("Change the concrete, such as to a lightweight one"), partial(_change_the_concrete, app))
    if holds_structure_twice(session.value):
        yield Command(_("Choose what to weigh: the model, the take-off or both"), partial(ask_what_to_weigh, app))


def _key_commands(app: Host, screen: WorkScreen) -> Iterator[Command]:
    for offered in offered_on(screen):
        action = offered.binding.action
        keywords = _(_KEYWORDS[action]) if action in _KEYWORDS else ""
        if action != "palette":
            run = partial(app.run_action, action, offered.owner)
            yield Command(_(offered.binding.tooltip), run, offered.key_names, keywords)


def _offered_tabs(app: Host) -> Iterator[tuple[str, type[Tab]]]:
    return ((screen, tab) for tab, screen in all_tabs().items() if tab.is_offered(app.session))


def _page_commands(app: Host) -> Iterator[Command]:
    for screen, tab in _offered_tabs(app):
        keywords = _(tab.KEYWORDS) if tab.KEYWORDS else ""
        yield Command(f"{_(tab.TITLE)} ({_(SCREENS[screen])})", partial(app.show, screen, tab.KEY), "", keywords)


def _field_commands(app: Host) -> Iterator[Command]:
    """A column of a table says which table."""
    for screen, tab in _offered_tabs(app):
        for path in tab.fields(app.session):
            key = key_at(Project, path)
            label = input_label(path, key)
            if 0 in path:
                label += f", {row_kind(str(path[path.index(0) - 1])).lower()}"
            run = partial(_go_to_field, app, screen, tab.KEY, path)
            yield Command(label, run, f"{_(SCREENS[screen])} › {_(tab.TITLE)}", _(key.field.help))


async def _go_to_field(app: Host, screen: str, tab: str, path: FieldPath) -> None:
    await app.show(screen, tab)
    assert isinstance(app.screen, WorkScreen)
    app.screen.tab.go_to(path)


async def _write_report(app: Host) -> None:
    from cortante.tui.dialogs.export import write_export

    await write_export(app, "report", ".pdf")


async def _change_the_concrete(app: Host) -> None:
    await app.ask(ConcreteForm())
