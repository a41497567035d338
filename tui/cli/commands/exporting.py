"""`report` and `export`, which write files."""

from pathlib import Path

import click

from cortante.core.calculate import calculate
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.project.files import dump_project
from cortante.core.project.records import Project
from cortante.tui.cli import options
from cortante.tui.cli.commands.command import command
from cortante.tui.cli.exit_status import SUCCESS, strict_status
from cortante.tui.cli.workspace import Workspace

# Named again here, so that showing the help does not load the exporters.
_EXPORTS = ("project", "forces", "spectrum", "loads", "combinations")


def report_command() -> click.Command:
    """`cortante report PROJECT -o FILE`."""
    return command(
        "report",
        _report,
        _("Write the calculation report. It can be .pdf, .xlsx, .docx or .md."),
        [options.project(), options.output(), options.force(), options.strict(), options.units()],
    )


def export_command() -> click.Command:
    """`cortante export PROJECT WHAT -o FILE`."""
    what = click.Argument(["what"], type=click.Choice(_EXPORTS))
    return command(
        "export",
        _export,
        _("Write the project, its forces, spectrum, loads or combinations."),
        [options.project(), what, options.output(), options.force(), options.units()],
    )


def _report(
    workspace: Workspace, *, name: str, output: Path | None, force: bool, strict: bool, units: str | None
) -> int:
    workspace.use_units(units)
    project = workspace.project(name)
    _write(project, "report", output, force)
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


def _write(project: Project, what: str, output: Path | None, force: bool) -> None:
    from cortante.core.exporting.exports import EXPORTS, export

    if output is None:
        extensions = ", ".join(EXPORTS[what].formats)
        raise InputError(_("Name the file to write with -o. It can end in: {names}.", names=extensions))
    message = export(project, what, output, force=force)
    click.echo(message)
