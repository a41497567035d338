"""An immutable record being edited, with its history."""

from collections import deque
from collections.abc import Callable
from typing import Generic, TypeVar

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.project.fields import Record
from cortante.core.project.validation import checked

R = TypeVar("R", bound=Record)
UNDO_STEPS = 500


class Document(Generic[R]):
    """`on_change` is called after each change, so that the screen can follow."""

    def __init__(self, value: R) -> None:
        self.on_change: Callable[[], None] | None = None
        self.start_from(value)

    def start_from(self, value: R) -> None:
        """Take another record, and forget the history."""
        self.value = value
        self._past: deque[R] = deque(maxlen=UNDO_STEPS)
        self._future: deque[R] = deque()

    def edit(self, value: R) -> None:
        """One undo step. A value out of range changes nothing."""
        value = checked(value)
        before = self.value
        if value != before:
            self.adopt(value)
            self._past.append(before)
            self._future.clear()
            self.announce()

    def undo(self) -> None:
        self._step(self._past, self._future, _("There is nothing to undo."))

    def redo(self) -> None:
        self._step(self._future, self._past, _("There is nothing to redo."))

    def adopt(self, value: R) -> None:
        """Every change passes through here. A document that is stored does so now, or refuses."""
        self.value = value

    def announce(self) -> None:
        if self.on_change:
            self.on_change()

    def _step(self, source: deque[R], destination: deque[R], refusal: str) -> None:
        if not source:
            raise InputError(refusal)
        before = self.value
        self.adopt(source[-1])
        source.pop()
        destination.append(before)
        self.announce()
