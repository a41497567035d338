"""An ETABS model as a command's PROJECT."""

from typing import NamedTuple

from cortante.core.common.errors import InputError, MissingInput
from cortante.core.common.language import _
from cortante.core.project.records import Project
from cortante.tui.cli.workspace import Workspace, is_model, model_named


class ModelFlags(NamedTuple):
    """--with, --base and --leave-out."""

    lender: str | None = None
    base: str | None = None
    leave_out: bool = False


def project_with_a_site(workspace: Workspace, name: str, flags: ModelFlags) -> tuple[Project, list[str]]:
    """Any PROJECT, with the warnings of reading it. A model has no site, so it must borrow one."""
    if not is_model(name):
        project = workspace.project(name)
        if flags != ModelFlags():
            raise InputError(_("--with, --base and --leave-out are for an .e2k file. Remove them."))
        return project, []
    if flags.lender is None:
        raise MissingInput(_("An .e2k file has no site. Pass --with PROJECT, or import it with --into and --model."))
    from cortante.core.importing.imported import Warnings
    from cortante.core.importing.merge_model import with_parameters_of

    lender = workspace.project(flags.lender)
    reading = model_named(name, flags.base, leave_out=flags.leave_out)
    warnings = Warnings(reading.passed_over)
    return with_parameters_of(lender, reading.accepted(), warnings), list(warnings)
