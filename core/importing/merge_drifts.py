"""Putting a load case's drifts and torsion ratios into a project."""

from collections.abc import Iterable

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.series import ByStorey, products
from cortante.core.common.text import quoted
from cortante.core.importing.imported import Drifts, Warnings
from cortante.core.importing.left_out import short_list
from cortante.core.importing.matching import name_surplus, places_in_table
from cortante.core.project.external_analysis import DriftTable
from cortante.core.project.records import Project
from cortante.core.seismic.drift_forces import same_forces


def drift_table(
    project: Project, axis: str, drifts: Drifts, factors: list[float], drift_forces: tuple[float, ...]
) -> DriftTable:
    """The drifts and torsion ratios that were read. Of those that were not, the project's stay if they still hold."""
    places = places_in_table(drifts.storeys, project)
    old = project.direction(axis).drifts or DriftTable()
    if lacking := _lacking(drifts.along(axis), drifts.storeys, places):
        raise InputError(
            _("The table has no drift in {axis} for {names}. Add each one's row.", axis=axis.upper(), names=lacking)
        )
    new_ratios = _whole(drifts.along(axis), places)
    new_torsion = _whole(drifts.torsion_along(axis), places)

    ratios: tuple[float, ...] = ()
    if new_ratios:
        ratios = tuple(products(new_ratios, factors))
    elif same_forces(old.forces_kN, drift_forces):
        ratios = old.ratios

    torsion_ratios: tuple[float, ...] = ()
    if new_torsion:
        torsion_ratios = tuple(new_torsion)
    elif len(old.torsion_ratios) == len(places):
        torsion_ratios = old.torsion_ratios

    return DriftTable(
        ratios=ratios,
        torsion_ratios=torsion_ratios,
        forces_kN=drift_forces,
        includes_p_delta=old.includes_p_delta and not new_ratios,
    )


def name_what_is_unused(project: Project, drifts: Drifts, axis: str, warnings: Warnings) -> None:
    """Storeys that the project does not have, and torsion ratios that lack a storey, which leaves torsion unchecked."""
    name_surplus(drifts.storeys, places_in_table(drifts.storeys, project), warnings)
    if lacking := _lacking(drifts.torsion_along(axis), drifts.storeys, range(len(drifts.storeys))):
        warnings.add(_("The table has no Δmax/Δavg in {axis} for {names}.", axis=axis.upper(), names=lacking))


def _lacking(values: ByStorey | None, storeys: list[str], places: Iterable[int]) -> str:
    """The storeys, of those at some places, that have no figure though others do."""
    return short_list(quoted(storeys[place]) for place in places if values and values[place] is None)


def _whole(values: ByStorey | None, places: list[int]) -> list[float] | None:
    """The figures at some places, if none is missing."""
    picked = [value for place in places if values and (value := values[place]) is not None]
    return picked if len(picked) == len(places) else None
