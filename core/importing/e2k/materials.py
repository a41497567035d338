"""The materials that the model's sections use, and the naming of rows that one definition gives in several forms."""

import math
from collections import Counter
from typing import Generic, NamedTuple, TypeVar

from msgspec.structs import replace

from cortante.core.common.text import fold
from cortante.core.common.units import KPA_PER_MPA, STANDARD_GRAVITY
from cortante.core.importing.e2k.text import Entry, ModelText
from cortante.core.importing.e2k.units import Units
from cortante.core.project.fields import LONGEST_NAME, Record, keys_of
from cortante.core.project.items import is_concrete
from cortante.core.project.members import Material, Section

Named = TypeVar("Named", Material, Section)
_SAME_DENSITY = 0.02
_DIGITS = 12
_LONGEST_STEM = LONGEST_NAME - 10


class OwnWeight(NamedTuple):
    """What something weighs as a load, and as the mass of an element. Both are in kN for a unit of its size."""

    as_load: float
    as_mass: float

    def times(self, size: float, weight_factor: float = 1.0, mass_factor: float = 1.0) -> "OwnWeight":
        return OwnWeight(self.as_load * size * weight_factor, self.as_mass * size * mass_factor)


class Rows(Generic[Named]):
    """A table of the project. Rows that differ and want one name are numbered."""

    def __init__(self) -> None:
        self._named: dict[Named, Named] = {}
        self._uses: Counter[str] = Counter()

    def add(self, row: Named) -> Named:
        if row not in self._named:
            wanted = name = row.name[:_LONGEST_STEM].strip() or "-"
            while self._uses[fold(name)]:
                self._uses[fold(wanted)] += 1
                name = f"{wanted} ({self._uses[fold(wanted)]})"
            self._uses[fold(name)] += 1
            self._named[row] = replace(row, name=name)
        return self._named[row]

    @property
    def rows(self) -> tuple[Named, ...]:
        return tuple(self._named.values())


class Materials:
    """Only those that are asked for become rows."""

    def __init__(self, text: ModelText, units: Units) -> None:
        self.table: Rows[Material] = Rows()
        self._defined = text.by_name("MATERIAL")
        self._units = units

    def of(self, section: Entry, key: str, assigned: Entry) -> Entry:
        """The one that a section's key names, unless the object has its own."""
        user = section
        if assigned.choice("MATERIALOVERWRITE") not in ("", "NONE"):
            user = assigned
            key = "MATERIALOVERWRITE"
        name = user.keys.get(key, "")
        if name.upper() not in self._defined:
            raise user.undefined(name or key, key)
        return self._defined[name.upper()]

    def unit_weight(self, material: Entry) -> OwnWeight:
        """In kN/m³. A density that is only the weight over a rounded g is the weight."""
        weight = material.number("W" if "W" in material.keys else "WEIGHTPERVOLUME", 0.0) * self._units.per_volume
        key = "M" if "M" in material.keys else "MASSPERVOLUME"
        if key not in material.keys:
            return OwnWeight(weight, weight)
        mass = material.number(key) * self._units.per_volume / self._units.length * STANDARD_GRAVITY
        if "W" not in material.keys and "WEIGHTPERVOLUME" not in material.keys:
            return OwnWeight(mass, mass)
        return OwnWeight(weight, weight if math.isclose(mass, weight, rel_tol=_SAME_DENSITY) else mass)

    def row(self, material: Entry, weight_factor: float) -> str:
        """The name of its row. Ours has no modifier of weight, so the factor goes into a material of its own."""
        weight = self.unit_weight(material).as_load
        factored = at_least(Material, "unit_weight_kN_m3", weight * weight_factor)
        kinds = {material.choice("TYPE"), material.choice("DESIGNTYPE")} - {"", "ISOTROPIC"}
        concrete = is_concrete(None, weight) and kinds <= {"CONCRETE"}
        modulus = self._stress_MPa(material, "E")
        strength = self._stress_MPa(material, "FC") if modulus else None  # or ours would take a modulus from it
        row = Material(
            name=material.name if weight_factor == 1 else f"{material.name} W×{weight_factor:g}",
            elastic_modulus_MPa=modulus,
            poisson=material.number("U", Material().poisson),
            unit_weight_kN_m3=factored,
            concrete=None if concrete == is_concrete(None, factored) else concrete,
            fc_MPa=strength if strength and _is_in_range(Material, "fc_MPa", strength) else None,
        )
        return self.table.add(row).name

    def _stress_MPa(self, material: Entry, key: str) -> float | None:
        if key not in material.keys:
            return None
        return tidy(material.number(key) * self._units.per_area / KPA_PER_MPA)


def tidy(value: float) -> float:
    """A figure without what a change of units leaves in its last digits."""
    return float(f"{value:.{_DIGITS}g}")


def at_least(record: type[Record], key: str, value: float) -> float:
    """Models give zero, or nearly, to what should not count. Our least value does the same. A negative one is refused."""
    if value < 0:
        return value
    low, _high = _limits(record, key)
    return max(tidy(value), low)


def _is_in_range(record: type[Record], key: str, value: float) -> bool:
    low, high = _limits(record, key)
    return low <= value <= high


def _limits(record: type[Record], key: str) -> tuple[float, float]:
    limits = keys_of(record)[key].field.limits
    assert limits
    return limits
