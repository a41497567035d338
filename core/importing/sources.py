"""Files and pasted text as sheets of cells, within limits."""

import csv
import io
import re
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from cortante.core.common.disk import read_bytes
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import decode, printable
from cortante.core.importing.headers import read_header
from cortante.core.importing.model_text import e2k_rows, s2k_rows

MOST_ROWS = 500_000
MOST_CELLS = 30_000_000
MOST_UNPACKED = 600_000_000
MOST_COLUMNS = 2000
_WHITESPACE = (r"\s{2,}", r"\s+")
_CHUNK = 1 << 22
Rows = list[list[Any]]
Progress = Callable[[str], None]
"""Told what is being read. It cancels the read by raising."""


class SourceSheet(NamedTuple):
    """`delimiter` is empty for a workbook's sheet."""

    name: str
    rows: Rows
    delimiter: str = ""


def file_sheets(path: Path, progress: Progress) -> list[SourceSheet]:
    data, name = read_bytes(path), printable(path.name)
    progress(name)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return _workbook_sheets(data, name, progress)
    try:
        return [text_sheet(decode(data), name)]
    except InputError as error:
        if re.search(rb'\n *STORY +"', data):  # ETABS writes its first line's date in the machine's own code page
            return [text_sheet(data.decode("cp1252", errors="replace"), name)]
        raise InputError(f"{name}: {error}") from None


def text_sheet(text: str, name: str) -> SourceSheet:
    text = re.sub("\r\n?", "\n", text)
    _limit_rows(text.count("\n"))
    if re.search(r'^ *STORY +"', text, re.MULTILINE):
        return SourceSheet(name, e2k_rows(text), "\t")
    if re.search(r"^TABLE: +\".*\n *\w+=", text, re.MULTILINE):
        return SourceSheet(name, s2k_rows(text), "\t")
    sample = "\n".join(re.findall(r"^.*\w.*$", text[:200_000], re.MULTILINE)[:40])
    scores = {mark: _header_score(_split(sample, mark)) for mark in ("\t", ";", "|", ",")}
    if max(scores.values()) < 2:  # a last resort, as spaces would also split a heading such as Mass X
        scores |= {mark: _header_score(_split(sample, mark)) for mark in _WHITESPACE}
    delimiter = max(scores, key=scores.__getitem__)
    return SourceSheet(name, _split(text, delimiter), delimiter)


def pasted_block(text: str) -> list[list[str]]:
    """Cells copied from a spreadsheet. A comma separates only where it cannot be a decimal mark."""
    text = re.sub("\r\n?", "\n", text).strip("\n")
    lines = text.split("\n")
    _limit_rows(len(lines))
    comma = all(re.search(r"[^\d\s],|,\D|\.\d+,\d+\.", line) for line in lines)
    delimiter = "\t" if "\t" in text or len(lines) == 1 else ";" if ";" in text else "," if comma else "\t"
    return [[cell.strip() for cell in row] or [""] for row in _split(text, delimiter)]


def _split(text: str, delimiter: str) -> Rows:
    if delimiter in _WHITESPACE:
        return [re.split(rf"{delimiter}(?![\s(\[])", line.strip()) for line in text.split("\n")]
    try:
        return list(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        raise InputError(_("A cell is too long, or a quote is never closed. Save the table again as CSV.")) from None


def _header_score(rows: Rows) -> int:
    return max((len({read_header(cell).role for cell in row[:MOST_COLUMNS]} - {""}) for row in rows), default=0)


def _limit_rows(count: int) -> None:
    if count > MOST_ROWS:
        raise InputError(_("There are over 500 000 rows. Export only the tables and cases that you need."))


def _workbook_sheets(data: bytes, name: str, progress: Progress) -> list[SourceSheet]:
    from python_calamine import CalamineError, CalamineWorkbook

    sheets: list[SourceSheet] = []
    try:
        if data.startswith(b"PK"):
            _inspect_archive(data, name, progress)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for number, title in enumerate(workbook.sheet_names, 1):
            progress(_("{name}: sheet {number} of {count}", name=name, number=number, count=len(workbook.sheet_names)))
            sheet = workbook.get_sheet_by_name(title)
            last_row, last_column = sheet.end or (0, 0)
            _limit_rows(last_row + sum(len(other.rows) for other in sheets))
            _limit_cells(last_row * last_column, name)
            sheets.append(SourceSheet(f"{name} [{printable(title)}]", sheet.to_python(skip_empty_area=False)))
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, OSError):
        raise InputError(
            _("{name} is damaged, has a password, or is not a workbook. Save it again as xlsx.", name=name)
        ) from None
    return sheets


def _limit_cells(count: int, name: str) -> None:
    if count > MOST_CELLS:
        raise InputError(
            _("{name} unpacks to far more than a table needs. Copy the table into a new workbook.", name=name)
        )


def _inspect_archive(data: bytes, name: str, progress: Progress) -> None:
    """Refuse a zip bomb, or a sheet with a far stray cell, before the reader allocates for it."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        unpacked = sum(entry.file_size for entry in archive.infolist())
        if unpacked > min(MOST_UNPACKED, max(20_000_000, 150 * len(data))):
            _limit_cells(MOST_CELLS + 1, name)
        rows = done = 0
        for entry in archive.infolist():
            last_row, width, tail = 0, 26, b""
            with archive.open(entry) as part:  # reading to the end also proves the declared size
                while chunk := part.read(_CHUNK):
                    done += len(chunk)
                    progress(f"{name}: {100 * done // (2 * unpacked)}%")
                    if "worksheets" in entry.filename:
                        window, tail = tail + chunk, chunk[-40:]
                        last_row = max(last_row, *map(int, re.findall(rb'row r="(\d{1,9})"', window)), 0)
                        width = max([width, *map(_column_number, set(re.findall(rb' r="([A-Z]{2,3})\d', window)))])
                        _limit_rows(rows + last_row)
                        _limit_cells(last_row * width, name)
            rows += last_row


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
