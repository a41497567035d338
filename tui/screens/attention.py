"""Going to what the status line warns of."""

from cortante.core.common.language import _
from cortante.core.report.tables.checks import status_text
from cortante.core.results import Check, Results
from cortante.core.weights.overlap import may_weigh_twice
from cortante.tui.host import Host
from cortante.tui.widgets.verdicts import ink_of, lacks_slabs, severity


async def go_to_what_needs_attention(app: Host) -> None:
    """What is missing, else a doubt about the weight or the walls, else the worst check. Warnings are in the summary."""
    session = app.session
    results = session.results
    if session.is_stale:
        app.tell(_("Solving the model."), "caution")
    elif session.outcome.error:
        await app.go_to(session.outcome.error.path)
        app.tell(session.outcome.error.reason, "caution")
    elif may_weigh_twice(session.value):
        from cortante.tui.dialogs.weighing import ask_what_to_weigh

        await app.go_to(("weigh",))
        await ask_what_to_weigh(app)
    elif results and _has_walls_left_apart(results):
        from cortante.tui.dialogs.joined_walls import ask_to_join_walls

        await app.show("model", "walls")
        await ask_to_join_walls(app)
    elif results and lacks_slabs(results):
        await app.show("model", "slabs")
    elif results:
        worst = min(results.checks.values(), key=severity)
        if worst.status == "fail" or (worst.status == "not_checked" and not results.warnings):
            await go_to_check(app, worst)
        else:
            await app.show("results", "summary")


def _has_walls_left_apart(results: Results) -> bool:
    if not results.project.walls:
        return False
    from cortante.core.seismic.model_warnings import walls_left_apart  # it loads numpy

    return walls_left_apart(results.project) is not None


async def go_to_check(app: Host, check: Check) -> None:
    """Show the data that would settle or change a check, and say what it found."""
    await app.go_to(check.place)
    app.tell(f"{check.title}: {status_text(check)}. {check.message}", ink_of(check))
