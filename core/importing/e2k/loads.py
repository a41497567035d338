"""The vertical loads on each object. Downwards is positive."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.objects import Drawn
from cortante.core.importing.e2k.patterns import MassSource, Pattern
from cortante.core.importing.e2k.text import Entry, ModelText
from cortante.core.importing.e2k.units import Units

# Two equal parts at these places have the sum, the centre and the gyration of a uniform or a linear load.
_GAUSS_POINTS = (0.5 - math.sqrt(3) / 6, 0.5 + math.sqrt(3) / 6)
_DOWNWARDS = {"GRAV": 1, "GRAVPROJ": 1, "Z": -1, "ZPROJ": -1}
_NOT_VERTICAL = ("FX", "FY", "MX", "MY", "MZ")


class Load(NamedTuple):
    """A uniform load in kN/m or kN/m², or else a force in kN at a share of a line's length."""

    pattern: Pattern
    size: float
    place: float | None = None


class Loads:
    """Reads an object's loads, and lists those that are not vertical."""

    def __init__(self, text: ModelText, units: Units, source: MassSource, findings: Findings) -> None:
        self._units = units
        self._source = source
        self._findings = findings
        self._sets = defaultdict(list)
        for entry in text.all("SHELLUNIFORMLOADSET"):
            self._sets[entry.name.upper()].append(entry)

    def on(self, drawn: Drawn, size: float, in_plan: float) -> list[Load]:
        """`size` is its length or its area, and `in_plan` the share of that which a projected load acts on."""
        found: list[Load] = []
        for entry in drawn.loads:
            if entry.choice("TYPE") == "UNIFLOADSET":
                found += self._of_a_set(entry)
            elif drawn.family == "POINT":
                found += self._on_a_joint(drawn, entry)
            elif entry.choice("DIR") in _DOWNWARDS and entry.choice("TYPE") in ("UNIFF", "TRAPF", "POINTF"):
                found += self._vertical(drawn, entry, size, in_plan)
            else:
                self._findings.note("lateral_loads", drawn.name)
        return [load for load in found if load.size]

    def _of_a_set(self, entry: Entry) -> Iterator[Load]:
        after_the_type = [word.upper() for word in entry.words].index("UNIFLOADSET", 2) + 1
        name = entry.word(after_the_type)
        if name.upper() not in self._sets:
            raise entry.undefined(name)
        for part in self._sets[name.upper()]:
            if "LOADPAT" in part.keys:
                yield Load(self._source.pattern(part, "LOADPAT"), part.number("VALUE") * self._units.per_area)

    def _on_a_joint(self, joint: Drawn, entry: Entry) -> Iterator[Load]:
        is_a_force = entry.choice("TYPE") in ("FORCE", "")
        if not is_a_force or any(entry.number(key, 0.0) for key in _NOT_VERTICAL):
            self._findings.note("lateral_loads", joint.name)
        if is_a_force:
            yield Load(self._source.pattern(entry, "LC"), -entry.number("FZ", 0.0) * self._units.force, 0.0)

    def _vertical(self, drawn: Drawn, entry: Entry, size: float, in_plan: float) -> Iterator[Load]:
        pattern = self._source.pattern(entry, "LC")
        sign = _DOWNWARDS[entry.choice("DIR")]
        if entry.choice("TYPE") == "POINTF":
            yield Load(pattern, sign * entry.number("FVAL") * self._units.force, entry.number("RDIST"))
            return
        unit = self._units.per_length if drawn.family == "LINE" else self._units.per_area
        scale = sign * unit * (in_plan if entry.choice("DIR").endswith("PROJ") else 1.0)
        if entry.choice("TYPE") == "UNIFF":
            yield Load(pattern, scale * entry.number("FVAL"))
            return
        first, last, start, end = map(entry.number, ("FSTART", "FEND", "RDSTART", "RDEND"))
        if first == last and (start, end) == (0, 1):
            yield Load(pattern, scale * first)
            return
        for point in _GAUSS_POINTS:
            force = scale * (first + point * (last - first)) * abs(end - start) * size / 2
            yield Load(pattern, force, start + point * (end - start))


def uniform(loads: list[Load], case: str) -> float:
    """The sum of the uniform loads of a gravity case."""
    return sum([load.size for load in loads if load.place is None and load.pattern.case == case])
