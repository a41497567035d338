"""The charts of results, as points that any drawing can use."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

from cortante.core.codes import design_code
from cortante.core.common.language import _
from cortante.core.common.numbers import fixed
from cortante.core.common.units import heading, unit_size
from cortante.core.member_results import MemberResult
from cortante.core.project.fields import Point
from cortante.core.report.blocks import Chart, Series, Table
from cortante.core.report.profiles import by_floor, by_storey, drift_profile, up_the_height
from cortante.core.results import PushoverResult, Results
from cortante.core.spectrum import Spectrum

_LEAST_PERIOD_RANGE_S = 3.0
_ROOM_PAST_A_MARK = 1.3  # times its period
_SPECTRUM_INTERVALS = 150


def spectra_chart(spectra: Mapping[str, Spectrum], marks: Sequence[Series] = (), symbol: str = "Sa") -> Chart:
    """Spectra by name, up to a period that leaves room past the last mark."""
    end = _LEAST_PERIOD_RANGE_S
    for mark in marks:
        marked_period, _sa = mark.points[0]
        end = max(end, math.ceil(_ROOM_PAST_A_MARK * marked_period))
    lines = []
    for name, curve in spectra.items():
        periods = curve.periods(end, end / _SPECTRUM_INTERVALS)
        lines.append(Series(name, [(period, curve.sa(period)) for period in periods]))
    return Chart(title=_("Design spectrum"), x_label="T [s]", y_label=f"{symbol} [g]", series=[*lines, *marks])


def spectrum(results: Results) -> Chart:
    """The design spectrum, with Ta, Tx and Ty marked. Periods that coincide share a mark."""
    marks = []
    for (period, sa), names in _marked_points(results).items():
        shared_name = " = ".join(dict.fromkeys(names))
        label = f"{shared_name} = {fixed(period, 3)} s, {fixed(sa, 3)} g"
        marks.append(Series(label, [(period, sa)], "mark"))
    return spectra_chart(results.spectra, marks, design_code(results.code).terms.acceleration)


def _marked_points(results: Results) -> dict[Point, list[str]]:
    """The names of the periods at each marked point of the spectrum."""
    directions = results.directions
    has_one_ta = directions["x"].ta_s == directions["y"].ta_s
    names: dict[Point, list[str]] = defaultdict(list)
    for axis, direction in directions.items():
        curve = results.spectra[direction.curve]
        if curve.shortest <= direction.ta_s <= curve.longest:
            name = "Ta" if has_one_ta else f"Ta,{axis}"
            names[direction.ta_s, curve.sa(direction.ta_s)].append(name)
    for axis, direction in directions.items():
        names[direction.period_s, direction.sa_g].append(f"T{axis}")
    return names


def column_chart(table: Table, index: int) -> Chart:
    """One column of a table against its first."""
    points = []
    for row in table.rows:
        x = row[0]
        y = row[index]
        if isinstance(x, float) and isinstance(y, float):
            points.append((x, y))
    column = table.columns[index]
    series = Series(column.label, points)
    return Chart(title=table.title, x_label=table.columns[0].heading, y_label=column.heading, series=[series])


def force_diagrams(results: Results) -> list[Chart]:
    """The floor forces, the storey shears and the overturning moments, each in both directions."""
    forces = []
    shears = []
    moments = []
    for axis, direction in results.directions.items():
        storeys = direction.storeys
        forces.append(by_floor(results, axis.upper(), [storey.force_kN for storey in storeys], "kN"))
        shears.append(by_storey(results, axis.upper(), [storey.shear_kN for storey in storeys], "kN"))
        moments.append(_overturning(results, axis))
    return [
        up_the_height(_("Floor force"), "F", "kN", forces),
        up_the_height(_("Storey shear"), "V", "kN", shears),
        up_the_height(_("Overturning moment"), "M", "kN·m", moments),
    ]


def _overturning(results: Results, axis: str) -> Series:
    """Each storey's moment is at its foot, and none is left at the roof."""
    moments = [storey.overturning_kNm / unit_size("kN·m") for storey in results.directions[axis].storeys]
    elevations = [floor.elevation_m for floor in results.storeys]
    points = zip([*moments, 0.0], [0.0, *elevations], strict=True)
    return Series(axis.upper(), list(points))


def drift(results: Results, axes: Sequence[str] = "xy") -> Chart:
    """Each storey's drift, against the limit. Directions with the same limit share its line."""
    lines = [drift_profile(results, axis.upper(), axis) for axis in axes]
    limits = [results.directions[axis].drift_limit for axis in axes]
    percentages = {100 * limit for limit in limits if limit is not None}
    for percent in sorted(percentages):
        lines.append(Series(_("limit"), [(percent, 0), (percent, results.height_m)], "limit"))
    return up_the_height(_("Drift"), "Δ/hp", "%", lines)


def deflection(results: Results) -> Chart:
    """The displacements of the centres of mass, in both directions."""
    lines = []
    for axis, direction in results.directions.items():
        displacements = [storey.displacement_mm for storey in direction.storeys]
        lines.append(by_floor(results, axis.upper(), displacements))
    return up_the_height(_("Deflected shape"), "δ", "mm", lines)


def mode_shape(results: Results, index: int) -> Chart:
    """A mode's two sways and its twist. The chart is empty for a mode whose shape is unknown."""
    shape = results.modes[index].shape
    lines = []
    if shape:
        sways_x, sways_y, twists = zip(*shape, strict=True)
        lines = [by_floor(results, "X", sways_x), by_floor(results, "Y", sways_y), by_floor(results, "r·θ", twists)]
    return up_the_height(_("Mode {number}", number=index + 1), "φ", "", lines)


def member_diagrams(results: Results, member: MemberResult) -> list[Chart]:
    """The design shear and the design moment of a wall or a column line."""
    return [
        up_the_height(member.name, "V/R", "kN", [by_storey(results, "V/R", member.design_shear_kN, "kN")]),
        up_the_height(member.name, "M/R", "kN·m", [_member_moments(results, member)]),
    ]


def _member_moments(results: Results, member: MemberResult) -> Series:
    """Each storey's moment is drawn at its foot. At the very top, it is what the last shear leaves of it."""
    size = unit_size("kN")
    feet = []
    heads = []
    for moment, shear, floor in zip(member.design_moment_kNm, member.design_shear_kN, results.storeys, strict=True):
        if moment is None or shear is None:
            continue
        at_foot = moment / size
        at_head = abs(at_foot - shear / size * floor.height_m)
        feet.append((at_foot, floor.elevation_m - floor.height_m))
        heads.append((at_head, floor.elevation_m))
    return Series("M/R", feet + heads[-1:])


def pushover(results: Results, axis: str) -> list[Chart]:
    """The capacity curve, and ATC-40's capacity and demand spectra, as far as the direction has them."""
    result = results.directions[axis].pushover
    if result is None:
        return []
    charts = [_capacity_curve(result)]
    if result.capacity_spectrum:
        charts.append(_capacity_against_demand(result))
    return charts


def _capacity_curve(result: PushoverResult) -> Chart:
    size = unit_size("kN")
    curve = [(displacement, shear / size) for displacement, shear in result.curve]
    bilinear = [(displacement, shear / size) for displacement, shear in result.bilinear]
    lines = [Series(_("curve"), curve), Series(_("bilinear"), bilinear)]
    if result.target_on_curve:
        lines.append(Series(_("target"), [bilinear[-1]], "mark"))
    return Chart(title=_("Capacity curve"), x_label="δ [mm]", y_label=heading("V", "kN"), series=lines)


def _capacity_against_demand(result: PushoverResult) -> Chart:
    lines = [Series(_("capacity"), result.capacity_spectrum), Series(_("demand"), result.demand_spectrum)]
    if result.performance_point:
        lines.append(Series(_("ATC-40 point"), [result.performance_point], "mark"))
    return Chart(title=_("Capacity against demand"), x_label="Sd [mm]", y_label="Sa [g]", series=lines)
