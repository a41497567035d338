"""A field's value as text that a person reads and types, in the current language and force unit."""

import re
from typing import Any, get_args, get_origin

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import editable, parse_number
from cortante.core.common.text import fold, printable, quoted
from cortante.core.common.units import figure, unit_size
from cortante.core.project.fields import FieldSpec, StoreySpan

_YES, _NO = ("yes", "y", "si", "s", "true", "verdadero", "x", "1"), ("no", "n", "false", "falso", "0")
_SEPARATORS = (" ", "; ", " | ")  # by depth: numbers, points, polygons


def value_text(key: FieldSpec, value: Any, *, exact: bool = False) -> str:
    """`exact` gives what to edit; otherwise numbers are shortened and choices are described."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, str):
        return printable(value if exact else _(dict(key.field.choices).get(value, "")) or value)
    if key.type == StoreySpan:
        return "-".join(map(str, dict.fromkeys(value)))
    if isinstance(value, tuple):
        return _separator(key.type).join(
            value_text(key._replace(type=get_args(key.type)[0]), entry, exact=exact)
            if isinstance(entry, tuple | str)
            else _number(key, entry, exact)
            for entry in value
        )
    return editable(value / unit_size(key.unit)) if exact else figure(value, key.unit)


def parse_value(key: FieldSpec, text: str) -> Any:
    """Read what was typed for a field, which is not blank. Its range is checked with the rest of the project."""
    kind, text = key.type, text.strip()
    if kind is str:
        return next((name for name, label in key.field.choices if fold(_(label)) == fold(text)), text)
    if kind is bool:
        if fold(text) not in _YES + _NO:
            raise InputError(_("{value} should be yes or no.", value=quoted(text)))
        return fold(text) in _YES
    if kind == StoreySpan:
        if not (span := re.fullmatch(r"(\d{1,9})(?:(?:\s*(?:[-–:;,a]|to|\.\.)\s*|\s+)(\d{1,9}))?", text)):
            raise InputError(
                _("{value} is not a range of storeys. Type one such as 1-4, or a single number.", value=quoted(text))
            )
        return int(span[1]), int(span[2] or span[1])
    if get_origin(kind) is tuple:
        inner = key._replace(type=get_args(kind)[0])
        return tuple(parse_value(inner, part) for part in _parts(kind, text))
    return parse_number(text) * unit_size(key.unit)


def _number(key: FieldSpec, value: float, exact: bool) -> str:
    return editable(value / unit_size(key.unit)) if exact else figure(value, key.unit).replace(" ", "")


def _depth(kind: Any) -> int:
    inner = get_args(kind)[0]
    return 1 + _depth(inner) if get_origin(inner) is tuple else 0


def _separator(kind: Any) -> str:
    return ", " if get_args(kind)[0] is str else _SEPARATORS[_depth(kind)]


def _parts(kind: Any, text: str) -> list[str]:
    separator = _separator(kind).strip()
    parts = text.split(separator) if separator else re.split(r",\s+|[;\s×x]+", text.strip("()[] "))
    return [part for part in parts if part.strip()]
