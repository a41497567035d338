"""Edits that are not in the database: saying so, keeping them, and quitting without them."""

from cortante.core.common.language import _
from cortante.core.store.errors import Conflict
from cortante.tui.choices import Choice, Choosing
from cortante.tui.host import Cancelled, Host
from cortante.tui.widgets.grid import Grid


async def offer_rescue(app: Host) -> None:
    """Say that the edits are not being saved, and offer the ways to keep them."""
    session = app.session
    to_a_file = Choice("export", _("Export the project to a file"))
    choices = [to_a_file, Choice("again", _("Try to save again")), Choice("later", _("Go on without saving"))]
    if isinstance(session.unsaved, Conflict):
        ours = Choice("copy", _("Keep my version as a new project"))
        theirs = Choice("theirs", _("Drop my edit, and load the other version"))
        choices = [ours, to_a_file] if session.unsaved.is_gone else [ours, theirs, to_a_file]
    match await app.choose(Choosing(f"{_('NOT SAVING')}. {session.unsaved}", choices)):
        case "export":
            from cortante.tui.dialogs.export import write_export

            await write_export(app, "project", ".toml")
        case "again":
            session.save()
            session.announce()
        case "copy":
            session.open(session.store.create(session.value))
        case "theirs":
            session.open(session.store.load(session.require_project().id))


async def save(app: Host) -> None:
    """There is nothing to do, unless the last edit could not be saved."""
    session = app.session
    if session.unsaved:
        session.save()
        session.announce()
    if session.unsaved:
        await offer_rescue(app)
    else:
        session.store.entries()  # it raises if even that cannot be done
        app.show_changes()
        app.tell(_("Everything is saved: each edit is stored at once. Ctrl+E writes a report, or a copy in a file."))


async def quit_app(app: Host) -> None:
    """Ask first, if that would lose something."""
    is_typing = app.has_draft or (isinstance(app.focused, Grid) and app.focused.has_typed_text)
    if is_typing:
        app.session.save()
        if await _wants_to_keep(app, _("Quit, and lose them")):
            return
    else:
        await settle_unsaved_edits(app, _("Quit, and lose them"))
    app.exit()


async def settle_unsaved_edits(app: Host, to_lose_them: str = "") -> None:
    """Before the open project is left: save it, or ask whether its edits may be lost. Raises Cancelled if not."""
    session = app.session
    if session.unsaved:
        session.save()
        session.announce()
    if session.unsaved and await _wants_to_keep(app, to_lose_them or _("Go on, and lose them")):
        await offer_rescue(app)
        raise Cancelled


async def _wants_to_keep(app: Host, to_lose_them: str) -> bool:
    choices = [Choice("keep", _("Go back, and keep the edits")), Choice("lose", to_lose_them)]
    return await app.choose(Choosing(_("The last edits are not saved."), choices)) == "keep"
