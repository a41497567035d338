"""The manual, the key list and the About page."""

import re
from functools import partial

from cortante.core.common.answers import Options
from cortante.core.common.language import _, language
from cortante.core.common.shipped import DATA, version
from cortante.core.common.text import fold
from cortante.tui.actions import Action, key_list
from cortante.tui.app import Cortante
from cortante.tui.screens.dialogs import Picker, Reader
from cortante.tui.widgets.lines import ACCENT, PLAIN, STRONG, Line, wrapped

TOPICS = (
    "start",
    "example",
    "project",
    "parameters",
    "storeys",
    "weights",
    "model",
    "results",
    "period",
    "checks",
    "files",
    "compare",
    "readings",
    "limits",
    "about",
)
_KEYS = "keys"


def manual_page(topic: str) -> str:
    return (DATA / "manual" / language() / f"{topic}.md").read_text(encoding="utf-8")


def markdown_lines(text: str, width: int) -> list[Line]:
    """The manual uses only headings, paragraphs, lists and indented examples."""
    lines: list[Line] = []
    for block in text.strip().split("\n\n"):
        if block.startswith("    "):
            lines += [[(line[2:], "cyan")] for line in block.splitlines()]
        elif block.startswith("#"):
            lines += wrapped(block.lstrip("# "), width, ACCENT if block.startswith("# ") else STRONG)
        else:
            for entry in re.split(r"\n(?=- |\d+\. )", block):
                marker = re.match(r"- |\d+\. ", entry)
                lines += wrapped(
                    " ".join(re.sub(r"`|\*\*", "", entry).split()), width, PLAIN, " " * (marker.end() if marker else 0)
                )
        lines.append([])
    return lines


class Manual(Reader):
    def __init__(self, app: Cortante, topic: str) -> None:
        super().__init__(app, _("Manual"), self._page)
        self.shown, self.keys, self.sought = topic, app.actions(), ""

    def state(self) -> tuple[object, ...]:
        return self.shown, self.sought

    def actions(self) -> list[Action]:
        return [
            Action("slash", _("Search the manual, or choose a page"), self._contents, _("Search")),
            Action("right", _("Next page"), partial(self._leaf, 1), _("Next")),
            Action("left", _("Previous page"), partial(self._leaf, -1)),
            Action("k", _("List the keys"), partial(self._show, _KEYS), _("Keys")),
            Action("a", _("About Cortante"), partial(self._show, "about"), _("About")),
        ]

    def _show(self, topic: str, sought: str = "") -> None:
        self.shown, self.sought, self.top = topic, sought, 0

    def _leaf(self, step: int) -> None:
        self._show(TOPICS[(TOPICS.index(self.shown) + step) % len(TOPICS)] if self.shown in TOPICS else TOPICS[0])

    def _page(self, width: int) -> list[Line]:
        if self.shown == _KEYS:
            return [[(keys, ACCENT), (label, PLAIN)] for keys, label in key_list(self.keys)]
        lines = markdown_lines(manual_page(self.shown).replace("{version}", version()), min(width, 100))
        found = [index for index, line in enumerate(lines) if self.sought and line and self.sought in fold(line[0][0])]
        self.top = max(found[0] - 2, 0) if found else self.top
        return [[(line[0][0], "bold yellow")] if index in found else line for index, line in enumerate(lines)]

    def _contents(self) -> None:
        def search(query: str) -> Options:
            words = fold(query).split()
            pages = {topic: manual_page(topic) for topic in TOPICS}
            counts = {
                topic: min((fold(page).count(word) for word in words), default=1) for topic, page in pages.items()
            }
            return [
                (topic, pages[topic].splitlines()[0].lstrip("# "))
                for topic in sorted(counts, key=lambda topic: -counts[topic])
                if counts[topic]
            ]

        picker: Picker = Picker(
            self.app,
            _("Search the manual, or choose a page"),
            search(""),
            lambda topic: self._show(topic, next(iter(fold(picker.editor.text).split()), "")),
            search=search,
        )
        self.app.open(picker)


def show_manual(app: Cortante) -> None:
    if not isinstance(app.page, Manual):
        app.open(Manual(app, (app.navigation.page.topic or app.navigation.screen) if app.session.stored else "start"))
