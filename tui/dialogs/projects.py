"""Starting, opening, duplicating and comparing projects, from any screen."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.project.files import load_project
from cortante.core.project.records import Details, Project
from cortante.core.project.validation import checked
from cortante.core.store.adopt import adopt
from cortante.core.store.store import Stored
from cortante.tui.choices import Choice, Choosing
from cortante.tui.dialogs.rescue import offer_rescue
from cortante.tui.examples import EXAMPLES, example_path
from cortante.tui.host import Cancelled, Host


async def replace_open_project(app: Host, find: Callable[[], Stored]) -> None:
    """Edits that are not saved are never dropped by opening something else."""
    session = app.session
    if session.unsaved and session.unsaved is not session.unwritable:
        await offer_rescue(app)
        raise Cancelled
    session.open(find())


async def open_project(app: Host, find: Callable[[], Stored]) -> None:
    await replace_open_project(app, find)
    await app.show(app.session.first_screen)


async def new_project(app: Host) -> None:
    name = await app.prompt(_("Name of the new project"), _("New project"), _named)
    await open_project(app, partial(app.session.store.create, _named(name)))


async def open_file(app: Host, path: Path) -> None:
    await open_project(app, partial(adopt, app.session.store, load_project(path), path.stem))


async def open_example(app: Host) -> None:
    choices = [Choice(name, _(label)) for name, label in EXAMPLES.items()]
    await open_file(app, example_path(await app.choose(Choosing(_("Open an example"), choices))))


async def choose_project(app: Host) -> None:
    project_id = await _chosen_id(app, _("Open a project"), other_than=None)
    await open_project(app, partial(app.session.store.load, project_id))


async def duplicate(app: Host, project_id: int | None = None) -> None:
    """Open a copy of a project, or of the open one. The two become the only marked ones."""
    session = app.session
    original = session.store.load(project_id or session.require_project().id)
    tabs = session.tabs
    await replace_open_project(app, partial(session.store.create, original.project))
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
    return checked(Project(project=Details(name=name)))


async def _chosen_id(app: Host, question: str, other_than: int | None) -> int:
    entries = [entry for entry in app.session.store.entries() if entry.id != other_than]
    if not entries:
        raise InputError(_("There is no other project yet. Start one, or duplicate this one."))
    choices = [Choice(str(entry.id), entry.name, entry.summary, entry.summary) for entry in entries]
    return int(await app.choose(Choosing(question, choices)))
