"""Opening an ETABS model: what to take of it, and its plan, weights and periods before anything changes."""

from functools import partial
from pathlib import Path

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import fixed
from cortante.core.common.text import printable
from cortante.core.common.units import quantity
from cortante.core.importing.e2k.model import Choices, ModelReading, read_model
from cortante.core.importing.e2k.text import ModelText, load_text
from cortante.core.importing.merge_model import ModelOutcome, model_outcome
from cortante.core.project.records import Project
from cortante.core.report.tables.model_alone import model_tables
from cortante.tui.background import in_background
from cortante.tui.choices import Choice, Choosing
from cortante.tui.dialogs.importing import import_from
from cortante.tui.dialogs.reader import Reader
from cortante.tui.dialogs.rescue import settle_unsaved_edits
from cortante.tui.host import Host
from cortante.tui.keys import bind
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line, table_text, titled_rule, warning_lines, wrapped
from cortante.tui.widgets.plan import plan_lines, plan_title

_PLAN_ROWS = 13


async def choose_what_to_take(app: Host, path: Path) -> None:
    """With no project open, the model becomes a new one."""
    what = "new"
    if app.session.stored:
        choices = [
            Choice("new", _("The whole model, as a new project")),
            Choice("model", _("The whole model, in place of this project's storeys and model")),
            Choice("storeys", _("Only the storeys' names and heights")),
        ]
        what = await app.choose(Choosing(_("What should be taken from {name}?", name=printable(path.name)), choices))
    if what == "storeys":
        await import_from(app, [path])
        return
    text = await app.wait_for(in_background(partial(load_text, path)), _("Reading {what}.", what=printable(path.name)))
    await open_model(app, text, is_new=what == "new")


async def open_model(app: Host, text: ModelText, *, is_new: bool) -> None:
    """Only accepting the preview stores anything."""
    choices = Choices()
    while True:
        work = in_background(partial(_read, text, choices, None if is_new else app.session.value))
        reading, outcome = await app.wait_for(work, _("Reading {what}.", what=text.name))
        answer = await app.ask(ModelPreview(text.name, reading, outcome, is_new=is_new))
        if answer == "accept":
            break
        if answer == "leave_out":
            choices = choices._replace(leave_out=True)
        else:
            levels = [Choice(name, name) for name in reading.levels]
            prompt = _("Which level is the base, where the ground's motion enters?")
            choices = choices._replace(base=await app.choose(Choosing(prompt, levels, current=choices.base or "")))
    assert isinstance(outcome, ModelOutcome)
    if is_new:
        await settle_unsaved_edits(app)
        app.session.open_file(outcome.project, outcome.project.project.name)
        await app.show("parameters", "site")
        app.tell(_("The model is a new project. Give its site and its system, and every check follows."))
    else:
        app.session.edit(outcome.project)
        app.tell(_("Imported. Ctrl+Z undoes it."))


def _read(text: ModelText, choices: Choices, into: Project | None) -> tuple[ModelReading, ModelOutcome | InputError]:
    reading = read_model(text, choices)
    try:
        return reading, model_outcome(reading, into)
    except InputError as error:
        return reading, error


class ModelPreview(Reader):
    TOPIC = "etabs"
    BINDINGS = [
        bind("enter,ctrl+s", "answer('accept')", N_("Accept"), N_("Accept")),
        bind("b", "answer('base')", N_("Choose the base level"), N_("Base")),
        bind("l", "answer('leave_out')", N_("Go on without what the model cannot take"), N_("Leave out")),
        bind("greater_than_sign", "turn_floor(1)", N_("Show the floor above in the plan")),
        bind("less_than_sign", "turn_floor(-1)", N_("Show the floor below in the plan")),
    ]

    def __init__(self, name: str, reading: ModelReading, outcome: ModelOutcome | InputError, *, is_new: bool) -> None:
        self._reading = reading
        self._outcome = outcome
        self._is_new = is_new
        self._floor = 0
        tables = model_tables(outcome.results) if isinstance(outcome, ModelOutcome) else []
        super().__init__(name, self._preview_lines, tables)

    def help(self) -> Help:
        if isinstance(self._outcome, InputError):
            return Help("")
        if self._is_new:
            return Help(_("Nothing is stored until you accept. The weights and periods are further down."))
        return Help(_("Nothing changes until you accept, and Ctrl+Z undoes it in one step."))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if parameters == ("accept",) or action == "turn_floor":
            return isinstance(self._outcome, ModelOutcome)
        if parameters == ("base",):
            return len(self._reading.levels) > 0
        if parameters == ("leave_out",):
            return self._reading.offers_leaving_out
        return super().check_action(action, parameters)

    def action_turn_floor(self, step: int) -> None:
        self._floor = min(max(self._floor + step, 0), self._reading.counts["storeys"] - 1)
        self.text.forget()
        self.text.redraw_soon()

    def _preview_lines(self, width: int) -> list[Line]:
        if isinstance(self._outcome, InputError):
            return wrapped(str(self._outcome), width, "bad")
        results = self._outcome.results
        summary = _(
            "W = {weight}; T1 = {period} s; warnings: {count}",
            weight=quantity(results.weight_kN, "kN", 1),
            period=fixed(results.modes[0].period_s, 3),
            count=len(self._outcome.warnings),
        )
        lines = wrapped(summary, width, "caution" if self._outcome.warnings else "")
        lines.append(titled_rule(plan_title(results.project, self._floor), width))
        lines += plan_lines(results.project, self._floor, None, {}, width=width, height=_PLAN_ROWS)
        lines += [[], *warning_lines(self._outcome.warnings, width), []]
        for table in self._tables:
            lines += table_text(table, width)
        return lines
