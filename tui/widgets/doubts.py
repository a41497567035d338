"""Typed numbers that could be read in two ways: 3.200 as a weight, and 40x40 as a size."""

import re

from cortante.core.common.answers import Answers
from cortante.core.common.language import _
from cortante.core.common.numbers import brief, editable, parse_number, read_literal
from cortante.core.common.text import quoted
from cortante.core.common.units import force_unit
from cortante.core.project.fields import SIZE, FieldSpec
from cortante.core.project.items import MONEY

_NUMBER = r"\d*[.,]?\d+"
SIZES = re.compile(rf"\s*({_NUMBER})(?:\s*[xX×]\s*|\s+)({_NUMBER})\s*")
"""Two sizes, such as 0.4x0.6."""
_SIZES_WITH_UNIT = re.compile(rf"\s*({_NUMBER})(?:(?:\s*[xX×]\s*|\s+)({_NUMBER}))?\s*(cm|mm|m)?\s*")
_LENGTH_WITH_UNIT = re.compile(rf"\s*({_NUMBER})\s*(cm|mm|m)\s*")
_MARK_AND_THREE_DIGITS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,eE])")
_IN_THOUSANDS = ("kN", "kg", "kg/m³", "MPa")
_PER_METRE = {"cm": 100, "mm": 1000, "m": 1}
_LARGEST_LIKELY_M = 4
_LEAST_LIKELY_MM = 100


def clarified(key: FieldSpec, text: str, answers: Answers, *, sizes_in_cm: bool) -> str:
    """What was typed, in a form that reads only one way. Raises Question where the user must say which."""
    if _may_be_in_thousands(key):
        return _without_thousands_marks(text, answers)
    if key.field.limits == SIZE:
        return _in_metres(text, answers, sizes_in_cm=sizes_in_cm)
    if key.unit == "m" and key.type is float and (length := _LENGTH_WITH_UNIT.fullmatch(text)):
        return editable(parse_number(length[1]) / _PER_METRE[length[2]])
    return text


def kept_decimal_mark(before: str, typed: str) -> str | None:
    """The answer about the decimal mark, where only the digits after the mark of a cell's own figure were changed."""
    start = re.match(r"\d+([.,])", before)
    if start is None or not typed.startswith(start[0]):
        return None
    return "comma" if start[1] == "," else "point"


def _may_be_in_thousands(key: FieldSpec) -> bool:
    """In kgf, a load or a unit weight may be too."""
    is_in_kgf = key.unit.startswith("kN") and force_unit() == "kgf"
    return is_in_kgf or key.unit in _IN_THOUSANDS or key.field.limits == MONEY


def _without_thousands_marks(text: str, answers: Answers) -> str:
    def read(literal: re.Match[str]) -> str:
        from cortante.core.importing.cells import decimal_mark

        if re.search(r"\d $", text[: literal.start()]) and len(text.split()) == 2 and len(literal[0]) == 7:
            return literal[0]  # in 1 234.567 the space has marked the thousands
        value = read_literal(literal[0], decimal_mark([literal[0]], answers))
        assert value is not None
        return editable(value)

    return _MARK_AND_THREE_DIGITS.sub(read, text)


def _in_metres(text: str, answers: Answers, *, sizes_in_cm: bool) -> str:
    found = _SIZES_WITH_UNIT.fullmatch(text)
    if found is None:
        return text
    *typed, unit = found.groups()
    sizes = [parse_number(size) for size in typed if size]
    if unit is None and max(sizes) <= _LARGEST_LIKELY_M:
        return text
    if unit is None and sizes_in_cm and min(sizes) > _LARGEST_LIKELY_M and max(sizes) < _LEAST_LIKELY_MM:
        unit = "cm"
    unit = unit or _asked_unit(text, sizes, answers)
    return "x".join(editable(size / _PER_METRE[unit]) for size in sizes)


def _asked_unit(text: str, sizes: list[float], answers: Answers) -> str:
    names = {"cm": _("Centimetres"), "mm": _("Millimetres"), "m": _("Metres")}
    options = []
    for unit, name in names.items():
        metres = [size / _PER_METRE[unit] for size in sizes]
        if max(metres) <= SIZE[1] or unit == "mm":
            options.append((unit, f"{name}: {' × '.join(map(brief, metres))} m"))
    return answers.ask("size", _("Sizes are kept in metres. In which unit is {value}?", value=quoted(text)), options)
