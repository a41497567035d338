"""A list of records as a table, with a row for each."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, ClassVar, NamedTuple, get_args

from msgspec.structs import replace

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _
from cortante.core.common.units import heading
from cortante.core.project.fields import FieldSpec, Record, keys_of
from cortante.core.project.paths import get, key_at, put
from cortante.tui.document import Document
from cortante.tui.widgets.editable_sheet import EditableSheet, Typed, does_not_fit
from cortante.tui.widgets.sheet import Cell, SheetColumn


class Derived(NamedTuple):
    """A column that is worked out from a record's index, and cannot be edited."""

    heading: str
    text: Callable[[int], str]
    is_numeric: bool = True


class Row(NamedTuple):
    """A record during an edit, with the index that it had before. A new one had none."""

    origin: int | None
    record: Any


class RecordSheet(EditableSheet):
    """Unless it is `fixed` or by storey, a spare row at its end starts a new record."""

    fixed = False
    short_labels: ClassVar[Mapping[str, str]] = {}

    def __init__(
        self, document: Document[Any], path: FieldPath, shown: Sequence[str | Derived], empty: str = ""
    ) -> None:
        super().__init__(document, empty)
        self.path = path
        self.records: tuple[Any, ...] = get(document.value, path)
        self.kind: type[Record] = get_args(key_at(type(document.value), path).type)[0]
        self.shown = [each if isinstance(each, Derived) else keys_of(self.kind)[each] for each in shown]
        self.columns = [self._column(each) for each in self.shown]
        self.first_column = next(index for index, each in enumerate(self.shown) if self._comes_first(each))

    # What a kind of record may do in its own way

    def new_record(self, neighbour: Any) -> Any:
        return self.kind()

    def placeholder(self, index: int, name: str) -> str:
        return _("all") if name == "storeys" else ""

    def with_text(self, record: Any, key: FieldSpec, text: str) -> Any:
        value = self.parse(key, text) if text.strip() else getattr(self.kind(), key.name)
        return replace(record, **{key.name: value})

    def with_rows(self, root: Any, rows: Sequence[Row]) -> Any:
        """The rows are in the order in which they are stored."""
        return put(root, self.path, tuple(row.record for row in rows))

    # Reading

    def __len__(self) -> int:
        has_spare_row = not self.fixed and not (self.by_storey and self.records)
        return len(self.records) + has_spare_row

    @property
    def is_blank(self) -> bool:
        return not self.records

    def index(self, row: int) -> int | None:
        """The record that a row shows; None for the spare row."""
        count = len(self.records)
        if row >= count:
            return None
        return count - 1 - row if self.by_storey else row

    def text(self, row: int, column: int) -> str:
        index = self.index(row)
        shown = self.shown[column]
        if index is None:
            return "+" if column == self.first_column else ""
        if isinstance(shown, Derived):
            return shown.text(index)
        return self.describe(shown, self.value(row, column)) or self.placeholder(index, shown.name)

    def ink(self, row: int, column: int) -> str:
        shown = self.shown[column]
        if isinstance(shown, Derived):
            return "line-1" if shown.is_numeric else ""
        return "faint" if self.value(row, column) in (None, "", False) else ""

    def key(self, row: int, column: int) -> FieldSpec | None:
        shown = self.shown[column]
        return shown if isinstance(shown, FieldSpec) else None

    def value(self, row: int, column: int) -> Any:
        index = self.index(row)
        key = self.key(row, column)
        if index is None or key is None:
            return None
        return getattr(self.records[index], key.name)

    def column_of(self, name: str | int) -> int:
        """The column of a field, or the first one if it has none."""
        for column, shown in enumerate(self.shown):
            if isinstance(shown, FieldSpec) and shown.name == name:
                return column
        return self.first_column

    def find(self, path: FieldPath) -> Cell | None:
        if path[: len(self.path)] != self.path:
            return None
        inside = path[len(self.path) :]
        indices = [part for part in inside[:1] if isinstance(part, int)]
        names = [part for part in inside if isinstance(part, str)]
        row = self.index(indices[0]) if indices else None  # rows and indices mirror each other
        return Cell(0 if row is None else row, self.column_of(names[0] if names else ""))

    # Editing

    def write(self, typed: Sequence[Typed]) -> None:
        self.commit(self.rows_with(typed))

    def rows_with(self, typed: Sequence[Typed]) -> list[Row]:
        rows = self.rows()
        for row, column, text in typed:
            if column >= len(self.columns) or (self.fixed and row >= len(rows)):
                raise does_not_fit()
            key = self.key(row, column)
            if key is None or (row >= len(rows) and not text.strip()):
                continue
            while len(rows) <= row:
                rows.append(self._new_row(rows, len(rows)))
            rows[row] = rows[row]._replace(record=self.with_text(rows[row].record, key, text))
        return rows

    def fill(self, source: int, targets: range, column: int) -> None:
        key = self.key(source, column)
        rows = self.rows()
        if key is None or source >= len(rows):
            return
        value = self.value(source, column)
        for row in range(targets.start, min(targets.stop, len(rows))):
            rows[row] = rows[row]._replace(record=replace(rows[row].record, **{key.name: value}))
        self.commit(rows)

    def insert(self, row: int) -> int:
        """Add a row next to one, above it for storeys and below it otherwise, and say where it went."""
        rows = self.rows()
        at = min(row if self.by_storey else row + 1, len(rows))
        rows.insert(at, self._new_row(rows, row))
        self.commit(rows)
        return at

    def repeated(self, rows: list[Row], chosen: range, times: int) -> list[Row]:
        copies = rows[chosen.start : chosen.stop]
        at = chosen.stop
        if self.by_storey:
            copies = [row._replace(record=replace(row.record, name="")) for row in copies]
            at = chosen.start
        return [*rows[:at], *copies * times, *rows[at:]]

    def delete(self, chosen: range) -> None:
        self.commit([entry for row, entry in enumerate(self.rows()) if row not in chosen])

    def move(self, row: int, by: int) -> bool:
        rows = self.rows()
        if not (0 <= row + by < len(rows) and row < len(rows)):
            return False
        rows.insert(row + by, rows.pop(row))
        self.commit(rows)
        return True

    def rows(self) -> list[Row]:
        """In the order shown."""
        rows = list(map(Row, range(len(self.records)), self.records))
        return rows[::-1] if self.by_storey else rows

    def commit(self, rows: list[Row]) -> None:
        stored_order = rows[::-1] if self.by_storey else rows
        self.document.edit(self.with_rows(self.document.value, stored_order))

    def _new_row(self, rows: Sequence[Row], near: int) -> Row:
        neighbour = rows[min(near, len(rows) - 1)].record if rows else None
        return Row(None, self.new_record(neighbour))

    def _column(self, shown: FieldSpec | Derived) -> SheetColumn:
        if isinstance(shown, Derived):
            return SheetColumn(shown.heading, shown.is_numeric)
        label = self.short_labels.get(shown.name) or _(shown.field.label)
        return SheetColumn(heading(label, shown.unit), shown.type in (float, int))

    def _comes_first(self, shown: FieldSpec | Derived) -> bool:
        """A storey's name is optional, so the cursor starts past it."""
        return isinstance(shown, FieldSpec) and not (self.by_storey and shown.name == "name")


class FloorSheet(RecordSheet):
    """A row for each storey, which can be neither added nor removed here."""

    by_storey = True
    fixed = True

    def __init__(self, document: Document[Any], path: FieldPath, names: Sequence[str], shown: Sequence[str | Derived]):
        super().__init__(document, path, [Derived(_("Storey"), names.__getitem__, is_numeric=False), *shown])
