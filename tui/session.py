"""The open project: each edit is stored, then calculated."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from cortante.core.calculate import calculate
from cortante.core.codes import design_code
from cortante.core.common.errors import InputError, MissingInput
from cortante.core.common.language import _
from cortante.core.project.records import Project
from cortante.core.results import Floor, Results
from cortante.core.seismic.design_code import DesignCode
from cortante.core.store.errors import Locked, NotSaved
from cortante.core.store.store import Store, Stored
from cortante.core.weights.floors import floors_of
from cortante.core.weights.overlap import holds_structure_twice
from cortante.core.weights.pieces import pieces_of
from cortante.tui.document import Document


class Outcome(NamedTuple):
    """The results or the reason why there are none, and the floors as far as they are known."""

    project: Project
    results: Results | None
    error: InputError | None
    floors: list[Floor]


def outcome_of(project: Project) -> Outcome:
    try:
        results = calculate(project)
    except InputError as error:
        with suppress(InputError):
            return Outcome(
                project, None, error, floors_of(project, pieces_of(project), design_code(project.code).live_share)
            )
        return Outcome(project, None, error, [])
    return Outcome(project, results, None, results.storeys)


class Session(Document[Project]):
    """`unsaved` is why the last edit is not in the database. `solve` is given the calculations that may take long."""

    def __init__(self, store: Store, unwritable: InputError | None = None) -> None:
        super().__init__(Project())
        self.store, self.unwritable, self.unsaved = store, unwritable, unwritable
        self.stored: Stored | None = None
        self.outcome = Outcome(self.value, None, None, [])
        self.places = store.places()
        self.solve: Callable[[], None] | None = None
        self.is_stale = False
        self.axis = "x"
        self.must_ask_weighing = False

    @property
    def code(self) -> DesignCode:
        return design_code(self.value.code)

    @property
    def floors(self) -> list[Floor]:
        return self.outcome.floors if len(self.outcome.floors) == len(self.value.storeys) else []

    def current_results(self) -> Results:
        """For an action that must not work on results that are out of date."""
        outcome = outcome_of(self.value) if self.is_stale else self.outcome
        if outcome.results is None:
            raise outcome.error or MissingInput(_("Open a project first, or start one."))
        return outcome.results

    def open(self, stored: Stored | None) -> None:
        self.stored, self.unsaved = stored, self.unwritable
        self.start_from(stored.project if stored else Project())
        self.outcome = Outcome(self.value, None, None, [])
        if stored:
            self.remember("last_project", str(stored.id))
            self.recalculate()

    def remember(self, key: str, value: str) -> None:
        with suppress(NotSaved):
            self.store.set_setting(key, value)

    def edit(self, value: Project) -> None:
        """Whatever the route, an edit that puts the structure in both the take-off and the model raises the question."""
        before = self.value
        super().edit(value)
        if holds_structure_twice(self.value) and not holds_structure_twice(before):
            self.must_ask_weighing = True

    def adopt(self, value: Project) -> None:
        if self.stored is None:
            raise InputError(_("Open a project first, or start one."))
        if self.stored.locked:
            raise Locked(self.value.project.name)
        self.value = value
        self.save()
        self.recalculate()

    def save(self) -> None:
        """A failure keeps the edit on screen, and the next edit tries again."""
        if self.stored:
            try:
                self.stored, self.unsaved = self.store.save(self.stored, self.value), self.unwritable
            except InputError as error:
                self.unsaved = error

    def recalculate(self) -> None:
        if self.value.has_model and self.solve:
            self.is_stale = True
            self.solve()
        else:
            self.outcome, self.is_stale = outcome_of(self.value), False
