"""The sections of slabs and walls."""

from collections.abc import Iterator
from typing import NamedTuple

from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.materials import Materials, OwnWeight, at_least, tidy
from cortante.core.importing.e2k.modifiers import modifiers, object_keys, unused
from cortante.core.importing.e2k.objects import Drawn
from cortante.core.importing.e2k.text import Entry, ModelText
from cortante.core.importing.e2k.units import Units
from cortante.core.project.members import Wall

_THICKNESSES = ("SLABTHICKNESS", "WALLTHICKNESS", "TM")
_RIBS = ("SLABTHICKNESS", "OVERALLDEPTH", "SLABRIBWIDTHTOP", "SLABRIBWIDTHBOTTOM")
_RIB_SPACINGS = {"RIBBED": ("SLABRIBSPACING",), "WAFFLE": ("SLABRIBSPACING1", "SLABRIBSPACING2")}
_DECK = ("DECKSLABDEPTH", "DECKRIBDEPTH", "DECKRIBWIDTHTOP", "DECKRIBWIDTHBOTTOM", "DECKRIBSPACING")
_DECK_OF_ETABS_9 = ("SLABDEPTH", "RIBDEPTH", "RIBWIDTH", "RIBWIDTH", "RIBSPACING")
_BENDING = {"SHELLTHIN", "SHELLTHICK", "SHELL", "PLATE"}
_LIKE_THE_VERTICAL = ("F11MOD", "M11MOD", "M22MOD")  # a wall's, which may be 1 or its F22MOD


class ShellSection(NamedTuple):
    """Ribs and decks are the solid slab that weighs the same. `weight` is for each m², with a deck's sheet."""

    material: str
    thickness_m: float
    sheet_kPa: float
    weight: OwnWeight
    stiffness_factor: float
    bends: bool
    is_one_way: bool
    unused_modifiers: list[str]


class Shells:
    """Reads each section once."""

    def __init__(self, text: ModelText, units: Units, materials: Materials, findings: Findings) -> None:
        self._defined = text.by_name("SHELLPROP")
        self._units = units
        self._materials = materials
        self._findings = findings
        self._known: dict[object, ShellSection | None] = {}

    def of(self, area: Drawn) -> ShellSection | None:
        """None for a section of unknown weight, which is refused."""
        key = object_keys(area.assigned)
        if key not in self._known:
            self._known[key] = self._read(area)
        return self._known[key]

    def _read(self, area: Drawn) -> ShellSection | None:
        name = area.assigned.keys["SECTION"]
        if name.upper() not in self._defined:
            raise area.assigned.undefined(name, "SECTION")
        entry = self._defined[name.upper()]
        is_deck = entry.choice("PROPTYPE") == "DECK"
        thickness = _deck_thickness(entry) if is_deck else _thickness(entry)
        material_key = "CONCMATERIAL" if is_deck else "MATERIAL"
        if thickness is None or material_key not in entry.keys:
            self._findings.refuse("shells", entry.name, area.name)
            return None
        material = self._materials.of(entry, material_key, area.assigned)
        thickness *= self._units.length
        sheet = entry.number("DECKUNITWEIGHT", entry.number("WEIGHT", 0.0)) * self._units.per_area if is_deck else 0.0
        factors = modifiers(entry, area.assigned)
        vertical, weight, mass = (factors.get(key, 1.0) for key in ("F22MOD", "WMOD", "MMOD"))
        taken = {"F22MOD": vertical, "WMOD": weight, "MMOD": mass}
        taken |= {key: vertical for key in _LIKE_THE_VERTICAL if key in factors}
        solid = self._materials.unit_weight(material).times(thickness)
        return ShellSection(
            material=self._materials.row(material, weight),
            thickness_m=at_least(Wall, "thickness_m", thickness),
            sheet_kPa=tidy(sheet * weight),
            weight=OwnWeight(solid.as_load + sheet, solid.as_mass + sheet).times(1.0, weight, mass),
            stiffness_factor=at_least(Wall, "stiffness_factor", vertical),
            bends=not _BENDING.isdisjoint((entry.choice("MODELINGTYPE"), entry.choice("TYPE"))),
            is_one_way=is_deck or entry.is_yes("ONEWAYLOADDIST") or entry.is_yes("ONEWAY"),
            unused_modifiers=[f"{entry.name} {key}" for key in (*unused(factors, taken), *_unlike_ours(entry))],
        )


def _unlike_ours(entry: Entry) -> Iterator[str]:
    """ETABS 9 may give bending a thickness of its own, and a section no stiffness in its plane."""
    if entry.number("TB", entry.number("TM", 0.0)) != entry.number("TM", 0.0):
        yield "TB"
    if entry.choice("TYPE") == "PLATE":
        yield "PLATE"


def _thickness(entry: Entry) -> float | None:
    """In the file's unit."""
    if entry.choice("MODELINGTYPE") == "LAYERED":
        return None
    if entry.choice("SLABTYPE") in _RIB_SPACINGS:
        return _ribbed_thickness(entry, _RIB_SPACINGS[entry.choice("SLABTYPE")])
    return next((entry.number(key) for key in _THICKNESSES if key in entry.keys), None)


def _ribbed_thickness(entry: Entry, spacing_keys: tuple[str, ...]) -> float | None:
    """The voids are taken off by Simpson's rule, which is exact for tapered ribs."""
    if not all(entry.number(key, 0.0) > 0 for key in (*_RIBS, *spacing_keys)):
        return None
    topping, depth, rib_top, rib_foot = map(entry.number, _RIBS)
    void_share = 0.0
    for share, rib in ((1 / 6, rib_top), (4 / 6, (rib_top + rib_foot) / 2), (1 / 6, rib_foot)):
        for key in spacing_keys:
            share *= max(1 - rib / entry.number(key), 0.0)
        void_share += share
    return depth - (depth - topping) * void_share


def _deck_thickness(entry: Entry) -> float | None:
    keys = _DECK if _DECK[0] in entry.keys else _DECK_OF_ETABS_9
    if entry.choice("DECKTYPE") != "FILLED" or not all(entry.number(key, 0.0) > 0 for key in keys):
        return None
    topping, rib_depth, rib_top, rib_foot, spacing = map(entry.number, keys)
    return topping + rib_depth * (rib_top + rib_foot) / 2 / spacing
