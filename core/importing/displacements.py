"""Tables of displacements: plain ones, and an analysis program's for centres of mass or joints."""

from collections import defaultdict

from msgspec.structs import replace

from cortante.core.common.answers import Answers
from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.importing.imported import Displacements, Warnings
from cortante.core.importing.levels import bottom_up, data_rows, is_base
from cortante.core.importing.load_cases import LoadCase, rows_by_case
from cortante.core.importing.source_table import SourceTable

_MM_PER_M = 1000


def asked_axis(answers: Answers) -> str:
    """The direction, "x" or "y", of a table that does not say."""
    return answers.ask("direction", _("In which direction is this?"), [("x", "X"), ("y", "Y")])


def read_plain_displacements(table: SourceTable, earlier: Displacements | None) -> Displacements:
    """A table with a row for each floor and no load cases. It adds to an `earlier` one, as X and Y may come apart."""
    label = table.first("storey", "name", "n")
    if not table.has_any("ux", "uy"):
        table = _along(table, asked_axis(table.answers))
    roles = [role for role in ("ux", "uy") if table.has(role)]
    rows = bottom_up(table, data_rows(table, roles, label), label)
    if rows and _is_base_row(table, rows[0], label, roles):
        rows = rows[1:]

    found = earlier or Displacements(storeys=[table.text(row, label) for row in rows])
    if table.has("ux"):
        found = replace(found, ux_mm=_millimetres(table, rows, "ux"))
        if table.has_any("fx", "force"):
            found = replace(found, fx_kN=_forces(table, rows, table.first("fx", "force")))
    if table.has("uy"):
        found = replace(found, uy_mm=_millimetres(table, rows, "uy"))
        if table.has_any("fy", "force"):
            found = replace(found, fy_kN=_forces(table, rows, table.first("fy", "force")))
    return found


def lists_points(table: SourceTable) -> bool:
    """Whether a program's table gives each joint's displacement at each storey, and not the diaphragms'."""
    if not table.has("storey", "point") or table.has("diaphragm") or "diaphragm" in table.title:
        return False
    return table.has("uz") or "joint" in table.title


def read_centre_displacements(table: SourceTable, warnings: Warnings) -> dict[str, Displacements]:
    """Each load case's displacements at the centres of mass. SAP2000 knows no storeys, and gives every joint's."""
    label = table.first("storey", "point")
    found = {}
    for case, rows in rows_by_case(table, "ux", warnings, with_minima=False).items():
        if floors := _without_base(table, rows, label):
            found[case.name] = _displacements(table, floors, label, case)
    return found


def read_point_displacements(table: SourceTable, warnings: Warnings) -> dict[str, dict[str, Displacements]]:
    """The displacements up each column line, by load case and then by the joint's label."""
    found: dict[str, dict[str, Displacements]] = defaultdict(dict)
    for case, rows in rows_by_case(table, "ux", warnings, with_minima=False).items():
        rows_by_point: dict[str, list[int]] = defaultdict(list)
        for row in _without_base(table, rows, "storey"):
            rows_by_point[table.text(row, "point")].append(row)
        for point, floors in rows_by_point.items():
            found[case.name][point] = _displacements(table, floors, "storey", case)
    return found


def _along(table: SourceTable, axis: str) -> SourceTable:
    """The table with its displacements and forces taken to be along an axis."""
    if table.has("displacement"):
        table = table.with_alias("displacement", f"u{axis}")
    if table.has("force"):
        table = table.with_alias("force", f"f{axis}")
    return table


def _is_base_row(table: SourceTable, row: int, label: str, roles: list[str]) -> bool:
    """The lowest row is the base if it is called so, or does not move."""
    return is_base(table.text(row, label)) or not any(table.optional(row, role) for role in roles)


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
    ux = _millimetres(table, rows, "ux")
    uy = _millimetres(table, rows, "uy") if table.has("uy") else None
    return Displacements(storeys=names, ux_mm=ux, uy_mm=uy, envelope=case.envelope, by_joint=by_joint)


def _millimetres(table: SourceTable, rows: list[int], role: str) -> list[float]:
    scale = _MM_PER_M * table.scale(role, "length", question="displacement-unit")
    return [table.number(row, role) * scale for row in rows]


def _forces(table: SourceTable, rows: list[int], role: str) -> list[float]:
    return [table.converted(row, role, "force") for row in rows]
