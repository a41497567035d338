"""Reading every table in some sheets. It is the one reader behind paste, the import dialog and `cortante import`."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cortante.core.common.answers import Answers
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.importing.displacements import (
    lists_points,
    read_centre_displacements,
    read_plain_displacements,
    read_point_displacements,
)
from cortante.core.importing.drifts import read_drifts
from cortante.core.importing.floor_rows import FloorRows, floor_rows
from cortante.core.importing.imported import UNNAMED_CASE, BaseShear, Displacements, Drifts, Imported, Warnings
from cortante.core.importing.reactions import read_base_reactions
from cortante.core.importing.record_tables import read_items, read_layers, read_modes, read_pushover, read_spectrum
from cortante.core.importing.sheets import Progress, SourceSheet
from cortante.core.importing.source_table import SourceTable
from cortante.core.importing.storey_figures import read_storeys
from cortante.core.importing.storeys import Base, above_seismic_base, base_under, joined_storeys, read_base
from cortante.core.importing.table_kinds import TableKind, kind_of
from cortante.core.importing.tables import find_tables
from cortante.core.project.building import Storey

_MOST_TABLES_LISTED = 8
_MOST_SHEETS_LISTED = 3


def read_sheets(sheets: Sequence[SourceSheet], answers: Answers, progress: Progress, gravity: float) -> Imported:
    """All that the sheets hold. `gravity`, in m/s², turns masses into weights.

    Raises Question where they leave something open; ask, and read again with the answer.
    """
    warnings = Warnings()
    tables = _SortedTables(sheets, answers, progress, warnings)

    # Questions are asked in this order. Of several spectra, lists of modes or capacity curves, the last is kept.
    building = _read_building(tables, gravity, warnings)
    items = [item for table in tables.of(TableKind.ITEMS) for item in read_items(table)]
    layers = [layer for table in tables.of(TableKind.LAYERS) for layer in read_layers(table)]
    spectrum = []
    for table in tables.of(TableKind.SPECTRUM):
        spectrum = read_spectrum(table)
    modes = []
    for table in tables.of(TableKind.MODES):
        modes = read_modes(table)
    pushover = None
    for table in tables.of(TableKind.PUSHOVER):
        pushover = read_pushover(table)
    results = _read_results(tables, building.displacements, warnings)
    storeys = above_seismic_base(building.storeys, building.base, answers, warnings)

    if unused := tables.unused_names():
        warnings.add(_("Tables that hold nothing to import: {names}.", names=_short_list(unused)))
    if not tables.any_readable():
        raise _nothing_to_read(sheets, warnings)
    return Imported(
        storeys=storeys,
        modes=modes,
        displacements=results.centres,
        points=results.points,
        drifts=results.drifts,
        base_shears=results.base_shears,
        pushover=pushover,
        items=items,
        layers=layers,
        spectrum=spectrum,
        warnings=list(warnings),
    )


class _SortedTables:
    """The tables of some sheets, by what they hold."""

    def __init__(self, sheets: Sequence[SourceSheet], answers: Answers, progress: Progress, warnings: Warnings) -> None:
        self._progress = progress
        self._warnings = warnings
        self._by_kind: dict[TableKind, list[SourceTable]] = defaultdict(list)
        self._unused: list[SourceTable] = []
        for sheet in sheets:
            for table in find_tables(sheet, answers):
                if kind := kind_of(table):
                    self._by_kind[kind].append(table)
                else:
                    self._unused.append(table)

    def of(self, *kinds: TableKind) -> Iterator[SourceTable]:
        """The tables of these kinds, each announced as its turn comes. One without rows gives a warning instead."""
        for kind in kinds:
            for table in self._by_kind[kind]:
                self._progress(table.sheet.name)
                if table.rows:
                    yield table
                else:
                    self._warnings.add(_("{sheet} has a header but no rows.", sheet=table.sheet.name))

    def any_readable(self) -> bool:
        return any(table.rows for tables in self._by_kind.values() for table in tables)

    def unused_names(self) -> list[str]:
        return list(dict.fromkeys(table.title or table.sheet.name for table in self._unused))


class _Building:
    """What the tables with a row for each floor have given so far."""

    def __init__(self, gravity: float, warnings: Warnings) -> None:
        self._gravity = gravity
        self._warnings = warnings
        self.base = Base()
        self.storeys: list[Storey] = []
        self.displacements: Displacements | None = None

    def add_base(self, table: SourceTable) -> None:
        self.base = read_base(table, self.base)

    def add_storeys(self, table: SourceTable) -> FloorRows:
        layout = floor_rows(table, self.base.name)
        if not layout.is_empty:
            self.base = base_under(layout, self.base, self._warnings)
            new = read_storeys(layout, self.base.elevation, self._gravity, self._warnings)
            self.storeys = joined_storeys(self.storeys, new, layout, self._warnings)
        return layout

    def add_figures(self, table: SourceTable) -> None:
        """A table of storeys, of displacements, or of both."""
        if table.has_any("height", "weight", "mass"):
            layout = self.add_storeys(table)
            table = layout.table  # its heights may have turned out to be elevations, which then order the rows
        if table.has_any("ux", "uy", "displacement"):
            self.displacements = read_plain_displacements(table, self.displacements)


def _read_building(tables: _SortedTables, gravity: float, warnings: Warnings) -> _Building:
    """The tables of heights come first, as they say what storeys there are; and a storey's mass before its diaphragm's."""
    building = _Building(gravity, warnings)
    for table in tables.of(TableKind.BASE):
        building.add_base(table)
    for table in tables.of(TableKind.STOREY_HEIGHTS, TableKind.STOREY_MASSES):
        building.add_storeys(table)
    for table in tables.of(TableKind.STOREY_FIGURES):
        building.add_figures(table)
    return building


class _CaseResults(NamedTuple):
    """What an analysis found, by the name of the load case."""

    centres: dict[str, Displacements]
    points: dict[str, dict[str, Displacements]]
    drifts: dict[str, Drifts]
    base_shears: dict[str, BaseShear]


def _read_results(tables: _SortedTables, plain: Displacements | None, warnings: Warnings) -> _CaseResults:
    centres: dict[str, Displacements] = {}
    if plain:
        centres[UNNAMED_CASE] = plain
    points: dict[str, dict[str, Displacements]] = {}
    for table in tables.of(TableKind.DISPLACEMENTS):
        if lists_points(table):
            for case, by_point in read_point_displacements(table, warnings).items():
                points[case] = points.get(case, {}) | by_point
        else:
            centres |= read_centre_displacements(table, warnings)
    drifts: dict[str, Drifts] = {}
    for table in tables.of(TableKind.DRIFTS):
        drifts = read_drifts(table, drifts, warnings)
    base_shears: dict[str, BaseShear] = {}
    for table in tables.of(TableKind.REACTIONS):
        base_shears |= read_base_reactions(table, warnings)
    return _CaseResults(centres=centres, points=points, drifts=drifts, base_shears=base_shears)


def _short_list(names: list[str]) -> str:
    if len(names) > _MOST_TABLES_LISTED:
        names = [*names[:_MOST_TABLES_LISTED], "..."]
    return printable(", ".join(names))


def _nothing_to_read(sheets: Sequence[SourceSheet], warnings: Warnings) -> InputError:
    names = dict.fromkeys(sheet.name for sheet in sheets[:_MOST_SHEETS_LISTED])
    reason = _(
        "{name} has no table that can be read. It needs a header row, such as: Storey; Height (m); Weight (kN).",
        name=", ".join(names),
    )
    return InputError(" ".join([reason, *warnings]))
