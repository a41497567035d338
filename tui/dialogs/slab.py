"""The form of one slab of the model."""

from typing import Any

from msgspec.structs import replace

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _
from cortante.core.geometry.dimensions import RIBBED_KEYS, ribbed_thickness
from cortante.core.project.fields import FieldSpec
from cortante.core.project.members import Slab
from cortante.core.project.records import Project
from cortante.core.project.storeys import storey_range
from cortante.core.project.validation import required
from cortante.tui.choices import Choosing
from cortante.tui.dialogs.form import Form
from cortante.tui.document import Document
from cortante.tui.widgets.editable_sheet import FormSheet
from cortante.tui.widgets.lines import Line, wrapped
from cortante.tui.widgets.member_text import member_choosing, with_coordinates
from cortante.tui.widgets.sketches import sketch

SLAB_KEYS = (
    "outline_m",
    "thickness_m",
    "superimposed_kPa",
    "live_kPa",
    "material",
    "storeys",
    "openings_m",
    "span_deg",
    "name",
    *RIBBED_KEYS,
)


class SlabSheet(FormSheet):
    def __init__(self, draft: Document[Slab], project: Project) -> None:
        super().__init__(draft, [(name,) for name in SLAB_KEYS])
        self._project = project

    def placeholder(self, path: FieldPath) -> str:
        return _("all") if path == ("storeys",) else ""

    def choosing(self, key: FieldSpec) -> Choosing | None:
        return member_choosing(self._project, key)

    def parse(self, key: FieldSpec, text: str) -> Any:
        return super().parse(key, with_coordinates(self._project, key, text))


class SlabForm(Form[Slab]):
    """`project` is the one that the slab goes in, which has a material for it."""

    has_side = True

    def __init__(self, project: Project, slab: Slab, index: int) -> None:
        super().__init__(_("Slab"), slab)
        self._project = project
        self._index = index

    def on_mount(self) -> None:
        if self.draft.value.outline_m:
            self.grid.place(SLAB_KEYS.index("thickness_m"))

    def sheet(self) -> FormSheet:
        return SlabSheet(self.draft, self._project)

    def side(self, width: int, height: int) -> list[Line]:
        solid = [[(_("Solid slab"), "strong")], *sketch("slab")]
        ribbed = [[(_("Ribbed slab"), "strong")], *sketch("ribbed_slab")]
        note = _("For a ribbed slab, leave the thickness blank and give its depth and ribs.")
        return [*solid, [], *ribbed, *wrapped(note, width, "faint")]

    async def accept(self, record: Slab) -> None:
        project = self._project
        required(record, "outline_m", ())
        if record.depth_m is None:
            required(record, "thickness_m", ())
        elif record.thickness_m is None:
            ribbed_thickness(record, ())
        storey_range(record.storeys, len(project.storeys), ())
        slabs = (*project.slabs[: self._index], record, *project.slabs[self._index + 1 :])
        self.app.session.edit(replace(project, slabs=slabs))
