"""What the earthquake does to each wall and column, by the static and the modal method."""

import numpy as np

from cortante.core.common.language import _
from cortante.core.common.units import quantity
from cortante.core.frame.cantilever_walls import hand_method
from cortante.core.geometry.plan import Array
from cortante.core.results import MemberResult
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.drift import governing_p_delta
from cortante.core.seismic.model import Model
from cortante.core.seismic.verdicts import at_least, check
from cortante.core.weights.tributary import wall_gravity_loads

_FIGURES = [kind + force for kind in ("", "design_", "modal_") for force in ("shear_kN", "moment_kNm", "axial_kN")]


def report_members(model: Model, case: SeismicInput, analyses: list[DirectionAnalysis]) -> None:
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
        _check_balance(model, case, analyses)


def _force_tables(model: Model, case: SeismicInput, analyses: list[DirectionAnalysis]) -> Array:
    """Direction × member × figure × storey, with NaN where a member does not reach, or a figure needs an unknown R."""
    static = [model.design_cases(analysis) for analysis in analyses]
    spectral = [analysis.spectral for analysis in analyses if analysis.spectral]
    factors = [_design_factors(case, analysis) for analysis in analyses]
    rows = {member: index for index, member in enumerate(model.members)}
    tables = np.full((len(analyses), len(rows), len(_FIGURES), model.count), np.nan)
    for index, basic in enumerate(model.frame.member_forces(model.to_origin @ np.hstack([*static, model.shapes]))):
        storey = model.frame.storeys[index].members
        is_column, present = np.array([member.kind == "column" for member in storey]), [rows[m] for m in storey]
        forces = _components(basic, case.floors[index].height_m, is_column)
        for side, (modes, factor) in enumerate(zip(spectral, factors, strict=True)):
            cases = _resultants(forces[:, :, 3 * side : 3 * side + 3])
            modal = _resultants(modes.combined(forces[:, :, 3 * len(analyses) :]))
            design = factor[index] * np.hstack([cases.max(axis=2), modal])
            tables[side, present, :, index] = np.hstack([cases[:, :, 0], design])
    return tables


def _design_factors(case: SeismicInput, analysis: DirectionAnalysis) -> Array:
    """By storey, from elastic to design forces: over R, and times 1/(1 − Q) (A.6.2.3.2). NaN for an unstable storey."""
    r = 1.0 if case.code.forces_are_reduced else analysis.result.r or np.nan
    growth = np.array(governing_p_delta(case, analysis, case.code.drift_rules(case, analysis.axis)))
    return np.where(np.isfinite(growth), growth / r, np.nan)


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


def _check_balance(model: Model, case: SeismicInput, analyses: list[DirectionAnalysis]) -> None:
    """D.1.4.1.1, storey by storey: by the model, with the same forces in both directions, and by the last rounds."""
    forces = analyses[0].forces.forces
    x, y = (np.abs(model.centre_drifts(axis, model.static_cases(axis, forces))[:, 0]) for axis in "xy")
    pairs = list(zip(x.tolist(), y.tolist(), strict=True))
    if all(analysis.entered.drifts for analysis in analyses):
        pairs += zip(*([storey.stiffness_kN_m for storey in each.result.storeys] for each in analyses), strict=True)
    ratio = min(min(pair) / max(pair) for pair in pairs if all(pair))
    least = 0.10 if model.count <= 2 else 0.20
    message = _(
        "The weaker direction has {ratio} of the other's stiffness; {least} is needed.",
        ratio=quantity(ratio, "%", 1),
        least=quantity(least, "%", 0),
    )
    case.checks["stiffness_balance"] = check(
        _("Stiffness balance"), "D.1.4.1.1", at_least(ratio, least, message, ("walls",))
    )
