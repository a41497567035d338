"""Reading, matching and showing users' text."""

import codecs
import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache

from cortante.core.common.errors import InputError
from cortante.core.common.language import _

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_END = re.compile("\r*\n|\r")
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_ACCENTS_AND_INVISIBLES = ("Mn", "Cf")  # Unicode's categories
_SAMPLE_BYTES = 200
_LONGEST_COMPARED = 100
_LEAST_LIKENESS = 0.5
_LONGEST_QUOTED = 60
_ELLIPSIS = "..."


def decode(data: bytes) -> str:
    """Decode by the byte-order mark, else as UTF-8 with cp1252 for the bytes that are not; line ends become LF."""
    with suppress(UnicodeDecodeError):
        text = _LINE_END.sub("\n", _decoded(data))
        text = text.lstrip("\ufeff")  # a second byte-order mark
        text = text.rstrip("\x1a\x00")  # DOS's end-of-file mark, and padding
        if "\x00" not in text:
            return text
    raise InputError(_("This is not a text file in a known encoding. Save it as UTF-8."))


def _decoded(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    sample = data[:_SAMPLE_BYTES]
    if sample.count(0) <= len(sample) / 3:
        return _western(data)
    # So many zeros mean UTF-16 without its mark. Each Latin letter has one, before it or after it.
    if data[0] == 0:
        return data.decode("utf-16-be")
    return data.decode("utf-16-le")


def _western(data: bytes) -> str:
    """A file edited in two programs can have both encodings. Only Latin letters are taken as proof of UTF-8."""
    with suppress(UnicodeDecodeError):
        return data.decode()
    return _UTF8_LETTER.sub(_in_cp1252, data).decode("cp1252")


def _in_cp1252(utf8_letter: re.Match[bytes]) -> bytes:
    return utf8_letter[0].decode().encode("cp1252")


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """The form in which names are compared: no case, accents or spare spaces."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    if not letters.isascii():
        letters = "".join(letter for letter in letters if unicodedata.category(letter) not in _ACCENTS_AND_INVISIBLES)
    return " ".join(letters.split())


def matching(name: str, known: Iterable[str]) -> str | None:
    """The first known name that is this one but for case, accents and spaces, if there is one."""
    wanted = fold(name)
    for candidate in known:
        if fold(candidate) == wanted:
            return candidate
    return None


def nearest(name: str, known: Iterable[str], count: int = 1) -> list[str]:
    """Up to `count` known names that resemble a mistyped one, the likeliest first."""
    from difflib import get_close_matches

    spellings = {fold(candidate): candidate for candidate in known}
    wanted = fold(name[:_LONGEST_COMPARED])
    matches = get_close_matches(wanted, spellings, count, cutoff=_LEAST_LIKENESS)
    return [spellings[match] for match in matches]


def printable(text: str) -> str:
    """The text on one line, without the control characters that a terminal or a document would act on."""
    return _CONTROLS.sub(_stand_in, text)


def _stand_in(control: re.Match[str]) -> str:
    if control[0].isspace():
        return " "
    return "\N{REPLACEMENT CHARACTER}"


def quoted(value: object) -> str:
    """A user's value in quotation marks, short enough for a message."""
    text = printable(str(value))
    if len(text) > _LONGEST_QUOTED:
        kept = _LONGEST_QUOTED - len(_ELLIPSIS)
        text = text[:kept] + _ELLIPSIS
    return f"“{text}”"


def abridged(names: Sequence[str], most: int) -> str:
    """Some names in a line, with a count in place of those past the most."""
    listed = printable(", ".join(names[:most]))
    if len(names) > most:
        return _("{names} and {count} more", names=listed, count=len(names) - most)
    return listed
