"""The table of materials, where a concrete's f'c gives its E."""

from typing import Any

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.common.units import figure, quantity
from cortante.core.edits.materials import has_normal_modulus, unused_name, with_strength
from cortante.core.geometry.materials import with_modulus
from cortante.core.project.entry import parse_value
from cortante.core.project.fields import FieldSpec, keys_of
from cortante.core.project.members import Material
from cortante.core.project.validation import checked
from cortante.tui.screens.model.named_sheet import NamedSheet
from cortante.tui.session import Session
from cortante.tui.widgets.record_grid import RecordGrid

MATERIAL_KEYS = ("name", "fc_MPa", "elastic_modulus_MPa", "unit_weight_kN_m3", "poisson", "concrete")
STRENGTH = keys_of(Material)["fc_MPa"]


def typed_strength(text: str) -> float:
    """An f'c in MPa. Its range is checked here, before E is worked out from it."""
    strength: float = parse_value(STRENGTH, text)
    checked(Material(fc_MPa=strength))
    return strength


class MaterialSheet(NamedSheet):
    def __init__(self, session: Session) -> None:
        super().__init__(session, "materials", MATERIAL_KEYS, _("Type a concrete's f'c, and it gives E."))
        self.first_column = self.column_of("fc_MPa")

    def describe(self, key: FieldSpec, value: Any) -> str:
        if key.name == "elastic_modulus_MPa" and value is not None:
            return figure(value, key.unit, 0)
        return super().describe(key, value)

    def placeholder(self, index: int, name: str) -> str:
        if name == "elastic_modulus_MPa":
            return self.describe(keys_of(Material)[name], with_modulus(self.records[index]).elastic_modulus_MPa)
        return ""

    def with_text(self, record: Any, key: FieldSpec, text: str) -> Any:
        if key.name != "fc_MPa":
            return super().with_text(record, key, text)
        changed = with_strength(record, typed_strength(text) if text.strip() else None)
        if changed.name == record.name:
            return changed
        return replace(changed, name=unused_name(changed.name, self.records))


class MaterialGrid(RecordGrid):
    def store(self, text: str) -> None:
        """An E that was typed may not be what the new f'c suggests."""
        is_strength = self.key is not None and self.key.name == "fc_MPa"
        row = self.row
        super().store(text)
        for material in self.app.session.value.materials[row : row + 1]:
            modulus = material.elastic_modulus_MPa
            if is_strength and material.fc_MPa and modulus and not has_normal_modulus(material):
                message = _("E is {modulus}, not 4700·√f'c. Del on E takes that.", modulus=quantity(modulus, "MPa", 0))
                self.app.tell(message, "caution")
