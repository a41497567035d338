"""Everything that can be written out, by what it is and by the file's extension."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from cortante.core.calculate import calculate
from cortante.core.codes import design_code
from cortante.core.common.disk import refuse_to_replace, write_bytes
from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.common.text import printable
from cortante.core.exporting import sap2000
from cortante.core.exporting.csv import table_csv
from cortante.core.exporting.e2k.loads import combinations_e2k, loads_e2k
from cortante.core.exporting.txt import spectrum_text
from cortante.core.exporting.xlsx import table_workbook
from cortante.core.project.files import dump_project
from cortante.core.project.records import Project
from cortante.core.report import charts
from cortante.core.report.blocks import Table
from cortante.core.report.tables.combinations import combination_table
from cortante.core.report.tables.forces import both_directions_force_table
from cortante.core.report.tables.reactions import reaction_table
from cortante.core.report.tables.spectrum import exported_spectrum_table
from cortante.core.report.writers import REPORT_FORMATS, render, unknown_format
from cortante.core.results import Results


class Export(NamedTuple):
    """Something that can be written out, with the extensions that its file may have."""

    label: str
    formats: tuple[str, ...]


class _Output(NamedTuple):
    """The contents of each file to write, and what their user must know about them."""

    files: dict[Path, bytes]
    advice: str = ""


EXPORTS = {
    "report": Export(N_("Calculation report"), REPORT_FORMATS),
    "forces": Export(N_("Force table"), (".csv", ".xlsx")),
    "spectrum": Export(N_("Spectrum"), (".txt", ".svg", ".png", ".csv", ".xlsx")),
    "plan": Export(N_("Plan and elevation"), (".svg", ".png")),
    "loads": Export(N_("Storey loads for ETABS or SAP2000"), (".e2k", ".csv", ".xlsx")),
    "combinations": Export(N_("Load combinations"), (".csv", ".xlsx", ".e2k")),
    "reactions": Export(N_("Reactions"), (".csv", ".xlsx")),
    "model": Export(N_("Model for ETABS"), (".e2k",)),
    "project": Export(N_("Project file"), (".toml",)),
}


def export(
    project: Project, what: str, path: Path, *, force: bool = False, annexes: Sequence[str] | None = None
) -> str:
    """Write one of `EXPORTS`, and say what its user must know about it. Only `force` replaces a file.

    `annexes` names those of a report. Without it, the report has all that apply.
    """
    suffix = path.suffix.lower()
    if suffix not in EXPORTS[what].formats:
        raise unknown_format(suffix, EXPORTS[what].formats)
    output = _output(project, what, path, suffix, annexes)
    for target in output.files:  # all are checked first, so that a refusal writes none
        refuse_to_replace(target, force)
    for target, contents in output.files.items():
        write_bytes(target, contents, force=force)
    names = ", ".join(map(str, output.files))
    written = _("Written: {path}.", path=printable(names))
    return f"{written} {output.advice}".strip()


def _output(project: Project, what: str, path: Path, suffix: str, annexes: Sequence[str] | None) -> _Output:
    if what == "project":  # it can be written even while it cannot be calculated
        return _Output({path: dump_project(project).encode()})
    results = calculate(project)
    match what:
        case "report":
            return _report(results, path, suffix, annexes)
        case "plan":
            return _plan(results, path, suffix)
        case "forces":
            return _Output({path: _table_file(both_directions_force_table(results), suffix)})
        case "spectrum":
            return _Output(_spectrum_files(results, path, suffix), _spectrum_advice(results))
        case "reactions":
            return _reactions(results, path, suffix)
        case "model":
            return _model(results, path)
        case "loads":
            advice = _(
                "EX and EY are the design forces, DX and DY those for drift. Check the storeys' and diaphragms' names, and set the accidental eccentricity."
            )
            return _Output({path: _loads(results, suffix)}, advice)
        case "combinations":
            advice = _("EX and EY are the design forces. Check the load cases' names.")
            return _Output({path: _combinations(results, suffix)}, advice)
    raise KeyError(what)


def _report(results: Results, path: Path, suffix: str, annexes: Sequence[str] | None) -> _Output:
    from cortante.core.report.outline import calculation_report

    if annexes is None:
        return _Output({path: render(calculation_report(results), suffix, results)})
    report = calculation_report(results, annexes)
    advice = ""
    if empty := [name for name in dict.fromkeys(annexes) if name not in report.annexes]:
        advice = _("This project has nothing for these annexes, which were left out: {names}.", names=", ".join(empty))
    return _Output({path: render(report, suffix, results)}, advice)


def _plan(results: Results, path: Path, suffix: str) -> _Output:
    from cortante.core.report.drawing.building import drawings_of, sheet_svg

    drawings = drawings_of(results)
    return _Output({path: _picture(sheet_svg(drawings), suffix)}, drawings.note)


def _reactions(results: Results, path: Path, suffix: str) -> _Output:
    if not results.project.has_model:
        raise InputError(_("Reactions need a model. Describe its columns or walls first."), ("columns",))
    table = reaction_table(results)
    return _Output({path: _table_file(table, suffix)}, table.note)


def _model(results: Results, path: Path) -> _Output:
    if not results.project.has_model:
        raise InputError(_("The project has no model. Describe its columns or walls first."), ("columns",))
    from cortante.core.exporting.e2k.model import model_advice, model_e2k  # it loads numpy

    return _Output({path: model_e2k(results)}, model_advice(results))


def _table_file(table: Table, suffix: str) -> bytes:
    if suffix == ".csv":
        return table_csv(table)
    return table_workbook(table)


def _spectrum_files(results: Results, path: Path, suffix: str) -> dict[Path, bytes]:
    if suffix == ".txt":
        return _spectrum_texts(results, path)
    if suffix in (".svg", ".png"):
        return {path: _spectrum_drawing(results, suffix)}
    return {path: _table_file(exported_spectrum_table(results), suffix)}


def _spectrum_texts(results: Results, path: Path) -> dict[Path, bytes]:
    """Curves that must each be met each get a file. Those after the first have the curve's name in their own."""
    first, *others = results.spectra
    files = {path: spectrum_text(results.spectra[first])}
    for name in others:
        ending = name.replace(" / ", "_")
        files[path.with_stem(f"{path.stem}-{ending}")] = spectrum_text(results.spectra[name])
    return files


def _spectrum_drawing(results: Results, suffix: str) -> bytes:
    from cortante.core.report.drawing.chart import chart_svg

    return _picture(chart_svg(charts.spectrum(results)), suffix)


def _picture(svg: str, suffix: str) -> bytes:
    if suffix == ".svg":
        return svg.encode()

    from cortante.core.report.pdf import svg_to_png

    return svg_to_png(svg)


def _spectrum_advice(results: Results) -> str:
    gravity = brief(results.project.gravity_m_s2, 6)
    scale = _("Sa is in g: give the load case a scale factor of {gravity} m/s², once.", gravity=gravity)
    what_it_includes = _(design_code(results.code).terms.spectrum_note)
    return f"{scale} {what_it_includes}"


def _loads(results: Results, suffix: str) -> bytes:
    if suffix == ".e2k":
        return loads_e2k(results)
    if suffix == ".csv":
        return table_csv(sap2000.loads_table(results))
    return sap2000.loads_workbook(results)


def _combinations(results: Results, suffix: str) -> bytes:
    if suffix == ".e2k":
        return combinations_e2k(results)
    return _table_file(combination_table(results), suffix)
