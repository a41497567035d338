"""Turns untrusted values into records, or says which field is wrong and how to mend it."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, TypeVar, cast, get_args, get_origin

from cortante.core.common.errors import FieldPath, InputError, MissingInput
from cortante.core.common.language import _
from cortante.core.common.numbers import brief
from cortante.core.common.text import matching, nearest, printable, quoted
from cortante.core.common.units import quantity
from cortante.core.project.fields import LONGEST_NAME, MOST_ROWS, MOST_STOREYS, FieldSpec, Record, keys_of

R = TypeVar("R", bound=Record)

# An edit shares nearly all its records with the project before it. Holding each one keeps its id from being reused.
_valid: dict[int, Record] = {}


def checked(record: R) -> R:
    """The record with every value in range and every choice in its proper spelling."""
    return read_record(type(record), record, ())


def read_record(kind: type[R], raw: object, path: FieldPath) -> R:
    if isinstance(raw, kind):
        if id(raw) in _valid:
            return raw
        raw = {name: getattr(raw, name) for name in kind.__struct_fields__}
    if not isinstance(raw, dict):
        raise InputError(_("{value} should be a table of keys, under a heading in brackets.", value=quoted(raw)), path)
    keys, values = keys_of(kind), {}
    for written, value in raw.items():
        name = written if written in keys else matching(written, keys)
        if name is None:
            remedy = suggestion(written, keys)
            raise InputError(_("The key {key} is unknown. {remedy}", key=quoted(written), remedy=remedy), path)
        if name in values:
            raise InputError(_("The key {key} is given twice. Remove one.", key=quoted(name)), path)
        key = keys[name]
        values[name] = None if value is None and key.optional else _read(key.type, value, key, (*path, name))
    record = kind(**values)
    if len(_valid) > 3 * MOST_ROWS:
        _valid.clear()
    _valid[id(record)] = record
    return record


def suggestion(name: str, known: Iterable[str]) -> str:
    names = list(known)
    if (close := nearest(name, names)) and len(close[0]) > 3:
        return _("Did you mean {name}?", name=quoted(close[0]))
    return (
        _("Use one of: {names}.", names=printable(", ".join(names[:30])))
        if names
        else _("None has been defined yet: add one.")
    )


def one_of(value: str, known: Iterable[str], path: FieldPath) -> str:
    names = list(known)
    if (name := value if value in names else matching(value, names)) is None:
        raise InputError(_("{value} is unknown. {remedy}", value=quoted(value), remedy=suggestion(value, names)), path)
    return name


def required(record: Record, name: str, path: FieldPath) -> Any:
    """A value that the calculation cannot do without."""
    value = getattr(record, name)
    if value is None or value == ():
        label = _(keys_of(type(record))[name].field.label)
        raise MissingInput(_("{field} is missing: enter it.", field=label), (*path, name))
    return value


def _read(kind: Any, value: object, key: FieldSpec, path: FieldPath) -> object:
    if kind is float or kind is int:
        return _number(kind, value, key, path)
    if kind is str:
        return _text(value, key, path)
    if kind is bool:
        if not isinstance(value, bool):
            raise InputError(_("{value} should be true or false, without quotes.", value=quoted(value)), path)
        return value
    if get_origin(kind) is tuple:
        return _sequence(get_args(kind), value, key, path)
    return read_record(kind, value, path)


def _number(kind: type, value: object, key: FieldSpec, path: FieldPath) -> float:
    if (
        isinstance(value, bool)
        or not isinstance(value, int | float)
        or (isinstance(value, float) and not math.isfinite(value))
    ):
        raise InputError(
            _("{value} is not a number. Write one with a decimal point and no quotes.", value=quoted(value)), path
        )
    low, high = key.field.limits or (-1e12, 1e12)
    if not low <= value <= high:
        shown = quantity(value, key.unit) if 1e-6 < abs(value) < 1e15 else quoted(value)
        raise InputError(
            _(
                "{value} is out of range. Enter a value from {low} to {high}.",
                value=shown,
                low=quantity(low, key.unit),
                high=quantity(high, key.unit),
            ),
            path,
        )
    if kind is int and value != int(value):
        raise InputError(_("{value} is not a whole number. Enter one.", value=brief(value)), path)
    return cast(float, kind(value))


def _text(value: object, key: FieldSpec, path: FieldPath) -> str:
    if isinstance(value, int) and not isinstance(value, bool):
        value = str(value)  # storey names, DANE codes and microzones are often written bare
    if not isinstance(value, str):
        raise InputError(_("{value} should be text, in quotes.", value=quoted(value)), path)
    longest = key.field.limits[1] if key.field.limits else LONGEST_NAME
    if len(value) > longest:
        raise InputError(
            _("{value} is too long. Keep it within {count} characters.", value=quoted(value), count=longest), path
        )
    if key.field.choices:
        return one_of(value, (name for name, _label in key.field.choices), path)
    return value.encode(errors="replace").decode()  # a lone surrogate could not be stored


def _sequence(kinds: tuple[Any, ...], value: object, key: FieldSpec, path: FieldPath) -> tuple[object, ...]:
    if not isinstance(value, list | tuple):
        raise InputError(
            _("{value} should be a list: in brackets, or under a heading in double brackets.", value=quoted(value)),
            path,
        )
    if kinds[-1] is ...:
        most = MOST_STOREYS if path == ("storeys",) else MOST_ROWS
        if len(value) > most:
            raise InputError(_("{count} rows are too many. The limit is {most}.", count=len(value), most=most), path)
        return tuple(
            [
                entry if type(entry) is kinds[0] and id(entry) in _valid else _read(kinds[0], entry, key, (*path, i))
                for i, entry in enumerate(value)
            ]
        )
    if len(value) != len(kinds):
        raise InputError(_("{value} should be a pair: give two values.", value=quoted(list(value))), path)
    pair = tuple(_read(kind, entry, key, path) for kind, entry in zip(kinds, value, strict=True))
    if kinds[0] is int and value[0] > value[1]:
        raise InputError(_("{value} runs backwards. Give the lower storey first.", value=quoted(list(value))), path)
    return pair


def one_per_storey(values: Sequence[float], count: int, path: FieldPath) -> list[float]:
    if len(values) != count:
        raise InputError(
            _(
                "There are {given} values for {count} storeys. Give one for each floor, from the bottom up, without the base.",
                given=len(values),
                count=count,
            ),
            path,
        )
    return list(values)
