"""Writing a file and reading it back. A table is read as a column of cells under each heading."""

import csv
import re
from itertools import pairwise, takewhile
from pathlib import Path

import docx
from pypdfium2 import PdfDocument
from pytest import approx
from python_calamine import CalamineWorkbook

from cortante.core.exporting.exports import export

FIGURE = r"(-?\d{1,3}(?: \d{3})*\.\d+)"


def written(project, what, suffix, **options):
    path = Path(f"{what}{suffix}")
    export(project, what, path, force=True, **options)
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
    table = columns(takewhile(lambda row: any(text != "" for text in row[1:]), rows))
    return {heading: cells for heading, cells in table.items() if heading}


def unnumbered(title):
    return re.sub(r"^Tab\w+ \d+\. ", "", title)


def markdown(project, **options):
    """The report's text without its escapes and its drawings' data."""
    text = written(project, "report", ".md", **options).read_text(encoding="utf-8")
    return text.partition("\n[drawing0]: ")[0].replace("\\", "")


def tables_of(project):
    return markdown_tables(written(project, "report", ".md"))


def markdown_tables(path):
    text = path.read_text(encoding="utf-8").replace("\\", "")
    tables = {}
    for title, body in re.findall(r"^\*\*(.+)\*\*\n\n((?:\|.*\n)+)", text, re.MULTILINE):
        rows = [line[2:-2].split(" | ") for line in body.splitlines()]
        del rows[1]  # the columns' alignment
        tables[unnumbered(title)] = columns(rows)
    return tables


def word_tables(path):
    tables = {}
    blocks = docx.Document(path).iter_inner_content()
    for caption, block in pairwise(blocks):
        if isinstance(block, docx.table.Table):
            tables[unnumbered(caption.text)] = columns([entry.text for entry in row.cells] for row in block.rows)
    return tables


def report_table(project, suffix, title):
    path = written(project, "report", suffix)
    if suffix == ".md":
        return markdown_tables(path)[title]
    if suffix == ".docx":
        return word_tables(path)[title]
    rows = [row for sheet in sheets(path).values() for row in sheet]
    start = next(
        index for index, row in enumerate(rows) if re.fullmatch(rf"Table \d+\. {re.escape(title)}", str(row[0]))
    )
    return sheet_table(rows[start + 1 :])


def one_line(text):
    return " ".join(text.replace("\N{ZERO WIDTH SPACE}", "").split())


def page_texts(path):
    with PdfDocument(path) as document:
        return [page.get_textpage().get_text_range().replace("\r\n", "\n") for page in document]


def pdf_pages(project, **options):
    return [one_line(text) for text in page_texts(written(project, "report", ".pdf", **options))]


def pdf_sections(path):
    """The text under each heading of the first level, which the PDF's bookmarks give."""
    with PdfDocument(path) as document:
        titles = [mark.get_title() for mark in document.get_toc(max_depth=1)]
    text = "\n".join(page_texts(path)[1:])
    _before, *parts = re.split("^(" + "|".join(map(re.escape, titles)) + ")$", text, flags=re.MULTILINE)
    assert parts[::2] == titles
    return dict(zip(titles, map(one_line, parts[1::2]), strict=True))


def word_sections(path):
    found = {}
    texts = []  # the cover's, at first
    for block in docx.Document(path).iter_inner_content():
        if isinstance(block, docx.table.Table):
            texts += [entry.text for row in block.rows for entry in row.cells]
        elif block.style.name == "Heading 1":
            texts = found[block.text] = []
        else:
            texts.append(block.text)
    return {title: one_line(" ".join(texts)) for title, texts in found.items()}


def sections(project, suffix):
    path = written(project, "report", suffix)
    return pdf_sections(path) if suffix == ".pdf" else word_sections(path)


def figures(text, pattern):
    """The figures that stand where the pattern has #."""
    found = re.search(re.escape(pattern).replace(r"\#", FIGURE), text)
    assert found, pattern
    return [cell(figure) for figure in found.groups()]
