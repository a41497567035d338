"""Tables with a row for each storey."""

from collections.abc import Sequence

from cortante.core.common.language import _
from cortante.core.common.numbers import brief
from cortante.core.common.series import shears
from cortante.core.project.fields import Point
from cortante.core.project.items import KINDS
from cortante.core.report.blocks import Cell, Table, TableColumn, table_of
from cortante.core.results import Floor, MemberResult, Results, applied_forces

FORCE_KINDS = ("design", "drift", "reduced")
Columns = Sequence[tuple[TableColumn, Sequence[Cell]]]


def storey_table(title: str, floors: Sequence[Floor], columns: Columns, note: str = "") -> Table:
    return table_of(
        title, [(TableColumn(_("Storey")), [floor.name for floor in floors]), *columns], note, by_storey=True
    )


def _of(rows: Sequence[object], key: str) -> list[Cell]:
    return [getattr(row, key) for row in rows]


def _side(points: Sequence[Point | None], side: int) -> list[Cell]:
    return [point[side] if point else None for point in points]


def forces_title(results: Results, axis: str, kind: str) -> str:
    direction, names = results.directions[axis], {"axis": axis.upper()}
    if results.elastic_spectrum:
        return _("Design forces in {axis}, already divided by R = {r}", r=brief(direction.r or 1), **names)
    if kind == "drift":
        return _("Drift forces in {axis}: I = 1, not divided by R", **names)
    if kind == "reduced" and direction.r:
        return _("Reduced forces in {axis}: E = Fs/R, with R = {r}", r=brief(direction.r, 4), **names)
    return _("Design forces in {axis}: I = {i}, not divided by R", i=brief(results.site.importance), **names)


def forces(results: Results, axis: str, kind: str = "design", *, beside: bool = False) -> Table:
    """One kind of force with its shears and moments; with `beside`, the other kinds follow."""
    floors, storeys = results.storeys, results.directions[axis].storeys
    values, symbol = applied_forces(results, axis, kind), {"design": "F", "drift": "Fd", "reduced": "E"}[kind]
    scale, design = values[0] / storeys[0].force_kN, kind == "design"
    columns: list[tuple[TableColumn, Sequence[Cell]]] = [
        (TableColumn("h", "m", 2), _of(floors, "elevation_m")),
        (TableColumn("W", "kN", 1, "w"), _of(floors, "weight_kN")),
        (TableColumn("Cv", "", 3, "Cv"), _of(storeys, "cv")),
        (TableColumn(symbol, "kN", 1, symbol), values),
        (TableColumn("V", "kN", 1, "V" if design else ""), shears(values)),
        (TableColumn("M", "kN·m", 0, "M" if design else ""), [scale * storey.overturning_kNm for storey in storeys]),
    ]
    note = ""
    if beside and not results.elastic_spectrum:
        columns += [
            (TableColumn("Fd", "kN", 1, "Fd"), _of(storeys, "drift_force_kN")),
            (TableColumn("E", "kN", 1, "E"), _of(storeys, "reduced_force_kN")),
        ]
        note = _("Fd is the force for drift, with I = 1. E = F/R is the force for member design.")
    return storey_table(forces_title(results, axis, kind), floors, columns, note)


def weights(floors: Sequence[Floor]) -> Table:
    centres = [floor.mass_centre_m for floor in floors]
    columns: Columns = [
        (TableColumn("hp", "m", 2), _of(floors, "height_m")),
        (TableColumn("h", "m", 2), _of(floors, "elevation_m")),
        (TableColumn("W", "kN", 1), _of(floors, "weight_kN")),
        (TableColumn(_("Origin")), [_("typed") if floor.weight_typed else _("take-off") for floor in floors]),
        (TableColumn(_("Live"), "kN", 1), _of(floors, "live_kN")),
        (
            TableColumn("W/A", "kN/m²", 2),
            [floor.weight_kN / floor.area_m2 if floor.area_m2 else None for floor in floors],
        ),
        (TableColumn("xcm", "m", 2), _side(centres, 0)),
        (TableColumn("ycm", "m", 2), _side(centres, 1)),
    ]
    return storey_table(_("Storeys and weights"), floors, columns)


def subtotals(floors: Sequence[Floor]) -> Table:
    columns: Columns = [
        *((TableColumn(_(label), "kN", 1), [floor.by_kind_kN.get(kind) for floor in floors]) for kind, label in KINDS),
        (TableColumn(_("Take-off"), "kN", 1), _of(floors, "itemised_kN")),
        (TableColumn(_("Stored live"), "kN", 1), [floor.seismic_live_kN or None for floor in floors]),
        (TableColumn("W", "kN", 1), _of(floors, "weight_kN")),
        (TableColumn(_("Unplaced"), "%", 1), _of(floors, "unplaced_share")),
    ]
    return storey_table(
        _("Weight by kind and storey"),
        floors,
        columns,
        _("A typed weight wins over the take-off. Weight without a position is left out of the centre of mass."),
    )


def drifts(results: Results, axis: str) -> Table:
    storeys = results.directions[axis].storeys
    columns: Columns = [
        (TableColumn("δ", "mm", 2), _of(storeys, "displacement_mm")),
        (TableColumn("Δ/hp", "%", 3, "Δ/hp"), _of(storeys, "drift_ratio")),
        (TableColumn("Q", "", 3, "Q"), _of(storeys, "stability_index")),
        (TableColumn(_("Δmax/Δavg"), "", 2), _of(storeys, "torsion_ratio")),
        (TableColumn(_("Modal"), "%", 3), _of(storeys, "modal_drift_ratio")),
        (TableColumn(_("Damage"), "%", 3), _of(storeys, "damage_drift_ratio")),
        (TableColumn("K", "kN/m", 0), _of(storeys, "stiffness_kN_m")),
    ]
    return storey_table(
        _("Drift in {axis}", axis=axis.upper()),
        results.storeys,
        columns,
        _("δ is at the centre of mass, under the drift forces. Δ/hp is the drift that is checked."),
    )


def torsion(results: Results, axis: str) -> Table:
    storeys = results.directions[axis].storeys
    centres, torques = (
        [storey.rigidity_centre_m for storey in storeys],
        [storey.storey_torques_kNm for storey in storeys],
    )
    columns: Columns = [
        (TableColumn("Ax", "", 2), _of(storeys, "torsion_amplification")),
        (TableColumn("±Mta", "kN·m", 1, "Mta"), _of(storeys, "accidental_torque_kNm")),
        (TableColumn("xcr", "m", 2), _side(centres, 0)),
        (TableColumn("ycr", "m", 2), _side(centres, 1)),
        (TableColumn("Mt1", "kN·m", 1, "Mt1"), _side(torques, 0)),
        (TableColumn("Mt2", "kN·m", 1, "Mt2"), _side(torques, 1)),
    ]
    note = _("Apply Mta at each floor, with either sign.")
    if any(torques):
        note += " " + _("Mt1 and Mt2 are storey totals about the centre of rigidity, not floor loads.")
    return storey_table(_("Torsion under the forces in {axis}", axis=axis.upper()), results.storeys, columns, note)


def floor_actions(results: Results, axis: str) -> Table:
    storeys = results.directions[axis].storeys
    columns: Columns = [
        (TableColumn("a", "g", 3, "a"), _of(storeys, "acceleration_g")),
        (TableColumn(_("Diaphragm"), "kN", 1), _of(storeys, "diaphragm_force_kN")),
        (TableColumn(_("Damage"), "kN", 1), _of(storeys, "damage_force_kN")),
        (TableColumn(_("Modal V"), "kN", 1), _of(storeys, "modal_shear_kN")),
        (TableColumn(_("Separation"), "m", 3), _of(results.storeys, "separation_m")),
    ]
    return storey_table(
        _("Floor accelerations and other actions in {axis}", axis=axis.upper()),
        results.storeys,
        columns,
        _("The diaphragm force is a·W, not divided by R."),
    )


def round_table(results: Results, axis: str, index: int) -> Table:
    entry, applied = results.project.direction(axis).rounds[index], results.directions[axis].rounds[index].forces_kN
    count = len(entry.displacements_mm)
    names = (
        [floor.name for floor in results.storeys]
        if count == len(results.storeys)
        else [str(number + 1) for number in range(count)]
    )
    columns: Columns = [
        (TableColumn(_("Storey")), names),
        (TableColumn("f", "kN", 2), applied if len(applied) == count else [None] * count),
        (TableColumn("δ", "mm", 4), entry.displacements_mm),
    ]
    return table_of(_("Round {number} in {axis}", number=index + 1, axis=axis.upper()), columns, by_storey=True)


def member(results: Results, axis: str, result: MemberResult) -> Table:
    columns: Columns = [
        (TableColumn("V", "kN", 1), result.shear_kN),
        (TableColumn("Vd", "kN", 1), result.design_shear_kN),
        (TableColumn("Md", "kN·m", 1), result.design_moment_kNm),
        (TableColumn("Nd", "kN", 1), result.design_axial_kN),
        (TableColumn(_("Modal V"), "kN", 1), result.modal_shear_kN),
    ]
    return storey_table(
        _("{name}, forces in {axis}", name=result.name, axis=axis.upper()), results.storeys, columns, member_note()
    )


def member_note() -> str:
    return _(
        "V is under the design forces at the centres of mass. Vd, Md and Nd are envelopes with accidental torsion, over R; the modal shear is scaled, and over R."
    )
