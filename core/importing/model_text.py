"""The text models of ETABS (.e2k) and SAP2000 (.s2k), laid out as their workbooks are."""

import re
from typing import Any

_PAIR = re.compile(r'(\w+)=("[^"]*"|\S+)')
_LENGTHS = ("U1", "U2", "U3", "Displacement")
_FORCES = ("GlobalFX", "GlobalFY", "BaseForce")


def e2k_rows(text: str) -> list[list[Any]]:
    """The storeys, top down. Only the base states an elevation."""
    units = re.search(r'^ *UNITS +"[^"]*" +"([^"]*)"', text, re.MULTILINE)
    unit = units[1] if units else ""
    rows: list[list[Any]] = [["TABLE:  Story Definitions"], ["Tower", "Name", "Height"], ["", "", unit]]
    bases: list[list[Any]] = [
        ["TABLE:  Tower and Base Story Definitions"],
        ["Tower", "BSName", "BSElev"],
        ["", "", unit],
    ]
    for name, rest in re.findall(r'^ *STORY +"([^"]*)"(.*)', text, re.MULTILINE):
        tower = re.search(r'\bTOWER +"([^"]*)"', rest)
        if found := re.search(r"\b(HEIGHT|ELEV) +(\S+)", re.sub('"[^"]*"', "", rest)):
            (rows if found[1] == "HEIGHT" else bases).append([tower[1] if tower else "", name, _number(found[2])])
    return rows + bases


def s2k_rows(text: str) -> list[list[Any]]:
    units = re.search(r'CurrUnits="([^",]*), *([^",]*)', text)
    force, length = (units[1], units[2]) if units else ("", "")
    rows: list[list[Any]] = []
    for table in re.split(r"^TABLE: +", text.replace(" _\n", " "), flags=re.MULTILINE)[1:]:
        title, *lines = table.split("\n")
        records = [dict(pairs) for line in lines if (pairs := _PAIR.findall(line))]
        names = list(dict.fromkeys(name for record in records for name in record))
        rows += [
            [f"TABLE:  {title.strip().strip(chr(34))}"],
            names,
            [length if name in _LENGTHS else force if name in _FORCES else "" for name in names],
        ]
        rows += [[_number(record.get(name, "").strip('"')) for name in names] for record in records]
    return rows


def _number(text: str) -> float | str:
    """These files have no thousands marks, so a comma is always decimal."""
    return (
        float(text.replace(",", "."))
        if re.fullmatch(r"[-+]?\d+([.,]\d*)?([eE][-+]?\d{1,2})?", text, re.ASCII)
        else text
    )
