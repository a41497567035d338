"""Warnings of what an imported model lacks."""

from cortante.core.common.language import _
from cortante.core.common.numbers import brief
from cortante.core.common.text import printable
from cortante.core.project.origin import LEFT_OUT, LeftOut
from cortante.core.project.records import Project
from cortante.core.project.validation import required

_MOST_NAMED = 5


def left_out_warnings(project: Project) -> list[str]:
    """One for each row of the project's `left_out`."""
    for index, row in enumerate(project.left_out):
        required(row, "kind", ("left_out", index))
    return [left_out_warning(row) for row in project.left_out]


def left_out_warning(row: LeftOut) -> str:
    """What was left out, with how many there are and the first of their names."""
    what = what_was_left_out(row)
    if not row.names and row.times is None:
        return f"ETABS: {what}"
    names = list(row.names[:_MOST_NAMED])
    if len(row.names) > _MOST_NAMED:
        names.append("…")
    amount = str(row.count) if row.times is None else f"×{brief(row.times)}"
    details = ": ".join(filter(None, (amount, printable(", ".join(names)))))
    return f"ETABS: {what.removesuffix('.')} ({details})."


def what_was_left_out(row: LeftOut) -> str:
    """Its kind, in words."""
    assert row.kind is not None
    return _(LEFT_OUT[row.kind])
