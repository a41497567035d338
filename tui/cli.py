"""The entry point: it settles the database and the language, then runs a command."""

import gettext
import io
import os
import sys
from collections.abc import Sequence

import click

from cortante.core.common.errors import InputError
from cortante.core.common.language import DOMAIN, LANGUAGES, LOCALES, _, language, locale_language, use_language
from cortante.core.common.text import printable, quoted
from cortante.tui.commands import command_line
from cortante.tui.workspace import Workspace

BAD_INPUT, FAULT, INTERRUPTED = 2, 70, 130


def main() -> None:
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(name, "1")  # idle BLAS threads spin, and servers are shared
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    sys.exit(run(sys.argv[1:]))


def run(arguments: Sequence[str]) -> int:
    """Run a command, and return its exit status."""
    use_language(locale_language())
    workspace = Workspace(_option(arguments, "--db", "CORTANTE_DB"))
    try:
        _choose_language(_option(arguments, "--lang", "CORTANTE_LANG"), workspace)
        return command_line(workspace).main(list(arguments), "cortante", standalone_mode=False) or 0
    except InputError as error:
        click.echo(f"cortante: {printable(str(error))}", err=True)
        return BAD_INPUT
    except click.ClickException as error:
        error.show()
        return BAD_INPUT
    except click.Abort:
        return INTERRUPTED
    except Exception as error:
        from cortante.tui.crash import report_crash

        click.echo(report_crash(error, workspace.path.parent), err=True)
        return FAULT
    finally:
        workspace.close()


def _option(arguments: Sequence[str], flag: str, variable: str) -> str | None:
    """These two are needed before the commands' help can be worded, and may stand anywhere."""
    found = os.environ.get(variable) or None
    for argument, following in zip(arguments, [*arguments[1:], None], strict=False):
        if argument == "--":
            break
        found = (
            following
            if argument == flag
            else argument.removeprefix(f"{flag}=")
            if argument.startswith(f"{flag}=")
            else found
        )
    return found


def _choose_language(asked: str | None, workspace: Workspace) -> None:
    if asked and asked not in LANGUAGES:
        raise InputError(
            _(
                "{value} is unknown. {remedy}",
                value=quoted(asked),
                remedy=_("Use one of: {names}.", names="--lang es, --lang en"),
            )
        )
    use_language(asked or workspace.setting("language") or language())
    # click words its own messages through gettext's default domain.
    os.environ["LANGUAGE"] = language()
    gettext.bindtextdomain(DOMAIN, LOCALES)
    gettext.textdomain(DOMAIN)
