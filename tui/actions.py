"""An action: what the keys, the footer, the palette and the key list are all made from."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from cortante.core.common.language import N_, _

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
    pinned: bool = False  # it never gives way in the footer

    @property
    def key_names(self) -> list[str]:
        return [_key_name(key) for key in self.keys.split()]


def reachable(actions: Iterable[Action]) -> list[Action]:
    """A key belongs to the first action that names it. One that is left with no key is dropped."""
    taken: set[str] = set()
    kept = []
    for action in actions:
        if keys := [key for key in action.keys.split() if key not in taken]:
            kept.append(action._replace(keys=" ".join(keys)))
            taken.update(keys)
    return kept


def key_list(actions: Iterable[Action]) -> list[tuple[str, str]]:
    """Each action's keys, padded to one width, and its label."""
    rows = [(" ".join(action.key_names), action.label) for action in actions]
    width = max(len(keys) for keys, _label in rows) + 2
    return [(keys.ljust(width), label) for keys, label in rows]


def _key_name(key: str) -> str:
    plain = key.removeprefix("ctrl+")
    name = _(_KEY_NAMES[plain]) if plain in _KEY_NAMES else plain.title() if len(key) > 1 else plain
    return name if plain == key else f"^{name}"
