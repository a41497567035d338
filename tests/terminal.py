"""A real process on a pseudo-terminal, for the tests and the benchmark that need one. POSIX only."""

import fcntl
import os
import re
import select
import struct
import subprocess
import sys
import termios
import time
from contextlib import suppress

ESCAPES = re.compile(r"\x1b(\[[0-?]*[ -/]*[@-~]|\].*?(\x07|\x1b\\))")
MAIN = "from cortante.tui.cli import main; main()"


def cortante_command(*arguments, prelude=""):
    return [sys.executable, "-c", f"{prelude}\n{MAIN}", *map(str, arguments)]


class Terminal:
    def __init__(self, command, size=(80, 24), prepare=lambda: None):
        def attach():
            fcntl.ioctl(0, termios.TIOCSCTTY, 0)
            prepare()

        self.master, slave = os.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", size[1], size[0], 0, 0))
        environment = {name: value for name, value in os.environ.items() if name not in ("COLUMNS", "LINES")}
        self.output = b""
        self.process = subprocess.Popen(
            command,
            stdin=slave,
            stdout=slave,
            stderr=slave,
            env=environment | {"TERM": "xterm-256color", "PYTHONUTF8": "1"},
            start_new_session=True,
            preexec_fn=attach,
        )
        os.close(slave)

    def __enter__(self):
        return self

    def __exit__(self, *_error):
        self.process.kill()
        self.process.wait()
        self.hang_up()

    @property
    def text(self):
        """All that was written since the last keys, without its escape sequences."""
        return ESCAPES.sub("", self.output.decode(errors="replace"))

    def send(self, keys):
        self.output = b""
        os.write(self.master, keys.encode())

    def read(self, seconds):
        """Whether something came in that time."""
        with suppress(OSError):
            if select.select([self.master], [], [], seconds)[0] and (data := os.read(self.master, 1 << 16)):
                self.output += data
                return True
        return False

    def settle(self, seconds=0.2):
        while self.read(seconds):
            pass

    def wait_for(self, pattern):
        deadline = time.monotonic() + 60
        while not re.search(pattern, self.text):
            if not self.read(1) and (time.monotonic() > deadline or self.process.poll() is not None):
                raise AssertionError(f"{pattern!r} never appeared in: {self.text[-2000:]}")

    def status(self):
        """Wait for the process to end."""
        self.settle(60)
        return self.process.wait(60)

    def hang_up(self):
        if self.master is not None:
            os.close(self.master)
            self.master = None
