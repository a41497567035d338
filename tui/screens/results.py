"""Results: forces, drift, checks, steps and the other tables."""

from functools import partial

from cortante.core.common.language import N_, _
from cortante.core.common.steps import Step
from cortante.core.common.units import figure, shown_unit
from cortante.core.project.paths import put
from cortante.core.report import charts
from cortante.core.report.blocks import Table, TableColumn
from cortante.core.report.tables.checks import checks_table
from cortante.core.report.tables.combinations import combination_table
from cortante.core.report.tables.drift import drift_table
from cortante.core.report.tables.floor_actions import floor_action_table
from cortante.core.report.tables.forces import FORCE_KINDS, force_table, forces_title
from cortante.core.report.tables.members import hand_method_table, member_table
from cortante.core.report.tables.spectrum import spectrum_table
from cortante.core.report.tables.torsion import torsion_table
from cortante.core.results import Check, MemberResult
from cortante.tui.actions import Action
from cortante.tui.screens.outside import Modes, Points, Pushover
from cortante.tui.screens.page import ResultPage, Split
from cortante.tui.screens.period import Period
from cortante.tui.widgets.lines import (
    ACCENT,
    BAD,
    CAUTION,
    FAINT,
    PLAIN,
    STATUS_STYLES,
    STRONG,
    Line,
    beside,
    chart_lines,
    charts_lines,
    wrapped,
)

_FIGURES_WIDTH = 31


class Forces(ResultPage):
    label = N_("Forces")
    kind = 0

    def state(self) -> tuple[object, ...]:
        return self.kind, self.app.size.width

    def table(self) -> Table:
        wide = self.app.size.width >= 110
        table = force_table(self.results, self.session.axis, FORCE_KINDS[self.kind], beside=wide and not self.kind)
        forces, length = [row[4] for row in table.rows if isinstance(row[4], float)], 24 if wide else 12
        rows = [[*row, _bar(length * force / max(forces))] for row, force in zip(table.rows, forces, strict=True)]
        return Table(
            table.title, [*table.columns, TableColumn("")], rows, _("Move onto a figure to see its formula."), True
        )

    def style(self, row: int, column: int) -> str:
        return STRONG if column == 4 else "cyan" if column == len(self.grid.sheet.numeric) - 1 else PLAIN

    def drawing(self, width: int, height: int) -> Split:
        return "upper", min(max(height - len(self.grid.sheet) - 1, 10), 26)

    def side(self, width: int, height: int) -> list[Line]:
        results, axis = self.results, self.session.axis
        steps = {
            step.symbol: step
            for step in results.steps
            if step.storey is None and step.direction in ("", axis) and (step.template or step.symbol == "W")
        }
        figures: list[Line] = [[]]
        for symbol in ("Ta", "Tmax", "T", "Sa", "Ad", "k", "μ", "W", "Vs", "V0", "R"):
            if step := steps.get(symbol):
                value = f"{figure(step.value, step.unit, 1 if step.unit == 'kN' else 3):>10} {shown_unit(step.unit):4}"
                figures.append(
                    [
                        (f"{symbol:5}", PLAIN),
                        (value, STRONG if symbol in ("Vs", "V0") else PLAIN),
                        (step.clause if len(step.clause) < 11 else "", FAINT),
                    ]
                )
        room = min(width - _FIGURES_WIDTH, 100)
        title = forces_title(results, axis, FORCE_KINDS[self.kind])
        lines = beside(chart_lines(charts.spectrum(results), room - 2, height - 1), figures[: height - 1], room)
        return [*lines, *([[]] * (height - 1 - len(lines))), [(title, f"{STRONG} {CAUTION}" if self.kind else STRONG)]]

    def actions(self) -> list[Action]:
        return [
            Action(
                "f",
                _("Switch between design, drift and reduced forces"),
                partial(setattr, self, "kind", (self.kind + 1) % len(FORCE_KINDS)),
                _("Design/drift"),
            )
        ]


def _bar(length: float) -> str:
    eighths = round(8 * length)
    return "█" * (eighths // 8) + " ▏▎▍▌▋▊▉"[eighths % 8].strip()


class Drift(ResultPage):
    label = N_("Drift")
    topic = "checks"
    places = ("*.drifts",)

    def table(self) -> Table:
        return drift_table(self.results, self.session.axis)

    def empty(self) -> str:
        return _(
            "Drift needs displacements. Enter a round in the Period tab, import ETABS's tables with Ctrl+O, or describe the model."
        )

    def style(self, row: int, column: int) -> str:
        direction = self.results.directions[self.session.axis]
        return BAD if (direction.storeys[-1 - row].drift_ratio or 0) > (direction.drift_limit or 1) else PLAIN

    def drawing(self, width: int, height: int) -> Split:
        return ("upper", min(max(height - len(self.grid.sheet) - 1, 10), 28)) if len(self.grid.sheet) else ("none", 0)

    def side(self, width: int, height: int) -> list[Line]:
        verdict = self.verdict("drift", width)
        shown = [
            chart
            for chart in (charts.drift(self.results, self.session.axis), charts.deflection(self.results))
            if chart.series
        ]
        return [*charts_lines(shown, width, height - len(verdict)), *verdict]

    def all_actions(self) -> list[Action]:
        session = self.session
        remove = Action(
            "delete",
            _("Remove the imported drifts"),
            lambda: session.edit(put(session.value, (session.axis, "drifts"), None)),
            _("Remove"),
        )
        p_delta = Action("p", _("Say whether the drift table includes P-delta"), self._ask_of_p_delta, "P-delta")
        return [*super().all_actions(), *([p_delta, remove] if session.value.direction(session.axis).drifts else [])]

    def _ask_of_p_delta(self) -> None:
        session = self.session
        path = (session.axis, "drifts", "includes_p_delta")

        def choose(answer: str) -> None:
            session.edit(put(session.value, path, answer == "yes"))

        options = [("no", _("No, or I do not know")), ("yes", _("Yes, the analysis included it"))]
        self.app.pick(_("Does the drift table in {axis} include P-delta?", axis=session.axis.upper()), options, choose)


class Checks(ResultPage):
    label = N_("Checks")
    topic = "checks"
    has_direction = False
    whole_rows = True

    def table(self) -> Table:
        table = checks_table(self.results, messages=False)
        return Table(
            "",
            table.columns,
            [*table.rows, *([warning, f"! {_('warning')}", None, ""] for warning in self.results.warnings)],
        )

    def style(self, row: int, column: int) -> str:
        checks = list(self.results.checks.values())
        return PLAIN if column != 1 else STATUS_STYLES[checks[row].status] if row < len(checks) else CAUTION

    def drawing(self, width: int, height: int) -> Split:
        return "lower", max(height - len(self.grid.sheet) - 2, 4)

    def side(self, width: int, height: int) -> list[Line]:
        messages = [*(check.message for check in self.results.checks.values()), *self.results.warnings]
        return wrapped(messages[self.grid.row], width)

    def hint(self) -> str:
        return _("The margin is the share of the limit that is left. Enter goes to the data behind a check.")

    def actions(self) -> list[Action]:
        def go(check: Check) -> None:
            self.app.navigation.go_to(check.place)
            self.app.tell(check.message, STATUS_STYLES[check.status])

        chosen = list(self.results.checks.values())[self.grid.row : self.grid.row + 1]
        return [Action("enter", _("Go to the check's data"), partial(go, check), _("Go")) for check in chosen]


class Steps(ResultPage):
    label = N_("Step by step")
    whole_rows = True

    def _steps(self) -> list[Step]:
        return sorted(
            (step for step in self.results.steps if step.direction in ("", self.session.axis)),
            key=lambda step: -1 if step.storey is None else step.storey,
        )

    def table(self) -> Table:
        self.steps = self._steps()
        names = [floor.name for floor in self.results.storeys]
        rows = [
            [_(step.title), "" if step.storey is None else names[step.storey], step.symbol, step.result, step.clause]
            for step in self.steps
        ]
        return Table(
            "",
            [
                TableColumn(_("Step")),
                TableColumn(_("Storey")),
                TableColumn(" "),
                TableColumn(_("Value"), decimals=3),
                TableColumn(_("Clause")),
            ],
            rows,
        )

    def drawing(self, width: int, height: int) -> Split:
        return "lower", 5

    def side(self, width: int, height: int) -> list[Line]:
        step = self.steps[self.grid.row]
        pad = " " * len(step.symbol)
        working = [
            line
            for start, text in ((step.symbol, step.formula), (pad, step.substitution))
            if text
            for line in wrapped(f"{start} = {text}", width, PLAIN, pad + "   ")
        ]
        return [
            [("─" * width, FAINT)],
            *working,
            [(f"{pad if working else step.symbol} = {step.result}", ACCENT), (f"  {step.origin}", PLAIN)],
        ]


class Torsion(ResultPage):
    label = N_("Torsion")
    topic = "checks"

    def table(self) -> Table:
        return torsion_table(self.results, self.session.axis)

    def empty(self) -> str:
        return _("Accidental torsion needs each floor's size in plan: enter it under Storeys, in Plans and centres.")


class Members(ResultPage):
    label = N_("Members")
    topic = "model"
    whole_rows = True
    view = storey = 0

    def is_offered(self) -> bool:
        return self.session.value.has_model

    def state(self) -> tuple[object, ...]:
        return self.view, self.storey

    def _views(self) -> list[tuple[Table, list[MemberResult]]]:
        results, axis = self.results, self.session.axis
        storey, direction = self.storey % len(results.storeys), results.directions[axis]
        names = {"axis": axis.upper(), "storey": results.storeys[storey].name}
        views = [
            (
                member_table(_("Walls, forces in {axis}, storey {storey}", **names), direction.walls, storey),
                direction.walls,
            ),
            (
                member_table(_("Columns, forces in {axis}, storey {storey}", **names), direction.columns, storey),
                direction.columns,
            ),
            (hand_method_table(results, axis, storey), direction.walls),
        ]
        return [
            (table, [member for member in members if member.shear_kN[storey] is not None])
            for table, members in views
            if table.rows
        ]

    def table(self) -> Table:
        views = self._views() or [(Table("", [], []), [])]
        self.shown, self.members = views[self.view % len(views)]
        return self.shown

    def drawing(self, width: int, height: int) -> Split:
        return "upper", max(height // 2 + 1, 9)

    def side(self, width: int, height: int) -> list[Line]:
        diagrams = charts.member_diagrams(self.results, self.members[self.grid.row]) if self.members else []
        return [*charts_lines(diagrams, width, height - 1), *wrapped(self.shown.title, width, STRONG)]

    def actions(self) -> list[Action]:
        return [
            Action(
                "f",
                _("Switch between walls, columns and the hand method"),
                partial(setattr, self, "view", self.view + 1),
                _("Walls/columns/hand"),
            ),
            Action("s", _("Next storey"), partial(setattr, self, "storey", self.storey + 1), _("Storey")),
        ]


class Floors(ResultPage):
    label = N_("Floors")
    topic = "checks"

    def table(self) -> Table:
        return floor_action_table(self.results, self.session.axis)

    def empty(self) -> str:
        return _("The program has no rule for floor accelerations under this code.")


class Combinations(ResultPage):
    label = N_("Combinations")
    topic = "checks"
    has_direction = False

    def table(self) -> Table:
        return combination_table(self.results)


class Spectra(ResultPage):
    label = N_("Spectra")
    topic = "parameters"
    has_direction = False

    def table(self) -> Table:
        self.shown = spectrum_table(self.results, 0.1)
        return self.shown

    def drawing(self, width: int, height: int) -> Split:
        return "upper", max(height * 3 // 5, 10)

    def side(self, width: int, height: int) -> list[Line]:
        return chart_lines(charts.column_chart(self.shown, self.grid.column or 1), min(width, 120), height)

    def hint(self) -> str:
        return f"{_('← → choose the spectrum that is drawn.')} {self.shown.note}" if self.is_ready else ""


PAGES = (Forces, Period, Drift, Checks, Steps, Points, Torsion, Modes, Members, Floors, Combinations, Spectra, Pushover)
