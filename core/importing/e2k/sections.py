"""The sections of columns, beams and braces."""

import math
from typing import Any, NamedTuple

from msgspec.structs import replace

from cortante.core.common.errors import InputError
from cortante.core.geometry.sections import Shape, shape_properties
from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.materials import Materials, OwnWeight, Rows, at_least, tidy
from cortante.core.importing.e2k.modifiers import modifiers, object_keys, unused
from cortante.core.importing.e2k.objects import Drawn
from cortante.core.importing.e2k.text import Entry, ModelText
from cortante.core.project.members import Section
from cortante.core.project.validation import checked

_PLATES = {"depth_m": "D", "width_m": "B", "flange_m": "TF", "web_m": "TW"}
# By a word in ETABS's name for it, our shape and the file's key for each of its sizes.
_SHAPES = {
    "RECTANGULAR": ("rectangle", {"depth_m": "D", "width_m": "B"}),
    "CIRCLE": ("circle", {"diameter_m": "D"}),
    "PIPE": ("pipe", {"diameter_m": "D", "thickness_m": "T"}),
    "FLANGE": ("I", _PLATES),
    "TUBE": ("box", _PLATES),
    "TEE": ("T", _PLATES),
}
_COMPOSITE = {"FILLED", "ENCASEMENT", "DOUBLE"}
_SECOND_PLATES = {"BB": "B", "TFB": "TF", "TWB": "TW"}  # ours are like the first
_GENERAL = ("AREA", "I22", "I33", "TORSION")
_NO_SHEAR_DEFORMATION = 400.0  # m², the largest area that a section takes
_LEAST_SHARE_OUTSIDE_THE_SLAB = 0.5


class FrameSection(NamedTuple):
    """A line's row in the table of sections, and its weight for each metre."""

    name: str
    shape: Shape
    weight: OwnWeight
    unused_modifiers: list[str]


class Sections:
    """Only those that are asked for become rows. An object's own modifiers or material make a row of their own."""

    def __init__(self, text: ModelText, length_unit: float, materials: Materials, findings: Findings) -> None:
        self.table: Rows[Section] = Rows()
        self._defined = text.by_name("FRAMESECTION")
        self._unit = length_unit
        self._materials = materials
        self._findings = findings
        self._known: dict[object, FrameSection | None] = {}

    def of(self, line: Drawn) -> FrameSection | None:
        """None for a section that cannot be read, which is refused."""
        key = (line.kind, object_keys(line.assigned))
        if key not in self._known:
            self._known[key] = self._read(line)
        return self._known[key]

    def _read(self, line: Drawn) -> FrameSection | None:
        name = line.assigned.keys["SECTION"]
        if name.upper() not in self._defined:
            raise line.assigned.undefined(name, "SECTION")
        entry = self._defined[name.upper()]
        sizes = self._sizes(entry)
        if sizes is None:
            self._findings.refuse("sections", entry.name, line.name)
            return None
        material = self._materials.of(entry, "MATERIAL", line.assigned)
        factors = modifiers(entry, line.assigned)
        inertia, torsion, weight, mass = (factors.get(key, 1.0) for key in ("I3MOD", "JMOD", "WMOD", "MMOD"))
        row = Section(
            name=entry.name,
            material=self._materials.row(material, _factor_for_gravity(line, weight)),
            stiffness_factor=at_least(Section, "stiffness_factor", inertia),
            torsion_factor=at_least(Section, "torsion_factor", torsion),
            **sizes,
        )
        shape = _shape(row, entry)
        taken = {"I3MOD": inertia, "I2MOD": inertia, "JMOD": torsion, "WMOD": weight, "MMOD": mass}
        return FrameSection(
            name=self.table.add(row).name,
            shape=shape,
            weight=self._materials.unit_weight(material).times(shape.area, weight, mass),
            unused_modifiers=[f"{entry.name} {key}" for key in unused(factors, taken)],
        )

    def _sizes(self, entry: Entry) -> dict[str, Any] | None:
        """The keys of our section's shape."""
        words = set(entry.choice("SHAPE").replace("/", " ").split())
        if "GENERAL" in words and all(key in entry.keys for key in _GENERAL):
            return self._general(entry)
        known = [_SHAPES[word] for word in _SHAPES if word in words]
        if not known or words & _COMPOSITE:
            return None
        shape, keys = known[0]
        if shape == "pipe" and "T" not in entry.keys:
            keys = keys | {"thickness_m": "TW"}  # as ETABS 9 has it
        if not all(key in entry.keys for key in keys.values()):
            return None
        for second, first in _SECOND_PLATES.items():
            if second in entry.keys and entry.number(second) != entry.number(first, 0.0):
                return None
        return {"shape": shape} | {ours: tidy(entry.number(key) * self._unit) for ours, key in keys.items()}

    def _general(self, entry: Entry) -> dict[str, Any]:
        """Without an outline, it has that of the rectangle with its area and inertias."""
        area = at_least(Section, "area_m2", entry.number("AREA") * self._unit**2)
        across, along, torsion = (
            at_least(Section, "torsion_m4", entry.number(key) * self._unit**4) for key in ("I22", "I33", "TORSION")
        )
        shear_areas = [tidy(entry.number(key, 0.0) * self._unit**2) for key in ("AS3", "AS2")]
        width = entry.number("B", 0.0) * self._unit or math.sqrt(abs(12 * across / area))
        depth = entry.number("D", 0.0) * self._unit or math.sqrt(abs(12 * along / area))
        return {
            "shape": "general",
            "width_m": at_least(Section, "width_m", width),
            "depth_m": at_least(Section, "depth_m", depth),
            "area_m2": area,
            "inertia_m4": (across, along),
            "torsion_m4": torsion,
            "shear_area_m2": tuple(each or _NO_SHEAR_DEFORMATION for each in shear_areas) if any(shear_areas) else None,
        }


def _factor_for_gravity(line: Drawn, weight_factor: float) -> float:
    """A beam's weight is usually lowered for the part that is in the slab, which our gravity takes off by itself."""
    if line.kind == "BEAM" and _LEAST_SHARE_OUTSIDE_THE_SLAB <= weight_factor <= 1:
        return 1.0
    return weight_factor


def _shape(row: Section, entry: Entry) -> Shape:
    try:
        return shape_properties(checked(replace(row, name="")), ())
    except InputError as error:
        raise entry.error(str(error).removesuffix(".")) from None
