"""The load patterns: which gravity case each one is, and how much of it is mass."""

import math
from collections import defaultdict
from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.materials import OwnWeight
from cortante.core.importing.e2k.text import Entry, ModelText, merged

_ONLY_ELEMENTS = ("SELF", "MASS", "ELEMENTS")  # of ETABS 9's sources


class Pattern(NamedTuple):
    name: str
    case: str  # "dead", "live", or empty
    mass_factor: float


class MassSource(NamedTuple):
    """The patterns by their names in capitals, and how many times the self-weight counts in each of its forms."""

    patterns: dict[str, Pattern]
    self_weight_as_load: float
    has_elements: bool
    has_added_mass: bool

    def own(self, weight: OwnWeight) -> float:
        """The part of a self-weight that is seismic weight."""
        return self.self_weight_as_load * weight.as_load + self.has_elements * weight.as_mass

    def pattern(self, load: Entry, key: str) -> Pattern:
        name = load.keys.get(key, "")
        if name.upper() not in self.patterns:
            raise load.undefined(name or key)
        return self.patterns[name.upper()]


def mass_source(text: ModelText, findings: Findings) -> MassSource:
    """The default one. A model that has none is refused."""
    defined = text.by_name("LOADPATTERN") or text.by_name("LOADCASE")  # ETABS 9 has only the latter
    options, loads = _of_a_named_source(text) if text.all("MASSSOURCE") else _of_etabs_9(text)
    factors: dict[str, float] = defaultdict(float)
    for entry, name, factor in loads:
        if name.upper() not in defined:
            raise entry.undefined(name)
        factors[name.upper()] += factor
    if options.choice("INCLUDELATERALMASS") == "NO":
        raise _no_mass()
    if options.is_yes("INCLUDEMOVE"):
        findings.note("modifiers", "INCLUDEMOVE")
    has_elements = options.is_yes("INCLUDEELEMENTS")
    weighing = {entry.name: factors[name] * entry.number("SELFWEIGHT", 0.0) for name, entry in defined.items()}
    times = sum(weighing.values()) + has_elements
    if not math.isclose(times, 1):
        elements = ["INCLUDEELEMENTS"] if has_elements else []
        findings.note_self_weight(times, *(name for name, share in weighing.items() if share), *elements)
    return MassSource(
        patterns={name: Pattern(entry.name, _case(entry), factors[name]) for name, entry in defined.items()},
        self_weight_as_load=sum(weighing.values()),
        has_elements=has_elements,
        has_added_mass=options.is_yes("INCLUDEADDEDMASS"),
    )


def _case(pattern: Entry) -> str:
    return next((case for case in ("dead", "live") if case.upper() in pattern.choice("TYPE")), "")


def _of_a_named_source(text: ModelText) -> tuple[Entry, list[tuple[Entry, str, float]]]:
    sources = list(text.by_name("MASSSOURCE").values())
    source = next((each for each in sources if each.is_yes("ISDEFAULT")), sources[0])
    own = [entry for entry in text.all("MASSSOURCELOAD") if entry.name.upper() == source.name.upper()]
    loads = [(entry, entry.word(1), entry.number_at(2)) for entry in own if source.is_yes("INCLUDELOADS")]
    return source, loads


def _of_etabs_9(text: ModelText) -> tuple[Entry, list[tuple[Entry, str, float]]]:
    """Its options, with the keys that later versions have."""
    lines = text.all("MASSOPTIONS")
    if not lines:
        raise _no_mass()
    options = merged(lines)
    loads = [(entry, entry.keys["LOAD"], entry.number("FACTOR")) for entry in lines if "LOAD" in entry.keys]
    source = options.choice("SOURCE") or ("LOADS" if loads else "SELF")
    own = "NO" if source == "LOADS" else "YES"
    keys = {"INCLUDEELEMENTS": own, "INCLUDEADDEDMASS": own} | options.keys
    return Entry(options.line, options.words, keys), [] if source in _ONLY_ELEMENTS else loads


def _no_mass() -> InputError:
    return InputError(_("The model has no mass. Define its mass source in ETABS, with lateral mass."))
