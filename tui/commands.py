"""The commands. Each imports what it needs when it runs, so that the others start fast."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from cortante.core.calculate import calculate
from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.shipped import DATA, version
from cortante.core.common.text import quoted
from cortante.core.common.units import FORCE_UNITS
from cortante.core.results import Results
from cortante.tui.workspace import Workspace, is_file

CHECK_FAILED = 1
EXAMPLES = {
    "ocana": N_("Five storeys in Ocaña, itemised"),
    "frame": N_("A concrete frame, with its model"),
    "masonry": N_("A masonry building, with its model"),
}
_EXPORTS = ("project", "forces", "spectrum", "loads", "combinations")
# Each answers one of the import's questions.
_ANSWERS = {
    "order": N_("Which way the rows run: bottom-up or top-down."),
    "decimal": N_("The decimal mark: comma or point."),
    "heights": N_("What a column of heights holds: storey or elevation."),
    **dict.fromkeys(
        ("length-unit", "force-unit", "mass-unit", "displacement-unit"),
        N_("The unit of such columns, where the file states none."),
    ),
    **dict.fromkeys(
        ("weight-column", "mass-column", "height-column", "elevation-column"),
        N_("The number of the column to read, where several could be it."),
    ),
    "base": N_("The level to take as the base."),
    "tower": N_("The tower to read, where there are several."),
    "diaphragm": N_("The diaphragm to read, where a storey has several."),
    "case": N_("The modal or pushover case, where there are several."),
    **dict.fromkeys(("case-x", "case-y"), N_("The load case of the earthquake in that direction, or none.")),
    "applied": N_("The forces that were applied: design, drift or reduced."),
    "direction": N_("The direction of a table that does not say: x or y."),
    "joints": N_("SAP2000's joints at the centres of mass, from the bottom up."),
    **dict.fromkeys(("turn-x", "turn-y"), N_("For displacements that look upside down: over or keep.")),
    **dict.fromkeys(("scale-x", "scale-y"), N_("For displacements that look mis-scaled: m, cm, um or keep.")),
    **dict.fromkeys(("wall-layer", "slab-layer"), N_("The drawing's layer that has them, or none.")),
    **dict.fromkeys(("wall-thickness", "slab-thickness"), N_("Their thickness in m, for a drawing.")),
    "material": N_("The material of a drawing's members."),
}


def command_line(workspace: Workspace) -> click.Group:
    """Built at run time, because the help is worded in the user's language."""

    def option(*names: str, **settings: Any) -> click.Option:
        return click.Option(names, **settings)

    def command(name: str, run: Callable[..., int | None], text: str, *parameters: click.Parameter) -> click.Command:
        return click.Command(
            name,
            callback=lambda **values: run(workspace, **values),
            params=[*parameters, *common],
            help=text,
            short_help=text.split(". ")[0].rstrip(".") + ".",
        )

    common: list[click.Parameter] = [
        option("--db", metavar="FILE", expose_value=False, help=_("The database to use. Also CORTANTE_DB.")),
        option("--lang", metavar="es|en", expose_value=False, help=_("The language. Also CORTANTE_LANG.")),
    ]
    project, as_json = (
        click.Argument(["name"], metavar="PROJECT"),
        option("--json", "as_json", is_flag=True, help=_("Print JSON, unrounded and in SI units.")),
    )
    output, force = (
        option(
            "-o", "--output", type=Path, metavar="FILE", help=_("The file to write. Its extension picks the format.")
        ),
        option("--force", is_flag=True, help=_("Replace the file if it exists.")),
    )
    units = option(
        "--units",
        type=click.Choice(list(FORCE_UNITS)),
        help=_("The unit of forces, in place of the one chosen in the app."),
    )
    strict = option("--strict", is_flag=True, help=_("Exit with status 1 if a code check fails."))
    answers = [option(f"--{key}", help=_(text)) for key, text in _ANSWERS.items()]
    commands = [
        command(
            "demo",
            _demo,
            _("Open the app on a copy of an example. It is the Ocaña building unless another is named."),
            click.Argument(["example"], type=click.Choice(list(EXAMPLES)), default="ocana"),
        ),
        command("open", _open, _("Open one project in the app. A file is first copied into the database."), project),
        command("list", _list, _("List the stored projects."), as_json),
        command(
            "calc",
            _calc,
            _("Print a project's forces and checks. PROJECT is a .toml file or a stored project's name."),
            project,
            as_json,
            strict,
            units,
        ),
        command(
            "report",
            _report,
            _("Write the calculation report. It can be .pdf, .xlsx, .docx or .md."),
            project,
            output,
            force,
            strict,
            units,
        ),
        command(
            "export",
            _export,
            _("Write the project, its forces, spectrum, loads or combinations."),
            project,
            click.Argument(["what"], type=click.Choice(_EXPORTS)),
            output,
            force,
            units,
        ),
        command(
            "import",
            _import,
            _("Show what some tables hold. A project changes only with --into."),
            click.Argument(["files"], nargs=-1, required=True, type=Path),
            as_json,
            option("--into", metavar="PROJECT", help=_("The project to put it in.")),
            force,
            *answers,
        ),
        command(
            "compare",
            _compare,
            _("Set projects side by side."),
            click.Argument(["names"], nargs=-1, required=True, metavar="PROJECT PROJECT..."),
            as_json,
            output,
            force,
            units,
        ),
        command(
            "site",
            _site,
            _("Look a municipality up."),
            click.Argument(["words"], nargs=-1, required=True, metavar="NAME"),
            as_json,
        ),
    ]

    def start(show_version: bool) -> None:
        if show_version:
            click.echo(f"Cortante {version()}")
        elif click.get_current_context().invoked_subcommand is None:
            _launch(workspace)

    return click.Group(
        "cortante",
        commands,
        callback=start,
        invoke_without_command=True,
        context_settings={"help_option_names": ["-h", "--help"]},
        params=[*common, option("--version", "show_version", is_flag=True, help=_("Show the version."))],
        help=_("Seismic storey forces under NSR-10. With no command, it opens the app on the last project."),
    )


def _print_json(document: object) -> None:
    click.echo(json.dumps(document, indent=1, allow_nan=False))


def _launch(workspace: Workspace, name: str | None = None, screen: str | None = None) -> None:
    from cortante.tui.launch import launch

    launch(workspace, name, screen)


def _demo(workspace: Workspace, example: str) -> None:
    _launch(workspace, str(DATA / "examples" / f"{example}.toml"), "results")


def _open(workspace: Workspace, name: str) -> None:
    _launch(workspace, name)


def _list(workspace: Workspace, as_json: bool) -> None:
    entries = workspace.existing.entries() if workspace.existing else []
    if as_json:
        _print_json(
            [
                {"id": entry.id, "name": entry.name, "modified": entry.modified, "locked": bool(entry.locked)}
                for entry in entries
            ]
        )
        return
    from cortante.tui.printing import print_projects

    print_projects(entries)


def _status(results: Results, strict: bool) -> int:
    return CHECK_FAILED if strict and any(check.status == "fail" for check in results.checks.values()) else 0


def _calc(workspace: Workspace, name: str, as_json: bool, strict: bool, units: str | None) -> int:
    workspace.use_units("kN" if as_json else units)
    results = calculate(workspace.project(name))
    if as_json:
        _print_json(results.as_dict())
    else:
        from cortante.tui.printing import print_results

        print_results(results)
    return _status(results, strict)


def _report(workspace: Workspace, name: str, output: Path | None, force: bool, strict: bool, units: str | None) -> int:
    _export(workspace, name, "report", output, force, units)
    return _status(calculate(workspace.project(name)), strict) if strict else 0


def _export(workspace: Workspace, name: str, what: str, output: Path | None, force: bool, units: str | None) -> None:
    from cortante.core.exporting.exports import EXPORTS, export
    from cortante.core.project.files import dump_project

    workspace.use_units(units)
    project = workspace.project(name)
    if output is None and what == "project":
        click.echo(dump_project(project).encode(), nl=False)
    elif output is None:
        raise InputError(
            _("Name the file to write with -o. It can end in: {names}.", names=", ".join(EXPORTS[what].formats))
        )
    else:
        click.echo(export(project, what, output, force=force))


def _import(
    workspace: Workspace, files: tuple[Path, ...], as_json: bool, into: str | None, force: bool, **given: str | None
) -> None:
    from cortante.core.common.answers import Answers
    from cortante.core.common.disk import write_bytes
    from cortante.core.importing.importer import Importer
    from cortante.core.project.files import dump_project, load_project
    from cortante.core.store.errors import Locked
    from cortante.tui.printing import print_import, show_progress

    workspace.use_units("kN" if as_json else None)
    stored = workspace.stored(into) if into and not is_file(into) else None
    if stored and stored.locked:
        raise Locked(stored.project.project.name)
    project = stored.project if stored else load_project(into) if into else None
    with show_progress() as progress:
        outcome = Importer(files, progress).run(
            project, Answers({key.replace("_", "-"): value for key, value in given.items()})
        )
    if stored and outcome.project:
        workspace.store.save(stored, outcome.project)
    elif into and outcome.project:
        if not force and b"#" in Path(into).read_bytes():
            raise InputError(_("Rewriting {name} would drop its comments. Pass --force to go on.", name=quoted(into)))
        write_bytes(Path(into), dump_project(outcome.project).encode(), force=True)
    if as_json:
        _print_json(outcome.imported.as_dict())
    else:
        print_import(outcome, into)


def _compare(
    workspace: Workspace, names: tuple[str, ...], as_json: bool, output: Path | None, force: bool, units: str | None
) -> None:
    from cortante.core.common.disk import write_bytes
    from cortante.core.report.comparison import Comparison
    from cortante.core.report.writers import render
    from cortante.tui.printing import print_comparison

    workspace.use_units("kN" if as_json else units)
    comparison = Comparison.of([workspace.project(name) for name in names])
    if output:
        write_bytes(output, render(comparison.report(), output.suffix), force=force)
    if as_json:
        _print_json(comparison.as_dict())
    else:
        print_comparison(comparison)


def _site(workspace: Workspace, words: tuple[str, ...], as_json: bool) -> None:
    from msgspec.structs import asdict

    from cortante.core.codes.nsr10.places import all_places, caution, find_place, hazard_zone, is_edited, search_places
    from cortante.tui.printing import print_places

    name, places = " ".join(words), all_places(workspace.places())
    found = search_places(name, places) or [find_place(name, None, places)]
    if as_json:
        _print_json(
            [
                asdict(place)
                | {
                    "hazard_zone": hazard_zone(place.aa or 0, place.av or 0),
                    "edited": is_edited(place),
                    "caution": caution(place),
                }
                for place in found
            ]
        )
    else:
        print_places(found)
