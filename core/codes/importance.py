"""The importance coefficient, which every code lets the engineer type."""

from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.common.steps import Log
from cortante.core.project.records import Project

LOW_IMPORTANCE = N_("The typed I is below the {value} that the use group needs.")


def importance_of(project: Project, symbol: str, listed: float, clause: str, log: Log, *, origin: str = "") -> float:
    """The typed importance coefficient, with a warning if it is the lower, or else the use group's."""
    importance = log.choose(
        N_("Importance coefficient"), symbol, project.building.importance, listed, clause, origin=origin
    )
    if importance < listed:
        log.warn(_(LOW_IMPORTANCE, value=brief(listed)))
    return importance
