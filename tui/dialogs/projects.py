"""Starting, opening, duplicating and comparing projects, from any screen."""

from pathlib import Path

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.edits.walls import with_joined_walls
from cortante.core.project.files import load_project
from cortante.core.project.records import Details, Project
from cortante.core.project.validation import checked
from cortante.core.store.names import name_of_file
from cortante.tui.choices import Choice, Choosing
from cortante.tui.dialogs.rescue import settle_unsaved_edits
from cortante.tui.examples import EXAMPLES, example_path
from cortante.tui.host import Host


async def open_stored(app: Host, project_id: int) -> None:
    await settle_unsaved_edits(app)
    app.session.open(app.session.store.load(project_id))
    await app.show(app.session.first_screen)


async def new_project(app: Host) -> None:
    name = await app.prompt(_("Name of the new project"), _("New project"), _named)
    await settle_unsaved_edits(app)
    app.session.create(_named(name or _("New project")))
    await app.show(app.session.first_screen)


async def open_file(app: Host, path: Path) -> None:
    project = load_project(path)
    await settle_unsaved_edits(app)
    app.session.open_file(project, name_of_file(path))
    await app.show(app.session.first_screen)


async def open_example(app: Host) -> None:
    choices = [Choice(name, _(label)) for name, label in EXAMPLES.items()]
    await open_file(app, example_path(await app.choose(Choosing(_("Open an example"), choices))))


async def choose_project(app: Host) -> None:
    await open_stored(app, await _chosen_id(app, _("Open a project"), other_than=None))


async def duplicate(app: Host, project_id: int | None = None) -> None:
    """Open a copy of a project, or of the open one. The two become the only marked ones."""
    session = app.session
    await settle_unsaved_edits(app)
    original = session.store.load(project_id or session.require_stored().id)
    tabs = session.tabs
    session.open(session.store.create(original.project))
    session.tabs = tabs
    session.marked = [original.id, session.require_project().id]
    app.show_changes()
    name = quoted(session.value.project.name)
    app.tell(
        _(
            "The copy {name} is open, and both are marked. Change it, then compare them: c in Projects, or Ctrl+P.",
            name=name,
        )
    )


async def compare(app: Host, project_id: int | None = None) -> None:
    """Compare the marked projects. Short of two, take a given one or the open one, and then ask for another."""
    from cortante.tui.dialogs.comparison import show_comparison

    session = app.session
    ids = list(session.marked)
    if len(ids) < 2:
        ids = list(dict.fromkeys([*ids, project_id or session.require_project().id]))
    if len(ids) < 2:
        ids.append(await _chosen_id(app, _("Compare it with"), other_than=ids[0]))
    open_id = session.stored.id if session.stored else None
    projects = [session.value if each == open_id else session.store.load(each).project for each in ids]
    await show_comparison(app, projects)


def _named(name: str) -> Project:
    return checked(with_joined_walls(Project(project=Details(name=name))))


async def _chosen_id(app: Host, question: str, other_than: int | None) -> int:
    entries = [entry for entry in app.session.store.entries() if entry.id != other_than]
    if not entries:
        raise InputError(_("There is no other project yet. Start one, or duplicate this one."))
    choices = [Choice(str(entry.id), entry.name, entry.summary, entry.summary) for entry in entries]
    return int(await app.choose(Choosing(question, choices)))
