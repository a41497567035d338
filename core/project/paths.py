"""Reading and replacing one place in an immutable record."""

from typing import Any, TypeVar, get_args

from msgspec.structs import replace

from cortante.core.common.errors import FieldPath
from cortante.core.project.fields import FieldSpec, Record, keys_of

T = TypeVar("T")


def get(root: Any, path: FieldPath) -> Any:
    """The value at a path. A table that has not been started holds its defaults."""
    for depth, part in enumerate(path):
        root = root[part] if isinstance(part, int) else _child(root, part, depth < len(path) - 1)
    return root


def put(root: T, path: FieldPath, value: Any) -> T:
    node: Any = root
    if not path:
        node = value
    elif isinstance(part := path[0], int):
        node = (*node[:part], put(node[part], path[1:], value), *node[part + 1 :])
    else:
        node = replace(node, **{part: put(_child(node, part, len(path) > 1), path[1:], value)})
    changed: T = node
    return changed


def key_at(root: type[Record], path: FieldPath) -> FieldSpec:
    kind: Any = root
    for part in path:
        if isinstance(part, int):
            kind = get_args(kind)[0]
        else:
            key = keys_of(kind)[part]
            kind = key.type
    return key


def _child(record: Record, name: str, is_table: bool) -> Any:
    value = getattr(record, name)
    return keys_of(type(record))[name].type() if value is None and is_table else value


def dotted(key: str) -> FieldPath:
    return tuple(key.split("."))
