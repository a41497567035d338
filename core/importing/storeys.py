"""Storeys, weights and centres, from plain tables and from ETABS's."""

import math
from itertools import pairwise
from typing import Any

from msgspec.structs import replace

from cortante.core.common.answers import Answers, named
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold, printable, quoted
from cortante.core.importing.headers import UNITS
from cortante.core.importing.imported import Imported
from cortante.core.importing.levels import bottom_up, data_rows, from_a_program, is_base, is_total, of_one_building
from cortante.core.importing.tables import SourceTable
from cortante.core.project.building import Storey
from cortante.core.project.validation import checked

_PAIRS = {"mass_centre_m": ("xcm", "ycm"), "rigidity_centre_m": ("xcr", "ycr"), "plan_m": ("lx", "ly")}
_USUAL_HEIGHTS = (1.0, 7.5)  # in any other unit than metres, a storey's height falls outside


class StoreyReader:
    """Gathers the storeys of several tables, by name."""

    def __init__(self, imported: Imported, answers: Answers, gravity: float) -> None:
        self.imported, self.answers, self.gravity = imported, answers, gravity
        self.base_name, self.base_elevation = "Base", 0.0

    def read_base(self, table: SourceTable) -> None:
        for row in of_one_building(table, table.rows, "base_name")[:1]:
            self.base_name, self.base_elevation = table.text(row, "base_name"), table.number(row, "base_elevation")

    def read(self, table: SourceTable) -> None:
        label = table.first("storey", "name", "n")
        load = "ux" if table.has("uz") else table.first("weight", "mass")
        if table.units.get("weight") and table.has("mass"):
            load = "weight"
        for role in filter(None, (load, "height", "elevation")):
            if not from_a_program(table):
                table.choose_among_repeats(role)
        figures = [role for role in ("height", "elevation", load) if table.has(role)]
        rows = of_one_building(table, data_rows(table, label, figures), label)
        rows = _without_bare_total(table, rows, label, figures)
        if not rows:
            return
        self._settle_heights_or_elevations(table, rows)
        rows = bottom_up(table, rows, label)
        base = rows[0] if self._is_base(table, rows[0], label, load) else None
        floors = [row for row in rows if row != base]
        if base is not None:
            self.base_name = table.text(base, label) or self.base_name
            if load and table.optional(base, load):
                self.imported.warn(
                    _(
                        "The weight at the base, {name}, is not seismic weight, and was left out.",
                        name=quoted(self.base_name),
                    )
                )
        if table.has("elevation"):
            self.base_elevation = (table.optional(base, "elevation") or 0.0) if base is not None else 0.0
        values = self._columns(table, floors, base, load)
        storeys = [
            _storey(table, row, table.text(row, label), {key: column[index] for key, column in values.items()}, load)
            for index, row in enumerate(floors)
        ]
        _check_total(table, floors, load, self.imported)
        self._merge(table, floors, label, storeys)

    def finish(self) -> None:
        """Drop what lies below the chosen base. Basements make the choice the user's."""
        storeys = self.imported.storeys
        if not storeys or not (
            self.base_elevation < 0 or all(storey.name for storey in storeys) or "base" in self.answers.given
        ):
            return
        names = [self.base_name, *(storey.name or str(number) for number, storey in enumerate(storeys[:-1], 1))]
        prompt = _("Which level is the base, where the ground's motion enters?")
        self.imported.storeys = storeys[
            names.index(self.answers.ask("base", prompt, named(names), None if self.base_elevation < 0 else names[0])) :
        ]
        if short := [storey.name for storey in self.imported.storeys if storey.height_m and storey.height_m < 2]:
            self.imported.warn(
                _(
                    "Storeys {names} are under 2 m high. If they are split levels, join them into whole storeys.",
                    names=printable(", ".join(short)),
                )
            )

    def _is_base(self, table: SourceTable, row: int, label: str, load: str) -> bool:
        name = table.text(row, label)
        if (
            is_base(name)
            or fold(name) == fold(self.base_name)
            or (
                table.has("height")
                and table.optional(row, "height") == 0
                and (not load or not table.optional(row, load) or table.has("elevation"))
            )
        ):
            return True
        if not table.has("elevation"):
            return False
        elevation = table.optional(row, "elevation") or 0.0
        return not table.optional(row, "height") and (
            elevation == 0
            or (elevation < 0 and not (load and table.optional(row, load)))
            or bool(
                load and table.is_blank(row, load) and table.is_blank(row, "height") and elevation > _USUAL_HEIGHTS[1]
            )
        )

    def _settle_heights_or_elevations(self, table: SourceTable, rows: list[int]) -> None:
        """A column called h or altura holds elevations as often as storey heights."""
        if table.has("elevation") or not table.has("height") or from_a_program(table):
            return
        values = [value for row in rows if (value := table.optional(row, "height")) is not None]
        ordered = sorted(values)
        climbs = (
            len(values) > 1
            and values in (ordered, ordered[::-1])
            and all(
                upper - lower > 0.3 * ordered[-1] / len(values) + 0.25 * (ordered[0] or ordered[1])
                for lower, upper in pairwise(ordered)
            )
        )
        if climbs or "heights" in self.answers.given:
            options = [
                ("storey", _("Each storey's own height")),
                ("elevation", _("Each floor's height above the base")),
            ]
            if (
                self.answers.ask(
                    "heights",
                    _("What does the column {heading} hold?", heading=quoted(table.text(table.header_row, "height"))),
                    options,
                )
                == "elevation"
            ):
                table.columns["elevation"], table.units["elevation"] = (
                    table.columns.pop("height"),
                    table.units.pop("height"),
                )

    def _columns(self, table: SourceTable, rows: list[int], base: int | None, load: str) -> dict[str, list[Any]]:
        columns: dict[str, list[Any]] = {}
        if role := table.first("height", "elevation"):
            values = [table.number(row, role) for row in rows]
            if role == "elevation":
                if base is None and values and values[0] <= 0:
                    raise table.error(
                        rows[0],
                        role,
                        _(
                            "The lowest floor is not above zero. Add a row for the base, with its elevation and no weight."
                        ),
                    )
                values = [upper - lower for lower, upper in pairwise([self.base_elevation, *values])]
            usual = all(_USUAL_HEIGHTS[0] <= abs(value) <= _USUAL_HEIGHTS[1] for value in values if value)
            scale = table.scale(role, "length", "m" if usual else None)
            columns["height_m"] = [round(value * scale, 9) for value in values]
        if load:
            is_mass = load != "weight" or table.units[load] in UNITS["mass"].keys() - UNITS["force"].keys()
            scale = table.scale(load, "mass") * self.gravity if is_mass else table.scale(load, "force")
            columns["weight_kN"] = [table.number(row, load) * scale for row in rows]
        if table.has("live"):
            columns["live_kN"] = [
                (value := table.optional(row, "live")) and value * table.scale("live", "force") for row in rows
            ]
        for key, (x, y) in _PAIRS.items():
            if table.has(x, y):
                assumed = None if from_a_program(table) else "m"
                columns[key] = [
                    None
                    if table.is_blank(row, x, y)
                    else tuple(table.number(row, side) * table.scale(side, "length", assumed) for side in (x, y))
                    for row in rows
                ]
        return columns

    def _merge(self, table: SourceTable, rows: list[int], label: str, storeys: list[Storey]) -> None:
        known = self.imported.storeys
        names = [fold(storey.name) for storey in storeys]
        for row, name in zip(rows, names, strict=True):
            if name and names.count(name) > 1:
                raise table.error(
                    row, label, _("The name {name} is used twice. Change one.", name=quoted(table.text(row, label)))
                )
        if not known:
            self.imported.storeys = storeys
            return
        by_name = dict(zip(names, storeys, strict=True))
        if all(storey.name and fold(storey.name) in by_name for storey in known) and (
            len(known) == len(storeys) or table.has("tower") or known[0].height_m
        ):
            storeys = [by_name[fold(storey.name)] for storey in known]
        elif any(name and name in map(fold, (storey.name for storey in known)) for name in names) and known[0].height_m:
            missing = [storey.name for storey in known if fold(storey.name) not in by_name]
            self.imported.warn(
                _(
                    "{sheet} has no row for storeys {names}.",
                    sheet=table.sheet.name,
                    names=printable(", ".join(missing)),
                )
            )
            storeys = [by_name.get(fold(storey.name), Storey()) for storey in known]
        elif len(known) != len(storeys):
            raise InputError(
                _(
                    "{sheet} has {given} storeys where another table has {count}. Import them one at a time.",
                    sheet=table.sheet.name,
                    given=len(storeys),
                    count=len(known),
                )
            )
        if any(
            old.weight_kN and new.weight_kN and not math.isclose(old.weight_kN, new.weight_kN, rel_tol=0.01)
            for old, new in zip(known, storeys, strict=True)
        ):
            self.imported.warn(
                _(
                    "{sheet} gives other weights than the table read before it, whose weights are kept.",
                    sheet=table.sheet.name,
                )
            )
        self.imported.storeys = [filled(old, new) for old, new in zip(known, storeys, strict=True)]


def filled(storey: Storey, other: Storey) -> Storey:
    """A storey with its blanks taken from another."""
    blank = Storey()
    return replace(
        storey,
        **{
            name: getattr(other, name)
            for name in Storey.__struct_fields__
            if getattr(storey, name) == getattr(blank, name)
        },
    )


def _storey(table: SourceTable, row: int, name: str, values: dict[str, Any], load: str) -> Storey:
    if from_a_program(table) and values.get("weight_kN") == 0:
        del values["weight_kN"]  # a level without mass: the user joins or weighs it
    try:
        return checked(Storey(name=name, **values))
    except InputError as error:
        role = {"height_m": table.first("height", "elevation"), "weight_kN": load, "live_kN": "live"}.get(
            str(error.path[0])
        ) or _PAIRS.get(str(error.path[0]), ("storey",))[0]
        raise table.error(row, role, error.reason) from None


def _without_bare_total(table: SourceTable, rows: list[int], label: str, figures: list[str]) -> list[int]:
    """A last row that has no name, or no height, and is the sum of the others."""
    if len(rows) > 2 and (
        (label and table.is_blank(rows[-1], label) and not table.is_blank(rows[0], label))
        or any(table.is_blank(rows[-1], role) for role in figures)
    ):
        sums = [
            (table.optional(rows[-1], role), sum(table.optional(row, role) or 0 for row in rows[:-1]))
            for role in figures
        ]
        if any(last and math.isclose(last, total, rel_tol=1e-3) for last, total in sums):
            return rows[:-1]
    return rows


def _check_total(table: SourceTable, rows: list[int], load: str, imported: Imported) -> None:
    totals = [row for row in table.rows if is_total(table, row)]
    if load and len(totals) == 1:
        try:
            total = table.optional(totals[0], load)
        except InputError:
            return
        if total and not math.isclose(total, sum(table.number(row, load) for row in rows), rel_tol=0.002):
            imported.warn(
                _(
                    "The total in row {row} of {sheet} is not the sum of the floors that were read.",
                    row=totals[0] + 1,
                    sheet=table.sheet.name,
                )
            )
