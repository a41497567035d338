"""R with the factors that make it."""

from cortante.core.common.language import _
from cortante.core.common.numbers import brief
from cortante.core.common.steps import Step
from cortante.core.results import Results
from cortante.tui.widgets.lines import Line, wrapped


def r_lines(results: Results, width: int) -> list[Line]:
    """The formula, its figures in each direction or once for both."""
    workings = {axis: _working(results, axis) for axis in results.directions}
    formulas = [step.formula for step in _steps(results, "x", "R") if step.formula]
    lines: list[Line] = [[(f"R = {formula}", "")] for formula in formulas[:1]]
    if workings["x"] == workings["y"]:
        return lines + wrapped(f"{' ' if lines else 'R'} = {workings['x']}", width, "strong", "    ")
    for axis, working in workings.items():
        lines += wrapped(f"{axis.upper()} = {working}", width, "strong", "    ")
    return lines


def r_reasons(results: Results) -> list[str]:
    """What lowers R, such as "φr: redundancy not shown"."""
    factors = [step for step in results.steps if step.symbol in ("φa", "φp", "φr") and step.value < 1]
    return list(dict.fromkeys(f"{step.symbol}: {step.origin}" for step in factors))


def _steps(results: Results, axis: str, symbol: str) -> list[Step]:
    return [step for step in results.steps if step.symbol == symbol and step.direction in ("", axis)]


def _working(results: Results, axis: str) -> str:
    """The other direction may lower the product."""
    r = results.directions[axis].r
    if r is None:
        return _("none")
    steps = _steps(results, axis, "R")
    if not steps or not steps[0].substitution:
        return brief(r, 4)
    product = f"{steps[0].substitution.replace('·', ' · ')} = {brief(steps[0].value, 4)}"
    return product if steps[0].value == r else f"{product} → {brief(r, 4)}"
