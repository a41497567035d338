"""The take-off: its list, and the form of one item."""

from collections.abc import Callable
from functools import partial

from msgspec.structs import replace

from cortante.core.codes.nsr10.loads import listed_loads
from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import parse_number
from cortante.core.common.units import heading, quantity
from cortante.core.geometry.dimensions import shape_of
from cortante.core.project.entry import value_text
from cortante.core.project.fields import keys_of
from cortante.core.project.items import KINDS, Item
from cortante.core.project.paths import get, put
from cortante.core.project.storeys import storey_range
from cortante.core.report.tables.take_off import item_dimensions, item_weight
from cortante.core.weights.items import COMMON_KEYS, measure, own_keys, trimmed
from cortante.tui.actions import Action
from cortante.tui.app import Cortante
from cortante.tui.document import Document
from cortante.tui.editing import copy
from cortante.tui.screens.dialogs import Form, Picker
from cortante.tui.screens.page import Page, Split
from cortante.tui.widgets.lines import CAUTION, FAINT, STRONG, Line, wrapped
from cortante.tui.widgets.sheets import Derived, FormSheet, RecordSheet, Sheet
from cortante.tui.widgets.sketches import sketch


def pick_load(app: Cortante, key: str, done: Callable[[float], object]) -> None:
    """Pick a figure for a field from Título B. Some rows need a thickness, or a wall's height."""
    loads = listed_loads(key)

    def scale(value: float, questions: tuple[str, ...]) -> None:
        if questions:
            app.prompt(questions[0], "", lambda text: scale(value * parse_number(text), questions[1:]))
        else:
            done(round(value, 6))

    options = [(str(index), load.label) for index, load in enumerate(loads)]
    app.open(
        Picker(
            app,
            "Título B",
            options,
            lambda index: scale(loads[int(index)].value, loads[int(index)].questions),
            show_values=False,
        )
    )


def load_actions(page: Page, path: FieldPath) -> list[Action]:
    """Título B for the field under the cursor. Superimposed loads add up; others replace."""
    key = page.grid.key
    if key is None or not listed_loads(key.name):
        return []
    document, place = page.document, (*path, key.name)

    def take(value: float) -> None:
        document.edit(
            put(document.value, place, value + (get(document.value, place) if key.name == "superimposed_kPa" else 0))
        )

    return [Action("ctrl+f", _("Pick from Título B"), partial(pick_load, page.app, key.name, take), "Título B")]


class ItemForm(Form):
    def __init__(self, page: Page, item: Item, index: int) -> None:
        draft = Document(item)

        def accept() -> None:
            project, done = page.session.value, trimmed(draft.value)
            measure(done)
            storey_range(done.storeys, len(project.storeys), ())
            page.session.edit(replace(project, items=(*project.items[:index], done, *project.items[index + 1 :])))
            page.rebuild()
            page.grid.go_to(index, page.grid.column)

        def sheet() -> Sheet:
            names = (*COMMON_KEYS[:2], *own_keys(draft.value), *COMMON_KEYS[2:])
            return FormSheet(
                draft,
                [(name,) for name in names],
                placeholder=lambda path: {"storeys": _("all"), "shape": _("Rectangle")}.get(str(path[0]), ""),
            )

        super().__init__(page.app, _("Take-off item"), draft, sheet, accept)
        self.grid.row = 1

    def split(self, width: int, height: int) -> Split:
        return "right", 30

    def side(self, width: int, height: int) -> list[Line]:
        item = trimmed(self.document.value)
        drawing = [*sketch(shape_of(item) if item.kind in ("beam", "column") else item.kind or ""), []]
        try:
            found = measure(item)
        except InputError as error:
            return drawing + wrapped(error.reason, width, CAUTION)
        note = _("for each metre of storey height") if found.per_height else _("on each of its floors")
        return [*drawing, [(quantity(found.weight, "kN", 2), STRONG)], *wrapped(note, width, FAINT)]

    def actions(self) -> list[Action]:
        return [*super().actions(), *load_actions(self, ())]


class Items(Page):
    label = N_("Items")
    places = ("items",)

    def sheet(self) -> Sheet:
        items, kind = self.session.value.items, keys_of(Item)["kind"]
        columns = (
            "name",
            Derived(_("Kind"), lambda index: value_text(kind, items[index].kind), False),
            "storeys",
            "count",
            Derived(heading("W", "kN"), lambda index: item_weight(items[index]) or "?"),
            "at_m",
            Derived(_("Dimensions"), lambda index: item_dimensions(items[index]), False),
        )
        empty = _(
            "Press Ctrl+A to add an item, or paste a table of them with its header. Each has a count and a range of storeys."
        )
        return RecordSheet(
            self.session,
            ("items",),
            columns,
            placeholder=lambda _index, name: _("all") if name == "storeys" else "",
            empty=empty,
        )

    def hint(self) -> str:
        items = self.session.value.items
        return (
            item_dimensions(items[self.grid.row])
            if self.grid.row < len(items) and not self.grid.editor
            else super().hint()
        )

    def press(self, key: str, character: str | None) -> bool:
        """A new item needs its form."""
        if self.grid.row >= len(self.session.value.items) and (
            key in ("enter", "f2") or (character and character.isalpha())
        ):
            self._add()
            return True
        return super().press(key, character)

    def actions(self) -> list[Action]:
        items, row = self.session.value.items, self.grid.row
        actions = [
            Action("ctrl+a insert", _("Add an item"), self._add, _("Add")),
            Action("ctrl+c", _("Copy the items, with all their values"), self._copy),
        ]
        if row < len(items):
            actions.append(
                Action(
                    "enter ctrl+f",
                    _("Open the item's form"),
                    lambda: self.app.open(ItemForm(self, items[row], row)),
                    _("Open"),
                )
            )
        return actions

    def _add(self) -> None:
        index = len(self.session.value.items)
        self.app.pick(
            _("Kind"),
            [(kind, _(label)) for kind, label in KINDS],
            lambda kind: self.app.open(ItemForm(self, Item(kind=kind), index)),
        )

    def _copy(self) -> None:
        from cortante.core.exporting.csv import items_text

        items, chosen = self.session.value.items, self.grid.selection
        copy(self, partial(items_text, items if self.grid.anchor is None else items[chosen.start : chosen.stop]))
