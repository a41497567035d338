"""The open project: each edit is stored, then calculated."""

from collections.abc import Callable
from contextlib import suppress
from copy import copy
from functools import partial
from typing import NamedTuple

from cortante.core.calculate import calculate
from cortante.core.codes import design_code
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.project.records import Project
from cortante.core.project.site import Place
from cortante.core.results import Floor, Results
from cortante.core.seismic.design_code import DesignCode
from cortante.core.store.adopt import ready_to_store, stored_once
from cortante.core.store.errors import Locked
from cortante.core.store.store import Store, Stored
from cortante.core.weights.floors import floors_of
from cortante.core.weights.overlap import holds_structure_twice
from cortante.core.weights.pieces import pieces_of
from cortante.tui.document import Document

BACKUPS_SEEN = "backups_seen"  # the setting that says that no backup of a lost database is left to offer

_DECIMAL_SETTING = "decimal_mark"
_NOT_STORED = 0  # the id of a project that the database could not take yet


class Outcome(NamedTuple):
    """The results or the reason why there are none, and the floors as far as they are known."""

    project: Project
    results: Results | None
    error: InputError | None
    floors: list[Floor]


def outcome_of(project: Project) -> Outcome:
    """Calculate a project. What is wrong with it is returned, not raised."""
    try:
        results = calculate(project)
    except InputError as error:
        return Outcome(project, None, error, weighed_floors(project))
    return Outcome(project, results, None, results.storeys)


def weighed_floors(project: Project) -> list[Floor]:
    """The floors with their weights, or none while something that they need is missing."""
    with suppress(InputError):
        return floors_of(project, pieces_of(project), design_code(project.code).live_share)
    return []


class Session(Document[Project]):
    """What the screens share.

    `unsaved` is why the last edit is not in the database. A project with a model is not calculated here: it is left
    `is_stale`, for the app to solve in the background. `earlier` keeps the results from before the last solve.
    """

    def __init__(self, store: Store) -> None:
        super().__init__(Project())
        self.store = store
        self.unsaved: InputError | None = None
        self.stored: Stored | None = None
        self.outcome = Outcome(self.value, None, None, [])
        self.earlier: Results | None = None
        self.is_stale = False
        self.must_ask_weighing = False
        self.without_places: InputError | None = None  # why the user's own coefficients cannot be used
        self._places: list[Place] | None = None
        self.decimal_answer = self.recall(_DECIMAL_SETTING) or None  # about numbers such as 3.200
        self.types_sizes_in_cm = False  # as the user last answered about a size such as 40x40
        self.axis = "x"
        self.floor = 0  # the one that the plan shows
        self.tabs: dict[str, str] = {}  # by screen, the tab that it was left on
        self.marked: list[int] = []  # the projects to compare

    @property
    def places(self) -> list[Place]:
        """The user's own coefficients, or none for as long as the database cannot be read."""
        if self._places is None:
            try:
                self._places = self.store.places()
                self.without_places = None
            except InputError as error:
                self.without_places = error
        return self._places or []

    def forget_places(self) -> None:
        """They have changed in the database."""
        self._places = None

    @property
    def code(self) -> DesignCode:
        return design_code(self.value.code)

    @property
    def results(self) -> Results | None:
        return self.outcome.results

    @property
    def floors(self) -> list[Floor]:
        """None while the last calculation is of another number of storeys."""
        if len(self.outcome.floors) != len(self.value.storeys):
            return []
        return self.outcome.floors

    @property
    def first_screen(self) -> str:
        """Where the work goes on: the results, unless something is missing."""
        if self.stored is None:
            return "project"
        return "parameters" if self.outcome.error else "results"

    def require_project(self) -> Stored:
        if self.stored is None:
            raise InputError(_("Open a project first, or start one."))
        return self.stored

    def open_file(self, project: Project, name: str) -> None:
        """Open a file's project. `name` is for one that has none."""
        self._open_new(ready_to_store(project, self.places, name), partial(stored_once, self.store))

    def create(self, project: Project) -> None:
        """Open a new project."""
        self._open_new(project, self.store.create)

    def _open_new(self, project: Project, add: Callable[[Project], Stored]) -> None:
        """If it cannot be stored, the work goes on, and each edit tries again."""
        try:
            stored = add(project)
        except InputError as error:
            self.open(Stored(id=_NOT_STORED, project=project, version=0, locked=False), error)
        else:
            self.open(stored)

    def open(self, stored: Stored | None, unsaved: InputError | None = None) -> None:
        self.stored = stored
        self.unsaved = unsaved
        self.start_from(stored.project if stored else Project())
        self.outcome = Outcome(self.value, None, None, [])
        self.earlier = None
        self.is_stale = False
        self.floor = 0
        self.tabs = {}
        if stored:
            self._remember_as_last(stored)
            self.recalculate()
        self.announce()

    def recall(self, key: str) -> str | None:
        """A setting, if there is one and the database can be read."""
        with suppress(InputError):
            return self.store.setting(key)
        return None

    def remember(self, key: str, value: str) -> None:
        """Keep a setting, if the database can be written."""
        with suppress(InputError):
            self.store.set_setting(key, value)

    def _remember_as_last(self, stored: Stored) -> None:
        if stored.id != _NOT_STORED:
            self.remember("last_project", str(stored.id))

    def remember_decimal(self, answer: str | None) -> None:
        self.decimal_answer = answer
        self.remember(_DECIMAL_SETTING, answer or "")

    def edit(self, value: Project) -> None:
        """Whatever the route, an edit that puts the structure in both the take-off and the model raises the question."""
        self.must_ask_weighing = holds_structure_twice(value) and not holds_structure_twice(self.value)
        try:
            super().edit(value)
        finally:
            self.must_ask_weighing = False

    def adopt(self, value: Project) -> None:
        if self.require_project().locked:
            raise Locked(self.value.project.name)
        self.value = value
        self.save()
        self.recalculate()

    def save(self) -> None:
        """A failure keeps the edit on screen, and the next edit tries again."""
        if self.stored is None or (self.stored.project == self.value and not self.unsaved):
            return
        try:
            if self.stored.id == _NOT_STORED:
                self.stored = stored_once(self.store, self.value)
                self.value = self.stored.project  # its name may have been numbered
                self._remember_as_last(self.stored)
                self.recalculate()
            else:
                self.stored = self.store.save(self.stored, self.value)
            self.unsaved = None
        except InputError as error:
            self.unsaved = error

    def require_stored(self) -> Stored:
        """The open project, once it is in the database."""
        if self.require_project().id == _NOT_STORED:
            self.save()
        if self.unsaved and self.require_project().id == _NOT_STORED:
            raise self.unsaved
        return self.require_project()

    def restore(self, project: Project, name_for_the_present: str) -> None:
        """Go back to an earlier state. The present one becomes a revision in the same write, or nothing changes."""
        if project != self.value:
            self.stored = self.store.save(self.require_stored(), project, keeping=(name_for_the_present, self.value))
            self.unsaved = None
            self.edit(project)

    def recalculate(self) -> None:
        if self.value.has_model:
            self.is_stale = True
        else:
            self.take(outcome_of(self.value))

    def reword(self) -> None:
        """Results hold worded messages, so another language or unit needs new ones. The copy drops a solve under way."""
        if self.stored:
            self.value = copy(self.value)
            self.recalculate()
        self.announce()

    def take(self, outcome: Outcome) -> None:
        """Keep an outcome, unless the project has changed since."""
        if outcome.project is self.value:
            self.earlier = self.results or self.earlier
            self.outcome = outcome
            self.is_stale = False
