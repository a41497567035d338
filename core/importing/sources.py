"""Files and pasted text as sheets of cells: telling the format, and splitting text at its delimiter."""

import csv
import io
import re
from pathlib import Path

from cortante.core.common.disk import read_bytes
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import decode, printable
from cortante.core.importing.across import is_bare_spectrum
from cortante.core.importing.e2k.text import ModelText, is_e2k, model_text, parse
from cortante.core.importing.headers import read_header
from cortante.core.importing.s2k import is_s2k, s2k_rows
from cortante.core.importing.sheets import MOST_COLUMNS, WHITESPACE, Progress, Rows, SourceSheet, limit_rows
from cortante.core.importing.workbooks import is_workbook, workbook_sheets
from cortante.core.project.files import is_model_file

_PUNCTUATION = ("\t", ";", "|", ",")
_SAMPLE_CHARACTERS = 200_000
_SAMPLE_LINES = 40
# A comma with no digit on one side of it, or between two numbers with decimal points.
_SEPARATING_COMMA = re.compile(r"[^\d\s],|,\D|\.\d+,\d+\.")
_A_STOREY_LINE = re.compile(rb'\n *STORY +"')

Source = SourceSheet | ModelText


def file_sources(path: Path, progress: Progress) -> list[Source]:
    """The sheets of a workbook, the one sheet of a text file, or an ETABS text model."""
    data = read_bytes(path)
    name = printable(path.name)
    progress(name)
    if is_workbook(data):
        return [*workbook_sheets(data, name, progress)]
    if is_model_file(path) or _A_STOREY_LINE.search(data):
        return [parse(model_text(data), name)]
    try:
        return [text_source(decode(data), name)]
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def text_source(text: str, name: str) -> Source:
    """An ETABS text model, or the cells of a delimited text or of a SAP2000 text model."""
    text = _with_plain_line_ends(text)
    limit_rows(text.count("\n"))
    if is_e2k(text):
        return parse(text, name)
    if is_s2k(text):
        return SourceSheet(name, s2k_rows(text), "\t")
    delimiter = _table_delimiter(text)
    return SourceSheet(name, _split(text, delimiter), delimiter)


def pasted_block(text: str) -> list[list[str]]:
    """Cells copied from a spreadsheet without their header. An empty line is one empty cell."""
    text = _with_plain_line_ends(text).strip("\n")
    limit_rows(text.count("\n") + 1)
    rows = _split(text, _block_delimiter(text))
    return [[cell.strip() for cell in row] or [""] for row in rows]


def _with_plain_line_ends(text: str) -> str:
    return re.sub("\r\n?", "\n", text)


def _table_delimiter(text: str) -> str:
    """The delimiter that brings out the most known headings in the first lines."""
    lines = re.findall(r"^.*\w.*$", text[:_SAMPLE_CHARACTERS], re.MULTILINE)
    sample = "\n".join(lines[:_SAMPLE_LINES])
    for delimiter in (*_PUNCTUATION, *WHITESPACE):
        if is_bare_spectrum(_split(sample, delimiter)):
            return delimiter
    headings = {delimiter: _most_headings(sample, delimiter) for delimiter in _PUNCTUATION}
    for delimiter in _PUNCTUATION[:-1]:  # a comma may be a decimal mark
        if headings[delimiter] == max(headings.values()) > 0 and sample.count(delimiter) >= len(lines[:_SAMPLE_LINES]):
            return delimiter
    for delimiter in WHITESPACE:
        if max(headings.values()) < 2:  # a last resort, as spaces would also split a heading such as Mass X
            headings[delimiter] = _most_headings(sample, delimiter)
    return max(headings, key=headings.__getitem__)


def _most_headings(sample: str, delimiter: str) -> int:
    """The most different known headings that any one row has, or the first column."""
    most = 0
    rows = _split(sample, delimiter)
    first_column = [next(filter(None, row), "") for row in rows if len(row) > 2 and delimiter in _PUNCTUATION]
    for row in (*rows, first_column):
        roles = {read_header(cell).role for cell in row[:MOST_COLUMNS]} - {""}
        most = max(most, len(roles))
    return most


def _block_delimiter(text: str) -> str:
    """A comma separates cells only where it cannot be a decimal mark."""
    if "\t" in text or "\n" not in text:
        return "\t"
    if ";" in text:
        return ";"
    if all(_SEPARATING_COMMA.search(line) for line in text.split("\n")):
        return ","
    return "\t"


def _split(text: str, delimiter: str) -> Rows:
    if delimiter in WHITESPACE:
        gap = re.compile(delimiter + r"(?![\s(\[])")  # a unit in brackets stays with its heading
        return [gap.split(line.strip()) for line in text.split("\n")]
    try:
        return list(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        raise InputError(_("A cell is too long, or a quote is never closed. Save the table again as CSV.")) from None
