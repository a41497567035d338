"""`cortante` itself: the commands under it, and what it does without one."""

import click

from cortante.core.common.language import _
from cortante.core.common.shipped import version
from cortante.tui.cli import options
from cortante.tui.cli.commands.calc import calc_command
from cortante.tui.cli.commands.compare import compare_command
from cortante.tui.cli.commands.exporting import export_command, report_command
from cortante.tui.cli.commands.importing import import_command
from cortante.tui.cli.commands.listing import list_command
from cortante.tui.cli.commands.opening import demo_command, open_app, open_command
from cortante.tui.cli.commands.site import site_command
from cortante.tui.cli.commands.size import size_command
from cortante.tui.cli.workspace import Workspace


def command_group() -> click.Group:
    """All the commands, with their help in the language now in use."""
    commands = [
        demo_command(),
        open_command(),
        list_command(),
        calc_command(),
        size_command(),
        report_command(),
        export_command(),
        import_command(),
        compare_command(),
        site_command(),
    ]
    show_version = click.Option(["--version", "show_version"], is_flag=True, help=_("Show the version."))
    return click.Group(
        "cortante",
        commands,
        callback=click.pass_obj(_start),
        invoke_without_command=True,
        context_settings={"help_option_names": ["-h", "--help"]},
        params=[options.database(), options.language(), show_version],
        help=_("Seismic storey forces under NSR-10. With no command, it opens the app on the last project."),
    )


def _start(workspace: Workspace, *, show_version: bool) -> None:
    if show_version:
        click.echo(f"Cortante {version()}")
    elif click.get_current_context().invoked_subcommand is None:
        open_app(workspace)
