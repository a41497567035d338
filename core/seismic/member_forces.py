"""What the earthquake does to each member and support, by the static and the modal method."""

import math
from collections.abc import Callable
from itertools import repeat
from typing import Any, NamedTuple

import numpy as np

from cortante.core.frame.cantilever_walls import HandResult, hand_method
from cortante.core.frame.end_forces import storey_forces
from cortante.core.frame.movement import Movement, lateral_movement
from cortante.core.frame.reactions import base_reactions
from cortante.core.frame.span_forces import span_forces
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import Array
from cortante.core.member_results import BeamResult, BraceResult, MemberResult, SeismicReaction, Vector
from cortante.core.seismic.analysis import DirectionAnalysis
from cortante.core.seismic.design import DirectionDesign
from cortante.core.seismic.direction_result import MemberResults
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.member_sizes import by_member, components, peaks
from cortante.core.seismic.model import Model
from cortante.core.weights.tributary import TributaryLoads, tributary_loads

_STATIC_CASES = 3  # of each direction: the forces alone, then with each of two torsions


class _Cases(NamedTuple):
    """All that is solved, side by side: each direction's static cases, and then the modes."""

    movement: Movement
    designs: list[DirectionDesign]
    factors: list[Array]  # by direction and storey

    def forms(self, values: Array, storeys: slice, sizes: Callable[[Array], Array] = np.abs) -> list[Array]:
        """By direction, the elastic, the design and the modal sizes of some values, whose last axis is the case.

        Each modal component is combined by CQC before any resultant. The factor is the greatest of those storeys'.
        """
        by_mode = values[..., _STATIC_CASES * len(self.designs) :]
        found = []
        for index, (design, factors) in enumerate(zip(self.designs, self.factors, strict=True)):
            assert design.modal.spectral
            static = sizes(values[..., _STATIC_CASES * index : _STATIC_CASES * (index + 1)])
            modal = sizes(design.modal.spectral.combined(by_mode))
            factor = factors[storeys].max()
            found.append(np.concatenate([static[..., 0], factor * static.max(axis=-1), factor * modal]))
        return found


def member_results(seismic: SeismicInput, designs: list[DirectionDesign]) -> dict[str, MemberResults]:
    """By axis. Design and modal figures are over R and include P-delta; design ones take the worse torsion."""
    model = seismic.model
    assert model
    static = [model.design_cases(design.analysis, design.torques) for design in designs]
    movement = lateral_movement(model.structure, np.hstack([*static, model.structure.modes.shapes]))
    cases = _Cases(movement, designs, [design_factors(seismic, design) for design in designs])
    of_uprights = []  # by storey and direction
    of_braces = []
    has_braces = bool(seismic.project.braces)
    for index, members in enumerate(model.framing.uprights):
        forces = storey_forces(movement, index)
        of_uprights.append(cases.forms(components(members, forces.uprights), slice(index, index + 1), peaks))
        if has_braces:
            of_braces.append(cases.forms(forces.braces[None], slice(index, index + 1)))
    beams = _beams(cases)
    reactions = _reactions(cases)
    tributary = {}
    if seismic.project.walls:
        tributary = tributary_loads(seismic.project, seismic.floors, model.framing.uprights)

    results = {}
    for side, design in enumerate(designs):
        by_hand = _hand_method(seismic, model, design.analysis)
        uprights = _uprights(model, [storey[side] for storey in of_uprights], tributary, by_hand)
        results[design.axis] = MemberResults(
            walls=[result for member, result in uprights.items() if member.kind == "wall"],
            columns=[result for member, result in uprights.items() if member.kind == "column"],
            beams=beams[side],
            braces=_braces(model, [storey[side] for storey in of_braces]) if has_braces else [],
            reactions=reactions[side],
        )
    return results


def design_factors(seismic: SeismicInput, design: DirectionDesign) -> Array:
    """By storey, from the analysis's forces to design forces: over R (A.3.1.1), and times 1/(1 − Q) (A.6.2.3.2).

    It is NaN for an unstable storey, and for a system that has no R.
    """
    p_delta = np.array(design.drifts.p_delta)
    if design.reduction.r is None:
        return np.full(len(p_delta), np.nan)
    still_to_divide = design.reduction.r / seismic.hazard.reduced_by
    return np.where(np.isfinite(p_delta), p_delta / still_to_divide, np.nan)


def _uprights(
    model: Model, sizes: list[Array], tributary: dict[Member, TributaryLoads], by_hand: dict[Member, HandResult]
) -> dict[Member, MemberResult]:
    members = model.framing.members
    found = {}
    for member, figures in zip(members, by_member(members, model.framing.uprights, sizes), strict=True):
        shear, moment, axial, design_shear, design_moment, design_axial, modal_shear, modal_moment, modal_axial = (
            figures
        )
        is_wall = member.kind == "wall"
        found[member] = MemberResult(
            name=member.name,
            at_m=member.centre,
            shear_kN=shear,
            moment_kNm=moment,
            axial_kN=axial,
            design_shear_kN=design_shear,
            design_moment_kNm=design_moment,
            design_axial_kN=design_axial,
            modal_shear_kN=modal_shear,
            modal_moment_kNm=modal_moment,
            modal_axial_kN=modal_axial,
            dead_kN=tributary[member].dead if is_wall else None,
            live_kN=tributary[member].live if is_wall else None,
            hand_stiffness_kN_m=by_hand[member].stiffness if is_wall else None,
            hand_shear_kN=by_hand[member].shear if is_wall else None,
        )
    return found


def _braces(model: Model, sizes: list[Array]) -> list[BraceResult]:
    braces = model.framing.all_braces
    return [
        BraceResult(
            name=brace.name,
            from_m=brace.start,
            to_m=brace.end,
            axial_kN=elastic,
            design_axial_kN=design,
            modal_axial_kN=modal,
        )
        for brace, (elastic, design, modal) in zip(braces, by_member(braces, model.framing.braces, sizes), strict=True)
    ]


def _beams(cases: _Cases) -> list[list[BeamResult]]:
    """By direction. A beam takes the greater P-delta of the storeys below and above it."""
    found: list[list[BeamResult]] = [[] for _design in cases.designs]
    for index, floor in enumerate(cases.movement.frame.floors):
        forces = span_forces(cases.movement, index)
        names, starts, ends = floor.labels
        values = np.array([forces.start_moment, forces.end_moment, forces.sway_shear])
        for beams, sizes in zip(found, cases.forms(values, slice(index, index + 2)), strict=True):
            elastic, design, modal = map(_moments_and_shears, np.split(sizes, 3))
            beams += map(BeamResult, names, repeat(index + 1), starts, ends, *elastic, *design, *modal)
    return found


def _moments_and_shears(sizes: Array) -> tuple[Any, Any]:
    """Each span's pair of end moments, and its shear. All are None on a floor whose forces cannot be reduced."""
    if np.isnan(sizes).any():
        return repeat(None), repeat(None)
    start, end, shear = sizes.tolist()
    return zip(start, end, strict=True), shear


def _reactions(cases: _Cases) -> list[list[SeismicReaction]]:
    """By direction. Only the elastic form has signs."""
    supports, forces = base_reactions(cases.movement)
    found = []
    for side, sizes in enumerate(cases.forms(forces, slice(0, 1))):
        _elastic, design, modal = np.split(sizes, 3)
        signed = forces[:, :, _STATIC_CASES * side]
        found.append(
            [
                SeismicReaction(
                    name=support.member.name,
                    kind=support.member.kind,
                    at_m=support.at,
                    force_kN=tuple(signed[row, :3].tolist()),
                    moment_kNm=tuple(signed[row, 3:].tolist()),
                    design_force_kN=_known(design[row, :3]),
                    design_moment_kNm=_known(design[row, 3:]),
                    modal_force_kN=_known(modal[row, :3]),
                    modal_moment_kNm=_known(modal[row, 3:]),
                )
                for row, support in enumerate(supports)
            ]
        )
    return found


def _known(vector: Array) -> Vector | None:
    x, y, z = vector.tolist()
    return None if math.isnan(x) else (x, y, z)


def _hand_method(seismic: SeismicInput, model: Model, analysis: DirectionAnalysis) -> dict[Member, HandResult]:
    """Under the design forces, moved either way by the accidental eccentricity."""
    structure = model.structure
    centres = structure.centres[:, analysis.across] + structure.frame.origin[analysis.across]
    offsets = model.accidental_offsets(analysis.axis)
    positions = [centres + offsets, centres - offsets]
    return hand_method(structure.frame, seismic.storey_heights, analysis.side, analysis.forces.by_floor, positions)
