"""The lines around every page: title, screens, tabs, status and keys."""

from collections.abc import Sequence
from contextlib import suppress

from cortante.core.codes import design_code
from cortante.core.codes.checks.verdicts import WORST_FIRST
from cortante.core.common.errors import InputError, MissingInput
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.common.units import figure, force_unit
from cortante.core.project.paths import key_at
from cortante.core.project.records import Project
from cortante.core.report.tables.checks import STATUSES
from cortante.core.results import Check, Results
from cortante.core.weights.overlap import may_weigh_twice
from cortante.tui.actions import Action
from cortante.tui.session import Session
from cortante.tui.widgets.lines import (
    ACCENT,
    BAD,
    CAUTION,
    CURSOR,
    FAINT,
    GOOD,
    PLAIN,
    STATUS_STYLES,
    STRONG,
    Line,
    length,
    spread,
)


def located(error: InputError) -> str:
    """An error's place as the screens name it, not as the project file does, then its reason."""
    path, names = error.path, []
    if len(path) > 1 and isinstance(path[1], int):
        names.append(f"{_('Storey') if path[0] == 'storeys' else _('Row')} {path[1] + 1}")
    with suppress(KeyError, IndexError, AttributeError):
        if path and not isinstance(error, MissingInput):  # which names its field already
            names.append(_(key_at(Project, path).field.label))
    place = ", ".join(name for name in names if name.casefold() not in error.reason[: len(name) + 4].casefold())
    return f"{place}: {error.reason}" if place else error.reason


def title_line(session: Session, width: int) -> Line:
    project, stored = session.value, session.stored
    if stored is None:
        return spread([("Cortante", ACCENT)], [(_("NOT SAVING"), BAD)] if session.unsaved else [], width)
    state = (
        (_("NOT SAVING"), BAD) if session.unsaved else (_("locked"), CAUTION) if stored.locked else (_("saved"), GOOD)
    )
    place = project.site.recorded.municipality if project.site.recorded else project.site.municipality
    return spread(
        [
            (printable(project.project.name), ACCENT),
            (printable("".join(f" · {part}" for part in (place, project.code) if part)), PLAIN),
        ],
        [state],
        width,
    )


def choice_line(labels: Sequence[str], chosen: int, style: str, width: int) -> Line:
    """A row of labels that scrolls to keep the chosen one in view."""
    first, last = 0, len(labels)
    while (
        sum(len(label) + 2 for label in labels[first:last]) + 2 * (last - first < len(labels)) > width
        and last - first > 1
    ):
        first, last = (first, last - 1) if last - 1 - chosen > chosen - first else (first + 1, last)
    line = [(f" {labels[index]} ", style if index == chosen else PLAIN) for index in range(first, last)]
    return [("‹" if first else "", ACCENT), *line, ("›" if last < len(labels) else "", ACCENT)]


def worst_check(results: Results) -> Check:
    return min(results.checks.values(), key=lambda check: WORST_FIRST.index(check.status))


def status_line(session: Session, width: int) -> Line:
    results, error = session.outcome.results, session.outcome.error
    go: Line = [("^G", ACCENT), (f" {_('go')}", PLAIN)]
    if session.is_stale:
        return [(_("Solving the model: the results shown are out of date."), CAUTION)]
    if error:
        return spread([(f"! {printable(located(error))}", CAUTION)], go, width)
    if results is None:
        return []
    x, y = (figure(direction.base_shear_kN, "kN", 1) for direction in results.directions.values())
    line = [
        (f"{design_code(results.code).terms.base_shear} {x if x == y else f'X {x}  Y {y}'} {force_unit()}  ", STRONG)
    ]
    if may_weigh_twice(results.project):
        return spread([*line, (f"! {_('The structure may be weighed twice')}", CAUTION)], go, width)
    check = worst_check(results)
    sign, word = STATUSES[check.status]
    line.append(
        (
            f"{sign} {_('Every check passed')}" if check.status == "pass" else f"{sign} {check.title}: {_(word)}",
            STATUS_STYLES[check.status],
        )
    )
    return spread(
        line,
        [
            (f"! {len(results.warnings)}  " if results.warnings else "", CAUTION),
            *(go if check.status != "pass" else []),
        ],
        width,
    )


def footer_line(actions: Sequence[Action], width: int) -> Line:
    """The page's keys as far as they fit, then the pinned ones, which lead to all the others."""
    right = [run for action in actions if action.pinned for run in _key_entry(action.key_names[0], action.short)]
    left: Line = []
    for action in actions:
        entry = _key_entry(action.key_names[0], action.short)
        if action.short and not action.pinned and length(left + entry + right) <= width + 2:
            left += entry
    return [*left, (" " * (width + 2 - length(left + right)), PLAIN), *right]


def editing_line() -> Line:
    return [
        *_key_entry("Enter", _("Accept")),
        *_key_entry("Tab", _("Accept, and move right")),
        *_key_entry("Esc", _("Cancel")),
    ]


def _key_entry(key: str, word: str) -> Line:
    return [(key, ACCENT), (f" {word}  ", PLAIN)]


def dialog_lines(title: str, width: int) -> list[Line]:
    return [[(f" {printable(title)} ", CURSOR)], [("─" * width, FAINT)]]
