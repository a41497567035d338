"""Keeps the Spanish catalogue in step with the source: `python -m tests.catalogue`.

It adds new messages untranslated, drops unused ones, and compiles the catalogue.
"""

import ast
import csv
from io import BytesIO
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).parent.parent
PO = ROOT / "data" / "locale" / "es" / "LC_MESSAGES" / "cortante.po"
TRANSLATED_ARGUMENTS = {"_": 1, "N_": 1, "Field": 2}
TRANSLATED_COLUMNS = {"systems": ("lateral_system", "gravity_system"), "loads": ("group", "item")}
# What click itself says to this program's users.
CLICK = (
    "Usage:", "Options", "Commands", "Show this message and exit.", "Error: {message}", "Missing argument", "Try '{command} {option}' for help.",
    "No such command {name!r}.", "No such option {name!r}.", "Invalid value for {param_hint}: {message}", "Choose from:\n\t{choices}",
    ("{value!r} is not {choice}.", "{value!r} is not one of {choices}."),
    ("Got unexpected extra argument ({args})", "Got unexpected extra arguments ({args})"),
    ("Option {name!r} requires an argument.", "Option {name!r} requires {nargs} arguments."),
    ("Did you mean {possibility}?", "(Did you mean one of: {possibilities}?)"),
)  # fmt: skip


def messages():
    found = list(CLICK)
    for path in sorted([*ROOT.glob("core/**/*.py"), *ROOT.glob("tui/**/*.py")]):
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: node.lineno):
            arguments = call.args[: TRANSLATED_ARGUMENTS.get(getattr(call.func, "id", ""), 0)]
            found += [argument.value for argument in arguments if isinstance(argument, ast.Constant)]
    for name, columns in TRANSLATED_COLUMNS.items():
        with (ROOT / "data" / "tables" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
            found += [row[column] for row in csv.DictReader(file) for column in columns]
    return [message for message in dict.fromkeys(found) if message not in ("", "same")]


def read():
    with PO.open("rb") as file:
        return read_po(file)


def compiled(catalogue):
    output = BytesIO()
    write_mo(output, catalogue)
    return output.getvalue()


def update(old):
    new = Catalog(
        "es",
        project="Cortante",
        header_comment="# Spanish messages, model-translated.",
        fuzzy=False,
        creation_date=old.creation_date,
        revision_date=old.creation_date,
    )
    new.msgid_bugs_address = new.last_translator = new.language_team = new.version = ""
    for message in messages():
        new.add(message, old[message].string if message in old else "").flags.clear()
    with PO.open("wb") as file:
        write_po(file, new, width=0)
    PO.with_suffix(".mo").write_bytes(compiled(new))
    return [message.id for message in new if message.id and not message.string]


if __name__ == "__main__":
    print(*update(read()), sep="\n")
