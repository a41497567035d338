"""Writing a file and reading it back. A table is read as a column of cells under each heading."""

import csv
import re
from itertools import pairwise, takewhile
from pathlib import Path

import docx
from pypdf import PdfReader
from pytest import approx
from python_calamine import CalamineWorkbook

from cortante.core.exporting.exports import export


def written(project, what, suffix):
    path = Path(f"{what}{suffix}")
    export(project, what, path, force=True)
    return path


def to_decimals(figures, decimals):
    return approx(figures, abs=0.51 * 10**-decimals)


def cell(text):
    if not isinstance(text, str):
        return text
    digits = "".join(text.split())
    if re.fullmatch(r"-?\d+(\.\d+)?(e-?\d+)?", digits):
        return float(digits)
    return text or None


def columns(rows):
    headings, *body = rows
    return {heading: [cell(row[index]) for row in body] for index, heading in enumerate(headings)}


def rows_where(table, heading, value):
    kept = [index for index, found in enumerate(table[heading]) if found == value]
    return {name: [cells[index] for index in kept] for name, cells in table.items()}


def csv_table(path):
    return columns(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))


def sheets(path):
    with CalamineWorkbook.from_path(path) as book:
        return {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}


def sheet_table(rows):
    """The table that starts at the first row, and ends before its note or a blank row."""
    return columns(takewhile(lambda row: any(text != "" for text in row[1:]), rows))


def markdown_tables(path):
    text = path.read_text(encoding="utf-8").replace("\\", "")
    tables = {}
    for title, body in re.findall(r"^\*\*(.+)\*\*\n\n((?:\|.*\n)+)", text, re.MULTILINE):
        rows = [line[2:-2].split(" | ") for line in body.splitlines()]
        del rows[1]  # the columns' alignment
        tables[title] = columns(rows)
    return tables


def word_tables(path):
    tables = {}
    blocks = docx.Document(path).iter_inner_content()
    for caption, block in pairwise(blocks):
        if isinstance(block, docx.table.Table):
            tables[caption.text] = columns([entry.text for entry in row.cells] for row in block.rows)
    return tables


def report_table(project, suffix, title):
    path = written(project, "report", suffix)
    if suffix == ".md":
        return markdown_tables(path)[title]
    if suffix == ".docx":
        return word_tables(path)[title]
    rows = sheets(path)["Report"]
    start = [row[0] for row in rows].index(title)
    return sheet_table(rows[start + 1 :])


def pdf_pages(project):
    reader = PdfReader(written(project, "report", ".pdf"))
    return [" ".join(page.extract_text().split()) for page in reader.pages]
