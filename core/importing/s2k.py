"""The tables of a SAP2000 text model (.s2k), laid out as those of its workbooks are."""

import re

from cortante.core.importing.cells import model_cell
from cortante.core.importing.sheets import Rows

_FIELD = re.compile(r'(\w+)=("[^"]*"|\S+)')
_LENGTH_FIELDS = ("U1", "U2", "U3", "Displacement")
_FORCE_FIELDS = ("GlobalFX", "GlobalFY", "BaseForce")


def is_s2k(text: str) -> bool:
    """Whether a text has a table's title followed by Name=value fields."""
    return bool(re.search(r"^TABLE: +\".*\n *\w+=", text, re.MULTILINE))


def s2k_rows(text: str) -> Rows:
    """Every table, one after another."""
    units = _field_units(text)
    unwrapped = text.replace(" _\n", " ")  # a long line continues after an underscore
    _preamble, *tables = re.split(r"^TABLE: +", unwrapped, flags=re.MULTILINE)
    return [row for table in tables for row in _table_rows(table, units)]


def _field_units(text: str) -> dict[str, str]:
    """The unit of each field that is of use. The file states its units once."""
    stated = re.search(r'CurrUnits="(?P<force>[^",]*), *(?P<length>[^",]*)', text)
    if not stated:
        return {}
    return dict.fromkeys(_FORCE_FIELDS, stated["force"]) | dict.fromkeys(_LENGTH_FIELDS, stated["length"])


def _table_rows(table: str, units: dict[str, str]) -> Rows:
    """A title, a row of headings, a row of units, and then a row for each line that has fields."""
    first_line, *lines = table.split("\n")
    title = first_line.strip().strip('"')
    fields_by_line = [dict(_FIELD.findall(line)) for line in lines]
    names = list(dict.fromkeys(name for fields in fields_by_line for name in fields))
    rows: Rows = [[f"TABLE:  {title}"], names, [units.get(name, "") for name in names]]
    for fields in fields_by_line:
        if fields:
            rows.append([model_cell(fields.get(name, "").strip('"')) for name in names])
    return rows
