"""Names and figures as an .e2k file can hold them."""

import re
from collections.abc import Iterable

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable, quoted
from cortante.core.exporting.txt import windows_text
from cortante.core.project.records import Project
from cortante.core.store.names import unused_name

BASE = "Base"


def storey_names(project: Project) -> list[str]:
    """From the bottom up. A storey without a name takes the one that ETABS would give it."""
    names = [_safe_name(storey.name or f"Story{number}") for number, storey in enumerate(project.storeys, 1)]
    taken = {windows_text([BASE]).lower()}
    for index, name in enumerate(names):
        written = windows_text([name.lower().strip()])
        if written in taken:
            reason = _("ETABS would take {name} for another storey, or for the base. Change it.", name=quoted(name))
            raise InputError(reason, ("storeys", index, "name"))
        taken.add(written)
    return names


def label(wanted: str, taken: Iterable[str]) -> str:
    """A name that is still unlike the others once it is written. To ETABS, None is no section."""
    written = windows_text([_safe_name(wanted)]).decode("cp1252").strip()
    return unused_name(written or "_", [*taken, "None"])


def pairs(**figures: float) -> str:
    """Keys with their figures."""
    return " ".join(f"{key} {figure(value)}" for key, value in figures.items())


def figure(value: float) -> str:
    return f"{value + 0.0:.12G}"  # the sum turns -0 into 0


def comment(text: str) -> str:
    return f"$ -- {_safe_name(text)}"  # the dashes keep a name from passing for a section heading


def _safe_name(text: str) -> str:
    """A quote would end the name, and a line break the command."""
    return re.sub('["$]', "_", printable(text))
