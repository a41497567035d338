"""`report` and `export`, which write files."""

from pathlib import Path
from typing import Any

import click

from cortante.core.calculate import calculate
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.project.files import dump_project
from cortante.core.project.records import Project
from cortante.tui.cli import options
from cortante.tui.cli.commands.command import command
from cortante.tui.cli.exit_status import SUCCESS, strict_status
from cortante.tui.cli.models import ModelFlags, project_with_a_site
from cortante.tui.cli.workspace import Workspace

# Named again here, so that showing the help does not load the exporters.
_EXPORTS = ("project", "forces", "spectrum", "plan", "loads", "combinations", "reactions", "model")
_ANNEXES = "parameters, weights, model, external, modes, members, reactions, diagrams, diaphragms, elements, combinations, pushover, quantities"


def report_command() -> click.Command:
    """`cortante report PROJECT -o FILE`."""
    annex_help = _("The annexes to print, or none. Without it, all that apply: {names}.", names=_ANNEXES)
    annex = click.Option(["--annex"], metavar="NAME,...", multiple=True, help=annex_help)
    return command(
        "report",
        _report,
        _("Write the calculation report. It can be .pdf, .xlsx, .docx or .md."),
        [
            options.project(),
            options.output(),
            annex,
            options.force(),
            options.strict(),
            options.units(),
            *options.borrowing(),
        ],
    )


def export_command() -> click.Command:
    """`cortante export PROJECT WHAT -o FILE`."""
    what = click.Argument(["what"], type=click.Choice(_EXPORTS))
    return command(
        "export",
        _export,
        _("Write the project, its forces, spectrum, plan, loads, combinations, reactions or model."),
        [options.project(), what, options.output(), options.force(), options.units()],
    )


def _report(
    workspace: Workspace,
    *,
    name: str,
    output: Path | None,
    annex: tuple[str, ...],
    force: bool,
    strict: bool,
    units: str | None,
    **given: Any,
) -> int:
    from cortante.core.report.annexes.names import chosen_annexes

    workspace.use_units(units)
    project, warnings = project_with_a_site(workspace, name, ModelFlags(**given))
    annexes = chosen_annexes(",".join(annex)) if annex else None
    _write(project, "report", output, force, annexes)
    for warning in warnings:
        click.echo(warning)
    if strict:
        return strict_status(calculate(project))
    return SUCCESS


def _export(workspace: Workspace, *, name: str, what: str, output: Path | None, force: bool, units: str | None) -> None:
    workspace.use_units(units)
    project = workspace.project(name)
    if what == "project" and output is None:
        click.echo(dump_project(project).encode(), nl=False)  # as bytes, because TOML is UTF-8 on any terminal
    else:
        _write(project, what, output, force)


def _write(project: Project, what: str, output: Path | None, force: bool, annexes: list[str] | None = None) -> None:
    from cortante.core.exporting.exports import EXPORTS, export

    if output is None:
        extensions = ", ".join(EXPORTS[what].formats)
        raise InputError(_("Name the file to write with -o. It can end in: {names}.", names=extensions))
    message = export(project, what, output, force=force, annexes=annexes)
    click.echo(message)
