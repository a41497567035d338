"""`import`, which reads tables, drawings and ETABS models, and may put them in a project."""

import os
import re
from collections.abc import Mapping, Sequence
from contextlib import closing, suppress
from pathlib import Path

import click

from cortante.core.common.answers import Answers, about_table
from cortante.core.common.language import N_, _
from cortante.tui.cli import options
from cortante.tui.cli.commands.command import command
from cortante.tui.cli.printing.json_text import print_json
from cortante.tui.cli.workspace import Workspace

# The flags that answer the import's questions, and their help. The app asks the same questions in dialogs.
_ANSWERS = (
    (["--order"], N_("Which way the rows run: bottom-up or top-down.")),
    (["--decimal"], N_("The decimal mark: comma or point.")),
    (["--heights"], N_("What a column of heights holds: storey or elevation.")),
    (
        ["--length-unit", "--force-unit", "--mass-unit", "--displacement-unit"],
        N_("The unit of such columns, where the file states none."),
    ),
    (
        ["--weight-column", "--mass-column", "--height-column", "--elevation-column"],
        N_("The number of the column to read, where several could be it."),
    ),
    (["--spectrum-column"], N_("The number of the column of Sa, where there are several.")),
    (["--drift-unit"], N_("The unit of drifts: ratio, %, m, cm or mm.")),
    (["--delta"], N_("What a column headed Δ holds: drift or displacement.")),
    (["--modal-unit"], N_("The unit of participating masses: ratio or %.")),
    (["--acceleration-unit"], N_("The unit of Sa: g, m/s2 or cm/s2.")),
    (["--importance"], N_("The I that a spectrum's ordinates include, or 1.")),
    (["--range"], N_("For a row such as 2-5: the weight is of each floor, of all, or it is one floor.")),
    (
        ["--weight-table", "--height-table", "--table-x", "--table-y"],
        N_("The number of the table to read, where several give weights, heights or that direction's displacements."),
    ),
    (
        ["--spectrum-table", "--modes-table", "--pushover-table", "--borehole-table"],
        N_("The number of the table to read, where there are several of that kind."),
    ),
    (["--earthquake"], N_("The earthquake of a plain table with UX and UY: x, y or both.")),
    (["--base"], N_("The level to take as the base.")),
    (["--tower"], N_("The tower to read, where there are several.")),
    (["--diaphragm"], N_("The diaphragm to read, where a storey has several.")),
    (["--case"], N_("The modal or pushover case, where there are several.")),
    (["--case-x", "--case-y"], N_("The load case of the earthquake in that direction, or none.")),
    (["--applied"], N_("The forces that were applied: design, drift or reduced.")),
    (["--direction"], N_("The direction of a table that does not say: x or y.")),
    (["--joints"], N_("SAP2000's joints at the centres of mass, from the bottom up.")),
    (["--turn-x", "--turn-y"], N_("For displacements that look upside down: over or keep.")),
    (["--scale-x", "--scale-y"], N_("For displacements that look mis-scaled: m, cm, um or keep.")),
    (["--wall-layer", "--slab-layer"], N_("The drawing's layer that has them, or none.")),
    (["--wall-thickness", "--slab-thickness"], N_("Their thickness in m, for a drawing.")),
    (["--wall-lines"], N_("What a drawing's lines side by side are: faces or centres.")),
    (["--material"], N_("The material of a drawing's members.")),
)
_TAKE_NAMES = ("base", "tower", "diaphragm", "case", "case-x", "case-y", "wall-layer", "slab-layer", "material")


def import_command() -> click.Command:
    """`cortante import FILES...`."""
    files = click.Argument(["files"], nargs=-1, required=True, type=Path)
    into = click.Option(["--into"], metavar="PROJECT", help=_("The project to put it in."))
    model = click.Option(["--model"], is_flag=True, help=_("Bring an .e2k file's whole model, not only its storeys."))
    parameters = [files, options.as_json(), into, options.force(), model, options.leave_out()]
    for flags, help_text in _ANSWERS:
        parameters += [click.Option([flag], multiple=True, help=_(help_text)) for flag in flags]
    return command("import", _import, _("Show what some tables hold. A project changes only with --into."), parameters)


def _import(
    workspace: Workspace,
    *,
    files: Sequence[Path],
    as_json: bool,
    into: str | None,
    force: bool,
    model: bool,
    leave_out: bool,
    **given: Sequence[str],
) -> None:
    from cortante.core.importing.importer import Importer
    from cortante.tui.cli.printing.progress import ProgressLine

    workspace.use_units(for_json=as_json)
    answers = _answers(given)
    editing = workspace.editing(into, force=force) if into else None
    project = editing.project if editing else None
    with closing(ProgressLine()) as progress:
        importer = Importer([path for pattern in files for path in _expanded(pattern)], progress.show)
        if model:
            outcome = importer.run_model(project, answers, leave_out=leave_out)
        else:
            outcome = importer.with_word_of_the_model(importer.run(project, answers), answers, leave_out=leave_out)
    if editing and outcome.project:
        editing.save(outcome.project)
    if as_json:
        print_json(outcome.imported.as_dict() | {"model": outcome.model.as_dict() if outcome.model else None})
    else:
        from cortante.tui.cli.printing.imported import print_import

        print_import(outcome, into)


def _expanded(pattern: Path) -> list[Path]:
    """Windows' shells leave *.xlsx for the program to expand. Excel's lock files, ~$name.xlsx, are not meant."""
    if os.path.lexists(pattern) or not {"*", "?"} & set(pattern.name):
        return [pattern]
    with suppress(OSError):  # reading the pattern itself then gives the reason
        matches = pattern.parent.glob(re.sub(r"\*+", "*", pattern.name))
        return sorted(path for path in matches if not path.name.startswith("~$")) or [pattern]
    return [pattern]


def _answers(given: Mapping[str, Sequence[str]]) -> Answers:
    """A value such as 2:top-down is for table 2 alone."""
    by_key = {}
    for name, values in given.items():
        flag = name.replace("_", "-")  # click passes --force-unit as force_unit
        for value in values:
            for_one = re.fullmatch(r"(\d{1,6}):(.+)", value)
            if for_one and flag not in _TAKE_NAMES:
                by_key[about_table(flag, int(for_one[1]))] = for_one[2]
            else:
                by_key[flag] = value
    return Answers(by_key)
