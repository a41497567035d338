"""The manual, and the list of keys."""

import re

from textual.screen import Screen

from cortante.core.common.language import N_, _, language
from cortante.core.common.shipped import DATA, version
from cortante.core.common.text import fold
from cortante.tui.choices import Choice, Choosing
from cortante.tui.dialogs.picker import Picker
from cortante.tui.dialogs.reader import Reader
from cortante.tui.host import flow
from cortante.tui.keys import bind, offered_on
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line, fit, wrapped

TOPICS = (
    "start",
    "example",
    "project",
    "parameters",
    "storeys",
    "weights",
    "model",
    "analysis",
    "results",
    "period",
    "checks",
    "report",
    "files",
    "etabs",
    "compare",
    "readings",
    "limits",
    "about",
)
_KEYS = "keys"
_MARKER = re.compile(r"- |\d+\. ")


def manual_page(topic: str) -> str:
    return (DATA / "manual" / language() / f"{topic}.md").read_text(encoding="utf-8")


def markdown_lines(text: str, width: int) -> list[Line]:
    """The manual uses only headings, paragraphs, lists and indented examples."""
    lines: list[Line] = []
    for block in text.strip().split("\n\n"):
        if block.startswith("    "):
            lines += [[(line[2:], "line-1")] for line in block.splitlines()]
        elif block.startswith("#"):
            lines += wrapped(block.lstrip("# "), width, "accent" if block.startswith("# ") else "strong")
        else:
            for entry in re.split(rf"\n(?={_MARKER.pattern})", block):
                marker = _MARKER.match(entry)
                words = re.sub(r"`|\*\*", "", entry).split()
                lines += wrapped(" ".join(words), width, indent=" " * (marker.end() if marker else 0))
        lines.append([])
    return lines


class Manual(Reader):
    BINDINGS = [
        bind("slash", "search", N_("Search the manual, or choose a page"), N_("Search")),
        bind("right", "leaf(1)", N_("Next page"), N_("Next")),
        bind("left", "leaf(-1)", N_("Previous page")),
        bind("k", f"show({_KEYS!r})", N_("List the keys"), N_("Keys")),
        bind("a", "show('about')", N_("About Cortante"), N_("About")),
    ]

    def __init__(self, topic: str, opened_from: Screen[object]) -> None:
        super().__init__(_("Manual"), self._page_lines)
        self._topic = topic
        self._sought = ""
        self._keys = offered_on(opened_from)

    def help(self) -> Help:
        return Help(_("↑ ↓ and Space scroll. ← → turn the page."))

    def action_show(self, topic: str, sought: str = "") -> None:
        self._topic = topic
        self._sought = sought
        self.app.show_changes()
        found = [row for row, line in enumerate(self._page_lines(self.text.size.width)) if self._is_sought(line)]
        self.page.scroll_to(y=max(found[0] - 2, 0) if found else 0)

    def action_leaf(self, step: int) -> None:
        index = TOPICS.index(self._topic) + step if self._topic in TOPICS else 0
        self.action_show(TOPICS[index % len(TOPICS)])

    @flow
    async def action_search(self) -> None:
        picker = Picker(Choosing(_("Search the manual, or choose a page"), _pages_with(""), search=_pages_with))
        topic = await self.app.ask(picker)
        self.action_show(topic, next(iter(fold(picker.query_text).split()), ""))

    def _page_lines(self, width: int) -> list[Line]:
        if self._topic == _KEYS:
            widest = max(len(each.key_names) for each in self._keys) + 2
            return [[(fit(each.key_names, widest), "accent"), (_(each.binding.tooltip), "")] for each in self._keys]
        lines = markdown_lines(manual_page(self._topic).replace("{version}", version()), width - 1)
        return [[(line[0][0], "mark")] if self._is_sought(line) else line for line in lines]

    def _is_sought(self, line: Line) -> bool:
        return bool(self._sought) and any(self._sought in fold(text) for text, _ink in line)


def _pages_with(query: str) -> list[Choice]:
    """Those that have every word, the one that has them most often first."""
    words = fold(query).split()
    counts = {}
    for topic in TOPICS:
        page = manual_page(topic)
        title = page.splitlines()[0].lstrip("# ")
        counts[Choice(topic, title)] = min((fold(page).count(word) for word in words), default=1)
    return sorted(filter(counts.__getitem__, counts), key=counts.__getitem__, reverse=True)
