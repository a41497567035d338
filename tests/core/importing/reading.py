"""Ways to hand a table to the reader."""

import pytest
import xlsxwriter

from cortante.core.common.answers import Answers, Question
from cortante.core.importing.importer import Importer


def run(source, project=None, **answers):
    """An import's outcome. Answers are named as their flags are, with underscores."""
    given = {key.replace("_", "-"): value for key, value in answers.items()}
    return Importer(source).run(project, Answers(given))


def read(source, **answers):
    """What is understood in a source, with no project."""
    return run(source, **answers).imported


def figures(imported):
    """Each storey's height and weight in turn, from the bottom up."""
    return [figure for storey in imported.storeys for figure in (storey.height_m, storey.weight_kN)]


def asked(source, project=None, **answers):
    """The flag that the reader wants."""
    with pytest.raises(Question) as caught:
        run(source, project, **answers)
    return caught.value.key


def table(title, *rows):
    """As ETABS lays one out. Cells are given separated by semicolons."""
    return "\n".join([f"TABLE:  {title}", *(row.replace(";", "\t") for row in rows), ""])


def said(imported):
    """All the warnings, as one text."""
    return " ".join(imported.warnings)


def workbook(path, rows, top=0):
    """A workbook whose second sheet has some rows, from column B."""
    with xlsxwriter.Workbook(path, {"default_date_format": "d-mmm"}) as book:
        book.add_worksheet("Hoja1")
        sheet = book.add_worksheet("Pesos")
        for number, row in enumerate(rows, top):
            sheet.write_row(number, 1, row)
    return [path]
