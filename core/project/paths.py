"""Reading and replacing one place in an immutable record."""

from typing import Any, TypeVar, cast, get_args

from msgspec.structs import replace

from cortante.core.common.errors import FieldPath
from cortante.core.project.fields import FieldSpec, Record, keys_of

T = TypeVar("T")


def get(root: Any, path: FieldPath) -> Any:
    """The value at a path. A table that has not been started holds its defaults."""
    if not path:
        return root
    return get(_first_step(root, path), path[1:])


def put(root: T, path: FieldPath, value: Any) -> T:
    """A copy of a record, or of a tuple of rows, with another value at a path."""
    return cast(T, _replaced(root, path, value))


def _replaced(node: Any, path: FieldPath, value: Any) -> Any:
    if not path:
        return value
    part = path[0]
    child = _replaced(_first_step(node, path), path[1:], value)
    if isinstance(part, int):
        return (*node[:part], child, *node[part + 1 :])
    return replace(node, **{part: child})


def _first_step(node: Any, path: FieldPath) -> Any:
    """The row or field that a path starts with. If the path goes on into a table that is None, it is a blank one."""
    part = path[0]
    if isinstance(part, int):
        return node[part]
    child = getattr(node, part)
    if child is None and len(path) > 1:
        record_type: type[Record] = type(node)
        table_type = keys_of(record_type)[part].type
        return table_type()
    return child


def key_at(root: type[Record], path: FieldPath) -> FieldSpec:
    """The field that a path leads to, from a kind of record."""
    kind: Any = root
    for part in path:
        if isinstance(part, int):
            kind = get_args(kind)[0]
        else:
            key = keys_of(kind)[part]
            kind = key.type
    return key


def dotted(key: str) -> FieldPath:
    """The path that a key such as "site.soil" spells."""
    return tuple(key.split("."))
