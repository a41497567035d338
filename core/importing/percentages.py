"""Finding the cells that a workbook shows as percentages. Such a cell holds 0.014 where it shows 1.40%."""

import re
import zipfile
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element, fromstring, iterparse

from cortante.core.importing.cells import Percentage
from cortante.core.importing.sheets import MOST_COLUMNS, MOST_ROWS, Rows, column_index

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_LITERAL_TEXT = re.compile(r'"[^"]*"|[\\_*].')
_ODS_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_ODS_VALUE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_RELATION_ID = "}id"


def as_shown(value: float, number_format: str) -> float:
    """A cell's figure under its format. A percent sign in quotes is only a label, and multiplies nothing."""
    if "%" in _LITERAL_TEXT.sub("", number_format):
        return Percentage(100 * value)
    if "%" in number_format:
        return Percentage(value)
    return value


def mark_percentages(archive: zipfile.ZipFile, sheets: dict[str, Rows]) -> None:
    """Turn the cells that an xlsx or ods workbook shows as percentages into Percentages. `sheets` are by title."""
    is_ods = "content.xml" in archive.namelist()
    for title, row, column, number_format in _ods_cells(archive) if is_ods else _xlsx_cells(archive):
        rows = sheets.get(title, [])
        if row < len(rows) and column < len(rows[row]) and type(rows[row][column]) in (int, float):
            rows[row][column] = as_shown(rows[row][column], number_format)


def _xlsx_cells(archive: zipfile.ZipFile) -> Iterator[tuple[str, int, int, str]]:
    """The sheet, row, column and format of each cell whose format has a percent sign."""
    formats = _percent_styles(archive)
    if not formats:
        return
    relations = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {relation.attrib["Id"]: relation.attrib["Target"] for relation in relations}
    for sheet in fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        relation_id = next(value for key, value in sheet.items() if key.endswith(_RELATION_ID))
        part = "xl/" + targets[relation_id].removeprefix("/").removeprefix("xl/")
        with archive.open(part) as xml:
            for row, column, style in _cell_styles(xml):
                if style in formats:
                    yield sheet.attrib["name"], row, column, formats[style]


def _percent_styles(archive: zipfile.ZipFile) -> dict[str, str]:
    """The formats that have a percent sign, by the number of each style that uses one."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = fromstring(archive.read("xl/styles.xml"))
    own = {entry.get("numFmtId"): entry.get("formatCode", "") for entry in styles.iterfind("{*}numFmts/{*}numFmt")}
    formats = {}
    for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
        format_id = style.get("numFmtId", "")
        number_format = own.get(format_id) or _BUILT_IN_FORMATS.get(format_id, "")
        if "%" in number_format:
            formats[str(number)] = number_format
    return formats


def _cell_styles(xml: IO[bytes]) -> Iterator[tuple[int, int, str]]:
    """Each cell's row, column and style. A row or cell that does not state its place follows the one before."""
    row = -1
    for _event, element in iterparse(xml):
        if not element.tag.endswith("}row"):
            continue
        row = int(element.get("r", row + 2)) - 1
        column = -1
        for cell in element:
            letters = cell.get("r", "").rstrip("0123456789")
            column = column_index(letters) if letters else column + 1
            yield row, column, cell.get("s", "0")
        element.clear()


def _ods_cells(archive: zipfile.ZipFile) -> Iterator[tuple[str, int, int, str]]:
    content = archive.read("content.xml")
    if b'"percentage"' not in content:
        return
    for table in fromstring(content).iter(f"{_ODS_TABLE}table"):
        for rows, row in _places(table.iter(f"{_ODS_TABLE}table-row"), "rows", MOST_ROWS):
            for columns, cell in _places(iter(row), "columns", MOST_COLUMNS):
                if cell.get(_ODS_VALUE_TYPE) == "percentage":
                    title = table.get(f"{_ODS_TABLE}name", "")
                    yield from ((title, row_index, column, "0%") for row_index in rows for column in columns)


def _places(elements: Iterator[Element], what: str, most: int) -> Iterator[tuple[range, Element]]:
    """The places that each row or cell fills. An ods file writes a run of equal ones once."""
    start = 0
    for element in elements:
        end = start + int(element.get(f"{_ODS_TABLE}number-{what}-repeated", 1))
        yield range(start, min(end, most)), element
        start = end
