"""Starting the app on a project, and leaving things tidy after it."""

from __future__ import annotations

import gc
import signal
import sys
from contextlib import suppress
from pathlib import Path
from types import FrameType
from typing import TYPE_CHECKING

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.project.files import load_project
from cortante.core.store.backups import is_backed_up_today
from cortante.core.store.names import name_of_file
from cortante.core.store.store import Store, Stored
from cortante.tui.cli.workspace import Workspace, is_file, is_model
from cortante.tui.session import Session

if TYPE_CHECKING:
    from cortante.core.importing.e2k.text import ModelText


def launch(workspace: Workspace, name: str | None, screen: str | None, tab: str | None) -> None:
    """Run the app until the user quits. With no `screen`, it starts on the one that suits the project."""
    gc.disable()  # the imports make no garbage, and collecting costs a tenth of their time
    workspace.use_units()
    model = _model_named(name)
    session = Session(workspace.patient_store()) if model else start_session(workspace, name)
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise InputError(_("The app needs a terminal. Over SSH use `ssh -t`; in a script use `cortante calc`."))
    from cortante.tui.app import Cortante

    app = Cortante(session, screen, tab)
    if model:
        app.call_after_refresh(app.offer_model, model)
    if not is_backed_up_today(workspace.path):
        app.call_after_refresh(session.store.back_up)
    gc.freeze()
    gc.enable()

    def quit_app(_signal_number: int, _frame: FrameType | None) -> None:
        app.call_later(session.save)  # a last try, if the database had failed
        app.call_later(app.exit)

    signal.signal(signal.SIGTERM, quit_app)
    app.run(mouse=app.uses_mouse)
    session.store.back_up()
    if app.fault:
        raise app.fault


def start_session(workspace: Workspace, name: str | None) -> Session:
    """A session on a file, on a stored project, or with no name on the last one.

    Where the database cannot be used just now, the work goes on, and is stored once it can be.
    """
    project = load_project(name) if name and is_file(name) else None
    stored = workspace.stored(name) if name and not project else None
    session = Session(workspace.patient_store())
    if name and project:
        session.open_file(project, name_of_file(name))
    else:
        session.open(stored or _last_project(session.store))
    return session


def _model_named(name: str | None) -> ModelText | None:
    """A file that is no model at all is refused before the app starts."""
    if not (name and is_model(name)):
        return None
    from cortante.core.importing.e2k.text import load_text

    return load_text(Path(name))


def _last_project(store: Store) -> Stored | None:
    """The project that was open last, unless it is in the bin or cannot be read."""
    with suppress(InputError):
        last_id = store.setting("last_project")
        for entry in store.entries():
            if str(entry.id) == last_id:
                return store.load(entry.id)
    return None
