"""`list`, which shows the stored projects."""

import click

from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.tui.cli import options
from cortante.tui.cli.commands.command import command
from cortante.tui.cli.printing.json_text import print_json
from cortante.tui.cli.workspace import Workspace


def list_command() -> click.Command:
    """`cortante list`."""
    return command("list", _list, _("List the stored projects."), [options.as_json()])


def _list(workspace: Workspace, *, as_json: bool) -> None:
    entries = workspace.entries()
    if note := workspace.lost_note():
        click.echo(printable(note), err=True)
    if as_json:
        print_json(
            [
                {"id": entry.id, "name": entry.name, "modified": entry.modified, "locked": entry.locked}
                for entry in entries
            ]
        )
    else:
        from cortante.tui.cli.printing.projects import print_projects

        print_projects(entries)
