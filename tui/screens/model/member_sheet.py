"""Tables of members, whose points may be crossings of the grid."""

from collections.abc import Sequence
from typing import Any

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.edits.materials import with_a_material, with_a_section
from cortante.core.edits.walls import ready_for_walls
from cortante.core.geometry.grid_lines import GridLines, grid_lines
from cortante.core.project.entry import parse_value
from cortante.core.project.fields import FieldSpec, Series
from cortante.core.project.labels import row_kind
from cortante.core.project.records import Project
from cortante.tui.choices import Choosing
from cortante.tui.session import Session
from cortante.tui.widgets.member_text import member_choosing, with_coordinates, with_crossings
from cortante.tui.widgets.record_sheet import Derived, RecordSheet, Row

_SHARED = ("section", "material", "thickness_m", "storeys")


class MemberSheet(RecordSheet):
    """A new row takes what it lacks from its neighbour. The first of its kind gets a section or a concrete."""

    short_labels = {"thickness_m": "t", "width_m": "b", "depth_m": "h", "dead_kN_m": "D", "live_kN_m": "L"}

    def __init__(self, session: Session, table: str, shown: Sequence[str | Derived], empty: str = "") -> None:
        super().__init__(session, (table,), shown, empty)
        self.project = session.value
        self._table = table
        # Without columns, the labels would shift with every wall that is added.
        self._grid = grid_lines(self.project) if self.project.columns else GridLines({}, {})

    def choosing(self, key: FieldSpec) -> Choosing | None:
        return member_choosing(self.project, key)

    def describe(self, key: FieldSpec, value: Any) -> str:
        return with_crossings(self._grid, key, value)

    def parse(self, key: FieldSpec, text: str) -> Any:
        return super().parse(key, with_coordinates(self.project, key, text))

    def placeholder(self, index: int, name: str) -> str:
        if name == "name" and self._table == "walls":
            return str(index + 1)  # as messages call it
        return _("Rectangle") if name == "shape" else super().placeholder(index, name)

    def new_record(self, neighbour: Any) -> Any:
        names = [name for name in _SHARED if hasattr(neighbour, name)]
        return self.kind(**{name: getattr(neighbour, name) for name in names})

    def with_text(self, record: Any, key: FieldSpec, text: str) -> Any:
        """Both ends may be typed in the cell of the first."""
        if key.name == "from_m" and text.strip():
            figures = parse_value(key._replace(type=Series), with_coordinates(self.project, key, text))
            if len(figures) == 4:
                return replace(record, from_m=figures[:2], to_m=figures[2:])
        return super().with_text(record, key, text)

    def with_rows(self, root: Any, rows: Sequence[Row]) -> Any:
        if self._table == "walls" and rows:
            root = ready_for_walls(root)
        completed = []
        for row in rows:
            if row.origin is None:
                root, record = self._completed(root, row.record)
                row = row._replace(record=record)
            completed.append(row)
        return super().with_rows(root, completed)

    def _completed(self, project: Project, record: Any) -> tuple[Project, Any]:
        if getattr(record, "section", "") is None:
            name = row_kind(self._table)
            return with_a_section(project, name), replace(record, section=name)
        if getattr(record, "material", "") is None:
            project = with_a_material(project)
            if len(project.materials) == 1:
                return project, replace(record, material=project.materials[0].name)
        return project, record
