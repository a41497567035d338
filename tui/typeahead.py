"""Keys in the order in which they were typed, each to the widget that it was meant for."""

import asyncio
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from textual import events
from textual.app import App
from textual.dom import DOMNode
from textual.geometry import Offset

_IGNORED = (events.AppBlur, events.AppFocus, events.MouseMove)  # they would only repaint, or move the focus
_STEADY_ROUNDS = 2  # one carries the key to its binding, and one carries the messages of its action
_PATIENCE_SECONDS = 1  # for a widget that closes before it answers


class _Click(NamedTuple):
    screen: DOMNode
    offset: Offset
    time: float


class OrderedApp(App[None], inherit_bindings=False):
    """Textual gives a key to whatever has the focus when it arrives, so a burst overtakes the dialog that it opens.

    Here keys wait in a queue. The next goes on once the widgets have dealt with the last, and nothing holds it back.
    """

    def __init__(self) -> None:
        super().__init__(ansi_color=True)  # else NO_COLOR would paint the default colours black on black
        self._typed: deque[events.Event] = deque()
        self._holds = 0
        self._holds_ever = 0
        self._is_free = asyncio.Event()
        self._is_free.set()
        self._last_click: _Click | None = None
        self.is_passing_keys = False

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, _IGNORED):
            return
        if isinstance(event, events.InputEvent | events.Paste) and not event.is_forwarded:
            self._typed.append(event)
            self._start_passing()
        else:
            await super().on_event(event)

    def press_next(self, key: str, character: str | None = None) -> None:
        """Put a key at the head of the queue."""
        self._typed.appendleft(events.Key(key, character))
        self._start_passing()

    def forget_keys(self) -> None:
        """Drop those that are waiting."""
        self._typed.clear()

    def hold_keys(self) -> None:
        self._holds += 1
        self._holds_ever += 1
        self._is_free.clear()

    def release_keys(self) -> None:
        self._holds -= 1
        if not self._holds:
            self._is_free.set()

    @contextmanager
    def keys_released(self) -> Iterator[None]:
        """Inside work that holds the keys, for as long as it waits for the user."""
        self.release_keys()
        try:
            yield
        finally:
            self.hold_keys()

    async def deliver(self, event: events.Event) -> None:
        """An event's turn has come."""
        if isinstance(event, events.MouseDown | events.MouseUp) and self._repeats_a_click_elsewhere(event):
            return
        if isinstance(event, events.MouseUp):
            self._last_click = _Click(self.screen, event.screen_offset, event.time)
        await super().on_event(event)

    def _repeats_a_click_elsewhere(self, event: events.MouseEvent) -> bool:
        """The first of a double click may close a dialog. The second is not meant for what lay under it."""
        last = self._last_click
        if last is None or last.screen is self.screen or last.offset != event.screen_offset:
            return False
        return event.time - last.time <= self.CLICK_CHAIN_TIME_THRESHOLD

    async def drain(self) -> None:
        """Wait until the focus is steady, and the widgets around it have handled their messages."""
        steady = 0
        while steady < _STEADY_ROUNDS:
            target = self.focused or self.screen
            answered = [await _drained(node) for node in target.ancestors_with_self]
            is_steady = all(answered) and target is (self.focused or self.screen)
            steady = steady + 1 if is_steady else 0

    def _start_passing(self) -> None:
        if not self.is_passing_keys:
            self.is_passing_keys = True
            self.run_worker(self._pass_keys())

    async def _pass_keys(self) -> None:
        if self._holds or self.focused is None:
            await self._settle()
        while self._typed:
            self.call_later(self.deliver, self._typed.popleft())
            await _drained(self)
            await self._settle()
        self.is_passing_keys = False

    async def _settle(self) -> None:
        """Work that starts meanwhile holds the keys again. Work that has ended may have left messages."""
        is_settled = False
        while not is_settled:
            await self._is_free.wait()
            started = self._holds_ever
            await self.drain()
            is_settled = started == self._holds_ever


async def _drained(node: DOMNode) -> bool:
    """Wait until a widget has handled the messages that it has now. False if it takes too long."""
    reached = asyncio.Event()
    if not node.post_message(events.Callback(reached.set)):  # call_later would inspect its signature each time
        await asyncio.sleep(0)
        return True
    try:
        async with asyncio.timeout(_PATIENCE_SECONDS):
            await reached.wait()
    except TimeoutError:
        return False
    return True
