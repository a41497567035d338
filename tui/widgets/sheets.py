"""What a grid shows and edits. A sheet holds no data of its own: it reads and changes a document."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, cached_property
from typing import Any, NamedTuple

from msgspec.structs import replace
from rich.cells import cell_len

from cortante.core.common.answers import Options
from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.units import heading
from cortante.core.project.entry import parse_value, value_text
from cortante.core.project.fields import FieldSpec, Record, keys_of
from cortante.core.project.paths import get, key_at, put
from cortante.core.project.validation import one_of
from cortante.core.report.blocks import Table
from cortante.core.report.inputs import input_label
from cortante.tui.document import Document
from cortante.tui.widgets.lines import FAINT, PLAIN

Typed = Sequence[tuple[int, int, str]]
"""Row, column and text."""
_WIDTH_SAMPLE, _WIDEST_COLUMN = 20, 90


class Sheet:
    """A read-only table. `by_storey` says that the roof is on top."""

    headings: Sequence[str] = ()
    numeric: Sequence[bool] = ()
    by_storey = False
    first_column = 0
    whole_rows = False  # the cursor is a row, not a cell
    empty = ""

    def __len__(self) -> int:
        return 0

    def text(self, row: int, column: int) -> str:
        return ""

    def style(self, row: int, column: int) -> str:
        return PLAIN

    def key(self, row: int, column: int) -> FieldSpec | None:
        """The field that a cell edits."""
        return None

    def value(self, row: int, column: int) -> Any:
        return None

    def options(self, key: FieldSpec) -> Options:
        return [(value, _(label)) for value, label in key.field.choices]

    def write(self, typed: Typed) -> None:
        """Change some cells as one edit, or none of them. Blank text restores the default."""

    def find(self, path: FieldPath) -> tuple[int, int] | None:
        return None

    def exact(self, row: int, column: int) -> str:
        key = self.key(row, column)
        return value_text(key, self.value(row, column), exact=True) if key else self.text(row, column)

    @cached_property
    def cells(self) -> Callable[[int], list[str]]:
        """A row's texts, worded once: a sheet is replaced whenever what it shows changes."""
        return cache(lambda row: [self.text(row, column) for column in range(len(self.numeric))])

    @cached_property
    def widths(self) -> list[int]:
        """From a sample of rows, so that a long table costs no more than a short one."""
        return self.widths_of(range(0, len(self), len(self) // _WIDTH_SAMPLE + 1))

    def widths_of(self, rows: range) -> list[int]:
        columns = zip(self.headings or [""] * len(self.numeric), *map(self.cells, rows), strict=True)
        return [min(max(map(cell_len, texts)), _WIDEST_COLUMN) for texts in columns]

    def _parsed(self, key: FieldSpec, text: str, blank: Any) -> Any:
        if not text.strip():
            return blank
        value = parse_value(key, text)
        return (
            one_of(value, (name for name, _label in options), ())
            if isinstance(value, str) and (options := self.options(key))
            else value
        )


class TableSheet(Sheet):
    def __init__(
        self,
        table: Table,
        *,
        whole_rows: bool = False,
        styles: Callable[[int, int], str] | None = None,
        empty: str = "",
    ) -> None:
        self.table, self.whole_rows, self._styles, self.empty, self.by_storey = (
            table,
            whole_rows,
            styles,
            empty,
            table.by_storey,
        )
        self.headings = (
            [column.heading for column in table.columns] if any(column.label for column in table.columns) else []
        )
        self.numeric = [column.decimals is not None for column in table.columns]

    def __len__(self) -> int:
        return len(self.table.rows)

    def text(self, row: int, column: int) -> str:
        return self.table.columns[column].text(self.table.rows[row][column])

    def style(self, row: int, column: int) -> str:
        return self._styles(row, column) if self._styles else PLAIN


class Chooser(NamedTuple):
    """How a page describes choices, and sets the values that change more than their own field."""

    options: Callable[[FieldSpec], Options] = lambda _key: ()
    describe: Callable[[FieldSpec, Any], str] = value_text
    setters: Mapping[str, Callable[[Any, Any], Any]] = {}


class EditableSheet(Sheet):
    def __init__(self, document: Document[Any], chooser: Chooser | None) -> None:
        self.document, self.chooser = document, chooser or Chooser()

    def options(self, key: FieldSpec) -> Options:
        return super().options(key) or self.chooser.options(key)


class FormSheet(EditableSheet):
    """One field a line: its label, its value and a remark. A blank field shows its `placeholder`, faintly."""

    numeric = (False, False, False)
    first_column = 1

    def __init__(
        self,
        document: Document[Any],
        paths: Sequence[FieldPath],
        chooser: Chooser | None = None,
        placeholder: Callable[[FieldPath], str] = lambda _path: "",
        remark: Callable[[FieldPath], str] = lambda _path: "",
    ) -> None:
        super().__init__(document, chooser)
        self.paths, self._placeholder, self._remark = paths, placeholder, remark
        self.keys = [key_at(type(document.value), path) for path in paths]

    def __len__(self) -> int:
        return len(self.paths)

    @cached_property
    def widths(self) -> list[int]:
        labels, remarks = (max(cell_len(self.text(row, column)) for row in range(len(self))) for column in (0, 2))
        return [labels, 12 if remarks else 200, remarks]

    def text(self, row: int, column: int) -> str:
        path, key = self.paths[row], self.keys[row]
        if column == 1:
            return self.chooser.describe(key, self.value(row, 1)) or self._placeholder(path) or "·"
        return self._remark(path) if column else input_label(path, key)

    def style(self, row: int, column: int) -> str:
        return (PLAIN, FAINT if self.value(row, 1) in (None, "", ()) else "bold", "yellow")[column]

    def key(self, row: int, column: int) -> FieldSpec | None:
        return self.keys[row] if column == 1 else None

    def value(self, row: int, column: int) -> Any:
        return get(self.document.value, self.paths[row])

    def write(self, typed: Typed) -> None:
        root = self.document.value
        for row, column, text in typed:
            if row >= len(self) or column != 1:
                raise InputError(_("What was pasted does not fit here. Start from another cell, or copy less."))
            path, key = self.paths[row], self.keys[row]
            value = self._parsed(key, text, get(type(root)(), path))
            root = (
                self.chooser.setters[key.name](root, value)
                if key.name in self.chooser.setters
                else put(root, path, value)
            )
        self.document.edit(root)

    def find(self, path: FieldPath) -> tuple[int, int] | None:
        return next(((row, 1) for row, own in enumerate(self.paths) if path[: len(own)] == own), None)


class Derived(NamedTuple):
    """A column that is worked out from a row's index, and cannot be edited."""

    heading: str
    text: Callable[[int], str]
    numeric: bool = True


class RecordSheet(EditableSheet):
    """A list of records. Unless it is `fixed` or by storey, a spare row at its end starts a new one."""

    def __init__(
        self,
        document: Document[Any],
        path: FieldPath,
        columns: Sequence[str | Derived],
        chooser: Chooser | None = None,
        *,
        by_storey: bool = False,
        fixed: bool = False,
        rebuild: Callable[[Any, list[Any], list[int | None]], Any] | None = None,
        placeholder: Callable[[int, str], str] = lambda _index, _name: "",
        new: Callable[[Any], Any] | None = None,
        empty: str = "",
    ) -> None:
        super().__init__(document, chooser)
        self.path, self.by_storey, self.fixed, self._placeholder, self.empty = (
            path,
            by_storey,
            fixed,
            placeholder,
            empty,
        )
        self.kind: type[Record] = key_at(type(document.value), path).type.__args__[0]
        self._rebuild = rebuild or (lambda root, rows, _origins: put(root, path, tuple(rows)))
        self._new = new or (lambda _neighbour: self.kind())
        self.columns = [column if isinstance(column, Derived) else keys_of(self.kind)[column] for column in columns]
        self.headings = [
            column.heading if isinstance(column, Derived) else heading(_(column.field.label), column.unit)
            for column in self.columns
        ]
        self.numeric = [
            column.numeric if isinstance(column, Derived) else column.type in (float, int) for column in self.columns
        ]
        self.first_column = next(
            index
            for index, column in enumerate(self.columns)
            if isinstance(column, FieldSpec) and not (by_storey and column.name == "name")
        )

    @property
    def records(self) -> tuple[Any, ...]:
        records: tuple[Any, ...] = get(self.document.value, self.path)
        return records

    def __len__(self) -> int:
        count = len(self.records)
        return count + (not self.fixed and not (self.by_storey and count))

    def index(self, row: int) -> int | None:
        """The record that a row shows; None for the spare row."""
        count = len(self.records)
        return None if row >= count else count - 1 - row if self.by_storey else row

    def text(self, row: int, column: int) -> str:
        index, shown = self.index(row), self.columns[column]
        if index is None:
            return "+" if column == self.first_column else ""
        if isinstance(shown, Derived):
            return shown.text(index)
        return self.chooser.describe(shown, self.value(row, column)) or self._placeholder(index, shown.name)

    def style(self, row: int, column: int) -> str:
        if isinstance(self.columns[column], Derived):
            return "cyan" if self.numeric[column] else PLAIN
        return FAINT if self.value(row, column) in (None, "", False) else PLAIN

    def key(self, row: int, column: int) -> FieldSpec | None:
        shown = self.columns[column]
        return shown if isinstance(shown, FieldSpec) else None

    def value(self, row: int, column: int) -> Any:
        index, key = self.index(row), self.key(row, column)
        return None if index is None or key is None else getattr(self.records[index], key.name)

    def find(self, path: FieldPath) -> tuple[int, int] | None:
        if path[: len(self.path)] != self.path:
            return None
        index, name = (*path[len(self.path) :], None, None)[:2]
        columns = [
            number
            for number, column in enumerate(self.columns)
            if isinstance(column, FieldSpec) and column.name == name
        ]
        return (self.index(index) or 0 if isinstance(index, int) else 0, columns[0] if columns else self.first_column)

    def write(self, typed: Typed) -> None:
        rows, blank = self._rows(), self.kind()
        for row, column, text in typed:
            if column >= len(self.columns) or (self.fixed and row >= len(rows)):
                raise InputError(_("What was pasted does not fit here. Start from another cell, or copy less."))
            if (key := self.key(row, column)) and (text.strip() or row < len(rows)):
                rows += [(None, self._new(rows[-1][1] if rows else None)) for _row in range(len(rows), row + 1)]
                rows[row] = (
                    rows[row][0],
                    replace(rows[row][1], **{key.name: self._parsed(key, text, getattr(blank, key.name))}),
                )
        self._commit(rows)

    def fill(self, source: int, targets: range, column: int) -> None:
        rows, key, value = self._rows(), self.key(source, column), self.value(source, column)
        if key and source < len(rows):
            self._commit(
                [
                    (origin, replace(record, **{key.name: value}) if row in targets else record)
                    for row, (origin, record) in enumerate(rows)
                ]
            )

    def insert(self, row: int) -> int:
        """Add a row next to one, above it for storeys and below it otherwise, and say where it went."""
        rows = self._rows()
        at = min(row + (not self.by_storey), len(rows))
        rows.insert(at, (None, self._new(rows[min(row, len(rows) - 1)][1] if rows else None)))
        self._commit(rows)
        return at

    def repeat(self, chosen: range, times: int) -> None:
        rows = self._rows()
        copies = [
            (origin, replace(record, name="") if self.by_storey else record)
            for origin, record in rows[chosen.start : chosen.stop]
        ]
        at = chosen.start if self.by_storey else chosen.stop
        self._commit([*rows[:at], *copies * times, *rows[at:]])

    def delete(self, chosen: range) -> None:
        self._commit([entry for row, entry in enumerate(self._rows()) if row not in chosen])

    def move(self, row: int, by: int) -> bool:
        rows = self._rows()
        if not (0 <= row + by < len(rows) and row < len(rows)):
            return False
        rows.insert(row + by, rows.pop(row))
        self._commit(rows)
        return True

    def _rows(self) -> list[tuple[int | None, Any]]:
        """Each record with its index, in the order shown."""
        rows: list[tuple[int | None, Any]] = list(enumerate(self.records))
        return rows[::-1] if self.by_storey else rows

    def _commit(self, rows: list[tuple[int | None, Any]]) -> None:
        ordered = rows[::-1] if self.by_storey else rows
        self.document.edit(
            self._rebuild(
                self.document.value, [record for _origin, record in ordered], [origin for origin, _record in ordered]
            )
        )
