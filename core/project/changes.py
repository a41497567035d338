"""What an edit changed, in words."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _
from cortante.core.project.entry import value_text
from cortante.core.project.fields import Record
from cortante.core.project.labels import field_label, place_label, row_kind
from cortante.core.project.paths import key_at

_MOST_NAMED = 3
_MOST_LETTERS = 30
_UNNAMED = ("recorded", "other_codes")  # they follow from the municipality and from the code


def described_change(before: Record, after: Record) -> str:
    """The first few differences, each with its place: "Storey 3, Weight [kN]: 400 → 500"."""
    changes = list(islice(_Edit(before, after).changes(before, after, ()), _MOST_NAMED + 1))
    if len(changes) > _MOST_NAMED:
        changes[_MOST_NAMED] = _("and more")
    return "; ".join(changes)


class _Edit:
    """The two versions of a record, which name the places inside them."""

    def __init__(self, before: Record, after: Record) -> None:
        self.before = before
        self.after = after

    def changes(self, old: Any, new: Any, path: FieldPath) -> Iterator[str]:
        if old is new or old == new:
            return
        if isinstance(old, Record) and isinstance(new, Record):
            for name in old.__struct_fields__:
                if name not in _UNNAMED:
                    yield from self.changes(getattr(old, name), getattr(new, name), (*path, name))
        elif _is_table(old) or _is_table(new):
            yield from self._changed_rows(old, new, path)
        elif isinstance(old, Record):
            yield _("removed: {what}", what=place_label(self.before, path))
        elif isinstance(new, Record):
            yield _("added: {what}", what=place_label(self.after, path))
        elif field_label(type(self.after), path):
            yield f"{place_label(self.after, path)}: {self._text(old, path)} → {self._text(new, path)}"

    def _changed_rows(self, old: Sequence[Record], new: Sequence[Record], path: FieldPath) -> Iterator[str]:
        if len(old) == len(new):
            for index, (old_row, new_row) in enumerate(zip(old, new, strict=True)):
                yield from self.changes(old_row, new_row, (*path, index))
        elif len(old) > len(new):
            yield _("removed: {what}", what=_spare_rows(self.before, old, new, path))
        else:
            yield _("added: {what}", what=_spare_rows(self.after, new, old, path))

    def _text(self, value: object, path: FieldPath) -> str:
        text = value_text(key_at(type(self.after), path), value) or _("blank")
        if len(text) > _MOST_LETTERS:
            return text[:_MOST_LETTERS] + "…"
        return text


def _is_table(value: object) -> bool:
    return isinstance(value, tuple) and bool(value) and isinstance(value[0], Record)


def _spare_rows(root: Record, longer: Sequence[Record], shorter: Sequence[Record], path: FieldPath) -> str:
    """The row that the longer table has over the shorter, or the count of them if they are several.

    Rows are told apart by identity where they can be, since five storeys may be equal.
    """
    count = len(longer) - len(shorter)
    if count > 1:
        return f"{count} × {row_kind(str(path[-1]))}"
    pairs = list(enumerate(zip(longer, shorter, strict=False)))
    different = [index for index, (own, other) in pairs if own != other]
    replaced = [index for index, (own, other) in pairs if own is not other]
    is_shared = any(row is shorter[-1] for row in longer) if shorter else False
    candidates = replaced if is_shared else different
    return place_label(root, (*path, min(candidates, default=len(shorter))))
