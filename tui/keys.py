"""Bindings as the footer, the palette and the list of keys name them."""

from typing import Any, NamedTuple

from textual.binding import Binding
from textual.dom import DOMNode
from textual.screen import Screen

from cortante.core.common.language import N_, _

_KEY_NAMES = {
    "escape": "Esc",
    "insert": "Ins",
    "delete": N_("Del"),
    "space": N_("Space"),
    "pageup": N_("PgUp"),
    "pagedown": N_("PgDn"),
    "backspace": N_("Bksp"),
    "question_mark": "?",
    "slash": "/",
    "left_square_bracket": "[",
    "right_square_bracket": "]",
    "less_than_sign": "<",
    "greater_than_sign": ">",
    "right": "→",
    "left": "←",
    "up": "↑",
    "down": "↓",
}


def bind(keys: str, action: str, label: str = "", footer: str = "", *, priority: bool = False) -> Binding:
    """The first of `keys` works in every terminal. A binding with a `label` is listed, and one with a `footer` shown."""
    return Binding(keys, action, description=footer, show=bool(footer), tooltip=label, priority=priority)


class Offered(NamedTuple):
    """An action that can be taken now, with its keys and the widget that owns it."""

    owner: DOMNode
    binding: Binding
    keys: list[str]

    @property
    def key_names(self) -> str:
        return " ".join(map(key_name, self.keys))


def offered_on(screen: Screen[Any]) -> list[Offered]:
    """The active bindings that have a label, from the focused widget outwards."""
    by_action: dict[tuple[int, str], Offered] = {}
    for key, active in screen.active_bindings.items():
        if active.binding.tooltip:
            action = (id(active.node), active.binding.action)
            by_action.setdefault(action, Offered(active.node, active.binding, [])).keys.append(key)
    return list(by_action.values())


def key_name(key: str) -> str:
    """As the footer writes it: ^N for Ctrl+N."""
    plain = key.removeprefix("ctrl+")
    if plain in _KEY_NAMES:
        name = _(_KEY_NAMES[plain])
    elif len(key) > 1:
        name = plain.title()
    else:
        name = plain
    return name if plain == key else f"^{name}"
