"""Everything that can be written out, by what it is and by the file's extension."""

import csv
import io
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from cortante.core.calculate import calculate
from cortante.core.common.disk import refuse_to_replace, write_bytes
from cortante.core.common.language import N_, _, language
from cortante.core.common.numbers import brief, editable
from cortante.core.common.text import printable
from cortante.core.common.units import heading, unit_size
from cortante.core.exporting import programs
from cortante.core.project.entry import value_text
from cortante.core.project.fields import keys_of
from cortante.core.project.files import dump_project
from cortante.core.project.items import Item
from cortante.core.project.records import AXES, Project
from cortante.core.report import charts, storey_tables, tables
from cortante.core.report.blocks import Cell, Table, TableColumn
from cortante.core.report.writers import REPORT_FORMATS, render, unknown_format
from cortante.core.results import Results


class Export(NamedTuple):
    label: str
    formats: tuple[str, ...]


EXPORTS = {
    "report": Export(N_("Calculation report"), REPORT_FORMATS),
    "forces": Export(N_("Force table"), (".csv", ".xlsx")),
    "spectrum": Export(N_("Spectrum"), (".txt", ".svg", ".png", ".csv", ".xlsx")),
    "loads": Export(N_("Storey loads for ETABS or SAP2000"), (".e2k", ".csv", ".xlsx")),
    "combinations": Export(N_("Load combinations"), (".csv", ".xlsx", ".e2k")),
    "project": Export(N_("Project file"), (".toml",)),
}


def export(project: Project, what: str, path: Path, *, force: bool = False) -> str:
    """Write a file, and say what its user must know about it."""
    suffix = path.suffix.lower()
    if suffix not in EXPORTS[what].formats:
        raise unknown_format(suffix, EXPORTS[what].formats)
    results = None if what == "project" else calculate(project)
    if results is None:
        files = {path: dump_project(project).encode()}
    elif (what, suffix) == ("spectrum", ".txt"):  # curves that must each be met each get a file
        first, *others = results.spectra.items()
        files = {path: programs.spectrum_text(first[1])} | {
            path.with_stem(f"{path.stem}-{name.replace(' / ', '_')}"): programs.spectrum_text(curve)
            for name, curve in others
        }
    else:
        files = {path: _contents(results, what, suffix)}
    for target in files:
        refuse_to_replace(target, force)
    for target, data in files.items():
        write_bytes(target, data, force=force)
    return f"{_('Written: {path}.', path=printable(', '.join(map(str, files))))} {_advice(results, what) if results else ''}".strip()


def table_text(table: Table, delimiter: str) -> str:
    """Unrounded, with the language's decimal mark, as a spreadsheet expects it."""
    output = io.StringIO()
    rows = ([_cell(column, cell) for column, cell in zip(table.columns, row, strict=True)] for row in table.rows)
    csv.writer(output, delimiter=delimiter).writerows([[inert(column.heading) for column in table.columns], *rows])
    return output.getvalue()


def items_text(items: Sequence[Item]) -> str:
    """Items as a tab-separated table, which the reader takes back."""
    keys = [
        key
        for key in keys_of(Item).values()
        if any(getattr(item, key.name) != getattr(Item(), key.name) for item in items)
    ]
    rows = [
        [heading(_(key.field.label), key.unit) for key in keys],
        *([value_text(key, getattr(item, key.name), exact=True) for key in keys] for item in items),
    ]
    return "".join(
        "\t".join(cell if key.type is float else inert(cell) for key, cell in zip(keys, row, strict=True)) + "\n"
        for row in rows
    )


def inert(text: str) -> str:
    """Text that a spreadsheet will not take for a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def _cell(column: TableColumn, cell: Cell) -> str:
    if not isinstance(cell, str):
        return "" if cell is None else editable(cell / unit_size(column.unit))
    is_worded_figure = column.decimals is not None and re.fullmatch(r"[-+]?\d[\d .,]*%?", cell)
    return cell.replace(" ", "").lstrip("+") if is_worded_figure else inert(printable(cell))


def _contents(results: Results, what: str, suffix: str) -> bytes:
    if what == "report":
        from cortante.core.report.outline import calculation_report

        return render(calculation_report(results), suffix, results)
    if suffix == ".e2k":
        return programs.loads_e2k(results) if what == "loads" else programs.combinations_e2k(results)
    if suffix in (".svg", ".png"):
        from cortante.core.report.pdf import svg_to_png
        from cortante.core.report.svg import chart_svg

        svg = chart_svg(charts.spectrum(results))
        return svg.encode() if suffix == ".svg" else svg_to_png(svg)
    table = {
        "forces": _force_table,
        "spectrum": tables.spectrum,
        "loads": programs.loads_table,
        "combinations": tables.combinations,
    }[what](results)
    if suffix == ".csv":
        return table_text(table, ";" if language() == "es" else ",").encode("utf-8-sig")
    from cortante.core.report.sheets import table_workbook

    return table_workbook(table, units_row=what == "loads")


def _force_table(results: Results) -> Table:
    x, y = (storey_tables.forces(results, axis, beside=True) for axis in AXES)
    return Table(
        _("Force table"),
        [TableColumn(_("Direction")), *x.columns],
        [[axis, *row] for axis, table in (("X", x), ("Y", y)) for row in table.rows],
        x.note,
    )


def _advice(results: Results, what: str) -> str:
    reduced = (
        _("It is already divided by R.") if results.elastic_spectrum else _("It includes I, and is not divided by R.")
    )
    return {
        "spectrum": f"{_('Sa is in g: give the load case a scale factor of {gravity} m/s², once.', gravity=brief(results.project.gravity_m_s2, 6))} {reduced}",
        "loads": _(
            "EX and EY are the design forces, DX and DY those for drift. Check the storeys' and diaphragms' names, and set the accidental eccentricity."
        ),
        "combinations": _("EX and EY are the design forces. Check the load cases' names."),
    }.get(what, "")
