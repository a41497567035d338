"""An ETABS text model as entries: each line's keyword, words and key-value pairs. Nothing is interpreted yet."""

import re
from collections import Counter, defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

from msgspec import Struct

from cortante.core.common.disk import read_bytes
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import decode, printable, quoted

_MOST_LINES = 500_000
_READ = {
    "UNITS", "TOWER", "STORY", "GRIDSYSTEM", "COORDSYSTEM", "GRID", "GENGRID", "DIAPHRAGM", "MATERIAL", "FRAMESECTION",
    "SHELLPROP", "POINT", "LINE", "AREA", "POINTASSIGN", "LINEASSIGN", "AREAASSIGN", "LINKASSIGN", "LOADPATTERN",
    "LOADCASE", "POINTLOAD", "LINELOAD", "AREALOAD", "SHELLUNIFORMLOADSET", "ACTIVEDOF", "PDELTA", "MASSSOURCE",
    "MASSSOURCELOAD", "MASSOPTIONS",
}  # fmt: skip
_ENDINGS = ("END", "STARTCOMMENTS")
_START = re.compile(r'\s*([A-Za-z]\w*)(?:\s+"([^"]*)"\s+"([^"]*)"(?=\s))?')  # a keyword, an object and its storey
_TOKEN = re.compile(r'"[^"]*(?:""[^"]*)*"|[^\s"]+')  # a quote inside a name is doubled
_FIRST_STOREY = re.compile(r'^[ \t]*(STORY|LOADPATTERN|COMBO)[ \t]+"', re.MULTILINE)
_LARGEST = 1e15


class Entry(Struct, frozen=True, eq=False, gc=False):
    """One line, or all those of one name. Every unquoted word is a key, and its value is the word after it."""

    line: int
    words: list[str]  # after the keyword
    keys: dict[str, str]
    parts: tuple["Entry", ...] = ()

    @property
    def name(self) -> str:
        return self.word(0)

    def word(self, place: int) -> str:
        """A word that must be there, counted from 0."""
        if place >= len(self.words):
            raise self.error(_("it stops short"))
        return self.words[place]

    def number_at(self, place: int) -> float:
        return self._number(self.word(place), "")

    def choice(self, key: str) -> str:
        """A key's value in capitals; empty if it has none."""
        return self.keys.get(key, "").upper()

    def is_yes(self, key: str) -> bool:
        return self.choice(key) == "YES"

    def number(self, key: str, default: float | None = None) -> float:
        """A key's value, which must be there unless it has a default."""
        if key in self.keys:
            return self._number(self.keys[key], key)
        if default is None:
            raise self.error(_("{key} is missing", key=key))
        return default

    def error(self, fault: str, key: str = "") -> InputError:
        """A fault of this entry, on the line that has a key."""
        line = next((part.line for part in reversed(self.parts) if key in part.keys), self.line)
        return InputError(_("Line {line}: {fault}. Mend it, or export the model again.", line=line, fault=fault))

    def undefined(self, name: str, key: str = "") -> InputError:
        return self.error(_("{name} is not defined", name=quoted(name)), key)

    def _number(self, text: str, key: str) -> float:
        """These files have no thousands marks, so a comma is always decimal."""
        try:
            value = float(text.replace(",", "."))
        except ValueError:
            value = _LARGEST
        if not abs(value) < _LARGEST:
            raise self.error(_("{value} is not a number", value=f"{key} {quoted(text)}".strip()), key)
        return value


class ModelText(NamedTuple):
    """A file's entries by keyword. `fault` is why it cannot be a whole model, though its storeys may be read."""

    name: str
    entries: dict[str, list[Entry]]
    other_keywords: Counter[str]
    fault: InputError | None

    def all(self, keyword: str) -> list[Entry]:
        return self.entries.get(keyword, [])

    def by_name(self, keyword: str) -> dict[str, Entry]:
        """The lines of one name add up. Names are keys in capitals, as ETABS ignores their case."""
        lines = defaultdict(list)
        for entry in self.all(keyword):
            lines[entry.name.upper()].append(entry)
        return {name: merged(entries) for name, entries in lines.items()}

    def by_object(self, keyword: str) -> dict[tuple[str, str], list[Entry]]:
        """The lines about each object, by its name and its storey's."""
        lines = defaultdict(list)
        for entry in self.all(keyword):
            storey = entry.word(1)
            lines[entry.words[0].upper(), storey.upper()].append(entry)
        return lines


def merged(entries: list[Entry]) -> Entry:
    """Some lines as one. Where they repeat a key, the last one holds."""
    first = entries[0]
    if len(entries) == 1:
        return first
    keys = {key: value for entry in entries for key, value in entry.keys.items()}
    return Entry(first.line, first.words, keys, tuple(entries))


def is_e2k(text: str) -> bool:
    """Whether a text is an ETABS model, or a part of one."""
    return bool(_FIRST_STOREY.search(text))


def load_text(path: Path) -> ModelText:
    """A file's entries. One that is no ETABS model is refused."""
    return parse(model_text(read_bytes(path)), printable(path.name))


def model_text(data: bytes) -> str:
    """ETABS writes dates and paths in the machine's own code page, whichever that is."""
    try:
        return decode(data)
    except InputError:
        return data.decode("cp1252", errors="replace")


def parse(text: str, name: str) -> ModelText:
    """Split a text into entries, in one pass. One that has no storey is refused."""
    if max(text.count("\n"), text.count("\r")) > _MOST_LINES:
        message = _("{name} has over 500 000 lines, which is the limit. Export the model without its time histories.")
        raise InputError(message.format(name=name))
    lines = text.rstrip().replace("\r\n", "\n").replace("\r", "\n").split("\n")
    entries: dict[str, list[Entry]] = defaultdict(list)
    others: Counter[str] = Counter()
    faults = []
    read_rest = cache(_words_and_keys)  # most objects share what follows their names
    for number, line in enumerate(lines, 1):
        start = _START.match(line)
        if start is None:
            continue
        keyword = start[1].upper()
        if keyword in _ENDINGS:
            break
        if keyword not in _READ:
            others[keyword] += 1
            continue
        words, keys = read_rest(line[start.end() :])
        entry = Entry(number, words if start[2] is None else [start[2], start[3], *words], keys)
        entries[keyword].append(entry)
        if line.count('"') % 2:
            faults.append(entry.error(_("a quote is never closed")))
    else:
        faults.insert(0, _cut_short(len(lines)))
    if "STORY" not in entries:
        raise _foreign(name, lines)
    return ModelText(name, dict(entries), others, next(iter(faults), None))


def _words_and_keys(text: str) -> tuple[list[str], dict[str, str]]:
    tokens = _TOKEN.findall(text)
    words = [token[1:-1].replace('""', '"') if token[0] == '"' else token for token in tokens]
    following = [*words[1:], ""]
    keys = {token.upper(): value for token, value in zip(tokens, following, strict=False) if token[0].isalpha()}
    return words, keys


def _cut_short(last_line: int) -> InputError:
    message = _("Line {line}: the file stops here, with no END, so it is truncated. Copy or export it again.")
    return InputError(message.format(line=last_line))


def _foreign(name: str, lines: list[str]) -> InputError:
    with_text = [(number, line.strip()) for number, line in enumerate(lines, 1) if line.strip()[:1] not in ("", "$")]
    if not with_text:
        return InputError(_("{name} is empty. Export the model again.", name=printable(name)))
    number, line = with_text[0]
    message = _(
        "{name} is not a whole ETABS model: it has no STORY from line {first}, {text}, to line {last}. In ETABS, use File, Export, .e2k."
    )
    return InputError(message.format(name=printable(name), first=number, text=quoted(line), last=len(lines)))
