"""A table of a site study's spectrum."""

from cortante.core.common.answers import Answers
from cortante.core.common.language import _
from cortante.core.common.numbers import read_literal
from cortante.core.common.text import quoted
from cortante.core.importing.across import is_bare_spectrum
from cortante.core.importing.cells import filled_texts, is_figure
from cortante.core.importing.floor_columns import with_chosen_column
from cortante.core.importing.header_rows import headings_of
from cortante.core.importing.imported import SpectrumBasis, Warnings
from cortante.core.importing.levels import data_rows
from cortante.core.importing.record_rows import RecordReader
from cortante.core.importing.sheets import SourceSheet
from cortante.core.importing.source_table import SourceTable
from cortante.core.importing.units import UNITS
from cortante.core.project.site import Ordinate

_UNIT_CHOICES = ("g", "m/s2", "cm/s2")
_HIGHEST_DESIGN_PEAK_G = 2.0  # the code's own is under 1.9 g, with I
_FEWEST_POINTS = 5  # fewer make a spectrum only if they cover many periods
_LEAST_SPAN = 3
_BARE_HEADINGS = ["T (s)", "Sa"]


def is_spectrum(table: SourceTable) -> bool:
    """Whether T and Sa are the points of a curve, and not the figures of each direction or mode of a building."""
    has_forces = any(heading.header.unit in UNITS["force"] for heading in table.headings.values())
    if not table.has_any("sa", "sa_over_i") or table.has_any("direction", "mode") or has_forces:
        return False
    texts = (table.text(row, "period").replace(",", ".") for row in table.rows)
    periods = [period for text in texts if (period := read_literal(text, ".")) is not None]
    if len(periods) >= _FEWEST_POINTS or not table.rows:
        return True
    point_rows = [row for row in table.rows if is_figure(table.cell(row, "period"))]
    are_labelled = all(not all(map(is_figure, filled_texts(table.cells(row)))) for row in point_rows)
    return not are_labelled and len(periods) > 1 and max(periods) >= _LEAST_SPAN * min(periods)


def bare_spectrum(sheet: SourceSheet, answers: Answers) -> SourceTable | None:
    """A sheet of periods and ordinates with no header, as a table; None if it is anything else."""
    if not is_bare_spectrum(sheet.rows):
        return None
    rows = [index for index, row in enumerate(sheet.rows) if any(map(is_figure, filled_texts(row)[:1]))]
    start = next(column for column, cell in enumerate(sheet.rows[rows[0]]) if is_figure(cell))
    table = SourceTable(sheet=sheet, answers=answers, header_row=rows[0], rows=rows)
    return table.with_headings(headings_of([""] * start + _BARE_HEADINGS))


def read_spectrum(table: SourceTable, warnings: Warnings) -> list[Ordinate]:
    """The ordinates in g. A column of Sa/I is read before one of Sa, which may include I."""
    role = table.first("sa_over_i", "sa")
    table = with_chosen_column(table, role, table.columns_of(role), "spectrum-column").with_alias(role, "sa")
    rows = data_rows(table, ["period", "sa"])
    if table.header_row in table.rows:
        warnings.add(_("{sheet} has no header, and was read as a spectrum: T in s, and Sa.", sheet=table.sheet.name))
    if not table.units["sa"]:
        table = table.with_column("sa", table.columns["sa"], _unit_of_ordinates(table, rows, warnings))
    reader = RecordReader(table, required=("period", "sa"))
    return [reader.read(Ordinate, row) for row in rows]


def basis_of(table: SourceTable) -> SpectrumBasis:
    """What a table shows of whether its ordinates include I. Those written for an analysis program do."""
    if table.has("sa_over_i"):
        return SpectrumBasis.WITHOUT_I
    is_exported = table.heading("period") == "T [s]" and any(
        "Sv" in heading.text for heading in table.headings.values()
    )
    if is_exported or table.header_row in table.rows:
        return SpectrumBasis.UNKNOWN
    return SpectrumBasis.AS_A_STUDY


def _unit_of_ordinates(table: SourceTable, rows: list[int], warnings: Warnings) -> str:
    peak = max((table.number(row, "sa") for row in rows), default=0.0)
    assumed = "g" if peak <= _HIGHEST_DESIGN_PEAK_G else None
    if not table.is_answered("acceleration-unit"):
        warnings.add(_("The column {heading} has no unit, and was read in g.", heading=quoted(table.heading("sa"))))
    return table.asked_unit("sa", "acceleration-unit", _UNIT_CHOICES, assumed)
