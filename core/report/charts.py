"""The charts of results, as points that any drawing can use."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.common.numbers import fixed
from cortante.core.common.units import heading, unit_size
from cortante.core.report.blocks import Chart, Series, Table
from cortante.core.results import MemberResult, Results
from cortante.core.spectrum import Spectrum


class Axis(NamedTuple):
    low: float
    high: float
    ticks: list[float]
    labels: list[str]


def axis_of(values: Sequence[float], intervals: int) -> Axis:
    """A range that holds zero and the values, with round ticks."""
    low, high = min(0.0, *values), max(0.0, *values)
    rough = max(high - low, 1e-9) / max(intervals, 1)
    power = 10 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough * 0.999)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    ticks = [index * step for index in range(first, max(last, first + 1) + 1)]
    return Axis(
        ticks[0], ticks[-1], ticks, [fixed(tick, max(-math.floor(math.log10(step) + 1e-9), 0)) for tick in ticks]
    )


def spectra_chart(spectra: Mapping[str, Spectrum], marks: Sequence[Series] = (), symbol: str = "Sa") -> Chart:
    end = max(3.0, math.ceil(1.3 * max((mark.points[0][0] for mark in marks), default=0)))
    lines = [
        Series(name, [(period, curve.sa(period)) for period in curve.periods(end, end / 150)])
        for name, curve in spectra.items()
    ]
    return Chart(_("Design spectrum"), "T [s]", f"{symbol} [g]", [*lines, *marks])


def spectrum(results: Results) -> Chart:
    """With Ta, Tx and Ty marked; periods that coincide share a mark."""
    found: dict[tuple[float, float], list[str]] = {}
    directions = results.directions
    for axis, direction in directions.items():
        curve = results.spectra[direction.curve]
        if curve.shortest <= direction.ta_s <= curve.longest:
            found.setdefault((direction.ta_s, curve.sa(direction.ta_s)), []).append(
                "Ta" if directions["x"].ta_s == directions["y"].ta_s else f"Ta,{axis}"
            )
    for axis, direction in directions.items():
        found.setdefault((direction.period_s, direction.sa_g), []).append(f"T{axis}")
    marks = [
        Series(f"{' = '.join(dict.fromkeys(names))} = {fixed(point[0], 3)} s, {fixed(point[1], 3)} g", [point], "mark")
        for point, names in found.items()
    ]
    return spectra_chart(results.spectra, marks, "Ad" if results.elastic_spectrum else "Sa")


def column_chart(table: Table, index: int) -> Chart:
    """One column of a table against its first."""
    points = [(row[0], row[index]) for row in table.rows]
    series = Series(
        table.columns[index].label, [(x, y) for x, y in points if isinstance(x, float) and isinstance(y, float)]
    )
    return Chart(table.title, table.columns[0].heading, table.columns[index].heading, [series])


def by_floor(results: Results, label: str, values: Sequence[float | None], unit: str = "") -> Series:
    """A figure of each floor, joined up the height from the base."""
    points = [
        (value / unit_size(unit), floor.elevation_m)
        for value, floor in zip(values, results.storeys, strict=True)
        if value is not None
    ]
    return Series(label, [(0.0, 0.0), *points] if points else [])


def by_storey(results: Results, label: str, values: Sequence[float | None], unit: str) -> Series:
    """A figure that is constant through each storey."""
    return Series(
        label,
        [
            (value / unit_size(unit), floor.elevation_m - below)
            for value, floor in zip(values, results.storeys, strict=True)
            if value is not None
            for below in (floor.height_m, 0)
        ],
    )


def up_the_height(title: str, symbol: str, unit: str, series: Sequence[Series]) -> Chart:
    return Chart(title, heading(symbol, unit), "h [m]", [line for line in series if line.points])


def force_diagrams(results: Results) -> list[Chart]:
    directions = {axis.upper(): direction.storeys for axis, direction in results.directions.items()}
    bases = [0.0, *(floor.elevation_m for floor in results.storeys)]
    moments = [
        Series(axis, list(zip([*(s.overturning_kNm / unit_size("kN") for s in storeys), 0.0], bases, strict=True)))
        for axis, storeys in directions.items()
    ]
    return [
        up_the_height(
            _("Floor force"),
            "F",
            "kN",
            [by_floor(results, axis, [s.force_kN for s in storeys], "kN") for axis, storeys in directions.items()],
        ),
        up_the_height(
            _("Storey shear"),
            "V",
            "kN",
            [by_storey(results, axis, [s.shear_kN for s in storeys], "kN") for axis, storeys in directions.items()],
        ),
        up_the_height(_("Overturning moment"), "M", "kN·m", moments),
    ]


def drift(results: Results, axes: Sequence[str] = "xy") -> Chart:
    lines = [
        by_storey(results, axis.upper(), [storey.drift_ratio for storey in results.directions[axis].storeys], "%")
        for axis in axes
    ]
    limits = {100 * (results.directions[axis].drift_limit or 0) for axis in axes}
    return up_the_height(
        _("Drift"),
        "Δ/hp",
        "%",
        [*lines, *(Series(_("limit"), [(limit, 0), (limit, results.height_m)], "limit") for limit in sorted(limits))],
    )


def deflection(results: Results) -> Chart:
    lines = [
        by_floor(results, axis.upper(), [storey.displacement_mm for storey in direction.storeys])
        for axis, direction in results.directions.items()
    ]
    return up_the_height(_("Deflected shape"), "δ", "mm", lines)


def mode_shape(results: Results, index: int) -> Chart:
    shape = results.modes[index].shape or []
    lines = [
        by_floor(results, label, values)
        for label, values in zip(("X", "Y", "r·θ"), zip(*shape, strict=True), strict=False)
    ]
    return up_the_height(_("Mode {number}", number=index + 1), "φ", "", lines)


def member_diagrams(results: Results, member: MemberResult) -> list[Chart]:
    """Each storey's moment is drawn at its foot. At the very top, it is what the last shear leaves of it."""
    storeys = [
        (moment / unit_size("kN"), (shear or 0) / unit_size("kN"), floor)
        for moment, shear, floor in zip(member.design_moment_kNm, member.design_shear_kN, results.storeys, strict=True)
        if moment is not None
    ]
    feet = [(moment, floor.elevation_m - floor.height_m) for moment, _shear, floor in storeys]
    top = [(abs(moment - shear * floor.height_m), floor.elevation_m) for moment, shear, floor in storeys[-1:]]
    return [
        up_the_height(member.name, "Vd", "kN", [by_storey(results, "Vd", member.design_shear_kN, "kN")]),
        up_the_height(member.name, "Md", "kN·m", [Series("Md", feet + top)]),
    ]


def pushover(results: Results, axis: str) -> list[Chart]:
    result = results.directions[axis].pushover
    if result is None:
        return []
    size = unit_size("kN")
    lines = [
        Series(_("curve"), [(d, v / size) for d, v in result.curve]),
        Series(_("bilinear"), [(d, v / size) for d, v in result.bilinear]),
    ]
    if result.target_on_curve:
        lines.append(Series(_("target"), lines[1].points[-1:], "mark"))
    charts = [Chart(_("Capacity curve"), "δ [mm]", heading("V", "kN"), lines)]
    if result.capacity_spectrum:
        lines = [Series(_("capacity"), result.capacity_spectrum), Series(_("demand"), result.demand_spectrum)]
        if result.performance_point:
            lines.append(Series(_("ATC-40 point"), [result.performance_point], "mark"))
        charts.append(Chart(_("Capacity against demand"), "Sd [mm]", "Sa [g]", lines))
    return charts
