"""`demo` and `open`, which start the app."""

import click

from cortante.core.common.language import _
from cortante.tui.cli import options
from cortante.tui.cli.commands.command import command
from cortante.tui.cli.workspace import Workspace
from cortante.tui.examples import EXAMPLES, example_path


def demo_command() -> click.Command:
    """`cortante demo [EXAMPLE]`."""
    return command(
        "demo",
        _demo,
        _("Open the app on a copy of an example. It is the Ocaña building unless another is named."),
        [click.Argument(["example"], type=click.Choice(list(EXAMPLES)), default="ocana")],
    )


def open_command() -> click.Command:
    """`cortante open PROJECT`."""
    return command(
        "open",
        open_app,
        _("Open one project in the app. A file is first copied into the database; an .e2k file is shown before that."),
        [options.project()],
    )


def open_app(workspace: Workspace, name: str | None = None, screen: str | None = None, tab: str | None = None) -> None:
    """Run the app on a project, or with no name on the last one."""
    from cortante.tui.cli.launch import launch

    launch(workspace, name, screen, tab)


def _demo(workspace: Workspace, *, example: str) -> None:
    open_app(workspace, str(example_path(example)), "results", "forces")
