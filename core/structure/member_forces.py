"""What the earthquake does to each wall and column, by the static and the modal method."""

from collections.abc import Callable

import numpy as np

from cortante.core.analysis.case import Analysis, Case
from cortante.core.analysis.modal import correlation, modal_accelerations
from cortante.core.analysis.torsion import storey_torque
from cortante.core.analysis.verdicts import at_least, check
from cortante.core.codes.spectrum import Spectrum
from cortante.core.language import _
from cortante.core.results import MemberResult
from cortante.core.structure.gravity import wall_gravity_loads
from cortante.core.structure.hand import hand_method
from cortante.core.structure.model import Model
from cortante.core.structure.plane import Array
from cortante.core.units import quantity

_FIGURES = [kind + force for kind in ("", "design_", "modal_") for force in ("shear_kN", "moment_kNm", "axial_kN")]
Combine = Callable[[Array], Array]


def report_members(model: Model, case: Case, analyses: list[Analysis]) -> None:
    walls = [member for member in model.members if member.kind == "wall"]
    gravity = wall_gravity_loads(case, model.frame.storeys) if walls else {}
    names = [member.name for member in model.members]
    for analysis, table in zip(analyses, _force_tables(model, case, analyses), strict=True):
        hand = hand_method(case, analysis, walls, model.frame.layouts)
        figures = table.astype(object)
        figures[np.isnan(table)] = None
        for member, name, lists in zip(model.members, names, figures.tolist(), strict=True):
            result = MemberResult(name=name, **dict(zip(_FIGURES, lists, strict=True)))
            if member.kind == "wall":
                result.dead_kN, result.live_kN = gravity[member]
                result.hand_stiffness_kN_m, result.hand_shear_kN = hand[member]
            (analysis.result.walls if member.kind == "wall" else analysis.result.columns).append(result)
    if any(case.code.family(case, analysis.axis) == "masonry" for analysis in analyses):
        _check_balance(model, case, analyses[0])


def _force_tables(model: Model, case: Case, analyses: list[Analysis]) -> Array:
    """Direction × member × figure × storey, with NaN where a member does not reach, or a figure needs an unknown R."""
    static = [_design_cases(model, analysis) for analysis in analyses]
    combiners = [_spectral(model, case, analysis) for analysis in analyses]
    divisors = [1.0 if case.code.forces_are_reduced else analysis.result.r or np.nan for analysis in analyses]
    rows = {member: index for index, member in enumerate(model.members)}
    tables = np.full((len(analyses), len(rows), len(_FIGURES), model.count), np.nan)
    for index, basic in enumerate(model.frame.member_forces(model.to_origin @ np.hstack([*static, model.shapes]))):
        storey = model.frame.storeys[index].members
        is_column, present = np.array([member.kind == "column" for member in storey]), [rows[m] for m in storey]
        forces = _components(basic, case.floors[index].height_m, is_column)
        for side, (combine, r) in enumerate(zip(combiners, divisors, strict=True)):
            cases = _resultants(forces[:, :, 3 * side : 3 * side + 3])
            modal = _resultants(combine(forces[:, :, 3 * len(analyses) :]))
            tables[side, present, :, index] = np.hstack([cases[:, :, 0], cases.max(axis=2) / r, modal / r])
    return tables


def _design_cases(model: Model, analysis: Analysis) -> Array:
    """The forces alone, then with what brings each storey to either of the two torques that the code in use asks for."""
    storeys, forces, across = analysis.result.storeys, analysis.forces.forces, analysis.across
    arms, added = (model.centres[:, across] + model.frame.origin[across]).tolist(), []
    for index, storey in enumerate(storeys):
        if not (storey.storey_torques_kNm and storey.rigidity_centre_m):
            return model.static_cases(analysis.axis, forces, [each.torsion_amplification or 1.0 for each in storeys])
        inherent = storey_torque(forces, arms, index, storey.rigidity_centre_m[across])
        added.append([0.0, *sorted(torque - inherent for torque in storey.storey_torques_kNm)])
    # A force along X on the positive side turns the floor clockwise. A floor takes its storey's torque less the next one's.
    return model.solve(analysis.axis, forces, np.diff(added, axis=0, append=0) * (1 if across else -1))


def _components(basic: Array, height: float, is_column: Array) -> Array:
    """Shear, foot moment and head moment along u, the same along v, then axial force. A wall reports its own plane only."""
    axial, _torque, foot_u, head_u, foot_v, head_v = basic.transpose(1, 0, 2)
    foot_v, head_v = foot_v * is_column[:, None], head_v * is_column[:, None]
    return np.stack(
        [(foot_u + head_u) / height, foot_u, head_u, (foot_v + head_v) / height, foot_v, head_v, axial], axis=1
    )


def _resultants(forces: Array) -> Array:
    both = np.hypot(forces[:, :3], forces[:, 3:6])
    return np.stack([both[:, 0], both[:, 1:].max(axis=1), np.abs(forces[:, 6])], axis=1)


def _spectral(model: Model, case: Case, analysis: Analysis) -> Combine:
    """Set the direction's modal storey results, and return what turns a quantity of each mode shape into its scaled CQC."""
    side, rho = "xy".index(analysis.axis), correlation(model.periods[:, None] / model.periods)

    def weights(spectrum: Spectrum) -> Array:
        amplitudes = (
            model.participations[side]
            * modal_accelerations(model.modes, analysis.axis, spectrum)
            * case.project.gravity_m_s2
            / model.eigenvalues
        )
        matrix: Array = amplitudes[:, None] * rho * amplitudes
        return matrix

    matrices = [weights(curve.spectrum) for curve in case.hazard.curves]

    def cqc(values: Array) -> Array:
        flat = values.reshape(-1, values.shape[-1])
        squares = np.max([np.einsum("ij,ij->i", flat @ matrix, flat) for matrix in matrices], axis=0)
        combined: Array = np.sqrt(np.maximum(squares, 0)).reshape(values.shape[:-1])
        return combined

    inertia = (model.masses[:, None] * model.shapes * model.eigenvalues)[side::3]
    shears = cqc(inertia[::-1].cumsum(axis=0)[::-1])
    result = analysis.result
    # An outside base shear has its own scale factor: the model's modes are brought to the same scaled total.
    scale = (result.modal_scale_factor or 1.0) * (result.modal_base_shear_kN or shears[0]) / shears[0]
    drifts = (
        cqc(model.centre_drifts(analysis.axis, model.shapes))
        * scale
        * analysis.drift_factor
        / case.code.drift_divisor(case.hazard)
    )
    for storey, floor, shear, drift in zip(
        result.storeys, case.floors, (scale * shears).tolist(), drifts.tolist(), strict=True
    ):
        storey.modal_shear_kN, storey.modal_drift_ratio = shear, drift / floor.height_m
    return lambda values: scale * cqc(values)


def _check_balance(model: Model, case: Case, analysis: Analysis) -> None:
    """D.1.4.1.1, storey by storey, with the same forces in both directions."""
    x, y = (np.abs(model.centre_drifts(axis, model.static_cases(axis, analysis.forces.forces))[:, 0]) for axis in "xy")
    ratio, least = float((np.minimum(x, y) / np.maximum(x, y)).min()), 0.10 if model.count <= 2 else 0.20
    message = _(
        "The weaker direction has {ratio} of the other's stiffness; {least} is needed.",
        ratio=quantity(ratio, "%", 1),
        least=quantity(least, "%", 0),
    )
    case.checks["stiffness_balance"] = check(
        _("Stiffness balance"), "D.1.4.1.1", at_least(ratio, least, message, ("walls",))
    )
