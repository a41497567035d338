"""Building one check from what each direction shows."""

from typing import NamedTuple

from cortante.core.errors import Path
from cortante.core.numbers import exceeds
from cortante.core.results import Check, Status

WORST_FIRST: tuple[Status, ...] = ("fail", "not_checked", "pass")


class Verdict(NamedTuple):
    status: Status
    message: str
    place: Path
    margin: float | None = None


def at_most(value: float, limit: float, message: str, place: Path) -> Verdict:
    return Verdict("fail" if exceeds(value, limit) else "pass", message, place, 1 - value / limit if limit else None)


def at_least(value: float, limit: float, message: str, place: Path) -> Verdict:
    return Verdict("fail" if exceeds(limit, value) else "pass", message, place, value / limit - 1 if limit else None)


def check(title: str, clause: str, *verdicts: Verdict) -> Check:
    """One verdict, or X's and Y's: it fails as soon as one fails, and passes only when both pass."""
    worst = min(verdicts, key=lambda verdict: (WORST_FIRST.index(verdict.status), verdict.margin or 0))
    messages = [verdict.message for verdict in verdicts]
    message = messages[0] if len(set(messages)) == 1 else f"X: {messages[0]} Y: {messages[1]}"
    return Check(
        title, clause, worst.status, message, None if worst.status == "not_checked" else worst.margin, worst.place
    )
