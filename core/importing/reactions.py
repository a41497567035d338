"""An analysis program's table of base reactions."""

from cortante.core.common.text import fold
from cortante.core.importing.imported import BaseShear, Warnings
from cortante.core.importing.load_cases import rows_by_case
from cortante.core.importing.source_table import SourceTable


def read_base_reactions(table: SourceTable, warnings: Warnings) -> dict[str, BaseShear]:
    """Each load case's base shear. ETABS 9 lists a spectrum case mode by mode, and its CQC total as All."""
    by_mode = table.has("mode")
    shears = {}
    for case, rows in rows_by_case(table, "fx", warnings, with_minima=True).items():
        if by_mode:
            rows = [row for row in rows if fold(table.text(row, "mode")) == "all"]
        if rows:
            shears[case.name] = BaseShear(
                x_kN=_largest_force(table, rows, "fx"),
                y_kN=_largest_force(table, rows, "fy"),
                envelope=case.envelope or by_mode,
            )
    return shears


def _largest_force(table: SourceTable, rows: list[int], role: str) -> float:
    largest = max(abs(table.number(row, role)) for row in rows)
    return largest * table.scale(role, "force")
