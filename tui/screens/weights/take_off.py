"""The take-off: the items that make up each floor's weight."""

from functools import lru_cache

from textual.app import ComposeResult

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _, language
from cortante.core.common.units import force_unit, heading, quantity
from cortante.core.project.entry import value_text
from cortante.core.project.fields import keys_of
from cortante.core.project.items import KINDS, Item
from cortante.core.report.tables.take_off import item_dimensions, item_weight
from cortante.tui.choices import Choice, Choosing
from cortante.tui.screens.tab import Tab, columns_of
from cortante.tui.session import Session
from cortante.tui.widgets.clipboard import copy
from cortante.tui.widgets.form_rows import FormRows
from cortante.tui.widgets.hint import Help
from cortante.tui.widgets.lines import Line, warning_lines, wrapped
from cortante.tui.widgets.record_sheet import Derived, RecordSheet
from cortante.tui.widgets.view import Notes

_MOST_NAMED = 8


@lru_cache(maxsize=256)
def _kept_texts(_item: Item, _language: str, _unit: str) -> list[str]:
    """Where an item's cells are kept from one edit to the next. It is empty until they are first worded."""
    return []


class ItemSheet(RecordSheet):
    def __init__(self, session: Session) -> None:
        kind = Derived(_("Kind"), self._kind_text, is_numeric=False)
        weight = Derived(heading("W", "kN"), self._weight_text)
        dimensions = Derived(_("Dimensions"), self._dimensions_text, is_numeric=False)
        empty = _(
            "The take-off is optional: weights can be typed under Storeys. Press Ctrl+A to add an item, or paste a table of them with its header."
        )
        super().__init__(session, ("items",), ("name", kind, "storeys", "count", weight, "at_m", dimensions), empty)

    def texts(self, row: int) -> list[str]:
        """An edit changes one row, and wording the others again would take a fifth of its time."""
        index = self.index(row)
        if index is None:
            return super().texts(row)
        kept = _kept_texts(self.records[index], language(), force_unit())
        if not kept:
            kept += super().texts(row)
        return kept

    def _dimensions_text(self, index: int) -> str:
        return item_dimensions(self.records[index])

    def _kind_text(self, index: int) -> str:
        return value_text(keys_of(Item)["kind"], self.records[index].kind)

    def _weight_text(self, index: int) -> str:
        return item_weight(self.records[index]) or "?"


class ItemGrid(FormRows):
    def action_copy(self) -> None:
        """With all their values, which the rows do not show."""
        from cortante.core.exporting.csv import items_text

        items = self.sheet.records
        if self.anchor_row is not None:
            items = items[self.selection.start : self.selection.stop]
        copy(self.app, items_text(items))


class TakeOff(Tab):
    KEY = "take_off"
    TITLE = N_("Take-off")
    KEYWORDS = N_("items loads dead")
    PLACES = ("items",)
    IMPORTS_TABLES = True

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return columns_of("items", Item.__struct_fields__)

    def compose(self) -> ComposeResult:
        self._items = ItemGrid(self._sheet, N_("Items"), self._open_form)
        yield self._items
        yield Notes(self._total_lines, N_("Seismic weight"))

    def help(self) -> Help:
        index = self._items.record_index
        if index is None:
            return Help(_("Enter adds an item: a beam, a slab, a wall, a stair or a load."))
        return Help(item_dimensions(self.session.value.items[index]))

    def _sheet(self) -> ItemSheet:
        return ItemSheet(self.session)

    async def _open_form(self, index: int) -> None:
        from cortante.tui.dialogs.item import ItemForm

        items = self.session.value.items
        if index < len(items):
            item = items[index]
        else:
            kinds = [Choice(kind, _(label)) for kind, label in KINDS]
            item = Item(kind=await self.app.choose(Choosing(_("Kind"), kinds)))
        await self.app.ask(ItemForm(item, index))

    def _total_lines(self, width: int) -> list[Line]:
        floors = self.session.floors
        if not floors:
            return wrapped(
                _("It is added up here once every storey has a height, and a weight or some items."), width, "faint"
            )
        total: Line = [(f"{_('Total')} {quantity(sum(floor.weight_kN for floor in floors), 'kN', 1)}", "strong")]
        overridden = [floor.name for floor in floors if floor.weight_typed and floor.itemised_kN]
        if not overridden:
            return [total]
        names = ", ".join(overridden[:_MOST_NAMED]) + ("…" if len(overridden) > _MOST_NAMED else "")
        warning = _(
            "A typed weight overrides the take-off in these storeys: {names}. Delete it under Storeys to use the take-off.",
            names=names,
        )
        return [total, *warning_lines([warning], width)]
