"""Displacements, drifts and base reactions, by load case."""

import re
from collections import defaultdict
from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.common.text import fold, quoted
from cortante.core.importing.imported import BaseShear, Displacements, Drifts, Imported
from cortante.core.importing.levels import bottom_up, data_rows, is_base, of_one_building
from cortante.core.importing.tables import SourceTable

NOISE = 1e-9  # gravity cases leave lateral results of 1e-15
_ENVELOPE = re.compile(r"\s+(max|min)$", re.IGNORECASE)


class LoadCase(NamedTuple):
    name: str
    envelope: bool


def read_plain_displacements(table: SourceTable, imported: Imported) -> None:
    label = table.first("storey", "name", "n")
    if not table.first("ux", "uy"):
        axis = table.answers.ask("direction", _("In which direction is this?"), [("x", "X"), ("y", "Y")])
        for role, generic in ((f"u{axis}", "displacement"), (f"f{axis}", "force")):
            if table.has(generic):
                table.columns[role], table.units[role] = table.columns[generic], table.units[generic]
    roles = [role for role in ("ux", "uy") if table.has(role)]
    rows = bottom_up(table, data_rows(table, label, roles), label)
    if rows and (is_base(table.text(rows[0], label)) or not any(table.optional(rows[0], role) for role in roles)):
        rows = rows[1:]
    found = imported.displacements.setdefault("", Displacements(storeys=[table.text(row, label) for row in rows]))
    for role in roles:
        setattr(found, f"{role}_mm", _millimetres(table, rows, role))
        force = f"f{role[1]}" if table.has(f"f{role[1]}") else "force"
        if table.has(force):
            setattr(found, f"f{role[1]}_kN", [table.number(row, force) * table.scale(force, "force") for row in rows])


def read_displacements(table: SourceTable, imported: Imported) -> None:
    """Of the centres of mass, or of joints. SAP2000's joints have no storey."""
    label, by_point = table.first("storey", "point"), table.has("storey", "point") and not table.has("diaphragm")
    by_point = by_point and "diaphragm" not in table.title and (table.has("uz") or "joint" in table.title)
    for case, rows in _cases(table, imported, "ux").items():
        lines: dict[str, list[int]] = defaultdict(list)
        for row in rows:
            if not is_base(table.text(row, label)):
                lines[table.text(row, "point") if by_point else ""].append(row)
        for point, own in lines.items():
            own = bottom_up(table, own, label) if label == "storey" else own
            names = [table.text(row, label) for row in own]
            if len(set(names)) < len(names):
                raise table.error(
                    own[-1],
                    label,
                    _(
                        "A storey comes twice in the load case {case}. Export one step of it, with its step columns.",
                        case=quoted(case.name),
                    ),
                )
            found = Displacements(
                storeys=names,
                ux_mm=_millimetres(table, own, "ux"),
                uy_mm=_millimetres(table, own, "uy") if table.has("uy") else None,
                envelope=case.envelope,
                by_joint=label == "point",
            )
            if by_point:
                imported.points.setdefault(case.name, {})[point] = found
            else:
                imported.displacements[case.name] = found


def read_drifts(table: SourceTable, imported: Imported) -> None:
    """Each storey's largest drift, or its largest ratio of maximum to mean drift, over an envelope's Max and Min too."""
    torsion = table.has("ratio", "max_drift")
    roles = ["ratio"] if torsion else [role for role in ("drift", "drift_x", "drift_y") if table.has(role)]
    scale = 1.0 if torsion else table.scale(roles[0], "ratio", "unitless")
    for case, rows in _cases(table, imported, "storey", merged=True).items():
        names = list(dict.fromkeys(table.text(row, "storey") for row in rows if not is_base(table.text(row, "storey"))))
        if table.has("elevation"):
            heights = {table.text(row, "storey"): table.optional(row, "elevation") or 0.0 for row in rows}
            names.sort(key=lambda name: -heights[name])
        worst: dict[str, dict[str, float]] = defaultdict(dict)
        for row in rows:
            for role in roles:
                axis = (
                    role[-1]
                    if role in ("drift_x", "drift_y")
                    else fold(table.text(row, table.first("direction", "name")))[-1:]
                )
                if (value := table.optional(row, role)) is not None and not (
                    torsion and abs(table.number(row, "max_drift")) < NOISE
                ):
                    name = table.text(row, "storey")
                    worst[axis][name] = max(abs(value) * scale, worst[axis].get(name, 0.0))
        found = imported.drifts.setdefault(case.name, Drifts(storeys=names[::-1]))
        for axis in "xy":
            if all(name in worst[axis] for name in found.storeys):
                key = f"torsion_{axis}" if torsion else axis
                earlier = getattr(found, key) or [0.0] * len(found.storeys)
                setattr(
                    found, key, [max(worst[axis][name], old) for name, old in zip(found.storeys, earlier, strict=True)]
                )


def read_base_reactions(table: SourceTable, imported: Imported) -> None:
    """ETABS 9 lists a spectrum case mode by mode, and its CQC total as All."""
    by_mode = table.has("mode")
    for case, rows in _cases(table, imported, "fx", merged=True).items():
        if totals := [row for row in rows if not by_mode or fold(table.text(row, "mode")) == "all"]:
            x, y = (
                max(abs(table.number(row, role)) for row in totals) * table.scale(role, "force")
                for role in ("fx", "fy")
            )
            imported.base_shears[case.name] = BaseShear(x, y, case.envelope or by_mode)


def _millimetres(table: SourceTable, rows: list[int], role: str) -> list[float]:
    scale = 1000 * table.scale(role, "length", question="displacement-unit")
    return [table.number(row, role) * scale for row in rows]


def _cases(table: SourceTable, imported: Imported, needed: str, merged: bool = False) -> dict[LoadCase, list[int]]:
    """The rows of each case, without the modes'. `merged` takes an envelope's Max and Min together; else only Max is kept."""
    cases: dict[LoadCase, list[int]] = defaultdict(list)
    for row in of_one_building(table, table.rows, "storey") if table.first("tower", "diaphragm") else table.rows:
        name, step = table.text(row, "case"), fold(table.text(row, "step_type"))
        if table.is_blank(row, needed) or (table.has("case") and not name):
            continue
        if suffix := _ENVELOPE.search(name):
            name, step = name[: suffix.start()], suffix[1].lower()
        elif step == "mode" or "linmod" in fold(table.text(row, "case_type")) or re.fullmatch(r"modal \d+", fold(name)):
            imported.warn(_("Rows of mode shapes are not results under forces, and were left out."))
            continue
        elif step and step not in ("max", "min") and table.text(row, "step"):
            name = f"{name} {table.text(row, 'step')}"
        if merged or step != "min":
            cases[LoadCase(name, step in ("max", "min") or "respspec" in fold(table.text(row, "case_type")))].append(
                row
            )
    return cases
