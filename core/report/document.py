"""A report in no format yet. It is numbered here, so that every format has the same numbers."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count
from string import ascii_uppercase
from typing import NamedTuple

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.report.blocks import Number, Table, without_empty_columns

LINE_TO_SIGN_ON = "_" * 36


class Subheading(NamedTuple):
    """The title of a part of a section."""

    text: str


class Paragraph(NamedTuple):
    """Plain text."""

    text: str


class Bullets(NamedTuple):
    """A list, such as that of the warnings."""

    entries: Sequence[str]


class Equation(NamedTuple):
    """A formula as a step's template gives it. One that is worked has its inputs as they are shown, and a result."""

    title: str
    clause: str
    symbol: str
    template: str
    inputs: Mapping[str, str] = {}
    result: Number | None = None


class Equations(NamedTuple):
    """Formulas, one under another."""

    equations: Sequence[Equation]


class Illustration(NamedTuple):
    """SVG drawings that share the width of a page, over one caption."""

    caption: str
    svgs: Sequence[str]


Block = Subheading | Paragraph | Bullets | Table | Equations | Illustration


class Signer(NamedTuple):
    """What stands under a line to sign on."""

    name: str
    role: str
    licence: str


class Section(NamedTuple):
    """A numbered section, or an annex. Signers stay on one page with its table, and with all of it if it fits."""

    title: str
    blocks: Sequence[Block]
    signers: Sequence[Signer] = ()
    starts_a_page: bool = False


class Report(NamedTuple):
    """`cover` and `headline` are labels with their values. `imprint` names the program and the day."""

    title: str
    subject: str
    cover: Sequence[tuple[str, str]]
    headline: Sequence[tuple[str, Number]]
    sections: Sequence[Section]
    imprint: str
    annexes: Sequence[str] = ()  # the names of those among the sections


def section(title: str, blocks: Iterable[Block], signers: Sequence[Signer] = ()) -> Section:
    """A section without the blocks that have nothing to show, or the subheadings that are left with nothing under them."""
    filled = list(_filled(blocks))
    kept = []
    for index, block in enumerate(filled):
        is_last_of_its_part = index + 1 == len(filled) or isinstance(filled[index + 1], Subheading)
        if not (isinstance(block, Subheading) and is_last_of_its_part):
            kept.append(block)
    return Section(title, kept, signers)


def has_something_to_show(blocks: Iterable[Block]) -> bool:
    """Whether their section would keep any. Those after the first that it would keep are not made."""
    return any(not isinstance(block, Subheading) for block in _filled(blocks))


def _filled(blocks: Iterable[Block]) -> Iterator[Block]:
    trimmed = (without_empty_columns(block) if isinstance(block, Table) else block for block in blocks)
    return filter(_has_content, trimmed)


def _has_content(block: Block) -> bool:
    match block:
        case Subheading(text) | Paragraph(text):
            return bool(text)
        case Bullets(parts) | Equations(parts) | Illustration(_, parts):
            return bool(parts)
        case Table():
            return bool(block.rows) and len(block.columns) > 1  # the first column only names the rows


def numbered(body: Sequence[Section], annexes: Sequence[Section] = ()) -> list[Section]:
    """Sections count from 1, and annexes from A. Tables and figures are counted through both."""
    tables = count(1)
    figures = count(1)
    sections = []
    for number, each in enumerate(body, 1):
        blocks = _numbered_blocks(each.blocks, f"{number}.", tables, figures)
        sections.append(each._replace(title=f"{number} {each.title}", blocks=blocks))
    for letter, each in zip(ascii_uppercase, annexes, strict=False):
        blocks = _numbered_blocks(each.blocks, "", tables, figures)
        title = _("Annex {letter}. {title}", letter=letter, title=each.title)
        sections.append(Section(title, blocks, starts_a_page=each is annexes[0]))
    return sections


def _numbered_blocks(
    blocks: Sequence[Block], prefix: str, tables: Iterator[int], figures: Iterator[int]
) -> list[Block]:
    """An annex gives no prefix: its "A.2" would read as a chapter of the code."""
    parts = count(1)
    found: list[Block] = []
    for block in blocks:
        match block:
            case Subheading(text) if prefix:
                found.append(Subheading(f"{prefix}{next(parts)} {text}"))
            case Table():
                label = _("Table {number}", number=next(tables))
                found.append(replace(block, title=f"{label}. {block.title}"))
            case Illustration(caption, svgs):
                label = _("Figure {number}", number=next(figures))
                found.append(Illustration(f"{label}. {caption}", svgs))
            case _:
                found.append(block)
    return found
