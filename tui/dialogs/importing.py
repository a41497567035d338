"""Reading a file or a pasted table, asking what it leaves open, and showing what was understood."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from threading import Event
from typing import TypeVar

from cortante.core.common.answers import Answers, Question
from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.importing.importer import Importer, Outcome
from cortante.core.importing.preview import first_rows
from cortante.core.importing.reader import says_what_it_holds
from cortante.core.importing.sheets import Stopped
from cortante.core.importing.sources import text_source
from cortante.tui.background import in_background
from cortante.tui.choices import Choice, Choosing
from cortante.tui.dialogs.reader import Reader
from cortante.tui.host import Host
from cortante.tui.keys import bind
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line, table_text, warning_lines, wrapped

T = TypeVar("T")
_PREVIEW_ROWS = 200


def has_header(text: str) -> bool:
    """Whether pasted text is a table that says what it holds."""
    return says_what_it_holds(text_source(text, ""))


async def import_from(app: Host, source: list[Path] | str) -> None:
    """Only accepting the preview changes the project."""
    app.session.require_project()
    name = _("Pasted text") if isinstance(source, str) else source[0].name
    is_over = Event()

    def stop_if_cancelled(_what: str) -> None:
        if is_over.is_set():
            raise Stopped

    async def read(work: Callable[[], T]) -> T:
        return await app.wait_for(in_background(work), _("Reading {what}.", what=name))

    try:
        importer = await read(partial(Importer, source, stop_if_cancelled))
        given: dict[str, str] = {}
        while True:
            answers = Answers(given)
            outcome = await read(partial(_outcome, importer, app, answers))
            question = outcome if isinstance(outcome, Question) else await _reviewed(app, outcome, answers)
            if question is None:
                return
            given[question.key] = await app.answer(question)
    finally:
        is_over.set()


def _outcome(importer: Importer, app: Host, answers: Answers) -> Outcome | InputError:
    try:
        return importer.run(app.session.value, answers)
    except InputError as error:
        return error


async def _reviewed(app: Host, outcome: Outcome | InputError, answers: Answers) -> Question | None:
    """Show the preview. It ends with the import, or with a question to ask again."""
    if await app.ask(Preview(outcome, answers)) == "change":
        choices = [Choice(key, question.prompt) for key, (question, _answer) in answers.asked.items()]
        return answers.asked[await app.choose(Choosing(_("Change an answer"), choices))].question
    assert isinstance(outcome, Outcome)
    assert outcome.project
    app.session.edit(outcome.project)
    app.tell(_("Imported. Ctrl+Z undoes it."))
    return None


class Preview(Reader):
    BINDINGS = [
        bind("enter,ctrl+s", "answer('accept')", N_("Accept"), N_("Accept")),
        bind("c", "answer('change')", N_("Change an answer"), N_("Change an answer")),
    ]

    def __init__(self, outcome: Outcome | InputError, answers: Answers) -> None:
        super().__init__(_("Import"), self._preview_lines, outcome.tables if isinstance(outcome, Outcome) else ())
        self._outcome = outcome
        self._answers = answers

    def help(self) -> Help:
        return Help(_("Nothing changes until you accept, and Ctrl+Z undoes it in one step."))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if parameters == ("accept",):
            return isinstance(self._outcome, Outcome)
        if parameters == ("change",):
            return bool(self._answers.asked)
        return super().check_action(action, parameters)

    def _preview_lines(self, width: int) -> list[Line]:
        if isinstance(self._outcome, InputError):
            return wrapped(str(self._outcome), width, "bad")
        lines = warning_lines(self._outcome.imported.warnings, width)
        for question, answer in self._answers.asked.values():
            lines += wrapped(f"{question.prompt} {dict(question.options).get(answer) or answer}", width, "faint")
        for table in self._outcome.tables:
            lines += table_text(first_rows(table, _PREVIEW_ROWS), width)
        return lines
