"""`site`, which looks a municipality up."""

from collections.abc import Sequence

import click

from cortante.core.codes.nsr10.places import all_places, find_place, search_places
from cortante.core.common.language import _
from cortante.tui.cli import options
from cortante.tui.cli.commands.command import command
from cortante.tui.cli.workspace import Workspace


def site_command() -> click.Command:
    """`cortante site NAME`."""
    words = click.Argument(["words"], nargs=-1, required=True, metavar="NAME")
    return command("site", _site, _("Look a municipality up."), [words, options.as_json()])


def _site(workspace: Workspace, *, words: Sequence[str], as_json: bool) -> None:
    from cortante.tui.cli.printing.places import print_places, print_places_json

    name = " ".join(words)
    places = all_places(workspace.places())
    found = search_places(name, places)
    if not found:
        found = [find_place(name, None, places)]  # if it finds none either, its error suggests similar names
    if as_json:
        print_places_json(found)
    else:
        print_places(found)
