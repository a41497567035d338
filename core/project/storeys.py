"""The range of storeys that a row of a table applies to."""

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.project.fields import StoreySpan


def storey_range(span: StoreySpan | None, count: int, path: FieldPath) -> range:
    """The indices of the storeys that a row applies to. A row without a span applies to all `count` of them."""
    if span is None:
        return range(count)
    first, last = span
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
