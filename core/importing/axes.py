"""The direction that a title, or the name of a file or a sheet, speaks of."""

import re

from cortante.core.common.answers import Options
from cortante.core.common.language import _
from cortante.core.common.text import fold

_EXTENSION = re.compile(r"\.[a-z]{3,4}\b")
_LAST_CAPITAL = re.compile(r"(?<=[a-z])(?=[XY]\b)")  # as in derivasX
_AXIS = re.compile(r"(?:[edsu]|fhe|sismo|dir|eq|spec)?([xy])")
_BOTH = re.compile(r"\bx\W+(?:(?:y|e|and) (?:en |in )?)?y\b")
_BEFORE_AN_AXIS = {"en", "in", "along", "sismo", "earthquake", "direccion", "direction", "dir", "sentido", "eje"}
_AFTER_AN_AXIS = {"direction", "earthquake", "axis"}


def direction_question() -> tuple[str, str, Options]:
    """The flag, prompt and options that ask for the direction of a table that does not say."""
    return "direction", _("In which direction is this?"), [("x", "X"), ("y", "Y")]


def axis_named(text: str) -> str:
    """The one axis, "x" or "y", that a text speaks of; empty if it has both or neither."""
    plain = _EXTENSION.sub("", fold(_LAST_CAPITAL.sub(" ", text)))
    if _BOTH.search(plain):
        return ""
    axes = {axis for phrase in re.split(r"[\[\]():]", plain) for axis in _axes_in(re.findall(r"[a-z]+|\d+", phrase))}
    if len(axes) == 1:
        return axes.pop()
    return ""


def _axes_in(words: list[str]) -> list[str]:
    """In the middle of a phrase, y is more often the Spanish for and, and x stands for by."""
    axes = []
    for before, word, after in zip(["", *words], words, [*words[1:], ""], strict=False):
        found = _AXIS.fullmatch(word)
        is_marked = len(word) > 1 or before in _BEFORE_AN_AXIS or after in _AFTER_AN_AXIS
        is_at_an_end = not after or (word == "x" and not after.isdigit())
        if found and (is_marked or is_at_an_end):
            axes.append(found[1])
    return axes
