"""The arguments and options that several commands share. Each is built when asked for, in the language then in use."""

from pathlib import Path

import click

from cortante.core.common.language import _
from cortante.core.common.units import FORCE_UNITS


def database() -> click.Option:
    """--db. The entry point has already read it; click only accepts it and shows its help."""
    return click.Option(["--db"], metavar="FILE", expose_value=False, help=_("The database to use. Also CORTANTE_DB."))


def language() -> click.Option:
    """--lang. The entry point has already read it; click only accepts it and shows its help."""
    return click.Option(["--lang"], metavar="es|en", expose_value=False, help=_("The language. Also CORTANTE_LANG."))


def project() -> click.Argument:
    """PROJECT, a file or a stored project, which the command gets as `name`."""
    return click.Argument(["name"], metavar="PROJECT")


def as_json() -> click.Option:
    """--json, for scripts."""
    return click.Option(["--json", "as_json"], is_flag=True, help=_("Print JSON, unrounded and in SI units."))


def output() -> click.Option:
    """-o, the file to write."""
    return click.Option(
        ["-o", "--output"], type=Path, metavar="FILE", help=_("The file to write. Its extension picks the format.")
    )


def force() -> click.Option:
    """--force, the user's leave to replace a file."""
    return click.Option(["--force"], is_flag=True, help=_("Replace the file if it exists."))


def units() -> click.Option:
    """--units, the unit of forces for this one command."""
    return click.Option(
        ["--units"],
        type=click.Choice(list(FORCE_UNITS)),
        help=_("The unit of forces, in place of the one chosen in the app."),
    )


def strict() -> click.Option:
    """--strict, which makes a failed check show in the exit status."""
    return click.Option(["--strict"], is_flag=True, help=_("Exit with status 1 if a code check fails."))


def borrowing() -> list[click.Option]:
    """--with, and the choices about an ETABS model that is given as the PROJECT."""
    with_help = _("For an .e2k file: the project whose code, site and building it takes.")
    base_help = _("For an .e2k file: the level to take as the base.")
    return [
        click.Option(["--with", "lender"], metavar="PROJECT", help=with_help),
        click.Option(["--base"], metavar="NAME", help=base_help),
        leave_out(),
    ]


def leave_out() -> click.Option:
    """--leave-out, the user's leave to go on with a part of a model."""
    help_text = _("For an .e2k file: go on without what the model cannot take, such as links and leaning columns.")
    return click.Option(["--leave-out"], is_flag=True, help=help_text)
