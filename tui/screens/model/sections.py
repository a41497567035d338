"""The sections' sizes and the materials, with the drift that they give."""

from collections.abc import Sequence
from typing import Any

from msgspec.structs import replace
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import fixed, parse_number
from cortante.core.edits.materials import material_of, with_section_strength, with_steel
from cortante.core.geometry.dimensions import GENERAL_KEYS, idle_keys, shape_of
from cortante.core.project.fields import FieldSpec
from cortante.tui.choices import Choosing
from cortante.tui.host import flow
from cortante.tui.keys import bind
from cortante.tui.screens.model.materials import MATERIAL_KEYS, STRENGTH, MaterialGrid, MaterialSheet, typed_strength
from cortante.tui.screens.model.model_tab import ModelTab
from cortante.tui.screens.model.named_sheet import NamedSheet
from cortante.tui.screens.tab import columns_of
from cortante.tui.session import Session
from cortante.tui.widgets.doubts import SIZES
from cortante.tui.widgets.drift_panel import drift_lines, drift_title
from cortante.tui.widgets.editable_sheet import Typed
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line
from cortante.tui.widgets.member_text import member_choosing
from cortante.tui.widgets.record_grid import RecordGrid
from cortante.tui.widgets.record_sheet import Derived, Row
from cortante.tui.widgets.sketches import sketch
from cortante.tui.widgets.view import Drawing

_SIZES = ("name", "width_m", "depth_m")
_OTHER_KEYS = (
    "shape",
    "material",
    "diameter_m",
    "web_m",
    "flange_m",
    "stiffness_factor",
    "torsion_factor",
    "thickness_m",
    "area_m2",
    *GENERAL_KEYS,
)
_IN_A_SKETCH = ("shape", "diameter_m", "web_m", "flange_m", "thickness_m")

_STRENGTH_COLUMN = len(_SIZES)


class SectionSheet(NamedSheet):
    """Its column of f'c is that of each section's material."""

    short_labels = {"width_m": "b", "depth_m": "h"}

    def __init__(self, session: Session) -> None:
        strength = Derived(f"f'c [{STRENGTH.unit}]", self._strength_text)
        empty = _(
            "The model is optional. Ctrl+F makes a whole frame from its grid. A building of walls starts in the Walls tab."
        )
        super().__init__(session, "sections", (*_SIZES, strength, *_OTHER_KEYS), empty)
        self.first_column = self.column_of("width_m" if self.records else "name")

    def choosing(self, key: FieldSpec) -> Choosing | None:
        """Steel is among the materials before the project has any."""
        if key.name == "material":
            return member_choosing(with_steel(self.project)[0], key)
        return super().choosing(key)

    def with_rows(self, root: Any, rows: Sequence[Row]) -> Any:
        offering, steel = with_steel(root)
        is_chosen = any(row.record.material == steel.name for row in rows)
        return super().with_rows(offering if is_chosen else root, rows)

    def key(self, row: int, column: int) -> FieldSpec | None:
        if column == _STRENGTH_COLUMN and self.index(row) is not None:
            return STRENGTH
        return super().key(row, column)

    def value(self, row: int, column: int) -> Any:
        index = self.index(row)
        if column == _STRENGTH_COLUMN and index is not None:
            return self._strength(index)
        return super().value(row, column)

    def describe(self, key: FieldSpec, value: Any) -> str:
        if key.unit == "m" and value is not None and round(value, 2) == value:
            return fixed(value, 2)
        return super().describe(key, value)

    def ink(self, row: int, column: int) -> str:
        return "" if column == _STRENGTH_COLUMN else super().ink(row, column)

    def with_text(self, record: Any, key: FieldSpec, text: str) -> Any:
        """Both sizes may be typed in the cell of either."""
        both = SIZES.fullmatch(text)
        if both and key.name in ("width_m", "depth_m"):
            return replace(record, width_m=parse_number(both[1]), depth_m=parse_number(both[2]))
        changed = super().with_text(record, key, text)
        if key.name == "shape":  # the last shape's figures would stay behind, and mean nothing
            return replace(changed, **dict.fromkeys(idle_keys(changed)))
        return changed

    def write(self, typed: Sequence[Typed]) -> None:
        """A blank f'c changes nothing: it is the material's."""
        rows = self.rows_with([cell for cell in typed if cell.column != _STRENGTH_COLUMN])
        project = self.with_rows(self.project, rows)
        for row, column, text in typed:
            if column == _STRENGTH_COLUMN and text.strip() and row < len(rows):
                project = with_section_strength(project, row, typed_strength(text))
        self.document.edit(project)

    def fill(self, source: int, targets: range, column: int) -> None:
        if column == _STRENGTH_COLUMN:
            self.write([Typed(row, column, self.exact(source, column)) for row in targets])
        else:
            super().fill(source, targets, column)

    def _strength(self, index: int) -> float | None:
        material = material_of(self.project, self.records[index])
        return material.fc_MPa if material else None

    def _strength_text(self, index: int) -> str:
        return self.describe(STRENGTH, self._strength(index))


class SectionGrid(RecordGrid):
    def go_on(self) -> None:
        """To a size that the section lacks, or else down. Sizing is trial and error, so it stays on the last one."""
        index = self.record_index
        if index is None or self.tabbed_from:
            super().go_on()
            return
        section = self.sheet.records[index]
        lacking = [name for name in _SIZES if not getattr(section, name)]
        if lacking and shape_of(section) == "rectangle":
            self.place(self.row, self.sheet.column_of(lacking[0]))
        elif index + 1 < len(self.sheet.records):
            super().go_on()

    def store(self, text: str) -> None:
        super().store(text)
        project = self.app.session.value
        strengths = {material.fc_MPa for section in project.sections if (material := material_of(project, section))}
        if self.cursor.column == _STRENGTH_COLUMN and len(strengths) > 1:
            self.app.tell(_("Only this section changed. An f'c under Materials changes all that uses it."), "caution")


class Sections(ModelTab):
    KEY = "sections"
    TITLE = N_("Sections")
    KEYWORDS = N_("materials concrete sizes sizing")
    PLACES = ("sections", "materials")
    BINDINGS = [bind("f5", "find_sizes", N_("Find the least sizes that pass drift"), N_("Size"))]

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return columns_of("sections", _SIZES + _OTHER_KEYS) + columns_of("materials", MATERIAL_KEYS)

    def compose(self) -> ComposeResult:
        self._sections = SectionGrid(self._section_sheet, self.TITLE, classes="half")
        with Horizontal():
            with Vertical():
                yield self._sections
                yield Drawing(self._drift_lines, self._drift_title)
            with Vertical(classes="plan right"):
                yield MaterialGrid(self._material_sheet, N_("Materials"), classes="half")
                yield Drawing(self._plan_or_sketch, self._plan_title, follows=True)

    def help(self) -> Help:
        key = self._sections.key
        if self.grid is self._sections and key and key.name in ("width_m", "depth_m"):
            return Help(f"{_('40x50 sets b and h at once, in centimetres.')} {super().help().text}")
        return super().help()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action != "find_sizes" or bool(self.session.value.sections)

    @flow
    async def action_find_sizes(self) -> None:
        """Those of the selected rows, if there is a selection."""
        from cortante.tui.dialogs.sizing import find_sizes

        grid = self._sections
        if self.grid.finish_typing():
            selected = self.session.value.sections[grid.selection.start : grid.selection.stop]
            await find_sizes(self.app, [] if grid.anchor_row is None else [section.name for section in selected])

    def _section_sheet(self) -> SectionSheet:
        return SectionSheet(self.session)

    def _material_sheet(self) -> MaterialSheet:
        return MaterialSheet(self.session)

    def _plan_or_sketch(self, width: int, height: int) -> list[Line]:
        """The sizes of any shape but a rectangle need their drawing."""
        key = self._sections.key
        index = self._sections.record_index
        if index is not None and key and key.name in _IN_A_SKETCH:
            return sketch(shape_of(self.session.value.sections[index]))
        return self._plan_lines(width, height)

    def _drift_title(self) -> str:
        return drift_title(self.session.results)

    def _drift_lines(self, width: int, height: int) -> list[Line]:
        return drift_lines(self.session, width, height)
