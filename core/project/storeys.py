"""Ranges of storeys, and keeping things on their floors when storeys come, go or move."""

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.project.fields import StoreySpan


def storey_range(span: StoreySpan | None, count: int, path: FieldPath) -> range:
    """The indices of the storeys that a row applies to."""
    first, last = span or (1, count)
    if last > count:
        raise InputError(
            _(
                "Storey {last} does not exist: the building has {count}. Shorten the range or add storeys.",
                last=last,
                count=count,
            ),
            (*path, "storeys"),
        )
    return range(first - 1, last)
