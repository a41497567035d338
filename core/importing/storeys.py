"""One list of storeys out of several tables, and the base that they stand on."""

import math
from typing import NamedTuple

from msgspec.structs import asdict, replace

from cortante.core.common.answers import Answers, named
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold, printable, quoted
from cortante.core.importing.floor_rows import FloorRows
from cortante.core.importing.imported import Warnings
from cortante.core.importing.left_out import short_list
from cortante.core.importing.levels import DATUM, elevation_of, of_one_building
from cortante.core.importing.source_table import SourceTable
from cortante.core.project.building import Storey

_SAME_FIGURE = 0.01
_SPLIT_LEVEL_M = 2


class Base(NamedTuple):
    """The level under the lowest storey. Its elevation is in the unit of the table that gave it."""

    name: str = "Base"
    elevation: float = DATUM


def read_base(table: SourceTable, known: Base) -> Base:
    """The base that ETABS's table of towers and bases defines."""
    rows = of_one_building(table, table.rows, "base_name")
    if not rows:
        return known
    return Base(table.text(rows[0], "base_name"), table.number(rows[0], "base_elevation"))


def base_under(layout: FloorRows, known: Base, warnings: Warnings) -> Base:
    """The base under a table's floors. What the table does not say of it stays as it was known."""
    table = layout.table
    if layout.base_row is None:
        return Base(known.name, DATUM) if table.has("elevation") else known
    name = table.text(layout.base_row, layout.label) or known.name
    if table.peek(layout.base_row, layout.load):
        warnings.add(_("The weight at the base, {name}, is not seismic weight, and was left out.", name=quoted(name)))
    if table.has("elevation"):
        return Base(name, elevation_of(table, layout.base_row))
    return Base(name, known.elevation)


def base_under_floors(layout: FloorRows) -> float:
    """The elevation from which one table's own elevations are measured."""
    if layout.base_row is None:
        return DATUM
    return elevation_of(layout.table, layout.base_row)


def joined_storeys(known: list[Storey], new: list[Storey], layout: FloorRows, warnings: Warnings) -> list[Storey]:
    """The storeys of the earlier tables, with their blanks filled from the `new` ones, which `layout` gave."""
    if not known:
        return new
    matched = _matched(known, new, layout.table, warnings)
    pairs = list(zip(known, matched, strict=True))
    if any(_differ(earlier.height_m, later.height_m) for earlier, later in pairs):
        warnings.add(
            _(
                "{sheet} gives other heights than the table read before it, whose heights are kept.",
                sheet=layout.table.sheet.name,
            )
        )
    if any(_differ(earlier.weight_kN, later.weight_kN) for earlier, later in pairs):
        warnings.add(
            _(
                "{sheet} gives other weights than the table read before it, whose weights are kept.",
                sheet=layout.table.sheet.name,
            )
        )
    return [filled(earlier, later) for earlier, later in pairs]


def above_seismic_base(storeys: list[Storey], base: Base, answers: Answers, warnings: Warnings) -> list[Storey]:
    """The storeys above the level where the ground's motion enters. Basements make that level the user's choice."""
    if not storeys:
        return storeys
    has_basements = base.elevation < 0
    all_named = all(storey.name for storey in storeys)
    if not (has_basements or all_named or "base" in answers.given):
        return storeys
    floors = [storey.name or str(number) for number, storey in enumerate(storeys[:-1], 1)]
    levels = [base.name, *floors]
    default = None if has_basements else base.name
    prompt = _("Which level is the base, where the ground's motion enters?")
    chosen = answers.ask("base", prompt, named(levels), default)
    above = storeys[levels.index(chosen) :]
    short = [storey.name for storey in above if storey.height_m and storey.height_m < _SPLIT_LEVEL_M]
    if short:
        warnings.add(
            _(
                "Storeys {names} are under 2 m high. If they are split levels, join them into whole storeys.",
                names=printable(", ".join(short)),
            )
        )
    return above


def count_error(place: str, given: int, count: int) -> InputError:
    """The refusal of a table that has another number of storeys than one read before it."""
    message = _("{sheet} has {given} storeys where another table has {count}. Import them one at a time.")
    return InputError(message.format(sheet=place, given=given, count=count))


def filled(storey: Storey, other: Storey) -> Storey:
    """A storey with its blanks taken from another."""
    blank = asdict(Storey())
    given = {key: value for key, value in asdict(storey).items() if value != blank[key]}
    return replace(other, **given)


def _matched(known: list[Storey], new: list[Storey], table: SourceTable, warnings: Warnings) -> list[Storey]:
    """The new storey that goes with each known one: by name if possible, or else from the bottom up."""
    by_name = {fold(storey.name): storey for storey in new}
    same_count = len(known) == len(new)
    heights_known = known[0].height_m is not None  # then the earlier tables say what storeys there are
    all_found = all(storey.name and fold(storey.name) in by_name for storey in known)
    some_found = any(fold(storey.name) and fold(storey.name) in by_name for storey in known)
    if all_found and (same_count or heights_known or table.has("tower")):
        _name_surplus(new, known, table, warnings)
        return [by_name[fold(storey.name)] for storey in known]
    if some_found and heights_known:
        missing = ", ".join(storey.name for storey in known if fold(storey.name) not in by_name)
        warnings.add(_("{sheet} has no row for storeys {names}.", sheet=table.sheet.name, names=printable(missing)))
        _name_surplus(new, known, table, warnings)
        return [by_name.get(fold(storey.name), Storey()) for storey in known]
    if not same_count:
        raise count_error(table.sheet.name, len(new), len(known))
    return new


def _name_surplus(new: list[Storey], known: list[Storey], table: SourceTable, warnings: Warnings) -> None:
    names = {fold(storey.name) for storey in known}
    if surplus := [storey.name for storey in new if fold(storey.name) not in names]:
        warnings.add(_("{table}: rows left out: {names}.", table=table.place, names=short_list(surplus)))


def _differ(one: float | None, other: float | None) -> bool:
    if one is None or other is None:
        return False
    return not math.isclose(one, other, rel_tol=_SAME_FIGURE)
