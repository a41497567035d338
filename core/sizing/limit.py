"""The largest side that sizing may give a section."""

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import brief, parse_number

USUAL_LIMIT_M = 1.5
_LIMITS_M = (0.2, 3.0)


def typed_limit(text: str) -> float:
    """In m. One that can only be a slip of units is refused."""
    limit = parse_number(text)
    low, high = _LIMITS_M
    if not low <= limit <= high:
        message = _(
            "The largest side is in metres, and {value} is out of range. Give one from {low} to {high}.",
            value=brief(limit),
            low=brief(low),
            high=brief(high),
        )
        raise InputError(message)
    return limit
