"""What a grid shows. A sheet is built again whenever what it shows changes."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from rich.cells import cell_len

from cortante.core.common.errors import FieldPath
from cortante.core.report.blocks import Table, TableColumn
from cortante.tui.widgets.lines import Line, bar

_WIDTH_SAMPLE = 8
_WIDEST_COLUMN = 90
_BARS = TableColumn("", symbol="bars")


class Cell(NamedTuple):
    row: int
    column: int


class SheetColumn(NamedTuple):
    """Figures stand at the right. Neither they, a drawing nor a rigid column are ever cut to fit."""

    heading: str = ""
    is_numeric: bool = False
    is_drawing: bool = False
    is_rigid: bool = False


class Sheet:
    """Cells of text. With no rows, it shows `empty` instead."""

    columns: Sequence[SheetColumn] = ()
    by_storey = False  # the roof is on top
    whole_rows = False  # the cursor is a row, not a cell
    first_column = 0
    stretched: int | None = None  # the column that takes the spare room

    def __init__(self, empty: str = "") -> None:
        self.empty = empty
        self._texts: dict[int, list[str]] = {}

    def __len__(self) -> int:
        return 0

    @property
    def is_blank(self) -> bool:
        return not len(self)

    @property
    def has_headings(self) -> bool:
        return any(column.heading for column in self.columns)

    def text(self, row: int, column: int) -> str:
        return ""

    def ink(self, row: int, column: int) -> str:
        return ""

    def spanning(self, row: int) -> Line | None:
        """A row that runs across all the columns."""
        return None

    def exact(self, row: int, column: int) -> str:
        """A cell as it is edited and copied."""
        return self.text(row, column)

    def can_rest_on(self, cell: Cell) -> bool:
        """Whether Tab stops there."""
        return True

    def find(self, path: FieldPath) -> Cell | None:
        """The cell of a place in the project."""
        return None

    def texts(self, row: int) -> list[str]:
        """A row's cells, worded once."""
        if row not in self._texts:
            self._texts[row] = [self.text(row, column) for column in range(len(self.columns))]
        return self._texts[row]

    @cached_property
    def widths(self) -> list[int]:
        """From a sample of rows, so that a long table costs no more than a short one."""
        return self.widths_of(range(0, len(self), len(self) // _WIDTH_SAMPLE + 1))

    def widths_of(self, rows: range) -> list[int]:
        headings = [column.heading for column in self.columns]
        by_column = zip(headings, *map(self.texts, rows), strict=True)
        return [min(max(map(cell_len, texts)), _WIDEST_COLUMN) for texts in by_column]


class TableSheet(Sheet):
    """A table of results, or a list. `inks` colours some of its cells."""

    def __init__(self, table: Table, *, whole_rows: bool = False, empty: str = "") -> None:
        super().__init__(empty)
        self.table = table
        self.whole_rows = whole_rows
        self.by_storey = table.by_storey
        self.inks: dict[tuple[int, int], str] = {}
        self.columns = [SheetColumn(each.heading, each.holds_figures, each is _BARS) for each in table.columns]

    def __len__(self) -> int:
        """A table that has only the column that names its rows has nothing to show."""
        if self.by_storey and len(self.columns) < 2:
            return 0
        return len(self.table.rows)

    def text(self, row: int, column: int) -> str:
        return self.table.columns[column].text(self.table.rows[row][column])

    def ink(self, row: int, column: int) -> str:
        usual = "line-1" if self.columns[column].is_drawing else ""
        return self.inks.get((row, column), usual)


def with_bars(table: Table, column: int, cells: int, limit: float | None = None) -> Table:
    """A table with a bar beside each figure of one column. A limit is marked across the bars."""
    values = [value if isinstance(value := row[column], float) else 0.0 for row in table.rows]
    bars = bars_of(values, cells, limit)
    at = column + 1
    rows = [[*row[:at], drawn, *row[at:]] for row, drawn in zip(table.rows, bars, strict=True)]
    return Table(table.title, [*table.columns[:at], _BARS, *table.columns[at:]], rows, table.note, table.by_storey)


def bars_of(values: Sequence[float], cells: int, limit: float | None = None) -> list[str]:
    """Bars to one scale, of which the longest takes up to so many cells. The limit takes a whole number of them."""
    largest = max(*values, limit or 0.0)
    if not 0 < largest < float("inf"):
        return [""] * len(values)
    if limit is None:
        return [bar(cells * max(value, 0) / largest) for value in values]
    limit_at = max(int(cells * limit / largest), 1)
    return [bar(min(limit_at * max(value, 0) / limit, cells), limit_at) for value in values]
