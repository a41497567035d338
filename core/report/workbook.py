"""The report as a workbook whose spectrum and forces are live formulas, for a reviewer to audit."""

from cortante.core.common.language import _
from cortante.core.common.steps import Force, Step
from cortante.core.common.text import printable
from cortante.core.common.units import heading, unit_size
from cortante.core.report.blocks import Report, TableColumn
from cortante.core.report.formula import Notation, parse, spell
from cortante.core.report.sheets import Book
from cortante.core.report.storey_tables import forces_title
from cortante.core.results import Results
from cortante.core.spectrum import Averaged, Piecewise, Spectrum, Tabulated

_EXCEL = Notation(
    {
        "+": "{}+{}",
        "−": "{}-{}",
        "·": "{}*{}",
        "/": "({})/({})",
        "^": "{}^({})",
        "()": "({})",
        "√": "SQRT({})",
        "call": "{}({})",
    },
    ",",
    str,
    lambda _pi, _below, _above: "PI()",
)
_FIRST_STOREY_ROW = 3
Cells = dict[tuple[str, float], str]


def workbook_report(report: Report, results: Results | None) -> bytes:
    book = Book()
    if results:
        _LiveSheets(book, results).write()
    book.report(report)
    return book.finish()


class _LiveSheets:
    """Each step becomes a row. A formula refers to the earlier row that has its input's symbol and value."""

    def __init__(self, book: Book, results: Results) -> None:
        self.book, self.results, self.row = book, results, 2
        self.steps = book.sheet(_("Calculation"), 46, 14, 15, 44, 20)
        self.forces = {axis: book.sheet(_("Forces in {axis}", axis=axis.upper())) for axis in results.directions}
        self.spectrum = book.sheet(_("Spectrum"))
        self.last = _FIRST_STOREY_ROW + len(results.storeys) - 1
        self.x = f"'{self.forces['x'].name}'!"

    def write(self) -> None:
        self.steps.write_string(0, 0, printable(self.results.project.project.name), self.book.title)
        self.steps.write_string(
            1,
            0,
            _("Blue cells are inputs: change one, and the spectrum and the forces follow. The Report sheet does not."),
        )
        site: Cells = {("h", self.results.height_m): f"{self.x}$C${_FIRST_STOREY_ROW}"}
        self._write_steps("", site)
        self._write_spectrum(site)
        for axis in self.forces:
            cells = dict(site)
            self._write_steps(axis, cells)
            self._write_forces(axis, cells)

    def _write_steps(self, axis: str, cells: Cells) -> None:
        self.book.headings(
            self.steps,
            self.row + 1,
            map(TableColumn, (axis.upper() or _("Site"), "", _("Value"), _("Formula"), _("Clause"))),
        )
        self.row += 2
        direction = self.results.directions.get(axis)
        steps = [step for step in self.results.steps if step.direction == axis and step.storey is None]
        ending = max((index for index, step in enumerate(steps) if step.symbol in ("k", "Ft")), default=len(steps))
        for step in steps[: ending + 1]:
            formula = _formula(step.template, step.inputs, cells) if step.template else None
            if step.symbol == "W":
                formula = f"SUM({self.x}$D${_FIRST_STOREY_ROW}:$D${self.last})"
            elif direction and step.symbol in ("Sa", "Ad"):
                if step.value != direction.sa_g:
                    continue  # one of two averaged zones
                formula = self._ordinate(self.results.spectra[direction.curve], cells["T", direction.period_s], cells)
            self._write_step(step, formula)
            cells[step.symbol, step.value] = f"'{self.steps.name}'!$C${self.row}"

    def _write_step(self, step: Step, formula: str | None) -> None:
        size, style = unit_size(step.unit), self.book.number(TableColumn("", step.unit, 4), formula is None)
        for column, text in (
            (0, _(step.title)),
            (1, heading(step.symbol, step.unit)),
            (3, step.formula or step.origin),
            (4, step.clause),
        ):
            self.steps.write_string(self.row, column, text)
        if formula is None:
            self.steps.write_number(self.row, 2, step.value / size, style)
        else:
            self.steps.write_formula(
                self.row, 2, f"=100*({formula})" if step.unit == "%" else f"={formula}", style, step.value / size
            )
        self.row += 1

    def _ordinate(self, spectrum: Spectrum, period: str, cells: Cells) -> str:
        if isinstance(spectrum, Averaged):
            return (
                f"({self._ordinate(spectrum.first, period, cells)}+{self._ordinate(spectrum.second, period, cells)})/2"
            )
        if isinstance(spectrum, Tabulated):
            return self._interpolation(spectrum, period, cells)
        assert isinstance(spectrum, Piecewise)
        inputs, cells = spectrum.inputs | {"T": -1.0}, cells | {("T", -1.0): period}
        *bounded, last = spectrum.branches
        tests = "".join(
            f"IF({period}<={_formula(f'{{{branch.until}}}', inputs, cells)},{_formula(branch.template, inputs, cells)},"
            for branch in bounded
        )
        return tests + _formula(last.template, inputs, cells) + ")" * len(bounded)

    def _interpolation(self, spectrum: Tabulated, period: str, cells: Cells) -> str:
        count, column = len(spectrum.corners), 12
        for offset, (label, values) in enumerate((("T [s]", spectrum.corners), (_("Site study"), spectrum.ordinates))):
            self.spectrum.write_string(0, column + offset, label, self.book.header)
            self.spectrum.write_column(1, column + offset, values, self.book.number(TableColumn("", "", 4), True))
        periods, ordinates = (f"'{self.spectrum.name}'!${letter}$2:${letter}${count + 1}" for letter in "MN")
        at = f"MAX({period},{spectrum.plateau_end!r})"
        row = f"MIN(MATCH({at},{periods},1),{count - 1})"
        t1, t2, s1, s2 = (f"INDEX({values},{row}+{step})" for values in (periods, ordinates) for step in (0, 1))
        return f"{cells['I', spectrum.importance]}*({s1}+({s2}-{s1})*({at}-{t1})/({t2}-{t1}))"

    def _write_spectrum(self, cells: Cells) -> None:
        spectra, sheet = self.results.spectra, self.spectrum
        periods = sorted({period for curve in spectra.values() for period in curve.periods(6, 0.05)})
        self.book.headings(sheet, 0, [TableColumn("T", "s"), *(TableColumn(name, "g") for name in spectra)])
        style = self.book.number(TableColumn("", "", 4))
        sheet.write_column(1, 0, periods, style)
        chart = self.book.workbook.add_chart({"type": "scatter", "subtype": "straight"})
        for column, curve in enumerate(spectra.values(), 1):
            for row, period in enumerate(periods, 1):
                sheet.write_formula(
                    row, column, f"={self._ordinate(curve, f'$A{row + 1}', cells)}", style, curve.sa(period)
                )
            chart.add_series(
                {
                    "name": [sheet.name, 0, column],
                    "categories": [sheet.name, 1, 0, len(periods), 0],
                    "values": [sheet.name, 1, column, len(periods), column],
                }
            )
        chart.set_title({"name": _("Design spectrum")})
        chart.set_x_axis({"name": "T [s]", "num_format": "0.0", "max": periods[-1]})
        chart.set_y_axis({"name": "Sa [g]", "num_format": "0.00"})
        chart.set_legend({"position": "bottom"})
        sheet.insert_chart(1, len(spectra) + 2, chart, {"x_scale": 1.3, "y_scale": 1.3})

    def _write_forces(self, axis: str, cells: Cells) -> None:
        sheet, direction, results = self.forces[axis], self.results.directions[axis], self.results
        columns = [
            TableColumn(_("Storey")),
            TableColumn("hp", "m", 2),
            TableColumn("h", "m", 2),
            TableColumn("W", "kN", 1),
            TableColumn("W·h^k", "kN", 0),
            TableColumn("Cv", "", 4),
            TableColumn("F", "kN", 1),
            TableColumn("V", "kN", 1),
            TableColumn("M", "kN·m", 1),
            TableColumn("Fd", "kN", 1),
        ]
        sheet.write_string(0, 0, forces_title(results, axis, "design"), self.book.title)
        self.book.headings(sheet, 1, columns)
        shear = cells.get(("Vs", direction.base_shear_kN)) or cells["V0", direction.base_shear_kN]
        k, top = cells.get(("k", direction.k), "1"), cells.get(("Ft", direction.top_force_kN or 0), "0")
        importance = cells.get(("I", results.site.importance), "1")
        for row, (floor, storey) in enumerate(
            zip(results.storeys[::-1], direction.storeys[::-1], strict=True), _FIRST_STOREY_ROW
        ):
            is_roof = row == _FIRST_STOREY_ROW
            figures = [
                (None if axis == "x" else f"{self.x}B{row}", floor.height_m),
                (f"SUM(B{row}:B${self.last})", floor.elevation_m),
                (None if axis == "x" else f"{self.x}D{row}", floor.weight_kN),
                (f"D{row}*C{row}^{k}", floor.weight_kN * floor.elevation_m**direction.k),
                (f"E{row}/SUM(E${_FIRST_STOREY_ROW}:E${self.last})", storey.cv),
                (
                    f"F{row}*{shear}" if top == "0" else f"F{row}*({shear}-{top})" + (f"+{top}" if is_roof else ""),
                    storey.force_kN,
                ),
                (f"SUM(G${_FIRST_STOREY_ROW}:G{row})", storey.shear_kN),
                (f"H{row}*B{row}" + ("" if is_roof else f"+I{row - 1}"), storey.overturning_kNm),
                (f"G{row}/{importance}", storey.drift_force_kN),
            ]
            sheet.write_string(row - 1, 0, printable(floor.name))
            for index, (formula, value) in enumerate(figures, 1):
                shown, style = value / unit_size(columns[index].unit), self.book.number(columns[index], formula is None)
                if formula is None:
                    sheet.write_number(row - 1, index, shown, style)
                else:
                    sheet.write_formula(row - 1, index, f"={formula}", style, shown)


def _formula(template: str, inputs: dict[str, float], cells: Cells) -> str:
    def reference(name: str) -> str | None:
        if name not in inputs:
            return None
        value = inputs[name]
        return cells.get((name, value)) or f"({value / unit_size('kN') if isinstance(value, Force) else value!r})"

    return spell(parse(template), _EXCEL, reference).replace("min(", "MIN(").replace("max(", "MAX(")
