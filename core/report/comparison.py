"""Variants side by side."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from cortante.core.calculate import calculate
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import brief, fixed
from cortante.core.common.text import printable, quoted
from cortante.core.common.units import heading
from cortante.core.project.entry import value_text
from cortante.core.project.fields import Record, keys_of
from cortante.core.project.records import AXES, Project
from cortante.core.report import charts
from cortante.core.report.blocks import Block, Cell, Chart, Charts, Heading, Paragraph, Report, Table, TableColumn
from cortante.core.report.inputs import parameters
from cortante.core.report.outline import imprint
from cortante.core.results import Results

MOST_VARIANTS, MOST_DIFFERENCES = 12, 60
_NOT_COMPARED = ("project", "code", "other_codes", "recorded")


class Figure(NamedTuple):
    key: str
    column: TableColumn
    values: list[float | None]
    comparable: bool

    @property
    def changes(self) -> list[float | None]:
        """In percent, from the first variant."""
        first = self.values[0]
        return [
            100 * (value / first - 1) if first and value is not None and self.comparable else None
            for value in self.values
        ]


class Comparison:
    def __init__(self, variants: Sequence[Results]) -> None:
        self.variants = variants
        self.letters = [chr(ord("A") + index) for index in range(len(variants))]
        self.mixed = len({variant.elastic_spectrum is None for variant in variants}) > 1

    @classmethod
    def of(cls, projects: Sequence[Project]) -> "Comparison":
        if not 2 <= len(projects) <= MOST_VARIANTS:
            raise InputError(_("Give from 2 to {most} projects to compare.", most=MOST_VARIANTS))
        variants = []
        for project in projects:
            try:
                variants.append(calculate(project))
            except InputError as error:
                raise InputError(f"{quoted(project.project.name)}: {error}") from None
        return cls(variants)

    def legend(self) -> list[tuple[str, str]]:
        return [
            (letter, f"{printable(variant.project.project.name)} ({variant.code})")
            for letter, variant in zip(self.letters, self.variants, strict=True)
        ]

    def caveat(self) -> str:
        if self.mixed:
            return _(
                "COVENIN's forces are already divided by R, and NSR's are not: compare the shears over R. The charts show elastic spectra and forces over R."
            )
        return _("COVENIN's forces are already divided by R.") if self.variants[0].elastic_spectrum else ""

    def figures(self) -> list[Figure]:
        found: list[Figure] = []

        def add(
            key: str,
            label: str,
            unit: str,
            decimals: int,
            read: Callable[[Results], float | None],
            comparable: bool = True,
        ) -> None:
            values = list(map(read, self.variants))
            if any(value is not None for value in values):
                found.append(Figure(key, TableColumn(label, unit, decimals), values, comparable))

        def add_direction(axis: str) -> None:
            name = axis.upper()
            add(f"period_{axis}_s", f"T {name}", "s", 3, lambda r: r.directions[axis].period_s)
            add(
                f"base_shear_{axis}_kN",
                _("Base shear {axis}", axis=name),
                "kN",
                1,
                lambda r: r.directions[axis].base_shear_kN,
                not self.mixed,
            )
            add(
                f"reduced_base_shear_{axis}_kN",
                _("Shear over R {axis}", axis=name),
                "kN",
                1,
                lambda r: sum(s.reduced_force_kN or 0 for s in r.directions[axis].storeys) or None,
            )

        add("weight_kN", _("Seismic weight"), "kN", 1, lambda r: r.weight_kN)
        for axis in AXES:
            add_direction(axis)
        add(
            "drift_ratio",
            _("Worst drift"),
            "%",
            3,
            lambda r: max(
                (s.drift_ratio for d in r.directions.values() for s in d.storeys if s.drift_ratio is not None),
                default=None,
            ),
        )
        add("concrete_m3", _("Concrete"), "m³", 1, lambda r: r.quantities.concrete_m3)
        add("steel_kg", _("Steel"), "kg", 0, lambda r: r.quantities.steel_kg)
        add("cost", _("Cost"), "", 0, lambda r: r.quantities.cost)
        return found

    def figure_table(self) -> Table:
        columns = [
            TableColumn(""),
            TableColumn(self.letters[0], decimals=1),
            *(
                column
                for letter in self.letters[1:]
                for column in (TableColumn(letter, decimals=1), TableColumn(f"{letter}/A", decimals=1))
            ),
        ]
        rows = []
        for figure in self.figures():
            cells: list[Cell] = [figure.column.heading, figure.column.text(figure.values[0])]
            for value, change in zip(figure.values[1:], figure.changes[1:], strict=True):
                cells += [
                    figure.column.text(value),
                    "" if change is None else f"{'+' if change >= 0.05 else ''}{fixed(change, 1)}%",
                ]
            rows.append(cells)
        return Table(_("Results, and their change from A"), columns, rows, self.caveat())

    def difference_table(self) -> Table:
        found = [
            parameters(variant.project) | _coefficients(variant) | _rows(variant.project, ())
            for variant in self.variants
        ]
        labels = [
            label
            for label in dict.fromkeys(label for entries in found for label in entries)
            if len({entries.get(label) for entries in found}) > 1
        ]
        note = (
            _("{count} more differences are not shown.", count=len(labels) - MOST_DIFFERENCES)
            if len(labels) > MOST_DIFFERENCES
            else ""
        )
        rows = [[label, *(entries.get(label, "–") for entries in found)] for label in labels[:MOST_DIFFERENCES]]
        return Table(_("Inputs that differ"), [TableColumn(""), *map(TableColumn, self.letters)], rows, note)

    def charts(self) -> list[Chart]:
        pairs = list(zip(self.letters, self.variants, strict=True))
        spectra = {
            f"{letter} {name}" if len(variant.spectra) > 1 else letter: variant.elastic_spectrum or curve
            for letter, variant in pairs
            for name, curve in variant.spectra.items()
        }
        found = [charts.spectra_chart(spectra)._replace(title=_("Elastic spectra"))]
        key, symbol = ("reduced_force_kN", "F/R") if self.mixed else ("force_kN", "F")
        for axis in AXES:
            lines = [
                charts.by_floor(variant, letter, [getattr(s, key) for s in variant.directions[axis].storeys], "kN")
                for letter, variant in pairs
            ]
            found.append(charts.up_the_height(_("Forces in {axis}", axis=axis.upper()), symbol, "kN", lines))
        for axis in AXES:
            lines = [
                charts.by_storey(variant, letter, [s.drift_ratio for s in variant.directions[axis].storeys], "%")
                for letter, variant in pairs
            ]
            found.append(charts.up_the_height(_("Drift in {axis}", axis=axis.upper()), "Δ/hp", "%", lines))
        return [chart for chart in found if chart.series]

    def report(self) -> Report:
        spectra, *profiles = self.charts()
        differences = self.difference_table()
        blocks: list[Block] = [
            Heading(_("Results")),
            self.figure_table(),
            Heading(_("Inputs")),
            differences if differences.rows else Paragraph(_("The inputs are the same.")),
            Heading(_("Diagrams")),
            Charts([spectra]),
            *(Charts(profiles[index : index + 2]) for index in range(0, len(profiles), 2)),
        ]
        return Report(
            printable(self.variants[0].project.project.name),
            _("Comparison of variants"),
            self.legend(),
            [],
            blocks,
            [],
            imprint(),
        )

    def as_dict(self) -> dict[str, Any]:
        return {
            "projects": [
                {
                    "name": variant.project.project.name,
                    "code": variant.code,
                    "forces_are_reduced": variant.elastic_spectrum is not None,
                }
                for variant in self.variants
            ],
            "figures": {
                figure.key: {"values": figure.values, "change_percent": figure.changes} for figure in self.figures()
            },
            "differences": [{"input": label, "values": values} for label, *values in self.difference_table().rows],
        }


def _coefficients(results: Results) -> dict[str, str]:
    return {label: brief(value) for label, value in (("Aa", results.site.aa), ("Av", results.site.av)) if value}


def _rows(record: Record, path: tuple[str, ...], in_row: bool = False) -> dict[str, str]:
    """Every value in the project's tables, labelled by its place in the file."""
    found: dict[str, str] = {}
    blank = type(record)()
    for name, key in keys_of(type(record)).items():
        value = getattr(record, name)
        if name in _NOT_COMPARED or value == getattr(blank, name):
            continue
        if isinstance(value, Record):
            found |= _rows(value, (*path, name), in_row or bool(path))
        elif isinstance(value, tuple) and isinstance(value[0], Record):
            for number, row in enumerate(value, 1):
                found |= _rows(row, (*path, f"{name}[{number}]"), True)
        elif in_row and key.field.label:
            found[f"{'.'.join(path)} {heading(_(key.field.label), key.unit)}"] = value_text(key, value)
    return found
