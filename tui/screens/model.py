"""Model: tables of members beside the plan of a floor."""

from typing import ClassVar

from cortante.core.common.answers import Options
from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.edits.regular_frame import RegularFrame, with_frame
from cortante.core.geometry.dimensions import RIBBED_KEYS, shape_of
from cortante.core.project.fields import FieldSpec, Point
from cortante.tui.actions import Action
from cortante.tui.document import Document
from cortante.tui.screens.dialogs import Form
from cortante.tui.screens.items import load_actions
from cortante.tui.screens.page import Page, Split
from cortante.tui.screens.weights import change_concrete_action
from cortante.tui.widgets.lines import ACCENT, Line
from cortante.tui.widgets.plan import plan_lines
from cortante.tui.widgets.sheets import Chooser, FormSheet, RecordSheet, Sheet
from cortante.tui.widgets.sketches import sketch


class MemberTable(Page):
    columns: ClassVar[tuple[str, ...]]
    imports_tables = False
    floor = 0

    @property
    def table(self) -> str:
        return self.places[0]

    @property
    def selected(self) -> object:
        rows = getattr(self.session.value, self.table)
        return rows[self.grid.row] if self.grid.row < len(rows) else None

    def sheet(self) -> Sheet:
        empty = _(
            "The model is optional. Ctrl+F makes a whole frame from its grid; Ctrl+O reads walls from a DXF. Or type members here, after their materials and sections."
        )
        return RecordSheet(
            self.session,
            (self.table,),
            self.columns,
            Chooser(self._options),
            placeholder=self._placeholder,
            new=self._like,
            empty=empty,
        )

    def split(self, width: int, height: int) -> Split:
        project = self.session.value
        return (
            ("right", max(width * 2 // 5, 30))
            if project.storeys and (project.has_model or project.slabs)
            else ("none", 0)
        )

    def side(self, width: int, height: int) -> list[Line]:
        project, results, floor = self.session.value, self.session.outcome.results, self._floor()
        centres: dict[str, Point] = {}
        if results and not self.session.is_stale:
            found = (
                ("M", results.storeys[floor].mass_centre_m),
                ("R", results.directions["x"].storeys[floor].rigidity_centre_m),
            )
            centres = {letter: point for letter, point in found if point}
        return [
            [(_("Floor {name}", name=project.storey_name(floor)), ACCENT)],
            *plan_lines(project, floor, self.selected, centres, width=width, height=height - 1),
        ]

    def actions(self) -> list[Action]:
        loads = load_actions(self, (self.table, self.grid.row)) if self.selected else []
        return [
            *(loads or [Action("ctrl+f", _("Make a regular frame from its grid"), self._frame, _("Frame"))]),
            Action("ctrl+s", _("Show the next floor in the plan"), self._next_floor, _("Floor")),
        ]

    def _floor(self) -> int:
        """The chosen floor, or the nearest one that has the selected member."""
        count = len(self.session.value.storeys)
        first, last = getattr(self.selected, "storeys", None) or (1, count)
        return min(max(self.floor, first - 1), last - 1, count - 1)

    def _next_floor(self) -> None:
        shown = self._floor()
        self.floor = shown + 1
        self.floor = self.floor if self._floor() > shown else 0

    def _options(self, key: FieldSpec) -> Options:
        rows = getattr(self.session.value, f"{key.name}s") if key.name in ("material", "section") else ()
        return [(row.name, "") for row in rows if row.name]

    def _placeholder(self, _index: int, name: str) -> str:
        return {"storeys": _("all"), "shape": _("Rectangle")}.get(name, "")

    def _like(self, neighbour: object) -> object:
        """A new row starts with what members usually share."""
        project, kind = self.session.value, self.grid.sheet
        assert isinstance(kind, RecordSheet)
        shared = {
            name: getattr(neighbour, name)
            for name in ("section", "material", "thickness_m", "storeys")
            if name in self.columns and neighbour
        }
        if "material" in self.columns and not shared.get("material") and len(project.materials) == 1:
            shared["material"] = project.materials[0].name
        return kind.kind(**shared)

    def _frame(self) -> None:
        draft, project = Document(RegularFrame()), self.session.value
        paths: list[FieldPath] = [(name,) for name in RegularFrame.__struct_fields__]
        note = (
            _("It replaces the present columns, beams and slabs.")
            if project.columns or project.beams or project.slabs
            else ""
        )
        self.app.open(
            Form(
                self.app,
                _("Regular frame"),
                draft,
                lambda: FormSheet(draft, paths),
                lambda: self.session.edit(with_frame(self.session.value, draft.value)),
                note=note,
            )
        )


class Columns(MemberTable):
    label, places, columns = N_("Columns"), ("columns",), ("at_m", "section", "storeys", "angle_deg", "name")


class Beams(MemberTable):
    label, places, columns = N_("Beams"), ("beams",), ("from_m", "to_m", "section", "storeys", "name")


class Walls(MemberTable):
    label, places, columns = (
        N_("Walls"),
        ("walls",),
        ("name", "from_m", "to_m", "thickness_m", "material", "storeys", "stiffness_factor"),
    )


class Slabs(MemberTable):
    label, places = N_("Slabs"), ("slabs",)
    columns = (
        "outline_m",
        "thickness_m",
        "superimposed_kPa",
        "live_kPa",
        "material",
        "storeys",
        "openings_m",
        *RIBBED_KEYS,
        "name",
    )


class Sections(MemberTable):
    label, places = N_("Sections"), ("sections",)
    columns = ("name", "shape", "width_m", "depth_m", "material", "diameter_m", "web_m", "flange_m", "stiffness_factor")

    def split(self, width: int, height: int) -> Split:
        return "lower", 5

    def side(self, width: int, height: int) -> list[Line]:
        sections = self.session.value.sections
        return sketch(shape_of(sections[self.grid.row])) if self.selected else []


class Materials(MemberTable):
    label, places, columns = (
        N_("Materials"),
        ("materials",),
        ("name", "elastic_modulus_MPa", "poisson", "unit_weight_kN_m3", "concrete"),
    )

    def split(self, width: int, height: int) -> Split:
        return "none", 0

    def actions(self) -> list[Action]:
        return (load_actions(self, (self.table, self.grid.row)) if self.selected else []) or [
            change_concrete_action(self)
        ]


PAGES = (Columns, Beams, Walls, Slabs, Sections, Materials)
