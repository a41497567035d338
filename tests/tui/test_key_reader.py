"""What the terminal sends, as keys."""

import pytest
from textual import events

pytest.importorskip("termios")

from cortante.tui.posix import KeyReader


def read(*chunks):
    """An empty chunk is a pause."""
    reader = KeyReader()
    found = [event for chunk in chunks for event in reader.read(chunk)]
    return [event.text if isinstance(event, events.Paste) else event.key for event in found]


@pytest.mark.parametrize(
    ("chunks", "keys"),
    [
        (["\x1b3"], ["escape", "3"]),
        (["\x1b", "3"], ["escape", "3"]),
        (["\x1b", ""], ["escape"]),
        (["\x1b\x1b", ""], ["escape", "escape"]),
        (["\x1b[B\x1b[C"], ["down", "right"]),
        (["\x1b", "[B"], ["down"]),
        (["\x1b\x1b[B"], ["escape", "down"]),
        (["a\nb\r"], ["a", "enter", "b", "enter"]),
        (["\x1b[200~1\n2\x1b[201~\n"], ["1\n2", "enter"]),
        (["\x1b[200~1\n", "2\x1b", "[201~"], ["1\n2"]),
    ],
)
def test_keys_are_read_as_they_were_typed_however_the_link_cuts_them(chunks, keys):
    assert read(*chunks) == keys
