"""Drives the app by keys and clicks, as a terminal sends them, and reads its screen."""

import asyncio
import shlex

from textual import _wait, events
from textual.keys import _character_to_key

from cortante.tui.app import Cortante
from cortante.tui.cli.launch import start_session
from cortante.tui.cli.workspace import Workspace

_wait.SLEEP_GRANULARITY = 0.002  # the pilot otherwise idles 40 ms on each pause
NAMED_KEYS = {"enter", "escape", "tab", "up", "down", "left", "right", "home", "end", "delete", "pagedown", "f1", "f2", "f5", "f6", "f7", "shift+down", "shift+up", "shift+tab"}  # fmt: skip


def keys_of(script):
    """Words are typed letter by letter, unless they name a key. ^n is Ctrl+N, and quotes keep spaces."""
    for word in shlex.split(script):
        if word in NAMED_KEYS:
            yield events.Key(word, None)
        elif word.startswith("^"):
            yield events.Key(f"ctrl+{word[1:]}", None)
        else:
            for letter in " " if word == "space" else word:
                yield events.Key(letter if letter.isalnum() else _character_to_key(letter), letter)


def new_app(database, name=None, place=None):
    """`place` is a screen, or a screen and a tab such as "results/forces"."""
    workspace = Workspace(str(database))
    workspace.use_units()
    return Cortante(start_session(workspace, name and str(name)), *(place.split("/") if place else ()))


class User:
    """Each script is sent in one burst, as over a slow link."""

    def __init__(self, app, size=(80, 24)):
        self.app = app
        self.keystrokes = 0
        self._runner = asyncio.Runner()
        self._running = app.run_test(size=size)
        self.pilot = self._runner.run(self._running.__aenter__())
        self.wait()

    def quit(self):
        if self._running:
            running, self._running = self._running, None
            with self._runner:
                self._runner.run(running.__aexit__(None, None, None))
            self.app.session.store.close()

    def press(self, script):
        self.send(script)
        return self.wait()

    def press_without_waiting(self, script):
        """For keys pressed while a solve is held back."""
        self.send(script)
        return self.wait_until(lambda: not self.app.is_passing_keys)

    def send(self, script):
        keys = list(keys_of(script))
        self.keystrokes += len(keys)
        self._post(*keys)

    def paste(self, text):
        self._post(events.Paste(text))
        return self.wait()

    def click(self, text, times=1):
        """On the first letter of some text on the screen."""
        x, y = self.position_of(text)
        self.app._click_chain_last_offset = self.app._last_click = None  # the last click is not part of this one
        self._post(*(self._mouse(kind, x, y) for kind in (events.MouseDown, events.MouseUp) * times))
        return self.wait()

    def scroll_down(self, text):
        self._post(self._mouse(events.MouseScrollDown, *self.position_of(text)))
        return self.wait()

    def position_of(self, text):
        lines = self.screen.splitlines()
        y = next(y for y, line in enumerate(lines) if text in line)
        return lines[y].index(text), y

    def resize(self, width, height):
        """Textual passes a new size on after a timer, which the pilot does not wait for."""
        self._runner.run(self.pilot.resize_terminal(width, height))
        self.wait_until(lambda: self.app.screen._compositor.size == (width, height))
        return self.wait()

    def wait(self):
        """Until the keys are handled and the model is solved."""
        return self.wait_until(lambda: not (self.app.is_passing_keys or self.app.session.is_stale))

    def wait_until(self, is_done):
        async def waited():
            async with asyncio.timeout(60):
                steady = 0
                while steady < 2 and self.app.return_code is None:
                    await self.pilot.pause()
                    steady = steady + 1 if is_done() else 0

        self._runner.run(waited())
        if self.app._exception:
            raise self.app._exception
        return self.screen

    @property
    def project(self):
        return self.app.session.value

    @property
    def results(self):
        return self.app.session.results

    @property
    def tab(self):
        return self.app.work_screen.tab.KEY

    @property
    def status(self):
        return self.screen.splitlines()[-2]

    @property
    def footer(self):
        return self.screen.splitlines()[-1]

    @property
    def screen(self):
        """As Textual last composed it, so that a line which was not repainted shows."""
        return "\n".join(strip.text.rstrip() for strip in self._strips())

    def styles_of(self, text):
        """The style of each letter of some text on the screen."""
        x, y = self.position_of(text)
        return [segment.style for segment in self._strips()[y].crop(x, x + len(text)) for _letter in segment.text]

    def picture(self, title):
        async def draw():
            return self.app.export_screenshot(title=title)

        return self._runner.run(draw())

    def _strips(self):
        async def read():
            if not self.app.screen_stack:
                return []
            return self.app.screen._compositor.render_strips()

        return self._runner.run(read())

    def _post(self, *sent):
        async def post():
            for event in sent:
                self.app.post_message(event)

        self._runner.run(post())

    def _mouse(self, kind, x, y):
        return kind(None, x, y, 0, 0, 1, False, False, False, screen_x=x, screen_y=y)
