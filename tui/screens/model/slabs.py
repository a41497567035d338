"""The slabs, each with its form."""

from textual.app import ComposeResult
from textual.containers import Horizontal

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.edits.materials import with_a_material
from cortante.core.edits.regular_frame import RegularFrame
from cortante.core.geometry.grid_lines import bounding_outline
from cortante.core.project.entry import value_text
from cortante.core.project.fields import keys_of
from cortante.core.project.members import Slab
from cortante.tui.dialogs.slab import SLAB_KEYS, SlabForm
from cortante.tui.screens.model.member_sheet import MemberSheet
from cortante.tui.screens.model.model_tab import ModelTab
from cortante.tui.screens.tab import columns_of
from cortante.tui.session import Session
from cortante.tui.widgets.form_rows import FormRows
from cortante.tui.widgets.hint import Help


class SlabRows(MemberSheet):
    short_labels = {"thickness_m": "t", "superimposed_kPa": "D", "live_kPa": "L"}

    def placeholder(self, index: int, name: str) -> str:
        if name == "thickness_m" and self.records[index].depth_m:
            return _("ribbed")
        return super().placeholder(index, name)


class Slabs(ModelTab):
    KEY = "slabs"
    TITLE = N_("Slabs")
    KEYWORDS = N_("floor deck")
    PLACES = ("slabs",)

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return columns_of("slabs", SLAB_KEYS)

    @property
    def selected(self) -> Slab | None:
        index = self._slabs.record_index
        return None if index is None else self.session.value.slabs[index]

    def compose(self) -> ComposeResult:
        self._slabs = FormRows(self._sheet, self.TITLE, self._open_form)
        with Horizontal():
            yield self._slabs
            yield self.plan("plan right")

    def help(self) -> Help:
        if self.selected is None:
            return Help(_("Enter adds a slab. Its outline starts as the rectangle around the members."))
        outline = value_text(keys_of(Slab)["outline_m"], self.selected.outline_m)
        return Help(f"{super().help().text} {_('Outline')}: {outline}")

    def _sheet(self) -> SlabRows:
        empty = _("Slabs give the floors their weight, their loads and their size in plan. Press Enter to add one.")
        columns = ("storeys", "thickness_m", "superimposed_kPa", "live_kPa", "material", "name")
        return SlabRows(self.session, "slabs", columns, empty)

    async def _open_form(self, index: int) -> None:
        project = self.session.value
        if index < len(project.slabs):
            slab = project.slabs[index]
        else:
            project = with_a_material(project)
            material = project.materials[0].name if len(project.materials) == 1 else None
            usual = RegularFrame()
            slab = Slab(
                outline_m=bounding_outline(project),
                material=material,
                superimposed_kPa=usual.superimposed_kPa,
                live_kPa=usual.live_kPa,
            )
        await self.app.ask(SlabForm(project, slab, index))
