"""Reading every table in some sheets. It is the one reader behind paste, the import dialog and `cortante import`."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TypeVar

from msgspec.structs import replace

from cortante.core.common.answers import Answers
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.importing.across import upright
from cortante.core.importing.building import FloorFigures, read_floors
from cortante.core.importing.displacements import lists_points, read_centre_displacements, read_point_displacements
from cortante.core.importing.drifts import CaseDrifts, add_program_drifts, finished
from cortante.core.importing.e2k.levels import storeys_alone
from cortante.core.importing.e2k.text import ModelText
from cortante.core.importing.floor_columns import is_our_storey_table
from cortante.core.importing.imported import UNNAMED_CASE, BaseShear, Displacements, Imported, Warnings
from cortante.core.importing.left_out import name_what_is_left_out, short_list
from cortante.core.importing.modes import read_modes
from cortante.core.importing.reactions import read_base_reactions
from cortante.core.importing.record_tables import read_items, read_layers, read_pushover
from cortante.core.importing.rivals import only_table
from cortante.core.importing.sheets import Progress, SourceSheet
from cortante.core.importing.source_table import SourceTable
from cortante.core.importing.sources import Source
from cortante.core.importing.spectra import bare_spectrum, basis_of, read_spectrum
from cortante.core.importing.storeys import Base, above_seismic_base, read_base
from cortante.core.importing.table_kinds import TableKind, kind_of
from cortante.core.importing.tables import find_tables
from cortante.core.project.building import Storey
from cortante.core.project.records import Project

T = TypeVar("T")
_MOST_SHEETS_LISTED = 3


def read_sources(sources: Sequence[Source], answers: Answers, progress: Progress, project: Project) -> Imported:
    """All that the sheets hold, and a model's storeys. `project` gives gravity, and the heights for drifts that come without them.

    Raises Question where they leave something open; ask, and read again with the answer.
    """
    warnings = Warnings()
    models = [source for source in sources if isinstance(source, ModelText)]
    sheets = [part for source in sources if isinstance(source, SourceSheet) for part in upright(source)]
    tables = _SortedTables(sheets, answers, progress, warnings)

    # Questions are asked in this order.
    floors = _read_floors(_storeys_of(models, answers, warnings), tables, project, warnings)
    imported = _read_records(tables, warnings)
    imported = _with_results(imported, tables, floors, warnings)
    imported = replace(imported, storeys=above_seismic_base(floors.storeys, floors.base, answers, warnings))

    name_what_is_left_out(sheets, tables.found, warnings)
    has_only_mode_shapes = any(table.title and table.account.rows for table in tables.found)
    if imported.is_empty and not has_only_mode_shapes:
        raise _nothing_to_read(sources, tables.found, warnings)
    return replace(imported, warnings=list(warnings))


def says_what_it_holds(source: Source) -> bool:
    """Whether it is a model, or a sheet with the header of a table that can be read."""
    if isinstance(source, ModelText):
        return True
    return any(kind_of(table) for part in upright(source) for table in find_tables(part, Answers()))


class _SortedTables:
    """The tables of some sheets, by what they hold."""

    def __init__(self, sheets: Sequence[SourceSheet], answers: Answers, progress: Progress, warnings: Warnings) -> None:
        self._progress = progress
        self._warnings = warnings
        self._by_kind: dict[TableKind, list[SourceTable]] = defaultdict(list)
        self.found = [table for sheet in sheets for table in _tables_in(sheet, answers)]
        useful = [(table, kind) for table in _without_our_results(self.found) if (kind := kind_of(table))]
        typed_count = sum(not table.is_from_a_program for table, _kind in useful)
        for serial, (table, kind) in enumerate(useful, 1):
            table.serial = serial
            table.is_one_of_several = typed_count > 1 and not table.is_from_a_program
            self._by_kind[kind].append(table)

    def of(self, *kinds: TableKind) -> Iterator[SourceTable]:
        """The tables of these kinds, each announced as its turn comes. One without rows gives a warning instead."""
        for kind in kinds:
            for table in self._by_kind[kind]:
                self._progress(table.sheet.name)
                if table.rows:
                    yield table
                else:
                    self._warnings.add(_("{sheet} has a header but no rows.", sheet=table.sheet.name))

    def only(self, kind: TableKind, flag: str, what: str) -> SourceTable | None:
        """The one table of a kind that a project can take."""
        return only_table(list(self.of(kind)), flag, what)


def _tables_in(sheet: SourceSheet, answers: Answers) -> list[SourceTable]:
    if bare := bare_spectrum(sheet, answers):
        return [bare]
    return list(find_tables(sheet, answers))


def _without_our_results(tables: list[SourceTable]) -> list[SourceTable]:
    """Of one of our own reports, only the storeys are input. Its drifts and modes must not pass for another program's."""
    storey_tables: dict[str, SourceTable] = {}
    for table in filter(is_our_storey_table, tables):
        storey_tables.setdefault(table.sheet.file, table)
    return [table for table in tables if storey_tables.get(table.sheet.file, table) is table]


def _storeys_of(models: Sequence[ModelText], answers: Answers, warnings: Warnings) -> tuple[Base, list[Storey]]:
    if not models:
        return Base(), []
    first, *others = models
    if others:
        names = short_list(model.name for model in others)
        warnings.add(_("The storeys are those of {name}. These were left out: {names}.", name=first.name, names=names))
    if first.fault:
        warnings.add(f"{first.name}: {first.fault}")
    return storeys_alone(first, answers)


def _read_floors(
    known: tuple[Base, list[Storey]], tables: _SortedTables, project: Project, warnings: Warnings
) -> FloorFigures:
    """The tables of heights come first, as they say what storeys there are; and a storey's mass before its diaphragm's."""
    base, storeys = known
    for table in tables.of(TableKind.BASE):
        base = read_base(table, base)
    in_turn = tables.of(TableKind.STOREY_HEIGHTS, TableKind.STOREY_MASSES, TableKind.STOREY_FIGURES)
    return read_floors(list(in_turn), base, storeys, project, warnings)


def _read_records(tables: _SortedTables, warnings: Warnings) -> Imported:
    imported = Imported(items=[item for table in tables.of(TableKind.ITEMS) for item in read_items(table)])
    if table := tables.only(TableKind.LAYERS, "borehole-table", _("soil layers")):
        imported = replace(imported, layers=read_layers(table))
    if table := tables.only(TableKind.SPECTRUM, "spectrum-table", _("spectra")):
        imported = replace(imported, spectrum=read_spectrum(table, warnings), spectrum_basis=basis_of(table))
    if table := tables.only(TableKind.MODES, "modes-table", _("modes")):
        imported = replace(imported, modes=read_modes(table))
    if table := tables.only(TableKind.PUSHOVER, "pushover-table", _("capacity curves")):
        imported = replace(imported, pushover=read_pushover(table))
    return imported


def _with_results(imported: Imported, tables: _SortedTables, floors: FloorFigures, warnings: Warnings) -> Imported:
    """With what an analysis found, by the name of the load case."""
    centres: dict[str, Displacements] = {}
    if floors.displacements:
        centres[UNNAMED_CASE] = floors.displacements
    points: dict[str, dict[str, Displacements]] = {}
    for table in tables.of(TableKind.DISPLACEMENTS):
        if lists_points(table):
            for case, by_point in read_point_displacements(table, warnings).items():
                points[case] = _joined(points.get(case, {}), by_point, table, warnings)
        else:
            centres = _joined(centres, read_centre_displacements(table, warnings), table, warnings)
    drifts: dict[str, CaseDrifts] = {}
    if floors.drifts:
        drifts[UNNAMED_CASE] = floors.drifts
    for table in tables.of(TableKind.DRIFTS):
        add_program_drifts(table, drifts, warnings)
    base_shears: dict[str, BaseShear] = {}
    for table in tables.of(TableKind.REACTIONS):
        base_shears = _joined(base_shears, read_base_reactions(table, warnings), table, warnings)
    return replace(
        imported, displacements=centres, points=points, drifts=finished(drifts, warnings), base_shears=base_shears
    )


def _joined(earlier: dict[str, T], later: dict[str, T], table: SourceTable, warnings: Warnings) -> dict[str, T]:
    if replaced := [name for name in later if name in earlier and earlier[name] != later[name]]:
        warnings.add(
            _(
                "{table} replaces what an earlier table gave for {names}.",
                table=table.place,
                names=short_list(replaced),
            )
        )
    return earlier | later


def _nothing_to_read(sheets: Sequence[Source], tables: Sequence[SourceTable], warnings: Warnings) -> InputError:
    names = ", ".join(dict.fromkeys(sheet.name for sheet in sheets[:_MOST_SHEETS_LISTED]))
    if any(table.is_from_a_program for table in tables):
        reason = _(
            "{name} has no table that can be read. Export Story Drifts, Diaphragm Center of Mass Displacements, Story Definitions, Mass Summary by Story or Modal Participating Mass Ratios.",
            name=names,
        )
    else:
        reason = _(
            "{name} has no table that can be read. It needs a header row, such as: Storey; Height (m); Weight (kN).",
            name=names,
        )
    return InputError(" ".join([reason, *warnings]))
