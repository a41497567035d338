"""`calc`, which prints a project's results."""

from typing import Any

import click
from msgspec.structs import replace

from cortante.core.calculate import calculate
from cortante.core.common.language import _
from cortante.tui.cli import options
from cortante.tui.cli.commands.command import command
from cortante.tui.cli.exit_status import SUCCESS, strict_status
from cortante.tui.cli.models import ModelFlags, project_with_a_site
from cortante.tui.cli.printing.json_text import print_json
from cortante.tui.cli.workspace import Workspace, is_model, model_named


def calc_command() -> click.Command:
    """`cortante calc PROJECT`."""
    return command(
        "calc",
        _calc,
        _(
            "Print a project's forces and checks. PROJECT is a .toml file, a stored project's name, or an ETABS .e2k file."
        ),
        [options.project(), options.as_json(), options.strict(), options.units(), *options.borrowing()],
    )


def _calc(workspace: Workspace, *, name: str, as_json: bool, strict: bool, units: str | None, **given: Any) -> int:
    workspace.use_units(units, for_json=as_json)
    flags = ModelFlags(**given)
    if is_model(name) and flags.lender is None:
        _model_alone(name, flags, as_json=as_json)
        return SUCCESS
    project, warnings = project_with_a_site(workspace, name, flags)
    results = calculate(project)
    results = replace(results, warnings=[*results.warnings, *warnings])
    if as_json:
        print_json(results.as_dict())
    else:
        from cortante.tui.cli.printing.results import print_results

        print_results(results)
    if strict:
        return strict_status(results)
    return SUCCESS


def _model_alone(name: str, flags: ModelFlags, *, as_json: bool) -> None:
    from cortante.core.importing.merge_model import model_outcome

    outcome = model_outcome(model_named(name, flags.base, leave_out=flags.leave_out), None)
    results = replace(outcome.results, warnings=outcome.warnings)
    if as_json:
        print_json(results.as_dict())
    else:
        from cortante.tui.cli.printing.results import print_model_results

        print_model_results(results)
