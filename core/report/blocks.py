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

    def text(self, cell: Cell) -> str:
        return (
            "" if cell is None else printable(cell) if isinstance(cell, str) else figure(cell, self.unit, self.decimals)
        )


class Table(Struct):
    """Figures are in stored units. A table `by_storey` has a row for each storey, roof first."""

    title: str
    columns: Sequence[TableColumn]
    rows: Sequence[Sequence[Cell]]
    note: str = ""
    by_storey: bool = False

    def texts(self) -> list[list[str]]:
        return [[column.text(cell) for column, cell in zip(self.columns, row, strict=True)] for row in self.rows]


class Series(NamedTuple):
    """A "mark" is a labelled point, and a "limit" a line to stay within."""

    label: str
    points: Sequence[tuple[float, float]]
    style: Literal["line", "limit", "mark"] = "line"


class Chart(NamedTuple):
    """Points are in shown units."""

    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]


class Heading(NamedTuple):
    text: str
    level: int = 1


class Paragraph(NamedTuple):
    text: str


class Bullets(NamedTuple):
    entries: Sequence[str]


class Steps(NamedTuple):
    steps: Sequence[Step]


class Charts(NamedTuple):
    """Charts side by side."""

    charts: Sequence[Chart]


Block = Heading | Paragraph | Bullets | Table | Steps | Charts


class Report(NamedTuple):
    title: str
    subject: str
    cover: Sequence[tuple[str, str]]
    headline: Sequence[tuple[str, str]]
    blocks: Sequence[Block]
    signature: Sequence[str]
    imprint: str


def table_of(
    title: str, columns: Sequence[tuple[TableColumn, Sequence[Cell]]], note: str = "", by_storey: bool = False
) -> Table:
    """A table from its columns, without those that are wholly unknown."""
    known = [(column, cells) for column, cells in columns if not cells or any(cell is not None for cell in cells)]
    rows = list(zip(*(cells for _column, cells in known), strict=True))
    return Table(title, [column for column, _cells in known], rows[::-1] if by_storey else rows, note, by_storey)
