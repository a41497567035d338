"""Drawing a figure up the building's height."""

from collections.abc import Sequence

from cortante.core.common.units import heading, unit_size
from cortante.core.report.blocks import Chart, Series
from cortante.core.results import Results


def by_floor(results: Results, label: str, values: Sequence[float | None], unit: str = "") -> Series:
    """A figure of each floor, joined up the height from zero at the base."""
    points = []
    for value, floor in zip(values, results.storeys, strict=True):
        if value is not None:
            points.append((value / unit_size(unit), floor.elevation_m))
    if not points:
        return Series(label, [])
    return Series(label, [(0.0, 0.0), *points])


def by_storey(results: Results, label: str, values: Sequence[float | None], unit: str) -> Series:
    """A figure that is constant through each storey, drawn in steps."""
    points = []
    for value, floor in zip(values, results.storeys, strict=True):
        if value is not None:
            shown = value / unit_size(unit)
            points.append((shown, floor.elevation_m - floor.height_m))
            points.append((shown, floor.elevation_m))
    return Series(label, points)


def drift_profile(results: Results, label: str, axis: str) -> Series:
    """Each storey's drift over its height, in %."""
    ratios = [storey.drift_ratio for storey in results.directions[axis].storeys]
    return by_storey(results, label, ratios, "%")


def up_the_height(title: str, symbol: str, unit: str, series: Sequence[Series]) -> Chart:
    """A chart with the height as its vertical axis. A series without points is left out."""
    drawn = [line for line in series if line.points]
    return Chart(title=title, x_label=heading(symbol, unit), y_label="h [m]", series=drawn)
