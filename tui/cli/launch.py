"""Starting the app on a project, and leaving things tidy after it."""

import gc
import signal
import sys
from contextlib import suppress
from pathlib import Path
from types import FrameType

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.project.files import load_project
from cortante.core.project.records import Project
from cortante.core.store.adopt import adopt
from cortante.core.store.backups import is_backed_up_today
from cortante.core.store.errors import NotSaved
from cortante.core.store.store import Store, Stored
from cortante.tui.cli.workspace import Workspace, is_file
from cortante.tui.session import Session


def launch(workspace: Workspace, name: str | None, screen: str | None, tab: str | None) -> None:
    """Run the app until the user quits. With no `screen`, it starts on the one that suits the project."""
    gc.disable()  # the imports make no garbage, and collecting costs a tenth of their time
    workspace.use_units()
    session = start_session(workspace, name)
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise InputError(_("The app needs a terminal. Over SSH use `ssh -t`; in a script use `cortante calc`."))
    from cortante.tui.app import Cortante

    app = Cortante(session, screen, tab)
    if not is_backed_up_today(workspace.path):
        app.call_after_refresh(session.store.back_up)
    gc.freeze()
    gc.enable()

    def quit_app(_signal_number: int, _frame: FrameType | None) -> None:
        app.call_later(app.exit)

    signal.signal(signal.SIGTERM, quit_app)
    app.run(mouse=app.uses_mouse)
    session.store.back_up()
    if app.fault:
        raise app.fault


def start_session(workspace: Workspace, name: str | None) -> Session:
    """A session on a file, on a stored project, or with no name on the last one.

    Where the database cannot be written, the work goes on in memory, and the app says so.
    """
    if name and is_file(name):
        return _session_on_file(workspace, load_project(name), Path(name).stem)
    try:
        session = Session(workspace.store)
    except NotSaved as error:
        session = Session(Store(None), error)
    store = session.store
    stored = store.load(store.find(name)) if name else _last_project(store)
    return _opened(session, stored)


def _session_on_file(workspace: Workspace, project: Project, file_name: str) -> Session:
    try:
        session = Session(workspace.store)
        stored = adopt(session.store, project, file_name)
    except NotSaved as error:
        session = Session(Store(None), error)
        stored = adopt(session.store, project, file_name)
    return _opened(session, stored)


def _last_project(store: Store) -> Stored | None:
    """The project that was open last, unless it is in the bin or cannot be read."""
    last_id = store.setting("last_project")
    with suppress(InputError):
        for entry in store.entries():
            if str(entry.id) == last_id:
                return store.load(entry.id)
    return None


def _opened(session: Session, stored: Stored | None) -> Session:
    session.open(stored)
    return session
