"""The status line: the base shear, the drift, and what most needs attention."""

from textual import events

from cortante.core.codes import design_code
from cortante.core.common.language import _
from cortante.core.common.units import figure, force_unit
from cortante.core.report.tables.checks import measure_place, status_label
from cortante.core.report.tables.drift import governing_drift
from cortante.core.results import Results
from cortante.core.weights.overlap import may_weigh_twice
from cortante.tui.widgets.lines import Line, length, spread
from cortante.tui.widgets.verdicts import ink_of, lacks_slabs, severity, short_title
from cortante.tui.widgets.view import View

_GAP = ("   ", "")


class Status(View):
    def lines(self, width: int, height: int) -> list[Line]:
        session = self.app.session
        go: Line = [("^G", "accent"), (f" {_('go')}", "")]
        if session.is_stale:
            return [[(_("Solving the model: the results shown are out of date."), "caution")]]
        if session.outcome.error:
            return [spread([(f"! {self.app.located(session.outcome.error)}", "caution")], go, width)]
        results = session.results
        if results is None:
            return []
        if not _needs_attention(results):
            go = []
        wordings = _wordings(results)
        fitting = [line for line in wordings if length(line) < width - length(go)]
        return [spread(fitting[0] if fitting else wordings[-1], go, width)]

    def on_click(self, event: events.Click) -> None:
        self.app.press_next("ctrl+g")


def _needs_attention(results: Results) -> bool:
    return bool(results.warnings) or any(check.status != "pass" or check.nuance for check in results.checks.values())


def _wordings(results: Results) -> list[Line]:
    """From the fullest to the shortest."""
    shear = _base_shear(results, decimals=1)
    round_shear = _base_shear(results, decimals=0)
    placed_drift, drift = _drift(results)
    other, other_title, other_verdict, other_count = _worst_other(results, has_drift=bool(drift))
    warnings, warning_count = _warnings(len(results.warnings))
    wordings = [
        (shear, placed_drift, other, warnings),
        (shear, placed_drift, other, warning_count),
        (shear, placed_drift, other_title, warning_count),
        (shear, drift, other_title, warning_count),
        (shear, drift, other_verdict, warning_count),
        (round_shear, drift, other_verdict, warning_count),
        (round_shear, drift, other_count, warning_count),
    ]
    return [[run for part in parts if part for run in (_GAP, *part)][1:] for parts in wordings]


def _warnings(count: int) -> list[Line]:
    """In words, and as a number."""
    if not count:
        return [[], []]
    spelled = _("1 warning") if count == 1 else _("{count} warnings", count=count)
    return [[(f"! {spelled}", "caution")], [(f"! {count}", "caution")]]


def _base_shear(results: Results, decimals: int) -> Line:
    x, y = (figure(direction.base_shear_kN, "kN", decimals) for direction in results.directions.values())
    figures = x if x == y else f"X {x}  Y {y}"
    return [(f"{design_code(results.code).terms.base_shear} {figures} {force_unit()}", "strong")]


def _drift(results: Results) -> list[Line]:
    """With its place, and without."""
    check = results.checks["drift"]
    measure = check.measure or governing_drift(results)
    if measure is None:
        return [[], []]
    named = f"{status_label(check).sign} {check.title}"
    if measure.sign != ">":
        return [[(f"{named} {measure.value}", ink_of(check))]] * 2
    brief = f"{named} {measure}"
    return [[(f"{brief} ({measure_place(measure)})", ink_of(check))], [(brief, ink_of(check))]]


def _worst_other(results: Results, *, has_drift: bool) -> list[Line]:
    """In full, by its title, by its verdict, and as a count of those that are as bad."""
    if may_weigh_twice(results.project):
        return [[(f"! {_('The structure may be weighed twice')}", "caution")]] * 4
    if lacks_slabs(results):
        return [[(f"! {_('Slabs or weights are missing')}", "caution")]] * 4
    others = [check for name, check in results.checks.items() if name != "drift" or not has_drift]
    worst = min(others, key=severity)
    ink = ink_of(worst)
    if worst.status == "pass" and not worst.nuance:
        passed: Line = [(f"✓ {_('Every check passed')}", ink)] if results.checks["drift"].status == "pass" else []
        return [passed, [], [], []]
    sign, word = status_label(worst)
    titled = f"{sign} {short_title(results, worst)}"
    count = sum(severity(check) == severity(worst) for check in others)
    several = f" ({count})" if count > 1 else ""
    texts = (f"{titled}: {_(word)}", titled, f"{sign} {_(word)}{several}", f"{sign} {count}")
    return [[(text, ink)] for text in texts]
