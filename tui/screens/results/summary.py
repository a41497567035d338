"""The main figures, and every check with its value and its limit, the worst first."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from textual.app import ComposeResult

from cortante.core.codes import design_code
from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.common.units import figure, heading, quantity
from cortante.core.report.blocks import Table, TableColumn
from cortante.core.report.tables.checks import measure_place, status_label, status_text
from cortante.core.results import Check, Results
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.results.result_tab import ResultTab
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line, beside, fit, warning_lines, wrapped
from cortante.tui.widgets.reduction import r_lines, r_reasons, system_lines
from cortante.tui.widgets.sheet import TableSheet
from cortante.tui.widgets.verdicts import ink_of, severity, short_title
from cortante.tui.widgets.view import Notes

_LABEL_WIDTH = 13
_FIGURE_WIDTH = 11
_TABLE_WIDTH = 40
_MARGINS = 3


class Finding(NamedTuple):
    """A row of the list: a check, an irregularity, or one line of a warning, which runs across the columns."""

    cells: tuple[str, str, str, str]
    ink: str
    message: str
    place: FieldPath | None = None
    warning_line: Line | None = None


class FindingSheet(TableSheet):
    def __init__(self, findings: Sequence[Finding]) -> None:
        columns = [TableColumn(label) for label in ("", _("Value"), _("Limit"), _("Clause"))]
        super().__init__(Table(_("Checks"), columns, [finding.cells for finding in findings]), whole_rows=True)
        self.findings = findings

    def ink(self, row: int, column: int) -> str:
        ink = self.findings[row].ink
        return (ink, "" if ink == "good" else ink, "", "faint")[column]

    def spanning(self, row: int) -> Line | None:
        return self.findings[row].warning_line


class Summary(ResultTab):
    KEY = "summary"
    TITLE = N_("Summary")
    TOPIC = "checks"
    KEYWORDS = N_("checks warnings base shear")
    HAS_DIRECTION = False
    NEEDS_RESULTS = False
    BINDINGS = [bind("enter", "go", N_("Go to the check's data"), N_("Go"))]

    def compose(self) -> ComposeResult:
        yield Notes(self._figure_lines, N_("Equivalent lateral force"), classes="aside")
        yield self.table_grid()

    def sheet(self) -> FindingSheet:
        results = self.results
        checks = sorted(results.checks.values(), key=severity)
        passed = [check for check in checks if check.status == "pass" and not check.nuance]
        failed = [check for check in checks if check.status == "fail"]
        others = [check for check in checks if check not in passed and check not in failed]
        finding = partial(_check_finding, results)
        warnings = _warning_findings(results, self.app.size.width - _MARGINS)
        irregularities = _irregularity_findings(results)
        return FindingSheet(
            [*map(finding, failed), *irregularities, *warnings, *map(finding, others), *map(finding, passed)]
        )

    def help(self) -> Help:
        finding = self._finding
        return Help(finding.message, may_grow=True, ink="") if finding else Help("")

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return self._finding is not None and self._finding.place is not None

    @flow
    async def action_go(self) -> None:
        finding = self._finding
        if finding and finding.place is not None:
            await self.app.go_to(finding.place)
            self.app.tell(finding.message, finding.ink)

    @property
    def _finding(self) -> Finding | None:
        sheet = self.main.sheet
        return sheet.findings[self.main.row] if isinstance(sheet, FindingSheet) else None

    def _figure_lines(self, width: int) -> list[Line]:
        results = self.results
        room = width - _TABLE_WIDTH
        weight: Line = [(f"W = {quantity(results.weight_kN, 'kN', 1)}", "")]
        reasons = wrapped("; ".join(r_reasons(results)), room, "faint")
        figures = beside(_direction_lines(results), [weight, *r_lines(results, room), *reasons], _TABLE_WIDTH)
        return figures + system_lines(results, width)


def _direction_lines(results: Results) -> list[Line]:
    code = design_code(results.code)
    directions = results.directions.values()
    shear = code.terms.base_shear
    lines: list[Line] = [[(" " * _LABEL_WIDTH + "X".rjust(_FIGURE_WIDTH) + "Y".rjust(_FIGURE_WIDTH), "accent")]]
    lines.append(_figures_line("T", "s", 3, [each.period_s for each in directions]))
    lines.append(_figures_line(code.terms.acceleration, "g", 3, [each.sa_g for each in directions]))
    lines.append(_figures_line(shear, "kN", 1, [each.base_shear_kN for each in directions], ink="strong"))
    if not code.forces_are_reduced:
        reduced = [each.base_shear_kN / each.r if each.r else None for each in directions]
        lines.append(_figures_line(f"{shear}/R", "kN", 1, reduced))
    return lines


def _figures_line(label: str, unit: str, decimals: int, values: Sequence[float | None], ink: str = "") -> Line:
    texts = ["" if value is None else figure(value, unit, decimals) for value in values]
    return [(fit(heading(label, unit), _LABEL_WIDTH), ""), ("".join(text.rjust(_FIGURE_WIDTH) for text in texts), ink)]


def _check_finding(results: Results, check: Check) -> Finding:
    sign, word = status_label(check)
    measure = check.measure
    value = _(word)
    limit = ""
    if measure:
        place = measure_place(measure)
        value = f"{measure.value} ({place})" if place else measure.value
        limit = f"{measure.sign} {measure.limit}"
    cells = (f"{sign} {short_title(results, check)}", value, limit, check.clause)
    return Finding(cells, ink_of(check), f"{check.title}: {status_text(check)}. {check.message}", check.place)


def _irregularity_findings(results: Results) -> list[Finding]:
    findings = []
    for name in results.irregularities:
        kind = design_code(results.code).irregularities[name]
        origin = _("detected") if name in results.detected else _("declared")
        cells = (f"! {_(kind.name)} ({name})", origin, f"φ = {brief(kind.factor)}", "")
        message = results.detected.get(name) or _(kind.definition)
        findings.append(Finding(cells, "caution", message, ("building", "irregularities")))
    return findings


def _warning_findings(results: Results, width: int) -> list[Finding]:
    message = _("A warning stops nothing, and is printed in the report.")
    return [
        Finding(("", "", "", ""), "caution", message, None, line) for line in warning_lines(results.warnings, width)
    ]
