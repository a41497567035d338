"""The sheets of an old .xls workbook. xlrd reads them, as it gives the cells' formats and calamine does not."""

import io
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from cortante.core.importing.percentages import as_shown
from cortante.core.importing.sheets import Rows, limit_rows


class _Container(CompDoc):  # type: ignore[misc]
    """The file around the workbook. xlrd would follow a damaged chain of its sectors round and round for ever."""

    def _get_stream(self, memory: bytes, base: int, chain: list[int], *rest: Any, **options: Any) -> Any:
        _sector_size, sector, *_others = rest
        for _step in range(len(chain) + 1):
            if sector < 0:
                return super()._get_stream(memory, base, chain, *rest, **options)
            sector = chain[sector]
        raise ValueError(sector)


def xls_sheets(data: bytes) -> dict[str, Rows]:
    """Each sheet's rows, by its title."""
    container = _Container(data, logfile=io.StringIO())
    stream = container.get_named_stream("Workbook") or container.get_named_stream("Book")
    book = xlrd.open_workbook(file_contents=stream, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    limit_rows(sum(sheet.nrows for sheet in book.sheets()))
    return {sheet.name: [[_value(cell, book) for cell in row] for row in sheet.get_rows()] for sheet in book.sheets()}


def _value(cell: Any, book: Any) -> Any:
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            number_format = book.format_map[book.xf_list[cell.xf_index].format_key]
            return as_shown(cell.value, number_format.format_str or "")
        case xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        case xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        case xlrd.XL_CELL_TEXT:
            return cell.value
    return ""
