"""The one reader behind paste, the import dialog and `cortante import`."""

import re
from collections.abc import Sequence

from cortante.core.common.answers import Answers
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.common.units import STANDARD_GRAVITY
from cortante.core.importing import record_tables, responses
from cortante.core.importing.imported import Imported
from cortante.core.importing.sources import Progress, SourceSheet
from cortante.core.importing.storeys import StoreyReader
from cortante.core.importing.tables import SourceTable, find_tables

# Of a program's many tables, those that hold something of use. Others have columns of the same names.
_USEFUL_TITLES = re.compile(
    r"(tower and base )?story (data|definitions)|mass summary by (story|diaphragm)|cent(er|re)s? (of )?mass (and )?rigidity"
    r"|diaphragm (cm|center of mass) displacements|joint (displacements|drifts)|story drifts|(story|diaphragm) max( over |/)avg drifts"
    r"|modal participating mass ratios|base reactions|base shear vs monitored displacement|pushover (capacity )?curve.*"
)
# Storeys come first, as the other tables are matched to them; and a storey's whole mass before its diaphragm's.
_KINDS = (
    "base",
    "geometry",
    "storey_masses",
    "storeys",
    "items",
    "layers",
    "spectrum",
    "modes",
    "pushover",
    "displacements",
    "drifts",
    "reactions",
)


def kind_of(table: SourceTable) -> str:
    """What a table holds, by its columns; empty if it is of no use."""
    has, first = table.has, table.first
    if (table.title and not _USEFUL_TITLES.fullmatch(table.title)) or has("not_results"):
        return ""
    tests = (
        ("base", has("base_elevation")),
        ("items", has("kind") and first("width", "length", "area", "diameter", "count", "load")),
        ("layers", has("thickness") and first("vs", "n", "su")),
        ("modes", has("period", "ux", "uy")),
        ("spectrum", has("period", "sa")),
        ("pushover", has("shear") and first("roof", "displacement") and not has("storey")),
        (
            "drifts",
            has("storey")
            and (
                has("ratio", "max_drift")
                or first("drift_x", "drift_y")
                or (has("drift") and first("direction", "name"))
            ),
        ),
        ("displacements", has("case", "ux") and first("storey", "point")),
        ("reactions", has("case", "fx", "fy") and not first("storey", "point")),
        ("", has("case") or has("point", "uz")),
        ("storey_masses", has("storey", "ux", "uz")),
        ("geometry", first("height", "elevation") and not first("ux", "uy", "displacement", "weight", "mass")),
        ("storeys", first("height", "elevation", "weight", "mass", "ux", "uy", "displacement")),
    )
    return next((kind for kind, found in tests if found), "")


def read_sheets(
    sheets: Sequence[SourceSheet],
    answers: Answers,
    progress: Progress = lambda _what: None,
    gravity: float = STANDARD_GRAVITY,
) -> Imported:
    """Raises Question where the files leave something open; ask, and read again with the answer."""
    imported = Imported()
    storeys = StoreyReader(imported, answers, gravity)
    found = [(kind_of(table), table) for sheet in sheets for table in find_tables(sheet, answers)]
    for kind, table in sorted((pair for pair in found if pair[0]), key=lambda pair: _KINDS.index(pair[0])):
        progress(table.sheet.name)
        if table.rows:
            _read(kind, table, imported, storeys)
        else:
            imported.warn(_("{sheet} has a header but no rows.", sheet=table.sheet.name))
    storeys.finish()
    if skipped := list(dict.fromkeys(table.title or table.sheet.name for kind, table in found if not kind)):
        imported.warn(
            _(
                "Tables that hold nothing to import: {names}.",
                names=printable(", ".join(skipped[:8]) + (", ..." if len(skipped) > 8 else "")),
            )
        )
    if imported.is_empty and not any(kind and table.rows for kind, table in found):
        names = ", ".join(dict.fromkeys(sheet.name for sheet in sheets[:3]))
        raise InputError(
            " ".join(
                [
                    _(
                        "{name} has no table that can be read. It needs a header row, such as: Storey; Height (m); Weight (kN).",
                        name=names,
                    ),
                    *imported.warnings,
                ]
            )
        )
    return imported


def _read(kind: str, table: SourceTable, imported: Imported, storeys: StoreyReader) -> None:
    readers = {
        "items": record_tables.read_items,
        "layers": record_tables.read_layers,
        "spectrum": record_tables.read_spectrum,
        "modes": record_tables.read_modes,
        "pushover": record_tables.read_pushover,
        "displacements": responses.read_displacements,
        "drifts": responses.read_drifts,
        "reactions": responses.read_base_reactions,
    }
    if kind in readers:
        readers[kind](table, imported)
    elif kind == "base":
        storeys.read_base(table)
    else:
        if kind != "storeys" or table.first("height", "weight", "mass"):
            storeys.read(table)
        if kind == "storeys" and table.first("ux", "uy", "displacement"):
            responses.read_plain_displacements(table, imported)
