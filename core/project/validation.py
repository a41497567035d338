"""Turns untrusted values into records, or says which field is wrong and how to mend it."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, TypeGuard, TypeVar, cast, get_args, get_origin

from msgspec.structs import asdict

from cortante.core.common.errors import FieldPath, InputError, MissingInput
from cortante.core.common.language import _
from cortante.core.common.numbers import brief
from cortante.core.common.text import matching, nearest, printable, quoted
from cortante.core.common.units import quantity
from cortante.core.project.fields import LONGEST_NAME, MOST_ROWS, MOST_STOREYS, FieldSpec, Record, keys_of

R = TypeVar("R", bound=Record)

_WIDEST_LIMITS = (-1e12, 1e12)  # for a number whose field gives none
_NAME_LIMITS = (0, LONGEST_NAME)  # for a text whose field gives none
_SMALLEST_WRITTEN_OUT = 1e-6
_LARGEST_WRITTEN_OUT = 1e15
_SHORTEST_SUGGESTED = 4  # characters: a shorter name resembles too many others
_MOST_NAMES_LISTED = 30
_MOST_REMEMBERED = 3 * MOST_ROWS

# The records that have been checked, by id. An edit shares nearly all of its own with the project before it, and
# those are not checked again. Holding each one keeps its id from being reused.
_valid: dict[int, Record] = {}


def checked(record: R) -> R:
    """The record with every value in range and every choice in its proper spelling."""
    return read_record(type(record), record, ())


def read_record(kind: type[R], raw: object, path: FieldPath) -> R:
    """A checked record, from a table of a file or from a record that may not have been checked."""
    if isinstance(raw, kind):
        if id(raw) in _valid:
            return raw
        raw = asdict(raw)
    if not isinstance(raw, dict):
        raise InputError(_("{value} should be a table of keys, under a heading in brackets.", value=quoted(raw)), path)
    record = kind(**_read_fields(keys_of(kind), raw, path))
    if len(_valid) > _MOST_REMEMBERED:
        _valid.clear()
    _valid[id(record)] = record
    return record


def _read_fields(keys: dict[str, FieldSpec], table: dict[str, object], path: FieldPath) -> dict[str, object]:
    """A table's checked values, each under the proper spelling of its key."""
    values: dict[str, object] = {}
    for written, value in table.items():
        name = written if written in keys else _respelled_key(written, keys, path)
        if name in values:
            raise InputError(_("The key {key} is given twice. Remove one.", key=quoted(name)), path)
        key = keys[name]
        if value is None and key.optional:
            values[name] = None
        else:
            values[name] = _read(key.type, value, key, (*path, name))
    return values


def _respelled_key(written: str, keys: dict[str, FieldSpec], path: FieldPath) -> str:
    name = matching(written, keys)
    if name is None:
        remedy = suggestion(written, keys)
        raise InputError(_("The key {key} is unknown. {remedy}", key=quoted(written), remedy=remedy), path)
    return name


def suggestion(name: str, known: Iterable[str]) -> str:
    """What to tell a user who gave an unknown name: the likeliest known one, or else a list of them."""
    names = [each for each in known if each]
    if not names:
        return _("None has been defined yet: add one.")
    close = nearest(name, names)
    if close and len(close[0]) >= _SHORTEST_SUGGESTED:
        return _("Did you mean {name}?", name=quoted(close[0]))
    listed = ", ".join(names[:_MOST_NAMES_LISTED])
    return _("Use one of: {names}.", names=printable(listed))


def one_of(value: str, known: Iterable[str], path: FieldPath) -> str:
    """The known name that a value spells, whatever its case and accents. Any other value is refused."""
    names = list(known)
    if value in names:
        return value
    name = matching(value, names)
    if name is None:
        raise InputError(_("{value} is unknown. {remedy}", value=quoted(value), remedy=suggestion(value, names)), path)
    return name


def required(record: Record, name: str, path: FieldPath) -> Any:
    """A value that the calculation cannot do without."""
    value = getattr(record, name)
    if value is None or value == ():
        key = keys_of(type(record))[name]
        label = _(key.field.label)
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
    if not _is_finite_number(value):
        raise InputError(
            _("{value} is not a number. Write one with a decimal point and no quotes.", value=quoted(value)), path
        )
    low, high = key.field.limits or _WIDEST_LIMITS
    if not low <= value <= high:
        message = _(
            "{value} is out of range. Enter a value from {low} to {high}.",
            value=_number_text(value, key.unit),
            low=quantity(low, key.unit),
            high=quantity(high, key.unit),
        )
        if key.unit == "%":
            message += " " + _("A project file takes it as a ratio: 0.01 is 1 %.")
        raise InputError(message, path)
    if kind is int and value != int(value):
        raise InputError(_("{value} is not a whole number. Enter one.", value=brief(value)), path)
    return cast(float, kind(value))


def _is_finite_number(value: object) -> TypeGuard[float]:
    if isinstance(value, float):
        return math.isfinite(value)
    return _is_integer(value)


def _is_integer(value: object) -> bool:
    """Python counts True and False as integers, but a file does not."""
    return isinstance(value, int) and not isinstance(value, bool)


def _number_text(value: float, unit: str) -> str:
    """A number with its unit, unless it is too small or too large to write without an exponent."""
    if _SMALLEST_WRITTEN_OUT < abs(value) < _LARGEST_WRITTEN_OUT:
        return quantity(value, unit)
    return quoted(value)


def _text(value: object, key: FieldSpec, path: FieldPath) -> str:
    if _is_integer(value):
        value = str(value)  # storey names, DANE codes and microzones are often written bare
    if not isinstance(value, str):
        raise InputError(_("{value} should be text, in quotes.", value=quoted(value)), path)
    _shortest, longest = key.field.limits or _NAME_LIMITS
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
        return _rows(kinds[0], value, key, path)
    return _pair(kinds, value, key, path)


def _rows(kind: Any, entries: Sequence[object], key: FieldSpec, path: FieldPath) -> tuple[object, ...]:
    """A list of any length, whose entries are all of one kind."""
    most = MOST_STOREYS if path == ("storeys",) else MOST_ROWS
    if len(entries) > most:
        raise InputError(_("{count} rows are too many. The limit is {most}.", count=len(entries), most=most), path)
    rows = list(entries)
    for index, entry in enumerate(entries):
        # Passing over checked rows here, and not in read_record, keeps an edit to a long table quick.
        if type(entry) is not kind or id(entry) not in _valid:
            rows[index] = _read(kind, entry, key, (*path, index))
    return tuple(rows)


def _pair(kinds: tuple[Any, ...], value: Sequence[Any], key: FieldSpec, path: FieldPath) -> tuple[object, ...]:
    """A point, two names, or a range of storeys."""
    if len(value) != len(kinds):
        raise InputError(_("{value} should be a pair: give two values.", value=quoted(list(value))), path)
    pair = tuple(_read(kind, entry, key, path) for kind, entry in zip(kinds, value, strict=True))
    is_storey_range = kinds[0] is int
    if is_storey_range and value[0] > value[1]:
        raise InputError(_("{value} runs backwards. Give the lower storey first.", value=quoted(list(value))), path)
    return pair


def one_per_storey(values: Sequence[float], count: int, path: FieldPath) -> list[float]:
    """A series as a list. It is refused unless it has a value for each of `count` storeys."""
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
