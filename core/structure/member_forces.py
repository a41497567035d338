"""What the earthquake does to each wall and column, by the static and the modal method."""

from collections.abc import Callable

import numpy as np

from cortante.core.analysis.case import Analysis, Case
from cortante.core.analysis.modal import correlation, modal_accelerations
from cortante.core.analysis.verdicts import at_least, check
from cortante.core.codes.spectrum import Spectrum
from cortante.core.language import _
from cortante.core.results import MemberResult
from cortante.core.structure.gravity import wall_gravity_loads
from cortante.core.structure.hand import hand_method
from cortante.core.structure.members import Member
from cortante.core.structure.model import Model
from cortante.core.structure.plane import Array
from cortante.core.units import quantity

_COLUMNS = ("shear_kN", "moment_kNm", "axial_kN")
_KINDS = ("", "design_", "modal_")
Combine = Callable[[Array], Array]


def report_members(model: Model, case: Case, analyses: list[Analysis]) -> None:
    members = list(dict.fromkeys(member for storey in model.frame.storeys for member in storey.members))
    walls = [member for member in members if member.kind == "wall"]
    gravity = wall_gravity_loads(case, model.frame.storeys) if walls else {}
    for analysis, table in zip(analyses, _force_tables(model, case, analyses, members), strict=True):
        hand = hand_method(case, analysis, walls)
        for member, figures in zip(members, table.tolist(), strict=True):
            names = (kind + column for kind in _KINDS for column in _COLUMNS)
            lists = {
                name: [value if index in member.storeys else None for index, value in enumerate(values)]
                if len(member.storeys) < model.count
                else values
                for name, values in zip(names, figures, strict=True)
            }
            result = MemberResult(name=member.name, **lists)
            if member.kind == "wall":
                result.dead_kN, result.live_kN = gravity[member]
                result.hand_stiffness_kN_m, result.hand_shear_kN = hand[member]
            (analysis.result.walls if member.kind == "wall" else analysis.result.columns).append(result)
    if any(case.code.family(case, analysis.axis) == "masonry" for analysis in analyses):
        _check_balance(model, case, analyses[0])


def _force_tables(model: Model, case: Case, analyses: list[Analysis], members: list[Member]) -> Array:
    """Direction × member × figure × storey. One pass down the building serves the static cases and every mode."""
    static = []
    for analysis in analyses:
        amplifications = [storey.torsion_amplification or 1.0 for storey in analysis.result.storeys]
        static.append(model.static_cases(analysis.axis, analysis.forces.forces, amplifications))
    combiners = [_spectral(model, case, analysis) for analysis in analyses]
    rows = {member: index for index, member in enumerate(members)}
    tables = np.zeros((len(analyses), len(members), len(_KINDS) * len(_COLUMNS), model.count))
    for index, basic in model.frame.member_forces(model.to_origin @ np.hstack([*static, model.shapes])):
        storey = model.frame.storeys[index].members
        forces = _components(
            basic, case.floors[index].height_m, np.array([member.kind == "column" for member in storey])
        )
        for side, (analysis, combine) in enumerate(zip(analyses, combiners, strict=True)):
            cases, r = (
                _resultants(forces[:, :, 3 * side : 3 * side + 3]),
                1.0 if case.code.forces_are_reduced else analysis.result.r or 1.0,
            )
            modal = _resultants(combine(forces[:, :, 3 * len(analyses) :]))
            tables[side, [rows[member] for member in storey], :, index] = np.hstack(
                [cases[:, :, 0], cases.max(axis=2) / r, modal / r]
            )
    return tables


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
