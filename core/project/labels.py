"""A place in a project as a person names it: "Storey 3, Weight [kN]", not storeys[3].weight_kN."""

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.text import printable
from cortante.core.common.units import heading
from cortante.core.project.fields import Record
from cortante.core.project.paths import get, key_at
from cortante.core.project.records import AXES

_ROWS = {
    "storeys": N_("Storey"),
    "items": N_("Item"),
    "elements": N_("Element"),
    "costs": N_("Cost"),
    "materials": N_("Material"),
    "sections": N_("Section"),
    "columns": N_("Column"),
    "beams": N_("Beam"),
    "braces": N_("Brace"),
    "walls": N_("Wall"),
    "slabs": N_("Slab"),
    "grid": N_("Line"),
    "left_out": N_("Left out"),
    "modes": N_("Mode"),
    "layers": N_("Layer"),
    "spectrum": N_("Site study"),
    "rounds": N_("Round"),
    "points": N_("Point"),
    "amplified_points": N_("Amplified point"),
}
_TABLES = {"drifts": N_("Drift table"), "pushover": N_("Pushover"), "recorded": N_("Municipality")}


def row_kind(table: str) -> str:
    """What one row of a table is called."""
    return _(_ROWS.get(table, N_("Row")))


def place_label(root: Record, path: FieldPath, *, by_name: bool = True) -> str:
    """The direction, the row and the field that a path leads to. A row goes by its name, if it has one."""
    parts = [*row_labels(root, path, by_name=by_name), field_label(type(root), path)]
    return ", ".join(filter(None, parts))


def row_labels(root: Record, path: FieldPath, *, by_name: bool = True) -> list[str]:
    """The direction, the table and the row that a path passes through."""
    labels = []
    for depth, part in enumerate(path):
        if isinstance(part, int):
            name = _name_at(root, path[: depth + 1]) if by_name else ""
            labels.append(f"{row_kind(str(path[depth - 1]))} {name or part + 1}")
        elif part in AXES and depth == 0:
            labels.append(part.upper())
        elif part in _TABLES:
            labels.append(_(_TABLES[part]))
    return labels


def field_label(root: type[Record], path: FieldPath) -> str:
    """The label and unit of the field at the end of a path. A whole row, or a key that is unknown, has none."""
    if not path or isinstance(path[-1], int):
        return ""
    try:
        key = key_at(root, path)
    except (KeyError, IndexError, AttributeError):
        return ""
    return heading(_(key.field.label), key.unit) if key.field.label else ""


def _name_at(root: Record, path: FieldPath) -> str:
    """An error may be about a row that the record does not have yet."""
    try:
        return printable(get(root, path).name)
    except (KeyError, IndexError, AttributeError):
        return ""
