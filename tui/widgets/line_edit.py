"""One line of text being typed."""

from rich.cells import cell_len

from cortante.core.common.text import printable
from cortante.tui.widgets.lines import Line, fit


class LineEdit:
    """With `replacing`, the first letter typed replaces the text, as in a selected field."""

    def __init__(self, text: str = "", replacing: bool = False) -> None:
        self.text, self.caret, self.replacing = text, len(text), replacing

    def insert(self, text: str) -> None:
        before, after = ("", "") if self.replacing else (self.text[: self.caret], self.text[self.caret :])
        self.text, self.caret, self.replacing = before + printable(text) + after, len(before) + len(text), False

    def press(self, key: str, character: str | None) -> bool:
        """Whether the key was one that edits."""
        moves = {"left": self.caret - 1, "right": self.caret + 1, "home": 0, "end": len(self.text)}
        cuts = {
            "backspace": (self.caret - 1, self.caret),
            "delete": (self.caret, self.caret + 1),
            "ctrl+u": (0, self.caret),
        }
        if character:
            self.insert(character)
        elif key in moves:
            self.caret = min(max(moves[key], 0), len(self.text))
        elif key in cuts:
            start, end = max(cuts[key][0], 0), cuts[key][1]
            self.text, self.caret = self.text[:start] + self.text[end:], start
        else:
            return False
        self.replacing = False
        return True

    def line(self, width: int) -> Line:
        before = self.text[max(self.caret - width + 1, 0) : self.caret]
        while before and cell_len(before) >= width:
            before = before[1:]
        under = self.text[self.caret : self.caret + 1] or " "
        room = width - cell_len(before + under)
        return [
            (before, "reverse" if self.replacing else "bold underline"),
            (under, "reverse"),
            (fit(self.text[self.caret + 1 :], room) if room > 0 else "", "bold underline"),
        ]
