"""Building one check from what each direction shows."""

from typing import NamedTuple

from cortante.core.common.errors import FieldPath
from cortante.core.common.numbers import exceeds
from cortante.core.results import Check, Status

WORST_FIRST: tuple[Status, ...] = ("fail", "not_checked", "pass")


class Verdict(NamedTuple):
    status: Status
    message: str
    place: FieldPath
    margin: float | None = None


def at_most(value: float, limit: float, message: str, place: FieldPath) -> Verdict:
    return Verdict("fail" if exceeds(value, limit) else "pass", message, place, 1 - value / limit if limit else None)


def at_least(value: float, limit: float, message: str, place: FieldPath) -> Verdict:
    return Verdict("fail" if exceeds(limit, value) else "pass", message, place, value / limit - 1 if limit else None)


def least_favourable(first: Verdict, *others: Verdict | None) -> Verdict:
    """The worst of several findings on one direction, with the message of each that is as bad."""
    findings = [first, *filter(None, others)]
    worst = min(findings, key=_rank)
    messages = dict.fromkeys(finding.message for finding in findings if finding.status == worst.status)
    return worst._replace(message=" ".join(messages))


def with_remark(verdict: Verdict, remark: str) -> Verdict:
    """The same verdict, with a sentence added to its message."""
    return verdict._replace(message=f"{verdict.message} {remark}")


def check(title: str, clause: str, *verdicts: Verdict) -> Check:
    """One verdict, or X's and Y's: it fails as soon as one fails, and passes only when both pass."""
    worst = min(verdicts, key=_rank)
    messages = [verdict.message for verdict in verdicts]
    message = messages[0] if len(set(messages)) == 1 else f"X: {messages[0]} Y: {messages[1]}"
    return Check(
        title, clause, worst.status, message, None if worst.status == "not_checked" else worst.margin, worst.place
    )


def _rank(verdict: Verdict) -> tuple[int, float]:
    """Worse verdicts sort first. One without a margin stands at its limit."""
    return WORST_FIRST.index(verdict.status), 0.0 if verdict.margin is None else verdict.margin
