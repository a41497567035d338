"""The entry point: it settles the database and the language, then runs a command."""

import errno
import gc
import gettext
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from itertools import zip_longest

import click

from cortante.core.common.disk import os_reason
from cortante.core.common.errors import InputError
from cortante.core.common.language import DOMAIN, LANGUAGES, LOCALES, _, language, locale_language, use_language
from cortante.core.common.text import printable, quoted
from cortante.tui.cli.exit_status import BAD_INPUT, FAULT, INTERRUPTED, SUCCESS
from cortante.tui.cli.group import command_group
from cortante.tui.cli.workspace import Workspace

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO)


def main() -> None:
    """The `cortante` program."""
    gc.freeze()  # what is loaded by now lasts to the end, so the collector need not walk it again
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(name, "1")  # idle BLAS threads spin, and servers are shared
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            _reconfigure(stream)
    status = run(sys.argv[1:])
    _drop_what_cannot_be_written()
    sys.exit(status)


def _reconfigure(stream: io.TextIOWrapper) -> None:
    stream.reconfigure(errors="replace")  # a letter that the terminal lacks must not stop a command
    if stream.encoding.lower().startswith("cp") and not stream.isatty():
        stream.reconfigure(encoding="utf-8", errors="replace")  # Windows gives files and pipes its old code page


def _drop_what_cannot_be_written() -> None:
    """Python would try again as it exits, and end in a traceback."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def run(arguments: Sequence[str]) -> int:
    """Run a command, and return its exit status."""
    use_language(locale_language())
    workspace = Workspace(_early_option(arguments, "--db", "CORTANTE_DB"))
    try:
        _choose_language(_early_option(arguments, "--lang", "CORTANTE_LANG"), workspace)
        workspace.require_a_place()
        return _run_command(arguments, workspace)
    except InputError as error:
        _complain(f"cortante: {printable(str(error))}")
        return BAD_INPUT
    except click.ClickException as error:
        with suppress(OSError):
            error.show()
        return BAD_INPUT
    except click.Abort:
        return INTERRUPTED
    except Exception as error:
        from cortante.tui.cli.crash import report_crash

        _complain(report_crash(error, workspace.path.parent))
        return FAULT
    finally:
        workspace.close()


def _run_command(arguments: Sequence[str], workspace: Workspace) -> int:
    try:
        status: int | None = command_group().main(list(arguments), "cortante", standalone_mode=False, obj=workspace)
    except OSError as error:
        if error.errno not in _NO_ROOM:
            raise
        reason = os_reason(error)
        raise InputError(_("The output cannot be written: {reason}. Send it elsewhere.", reason=reason)) from None
    if status is None:
        return SUCCESS  # only a command that can end otherwise returns its status
    return status


def _complain(message: str) -> None:
    with suppress(OSError):  # standard error may be on the full disk too
        click.echo(message, err=True)


def _early_option(arguments: Sequence[str], flag: str, variable: str) -> str | None:
    """The last value given to a flag, wherever it stands, or else that of its environment variable.

    click cannot read it for us: the database and the language must be known before the commands' help is worded.
    """
    value = os.environ.get(variable)
    for argument, following in zip_longest(arguments, arguments[1:]):
        if argument == "--":
            break
        if argument == flag:
            value = following
        elif argument.startswith(f"{flag}="):
            value = argument.removeprefix(f"{flag}=")
    return value


def _choose_language(asked: str | None, workspace: Workspace) -> None:
    """Use the language asked for, or else the one chosen in the app, or else the system's."""
    if asked and asked not in LANGUAGES:
        remedy = _("Use one of: {names}.", names="--lang es, --lang en")
        raise InputError(_("{value} is unknown. {remedy}", value=quoted(asked), remedy=remedy))
    use_language(asked or workspace.setting("language") or language())
    # click words its own messages through gettext's default domain.
    os.environ["LANGUAGE"] = language()
    gettext.bindtextdomain(DOMAIN, LOCALES)
    gettext.textdomain(DOMAIN)
