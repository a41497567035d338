"""`calc`, which prints a project's results."""

import click

from cortante.core.calculate import calculate
from cortante.core.common.language import _
from cortante.tui.cli import options
from cortante.tui.cli.commands.command import command
from cortante.tui.cli.exit_status import SUCCESS, strict_status
from cortante.tui.cli.printing.json_text import print_json
from cortante.tui.cli.workspace import Workspace


def calc_command() -> click.Command:
    """`cortante calc PROJECT`."""
    return command(
        "calc",
        _calc,
        _("Print a project's forces and checks. PROJECT is a .toml file or a stored project's name."),
        [options.project(), options.as_json(), options.strict(), options.units()],
    )


def _calc(workspace: Workspace, *, name: str, as_json: bool, strict: bool, units: str | None) -> int:
    workspace.use_units(units, for_json=as_json)
    results = calculate(workspace.project(name))
    if as_json:
        print_json(results.as_dict())
    else:
        from cortante.tui.cli.printing.results import print_results

        print_results(results)
    if strict:
        return strict_status(results)
    return SUCCESS
