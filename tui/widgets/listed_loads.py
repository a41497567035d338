"""Picking a load or a unit weight from the tables of Título B."""

from cortante.core.codes.nsr10.loads import listed_loads
from cortante.core.common.numbers import parse_number
from cortante.core.project.entry import value_text
from cortante.core.project.fields import FieldSpec
from cortante.tui.choices import Choice, Choosing
from cortante.tui.host import Host

_DECIMALS = 6


async def picked_load(app: Host, name: str) -> float:
    """A figure for the field of some name, in its stored unit. Some rows need a thickness, or a wall's height."""
    loads = listed_loads(name)
    choices = [Choice(str(index), load.label) for index, load in enumerate(loads)]
    load = loads[int(await app.choose(Choosing("Título B", choices)))]
    value = load.value
    for question in load.questions:
        value *= parse_number(await app.prompt(question, check=parse_number))
    return round(value, _DECIMALS)


async def picked_text(app: Host, key: FieldSpec, added_to: float | None) -> str:
    """A picked figure as it would be typed."""
    value = await picked_load(app, key.name)
    if added_to is not None:
        value += added_to
    return value_text(key, value, exact=True)
