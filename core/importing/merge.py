"""Putting what was read into a project, as one change."""

import math
from collections.abc import Sequence
from itertools import accumulate

from msgspec.structs import replace

from cortante.core.calculate import calculate
from cortante.core.common.answers import Answers, named
from cortante.core.common.errors import InputError, MissingInput
from cortante.core.common.language import _
from cortante.core.common.series import differences, shears
from cortante.core.common.text import fold, printable, quoted
from cortante.core.common.units import quantity
from cortante.core.edits.rounds import with_round
from cortante.core.edits.storeys import with_storeys
from cortante.core.importing.imported import Displacements, Imported
from cortante.core.importing.responses import NOISE
from cortante.core.importing.storeys import filled
from cortante.core.project.external_analysis import APPLIED, DriftTable, PointDisplacements
from cortante.core.project.paths import put
from cortante.core.project.records import AXES, Project
from cortante.core.project.validation import checked
from cortante.core.results import Results, applied_forces
from cortante.core.seismic.drift_forces import same_forces

NO_CASE = "none"


def with_imported(project: Project, imported: Imported, answers: Answers) -> Project:
    """Raises Question for what only the user knows, and InputError if the project would be left wrong."""
    was_sound = _fault(project) is None
    if imported.storeys:
        project = _with_storeys(project, imported)
    project = replace(project, items=(*project.items, *imported.items), modes=tuple(imported.modes) or project.modes)
    for key in ("layers", "spectrum"):
        project = put(project, ("site", key), tuple(getattr(imported, key)) or getattr(project.site, key))
    if imported.pushover:
        axis = answers.ask("direction", _("In which direction is this?"), [("x", "X"), ("y", "Y")])
        for key in ("roof_displacement_mm", "base_shear_kN"):
            project = put(project, (axis, "pushover", key), getattr(imported.pushover, key))
    for axis in AXES:
        if cases := _lateral_cases(imported, axis):
            options = [*named(cases), (NO_CASE, _("None of these"))]
            case = (
                ""
                if cases == [""]
                else answers.ask(
                    f"case-{axis}", _("Which load case is the earthquake in {axis}?", axis=axis.upper()), options
                )
            )
            if case != NO_CASE:
                project = _with_case(project, imported, axis, case, answers)
    project = checked(project)
    if was_sound and (fault := _fault(project)):
        raise fault
    return project


def _fault(project: Project) -> InputError | None:
    try:
        calculate(project)
    except InputError as error:
        return None if isinstance(error, MissingInput) else error
    return None


def _with_storeys(project: Project, imported: Imported) -> Project:
    """Storeys keep what the file does not give. They are matched by name, or else from the bottom up."""
    new, old = imported.storeys, project.storeys
    names = {fold(project.storey_name(index)): index for index in range(len(old))}
    if old and not any(storey.height_m for storey in new):
        origins: list[int | None] = list(range(len(old)))
        new = [new[index] for index in _places([storey.name for storey in new], project)]
    elif len(new) != len(old) and any(fold(storey.name) in names for storey in new):
        origins = [names.get(fold(storey.name)) for storey in new]
    else:
        origins = [index if index < len(old) else None for index in range(len(new))]
    changed = with_storeys(
        project,
        [
            storey if origin is None else filled(storey, old[origin])
            for storey, origin in zip(new, origins, strict=True)
        ],
        origins,
    )
    if len(changed.items) < len(project.items):
        imported.warn(_("Items that stood only on storeys that are gone were removed with them."))
    return changed


def _places(names: Sequence[str], project: Project) -> list[int]:
    """Where each of the project's storeys is among a table's."""
    wanted, folded = (
        [fold(project.storey_name(index)) for index in range(len(project.storeys))],
        [fold(name) for name in names],
    )
    if all(name in folded for name in wanted) and (
        len(names) == len(wanted) or all(storey.name for storey in project.storeys)
    ):
        return [folded.index(name) for name in wanted]
    if len(names) != len(wanted):
        raise InputError(
            _(
                "The table has {given} storeys and the project {count}. Import the storeys first, or give them the same names.",
                given=len(names),
                count=len(wanted),
            )
        )
    return list(range(len(names)))


def _above_base(found: Displacements, values: list[float] | None, project: Project) -> list[float]:
    """Where the project's base is one of the table's floors, displacements are taken from that floor."""
    places = _places(found.storeys, project)
    if values is None:
        return [0.0] * len(places)
    base = values[places[0] - 1] if places[0] and len(found.storeys) > len(places) and not found.by_joint else 0.0
    return [values[place] - base for place in places]


def _lateral_cases(imported: Imported, axis: str) -> list[str]:
    """The cases in which something moves along an axis."""
    along = f"u{axis}_mm"
    sizes: list[tuple[str, Sequence[float] | None]] = [
        *((name, getattr(found, along)) for name, found in imported.displacements.items()),
        *((name, getattr(found, along)) for name, points in imported.points.items() for found in points.values()),
        *((name, getattr(found, axis) or getattr(found, f"torsion_{axis}")) for name, found in imported.drifts.items()),
        *((name, [getattr(found, f"{axis}_kN") / 1e6]) for name, found in imported.base_shears.items()),
    ]
    return list(dict.fromkeys(name for name, values in sizes if values and max(map(abs, values)) > NOISE))


def _with_case(project: Project, imported: Imported, axis: str, case: str, answers: Answers) -> Project:
    results, centres, reaction = calculate(project), imported.displacements.get(case), imported.base_shears.get(case)
    if centres and (own := getattr(centres, f"f{axis}_kN")):
        applied, forces = "own", [own[place] for place in _places(centres.storeys, project)]
    else:
        applied = answers.ask(
            "applied", _("Which forces were applied?"), [(name, _(label)) for name, label in APPLIED if name != "own"]
        )
        forces = applied_forces(results, axis, applied)
    if reaction:
        project = _with_reaction(
            project, imported, results, axis, getattr(reaction, f"{axis}_kN"), reaction.envelope, sum(forces)
        )
    points = imported.points.get(case, {})
    if any(found.envelope for found in (centres, *points.values()) if found):
        imported.warn(
            _(
                "{case} is a spectrum case or an envelope: its displacements cannot be subtracted, and were not used. Import its Story Drifts table.",
                case=quoted(case),
            )
        )
        centres, points = None, {}
    if centres:
        centres = _chosen_joints(centres, project, answers) if centres.by_joint else centres
        project = with_round(
            project,
            results,
            axis,
            applied,
            forces,
            _above_base(centres, getattr(centres, f"u{axis}_mm"), project),
            answers,
        )
    if not (points or case in imported.drifts):
        return project

    current = applied_forces(calculate(project), axis, "drift")
    ratios = [1.0] * len(forces)
    if not same_forces(forces, current):
        ratios = [ours / abs(theirs or ours) for ours, theirs in zip(shears(current), shears(forces), strict=True)]
        imported.warn(
            _(
                "The results in {axis} were scaled from the forces applied to the present drift forces.",
                axis=axis.upper(),
            )
        )
    if points:
        project = put(_with_points(project, imported, axis, points, ratios), (axis, "points_forces_kN"), tuple(current))
    if drifts := imported.drifts.get(case):
        places = _places(drifts.storeys, project)
        values, twists = getattr(drifts, axis), getattr(drifts, f"torsion_{axis}")
        old = project.direction(axis).drifts or DriftTable()
        scaled = (
            tuple(values[place] * ratio for place, ratio in zip(places, ratios, strict=True))
            if values
            else old.ratios
            if same_forces(old.forces_kN, current)
            else ()
        )
        kept = old.torsion_ratios if len(old.torsion_ratios) == len(places) else ()
        project = put(
            project,
            (axis, "drifts"),
            DriftTable(
                ratios=scaled,
                torsion_ratios=tuple(twists[place] for place in places) if twists else kept,
                forces_kN=tuple(current),
                includes_p_delta=old.includes_p_delta and not values,
            ),
        )
    return project


def _with_reaction(
    project: Project, imported: Imported, results: Results, axis: str, shear: float, spectral: bool, applied: float
) -> Project:
    """A spectrum case gives the modal base shear. A static one shows whether the forces were the ones said."""
    if spectral:
        return put(project, (axis, "modal_base_shear_kN"), shear * results.directions[axis].base_shear_kN / applied)
    if not math.isclose(shear, applied, rel_tol=0.02):
        imported.warn(
            _(
                "The base reaction in {axis} is {shear}, but those forces add up to {applied}. Check which were applied.",
                axis=axis.upper(),
                shear=quantity(shear, "kN", 1),
                applied=quantity(applied, "kN", 1),
            )
        )
    return project


def _chosen_joints(found: Displacements, project: Project, answers: Answers) -> Displacements:
    prompt = _(
        "Which joints are the centres of mass? List one for each floor, from the bottom up, separated by commas."
    )
    labels = answers.ask("joints", prompt, []).replace(",", " ").split()
    if unknown := [label for label in labels if label not in found.storeys]:
        raise InputError(_("The table has no joint {name}.", name=quoted(unknown[0])))
    places = [found.storeys.index(label) for label in labels]
    ux, uy = ([values[place] for place in places] if values else None for values in (found.ux_mm, found.uy_mm))
    return Displacements(storeys=[""] * len(labels), ux_mm=ux, uy_mm=uy)


def _with_points(
    project: Project, imported: Imported, axis: str, points: dict[str, Displacements], ratios: list[float]
) -> Project:
    """Of all the joints, keep the two that move most and least, which are the ends, and each storey's worst."""
    lines = {}
    for name, found in points.items():
        try:
            lines[name] = [
                [
                    drift * ratio
                    for drift, ratio in zip(differences(_above_base(found, values, project)), ratios, strict=True)
                ]
                for values in (found.ux_mm, found.uy_mm)
            ]
        except InputError:
            imported.warn(
                _("Joints that do not reach every floor were left out. Import the Story Drifts table to check them.")
            )
    if not lines:
        return project
    by_roof = sorted(lines, key=lambda name: sum(lines[name][AXES.index(axis)]))
    worst = (
        max(lines, key=lambda name: math.hypot(*(side[storey] for side in lines[name])))
        for storey in range(len(ratios))
    )
    kept = dict.fromkeys((by_roof[0], by_roof[-1], *worst))
    imported.warn(
        _(
            "Points kept for {axis}, as the ends and the worst: {names}.",
            axis=axis.upper(),
            names=printable(", ".join(kept)),
        )
    )
    found_lines = tuple(
        PointDisplacements(name=name, ux_mm=tuple(accumulate(lines[name][0])), uy_mm=tuple(accumulate(lines[name][1])))
        for name in kept
    )
    ends = ((by_roof[0], by_roof[-1]),) if len(lines) > 1 else ()
    return put(project, (axis,), replace(project.direction(axis), points=found_lines, amplified_points=(), ends=ends))
