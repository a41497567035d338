"""Storey drifts and torsion ratios, gathered from every table that has some."""

from collections import defaultdict
from collections.abc import Sequence

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.common.series import ByStorey
from cortante.core.common.text import quoted
from cortante.core.importing.axes import axis_named
from cortante.core.importing.floor_names import is_base
from cortante.core.importing.heading_words import DRIFT_ROLES
from cortante.core.importing.imported import NOISE, UNNAMED_CASE, Drifts, Warnings
from cortante.core.importing.left_out import short_list
from cortante.core.importing.levels import BOTTOM_UP, elevation_of, evident_order
from cortante.core.importing.load_cases import rows_by_case
from cortante.core.importing.source_table import SourceTable
from cortante.core.project.records import AXES

_AXIS_OF_ROLE = {"drift_x": "x", "drift_y": "y"}


class CaseDrifts:
    """One load case's largest figures so far, by series ("x", "torsion_x" and so on) and by storey."""

    def __init__(self) -> None:
        self.storeys: list[str] = []
        self.series: dict[str, dict[str, float]] = defaultdict(dict)

    def add_storeys(self, names: Sequence[str]) -> list[str]:
        """Take a table's storeys, from the bottom up, and return what each is called here."""
        is_renamed = len(names) == len(self.storeys) and set(names).isdisjoint(self.storeys)
        if is_renamed:
            return self.storeys
        longer, shorter = sorted([self.storeys, list(names)], key=len, reverse=True)
        self.storeys = list(dict.fromkeys([*longer, *shorter]))
        return list(names)

    def add(self, series: str, storey: str, value: float) -> None:
        """Keep a figure if it is the storey's largest."""
        by_storey = self.series[series]
        by_storey[storey] = max(abs(value), by_storey.get(storey, 0.0))

    def as_drifts(self) -> Drifts:
        """A storey that lacks a figure has None."""
        return replace(Drifts(storeys=self.storeys), **{name: self._by_storey(name) for name in self.series})

    def _by_storey(self, series: str) -> ByStorey:
        return [self.series[series].get(storey) for storey in self.storeys]


def add_program_drifts(table: SourceTable, by_case: dict[str, CaseDrifts], warnings: Warnings) -> None:
    """Add a program's table. Each storey keeps its largest figure, over an envelope's Max and Min too."""
    is_torsion = table.has("ratio", "max_drift")
    roles = ["ratio"] if is_torsion else [role for role in DRIFT_ROLES if table.has(role)]
    for case, rows in rows_by_case(table, "storey", warnings, with_minima=True).items():
        found = by_case.setdefault(case.name, CaseDrifts())
        names = _storeys_bottom_up(table, rows)
        known_as = dict(zip(names, found.add_storeys(names), strict=True))
        for row in rows:
            if storey := known_as.get(table.text(row, "storey")):
                _add_row(table, row, roles, storey, found)


def finished(by_case: dict[str, CaseDrifts], warnings: Warnings) -> dict[str, Drifts]:
    """Each case's drifts. The storeys that lack one are named, those of the largest drifts first."""
    drifts = {case: found.as_drifts() for case, found in by_case.items()}
    gaps = []
    for case, found in drifts.items():
        for axis in AXES:
            ratios = found.along(axis) or []
            if lacking := [quoted(name) for name, ratio in zip(found.storeys, ratios, strict=False) if ratio is None]:
                where = axis.upper() if case == UNNAMED_CASE else f"{case} {axis.upper()}"
                gaps.append((max(filter(None, ratios), default=0.0), f"{where} ({short_list(lacking)})"))
    if gaps:
        places = short_list(place for _largest, place in sorted(gaps, reverse=True))
        warnings.add(_("These drifts lack a storey, and cannot be used without it: {names}.", names=places))
    return drifts


def _add_row(table: SourceTable, row: int, roles: list[str], storey: str, found: CaseDrifts) -> None:
    for role in roles:
        axis = _AXIS_OF_ROLE.get(role) or _axis_of_row(table, row)
        if role != "ratio":
            ratio = table.ratio(row, role, table.scale(role, "ratio", "unitless"))
            if ratio is not None:
                found.add(axis, storey, ratio)
        elif not table.is_blank(row, role) and abs(table.number(row, "max_drift")) >= NOISE:  # else it is 0/0
            found.add(f"torsion_{axis}", storey, table.number(row, role))


def _axis_of_row(table: SourceTable, row: int) -> str:
    """A row says X, Max Drift X or Diaph D1 X."""
    role = table.first("direction", "name")
    text = table.text(row, role) or table.caption
    if axis := axis_named(text.rpartition(" ")[2]) or axis_named(text):
        return axis
    raise table.error(row, role, _("{value} is neither X nor Y. Write one of them.", value=quoted(text)))


def _storeys_bottom_up(table: SourceTable, rows: list[int]) -> list[str]:
    """By their elevations, or else as the direction that has most of them lists them."""
    by_direction: dict[str, list[int]] = defaultdict(list)
    for row in rows:
        by_direction[table.text(row, "direction")].append(row)
    fullest_first = sorted(by_direction.values(), key=len, reverse=True)
    first_rows: dict[str, int] = {}
    for row in (row for group in fullest_first for row in group):
        first_rows.setdefault(table.text(row, "storey"), row)
    names = [name for name in first_rows if not is_base(name)]
    if evident_order(table, list(first_rows.values()), "storey") != BOTTOM_UP:
        names.reverse()
    if table.has("elevation"):
        names.sort(key=lambda name: elevation_of(table, first_rows[name]))
    return names
