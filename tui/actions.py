"""An action: what the keys, the footer, the palette and the key list are all made from."""

from collections.abc import Callable
from typing import NamedTuple

from cortante.core.language import N_, _

_KEY_NAMES = {
    "escape": "Esc",
    "enter": "Enter",
    "insert": "Ins",
    "delete": N_("Del"),
    "space": N_("Space"),
    "pageup": N_("PgUp"),
    "pagedown": N_("PgDn"),
    "question_mark": "?",
    "slash": "/",
    "left_square_bracket": "[",
    "right_square_bracket": "]",
    "right": "→",
    "left": "←",
    "backspace": N_("Bksp"),
    "up": "↑",
    "down": "↓",
}


class Action(NamedTuple):
    """`keys` are Textual's names, separated by spaces; the first works in every terminal. `short` is its word in the footer."""

    keys: str
    label: str
    run: Callable[[], object]
    short: str = ""

    @property
    def key_names(self) -> list[str]:
        return [_key_name(key) for key in self.keys.split()]


def _key_name(key: str) -> str:
    plain = key.removeprefix("ctrl+")
    name = _(_KEY_NAMES[plain]) if plain in _KEY_NAMES else plain.upper() if len(key) > 1 else plain
    return name if plain == key else f"^{name}"
