"""Sheets that read and change a document. They hold no data of their own."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.project.entry import parse_value, value_text
from cortante.core.project.fields import FieldSpec
from cortante.core.project.paths import get, key_at, put
from cortante.core.project.validation import one_of
from cortante.core.report.inputs import input_label
from cortante.tui.choices import Choosing, field_choosing
from cortante.tui.document import Document
from cortante.tui.widgets.sheet import Cell, Sheet, SheetColumn

_BLANK = (None, "", ())


class Typed(NamedTuple):
    """Text for one cell."""

    row: int
    column: int
    text: str


class EditableSheet(Sheet):
    def __init__(self, document: Document[Any], empty: str = "") -> None:
        super().__init__(empty)
        self.document = document

    def key(self, row: int, column: int) -> FieldSpec | None:
        """The field that a cell edits."""
        raise NotImplementedError

    def value(self, row: int, column: int) -> Any:
        raise NotImplementedError

    def write(self, typed: Sequence[Typed]) -> None:
        """Change some cells as one edit, or none of them. Blank text restores the default."""
        raise NotImplementedError

    def choosing(self, key: FieldSpec) -> Choosing | None:
        """The list that a field is picked from, if it has one."""
        return field_choosing(key)

    def describe(self, key: FieldSpec, value: Any) -> str:
        return value_text(key, value)

    def parse(self, key: FieldSpec, text: str) -> Any:
        """The value of text that is not blank."""
        value = parse_value(key, text)
        choosing = self.choosing(key) if isinstance(value, str) else None
        if choosing and choosing.choices:
            return one_of(value, (choice.value for choice in choosing.choices), ())
        return value

    def exact(self, row: int, column: int) -> str:
        key = self.key(row, column)
        if key is None:
            return self.text(row, column)
        return value_text(key, self.value(row, column), exact=True)

    def is_blank_at(self, row: int, column: int) -> bool:
        return self.value(row, column) in _BLANK

    def can_rest_on(self, cell: Cell) -> bool:
        return self.key(*cell) is not None


class FormSheet(EditableSheet):
    """One field a line: its label and its value. A blank field shows its `placeholder`, faintly."""

    columns: Sequence[SheetColumn] = (SheetColumn(is_rigid=True), SheetColumn())
    first_column = 1
    stretched = 1

    def __init__(self, document: Document[Any], paths: Sequence[FieldPath], empty: str = "") -> None:
        super().__init__(document, empty)
        self.paths = paths
        self.keys = [key_at(type(document.value), path) for path in paths]

    def __len__(self) -> int:
        return len(self.paths)

    def placeholder(self, path: FieldPath) -> str:
        return ""

    def with_value(self, root: Any, path: FieldPath, value: Any) -> Any:
        """Some values change more than their own field."""
        return put(root, path, value)

    def text(self, row: int, column: int) -> str:
        if column == 0:
            return input_label(self.paths[row], self.keys[row])
        return self.describe(self.keys[row], self.value(row, column)) or self.placeholder(self.paths[row]) or "·"

    def ink(self, row: int, column: int) -> str:
        if column == 0:
            return ""
        return "faint" if self.is_blank_at(row, column) else "strong"

    def key(self, row: int, column: int) -> FieldSpec | None:
        return self.keys[row] if column == 1 else None

    def value(self, row: int, column: int) -> Any:
        return get(self.document.value, self.paths[row])

    def write(self, typed: Sequence[Typed]) -> None:
        root = self.document.value
        for row, column, text in typed:
            if row >= len(self) or column != 1:
                raise does_not_fit()
            path = self.paths[row]
            value = self.parse(self.keys[row], text) if text.strip() else get(type(root)(), path)
            root = self.with_value(root, path, value)
        self.document.edit(root)

    def find(self, path: FieldPath) -> Cell | None:
        for row, own in enumerate(self.paths):
            if path[: len(own)] == own:
                return Cell(row, 1)
        return None


def does_not_fit() -> InputError:
    return InputError(_("What was pasted does not fit here. Start from another cell, or copy less."))
