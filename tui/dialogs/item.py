"""The form of one item of the take-off."""

from msgspec.structs import replace

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.units import quantity
from cortante.core.geometry.dimensions import shape_of
from cortante.core.project.items import Item
from cortante.core.project.storeys import storey_range
from cortante.core.weights.items import COMMON_KEYS, measure, own_keys, trimmed
from cortante.tui.dialogs.form import Form
from cortante.tui.widgets.editable_sheet import FormSheet
from cortante.tui.widgets.lines import Line, wrapped
from cortante.tui.widgets.sketches import sketch


class ItemSheet(FormSheet):
    def placeholder(self, path: FieldPath) -> str:
        return {"storeys": _("all"), "shape": _("Rectangle")}.get(str(path[0]), "")


class ItemForm(Form[Item]):
    """It weighs the item as it is typed."""

    has_side = True

    def __init__(self, item: Item, index: int) -> None:
        super().__init__(_("Take-off item"), item)
        self._index = index

    def on_mount(self) -> None:
        self.grid.place(1)  # past the kind

    def sheet(self) -> FormSheet:
        names = (*COMMON_KEYS[:2], *own_keys(self.draft.value), *COMMON_KEYS[2:])
        return ItemSheet(self.draft, [(name,) for name in names])

    def side(self, width: int, height: int) -> list[Line]:
        item = trimmed(self.draft.value)
        drawn = shape_of(item) if item.kind in ("beam", "column") else item.kind
        drawing = [*sketch(drawn or ""), []]
        try:
            found = measure(item)
        except InputError as error:
            return drawing + wrapped(error.reason, width, "caution")
        note = _("for each metre of storey height") if found.per_height else _("on each of its floors")
        return [*drawing, [(quantity(found.weight, "kN", 2), "strong")], *wrapped(note, width, "faint")]

    async def accept(self, record: Item) -> None:
        project = self.app.session.value
        item = trimmed(record)
        measure(item)
        storey_range(item.storeys, len(project.storeys), ())
        items = (*project.items[: self._index], item, *project.items[self._index + 1 :])
        self.app.session.edit(replace(project, items=items))
