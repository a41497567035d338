"""How the building moves by the figures that the user entered: the last round, the points and the drift table."""

from collections.abc import Sequence
from itertools import accumulate

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.common.series import along_axis, differences, largest_by_storey, products, shears
from cortante.core.common.steps import Log
from cortante.core.project.records import AXES, Project
from cortante.core.project.validation import one_per_storey
from cortante.core.results import Floor, RoundResult
from cortante.core.seismic.drift_forces import (
    DriftForces,
    fits_the_storeys,
    shear_ratios,
    warn_of_no_drift,
    warn_of_scaling,
)
from cortante.core.seismic.entered_points import point_drifts, point_torsion
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.response import Deflection, Response


def entered_response(
    seismic: SeismicInput, axis: str, rounds: list[RoundResult], forces: DriftForces, log: Log
) -> Response:
    """The entered figures, brought to the drift forces."""
    centres = _last_round(seismic, axis, rounds, forces.present, log)
    table = _table_deflection(seismic, axis, forces, log)
    points = point_drifts(seismic, axis, forces, log)
    torsion = point_torsion(seismic, axis, log)
    of_rounds = centres or _old_round(seismic, axis)
    storeys = seismic.project.storeys
    return Response(
        displacements=list(accumulate(centres.drifts)) if centres else None,
        drifts=centres.drifts if centres else None,
        lines=points.lines,
        amplified_lines=points.amplified_lines,
        table=_table_ratios(seismic.project, axis, forces),
        deflections=[*filter(None, (of_rounds, table)), *points.deflections],
        torsion_ratios=largest_by_storey(_table_torsion(seismic, axis), *torsion.ratios_by_pair),
        extreme_torsion_ratios=torsion.extreme_ratios,
        amplifications=torsion.amplifications,
        rigidity_centres=[storey.rigidity_centre_m for storey in storeys],
        torsional_radii=along_axis([storey.torsional_radius_m for storey in storeys], AXES.index(axis)),
    )


def _last_round(
    seismic: SeismicInput, axis: str, rounds: list[RoundResult], present: list[float], log: Log
) -> Deflection | None:
    """Each storey's drift, in the ratio of the drift forces' shear to the shear under which it was measured."""
    current = [index for index, entry in enumerate(rounds) if not entry.out_of_date]
    if not current:
        return None
    last = current[-1]
    applied = rounds[last].forces_kN
    _require_shear(applied, (axis, "rounds", last, "forces_kN"))
    ratios = shear_ratios(present, applied)
    warn_of_scaling(ratios, log)
    displacements = seismic.project.direction(axis).rounds[last].displacements_mm
    drifts = products(differences(displacements), ratios)
    warn_of_no_drift(seismic.floors, drifts, log)
    return Deflection("rounds", present, drifts)


def _old_round(seismic: SeismicInput, axis: str) -> Deflection | None:
    """The last of rounds that are all out of date, if only the weights have changed: the stiffness may not have."""
    rounds = seismic.project.direction(axis).rounds
    if not rounds:
        return None
    last = rounds[-1]
    heights = seismic.storey_heights
    is_whole = len(last.forces_kN) == len(last.displacements_mm) == len(heights)
    if list(last.heights_m) != heights or not is_whole:
        return None
    forces = [abs(force) for force in last.forces_kN]
    drifts = [abs(drift) for drift in differences(last.displacements_mm)]
    return Deflection("rounds", forces, drifts, is_current=False)


def _require_shear(forces: Sequence[float], path: FieldPath) -> None:
    base = sum(forces)
    if any(shear * base < 1e-12 for shear in shears(forces)):
        message = _(
            "These forces leave a storey without shear, or reverse it. Give the force at each floor, all with one sign."
        )
        raise InputError(message, path)


def _table_deflection(seismic: SeismicInput, axis: str, forces: DriftForces, log: Log) -> Deflection | None:
    table = seismic.project.direction(axis).drifts
    if table is None:
        return None
    if forces.growth_since(table.forces_kN) is None:
        log.warn(
            _("The imported drifts are out of date and are not used for drift: the drift forces have changed since.")
        )
    if not (table.ratios and fits_the_storeys(table.forces_kN, seismic.floors)):
        return None
    ratios = one_per_storey(table.ratios, len(seismic.floors), (axis, "drifts", "ratios"))
    drifts = drifts_in_mm(ratios, seismic.floors)
    warn_of_no_drift(seismic.floors, drifts, log)
    return forces.brought_up_to_date(Deflection("drifts", list(table.forces_kN), drifts), log)


def drifts_in_mm(ratios: Sequence[float], floors: list[Floor]) -> list[float]:
    """From each storey's drift ratio to its drift."""
    return [1000 * ratio * floor.height_m for ratio, floor in zip(ratios, floors, strict=True)]


def _table_ratios(project: Project, axis: str, forces: DriftForces) -> list[float] | None:
    table = project.direction(axis).drifts
    if table and table.ratios and (growth := forces.growth_since(table.forces_kN)):
        return products(table.ratios, growth)
    return None


def _table_torsion(seismic: SeismicInput, axis: str) -> list[float] | None:
    table = seismic.project.direction(axis).drifts
    if table and table.torsion_ratios and fits_the_storeys(table.forces_kN, seismic.floors):
        return one_per_storey(table.torsion_ratios, len(seismic.floors), (axis, "drifts", "torsion_ratios"))
    return None
