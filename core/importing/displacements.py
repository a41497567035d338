"""An analysis program's tables of displacements, at the centres of mass or at joints."""

from collections import defaultdict

from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.importing.floor_names import is_base
from cortante.core.importing.imported import Displacements, Warnings
from cortante.core.importing.levels import bottom_up
from cortante.core.importing.load_cases import LoadCase, rows_by_case
from cortante.core.importing.source_table import SourceTable

_MM_PER_M = 1000


def lists_points(table: SourceTable) -> bool:
    """Whether a program's table gives each joint's displacement at each storey, and not the diaphragms'."""
    if not table.has("storey", "point") or table.has("diaphragm") or "diaphragm" in table.title:
        return False
    return table.has("uz") or "joint" in table.title


def read_centre_displacements(table: SourceTable, warnings: Warnings) -> dict[str, Displacements]:
    """Each load case's displacements at the centres of mass. SAP2000 knows no storeys, and gives every joint's."""
    label = table.first("storey", "point")
    found = {}
    for case, rows in rows_by_case(table, table.first("ux", "uy"), warnings, with_minima=False).items():
        if floors := _without_base(table, rows, label):
            found[case.name] = _displacements(table, floors, label, case)
    return found


def read_point_displacements(table: SourceTable, warnings: Warnings) -> dict[str, dict[str, Displacements]]:
    """The displacements up each column line, by load case and then by the joint's label."""
    found: dict[str, dict[str, Displacements]] = defaultdict(dict)
    for case, rows in rows_by_case(table, table.first("ux", "uy"), warnings, with_minima=False).items():
        rows_by_point: dict[str, list[int]] = defaultdict(list)
        for row in _without_base(table, rows, "storey"):
            rows_by_point[table.text(row, "point")].append(row)
        for point, floors in rows_by_point.items():
            found[case.name][point] = _displacements(table, floors, "storey", case)
    return found


def _without_base(table: SourceTable, rows: list[int], label: str) -> list[int]:
    return [row for row in rows if not is_base(table.text(row, label))]


def _displacements(table: SourceTable, rows: list[int], label: str, case: LoadCase) -> Displacements:
    by_joint = label == "point"
    if not by_joint:
        rows = bottom_up(table, rows, label)
    names = [table.text(row, label) for row in rows]
    if len(set(names)) < len(names):
        reason = _(
            "A storey comes twice in the load case {case}. Export one step of it, with its step columns.",
            case=quoted(case.name),
        )
        raise table.error(rows[-1], label, reason)
    ux = millimetres(table, rows, "ux") if table.has("ux") else None
    uy = millimetres(table, rows, "uy") if table.has("uy") else None
    return Displacements(storeys=names, ux_mm=ux, uy_mm=uy, envelope=case.envelope, by_joint=by_joint)


def millimetres(table: SourceTable, rows: list[int], role: str) -> list[float]:
    """Some rows' displacements."""
    scale = _MM_PER_M * table.scale(role, "length", question="displacement-unit")
    return [table.number(row, role) * scale for row in rows]
