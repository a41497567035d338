"""Reading, matching and showing users' text."""

import codecs
import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache

from cortante.core.common.errors import InputError
from cortante.core.common.language import _

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def decode(data: bytes) -> str:
    """Decode by the byte-order mark, else as UTF-8 with cp1252 for the bytes that are not; line ends become LF."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if not encoding and data[:200].count(0) > len(data[:200]) / 3:  # UTF-16 without its mark
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    with suppress(UnicodeDecodeError):
        text = data.decode(encoding) if encoding else _western(data)
        text = re.sub("\r*\n|\r", "\n", text).lstrip("\ufeff").rstrip("\x1a\x00")
        if "\x00" not in text:
            return text
    raise InputError(_("This is not a text file in a known encoding. Save it as UTF-8."))


def _western(data: bytes) -> str:
    """A file edited in two programs can have both encodings. Only Latin letters are taken as proof of UTF-8."""
    with suppress(UnicodeDecodeError):
        return data.decode()
    return _UTF8_LETTER.sub(lambda found: found[0].decode().encode("cp1252"), data).decode("cp1252")


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """The form in which names are compared: no case, accents or spare spaces."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    if not letters.isascii():
        letters = "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join(letters.split())


def matching(name: str, known: Iterable[str]) -> str | None:
    return next((candidate for candidate in known if fold(candidate) == fold(name)), None)


def nearest(name: str, known: Iterable[str], count: int = 1) -> list[str]:
    from difflib import get_close_matches

    folded = {fold(candidate): candidate for candidate in known}
    return [folded[match] for match in get_close_matches(fold(name[:100]), folded, count, cutoff=0.5)]


def printable(text: str) -> str:
    """One line that a terminal or a document shows and cannot obey."""
    return _CONTROLS.sub(lambda match: " " if match[0].isspace() else "\ufffd", text)


def quoted(value: object) -> str:
    """A user's value, short enough for a message."""
    text = printable(str(value))
    return f"“{text[:57]}...”" if len(text) > 60 else f"“{text}”"
