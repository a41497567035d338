"""Columns, beams, braces and walls, each beside the plan."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.containers import Horizontal

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.project.fields import COORDINATE
from cortante.tui.keys import bind
from cortante.tui.screens.model.member_sheet import MemberSheet
from cortante.tui.screens.model.model_tab import ModelTab
from cortante.tui.screens.tab import columns_of
from cortante.tui.session import Session
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.record_grid import RecordGrid
from cortante.tui.widgets.sheet import Cell

_NEEDED = ("from_m", "to_m", "thickness_m", "material")


class MemberGrid(RecordGrid):
    def go_on(self) -> None:
        """To what the member still lacks, before the next row."""
        row = self.row
        index = self.record_index
        record = None if index is None else self.sheet.records[index]
        lacking = [name for name in _NEEDED if getattr(record, name, "") is None]
        if lacking:
            self.tabbed_from = self.tabbed_from or Cell(row, self.cursor.column)
            self.place(row, self.sheet.column_of(lacking[0]))
        else:
            super().go_on()


class MemberTab(ModelTab):
    """Its key is the name of its table in the project."""

    COLUMNS: ClassVar[tuple[str, ...]]
    FIRST: ClassVar[str]  # where typing starts
    EMPTY: ClassVar[str]
    BINDINGS = [
        bind("f7", "screen.show('model', 'joints')", N_("Open the joints: joined walls, rigid zones"), N_("Joints"))
    ]

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return columns_of(cls.KEY, cls.COLUMNS)

    @classmethod
    def claim(cls, session: Session, path: FieldPath) -> int:
        return int(path[:1] == (cls.KEY,))

    @property
    def selected(self) -> object:
        index = self._members.record_index
        return None if index is None else self._members.sheet.records[index]

    def compose(self) -> ComposeResult:
        self._members = MemberGrid(self._sheet, self.TITLE)
        with Horizontal():
            yield self._members
            yield self.plan("plan right")

    def help(self) -> Help:
        """With the coordinates of points that the cell shows by their labels."""
        grid = self._members
        text = super().help().text
        is_point = grid.key is not None and grid.key.field.limits == COORDINATE
        if is_point and grid.sheet.text(*grid.cursor)[:1].isalpha():
            return Help(f"({grid.sheet.exact(*grid.cursor)}) {text}")
        return Help(text)

    def _sheet(self) -> MemberSheet:
        sheet = MemberSheet(self.session, self.KEY, self.COLUMNS, _(self.EMPTY))
        sheet.first_column = sheet.column_of(self.FIRST)
        return sheet


class Columns(MemberTab):
    KEY = "columns"
    TITLE = N_("Columns")
    COLUMNS = ("at_m", "section", "storeys", "angle_deg", "name", "base", "releases", "rigid_ends_m")
    FIRST = "at_m"
    EMPTY = N_("Ctrl+F makes a whole frame from its grid. Or type where some columns stand, in metres: 0 0; 6 0; 12 0.")


class Beams(MemberTab):
    KEY = "beams"
    TITLE = N_("Beams")
    COLUMNS = ("from_m", "to_m", "section", "storeys", "name", "dead_kN_m", "live_kN_m", "releases", "rigid_ends_m")
    FIRST = "from_m"
    EMPTY = N_("Ctrl+F makes a whole frame from its grid. Or type a beam's two ends: A1 C1, or in metres 0 0; 12 0.")
    BINDINGS = [bind("f6", "screen.show('model', 'braces')", N_("Open the table of braces"), N_("Braces"))]


class Braces(MemberTab):
    KEY = "braces"
    TITLE = N_("Braces")
    PARENT = "beams"
    TOPIC = "analysis"
    KEYWORDS = N_("diagonal steel chevron")
    COLUMNS = ("from_m", "to_m", "section", "storeys", "name")
    FIRST = "from_m"
    EMPTY = N_("Type a brace's foot and its head: A1 B1, or in metres 0 0; 6 0. An X or a chevron is two rows.")


class Walls(MemberTab):
    KEY = "walls"
    TITLE = N_("Walls")
    KEYWORDS = N_("masonry shear")
    COLUMNS = ("name", "from_m", "to_m", "thickness_m", "material", "storeys", "stiffness_factor")
    FIRST = "from_m"
    EMPTY = N_(
        "Type a wall's two ends in metres, such as 0 0; 0 5, and then its thickness. On a grid, A2 A3 does too. Ctrl+O reads walls from a DXF."
    )
