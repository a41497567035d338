"""Telling what a table holds, by its title and its columns."""

import re
from enum import Enum, auto

from cortante.core.importing.source_table import SourceTable

# Of a program's many tables, those that hold something of use. Others have columns of the same names.
_USEFUL_TITLES = (
    "(tower and base )?story (data|definitions)",
    "mass summary by (story|diaphragm)",
    "cent(er|re)s? (of )?mass (and )?rigidity",
    "diaphragm (cm|center of mass) displacements",
    "joint (displacements|drifts)",
    "story drifts",
    "(story|diaphragm) max( over |/)avg drifts",
    "modal participating mass ratios",
    "base reactions",
    "base shear vs monitored displacement",
    "pushover (capacity )?curve.*",
)
_USEFUL_TITLE = re.compile("|".join(_USEFUL_TITLES))


class TableKind(Enum):
    """What a table holds."""

    BASE = auto()
    STOREY_HEIGHTS = auto()
    STOREY_MASSES = auto()
    STOREY_FIGURES = auto()  # any of heights, weights, centres and displacements, with a row for each floor
    ITEMS = auto()
    LAYERS = auto()
    SPECTRUM = auto()
    MODES = auto()
    PUSHOVER = auto()
    DISPLACEMENTS = auto()
    DRIFTS = auto()
    REACTIONS = auto()


def kind_of(table: SourceTable) -> TableKind | None:
    """What a table holds; None if it is of no use."""
    if table.title and not _USEFUL_TITLE.fullmatch(table.title):
        return None
    if table.has("not_results"):
        return None
    if table.has("base_elevation"):
        return TableKind.BASE
    return _kind_of_records(table) or _kind_of_results(table) or _kind_of_storeys(table)


def _kind_of_records(table: SourceTable) -> TableKind | None:
    if table.has("kind") and table.has_any("width", "length", "area", "diameter", "count", "load"):
        return TableKind.ITEMS
    if table.has("thickness") and table.has_any("vs", "n", "su"):
        return TableKind.LAYERS
    if table.has("period", "ux", "uy"):
        return TableKind.MODES
    if table.has("period", "sa"):
        return TableKind.SPECTRUM
    if table.has("shear") and table.has_any("roof", "displacement") and not table.has("storey"):
        return TableKind.PUSHOVER
    return None


def _kind_of_results(table: SourceTable) -> TableKind | None:
    has_torsion = table.has("ratio", "max_drift")
    has_drift_columns = table.has_any("drift_x", "drift_y")
    has_drift_rows = table.has("drift") and table.has_any("direction", "name")
    if table.has("storey") and (has_torsion or has_drift_columns or has_drift_rows):
        return TableKind.DRIFTS
    has_places = table.has_any("storey", "point")
    if table.has("case", "ux") and has_places:
        return TableKind.DISPLACEMENTS
    if table.has("case", "fx", "fy") and not has_places:
        return TableKind.REACTIONS
    return None


def _kind_of_storeys(table: SourceTable) -> TableKind | None:
    if table.has("case") or table.has("point", "uz"):
        return None  # other results, or the joints' masses
    if table.has("storey", "ux", "uz"):
        return TableKind.STOREY_MASSES
    if table.has_any("weight", "mass", "ux", "uy", "displacement"):
        return TableKind.STOREY_FIGURES
    if table.has_any("height", "elevation"):
        return TableKind.STOREY_HEIGHTS
    return None
