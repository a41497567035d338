"""What the widgets, dialogs and screens may ask of the app."""

import asyncio
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager
from functools import partial, wraps
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar

from rich.style import Style
from textual import events
from textual.dom import DOMNode
from textual.screen import Screen

from cortante.core.common.answers import Answers, Question
from cortante.core.common.errors import FieldPath, InputError, MissingInput
from cortante.core.common.language import _
from cortante.core.project.labels import field_label, row_labels
from cortante.core.project.records import Project
from cortante.core.results import Results
from cortante.tui.choices import Choosing, choices_of
from cortante.tui.session import Session
from cortante.tui.typeahead import OrderedApp

T = TypeVar("T")
Node = TypeVar("Node", bound=DOMNode)
Arguments = ParamSpec("Arguments")

_INKS = "strong faint accent cursor typing good caution bad alarm rule beam wall mark line-1 line-2 line-3 line-4"
_UNNOTICED_SECONDS = 0.5
WIDE_COLUMNS = 110  # from here on, a screen has the class "wide"
_ABOUT_A_FIGURE = ("decimal", "size")  # the questions whose answers quote it


class Cancelled(Exception):
    """The user closed a dialog without an answer, which ends the work that was waiting for it."""


class Notice(NamedTuple):
    """Something said in place of the hint, until the next key."""

    text: str
    ink: str


class Host(OrderedApp):
    """The app, as the layers under it see it. The methods that open something are written in `app.py`."""

    COMPONENT_CLASSES = {f"ink--{name}" for name in _INKS.split()}

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.notices: list[Notice] = []
        self.uses_mouse = session.recall("mouse") != "off"
        self.flow_count = 0  # of those under way
        self.has_draft = False  # a form has changes that are not accepted yet
        self._interrupters: tuple[str, ...] = ()  # the keys that end a long wait now
        self._interrupted = asyncio.Event()
        self._styles: dict[str, Style] = {}

    def style_of(self, ink: str) -> Style:
        """The stylesheet's look for an ink, or for several with spaces between."""
        if ink not in self._styles:
            parts = [self.get_component_styles(f"ink--{name}").partial_rich_style for name in ink.split()]
            self._styles[ink] = sum(parts, Style.null())
        return self._styles[ink]

    def tell(self, text: str, ink: str = "good") -> None:
        self.notices.append(Notice(text, ink))
        self.follow_cursor()

    def tell_progress(self, text: str) -> None:
        """Say how far the work that is waited for has gone, once the wait is long enough to show."""
        if "escape" in self._interrupters:
            self.notices = []
            self.tell(f"{text} {_('Esc cancels.')}", "caution")

    def forget_notices(self) -> None:
        if self.notices:
            self.notices = []
            self.follow_cursor()

    def located(self, error: InputError) -> str:
        """An error's place as the screens name it, not as the project file does, then its reason."""
        names = row_labels(self.session.value, error.path)
        if not isinstance(error, MissingInput):  # which names its field already
            names.append(field_label(Project, error.path))
        reason = error.reason.casefold()
        place = ", ".join(name for name in names if name.casefold() not in reason[: len(name) + 4])
        if not place:
            return error.reason
        return f"{place}: {error.reason}"

    @contextmanager
    def telling_errors(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.tell(self.located(error), "bad")
        except Cancelled:
            pass

    async def run_action(self, *arguments: Any, **options: Any) -> bool:
        with self.telling_errors():
            return await super().run_action(*arguments, **options)
        return True

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.Key) and not event.is_forwarded and event.key in self._interrupters:
            self.forget_keys()
            self._interrupted.set()
            if event.key == "escape":
                return
        await super().on_event(event)

    async def deliver(self, event: events.Event) -> None:
        if not isinstance(event, events.MouseUp):
            self.forget_notices()
        await super().deliver(event)

    def start(self, work: Callable[[], Awaitable[object]]) -> None:
        """Run work that may wait for dialogs. Keys wait for it, except while it waits for them."""

        async def run() -> None:
            try:
                with self.telling_errors():
                    await work()
            finally:
                self.flow_count -= 1
                self.ask_what_is_pending()
                self.release_keys()

        self.flow_count += 1
        self.hold_keys()
        self.run_worker(run())

    async def wait_for(self, work: asyncio.Future[T], doing: str, *, can_cancel: bool = True) -> T:
        """Wait for work in the background. If it is slow, say what it is doing, and let Esc or Ctrl+Q end the wait."""
        await asyncio.wait([work], timeout=_UNNOTICED_SECONDS)
        if not work.done():
            self._interrupters = ("ctrl+q", "escape") if can_cancel else ("ctrl+q",)
            self._interrupted.clear()
            self.tell(f"{doing} {_('Esc cancels.')}" if can_cancel else doing, "caution")
            interruption: asyncio.Future[Any] = asyncio.create_task(self._interrupted.wait())
            await asyncio.wait([work, interruption], return_when=asyncio.FIRST_COMPLETED)
            interruption.cancel()
            self._interrupters = ()
            self.forget_notices()
        if not work.done():
            work.cancel()
            raise Cancelled
        return work.result()

    async def ask(self, dialog: Screen[T | None]) -> T:
        """Open a dialog, and wait for its answer."""
        answered: asyncio.Future[T | None] = asyncio.Future()
        with self.batch_update():  # or it is sent three times, as it finds its size and its focus
            await self.push_screen(dialog, answered.set_result)
            await self.drain()
        dialog.refresh()
        with self.keys_released():
            answer = await answered
        if answer is None:
            raise Cancelled
        return answer

    async def answer(self, question: Question) -> str:
        if question.options:
            is_searched = question.key not in _ABOUT_A_FIGURE
            return await self.choose(Choosing(question.prompt, choices_of(question.options), is_searched=is_searched))
        return await self.prompt(question.prompt)

    async def with_answers(self, work: Callable[[Answers], T]) -> T:
        """Do work that may raise questions: each is asked, and the work starts again with its answer."""
        given: dict[str, str] = {}
        while True:
            try:
                return work(Answers(given))
            except Question as question:
                given[question.key] = await self.answer(question)

    async def choose(self, choosing: Choosing) -> str:
        """Ask the user to pick from a list."""
        raise NotImplementedError

    async def prompt(self, question: str, default: str = "", check: Callable[[str], object] | None = None) -> str:
        """Ask for a line of text. While `check` refuses it, the dialog stays open with the reason."""
        raise NotImplementedError

    async def results(self) -> Results:
        """The results of the project as it is now, once they are solved. Raises the reason if it has none."""
        raise NotImplementedError

    async def show(self, screen: str, tab: str | None = None) -> None:
        """Go to a screen, and to one of its tabs or else the one that it was left on."""
        raise NotImplementedError

    async def go_to(self, path: FieldPath) -> None:
        """Show the field at a path, or the tab nearest to it."""
        raise NotImplementedError

    def ask_what_is_pending(self) -> None:
        """Ask the question that an edit has raised, unless a flow is under way."""
        raise NotImplementedError

    def use_mouse(self, is_wanted: bool) -> None:
        """Take the terminal's clicks, or leave them to it."""
        raise NotImplementedError

    def show_changes(self) -> None:
        """Bring all that is on screen up to date."""
        raise NotImplementedError

    def redraw_soon(self) -> None:
        """Redraw the views that are due, after the work in hand."""
        raise NotImplementedError

    def follow_cursor(self) -> None:
        """Bring up to date only what depends on the cursor."""
        raise NotImplementedError


def flow(
    method: Callable[Concatenate[Node, Arguments], Awaitable[None]],
) -> Callable[Concatenate[Node, Arguments], None]:
    """Let an action await dialogs. Calling it starts it, and its InputError is shown to the user."""

    @wraps(method)
    def started(node: Node, /, *arguments: Arguments.args, **options: Arguments.kwargs) -> None:
        assert isinstance(node.app, Host)
        node.app.start(partial(method, node, *arguments, **options))

    return started
