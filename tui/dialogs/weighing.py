"""The question of which gives the structure's weight: the model, the take-off, or both."""

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.common.units import quantity
from cortante.core.project.records import WEIGHINGS, Project
from cortante.tui.choices import Choice, Choosing
from cortante.tui.host import Host
from cortante.tui.session import weighed_floors


async def ask_what_to_weigh(app: Host) -> None:
    project = app.session.value
    question = _("The take-off and the model both have beams, columns, walls or slabs. Which gives their weight?")
    choices = [Choice(answer, _(label), _total(replace(project, weigh=answer))) for answer, label in WEIGHINGS]
    help = _("Stairs, loads and other items always count. Nothing is deleted, and Weights lets you choose again.")
    answer = await app.choose(Choosing(question, choices, current=project.weigh or "", help=help))
    app.session.edit(replace(app.session.value, weigh=answer))


def _total(project: Project) -> str:
    """The building's weight, once the members are complete enough to be weighed."""
    floors = weighed_floors(project)
    if not floors:
        return ""
    return f"W = {quantity(sum(floor.weight_kN for floor in floors), 'kN', 1)}"
