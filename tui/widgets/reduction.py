"""R with the factors that make it."""

from cortante.core.codes import design_code
from cortante.core.common.language import _
from cortante.core.common.numbers import brief
from cortante.core.common.steps import Step
from cortante.core.project.records import Project
from cortante.core.results import Results
from cortante.tui.widgets.lines import Line, wrapped


def is_system_assumed(project: Project) -> bool:
    """Whether the code has systems, and some direction has none chosen."""
    has_both = project.x.system and project.y.system
    return design_code(project.code).uses("building.system") and not (project.building.system or has_both)


def system_lines(results: Results, width: int) -> list[Line]:
    """The system that R0 comes from, if it was not chosen."""
    project = results.project
    if not is_system_assumed(project):
        return []
    names = {system.value: system.name for system in design_code(project.code).systems_in(None)}
    axis = "y" if project.x.system else "x"
    system = names.get(results.directions[axis].system or "", "?")
    return wrapped(_("Assumed system: {system}", system=system), width, "caution")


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
