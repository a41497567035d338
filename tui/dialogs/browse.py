"""Finding a file to import or to open."""

from contextlib import suppress
from pathlib import Path

from cortante.core.common.language import _
from cortante.core.common.text import fold
from cortante.core.project.files import is_model_file
from cortante.tui.choices import Choice, Choosing
from cortante.tui.dialogs.export import typed_path
from cortante.tui.dialogs.importing import import_from
from cortante.tui.dialogs.projects import open_file
from cortante.tui.host import Host

_READABLE = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".e2k", ".$et", ".s2k", ".$2k", ".dxf", ".toml")


async def choose_file(app: Host) -> None:
    """A project's file is opened, and a table or a drawing is imported into the open project. A model may be either."""
    help = _(
        "Type a path, or choose from the folder. A table with its header can also be pasted under Storeys, Weights or Results."
    )
    question = Choosing(_("File to import"), _listing(""), help=help, search=_listing)
    chosen = await app.choose(question)
    while chosen.endswith("/"):
        chosen = await app.choose(question._replace(query=chosen))
    path = typed_path(chosen)
    if path.suffix.lower() == ".toml":
        await open_file(app, path)
    elif is_model_file(path):
        from cortante.tui.dialogs.etabs_model import choose_what_to_take  # it loads numpy

        await choose_what_to_take(app, path)
    else:
        await import_from(app, [path])


def _listing(typed: str) -> list[Choice]:
    """What is in the folder typed so far, and starts as typed."""
    text = typed.strip("\"' ")
    cut = max(text.rfind("/"), text.rfind("\\")) + 1
    folder = text[:cut]
    start = fold(text[cut:])
    names = _names_in(typed_path(folder or "."), start)
    names.sort(key=lambda name: (fold(name) != start, name.endswith("/"), fold(name)))
    if "..".startswith(start):
        names.append("../")
    return [Choice(folder + name, name) for name in names] or [Choice(text, text)]


def _names_in(folder: Path, start: str) -> list[str]:
    names = []
    with suppress(OSError, ValueError):
        for entry in folder.iterdir():
            name = f"{entry.name}/" if entry.is_dir() else entry.name
            is_useful = entry.is_dir() or entry.suffix.lower() in _READABLE or fold(name) == start
            if is_useful and fold(name).startswith(start) and not name.startswith("."):
                names.append(name)
    return names
