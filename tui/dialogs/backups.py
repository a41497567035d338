"""Offering a backup's projects: at the start if the database is a new one, and whenever the user asks."""

from pathlib import Path

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.store.backups import ORIGIN, backup_of_another, backups
from cortante.core.store.recovery import recover
from cortante.tui.choices import Choice, Choosing
from cortante.tui.host import Host
from cortante.tui.session import BACKUPS_SEEN


async def offer_lost_backup(app: Host) -> None:
    """Closing the question leaves it for the next start."""
    session = app.session
    origin = session.recall(ORIGIN)
    if origin and session.store.path and (backup := backup_of_another(origin, session.store.path)):
        question = _("The database is new, but the backup of {day} has earlier projects.", day=backup.stem)
        choices = [Choice("restore", _("Restore them")), Choice("leave", _("Go on without them. The backup stays"))]
        if await app.choose(Choosing(question, choices)) == "restore":
            _restore(app, backup)
    session.remember(BACKUPS_SEEN, "yes")


async def choose_backup(app: Host) -> None:
    path = app.session.store.path
    newest_first = backups(path)[::-1] if path else []
    if not newest_first:
        raise InputError(_("There is no backup yet. One is made on each day of use."))
    choices = [Choice(str(backup), backup.stem) for backup in newest_first]
    help = _("Its projects that differ are added beside yours. Nothing is replaced.")
    _restore(app, Path(await app.choose(Choosing(_("Restore a backup"), choices, help=help))))


def _restore(app: Host, backup: Path) -> None:
    recovered = recover(app.session.store, backup)
    app.session.forget_places()
    app.show_changes()
    app.tell(_("Projects restored: {count}. They are in the project list.", count=recovered.added))
    if recovered.damaged:
        app.tell(_("Damaged in the backup too: {names}.", names=", ".join(map(quoted, recovered.damaged))), "bad")
