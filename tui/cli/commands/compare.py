"""`compare`, which sets projects side by side."""

from collections.abc import Sequence
from pathlib import Path

import click

from cortante.core.common.disk import write_bytes
from cortante.core.common.language import _
from cortante.tui.cli import options
from cortante.tui.cli.commands.command import command
from cortante.tui.cli.printing.json_text import print_json
from cortante.tui.cli.workspace import Workspace


def compare_command() -> click.Command:
    """`cortante compare PROJECT PROJECT...`."""
    names = click.Argument(["names"], nargs=-1, required=True, metavar="PROJECT PROJECT...")
    return command(
        "compare",
        _compare,
        _("Set projects side by side."),
        [names, options.as_json(), options.output(), options.force(), options.units()],
    )


def _compare(
    workspace: Workspace, *, names: Sequence[str], as_json: bool, output: Path | None, force: bool, units: str | None
) -> None:
    from cortante.core.report.comparison import Comparison
    from cortante.core.report.writers import render
    from cortante.tui.cli.printing.results import print_comparison

    workspace.use_units(units, for_json=as_json)
    comparison = Comparison.of([workspace.project(name) for name in names])
    if output:
        write_bytes(output, render(comparison.report(), output.suffix), force=force)
    if as_json:
        print_json(comparison.as_dict())
    else:
        print_comparison(comparison)
