"""The project file."""

import os
import re
from pathlib import Path
from typing import Any

from cortante.core.common.disk import read_bytes
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import decode, printable, quoted
from cortante.core.project.fields import Record
from cortante.core.project.records import FORMAT, Project
from cortante.core.project.validation import read_record

_STRING_OR_COMMENT = re.compile(
    r'''"""(?:\\.|[^\\])*?"{3,5}|'{3}.*?'{3,5}|"(?:\\.|[^\\"])*"|'[^']*'|(?P<comment>#)[^\n]*''', re.DOTALL
)


def is_model_file(path: str | Path) -> bool:
    """Whether a file is named as an ETABS text model, which may stand in for a project's file."""
    return str(path).lower().endswith((".e2k", ".$et"))


def load_project(path: str | os.PathLike[str]) -> Project:
    """Read a project file, in any encoding that Notepad saves."""
    return parse_project(decode(read_bytes(Path(path))))


def parse_project(text: str) -> Project:
    """Read a project from TOML text."""
    import tomllib  # a stored project does not need it

    try:
        raw = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(
            _(
                "This is not valid TOML ({error}). Mend that line: numbers take a decimal point, and text goes in straight quotes.",
                error=printable(str(error)),
            )
        ) from None
    return from_document(raw)


def dump_project(project: Project) -> str:
    """Write a project as TOML text."""
    import tomli_w

    text = tomli_w.dumps({"format": FORMAT, **_table(project)})
    return "\n".join(line if printable(line) == line else "".join(map(_escaped, line)) for line in text.split("\n"))


def has_comments(text: str) -> bool:
    """Whether TOML text has a # outside its strings."""
    return "#" in _STRING_OR_COMMENT.sub(lambda found: found["comment"] or "", text)


def from_document(raw: dict[str, Any]) -> Project:
    """Read the plain form of a project, as files and the database hold it."""
    version = raw.get("format", FORMAT)
    if type(version) is not int or version < 1:
        raise InputError(
            _("{value} is not a format number. Write format = {format}.", value=quoted(version), format=FORMAT),
            ("format",),
        )
    if version > FORMAT:
        raise InputError(
            _(
                "This project has format {found}, and this program reads up to format {format}. Install a newer Cortante.",
                found=version,
                format=FORMAT,
            ),
            ("format",),
        )
    contents = {key: value for key, value in raw.items() if key != "format"}
    return read_record(Project, contents, ())


def _escaped(character: str) -> str:
    """A control character, which a terminal would act on, as TOML's escape for it."""
    if printable(character) == character:
        return character
    return f"\\u{ord(character):04x}"


def _table(record: Record) -> dict[str, Any]:
    """A record as a TOML table. What only repeats a default is left out, so that the file stays short."""
    blank = type(record)()
    table = {}
    for name in record.__struct_fields__:
        value = getattr(record, name)
        if value != getattr(blank, name):
            table[name] = _toml_value(value)
    return table


def _toml_value(value: Any) -> Any:
    if isinstance(value, Record):
        return _table(value)
    if isinstance(value, tuple) and isinstance(value[0], Record):
        return [_table(row) for row in value]
    return value
