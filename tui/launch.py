"""Starting the app on a project, and leaving things tidy after it."""

import gc
import signal
import sys
from contextlib import suppress
from datetime import date
from pathlib import Path

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.project.files import load_project
from cortante.core.store.adopt import adopt
from cortante.core.store.backups import backups
from cortante.core.store.errors import NotSaved
from cortante.core.store.store import Store
from cortante.tui.session import Session
from cortante.tui.workspace import Workspace, is_file


def start_session(workspace: Workspace, name: str | None) -> Session:
    """Where the database cannot be written, the work goes on in memory, and the app says so."""
    project = load_project(name) if name and is_file(name) else None
    try:
        session = Session(workspace.store)
        stored = adopt(session.store, project, Path(name or "").stem) if project else None
    except NotSaved as error:
        session = Session(Store(None), error)
        stored = adopt(session.store, project, Path(name or "").stem) if project else None
    if name and not project:
        stored = session.store.load(session.store.find(name))
    elif not name:
        last = session.store.setting("last_project")
        with suppress(InputError):
            stored = next(
                (session.store.load(entry.id) for entry in session.store.entries() if str(entry.id) == last), None
            )
    session.solve = lambda: None  # a model is solved once the app is on screen
    session.open(stored)
    return session


def launch(workspace: Workspace, name: str | None, screen: str | None) -> None:
    gc.disable()  # the imports make no garbage, and collecting costs a tenth of their time
    workspace.use_units()
    session = start_session(workspace, name)
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise InputError(_("The app needs a terminal. Over SSH use `ssh -t`; in a script use `cortante calc`."))
    from cortante.tui.app import Cortante

    app = Cortante(
        session, screen or (None if session.stored is None else "parameters" if session.outcome.error else "results")
    )
    if not any(backup.stem == str(date.today()) for backup in backups(workspace.path)):
        app.call_after_refresh(session.store.back_up)
    gc.freeze()
    gc.enable()
    signal.signal(signal.SIGTERM, lambda _number, _frame: app.call_later(app.exit))
    app.run(mouse=False)
    session.store.back_up()
    if app.fault:
        raise app.fault
