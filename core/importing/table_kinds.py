"""Telling what a table holds, by its title and its columns."""

import re
from enum import Enum, auto

from cortante.core.importing.floor_columns import WEIGHT_ROLES
from cortante.core.importing.heading_words import RESULT_ROLES
from cortante.core.importing.modes import mass_ratio_columns
from cortante.core.importing.source_table import SourceTable
from cortante.core.importing.spectra import is_spectrum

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
    STOREY_FIGURES = auto()  # any of heights, weights, centres, displacements and drifts, with a row for each floor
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
    if table.has("period") and not table.has("storey"):
        return _kind_with_periods(table)
    return _kind_of_records(table) or _kind_of_results(table) or _kind_of_floors(table)


def _kind_with_periods(table: SourceTable) -> TableKind | None:
    if mass_ratio_columns(table):
        return TableKind.MODES
    if is_spectrum(table):
        return TableKind.SPECTRUM
    return None  # a summary of a calculation, say


def _kind_of_records(table: SourceTable) -> TableKind | None:
    has_sizes = table.has_any("width", "length", "area", "diameter", "count", "load")
    if table.has("kind") and has_sizes:
        return TableKind.ITEMS
    if table.has("thickness") and table.has_any("vs", "n", "su"):
        return TableKind.LAYERS
    if table.has("shear") and table.has_any("roof", "displacement") and not table.has("storey"):
        return TableKind.PUSHOVER
    return None


def _kind_of_results(table: SourceTable) -> TableKind | None:
    has_torsion = table.has("ratio", "max_drift")
    has_drifts = table.has_any("drift_x", "drift_y") or (table.has("drift") and table.has_any("direction", "name"))
    if table.has("storey") and (has_torsion or (has_drifts and table.is_from_a_program)):
        return TableKind.DRIFTS
    has_places = table.has_any("storey", "point")
    if table.has("case") and table.has_any("ux", "uy") and has_places:
        return TableKind.DISPLACEMENTS
    if table.has("case", "fx", "fy") and not has_places:
        return TableKind.REACTIONS
    return None


def _kind_of_floors(table: SourceTable) -> TableKind | None:
    if table.has_any("case", "mode") or table.has("point", "uz"):
        return None  # other results, or the joints' masses
    if table.has("storey", "ux", "uz"):
        return TableKind.STOREY_MASSES
    if table.has_any("weight", "mass", *RESULT_ROLES) or (table.has("storey") and table.has_any(*WEIGHT_ROLES)):
        return TableKind.STOREY_FIGURES
    if table.has_any("height", "elevation"):
        return TableKind.STOREY_HEIGHTS
    return None
