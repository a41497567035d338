"""The names of stored projects. Capitals and accents do not tell two names apart."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import decode, fold, nearest, printable, quoted
from cortante.core.project.fields import LONGEST_NAME
from cortante.core.project.paths import put
from cortante.core.project.records import Project

_ROOM_FOR_A_NUMBER = 8  # characters kept for a suffix such as " (2)"


def with_name(project: Project, name: str) -> Project:
    """The same project under another name."""
    return put(project, ("project", "name"), name)


def name_of_file(path: str | Path) -> str:
    """The name for a project whose file gives it none. A file's own name may be in any encoding."""
    try:
        stem = decode(os.fsencode(Path(path).stem))
    except InputError:
        stem = Path(path).stem
    return printable(stem)[:LONGEST_NAME]


def unused_name(wanted: str, names: Iterable[str]) -> str:
    """The wanted name if it is free, or else the first free one of "Name (2)", "Name (3)" and so on."""
    taken = {fold(name) for name in names}
    stem = wanted[: LONGEST_NAME - _ROOM_FOR_A_NUMBER]
    name = wanted
    number = 1
    while fold(name) in taken:
        number += 1
        name = f"{stem} ({number})"
    return name


def id_named(wanted: str, names_by_id: Mapping[int, str]) -> int:
    """A project's id from its name, or from "#" and the id where names repeat."""
    ids = [project_id for project_id, name in names_by_id.items() if fold(name) == fold(wanted)]
    if not ids:
        ids = [project_id for project_id in names_by_id if f"#{project_id}" == wanted]
    if not ids:
        raise _unknown(wanted, names_by_id.values())
    if len(ids) > 1:
        raise InputError(
            _(
                "Several projects are called {name}. Give one of these instead: {ids}.",
                name=quoted(wanted),
                ids=", ".join(f"#{project_id}" for project_id in ids),
            )
        )
    return ids[0]


def _unknown(wanted: str, names: Iterable[str]) -> InputError:
    similar = nearest(wanted, names)
    remedy = _("`cortante list` shows the stored ones.")
    if similar:
        remedy = _("Did you mean {name}?", name=quoted(similar[0]))
    return InputError(_("{name} is neither a file nor a stored project. {remedy}", name=quoted(wanted), remedy=remedy))
