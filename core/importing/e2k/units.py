"""The units of force and length in which a model gives every figure."""

from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.importing.e2k.text import ModelText
from cortante.core.importing.units import UNITS


class Units(NamedTuple):
    """What one of the file's units is, in kN and in m."""

    force: float
    length: float

    @property
    def per_length(self) -> float:
        return self.force / self.length

    @property
    def per_area(self) -> float:
        return self.force / self.length**2

    @property
    def per_volume(self) -> float:
        return self.force / self.length**3


def units_of(text: ModelText) -> Units:
    """Those of the UNITS line. A TON is 1000 kgf."""
    if not text.all("UNITS"):
        raise InputError(_('The file states no units. Add a line such as UNITS "KN" "M" "C", or export it again.'))
    entry = text.all("UNITS")[0]
    sizes = []
    for place, dimension in enumerate(("force", "length")):
        name = entry.word(place)
        if name.lower() not in UNITS[dimension]:
            raise entry.error(_("the units {name} are unknown", name=quoted(name)))
        sizes.append(UNITS[dimension][name.lower()])
    return Units(*sizes)
