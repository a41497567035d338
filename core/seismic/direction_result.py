"""Gathering what the stages found into the records that screens, reports and JSON read."""

import math
from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from msgspec.structs import replace

from cortante.core.common.series import ByStorey, largest_by_storey
from cortante.core.member_results import BeamResult, BraceResult, MemberResult, SeismicReaction
from cortante.core.results import DirectionResult, Floor, PointResult, PushoverResult, StoreyResult
from cortante.core.seismic.analysis import DirectionAnalysis
from cortante.core.seismic.design import DirectionDesign
from cortante.core.seismic.drift import shown_lines
from cortante.core.seismic.provisions import Assessment

T = TypeVar("T")

_BEST_FOR_STIFFNESS = ("rounds", "model", "drifts", "points")


class MemberResults(NamedTuple):
    """One direction's forces on the model's members and on its base."""

    walls: list[MemberResult]
    columns: list[MemberResult]
    beams: list[BeamResult]
    braces: list[BraceResult]
    reactions: list[SeismicReaction]


def direction_result(
    design: DirectionDesign, assessment: Assessment, members: MemberResults, pushover: PushoverResult | None
) -> DirectionResult:
    """Everything that is known of one direction."""
    analysis = design.analysis
    forces = analysis.forces
    return DirectionResult(
        system=design.reduction.system,
        ta_s=analysis.approximate.ta,
        period_cap_s=forces.period.cap,
        period_s=forces.period.used,
        analytical_period_s=analysis.analytical_period,
        period_source=analysis.period_source,
        curve=forces.curve.name,
        sa_g=forces.sa,
        k=forces.k,
        base_shear_kN=forces.base_shear,
        mu=forces.mu,
        top_force_kN=forces.top_force,
        r=design.reduction.r,
        omega0=design.reduction.omega0,
        drift_limit=design.rules.limit,
        drift_factor=design.rules.factor_on(analysis.response.from_model),
        drift_at_points=design.rules.at_points,
        p_delta_above=design.rules.p_delta_above,
        damage_drift_limit=assessment.damage_drift_limits.get(design.axis),
        flexibility_index=design.drifts.flexibility_index,
        modal_base_shear_kN=design.modal.base_shear,
        modal_scale_factor=design.modal.scale_factor,
        wall_share=analysis.wall_share,
        rounds=analysis.rounds,
        storeys=_storey_results(design, assessment),
        points=_point_results(design),
        walls=members.walls,
        columns=members.columns,
        beams=members.beams,
        braces=members.braces,
        reactions=members.reactions,
        pushover=pushover,
    )


def _storey_results(design: DirectionDesign, assessment: Assessment) -> list[StoreyResult]:
    analysis = design.analysis
    axis = analysis.axis
    displacements = analysis.centres.displacements if analysis.centres else None
    modal_shears = design.modal.spectral.shears if design.modal.spectral else None
    stiffnesses = shown_stiffnesses(analysis)
    other_drifts = largest_by_storey(design.drifts.beside_a_table, design.drifts.of_the_hidden_model)
    return [
        StoreyResult(
            cv=analysis.forces.shares[storey],
            force_kN=analysis.forces.by_floor[storey],
            shear_kN=analysis.actions.shears[storey],
            overturning_kNm=analysis.actions.overturning[storey],
            drift_force_kN=analysis.actions.drift_forces[storey],
            reduced_force_kN=_at(design.reduction.forces, storey),
            accidental_torque_kNm=design.torques.accidental[storey],
            storey_torques_kNm=design.torques.totals[storey],
            rigidity_centre_m=_at(analysis.response.rigidity_centres, storey),
            displacement_mm=_at(displacements, storey),
            drift_ratio=design.drifts.ratios[storey],
            stability_index=_at(design.drifts.stability_indices, storey),
            stiffness_kN_m=_at(stiffnesses, storey),
            torsion_ratio=_at(analysis.response.torsion_ratios, storey),
            torsion_amplification=_at(design.torques.amplifications, storey),
            acceleration_g=_at(assessment.accelerations_g.get(axis), storey),
            diaphragm_force_kN=_at(assessment.diaphragm_forces_kN.get(axis), storey),
            damage_force_kN=_at(assessment.damage_forces_kN.get(axis), storey),
            damage_drift_ratio=_at(assessment.damage_drift_ratios.get(axis), storey),
            modal_shear_kN=_at(modal_shears, storey),
            modal_drift_ratio=design.drifts.modal_ratios[storey],
            other_drift_ratio=_at(other_drifts, storey),
        )
        for storey in range(len(analysis.forces.by_floor))
    ]


def floor_results(floors: list[Floor], assessment: Assessment) -> list[Floor]:
    """The floors, each with its separation from the lot line."""
    return [replace(floor, separation_m=_at(assessment.separations_m, index)) for index, floor in enumerate(floors)]


def shown_stiffnesses(analysis: DirectionAnalysis) -> ByStorey | None:
    """In kN/m: by the centres' drifts where they are known; else by the table's, or the mean of the points'."""
    current = {deflection.source: deflection for deflection in analysis.deflections if deflection.is_current}
    for source in _BEST_FOR_STIFFNESS:
        if source in current:
            return current[source].stiffnesses
    return None


def _point_results(design: DirectionDesign) -> list[PointResult]:
    points = []
    for index, line in enumerate(shown_lines(design.analysis.response, design.rules)):
        sizes = [math.hypot(*drift) if drift else None for drift in line.drifts]
        points.append(PointResult(line.name, sizes, line.at, _at(design.drifts.by_line, index)))
    return points


def _at(series: Sequence[T] | None, storey: int) -> T | None:
    """A storey's figure, if the series is known."""
    if series is None:
        return None
    return series[storey]
