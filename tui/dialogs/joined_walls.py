"""The question of whether the walls that touch work together."""

from cortante.core.common.language import _
from cortante.core.edits.walls import with_joined_walls
from cortante.tui.choices import Choice, Choosing
from cortante.tui.host import Host


async def ask_to_join_walls(app: Host) -> None:
    question = _("Do the walls that touch work together?")
    choices = [Choice("yes", _("Yes, join them")), Choice("no", _("No, take each one alone"))]
    help = _(
        "Walls that are cast or bonded together do. Periods and drifts then fall, and forces may rise. Ctrl+Z undoes it."
    )
    answer = await app.choose(Choosing(question, choices, help=help))
    app.session.edit(with_joined_walls(app.session.value, are_joined=answer == "yes"))
