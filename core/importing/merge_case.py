"""Putting the results of one direction's earthquake load case into a project."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from cortante.core.calculate import calculate
from cortante.core.common.answers import Answers, named
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.series import shears
from cortante.core.common.text import quoted
from cortante.core.common.units import quantity
from cortante.core.edits.rounds import with_round
from cortante.core.importing.imported import NOISE, UNNAMED_CASE, BaseShear, Displacements, Drifts, Imported, Warnings
from cortante.core.importing.matching import displacements_from_base, places_in_table
from cortante.core.importing.merge_drifts import drift_table, name_what_is_unused
from cortante.core.importing.merge_points import with_points
from cortante.core.project.external_analysis import APPLIED, Round
from cortante.core.project.paths import put
from cortante.core.project.records import AXES, Project
from cortante.core.results import Results, applied_forces
from cortante.core.seismic.drift_forces import same_forces

_NO_CASE = "none"
_NOISE_KN = 0.001
_SAME_REACTION = 0.02
_LEAST_OWN_SHARE = (
    0.25  # a building that moves less than this across the larger displacements may not be pushed that way
)


class EarthquakeCase(NamedTuple):
    """All that was read of the load case that is the earthquake along an axis."""

    axis: str
    name: str
    centres: Displacements | None
    points: dict[str, Displacements]
    drifts: Drifts | None
    reaction: BaseShear | None


class _Loading(NamedTuple):
    """The force on each floor in the outside analysis, and which of APPLIED they are."""

    applied: str
    forces_kN: list[float]


def earthquake_case(imported: Imported, axis: str, answers: Answers, warnings: Warnings) -> EarthquakeCase | None:
    """The load case that the user says is the earthquake along an axis; None if none is."""
    imported = _without_side_effect(imported, axis, answers, warnings)
    names = _lateral_cases(imported, axis)
    if not names:
        return None
    if names == [UNNAMED_CASE]:
        name = UNNAMED_CASE
    else:
        prompt = _("Which load case is the earthquake in {axis}?", axis=axis.upper())
        if any(_may_be_subtracted(imported, name) for name in names):
            prompt += " " + _("Choose a static one: the displacements of a spectrum case cannot be subtracted.")
        name = answers.ask(f"case-{axis}", prompt, [*named(names), (_NO_CASE, _("None of these"))])
    if name == _NO_CASE:
        return None
    return EarthquakeCase(
        axis=axis,
        name=name,
        centres=imported.displacements.get(name),
        points=imported.points.get(name, {}),
        drifts=imported.drifts.get(name),
        reaction=imported.base_shears.get(name),
    )


def with_case(project: Project, case: EarthquakeCase, answers: Answers, warnings: Warnings) -> Project:
    """The project with a case's base shear, its centres' displacements as a round, its points and its drifts."""
    results = calculate(project)
    loading = _loading(project, results, case, answers)
    total_kN = sum(loading.forces_kN)
    if case.reaction and case.reaction.envelope:
        modal_shear = case.reaction.along(case.axis) * results.directions[case.axis].base_shear_kN / total_kN
        project = put(project, (case.axis, "modal_base_shear_kN"), modal_shear)
    elif case.reaction:
        _check_reaction(case.reaction, case.axis, total_kN, warnings)

    case = _without_envelope_displacements(case, warnings)
    if case.centres:
        centres = _at_centres_of_mass(case.centres, answers)
        entry = Round(
            applied=loading.applied,
            forces_kN=tuple(loading.forces_kN),
            displacements_mm=tuple(displacements_from_base(centres, case.axis, project)),
        )
        project = with_round(project, results, case.axis, entry, answers)
    if case.points or case.drifts:
        project = _with_drift_results(project, case, loading.forces_kN, warnings)
    return project


def _without_side_effect(imported: Imported, axis: str, answers: Answers, warnings: Warnings) -> Imported:
    """A plain table with UX and UY may be of one earthquake. The other column is then no earthquake's displacement."""
    plain = imported.displacements.get(UNNAMED_CASE)
    if not plain or not _exceed_noise(plain.ux_mm) or not _exceed_noise(plain.uy_mm):
        return imported
    smaller, larger = sorted(max(map(abs, plain.along(each) or [])) for each in AXES)
    assumed = plain.direction or ("both" if smaller >= _LEAST_OWN_SHARE * larger else None)
    options = [("x", _("The one in X")), ("y", _("The one in Y")), ("both", _("UX is of X's, and UY of Y's"))]
    prompt = _("Of which earthquake are the displacements?")
    if answers.ask("earthquake", prompt, options, assumed) in (axis, "both"):
        return imported
    warnings.add(_("The displacements in {axis} were left out, as they are the other earthquake's.", axis=axis.upper()))
    others = {name: found for name, found in imported.displacements.items() if name != UNNAMED_CASE}
    return replace(imported, displacements=others)


def _may_be_subtracted(imported: Imported, name: str) -> bool:
    """ETABS 9 marks no spectrum case as one, so any unmarked case may be."""
    found = [imported.displacements.get(name), *imported.points.get(name, {}).values()]
    return name != UNNAMED_CASE and any(each and not each.envelope for each in found)


def _lateral_cases(imported: Imported, axis: str) -> list[str]:
    """The cases in which something moves along an axis."""
    names = []
    for name, centres in imported.displacements.items():
        if _exceed_noise(centres.along(axis)):
            names.append(name)
    for name, points in imported.points.items():
        if any(_exceed_noise(point.along(axis)) for point in points.values()):
            names.append(name)
    for name, drifts in imported.drifts.items():
        if _exceed_noise(drifts.along(axis) or drifts.torsion_along(axis)):
            names.append(name)
    for name, reaction in imported.base_shears.items():
        if reaction.along(axis) > _NOISE_KN:
            names.append(name)
    return list(dict.fromkeys(names))


def _exceed_noise(values: Sequence[float | None] | None) -> bool:
    return values is not None and any(value and abs(value) > NOISE for value in values)


def _loading(project: Project, results: Results, case: EarthquakeCase, answers: Answers) -> _Loading:
    """The table's own forces, or else those of the project that the user says were applied."""
    if case.centres:
        own_forces = case.centres.forces_along(case.axis)
        if own_forces:
            places = places_in_table(case.centres.storeys, project)
            return _Loading("own", [own_forces[place] for place in places])
    options = [(name, _(label)) for name, label in APPLIED if name != "own"]
    applied = answers.ask("applied", _("Which forces were applied?"), options)
    return _Loading(applied, applied_forces(results, case.axis, applied))


def _check_reaction(reaction: BaseShear, axis: str, applied_kN: float, warnings: Warnings) -> None:
    """A static case's reaction shows whether the forces were the ones said."""
    if not math.isclose(reaction.along(axis), applied_kN, rel_tol=_SAME_REACTION):
        warnings.add(
            _(
                "The base reaction in {axis} is {shear}, but those forces add up to {applied}. Check which were applied.",
                axis=axis.upper(),
                shear=quantity(reaction.along(axis), "kN", 1),
                applied=quantity(applied_kN, "kN", 1),
            )
        )


def _without_envelope_displacements(case: EarthquakeCase, warnings: Warnings) -> EarthquakeCase:
    """The floors of an envelope do not reach their displacements together, so drifts do not follow from them."""
    displacements = [found for found in (case.centres, *case.points.values()) if found]
    is_envelope = any(found.envelope for found in displacements) or (case.reaction and case.reaction.envelope)
    if not (displacements and is_envelope):
        return case
    warnings.add(
        _(
            "{case} is a spectrum case or an envelope: its displacements cannot be subtracted, and were not used. Import its Story Drifts table.",
            case=quoted(case.name),
        )
    )
    return case._replace(centres=None, points={})


def _at_centres_of_mass(found: Displacements, answers: Answers) -> Displacements:
    """Where a table lists joints and no storeys, the user says which joints are the centres."""
    if not found.by_joint:
        return found
    prompt = _(
        "Which joints are the centres of mass? List one for each floor, from the bottom up, separated by commas."
    )
    labels = answers.ask("joints", prompt, []).replace(",", " ").split()
    for label in labels:
        if label not in found.storeys:
            raise InputError(_("The table has no joint {name}.", name=quoted(label)))
    places = [found.storeys.index(label) for label in labels]
    return Displacements(
        storeys=[""] * len(labels), ux_mm=_picked(found.ux_mm, places), uy_mm=_picked(found.uy_mm, places)
    )


def _picked(values: list[float] | None, places: list[int]) -> list[float] | None:
    if not values:
        return None
    return [values[place] for place in places]


def _with_drift_results(project: Project, case: EarthquakeCase, applied_kN: list[float], warnings: Warnings) -> Project:
    """The project with a case's points and drifts, brought from the forces applied to the present drift forces."""
    drift_forces = tuple(applied_forces(calculate(project), case.axis, "drift"))
    if same_forces(applied_kN, drift_forces):
        factors = [1.0] * len(applied_kN)
    else:
        factors = _shear_factors(drift_forces, applied_kN)
        warnings.add(
            _(
                "The results in {axis} were scaled from the forces applied to the present drift forces.",
                axis=case.axis.upper(),
            )
        )
    if case.points:
        project = with_points(project, case.axis, case.points, factors, warnings)
        project = put(project, (case.axis, "points_forces_kN"), drift_forces)
    if case.drifts:
        name_what_is_unused(project, case.drifts, case.axis, warnings)
        table = drift_table(project, case.axis, case.drifts, factors, drift_forces)
        project = put(project, (case.axis, "drifts"), table)
    return project


def _shear_factors(drift_forces: Sequence[float], applied_kN: Sequence[float]) -> list[float]:
    """Each storey's shear under the drift forces, over its shear under the forces applied."""
    factors = []
    for wanted, applied in zip(shears(drift_forces), shears(applied_kN), strict=True):
        if applied == 0:
            factors.append(1.0)  # a storey that was not loaded cannot be scaled
        else:
            factors.append(wanted / abs(applied))
    return factors
