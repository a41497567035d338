"""A field's value as text that a person reads and types, in the current language and force unit."""

import re
from typing import Any, get_args, get_origin

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import editable, parse_number
from cortante.core.common.text import fold, printable, quoted
from cortante.core.common.units import figure, unit_size
from cortante.core.project.fields import FieldSpec, StoreySpan

_YES = ("yes", "y", "si", "s", "true", "verdadero", "x", "1")
_NO = ("no", "n", "false", "falso", "0")
_SEPARATORS = (" ", "; ", " | ")  # between numbers, between points, and between polygons
_BETWEEN_NUMBERS = re.compile(r",\s+|[;\s×x]+")  # a comma needs a space after it, since it may be a decimal mark
_UP_TO = r"\s*(?:[-–:;,a]|to|\.\.)\s*|\s+"  # 1-4, 1 a 4, 1 to 4, 1..4 or 1 4
_STOREY_SPAN = re.compile(rf"(?P<first>\d{{1,9}})(?:(?:{_UP_TO})(?P<last>\d{{1,9}}))?")


def value_text(key: FieldSpec, value: Any, *, exact: bool = False) -> str:
    """A field's value as text. `exact` gives what to edit; otherwise numbers are shortened and choices described."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, str):
        if exact:
            return printable(value)
        return printable(_described(key, value))
    if key.type == StoreySpan:
        return _storey_span_text(value)
    if isinstance(value, tuple):
        return _list_text(key, value, exact)
    if exact:
        return editable(value / unit_size(key.unit))
    return figure(value, key.unit)


def parse_value(key: FieldSpec, text: str) -> Any:
    """Read what was typed for a field, which is not blank. Its range is checked with the rest of the project."""
    text = text.strip()
    if key.type is str:
        return _parse_choice(key, text)
    if key.type is bool:
        return _parse_yes_or_no(text)
    if key.type == StoreySpan:
        return _parse_storey_span(text)
    if get_origin(key.type) is tuple:
        entry_key = _key_of_entries(key)
        return tuple(parse_value(entry_key, part) for part in _split_list(key.type, text))
    return parse_number(text) * unit_size(key.unit)


def _described(key: FieldSpec, name: str) -> str:
    """The description of a choice, or the text itself if it has none."""
    description = dict(key.field.choices).get(name)
    if description:
        return _(description)
    return name


def _storey_span_text(span: StoreySpan) -> str:
    first, last = span
    if first == last:
        return str(first)
    return f"{first}-{last}"


def _list_text(key: FieldSpec, entries: tuple[Any, ...], exact: bool) -> str:
    entry_key = _key_of_entries(key)
    texts = [value_text(entry_key, entry, exact=exact) for entry in entries]
    separator = _separator(key.type)
    if separator == " ":
        texts = [text.replace(" ", "") for text in texts]  # a space between thousands would split a number in two
    return separator.join(texts)


def _parse_choice(key: FieldSpec, text: str) -> str:
    """The choice whose description was typed, or else the text itself."""
    for name, description in key.field.choices:
        if fold(_(description)) == fold(text):
            return name
    return text


def _parse_yes_or_no(text: str) -> bool:
    if fold(text) in _YES:
        return True
    if fold(text) in _NO:
        return False
    raise InputError(_("{value} should be yes or no.", value=quoted(text)))


def _parse_storey_span(text: str) -> StoreySpan:
    span = _STOREY_SPAN.fullmatch(text)
    if span is None:
        raise InputError(
            _("{value} is not a range of storeys. Type one such as 1-4, or a single number.", value=quoted(text))
        )
    first = int(span["first"])
    if span["last"] is None:
        return first, first
    return first, int(span["last"])


def _split_list(kind: Any, text: str) -> list[str]:
    separator = _separator(kind)
    if separator == " ":
        unbracketed = text.strip("()[] ")
        parts = _BETWEEN_NUMBERS.split(unbracketed)
    else:
        parts = text.split(separator.strip())
    return [part for part in parts if part.strip()]


def _key_of_entries(key: FieldSpec) -> FieldSpec:
    """The field of a list, as it applies to each of its entries."""
    return key._replace(type=_entry_type(key.type))


def _entry_type(kind: Any) -> Any:
    return get_args(kind)[0]


def _separator(kind: Any) -> str:
    """What stands between the entries of this type of list."""
    if _entry_type(kind) is str:
        return ", "
    return _SEPARATORS[_depth(kind)]


def _depth(kind: Any) -> int:
    """How many levels of lists a list holds: 0 for a point, 1 for a polygon, and 2 for a slab's openings."""
    entry_type = _entry_type(kind)
    if get_origin(entry_type) is tuple:
        return 1 + _depth(entry_type)
    return 0
