"""The other tables of results."""

from collections.abc import Sequence
from itertools import accumulate

from cortante.core.codes import design_code
from cortante.core.codes.combinations import GROUPS
from cortante.core.codes.nsr10.spectra import velocity_and_displacement
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.common.units import heading, quantity
from cortante.core.project.items import KINDS
from cortante.core.pushover.levels import LEVELS
from cortante.core.report.blocks import Cell, Table, TableColumn, table_of
from cortante.core.report.storey_tables import member_note
from cortante.core.results import Check, MemberResult, Results
from cortante.core.spectrum import Piecewise

STATUSES = {"pass": ("✓", N_("passed")), "fail": ("✗", N_("FAILED")), "not_checked": ("?", N_("not checked"))}
LOADS = ("D", "L", "Lr", "W", "EX", "EY")
SPECTRUM_END, SPECTRUM_STEP = 10.0, 0.02


def status_text(check: Check) -> str:
    sign, word = STATUSES[check.status]
    return f"{sign} {_(word)}"


def summary(results: Results) -> Table:
    reduced = results.elastic_spectrum is not None
    figures = (
        ("ta_s", _("Approximate period"), "Ta", "s", 3),
        ("period_cap_s", _("Longest period allowed"), "Tmax", "s", 3),
        ("period_s", _("Period used"), "T", "s", 3),
        ("sa_g", _("Spectral acceleration"), "Ad" if reduced else "Sa", "g", 3),
        ("k", _("Height exponent"), "k", "", 3),
        ("mu", _("Shear modification factor"), "μ", "", 3),
        (
            "base_shear_kN",
            _("Base shear, already over R") if reduced else _("Seismic base shear"),
            "V0" if reduced else "Vs",
            "kN",
            1,
        ),
        ("top_force_kN", _("Top force"), "Ft", "kN", 1),
        ("r", _("Energy dissipation coefficient"), "R", "", 2),
        ("modal_base_shear_kN", _("Modal base shear"), "Vt", "kN", 1),
        ("modal_scale_factor", _("Modal scale factor"), "f", "", 3),
        ("flexibility_index", _("Flexibility index"), "IF", "", 2),
    )
    rows = []
    for key, title, symbol, unit, decimals in figures:
        values = [getattr(direction, key) for direction in results.directions.values()]
        if any(value is not None for value in values):
            rows.append(
                [title, heading(symbol, unit), *(TableColumn("", unit, decimals).text(value) for value in values)]
            )
    return Table(
        _("Summary"),
        [TableColumn(""), TableColumn(""), TableColumn("X", decimals=3), TableColumn("Y", decimals=3)],
        rows,
    )


def checks(results: Results, *, messages: bool = True) -> Table:
    columns = [
        TableColumn(_("Check")),
        TableColumn(_("Result")),
        TableColumn(_("Margin"), "%", 1),
        TableColumn(_("Clause")),
        TableColumn(_("Finding")),
    ]
    rows = [
        [check.title, status_text(check), check.margin, check.clause, check.message]
        for check in results.checks.values()
    ]
    count = len(columns) - (not messages)
    return Table(_("Checks"), columns[:count], [row[:count] for row in rows])


def rounds(results: Results, axis: str) -> Table:
    direction = results.directions[axis]
    columns = [
        TableColumn(_("Round")),
        TableColumn("Tr", "s", 3),
        TableColumn("T", "s", 3),
        TableColumn("ΔT", "%", 2),
        TableColumn(_("New Vs"), "kN", 1),
        TableColumn(_("State")),
    ]
    rows: list[list[Cell]] = [
        [
            str(number),
            entry.period_s,
            entry.capped_period_s,
            None if entry.change_percent is None else entry.change_percent / 100,
            entry.base_shear_kN,
            _("out of date") if entry.out_of_date else _("within 10%") if entry.converged else _("over 10%"),
        ]
        for number, entry in enumerate(direction.rounds, 1)
    ]
    return Table(
        _("Period rounds in {axis}", axis=axis.upper()),
        columns,
        rows,
        _("Tr is the Rayleigh period, T the same after its cap, and ΔT the change from the period before."),
    )


def irregularities(results: Results) -> Table:
    code = design_code(results.code)
    declared = code.declared_irregularities(results.project)
    rows: list[list[Cell]] = [
        [
            name,
            _(kind.name),
            kind.factor,
            results.detected.get(name, _("declared")),
            _("yes") if name in results.irregularities else _("waived: {clause}", clause=results.waivers[name]),
        ]
        for name, kind in code.irregularities.items()
        if name in declared or name in results.detected
    ]
    return Table(
        _("Irregularities"),
        [
            TableColumn(_("Type")),
            TableColumn(_("Name")),
            TableColumn("φ", "", 2),
            TableColumn(_("Evidence")),
            TableColumn(_("Counts")),
        ],
        rows,
    )


def modes(results: Results, most: int | None = None) -> Table:
    shown = results.modes[:most]
    x, y = [mode.mass_ratio_x for mode in shown], [mode.mass_ratio_y for mode in shown]
    columns: Sequence[tuple[TableColumn, Sequence[Cell]]] = [
        (TableColumn(_("Mode")), [str(number + 1) for number in range(len(shown))]),
        (TableColumn("T", "s", 3), [mode.period_s for mode in shown]),
        *(
            (TableColumn(label, "%", 1), values)
            for label, values in (("X", x), ("Y", y), ("ΣX", list(accumulate(x))), ("ΣY", list(accumulate(y))))
        ),
    ]
    return table_of(_("Modes and participating mass"), columns)


def combinations(results: Results) -> Table:
    rows = results.combinations
    columns: Sequence[tuple[TableColumn, Sequence[Cell]]] = [
        (TableColumn(_("Set")), [_(GROUPS[row.group]) for row in rows]),
        (TableColumn(_("Name")), [row.name for row in rows]),
        *(
            (TableColumn(load, "", 4 if load.startswith("E") else 2), [row.factors.get(load) for row in rows])
            for load in LOADS
        ),
        (TableColumn(_("Clause")), [row.clause for row in rows]),
    ]
    note = (
        _("EX and EY are already divided by R. Add your own gravity factors.")
        if results.elastic_spectrum
        else _(
            "EX and EY are the design forces, with I. The factors already hold R, 100/30 and any outside modal scale factor."
        )
    )
    return table_of(_("Load combinations"), columns, note)


def quantities(results: Results) -> Table:
    totals, labels = results.quantities, dict(KINDS)
    rows: list[list[Cell]] = [
        [_(labels[kind.kind]), kind.concrete_m3, kind.steel_kg, kind.cost] for kind in totals.kinds
    ]
    if rows:
        figures = (totals.concrete_m3, totals.steel_kg, totals.cost)
        rows.append([_("Total"), *figures])
        if totals.area_m2:
            rows.append(
                [_("Per m² of floor"), *(None if value is None else value / totals.area_m2 for value in figures)]
            )
    return Table(
        _("Quantities and cost"),
        [
            TableColumn(_("Kind")),
            TableColumn(_("Concrete"), "m³", 3),
            TableColumn(_("Steel"), "kg", 1),
            TableColumn(_("Cost"), "", 2),
        ],
        rows,
    )


def elements(results: Results) -> Table:
    rows: list[list[Cell]] = [
        [element.name, element.acceleration_g, element.ap, element.rp, element.force_kN] for element in results.elements
    ]
    note = _(
        "Fp is already reduced. Façade connectors take 1.33·Fp, and their bolts and welds 3·Fp. Mechanical and electrical items also take a vertical force of a third of their weight."
    )
    return Table(
        _("Forces on carried elements"),
        [
            TableColumn(_("Name")),
            TableColumn("ax", "g", 3),
            TableColumn("ap", "", 1),
            TableColumn("Rp, R0", "", 1),
            TableColumn("Fp", "kN", 2),
        ],
        rows,
        note,
    )


def _at(members: Sequence[MemberResult], key: str, storey: int) -> list[Cell]:
    return [values[storey] if (values := getattr(member, key)) else None for member in members]


def members(title: str, found: Sequence[MemberResult], storey: int) -> Table:
    present = [member for member in found if member.shear_kN[storey] is not None]
    figures = (
        ("V", "kN", "shear_kN"),
        ("Vd", "kN", "design_shear_kN"),
        ("Md", "kN·m", "design_moment_kNm"),
        ("Nd", "kN", "design_axial_kN"),
        (_("Modal V"), "kN", "modal_shear_kN"),
        ("D", "kN", "dead_kN"),
        ("L", "kN", "live_kN"),
    )
    columns = [(TableColumn(label, unit, 1), _at(present, key, storey)) for label, unit, key in figures]
    return table_of(title, [(TableColumn(_("Name")), [member.name for member in present]), *columns], member_note())


def hand_method(results: Results, axis: str, storey: int) -> Table:
    walls = [wall for wall in results.directions[axis].walls if wall.shear_kN[storey] is not None]
    columns: Sequence[tuple[TableColumn, Sequence[Cell]]] = [
        (TableColumn(_("Wall")), [wall.name for wall in walls]),
        (TableColumn("K", "kN/m", 0), _at(walls, "hand_stiffness_kN_m", storey)),
        (TableColumn(_("V by hand"), "kN", 1), _at(walls, "hand_shear_kN", storey)),
        (TableColumn(_("V of the model"), "kN", 1), _at(walls, "shear_kN", storey)),
    ]
    title = _("Hand method in {axis}, storey {storey}", axis=axis.upper(), storey=results.storeys[storey].name)
    return table_of(
        title,
        columns,
        _(
            "By hand each wall is a free cantilever, columns take nothing, and the worse accidental torsion is added. Neither shear is over R."
        ),
    )


def points(results: Results, axis: str) -> Table:
    rows: list[list[Cell]] = []
    for point in results.directions[axis].points:
        ratio, drift, name = max(
            (drift / 1000 / floor.height_m, drift, floor.name)
            for drift, floor in zip(point.drift_mm, results.storeys, strict=True)
            if drift is not None
        )
        rows.append([point.name, name, drift, ratio])
    return Table(
        _("Worst drift of each point, forces in {axis}", axis=axis.upper()),
        [TableColumn(_("Point")), TableColumn(_("Storey")), TableColumn("Δ", "mm", 2), TableColumn("Δ/hp", "%", 3)],
        rows,
    )


def pushover(results: Results, axis: str) -> Table:
    result, rows = results.directions[axis].pushover, []
    if result:
        roof = result.performance_displacement_mm
        rows = [
            [_("Yield shear"), quantity(result.bilinear[1][1], "kN", 1)],
            [_("Effective period"), quantity(result.effective_period_s or 0, "s", 3)],
            [_("FEMA 356 target"), quantity(result.target_displacement_mm or 0, "mm", 1)],
            [
                _("Level at the target"),
                _(LEVELS[result.target_level]) if result.target_level else _("the curve ends first"),
            ],
            [_("ATC-40 point"), quantity(roof, "mm", 1) if roof else _("none")],
            [_("Level at that point"), _(LEVELS.get(result.performance_level or "", ""))],
            [_("Overstrength"), brief(result.overstrength, 3)],
        ]
    return Table(_("Pushover in {axis}", axis=axis.upper()), [TableColumn(""), TableColumn("")], rows)


def spectrum(results: Results, step: float = SPECTRUM_STEP) -> Table:
    spectra = results.spectra
    periods = sorted({period for curve in spectra.values() for period in curve.periods(SPECTRUM_END, step)})
    symbol = "Ad" if results.elastic_spectrum else "Sa"
    columns: list[tuple[TableColumn, Sequence[Cell]]] = [(TableColumn("T", "s", 3), periods)]
    for name, curve in spectra.items():
        suffix = f" {name}" if len(spectra) > 1 else ""
        columns.append((TableColumn(symbol + suffix, "g", 4), [curve.sa(period) for period in periods]))
        if isinstance(curve, Piecewise) and "Fv" in curve.inputs:
            velocities, displacements = zip(
                *(velocity_and_displacement(curve, period) for period in periods), strict=True
            )
            columns += [
                (TableColumn("Sv" + suffix, "m/s", 3), velocities),
                (TableColumn("Sd" + suffix, "m", 4), displacements),
            ]
    for label, other in (("Sad", results.damage_spectrum), ("Sa", results.elastic_spectrum)):
        if other:
            columns.append((TableColumn(label, "g", 4), [other.sa(period) for period in periods]))
    return table_of(_("Spectra"), columns, _("Sad is the damage threshold.") if results.damage_spectrum else "")
