"""Weights: typed or itemised, their subtotals, and the quantities that follow."""

from collections.abc import Callable
from typing import Annotated

from cortante.core.codes.nsr10.modulus import concrete_modulus
from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.units import figure, heading, quantity
from cortante.core.edits.concrete import with_concrete
from cortante.core.edits.regular_frame import ModulusRule, Strength
from cortante.core.project.fields import Field, Record
from cortante.core.project.items import Cost
from cortante.core.project.paths import put
from cortante.core.report.blocks import Table
from cortante.core.report.tables.quantities import quantity_table
from cortante.core.report.tables.weights import weight_by_kind_table
from cortante.core.results import Floor
from cortante.core.weights.overlap import holds_structure_twice, overlap_warnings
from cortante.core.weights.pieces import pieces_of
from cortante.core.weights.warnings import is_implausible
from cortante.tui.actions import Action
from cortante.tui.document import Document
from cortante.tui.editing import copy_tables_action
from cortante.tui.screens.dialogs import Form, table_text
from cortante.tui.screens.items import Items, pick_load
from cortante.tui.screens.page import Page, Split
from cortante.tui.screens.parameters import code_chooser
from cortante.tui.screens.storeys import name_column, no_storeys
from cortante.tui.widgets.lines import CAUTION, FAINT, PLAIN, STRONG, Line, wrapped
from cortante.tui.widgets.sheets import Derived, FormSheet, RecordSheet, Sheet, TableSheet


class ConcreteChoice(Record, frozen=True):
    density_kg_m3: Annotated[
        float,
        Field(
            "Density", "Of the concrete with its reinforcement. Normal concrete has 2400 kg/m³.", "B.3.2", (800, 4000)
        ),
    ] = 1800.0
    strength_MPa: Strength = 21.0
    modulus: ModulusRule = "lightweight"


class FloorWeights(Page):
    label = N_("By storey")
    places = ("storeys.weight_kN", "storeys.live_kN", "storeys.storage", "weigh")

    def sheet(self) -> Sheet:
        floors = self.session.floors
        self.notes = self._overlap_notes()

        def derived(label: str, unit: str, decimals: int, read: Callable[[Floor], float | None]) -> list[Derived]:
            """Shown only once some floor has it."""
            known = any(map(read, floors))
            return (
                [
                    Derived(
                        heading(label, unit),
                        lambda index: figure(value, unit, decimals) if (value := read(floors[index])) else "",
                    )
                ]
                if known
                else []
            )

        def from_items(index: int, name: str) -> str:
            value = (
                (
                    floors[index].itemised_kN
                    if name == "weight_kN"
                    else floors[index].live_kN
                    if name == "live_kN"
                    else None
                )
                if floors
                else None
            )
            return f"Σ {figure(value, 'kN', 1)}" if value else ""

        columns: list[str | Derived] = [
            name_column(self.session),
            "weight_kN",
            "live_kN",
            "storage",
            *derived(f"+{_('Live')}", "kN", 1, lambda floor: floor.seismic_live_kN),
            *derived("W/A", "kN/m²", 2, lambda floor: floor.weight_kN / floor.area_m2 if floor.area_m2 else None),
            *derived("xcm", "m", 2, lambda floor: floor.mass_centre_m[0] if floor.mass_centre_m else None),
            *derived("ycm", "m", 2, lambda floor: floor.mass_centre_m[1] if floor.mass_centre_m else None),
        ]
        return RecordSheet(
            self.session, ("storeys",), columns, by_storey=True, fixed=True, placeholder=from_items, empty=no_storeys()
        )

    def split(self, width: int, height: int) -> Split:
        return "lower", max(len(self.side(width, height)), 2)

    def _overlap_notes(self) -> list[str]:
        """Of the project that was last calculated, whose members are weighed already."""
        project = self.session.outcome.project
        if not (self.session.floors and holds_structure_twice(project)):
            return []
        return list(overlap_warnings(project, pieces_of(project)))

    def side(self, width: int, height: int) -> list[Line]:
        floors = self.session.floors
        odd: list[Line] = (
            [[(_("! The weight per m² is unusual. Was a mass typed?"), CAUTION)]]
            if any(map(is_implausible, floors))
            else []
        )
        itemised = (
            f"   {_('Σ is from the take-off')}"
            if any(floor.itemised_kN and not floor.weight_typed for floor in floors)
            else ""
        )
        return [
            [
                (f"{_('Total')} ", PLAIN),
                (quantity(sum(floor.weight_kN for floor in floors), "kN", 1), STRONG),
                (itemised, FAINT),
            ],
            *odd,
            *(line for note in self.notes for line in wrapped(f"! {note}", width, CAUTION, "  ")),
        ]

    def actions(self) -> list[Action]:
        actions = self._live_load_actions()
        if holds_structure_twice(self.session.value):
            label = _("Choose what to weigh: the model, the take-off or both")
            actions.insert(0, Action("ctrl+w", label, self.app.ask_what_to_weigh, _("What to weigh")))
        return actions

    def _live_load_actions(self) -> list[Action]:
        floors, index = self.session.floors, len(self.session.value.storeys) - 1 - self.grid.row
        if not floors or not (area := floors[index].area_m2):
            return []

        def set_live(load: float) -> None:
            self.session.edit(put(self.session.value, ("storeys", index, "live_kN"), load * area))

        return [
            Action(
                "ctrl+f",
                _("Live load from Título B, over the floor's area"),
                lambda: pick_load(self.app, "live_kPa", set_live),
                "Título B",
            )
        ]


class Subtotals(Page):
    label = N_("Subtotals")

    def sheet(self) -> Sheet:
        floors = self.session.floors
        self.table = weight_by_kind_table(floors) if any(floor.by_kind_kN for floor in floors) else Table("", [], [])
        # The totals go first, as the kinds may run off the screen.
        order = sorted(range(len(self.table.columns)), key=lambda at: bool(at) and self.table.columns[at].label != "W")
        shown = Table(
            "", [self.table.columns[at] for at in order], [[row[at] for at in order] for row in self.table.rows]
        )
        return TableSheet(shown, empty=_("Subtotals by kind appear once there are items, or a model."))

    def hint(self) -> str:
        return self.table.note


class Costs(Page):
    label = N_("Quantities and cost")
    topic = "compare"
    places = ("costs",)
    imports_tables = False

    def sheet(self) -> Sheet:
        return RecordSheet(
            self.session,
            ("costs",),
            Cost.__struct_fields__,
            placeholder=lambda _index, name: _("all") if name == "kind" else "",
            empty=_("Type your prices and reinforcement here."),
        )

    def split(self, width: int, height: int) -> Split:
        return "upper", min(max(len(self.side(width, height)), 2), height - 4)

    def side(self, width: int, height: int) -> list[Line]:
        results = self.session.outcome.results
        return (table_text(quantity_table(results), width) if results else []) or wrapped(
            _("Quantities follow from the items or the model, once the project can be calculated."), width
        )

    def actions(self) -> list[Action]:
        results = self.session.outcome.results
        return [
            change_concrete_action(self),
            *([copy_tables_action(self, [quantity_table(results)])] if results and self.grid.anchor is None else []),
        ]


def change_concrete_action(page: Page) -> Action:
    def start() -> None:
        draft, session = Document(ConcreteChoice()), page.session

        def accept() -> None:
            choice = draft.value
            modulus = concrete_modulus(choice.strength_MPa, choice.modulus, choice.density_kg_m3)
            session.edit(with_concrete(session.value, choice.density_kg_m3 / 100, round(modulus, 1), choice.strength_MPa))
            if any(storey.weight_kN for storey in session.value.storeys):
                page.app.tell(_("Typed storey weights were not changed."), CAUTION)

        note = _(
            "Changes the unit weight and the modulus of all the concrete, in the items and in the model. 2400 kg/m³ is taken as 24 kN/m³."
        )
        paths: list[FieldPath] = [(name,) for name in ConcreteChoice.__struct_fields__]
        page.app.open(
            Form(page.app, _("Change the concrete"), draft, lambda: FormSheet(draft, paths), accept, note=note)
        )

    return Action("ctrl+f", _("Change the concrete, such as to a lightweight one"), start, _("Concrete"))


class Elements(Page):
    label = N_("Carried elements")
    topic = "checks"
    places = ("elements",)
    imports_tables = False

    def is_offered(self) -> bool:
        return self.session.code.uses("elements")

    def sheet(self) -> Sheet:
        results = self.session.outcome.results
        found = results.elements if results and len(results.elements) == len(self.session.value.elements) else []
        force = Derived(heading("Fp", "kN"), lambda index: figure(found[index].force_kN, "kN", 2) if found else "")
        empty = _(
            "Façades, partitions, tanks and the like, for the force on each and its anchors. They add nothing to the floors' weight."
        )
        return RecordSheet(
            self.session,
            ("elements",),
            ("name", "kind", "floor", "weight_kN", "anchor", "r0", force),
            code_chooser(self.session),
            empty=empty,
        )


PAGES = (FloorWeights, Items, Subtotals, Costs, Elements)
