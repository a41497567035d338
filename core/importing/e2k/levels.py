"""A model's levels, from the bottom up, and its storeys when nothing else is wanted of it."""

from bisect import bisect_left
from itertools import accumulate
from typing import NamedTuple

from cortante.core.common.answers import Answers, named
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable, quoted
from cortante.core.importing.e2k.text import Entry, ModelText, merged
from cortante.core.importing.floor_columns import LOWEST_USUAL_STOREY_M, TALLEST_USUAL_STOREY_M
from cortante.core.importing.floor_names import is_base
from cortante.core.importing.storeys import Base
from cortante.core.importing.units import LENGTH_CHOICES, UNITS
from cortante.core.project.building import Storey
from cortante.core.project.validation import checked

ON_A_LEVEL = 0.01  # m
DECIMALS = 9  # enough to drop only what a change of units leaves behind


class Levels(NamedTuple):
    """Their names, and their elevations in m over the lowest."""

    names: list[str]
    elevations: list[float]

    def at(self, z: float) -> int | None:
        """The level at an elevation, if there is one."""
        index = bisect_left(self.elevations, z - ON_A_LEVEL)
        if index < len(self.elevations) and self.elevations[index] <= z + ON_A_LEVEL:
            return index
        return None

    def nearest(self, z: float) -> list[int]:
        """The level nearest to an elevation, or the two that are as near."""
        above = bisect_left(self.elevations, z)
        gaps = {index: abs(self.elevations[index] - z) for index in (above - 1, above) if 0 <= index < len(self.names)}
        return [index for index, gap in gaps.items() if gap <= min(gaps.values()) + ON_A_LEVEL]


def towers_of(text: ModelText) -> list[str]:
    """The names of those that have storeys."""
    return list(dict.fromkeys(entry.keys["TOWER"] for entry in text.all("STORY") if entry.keys.get("TOWER")))


def levels_of(text: ModelText, length_unit: float) -> Levels:
    """Those of a model with one tower."""
    base, entries = _base_and_storeys(text.all("STORY"))
    storeys = [_storey(entry, length_unit) for entry in entries]
    heights = [storey.height_m for storey in storeys if storey.height_m]
    return Levels([base.name, *(storey.name for storey in storeys)], [0.0, *accumulate(heights)])


def storeys_alone(text: ModelText, answers: Answers) -> tuple[Base, list[Storey]]:
    """The base, and every storey's name and height. A part of a file will do."""
    entries = [entry for entry in text.all("STORY") if entry.keys.keys() & {"HEIGHT", "ELEV"}] or text.all("STORY")
    if len(towers := towers_of(text)) > 1:
        chosen = answers.ask("tower", _("There are several towers. Which one?"), named(towers))
        entries = [entry for entry in entries if entry.keys.get("TOWER", chosen) == chosen]
    try:
        base, storeys = _base_and_storeys(entries)
        heights = [entry.number("HEIGHT") for entry in storeys]
    except InputError as error:
        raise InputError(f"{text.name}: {error}") from None
    length_unit = _length_unit(text, heights, answers)
    if storeys and is_base(storeys[0].name):  # what is under it is the foundation
        base = base._replace(name=storeys.pop(0).name)
    return base, [_storey(entry, length_unit) for entry in storeys]


def _base_and_storeys(entries: list[Entry]) -> tuple[Base, list[Entry]]:
    """They are listed from the top, and only the base states an elevation."""
    lines: dict[str, list[Entry]] = {}
    for entry in entries:
        earlier = lines.setdefault(entry.name.upper(), [])
        if "HEIGHT" in entry.keys and any("HEIGHT" in other.keys for other in earlier):
            raise entry.error(_("storey {name} is given twice", name=quoted(entry.name)))
        earlier.append(entry)
    levels = [merged(of_one_name) for of_one_name in lines.values()]
    if "HEIGHT" in levels[0].keys:
        levels.reverse()
    lowest = levels[0]
    if "HEIGHT" in lowest.keys and lowest.number("HEIGHT") and not is_base(lowest.name):
        return Base(), levels
    return Base(lowest.name, lowest.number("ELEV", 0.0)), levels[1:]


def _storey(entry: Entry, length_unit: float) -> Storey:
    height = round(entry.number("HEIGHT") * length_unit, DECIMALS)
    try:
        return checked(Storey(name=entry.name, height_m=height))
    except InputError as error:
        raise entry.error(error.reason.removesuffix("."), "HEIGHT") from None


def _length_unit(text: ModelText, heights: list[float], answers: Answers) -> float:
    stated = [name.lower() for entry in text.all("UNITS") for name in entry.words[1:2]]
    if stated and stated[0] in UNITS["length"]:
        return UNITS["length"][stated[0]]
    look_like_metres = all(LOWEST_USUAL_STOREY_M <= height <= TALLEST_USUAL_STOREY_M for height in heights)
    prompt = _("{name} states no unit of length. Which is it?", name=printable(text.name))
    unit = answers.ask("length-unit", prompt, named(LENGTH_CHOICES), "m" if look_like_metres else None)
    return UNITS["length"][unit]
