"""The drift beside the sizes: now, before the last edit, and storey by storey."""

from cortante.core.common.language import _
from cortante.core.common.numbers import exceeds
from cortante.core.common.text import printable
from cortante.core.common.units import figure
from cortante.core.report.tables.drift import governing_drift, largest_drift
from cortante.core.results import Results
from cortante.tui.session import Session
from cortante.tui.widgets.lines import Line, fit, warning_lines, wrapped
from cortante.tui.widgets.sheet import bars_of

_NAME_WIDTH = 9
_FIGURE_WIDTH = 8
_LONGEST_BAR = 50
_SIGNS = {"": " ", "bad": "✗", "good": "✓"}


def drift_title(results: Results | None) -> str:
    governing = governing_drift(results) if results else None
    if governing is None:
        return _("Drift")
    return _("Drift, limit {limit}", limit=governing.limit)


def drift_lines(session: Session, width: int, height: int) -> list[Line]:
    """While a solve is under way, the figures that it will replace are faint."""
    results = session.results
    governing = governing_drift(results) if results else None
    if results is None or governing is None:
        return wrapped(_("With a model, the drift is shown here after each change of size."), width, "faint")
    headings = "".join(fit(label, _FIGURE_WIDTH + 2, right=True) for label in (_("now"), _("before")))
    lines: list[Line] = [[(f"   {headings}  {_('storey')}", "accent")]]
    lines += [_direction_line(results, session.earlier, axis) for axis in results.directions]
    lines += _torsion_lines(results, width)
    lines += _storey_lines(results, governing.axis, width, height - len(lines))
    if session.is_stale:
        return [[(text, "faint") for text, _ink in line] for line in lines]
    return lines


def _direction_line(results: Results, earlier: Results | None, axis: str) -> Line:
    """Under the limit is not yet a pass, which the whole check must give."""
    now = largest_drift(results, axis)
    before = largest_drift(earlier, axis) if earlier else None
    if now is None:
        return [(axis.upper(), "strong")]
    ink = ""
    if now.sign == ">":
        ink = "bad"
    elif results.checks["drift"].status == "pass":
        ink = "good"
    return [
        (f"{axis.upper()} ", "strong"),
        (_SIGNS[ink] + fit(now.value, _FIGURE_WIDTH + 2, right=True), ink),
        (fit(before.value if before else "", _FIGURE_WIDTH + 2, right=True), "faint"),
        (f"  {now.storey}", ""),
    ]


def _torsion_lines(results: Results, width: int) -> list[Line]:
    check = results.checks.get("torsion")
    if check is None or check.measure is None or check.measure.sign != ">":
        return []
    ratio = check.measure.value
    return warning_lines(
        [_("Torsion: Δmax/Δavg = {ratio}. Bring R nearer to M, or stiffen the edges.", ratio=ratio)], width
    )


def _storey_lines(results: Results, axis: str, width: int, height: int) -> list[Line]:
    """From the roof down. Of a tall building, those around the worst."""
    direction = results.directions[axis]
    limit = direction.drift_limit
    ratios = [storey.drift_ratio for storey in direction.storeys]
    known = [(floor.name, ratio) for floor, ratio in zip(results.storeys, ratios, strict=True) if ratio is not None]
    cells = min(width - _NAME_WIDTH - _FIGURE_WIDTH - 2, _LONGEST_BAR)
    bars = bars_of([ratio for _name, ratio in known], cells, limit)
    lines: list[Line] = []
    for (name, ratio), drawn in zip(known, bars, strict=True):
        ink = "bad" if limit and exceeds(ratio, limit) else "line-1"
        label = fit(f"{axis.upper()} {printable(name)}", _NAME_WIDTH - 4)
        percent = fit(figure(ratio, "%", 3), _FIGURE_WIDTH, right=True)
        lines.insert(0, [(label, ""), (f"{percent}  {drawn}", ink)])
    if len(lines) < height:
        return [[], *lines]
    worst = len(known) - 1 - max(range(len(known)), key=lambda index: known[index][1])
    top = max(min(worst - height // 2, len(lines) - height), 0)
    return lines[top : top + height]
