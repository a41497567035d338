"""What a column's heading means, in English or Spanish, and the unit that it names."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from cortante.core.common.text import fold
from cortante.core.importing.heading_words import DRIFT_OF, OWN_SYMBOLS, RESULT, ROLE_WITH_SYMBOL, ROLES
from cortante.core.importing.units import ALL_UNITS, UNITS, unit_name

_LONGEST_HEADING = 80


class Header(NamedTuple):
    """A column's role and unit. `role` is empty for a heading that means nothing here, and `unit` if it names none."""

    role: str
    unit: str


NOT_A_HEADER = Header("", "")


@lru_cache(maxsize=4096)
def read_header(cell: object) -> Header:
    """What a cell means as a heading, such as Peso (kN), Peso en kN or weight_kN."""
    if not isinstance(cell, str) or len(cell) > _LONGEST_HEADING:
        return NOT_A_HEADER
    if cell.strip() == "Drift/":  # without its stroke, it would pass for the drift itself
        return NOT_A_HEADER
    text = fold(cell.replace("∆", "Δ"))  # the mathematical sign, for the letter
    if bracketed := re.fullmatch(r"(.*?)[(\[]([^()\[\]]*)[)\]]\W*", text):
        return _bracketed_header(bracketed[1], bracketed[2])
    inner = re.fullmatch(r"(.*?)[(\[]([^()\[\]]*)[)\]] ?([xy])", text)
    if inner and unit_name(inner[2]) in ALL_UNITS:  # as in Deriva (%) X
        return _header(f"{inner[1]} {inner[3]}", unit_name(inner[2]))
    for gap in re.finditer(r"[ _,/]+(?:en |in )?", text):
        words = text[: gap.start()]
        unit = unit_name(text[gap.end() :])
        if _role(words) and unit in ALL_UNITS:
            return _header(words, unit)
    if "%" in text:
        return _header(text, "%")
    return _header(text, "")


def with_unit(heading: str, unit: str) -> Header:
    """What a heading means, given the unit that stands under it."""
    header = _header(re.sub(r"[(\[].*", "", fold(heading)), unit)
    if header.role in ("", "weight_part") and read_header(heading).unit:  # it has one already, as height_m does
        return Header(read_header(heading).role, unit)
    return header


def _bracketed_header(words: str, in_brackets: str) -> Header:
    """Brackets hold a unit, as in Peso (kN), or a symbol, as in Peso (Wi)."""
    unit = unit_name(in_brackets.removeprefix("en ").removeprefix("in "))
    if unit in ALL_UNITS:
        return _header(words, unit)
    if role_with_symbol := _role(f"{words} {unit}"):
        return Header(role_with_symbol, "")
    return _header(words, unit)


def _header(words: str, unit: str) -> Header:
    """Some headings mean another thing with a certain unit."""
    role = _role(words)
    if not role and unit in UNITS["force"] and words.strip() and not RESULT.search(words):
        return Header(_unknown_force_role(words), unit)
    if role in ("dead", "total") and unit and unit not in UNITS["force"]:
        return Header("", unit)  # a load on each m², say
    if role in DRIFT_OF and unit in UNITS["ratio"] and "δ" in words:
        return Header(DRIFT_OF[role], unit)
    if role == "storey" and unit in UNITS["length"]:
        return Header("elevation", unit)
    if role == "weight" and unit == "%":
        return Header("water_percent", unit)
    if role == "case" and unit:
        return Header("load", unit)
    return Header(role, unit)


def _unknown_force_role(words: str) -> str:
    symbol = words.strip()
    for role in ("dead", "live"):
        if re.fullmatch(OWN_SYMBOLS[role], symbol):
            return role
    return "weight_part"


def _role(text: str) -> str:
    """The role of a heading without its unit. A symbol may stand after its words, or before them."""
    if role := _plain_role(text):
        return role
    if re.fullmatch(r"sa (elastic\w*|\w+-t[cl]) *", text):  # and no other word: a reduced spectrum is no site study
        return "sa"
    words = re.findall(r"[^\W_]+", text)
    if len(words) < 2:
        return ""
    return _role_with_symbol(words[:-1], words[-1]) or _role_with_symbol(words[1:], words[0])


def _role_with_symbol(words: list[str], symbol: str) -> str:
    role = _plain_role("".join(words))
    symbol_role = _plain_role(symbol)
    if role == symbol_role or re.fullmatch(OWN_SYMBOLS.get(role, ""), symbol):
        return role
    return ROLE_WITH_SYMBOL.get((role, symbol_role), "")


def _plain_role(text: str) -> str:
    found = _any_heading().fullmatch(re.sub(r"[\W_]", "", text))
    if found and found.lastgroup:
        return found.lastgroup
    return ""


@cache
def _any_heading() -> re.Pattern[str]:
    return re.compile("|".join(f"(?P<{role}>{words})" for role, words in ROLES.items()))
