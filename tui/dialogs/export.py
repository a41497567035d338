"""Choosing what to write, and where."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from cortante.core.common.disk import FileExists
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold, printable, quoted
from cortante.core.exporting.exports import EXPORTS, export
from cortante.tui.background import in_background
from cortante.tui.choices import Choice, Choosing
from cortante.tui.dialogs.prompt import Prompt
from cortante.tui.host import Host

Write = Callable[[Path, bool], str]
"""Writes to a path, replacing a file only if it is forced to, and says what the user must know."""
_LONGEST_STEM = 80


def file_name(title: str, suffix: str) -> str:
    stem = re.sub(r"\W+", "-", fold(title)).strip("-")[:_LONGEST_STEM]
    return (stem or "cortante") + suffix


def typed_path(text: str) -> Path:
    """As typed, or as dropped on the terminal, in quotes."""
    with suppress(RuntimeError):
        return Path(text.strip("\"' ")).expanduser()
    return Path(text)


async def choose_export(app: Host, current: str) -> None:
    app.session.require_project()
    choices = [
        Choice(f"{what} {suffix}", f"{_(kind.label)}  {suffix}")
        for what, kind in EXPORTS.items()
        for suffix in kind.formats
        if what not in ("reactions", "model") or app.session.value.has_model
    ]
    what, suffix = (await app.choose(Choosing(_("Export"), choices, current=current))).split()
    await write_export(app, what, suffix)


async def write_export(app: Host, what: str, suffix: str) -> None:
    """The project's own file can be written even while it cannot be calculated."""
    app.session.require_project()
    project = app.session.value
    title = project.project.name
    annexes = None
    if what == "report":
        annexes = await _choose_annexes(app)
    elif what != "project":
        await app.results()
    if what not in ("project", "report"):
        title += f" {_(EXPORTS[what].label)}"

    def write(path: Path, force: bool) -> str:
        return export(project, what, path, force=force, annexes=annexes)

    await write_to_a_path(app, file_name(title, suffix), write)


async def _choose_annexes(app: Host) -> list[str]:
    from cortante.core.report.outline import annexes_that_apply
    from cortante.tui.dialogs.report import ReportOptions

    results = await app.results()
    annexes = await app.wait_for(in_background(partial(annexes_that_apply, results)), _("Calculating."))
    return await app.ask(ReportOptions(results, annexes))


async def write_to_a_path(app: Host, default: str, write: Write) -> None:
    """Ask where to write, and before replacing a file. After a refusal, ask again with what was typed."""
    text = default
    where = ""
    with suppress(OSError):  # the working folder may be gone, and a whole path still works
        where = _("Unless you type a folder, it goes in {folder}", folder=Path.cwd())
    while True:
        text = await app.ask(Prompt(_("File to write"), text, help=where))
        path = typed_path(text or default).absolute()
        try:
            app.tell(await _written(app, path if path.suffix else Path(f"{path}{Path(default).suffix}"), write))
        except InputError as error:
            app.tell(error.reason, "bad")
        else:
            return


async def _written(app: Host, path: Path, write: Write) -> str:
    doing = _("Writing {name}.", name=printable(path.name))
    with suppress(FileExists):
        return await app.wait_for(in_background(partial(write, path, False)), doing, can_cancel=False)
    choices = [Choice("no", _("No, choose another name")), Choice("yes", _("Yes, replace it"))]
    if await app.choose(Choosing(_("{name} exists. Replace it?", name=quoted(path.name)), choices)) == "no":
        raise InputError(_("Type another name."))
    return await app.wait_for(in_background(partial(write, path, True)), doing, can_cancel=False)
