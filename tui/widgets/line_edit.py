"""One line of text being typed in a cell."""

from rich.cells import cell_len

from cortante.core.common.text import printable
from cortante.tui.widgets.lines import Line, fit


class LineEdit:
    def __init__(self, text: str) -> None:
        self.text = text
        self.caret = len(text)

    def insert(self, text: str) -> None:
        self.text = self.text[: self.caret] + printable(text) + self.text[self.caret :]
        self.caret += len(text)

    def press(self, key: str, character: str | None) -> bool:
        """Whether the key was one that edits."""
        moves = {"left": self.caret - 1, "right": self.caret + 1, "home": 0, "end": len(self.text)}
        cuts = {
            "backspace": (max(self.caret - 1, 0), self.caret),
            "delete": (self.caret, self.caret + 1),
            "ctrl+u": (0, self.caret),
        }
        if character:
            self.insert(character)
        elif key in moves:
            self.caret = min(max(moves[key], 0), len(self.text))
        elif key in cuts:
            start, end = cuts[key]
            self.text = self.text[:start] + self.text[end:]
            self.caret = start
        else:
            return False
        return True

    def line(self, width: int) -> Line:
        """As much as fits, with the caret in view."""
        before = self.text[max(self.caret - width + 1, 0) : self.caret]
        while before and cell_len(before) >= width:
            before = before[1:]
        under = self.text[self.caret : self.caret + 1] or " "
        room = width - cell_len(before + under)
        after = fit(self.text[self.caret + 1 :], room) if room > 0 else ""
        return [(before, "typing"), (under, "cursor"), (after, "typing")]
