"""What every command has in common."""

from collections.abc import Callable, Sequence

import click

from cortante.tui.cli import options


def command(
    name: str, run: Callable[..., int | None], help_text: str, parameters: Sequence[click.Parameter]
) -> click.Command:
    """A command that also takes --db and --lang.

    `run` gets the workspace, then each parameter by its name. It may return an exit status.
    """
    first_sentence = help_text.split(". ")[0].rstrip(".")
    return click.Command(
        name,
        callback=click.pass_obj(run),
        params=[*parameters, options.database(), options.language()],
        help=help_text,
        short_help=f"{first_sentence}.",
    )
