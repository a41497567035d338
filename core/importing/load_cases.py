"""Sorting the rows of an analysis program's table of results by load case."""

import re
from collections import defaultdict
from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.common.text import fold
from cortante.core.importing.imported import Warnings
from cortante.core.importing.levels import of_one_building
from cortante.core.importing.source_table import SourceTable

_ENVELOPE_SUFFIX = re.compile(r"\s+(max|min)$", re.IGNORECASE)


class LoadCase(NamedTuple):
    """A load case or combination. `envelope` is set for a spectrum case too: neither has results that act together."""

    name: str
    envelope: bool


class _CaseOfRow(NamedTuple):
    case: LoadCase
    is_minimum: bool  # the row is on the Min side of an envelope


def rows_by_case(
    table: SourceTable, needed: str, warnings: Warnings, *, with_minima: bool
) -> dict[LoadCase, list[int]]:
    """Each load case's rows that fill the `needed` column. An envelope's Min rows are kept only `with_minima`."""
    rows = table.rows
    if table.has_any("tower", "diaphragm"):
        rows = of_one_building(table, rows, "storey")
    cases: dict[LoadCase, list[int]] = defaultdict(list)
    for row in rows:
        name = table.text(row, "case")
        if table.is_blank(row, needed) or (not name and table.has("case")):
            continue
        found = _case_of_row(table, row, name)
        table.account_for([row])
        if found is None:
            warnings.add(_("Rows of mode shapes are not results under forces, and were left out."))
        elif with_minima or not found.is_minimum:
            cases[found.case].append(row)
    return cases


def _case_of_row(table: SourceTable, row: int, name: str) -> _CaseOfRow | None:
    """The case of a row whose case column says `name`; None for a row of a mode shape."""
    if suffix := _ENVELOPE_SUFFIX.search(name):
        side = suffix[1].lower()
        return _CaseOfRow(LoadCase(name[: suffix.start()], envelope=True), is_minimum=side == "min")
    step_type = fold(table.text(row, "step_type"))
    case_type = fold(table.text(row, "case_type"))
    if step_type == "mode" or "linmod" in case_type or re.fullmatch(r"modal \d+", fold(name)):
        return None
    if step_type in ("max", "min"):
        return _CaseOfRow(LoadCase(name, envelope=True), is_minimum=step_type == "min")
    if step_type and table.text(row, "step"):  # each step is a case of its own
        step = table.text(row, "step")
        name = f"{name} {step}"
    return _CaseOfRow(LoadCase(name, envelope="respspec" in case_type), is_minimum=False)
