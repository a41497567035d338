"""Saying what an edit, an undo or a redo changed, and where."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from cortante.core.common.language import N_, _
from cortante.core.project.changes import described_change
from cortante.tui.document import Document
from cortante.tui.host import Host

_DONE = N_("Done: {change}. Ctrl+Z undoes it.")


@contextmanager
def telling_change(app: Host, document: Document[Any], wording: str = _DONE) -> Iterator[None]:
    before = document.value
    yield
    if document.value is not before:
        app.tell(_(wording, change=described_change(before, document.value)))


def undo(app: Host, document: Document[Any]) -> None:
    """It names the edit as it was made."""
    edited = document.value
    document.undo()
    app.tell(_("Undone: {change}. Ctrl+Y redoes it.", change=described_change(document.value, edited)))


def redo(app: Host, document: Document[Any]) -> None:
    with telling_change(app, document, N_("Redone: {change}.")):
        document.redo()
