"""The form that changes all of a project's concrete."""

from typing import Annotated

from cortante.core.codes.nsr10.modulus import concrete_modulus
from cortante.core.common.language import _
from cortante.core.edits.concrete import with_concrete
from cortante.core.edits.regular_frame import ModulusRule, Strength
from cortante.core.project.fields import Field, Record
from cortante.tui.dialogs.form import Form

_KG_IN_A_KN = 100  # as Título B rounds it


class ConcreteChoice(Record, frozen=True):
    density_kg_m3: Annotated[
        float,
        Field(
            "Density", "Of the concrete with its reinforcement. Normal concrete has 2400 kg/m³.", "B.3.2", (800, 4000)
        ),
    ] = 1800.0
    strength_MPa: Strength = 21.0
    modulus: ModulusRule = "lightweight"


class ConcreteForm(Form[ConcreteChoice]):
    def __init__(self) -> None:
        super().__init__(_("Change the concrete"), ConcreteChoice())
        self.note = _(
            "Changes the unit weight and the modulus of all the concrete, in the items and in the model. 2400 kg/m³ is taken as 24 kN/m³."
        )

    async def accept(self, record: ConcreteChoice) -> None:
        session = self.app.session
        modulus = concrete_modulus(record.strength_MPa, record.modulus, record.density_kg_m3)
        unit_weight = record.density_kg_m3 / _KG_IN_A_KN
        session.edit(with_concrete(session.value, unit_weight, round(modulus, 1), record.strength_MPa))
        if any(storey.weight_kN for storey in session.value.storeys):
            self.app.tell(_("Typed storey weights were not changed."), "caution")
