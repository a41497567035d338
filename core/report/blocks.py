"""The pieces that screens and reports are made of."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from msgspec import Struct

from cortante.core.common.steps import Step
from cortante.core.common.text import printable
from cortante.core.common.units import figure, heading

Cell = str | float | None


class TableColumn(NamedTuple):
    """A column without decimals holds text. `symbol` names the step behind its figures."""

    label: str
    unit: str = ""
    decimals: int | None = None
    symbol: str = ""

    @property
    def heading(self) -> str:
        return printable(heading(self.label, self.unit))

    @property
    def holds_figures(self) -> bool:
        return self.decimals is not None

    def text(self, cell: Cell) -> str:
        """A cell as it is shown: rounded, in the user's unit, and blank if it is unknown."""
        if cell is None:
            return ""
        if isinstance(cell, str):
            return printable(cell)
        return figure(cell, self.unit, self.decimals)


FilledColumn = tuple[TableColumn, Sequence[Cell]]


class Table(Struct):
    """Figures are in stored units. A table `by_storey` has a row for each storey, roof first."""

    title: str
    columns: Sequence[TableColumn]
    rows: Sequence[Sequence[Cell]]
    note: str = ""
    by_storey: bool = False

    def headings(self) -> list[str]:
        return [column.heading for column in self.columns]

    def texts(self) -> list[list[str]]:
        """The rows as they are shown."""
        return [self._row_texts(row) for row in self.rows]

    def _row_texts(self, row: Sequence[Cell]) -> list[str]:
        return [column.text(cell) for column, cell in zip(self.columns, row, strict=True)]


class Series(NamedTuple):
    """What a chart draws under one label. A "mark" is a single point, and a "limit" a line to stay within."""

    label: str
    points: Sequence[tuple[float, float]]
    style: Literal["line", "limit", "mark"] = "line"


class Chart(NamedTuple):
    """Series on one pair of axes. Their points are in shown units."""

    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]


class Heading(NamedTuple):
    """The title of a section, or at level 2, of a part of one."""

    text: str
    level: int = 1


class Paragraph(NamedTuple):
    """Plain text."""

    text: str


class Bullets(NamedTuple):
    """A list, such as that of the warnings."""

    entries: Sequence[str]


class Steps(NamedTuple):
    """Calculations worked in full: each one's formula, substitution and result."""

    steps: Sequence[Step]


class Charts(NamedTuple):
    """Charts side by side."""

    charts: Sequence[Chart]


Block = Heading | Paragraph | Bullets | Table | Steps | Charts


class Report(NamedTuple):
    """A document in no format yet.

    `cover` and `headline` are labels with their values. `signature` is a statement, the engineer's name and the
    licence, or else empty. `imprint` names the program and the day.
    """

    title: str
    subject: str
    cover: Sequence[tuple[str, str]]
    headline: Sequence[tuple[str, str]]
    blocks: Sequence[Block]
    signature: Sequence[str]
    imprint: str


def table_of(title: str, columns: Sequence[FilledColumn], note: str = "", by_storey: bool = False) -> Table:
    """A table from its columns, without those that are wholly unknown. Storeys are given from the bottom up."""
    kept_columns = []
    kept_cells = []
    for column, cells in columns:
        if not cells or any(cell is not None for cell in cells):
            kept_columns.append(column)
            kept_cells.append(cells)
    rows = list(zip(*kept_cells, strict=True))
    if by_storey:
        rows.reverse()
    return Table(title=title, columns=kept_columns, rows=rows, note=note, by_storey=by_storey)


def unpaired(pairs: Sequence[tuple[float, float] | None]) -> tuple[list[Cell], list[Cell]]:
    """Pairs, such as x and y, as the cells of two columns. An unknown pair is unknown in both."""
    firsts: list[Cell] = []
    seconds: list[Cell] = []
    for pair in pairs:
        first, second = pair or (None, None)
        firsts.append(first)
        seconds.append(second)
    return firsts, seconds
