"""Drives the app by keys with Textual's pilot, and reads its screen."""

import asyncio
import shlex

from textual import _wait, events

from cortante.tui.app import Cortante
from cortante.tui.cli.launch import start_session
from cortante.tui.cli.workspace import Workspace

_wait.SLEEP_GRANULARITY = 0.002  # the pilot otherwise idles 40 ms on each key
NAMED_KEYS = {"enter", "escape", "tab", "up", "down", "left", "right", "home", "end", "delete", "space", "f2", "shift+down"}  # fmt: skip


def keys_of(script):
    """Words are typed letter by letter, unless they name a key. ^n is Ctrl+N, and quotes keep spaces."""
    for word in shlex.split(script):
        if word in NAMED_KEYS:
            yield word
        elif word.startswith("^"):
            yield f"ctrl+{word[1:]}"
        else:
            yield from word


def new_app(database, name=None, screen=None):
    workspace = Workspace(str(database))
    workspace.use_units()
    session = start_session(workspace, name and str(name))
    return Cortante(session, screen or ("results" if session.stored else None))


class User:
    def __init__(self, app, size=(80, 24)):
        self.app, self.keystrokes = app, 0
        self._runner, self._running = asyncio.Runner(), app.run_test(size=size)
        self.pilot = self._runner.run(self._running.__aenter__())
        self._settle()

    def quit(self):
        if self._running:
            running, self._running = self._running, None
            with self._runner:
                self._runner.run(running.__aexit__(None, None, None))
            self.app.session.store.close()

    def press(self, script):
        self._send(script)
        return self._settle()

    def press_without_waiting(self, script):
        """For keys pressed while work in the background is held back."""
        self._send(script)
        self._runner.run(self.pilot.pause())
        return self.screen

    def wait_for_running_work(self):
        """Only for what runs in the background now, and not for the work that it starts."""
        for worker in list(self.app.workers):
            self._runner.run(worker.wait())
        self._runner.run(self.pilot.pause())
        return self.screen

    def paste(self, text):
        self._runner.run(self.app.on_event(events.Paste(text)))
        return self._settle()

    def resize(self, width, height):
        async def resized():
            """Textual passes a new size on after a timer, which the pilot does not wait for."""
            await self.pilot.resize_terminal(width, height)
            while self.app.screen._compositor.size != (width, height):
                await self.pilot.pause()
            painted = asyncio.Event()
            self.app.call_after_refresh(painted.set)
            await painted.wait()

        self._runner.run(resized())
        return self._settle()

    @property
    def project(self):
        return self.app.session.value

    @property
    def screen(self):
        """As Textual last composed it, so that a line which was not repainted shows."""

        async def read():
            return "\n".join(strip.text.rstrip() for strip in self.app.screen._compositor.render_strips())

        return self._runner.run(read())

    def picture(self, title):
        async def draw():
            return self.app.export_screenshot(title=title)

        return self._runner.run(draw())

    def _send(self, script):
        keys = list(keys_of(script))
        self.keystrokes += len(keys)
        self._runner.run(self.pilot.press(*keys))

    def _settle(self):
        async def settle():
            while self.app.workers:
                await self.app.workers.wait_for_complete()
                await self.pilot.pause()
            await self.pilot.pause()

        self._runner.run(settle())
        return self.screen
