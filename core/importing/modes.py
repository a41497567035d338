"""A table of modes and their participating masses."""

from operator import attrgetter

from cortante.core.common.language import _
from cortante.core.importing.levels import data_rows, one_of_several
from cortante.core.importing.record_rows import RecordReader
from cortante.core.importing.source_table import SourceTable
from cortante.core.importing.units import UNITS
from cortante.core.project.external_analysis import Mode

# The roles that the masses along X and Y take from their headings: Participación X, UX, Masa X, or X alone.
_MASS_ROLES = (("modal_x", "modal_y"), ("ux", "uy"), ("mass", "mass_y"), ("x", "y"))
_LARGEST_SUM_OF_FRACTIONS = 1.5  # mass ratios that add up to more are percentages, as ETABS 9 gives them
_LARGEST_SUM = 1.05  # rounding can take the whole mass a little over 1
_PERCENT = UNITS["ratio"]["%"]


def mass_ratio_columns(table: SourceTable) -> tuple[int, int] | None:
    """The columns of the participating masses along X and Y, if there are two in no unit but a ratio's."""
    for roles in _MASS_ROLES:
        x_columns, y_columns = (_ratio_columns(table, role) for role in roles)
        if x_columns and y_columns:
            return x_columns[0], y_columns[0]
    return None


def read_modes(table: SourceTable) -> list[Mode]:
    """The periods and participating masses of one modal case, longest period first."""
    columns = mass_ratio_columns(table)
    assert columns  # they made it a table of modes
    table = table.with_column("modal_x", columns[0]).with_column("modal_y", columns[1])
    label = table.first("mode", "step", "period")
    rows = [row for row in data_rows(table, ["period"]) if not table.is_blank(row, label)]
    rows = one_of_several(table, rows, "case", _("There are several modal cases. Which one?"))
    scale = _mass_ratio_scale(table, rows)
    ratios_x = _mass_ratios(table, rows, "modal_x", scale)
    ratios_y = _mass_ratios(table, rows, "modal_y", scale)
    reader = RecordReader(table)
    modes = [
        reader.read(Mode, row, mass_ratio_x=ratio_x, mass_ratio_y=ratio_y)
        for row, ratio_x, ratio_y in zip(rows, ratios_x, ratios_y, strict=True)
    ]
    return sorted(modes, key=attrgetter("period_s"), reverse=True)


def _ratio_columns(table: SourceTable, role: str) -> list[int]:
    return [column for column in table.columns_of(role) if table.stated_unit(column) in ("", *UNITS["ratio"])]


def _mass_ratio_scale(table: SourceTable, rows: list[int]) -> float:
    """What turns the cells that show no percent sign into fractions."""
    sums = [
        sum(table.number(row, role) for row in rows if not table.is_percentage(row, role))
        for role in ("modal_x", "modal_y")
    ]
    if max(sums) > _LARGEST_SUM_OF_FRACTIONS:
        return _PERCENT
    if max(sums) and UNITS["ratio"].get(table.units["modal_x"]) == _PERCENT:
        prompt = _("The masses are headed %, but add up to no more than 1. Are they percentages, or ratios?")
        options = [("%", _("Percentages: 0.8 is 0.8%")), ("ratio", _("Ratios: 0.8 is 80%"))]
        return UNITS["ratio"][table.ask("modal-unit", prompt, options)]
    return 1.0


def _mass_ratios(table: SourceTable, rows: list[int], role: str, scale: float) -> list[float]:
    ratios = [table.number(row, role) * table.ratio_scale(row, role, scale) for row in rows]
    if sum(ratios) > _LARGEST_SUM:
        reason = _("These masses add up to more than the whole. Give each mode's own share, not the running sum.")
        raise table.error(table.header_row, role, reason)
    return [min(ratio, 1.0) for ratio in ratios]
