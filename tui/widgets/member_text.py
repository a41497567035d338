"""Members as they are typed and shown: points by the grid's labels, and sections and materials by name."""

import re
from typing import Any

from cortante.core.common.language import _
from cortante.core.common.numbers import editable
from cortante.core.geometry.grid_lines import CROSSING, GridLines, grid_lines
from cortante.core.project.entry import value_text
from cortante.core.project.fields import COORDINATE, FieldSpec, Point, Polygon
from cortante.core.project.records import Project
from cortante.tui.choices import Choice, Choosing, field_choosing


def member_choosing(project: Project, key: FieldSpec) -> Choosing | None:
    """The list that a member's field is picked from."""
    if key.name not in ("material", "section"):
        return field_choosing(key)
    choices = [Choice(row.name, row.name) for row in getattr(project, f"{key.name}s") if row.name]
    return Choosing(_(key.field.label), choices) if choices else None


def with_coordinates(project: Project, key: FieldSpec, text: str) -> str:
    """Text for a field, with each crossing such as B2 replaced by its x and y."""
    if key.field.limits != COORDINATE:
        return text
    grid = grid_lines(project)

    def coordinates(crossing: re.Match[str]) -> str:
        x, y = grid.point(crossing[1], crossing[2])
        return f";{editable(x)} {editable(y)};"

    return CROSSING.sub(coordinates, re.sub(r"(?<=\d)[-–,](?=\s*[A-Za-z])", " ", text))


def with_crossings(grid: GridLines, key: FieldSpec, value: Any) -> str:
    """A field's value as text, with points named by their crossings if they all have one."""
    if value and key.type in (Point, Polygon):
        points = [value] if key.type == Point else value
        names = [grid.typed_name_of(point) or "" for point in points]
        if all(names):
            return " ".join(names)
    return value_text(key, value)
