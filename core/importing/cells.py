"""What a cell holds, and the decimal mark of the numbers in a group of cells."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from cortante.core.common.answers import Answers
from cortante.core.common.language import _
from cortante.core.common.numbers import brief, read_literal
from cortante.core.common.text import quoted

# The apostrophe that keeps Excel from taking a text for a formula, and spaces of no width.
_INVISIBLE = re.compile("^'(?=[-+=@])|\u200b")
_MOST_DIGITS = 9
_BLANKS = ("", "-", "–", "—")
# A number with any marks, perhaps guarded for Excel, and perhaps followed by a short unit.
_FIGURE = re.compile(
    r"""['="]*(?:N\.? ?(?=[-+±]))?[-+−±]? ?[.,]?\d[\d.,'’ ]*(?:[eE][-+]?\d+)?(?: ?(?:%|[A-Za-z]{1,4}(?:/\w{1,2})?))?"?"""
)


class Percentage(float):
    """A workbook's cell that shows a percent sign. Its value is the figure shown: 1.4 for 1.4%."""


class _MarkCount(NamedTuple):
    """How many numbers read only with a decimal comma, how many only with a point, and one that reads both ways."""

    commas: int
    points: int
    ambiguous: str


def cell_text(cell: object) -> str:
    """A cell as a person would type it. A workbook gives storey 2 as 2.0."""
    if isinstance(cell, Percentage):
        return f"{cell:.12g}%"
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return _tidy(str(cell))


@lru_cache(maxsize=4096)
def _tidy(text: str) -> str:
    return " ".join(_INVISIBLE.sub("", text).split())


def is_blank(cell: object) -> bool:
    """Whether a cell is empty, or holds only a dash."""
    return not isinstance(cell, float) and cell_text(cell) in _BLANKS


def is_figure(cell: object) -> bool:
    """Whether a cell holds a number, or text that looks like one."""
    if isinstance(cell, str):
        return bool(_FIGURE.fullmatch(cell_text(cell)))
    return isinstance(cell, int | float) and not isinstance(cell, bool)


def filled_texts(cells: Iterable[object]) -> list[str]:
    """The texts of the cells that are not blank."""
    return [cell_text(cell) for cell in cells if not is_blank(cell)]


def model_cell(text: str) -> float | str:
    """A value in a program's text model. These files have no thousands marks, so a comma is always decimal."""
    if re.fullmatch(r"[-+]?\d+([.,]\d*)?([eE][-+]?\d{1,2})?", text, re.ASCII):
        return float(text.replace(",", "."))
    return text


def decimal_mark(texts: Iterable[str], answers: Answers, likely: str | None = None) -> str:
    """The mark under which most of a table reads. It is asked for only where both would do, and would differ."""
    count = _count_marks(texts)
    if "decimal" in answers.given:
        return _asked_mark(count.ambiguous, answers)
    if count.commas > count.points:
        return ","
    if count.points or not count.ambiguous:
        return "."
    if likely and likely in count.ambiguous:
        return likely
    return _asked_mark(count.ambiguous, answers)


def _count_marks(texts: Iterable[str]) -> _MarkCount:
    commas = 0
    points = 0
    ambiguous = ""
    for text in texts:
        if "," not in text and "." not in text:
            continue
        with_comma = read_literal(text, ",")
        with_point = read_literal(text, ".")
        if with_comma == with_point:
            continue
        if with_point is None:
            commas += 1
        elif with_comma is None:
            points += 1
        else:
            ambiguous = text
    return _MarkCount(commas, points, ambiguous)


def _asked_mark(example: str, answers: Answers) -> str:
    example = example or "1.250"
    prompt = _("Is the mark in {value} for decimals or for thousands?", value=quoted(example))
    options = [
        ("comma", _reading(example, ",", _("decimal comma"))),
        ("point", _reading(example, ".", _("decimal point"))),
    ]
    if answers.ask("decimal", prompt, options) == "comma":
        return ","
    return "."


def _reading(example: str, mark: str, convention: str) -> str:
    role = _("Decimals") if mark in example else _("Thousands")
    return _("{role}: it is {value} ({convention})", role=role, value=_read_aloud(example, mark), convention=convention)


def _read_aloud(text: str, mark: str) -> str:
    value = read_literal(text, mark)
    assert value is not None  # it is asked about because it reads both ways
    return brief(value, _MOST_DIGITS)
