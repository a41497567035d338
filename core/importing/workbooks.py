"""The sheets of an xlsx, xls or ods workbook, within limits."""

import io
import re
import zipfile

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.importing.percentages import mark_percentages
from cortante.core.importing.sheets import Progress, Rows, SourceSheet, Stopped, column_index, limit_rows

_ZIP_SIGNATURE = b"PK\x03\x04"  # xlsx and ods
_XLS_SIGNATURE = b"\xd0\xcf\x11\xe0"
_MOST_CELLS = 30_000_000
_MOST_UNPACKED_BYTES = 600_000_000
_HARMLESS_UNPACKED_BYTES = 20_000_000
_MOST_COMPRESSION = 150
_CHUNK_BYTES = 1 << 22
_OVERLAP_BYTES = 40  # a cell's reference may lie across two chunks
_LETTERS = 26
_FIRST_CELL = (0, 0)


def is_workbook(data: bytes) -> bool:
    """Whether a file starts as a workbook does, whatever its name."""
    return data.startswith((_ZIP_SIGNATURE, _XLS_SIGNATURE))


def workbook_sheets(data: bytes, name: str, progress: Progress) -> list[SourceSheet]:
    """Every sheet of a workbook. `name` is the file's, for messages."""
    try:
        sheets = _xls_sheets(data) if data.startswith(_XLS_SIGNATURE) else _zipped_sheets(data, name, progress)
    except (InputError, Stopped, KeyboardInterrupt):
        raise
    except BaseException:  # damage can raise anything in the libraries, and calamine's panic is no Exception
        raise InputError(
            _("{name} is damaged, has a password, or is not a workbook. Save it again as xlsx.", name=name)
        ) from None
    return [SourceSheet(f"{name} [{printable(title)}]", rows) for title, rows in sheets.items()]


def _zipped_sheets(data: bytes, name: str, progress: Progress) -> dict[str, Rows]:
    from python_calamine import CalamineWorkbook

    _inspect_archive(data, name, progress)
    sheets: dict[str, Rows] = {}
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for number, title in enumerate(workbook.sheet_names, 1):
        progress(_("{name}: sheet {number} of {count}", name=name, number=number, count=len(workbook.sheet_names)))
        sheet = workbook.get_sheet_by_name(title)
        last_row, last_column = sheet.end or _FIRST_CELL  # an empty sheet has no end
        limit_rows(last_row + sum(map(len, sheets.values())))
        _limit_cells(last_row * last_column, name)
        sheets[title] = sheet.to_python(skip_empty_area=False)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        mark_percentages(archive, sheets)
    return sheets


def _xls_sheets(data: bytes) -> dict[str, Rows]:
    from cortante.core.importing.xls import xls_sheets

    return xls_sheets(data)


def _inspect_archive(data: bytes, name: str, progress: Progress) -> None:
    """Refuse a zip bomb, or a sheet with a far stray cell, before the reader allocates for it."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        unpacked = sum(entry.file_size for entry in archive.infolist())
        plausible = max(_HARMLESS_UNPACKED_BYTES, _MOST_COMPRESSION * len(data))
        if unpacked > min(plausible, _MOST_UNPACKED_BYTES):
            raise _too_large(name)
        earlier_rows = 0
        bytes_read = 0
        for entry in archive.infolist():
            extent = _SheetExtent()
            with archive.open(entry) as part:  # reading to the end also proves the declared size
                while chunk := part.read(_CHUNK_BYTES):
                    bytes_read += len(chunk)
                    percent = 50 * bytes_read // unpacked  # reading the cells is the other half of the work
                    progress(f"{name}: {percent}%")
                    if "worksheets" in entry.filename:
                        extent.scan(chunk)
                        limit_rows(earlier_rows + extent.rows)
                        _limit_cells(extent.rows * extent.columns, name)
            earlier_rows += extent.rows


class _SheetExtent:
    """The furthest row and column that a sheet's XML has named so far. Columns A to Z are taken as used."""

    def __init__(self) -> None:
        self.rows = 0
        self.columns = _LETTERS
        self._overlap = b""

    def scan(self, chunk: bytes) -> None:
        xml = self._overlap + chunk
        self._overlap = chunk[-_OVERLAP_BYTES:]
        row_numbers = re.findall(rb'row r="(\d{1,9})"', xml)
        column_names = set(re.findall(rb' r="([A-Z]{2,3})\d', xml))
        self.rows = max([self.rows, *map(int, row_numbers)])
        self.columns = max([self.columns, *(column_index(letters.decode()) + 1 for letters in column_names)])


def _limit_cells(count: int, name: str) -> None:
    if count > _MOST_CELLS:
        raise _too_large(name)


def _too_large(name: str) -> InputError:
    return InputError(
        _("{name} unpacks to far more than a table needs. Copy the table into a new workbook.", name=name)
    )
