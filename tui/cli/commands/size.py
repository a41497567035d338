"""`size`, which finds the least sections that pass drift and stability."""

from __future__ import annotations

from contextlib import closing
from typing import TYPE_CHECKING

import click

from cortante.core.common.language import _
from cortante.core.project.records import Project
from cortante.tui.cli import options
from cortante.tui.cli.commands.command import command
from cortante.tui.cli.exit_status import CHECK_FAILED, SUCCESS
from cortante.tui.cli.printing.json_text import print_json
from cortante.tui.cli.workspace import Workspace

if TYPE_CHECKING:
    from cortante.core.sizing.sizing import Sizing


def size_command() -> click.Command:
    """`cortante size PROJECT`."""
    sections_help = _("The sections to size. Without it, all that are of concrete.")
    parameters = [
        options.project(),
        click.Option(["--sections"], metavar="NAME,...", multiple=True, help=sections_help),
        click.Option(["--limit"], metavar="METRES", help=_("The largest side of a section. Without it, 1.5 m.")),
        click.Option(["--apply"], is_flag=True, help=_("Put the sizes in the project, if some pass.")),
        options.force(),
        options.as_json(),
        click.Option(["--strict"], is_flag=True, help=_("Exit with status 1 if no size passes.")),
        options.units(),
    ]
    return command("size", _size, _("Find the least concrete sections that pass drift and stability."), parameters)


def _size(
    workspace: Workspace,
    *,
    name: str,
    sections: tuple[str, ...],
    limit: str | None,
    apply: bool,
    force: bool,
    as_json: bool,
    strict: bool,
    units: str | None,
) -> int:
    workspace.use_units(units, for_json=as_json)
    editing = workspace.editing(name, force=force) if apply else None  # it is refused before the search
    project = workspace.project(name)
    sizing = _search(project, _names(sections, project), limit)
    is_applied = editing is not None and sizing.found
    if editing and is_applied:
        editing.save(sizing.applied_to(editing.project))
    if as_json:
        print_json(sizing.as_dict() | {"applied": is_applied})
    else:
        _print(sizing, is_applied=is_applied)
    return CHECK_FAILED if strict and not sizing.found else SUCCESS


def _names(given: tuple[str, ...], project: Project) -> list[str]:
    """A section's own name may hold a comma."""
    known = {section.name for section in project.sections}
    return [name.strip() for text in given for name in ([text] if text in known else text.split(","))]


def _search(project: Project, names: list[str], limit: str | None) -> Sizing:
    from cortante.core.sizing.limit import USUAL_LIMIT_M, typed_limit
    from cortante.core.sizing.sizing import size_sections
    from cortante.tui.cli.printing.progress import ProgressLine

    limit_m = USUAL_LIMIT_M if limit is None else typed_limit(limit)
    with closing(ProgressLine()) as line:

        def show(number: int) -> None:
            line.show(f"{_('Sizing: solve {number}.', number=number)} {_('Ctrl+C cancels.')}")

        return size_sections(project, names, limit_m, show)


def _print(sizing: Sizing, *, is_applied: bool) -> None:
    from cortante.core.report.tables.sizing import sizing_table
    from cortante.tui.cli.printing.blocks import print_paragraphs, print_table

    print_table(sizing_table(sizing))
    remarks = sizing.remarks()
    if is_applied:
        remarks.append(_("The project has these sizes now."))
    elif sizing.found:
        remarks.append(_("Nothing was changed. Pass --apply to take these sizes."))
    print_paragraphs(_("Notes"), remarks)
