"""The dialogs of import and export."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from cortante.core.common.answers import Answers, Options, Question
from cortante.core.common.disk import FileExists
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold, printable, quoted
from cortante.core.exporting.exports import EXPORTS, export
from cortante.core.importing.importer import Importer, Outcome
from cortante.core.importing.preview import first_rows
from cortante.core.importing.sources import text_sheet
from cortante.core.importing.table_kinds import kind_of
from cortante.core.importing.tables import find_tables
from cortante.core.project.files import load_project
from cortante.core.store.adopt import adopt
from cortante.tui.actions import Action
from cortante.tui.app import Cortante
from cortante.tui.editing import copy_tables_action
from cortante.tui.screens.dialogs import Picker, Reader, ask, table_text
from cortante.tui.screens.project import open_project
from cortante.tui.widgets.lines import BAD, CAUTION, FAINT, GOOD, Line, wrapped

_READABLE = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".e2k", ".$et", ".s2k", ".$2k", ".dxf", ".toml")
_PREVIEW_ROWS = 200


class Cancelled(Exception):
    """The user closed the dialog while a file was being read."""


def file_name(title: str, suffix: str) -> str:
    return (re.sub(r"\W+", "-", fold(title)).strip("-")[:80] or "cortante") + suffix


def _path(text: str) -> Path:
    """As typed, or as dropped on the terminal, in quotes."""
    with suppress(RuntimeError):
        return Path(text.strip("\"' ")).expanduser()
    return Path(text)


def ask_path(app: Cortante, default: str, write: Callable[[Path, bool], str | None]) -> None:
    """Ask where to write, and before replacing a file."""

    def attempt(text: str, force: bool = False) -> None:
        path = _path(text).absolute()
        try:
            app.tell(write(path, force) or _("Written: {path}.", path=printable(str(path))), GOOD)
        except FileExists:
            options = [("no", _("No, choose another name")), ("yes", _("Yes, replace it"))]
            app.pick(
                _("{name} exists. Replace it?", name=quoted(path.name)),
                options,
                lambda answer: attempt(text, True) if answer == "yes" else ask_path(app, text, write),
            )

    app.prompt(_("File to write"), default, attempt)


def start_export(app: Cortante) -> None:
    if app.session.stored is None:
        raise InputError(_("Open a project first, or start one."))
    options = [
        (f"{what} {suffix}", f"{_(kind.label)}  {suffix}") for what, kind in EXPORTS.items() for suffix in kind.formats
    ]
    app.open(Picker(app, _("Export"), options, lambda choice: ask_export_path(app, *choice.split()), show_values=False))


def ask_export_path(app: Cortante, what: str, suffix: str) -> None:
    project = app.session.value
    if what != "project":
        app.session.current_results()
    title = (
        project.project.name if what in ("project", "report") else f"{project.project.name} {_(EXPORTS[what].label)}"
    )
    ask_path(
        app,
        file_name(title, suffix),
        lambda path, force: export(project, what, path if path.suffix else path.with_suffix(suffix), force=force),
    )


def has_header(text: str) -> bool:
    return any(map(kind_of, find_tables(text_sheet(text, ""), Answers())))


def open_file(app: Cortante, path: Path) -> None:
    project = load_project(path)
    open_project(app, lambda: adopt(app.session.store, project, path.stem))


def start_import(app: Cortante, pasted: str | None = None) -> None:
    if pasted:
        _import(app, pasted)
    else:
        _browse(app, "")


def _browse(app: Cortante, start: str) -> None:
    def choose(text: str) -> None:
        path = _path(text)
        if text.endswith("/"):
            _browse(app, text)
        elif path.suffix.lower() == ".toml":
            open_file(app, path)
        else:
            _import(app, [path])

    help_text = _(
        "Type a path, or choose from the folder. A table with its header can also be pasted under Storeys, Weights or Results."
    )
    app.open(
        Picker(
            app,
            _("File to import"),
            _listing(""),
            choose,
            query=start,
            search=_listing,
            help=help_text,
            show_values=False,
        )
    )


def _listing(typed: str) -> Options:
    """What is in the folder typed so far, and starts as typed."""
    text = typed.strip("\"' ")
    cut = max(text.rfind("/"), text.rfind("\\")) + 1
    folder, start = text[:cut], fold(text[cut:])
    found = []
    with suppress(OSError, ValueError):
        for entry in _path(folder or ".").iterdir():
            name = entry.name + "/" * entry.is_dir()
            if (
                fold(name).startswith(start)
                and not name.startswith(".")
                and (entry.is_dir() or entry.suffix.lower() in _READABLE or fold(name) == start)
            ):
                found.append(name)
    names = [
        *sorted(found, key=lambda name: (fold(name) != start, name.endswith("/"), fold(name))),
        *(["../"] if "..".startswith(start) else []),
    ]
    return [(folder + name, name) for name in names] or [(text, text)]


def _import(app: Cortante, source: list[Path] | str) -> None:
    if app.session.stored is None:
        raise InputError(_("Open a project first, or start one."))
    dialog = Import(app, source)
    app.open(dialog)
    dialog.read()


class Import(Reader):
    """Reads off the UI thread, asks what the file leaves open, and shows what was understood. Only accepting changes the project."""

    def __init__(self, app: Cortante, source: list[Path] | str) -> None:
        super().__init__(app, _("Import"), self._preview)
        self.source, self.progress, self.answers = source, "", Answers()
        self.importer: Importer | None = None
        self.outcome: Outcome | InputError | None = None

    def state(self) -> tuple[object, ...]:
        return self.progress, id(self.outcome)

    def read(self, given: dict[str, str] | None = None) -> None:
        self.outcome, self.answers, project = None, Answers(given), self.session.value

        def work() -> None:
            outcome: Outcome | InputError
            try:
                self.importer = self.importer or Importer(self.source, self._report)
                outcome = self.importer.run(project, self.answers)
            except InputError as error:
                outcome = error
            except Cancelled:
                return
            self.app.call_from_thread(self.app.attempt, partial(self._finished, outcome))

        self.app.run_worker(work, thread=True)

    def hint(self) -> str:
        return _("Nothing changes until you accept, and Ctrl+Z undoes it in one step.")

    def actions(self) -> list[Action]:
        change = (
            [Action("c", _("Change an answer"), self._change, _("Change an answer"))]
            if self.answers.asked and self.outcome
            else []
        )
        if not isinstance(self.outcome, Outcome) or not (project := self.outcome.project):
            return change

        def accept() -> None:
            self.session.edit(project)
            self.app.tell(_("Imported. Ctrl+Z undoes it."))

        return [
            Action("enter ctrl+s", _("Accept"), partial(self.finish, accept), _("Accept")),
            *change,
            copy_tables_action(self, self.outcome.tables),
        ]

    def _report(self, what: str) -> None:
        if self not in self.app.dialogs or not self.app.is_running:
            raise Cancelled
        self.progress = what
        self.app.call_from_thread(self.app.redraw)

    def _finished(self, outcome: Outcome | InputError) -> None:
        self.outcome = outcome
        if isinstance(outcome, Question) and self in self.app.dialogs:
            self._ask(outcome)

    def _ask(self, question: Question) -> None:
        ask(self.app, question, lambda answer: self.read(self.answers.given | {question.key: answer}))

    def _change(self) -> None:
        asked = self.answers.asked
        self.app.pick(
            _("Change an answer"),
            [(key, question.prompt) for key, (question, _answer) in asked.items()],
            lambda key: self._ask(asked[key][0]),
        )

    def _preview(self, width: int) -> list[Line]:
        if self.outcome is None:
            return wrapped(_("Reading {what}. Esc cancels.", what=self.progress or "..."), width)
        if isinstance(self.outcome, InputError):
            return wrapped(self.outcome.prompt if isinstance(self.outcome, Question) else str(self.outcome), width, BAD)
        lines = [
            line for warning in self.outcome.imported.warnings for line in wrapped(f"! {warning}", width, CAUTION, "  ")
        ]
        for question, answer in self.answers.asked.values():
            lines += wrapped(f"{question.prompt} {dict(question.options).get(answer) or answer}", width, FAINT)
        for table in self.outcome.tables:
            lines += table_text(first_rows(table, _PREVIEW_ROWS), width)
        return lines
